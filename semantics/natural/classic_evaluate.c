// G ▷ e ↓v r: expression evaluation (Fig. 3, and the expressions of section 7).
#include "semantics/natural/classic_trace.h"

static Verdict evaluate_tactic(Derivation *d, const Goal *goal, const Node *t,
                               const Environment *env) {
  if (d->options->tactic_checked_on_evaluation && classic_is_ill_formed(d, goal, t, env))
    return by(d, VAL_BAD, fails_at(0));
  return by(d, VAL, gives_value(tactic_value(d, t, env)));
}

static Verdict evaluate_literal(Derivation *d, const Goal *goal, const Node *e,
                                const Environment *env) {
  const Datum *datum = datum_evaluate(d->run->logic, e, env_scope(d, env), goal);
  return by(d, VAL, gives_value(data_value(d, datum)));
}

static Verdict evaluate_data(Derivation *d, const Goal *goal, const Node *e,
                             const Environment *env) {
  by_rule(d, DATA);
  const Datum *datum = run_data(d->run, e, env_scope(d, env), goal);
  return datum ? gives_value(data_value(d, datum)) : fails_at(0);
}

static Verdict evaluate_variable(Derivation *d, const Goal *goal, const Node *e,
                                 const Environment *env) {
  const Value *held = env_variable(d, env, e);
  switch (held->kind) {
  case VALUE_RECURSIVE:
    by_rule(d, REC);
    run_event(d->run, EVENT_CALL, goal);
    return classic_evaluate(d, goal, held->code, held->env);
  case VALUE_SUSPENDED:
    by_rule(d, VAR_EXPR);
    return classic_evaluate(d, goal, held->code, held->env);
  case VALUE_GOALS:
    return by(d, VAR, gives_goals(held->goals));
  default:
    return by(d, VAR, gives_value(held));
  }
}

static Verdict evaluate_global(Derivation *d, const Goal *goal, const Node *e,
                               const Environment *env) {
  by_rule(d, GLOBAL);
  run_event(d->run, EVENT_CALL, goal);
  const Environment *outer_caller = d->caller;
  if (d->options->fresh_avoids_caller)
    d->caller = env;
  const Verdict r = classic_evaluate(d, goal, run_definition(d->run, e), NULL);
  d->caller = outer_caller;
  return r;
}

static Verdict evaluate_let(Derivation *d, const Goal *goal, const Node *e,
                            const Environment *env) {
  const size_t count = e->count - 1;
  const Environment *inner = env;
  for (size_t i = 0; i < count; i++) {
    const Node *binding =
        e->children[d->options->let_order == ORDER_LEFT_TO_RIGHT ? i : count - 1 - i];
    const Verdict r = classic_evaluate(d, goal, binding->children[0], env);
    if (is_failure(r))
      return by(d, LET1, r);
    if (r.kind == VERDICT_GOALS)
      return by(d, LET2, fails_at(0));
    inner = env_bind(d, inner, binding->name, r.value);
  }
  by_rule(d, LET3);
  return classic_evaluate(d, goal, node_last(e), inner);
}

static Verdict evaluate_let_rec(Derivation *d, const Goal *goal, const Node *e,
                                const Environment *env) {
  by_rule(d, LETREC);
  return classic_evaluate(d, goal, node_last(e), env_bind_recursive(d, env, e));
}

// `ltac:(e)` is `e`, unless this rule applies.
static bool is_checked_variable(const Derivation *d, const Node *e) {
  return d->options->ltac_variable_must_be_tactic && e->kind == NODE_LTAC &&
         e->children[0]->kind == NODE_VARIABLE;
}

static Verdict evaluate_checked_variable(Derivation *d, const Goal *goal, const Node *e,
                                         const Environment *env) {
  by_rule(d, VAR_TAC);
  const Verdict r = classic_evaluate(d, goal, e->children[0], env);
  return is_value_of(r, VALUE_DATA) ? fails_at(0) : r;
}

static Verdict evaluate(Derivation *d, const Goal *goal, const Node *e, const Environment *env) {
  switch (e->kind) {
  case NODE_VARIABLE:
    return evaluate_variable(d, goal, e, env);
  case NODE_GLOBAL:
    return evaluate_global(d, goal, e, env);
  case NODE_LTAC:
  case NODE_DELAYED:
    return is_checked_variable(d, e) ? evaluate_checked_variable(d, goal, e, env)
                                     : evaluate(d, goal, e->children[0], env);
  case NODE_FUN:
    return by(d, VAL, gives_value(function_value(d, e, env, 0)));
  case NODE_INTEGER:
  case NODE_UNIT:
    return evaluate_literal(d, goal, e, env);
  case NODE_LET:
    return node_has(e, FLAG_RECURSIVE) ? evaluate_let_rec(d, goal, e, env)
                                       : evaluate_let(d, goal, e, env);
  case NODE_CALL:
    return classic_call(d, goal, e, env);
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return classic_match(d, goal, e, env);
  default:
    return node_sort(e) == SORT_DATA ? evaluate_data(d, goal, e, env)
                                     : evaluate_tactic(d, goal, e, env);
  }
}

Verdict classic_evaluate(Derivation *d, const Goal *goal, const Node *e, const Environment *env) {
  claim(d, ARROW_EVALUATE, goal, e, env);
  return conclude(d, evaluate(d, goal, e, env));
}
