// One step of classic Ltac: decompose, contract, plug.
#include "semantics/reduction/classic.h"

#include "semantics/reduction/tracer.h"

enum {
  FIRST_PLACES = 64,
  // The next redex is within a contractum at the furthest, and needs room for its own.
  SPARE_PLACES = 2 * LONGEST_CONTRACTUM,
};

static bool arguments_follow(const Options *options, const Closure *application) {
  const Closure *head = left_of(application);
  if (head->form == FORM_BOTTOM)
    return false;
  if (is_value_of(head, VALUE_FUNCTION))
    return true;
  if (options->app_checks_operator_early)
    return false;
  return !is_value_of(head, VALUE_DATUM) ||
         expr_part(application->expr, 0).node->kind == NODE_GLOBAL;
}

// Whether reduction moves on to the right of a closure whose left is a result.
static bool right_follows(const Options *options, const Closure *c) {
  const Form left = left_of(c)->form;
  if (c->form == FORM_APPLY)
    return arguments_follow(options, c);
  if (c->form == FORM_CONS)
    return left == FORM_VALUE || (left == FORM_GOALS && !options->app_refuses_goals_early);
  return left == FORM_GOALS;
}

// Goes from the root to the leftmost leaf, and on to the next wherever it is the turn of a right.
Split classic_decompose(const Options *options, const Page *term) {
  Closure *before = NULL;
  for (Closure *leaf = term->first_leaf;; before = leaf, leaf += leaf->leap) {
    if (!is_result(leaf))
      return (Split){before, leaf};
    Closure *outer = leaf - 1;
    if (!has_right(outer) || is_result(right_of(outer)) || !right_follows(options, outer))
      return (Split){before, outer};
  }
}

static Rule contract(Run *run, Closure *redex) {
  switch (redex->form) {
  case FORM_EVALUATE:
    return contract_evaluate(run, redex);
  case FORM_APPLY:
    return contract_apply(run, redex);
  case FORM_LTAC:
    return contract_ltac(run, redex);
  case FORM_LET:
    return contract_let(run, redex);
  case FORM_SUBJECT:
    return contract_subject(run, redex);
  case FORM_CLAUSES:
    return contract_clauses(run, redex);
  case FORM_MGOAL:
    return contract_mgoal(run, redex);
  case FORM_MEVAL:
    return contract_meval(run, redex);
  case FORM_EXEC1:
    return contract_exec1(run, redex);
  case FORM_EVAL:
    return contract_eval(run, redex);
  case FORM_ARGUMENTS:
    return contract_arguments(run, redex);
  case FORM_CONS:
    return contract_cons(run, redex);
  case FORM_EXEC:
    return contract_exec(run, redex);
  case FORM_EXECUTE:
    return contract_execute(run, redex);
  case FORM_SEMI:
    return contract_semi(run, redex);
  case FORM_EACH:
    return contract_each(run, redex);
  case FORM_BRANCHES:
    return contract_branches(run, redex);
  case FORM_JOIN:
    return contract_join(run, redex);
  case FORM_PROGRESS:
    return contract_progress(run, redex);
  case FORM_REPEAT:
    return contract_repeat(run, redex);
  case FORM_REST:
    return contract_rest(run, redex);
  case FORM_DO:
    return contract_do(run, redex);
  case FORM_FIRST:
    return contract_first(run, redex);
  case FORM_SOLVE:
    return contract_solve(run, redex);
  case FORM_TRY:
    return contract_try(run, redex);
  case FORM_ORELSE:
    return contract_orelse(run, redex);
  case FORM_ABSTRACT:
    return contract_abstract(run, redex);
  case FORM_BY:
    return contract_by(run, redex);
  case FORM_NOTATION:
    return contract_notation(run, redex);
  default:
    run_stuck(run, "a result is no redex");
  }
}

// A contractum is a chain of lefts that ends in one leaf. If it is a result and completes a left,
// the right moves up behind it.
void classic_plug(Page *term, Split split) {
  Closure *leaf = split.hole;
  if (!is_result(leaf)) {
    while (has_left(leaf))
      leaf++;
  } else if (has_right(leaf - 1)) {
    leaf[1] = *leaf[-1].aside;
    leaf->leap = 1;
  }
  if (split.before)
    split.before->leap = leaf - split.before;
  else
    term->first_leaf = leaf;
}

// Moves the term to a page of twice the size.
static Page enlarged(Arena *arena, Page term, size_t *size) {
  Closure *places = list_grow(arena, term.root - 1, *size, size, sizeof *places);
  return (Page){places + 1, places + 1 + (term.first_leaf - term.root)};
}

void classic_reduce(Run *run, const Node *tactic, const Goal *goal) {
  const bool checks_lemma = run->settings->check_decomposition;
  Closure places[FIRST_PLACES];
  size_t size = COUNT_OF(places);
  places[0].form = FORM_VALUE;
  Page term = {.root = places + 1};
  term.root->site = (Site){.goal = goal};
  exec(term.root, (Expr){.node = tactic});
  classic_plug(&term, (Split){.hole = term.root});
  Tracer *tracer = tracer_new(run);
  if (tracer)
    classic_trace(tracer, NULL, term.root, term.root);

  const Closure *brink = term.root + size - SPARE_PLACES;
  while (!is_result(term.root)) {
    const Split split = classic_decompose(run->options, &term);
    if (checks_lemma && !classic_splits_only_at(run->options, term.root, split.hole))
      run_stuck(run, "the term has no unique decomposition");
    const Rule rule = contract(run, split.hole);
    run_rule(run, rule);
    classic_plug(&term, split);
    if (tracer)
      classic_trace(tracer, run->engine->rule_names[rule], term.root, split.hole);
    if (split.hole >= brink) {
      term = enlarged(run->arena, term, &size);
      brink = term.root + size - SPARE_PLACES;
    }
  }

  if (term.root->form == FORM_BOTTOM)
    run_failure(run, term.root->level, NULL);
  else if (run_success(run, goal_list_flatten(run->arena, term.root->goals)))
    run_failure(run, 0, NULL);
}
