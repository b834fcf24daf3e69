// Ltac1 inside Ltac2, and Ltac2 inside Ltac1. They share their streams and failures, so only values
// are converted.
#include "semantics/natural/ltac2.h"

static const Value *from_ltac2(Derivation *d, const Value *value) {
  const Ltac2Value *held = value->ltac2;
  return held->kind == LTAC2_DATUM ? data_value(d, held->datum) : held->own;
}

static const Value *to_ltac2(Derivation *d, const Value *value) {
  if (value->kind == VALUE_DATA)
    return boxed(d, NEW(d->arena, Ltac2Value, LTAC2_DATUM, .datum = value->datum));
  return boxed(d, NEW(d->arena, Ltac2Value, LTAC2_TACTIC, .own = value));
}

// ---- Ltac1 inside Ltac2

static const Environment *ltac1_scope(Derivation *d, const Core *e, const Value *const *values) {
  const Environment *env = NULL;
  for (size_t i = 0; i < e->count; i++)
    env = env_bind(d, env, e->names[i], from_ltac2(d, values[i]));
  return env;
}

Stream run_ltac1(Derivation *d, Goals goals, const Core *e, const Value *const *values) {
  const Stream m =
      called_from(d, NULL, backtracking_run, goals, e->syntax, ltac1_scope(d, e, values));
  return natural_returning(d, m, &boxed_unit);
}

Stream quote_ltac1(Derivation *d, Goals goals, const Core *e, const Value *const *values) {
  const Environment *env = ltac1_scope(d, e, values);
  const Value *value = e->syntax->kind == NODE_FUN ? function_value(d, e->syntax, env, 0)
                                                   : tactic_value(d, e->syntax, env);
  return one_value(d, goals, to_ltac2(d, value));
}

// ---- Ltac2 inside Ltac1

// The quoted expression, applied to what the variables of the quotation hold.
static Stream run_quoted(Derivation *d, Goals goals, const Node *quotation,
                         const Environment *env) {
  const size_t count = quotation->count - 1;
  const Value **values = NEW_ARRAY(d->arena, const Value *, count);
  for (size_t i = 0; i < count; i++)
    values[i] = to_ltac2(d, env_variable(d, env, quotation->children[i]));
  return apply_in_turn(d, evaluate_core(d, goals, ltac2_quoted(d->run, quotation), NULL), values,
                       count);
}

Stream evaluate_ltac2(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  if (e->count > 1)
    return derived(d, VAL, one_value(d, goals, tactic_value(d, e, env)));
  by_rule(d, LTAC2);
  return natural_returning(d, run_quoted(d, goals, e, env), &value_done);
}

Stream execute_ltac2(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, LTAC2_ARGS);
  return natural_returning(d, run_quoted(d, goals, t, env), NULL);
}

static Stream take_value_back(Derivation *d, const void *self, const Success *success) {
  (void)self;
  return plain(d, success->goals, from_ltac2(d, success->value));
}

Stream evaluate_ltac2_value(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  static const Sequel back = {take_value_back};
  by_rule(d, LTAC2_VALUE);
  return natural_bind(d, run_quoted(d, goals, e, env), &back);
}
