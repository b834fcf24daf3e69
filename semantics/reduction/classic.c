// One step of classic Ltac: decompose, contract, plug.
#include "semantics/reduction/classic.h"

#include "semantics/reduction/tracer.h"

static bool arguments_follow(const Options *options, const Closure *application) {
  const Closure *head = application->left;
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
  const Form left = c->left->form;
  if (c->form == FORM_APPLY)
    return arguments_follow(options, c);
  if (c->form == FORM_CONS)
    return left == FORM_VALUE || (left == FORM_GOALS && !options->app_refuses_goals_early);
  return left == FORM_GOALS;
}

Closure *classic_decompose(const Options *options, Closure *term) {
  Closure *c = term;
  while (c->left) {
    if (!is_result(c->left))
      c = c->left;
    else if (c->right && !is_result(c->right) && right_follows(options, c))
      c = c->right;
    else
      break;
  }
  return c;
}

static Contraction contract(Run *run, const Closure *redex) {
  static Contract *const rules_of[FORM_COUNT] = {
      [FORM_EVALUATE] = contract_evaluate,
      [FORM_APPLY] = contract_apply,
      [FORM_LTAC] = contract_ltac,
      [FORM_LET] = contract_let,
      [FORM_SUBJECT] = contract_subject,
      [FORM_CLAUSES] = contract_clauses,
      [FORM_MGOAL] = contract_mgoal,
      [FORM_MEVAL] = contract_meval,
      [FORM_EXEC1] = contract_exec1,
      [FORM_EVAL] = contract_eval,
      [FORM_ARGUMENTS] = contract_arguments,
      [FORM_CONS] = contract_cons,
      [FORM_EXEC] = contract_exec,
      [FORM_EXECUTE] = contract_execute,
      [FORM_SEMI] = contract_semi,
      [FORM_EACH] = contract_each,
      [FORM_BRANCHES] = contract_branches,
      [FORM_JOIN] = contract_join,
      [FORM_PROGRESS] = contract_progress,
      [FORM_REPEAT] = contract_repeat,
      [FORM_REST] = contract_rest,
      [FORM_DO] = contract_do,
      [FORM_FIRST] = contract_first,
      [FORM_SOLVE] = contract_solve,
      [FORM_TRY] = contract_try,
      [FORM_ORELSE] = contract_orelse,
      [FORM_ABSTRACT] = contract_abstract,
      [FORM_BY] = contract_by,
      [FORM_NOTATION] = contract_notation,
  };
  return rules_of[redex->form](run, redex);
}

// The context is the term around the hole, and nothing else shares it.
static void plug(Closure *hole, const Closure *contractum) {
  *hole = *contractum;
}

void classic_reduce(Run *run, const Node *tactic, const Goal *goal) {
  Closure term = exec(run, (Site){.goal = goal}, (Expr){.node = tactic});
  Tracer *tracer = tracer_new(run);
  if (tracer)
    classic_trace(tracer, NULL, &term, &term);

  while (!is_result(&term)) {
    Closure *redex = classic_decompose(run->options, &term);
    if (run->settings->check_decomposition && !classic_splits_only_at(run->options, &term, redex))
      run_stuck(run, "the term has no unique decomposition");
    const Contraction step = contract(run, redex);
    run_rule(run, step.rule);
    plug(redex, &step.contractum);
    if (tracer)
      classic_trace(tracer, run->engine->rule_names[step.rule], &term, redex);
  }

  if (term.form == FORM_BOTTOM)
    run_failure(run, term.level, NULL);
  else if (run_success(run, goal_list_flatten(run->arena, term.goals)))
    run_failure(run, 0, NULL);
}
