// Gs ▷ e ↓2 m and Gs ▷ g v ↓app m: the functional core of Ltac2.
#include "semantics/natural/backtracking_trace.h"
#include "semantics/natural/ltac2.h"

const Value boxed_unit = {VALUE_LTAC2, .ltac2 = &ltac2_unit};

// ---- Application

static Stream application(Derivation *d, Goals goals, const Function *g, const Value *v) {
  if (g->fun && g->fun->children[0]->kind == CORE_FUN) {
    by_rule(d, L2_BETA_PART);
  } else {
    by_rule(d, g->fun ? L2_BETA : L2_RESUME);
    const Failure *expired = backtracking_event(d, EVENT_CALL, goals);
    if (expired)
      return fails(expired);
  }
  if (!g->fun)
    return natural_reenter(d, g->rest, failure_raising(d, v->ltac2));
  return evaluate_core(d, goals, g->fun->children[0], env_bind(d, g->env, g->fun->name, v));
}

Stream apply_function(Derivation *d, Goals goals, const Value *g, const Value *v) {
  claim_of_value(d, ARROW_APPLY, goals, g, &v, 1);
  return conclude_stream(d, application(d, goals, g->ltac2->own, v));
}

typedef struct Argument {
  Action base;
  const Value *v;
} Argument;

static Stream apply_to_argument(Derivation *d, const void *self, Goals goals, const Value *g) {
  const Argument *argument = self;
  return apply_function(d, goals, g, argument->v);
}

Stream apply_in_turn(Derivation *d, Stream g, const Value *const *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    g = natural_with(d, g, CLOSURE(d, Argument, apply_to_argument, values[i]));
  return g;
}

// ---- Patterns

// Binds the names of the pattern in `*env` if it fits. Otherwise `*env` is of no use.
static bool fits(Derivation *d, const CorePattern *pattern, const Ltac2Value *value,
                 const Environment **env) {
  if (pattern->name)
    *env = env_bind(d, *env, pattern->name, boxed(d, value));
  switch (pattern->kind) {
  case CORE_PATTERN_INTEGER:
    return value->integer == pattern->number;
  case CORE_PATTERN_STRING:
    return ltac2_string_is(value, pattern->text);
  case CORE_PATTERN_DATA:
    if (value->data.constructor != pattern->constructor)
      return false;
    for (size_t i = 0; i < pattern->count; i++)
      if (!fits(d, pattern->parts[i], value->data.items[i], env))
        return false;
    return true;
  case CORE_PATTERN_OR:
    // The alternative that fits shadows all that those before it have bound.
    for (size_t i = 0; i < pattern->count; i++)
      if (fits(d, pattern->parts[i], value, env))
        return true;
    return false;
  default:
    return true;
  }
}

static Stream take_branch(Derivation *d, Goals goals, const Core *e, const Environment *env,
                          const Ltac2Value *subject) {
  for (size_t i = 1; i < e->count; i++) {
    const Environment *inner = env;
    if (fits(d, e->patterns[i - 1], subject, &inner))
      return evaluate_core(d, goals, e->children[i], inner);
  }
  run_stuck(d->run, "no pattern of a match fits its value");
}

// ---- Expressions whose operands have their values

static const Ltac2Value *const *unboxed(Derivation *d, const Value *const *values, size_t count) {
  const Ltac2Value **items = NEW_ARRAY(d->arena, const Ltac2Value *, count);
  for (size_t i = 0; i < count; i++)
    items[i] = values[i]->ltac2;
  return items;
}

static bool suits(Needs needs, Goals goals) {
  return needs == NEEDS_NOTHING || goals.count == 1 ||
         (needs == NEEDS_AT_MOST_ONE_GOAL && goals.count == 0);
}

static Stream call_primitive(Derivation *d, Goals goals, const Core *e,
                             const Value *const *operands) {
  if (!suits(e->primitive->needs, goals))
    return derived(d, L2_PRIM_FOCUS, throws(d, &ltac2_not_focussed));
  const Ltac2Answer answer =
      ltac2_primitive(d->run, e, unboxed(d, operands, e->count), first_goal(goals));
  switch (answer.verdict) {
  case LTAC2_RETURNS:
    return returns(d, goals, answer.value);
  case LTAC2_REFINES:
    return returns(d, answer.goals, answer.value);
  case LTAC2_FAILS:
    return fails(failure_raising(d, answer.value));
  default:
    return throws(d, answer.value);
  }
}

static Stream with_operands(Derivation *d, Goals goals, const Core *e, const Environment *env,
                            const Value *const *values) {
  switch (e->kind) {
  case CORE_APPLY:
    return apply_in_turn(d, one_value(d, goals, values[0]), values + 1, e->count - 1);
  case CORE_LET:
    for (size_t i = 0; i + 1 < e->count; i++)
      env = env_bind(d, env, e->names[i], values[i]);
    return evaluate_core(d, goals, core_last(e), env);
  case CORE_BUILD:
    return returns(d, goals,
                   ltac2_build(d->run, e->constructor, unboxed(d, values, e->count), e->count));
  case CORE_MATCH:
    return take_branch(d, goals, e, env, values[0]->ltac2);
  case CORE_PRIMITIVE:
    return call_primitive(d, goals, e, values);
  case CORE_CONTROL:
    return apply_control(d, goals, e, values);
  case CORE_LTAC1:
    return run_ltac1(d, goals, e, values);
  default:
    return quote_ltac1(d, goals, e, values);
  }
}

