// Gs ▷ e ⇓ m and Gs ▷ v ↓x m: running an expression, and which rule executes a value.
#include "semantics/natural/backtracking_trace.h"

const Value value_done = {VALUE_TACTIC, .datum = &datum_tactic};

void backtracking_sentence(Derivation *d, const Node *e, Goals goals) {
  const Failure *end = natural_report(d, backtracking_run(d, goals, e, NULL));
  if (!end)
    return;
  if (end->exception)
    run_failure(d->run, failure_raising(d, end->exception)->level,
                ltac2_exception_string(d->run, end->exception));
  else
    run_failure(d->run, end->level, NULL);
}

const Failure *backtracking_event(Derivation *d, EventKind kind, Goals goals) {
  static const Failure expired = {.kind = FAILURE_EXPIRED};
  run_event(d->run, kind, first_goal(goals));
  return run_event_count(d->run) > d->deadline ? &expired : NULL;
}

typedef struct Premise {
  Action base;
  Judgment *judgment;
  const Node *e;
  const Environment *env;
} Premise;

static Stream derive_premise(Derivation *d, const void *self, Goals goals, const Value *x) {
  (void)x;
  const Premise *premise = self;
  return premise->judgment(d, goals, premise->e, premise->env);
}

const Action *later(Derivation *d, Judgment *judgment, const Node *e, const Environment *env) {
  return CLOSURE(d, Premise, derive_premise, judgment, e, env);
}

static Stream execute_given(Derivation *d, const void *self, Goals goals, const Value *v) {
  (void)self;
  return backtracking_execute(d, goals, v);
}

const Action execution = {execute_given};

Stream backtracking_run(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  claim_stream(d, ARROW_RUN, goals, e, env);
  by_rule(d, RUN);
  return conclude_stream(d, natural_with(d, backtracking_evaluate(d, goals, e, env), &execution));
}

static Stream execute(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  switch (t->kind) {
  case NODE_ATOMIC:
    return execute_atomic(d, goals, t, env);
  case NODE_CONSTRUCTOR:
    return execute_constructor(d, goals, t, env);
  case NODE_UNKNOWN:
    return execute_unknown(d, goals, t, env);
  case NODE_IDTAC:
    return execute_idtac(d, goals, t, env);
  case NODE_FAIL:
    return execute_fail(d, goals, t, env);
  case NODE_GUARD:
    return execute_guard(d, goals, t, env);
  case NODE_NOTATION_CALL:
    return execute_notation(d, goals, t, env);
  case NODE_THEN:
    return execute_then(d, goals, t, env);
  case NODE_THEN_EACH:
    return execute_then_each(d, goals, t, env);
  case NODE_DISPATCH:
    return execute_dispatch(d, goals, t, env);
  case NODE_BY:
    return execute_by(d, goals, t, env);
  case NODE_ONLY:
    return execute_only(d, goals, t, env);
  case NODE_CYCLE:
    return execute_cycle(d, goals, t, env);
  case NODE_SWAP:
    return execute_swap(d, goals, t, env);
  case NODE_REVGOALS:
    return execute_revgoals(d, goals, t, env);
  case NODE_PLUS:
    return execute_plus(d, goals, t, env);
  case NODE_FIRST:
    return execute_first(d, goals, t, env);
  case NODE_SOLVE:
    return execute_solve(d, goals, t, env);
  case NODE_TRY:
    return execute_try(d, goals, t, env);
  case NODE_ORELSE:
    return execute_orelse(d, goals, t, env);
  case NODE_TRYIF:
    return execute_tryif(d, goals, t, env);
  case NODE_PROGRESS:
    return execute_progress(d, goals, t, env);
  case NODE_REPEAT:
    return execute_repeat(d, goals, t, env);
  case NODE_DO:
    return execute_do(d, goals, t, env);
  case NODE_ONCE:
    return execute_once(d, goals, t, env);
  case NODE_EXACTLY_ONCE:
    return execute_exactly_once(d, goals, t, env);
  case NODE_ABSTRACT:
    return execute_abstract(d, goals, t, env);
  case NODE_TIMEOUT:
    return execute_timeout(d, goals, t, env);
  case NODE_ASSERT_FAILS:
    return execute_assert_fails(d, goals, t, env);
  case NODE_ASSERT_SUCCEEDS:
    return execute_assert_succeeds(d, goals, t, env);
  case NODE_LTAC2:
    return execute_ltac2(d, goals, t, env);
  case NODE_TIME:
  case NODE_INFO:
    by_rule(d, TIME);
    return backtracking_run(d, goals, t->children[0], env);
  case NODE_OPTIMIZE_HEAP:
    return derived(d, DONE, same(d, goals));
  case NODE_UNSUPPORTED:
    run_unsupported(d->run, t);
  default:
    run_stuck(d->run, string_format(d->arena, "no rule executes `%s`", node_title(t)));
  }
}

Stream backtracking_execute_tactic(Derivation *d, Goals goals, const Node *t,
                                   const Environment *env) {
  claim_stream(d, ARROW_EXECUTE, goals, t, env);
  return conclude_stream(d, execute(d, goals, t, env));
}

Stream backtracking_execute(Derivation *d, Goals goals, const Value *v) {
  if (v->kind == VALUE_TACTIC && v->code)
    return v->calls ? backtracking_trace_called(d, goals, v)
                    : backtracking_execute_tactic(d, goals, v->code, v->env);
  claim_of_value(d, ARROW_EXECUTE, goals, v, NULL, 0);
  return conclude_stream(d, v->kind == VALUE_TACTIC ? derived(d, DONE, same(d, goals))
                                                    : derived(d, EXEC_BAD, fails(&failure_zero)));
}
