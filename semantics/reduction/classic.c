// One step of classic Ltac: decompose, contract, plug.
#include "semantics/reduction/classic.h"

#include "semantics/reduction/tracer.h"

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
Closure *classic_decompose(const Options *options, const Page *term) {
  Closure *c = term->places;
  for (uint64_t leaves = term->leaves;; leaves &= leaves - 1, c++) {
    if (leaves)
      c = &term->places[__builtin_ctzll(leaves)];
    else
      while (has_left(c))
        c++;
    if (!is_result(c))
      return c;
    Closure *outer = c - 1;
    if (!has_right(outer) || is_result(right_of(outer)) || !right_follows(options, outer))
      return outer;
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
void classic_plug(Page *term, Closure *hole) {
  const ptrdiff_t place = hole - term->places;
  uint64_t bit = place < INDEXED_PLACES ? UINT64_C(1) << place : 0;
  term->leaves &= bit - 1;
  if (!is_result(hole)) {
    for (const Closure *c = hole; has_left(c); c++)
      bit <<= 1;
  } else if (place > 0 && has_right(hole - 1)) {
    hole[1] = *hole[-1].aside;
    bit |= bit << 1;
  }
  term->leaves |= bit;
}

void classic_reduce(Run *run, const Node *tactic, const Goal *goal) {
  const bool checks_lemma = run->settings->check_decomposition;
  Closure first_places[INDEXED_PLACES];
  Page term = {.places = first_places, .size = COUNT_OF(first_places)};
  term.places->site = (Site){.goal = goal};
  exec(term.places, (Expr){.node = tactic});
  classic_plug(&term, term.places);
  Tracer *tracer = tracer_new(run);
  if (tracer)
    classic_trace(tracer, NULL, term.places, term.places);

  while (!is_result(term.places)) {
    Closure *redex = classic_decompose(run->options, &term);
    if (checks_lemma && !classic_splits_only_at(run->options, term.places, redex))
      run_stuck(run, "the term has no unique decomposition");
    const Rule rule = contract(run, redex);
    run_rule(run, rule);
    classic_plug(&term, redex);
    if (tracer)
      classic_trace(tracer, run->engine->rule_names[rule], term.places, redex);
    // The next redex is within this contractum at the furthest, and needs room for its own.
    if (term.size - (size_t)(redex - term.places) < LONGEST_CONTRACTUM + LONGEST_CONTRACTUM)
      term.places = list_grow(run->arena, term.places, term.size, &term.size, sizeof(Closure));
  }

  if (term.places->form == FORM_BOTTOM)
    run_failure(run, term.places->level, NULL);
  else if (run_success(run, goal_list_flatten(run->arena, term.places->goals)))
    run_failure(run, 0, NULL);
}