// ---- all(o, e1 .. ek). The operands of an expression are its first children.

static size_t operand_count(const Core *e) {
  if (e->kind == CORE_MATCH)
    return 1;
  return e->kind == CORE_LET ? e->count - 1 : e->count;
}

static size_t in_order(Order order, size_t done, size_t count) {
  return order == ORDER_LEFT_TO_RIGHT ? done : count - 1 - done;
}

// The operand that is evaluated after `done` others.
static size_t next_operand(const Options *o, const Core *e, size_t done) {
  const size_t count = operand_count(e);
  switch (e->kind) {
  case CORE_APPLY:
    if (o->ltac2_operator_is_last)
      return done + 1 == count ? 0 : 1 + in_order(o->ltac2_app_order, done, count - 1);
    return done == 0 ? 0 : 1 + in_order(o->ltac2_app_order, done - 1, count - 1);
  case CORE_LET:
    return in_order(o->ltac2_let_order, done, count);
  case CORE_BUILD:
    return in_order(o->ltac2_data_order, done, count);
  default:
    return in_order(o->ltac2_app_order, done, count);
  }
}

// The values so far are a list that successes can share, with the latest first.
typedef struct Operands {
  Action base;
  const Core *e;
  const Environment *env;
  size_t done;
  const Environment *values;
} Operands;

static Stream take_operand(Derivation *d, const void *self, Goals goals, const Value *x);

static Stream operands_from(Derivation *d, Goals goals, const Core *e, const Environment *env,
                            size_t done, const Environment *values) {
  if (done < operand_count(e)) {
    const Stream m = evaluate_core(d, goals, e->children[next_operand(d->options, e, done)], env);
    return natural_with(d, m, CLOSURE(d, Operands, take_operand, e, env, done, values));
  }
  const Value **written = NEW_ARRAY(d->arena, const Value *, done);
  for (; done > 0; done--, values = values->outer)
    written[next_operand(d->options, e, done - 1)] = values->value;
  return with_operands(d, goals, e, env, written);
}

static Stream take_operand(Derivation *d, const void *self, Goals goals, const Value *x) {
  const Operands *o = self;
  return operands_from(d, goals, o->e, o->env, o->done + 1, env_bind(d, o->values, NULL, x));
}

// ---- Evaluation

static Stream evaluate_let_rec(Derivation *d, Goals goals, const Core *e, const Environment *env) {
  by_rule(d, L2_LETREC);
  const size_t count = e->count - 1;
  Function *functions = NEW_ARRAY(d->arena, Function, count);
  for (size_t i = 0; i < count; i++)
    env = env_bind(d, env, e->names[i], boxed(d, as_function(d, &functions[i])));
  for (size_t i = 0; i < count; i++)
    functions[i] = (Function){e->children[i], .env = env};
  return evaluate_core(d, goals, core_last(e), env);
}

static Stream evaluate(Derivation *d, Goals goals, const Core *e, const Environment *env) {
  static const Rule with_operands_by[] = {
      [CORE_APPLY] = L2_APP,      [CORE_LET] = L2_LET,
      [CORE_BUILD] = L2_BUILD,    [CORE_MATCH] = L2_MATCH,
      [CORE_PRIMITIVE] = L2_PRIM, [CORE_CONTROL] = L2_CONTROL,
      [CORE_LTAC1] = LTAC1,       [CORE_LTAC1_VALUE] = LTAC1_VALUE,
  };
  switch (e->kind) {
  case CORE_VARIABLE:
    return derived(d, L2_VAR, one_value(d, goals, env_find(env, e->name)));
  case CORE_GLOBAL:
    by_rule(d, L2_GLOBAL);
    return evaluate_core(d, goals, ltac2_global(d->run, e), NULL);
  case CORE_INTEGER:
  case CORE_STRING:
  case CORE_IDENTIFIER:
    return derived(d, L2_LITERAL, returns(d, goals, ltac2_literal(d->run, e)));
  case CORE_FUN:
    return derived(d, L2_FUN,
                   returns(d, goals, as_function(d, NEW(d->arena, Function, e, .env = env))));
  case CORE_LET_REC:
    return evaluate_let_rec(d, goals, e, env);
  default:
    by_rule(d, with_operands_by[e->kind]);
    return operands_from(d, goals, e, env, 0, NULL);
  }
}

Stream evaluate_core(Derivation *d, Goals goals, const Core *e, const Environment *env) {
  claim_core(d, goals, e, env);
  return conclude_stream(d, evaluate(d, goals, e, env));
}
