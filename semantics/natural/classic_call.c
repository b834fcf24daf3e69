// Application: the rules APP and ARGS of Fig. 3.
#include "semantics/natural/classic_trace.h"

// ---- The rules as extracted from the paper, which two options bring back

static bool is_compound(const Node *e) {
  return e->kind == NODE_LET || e->kind == NODE_CALL || e->kind == NODE_MATCH_GOAL ||
         e->kind == NODE_MATCH_TERM;
}

const Value *classic_suspension(const Node *e, const Environment *env) {
  const Value *held = e->kind == NODE_VARIABLE ? env_find(env, e->name) : NULL;
  return held && held->kind == VALUE_SUSPENDED ? held : NULL;
}

static void check_operator(Derivation *d, const Node *e, const Environment *env) {
  if (d->options->app_operator_as_written &&
      (is_compound(without_wrappers(e)) || classic_suspension(without_wrappers(e), env)))
    run_stuck(d->run, "no rule applies: the operator of an application is not a value");
}

// What e[x := es] puts in the place of one parameter.
static const Value *as_written(Derivation *d, const Node *argument, const Environment *env,
                               const Value *value) {
  const Node *e = without_wrappers(argument);
  const Value *suspended = classic_suspension(e, env);
  if (suspended)
    return NEW(d->arena, Value, VALUE_SUSPENDED, value->datum, .code = suspended->code,
               .env = suspended->env);
  if (is_compound(e))
    return NEW(d->arena, Value, VALUE_SUSPENDED, value->datum, .code = e, .env = env);
  return value;
}

// ---- The rules

// G ▷ es ↓args r, for the arguments of `call` but the `done` that were evaluated first. Their
// values go into `values`, and the verdict only tells whether there was a failure.
static Verdict arguments(Derivation *d, const Goal *goal, const Node *call, size_t done,
                         const Environment *env, const Value **values) {
  claim_rest(d, ARROW_ARGUMENTS, goal, call, done, env);
  const size_t count = call->count - 1;
  if (done == count)
    return conclude(d, by(d, ARGS1, gives_value(NULL)));
  const size_t index = d->options->app_order == ORDER_LEFT_TO_RIGHT ? done : count - 1 - done;
  const Verdict head = classic_evaluate(d, goal, call->children[index + 1], env);
  if (is_failure(head))
    return conclude(d, by(d, ARGS2, head));
  if (head.kind == VERDICT_GOALS && d->options->app_refuses_goals_early)
    return conclude(d, by(d, ARGS3, fails_at(0)));
  const Verdict tail = arguments(d, goal, call, done + 1, env, values);
  if (head.kind == VERDICT_GOALS)
    return conclude(d, by(d, ARGS6, is_failure(tail) ? tail : fails_at(0)));
  if (is_failure(tail))
    return conclude(d, by(d, ARGS4, tail));
  values[index] = head.value;
  return conclude_arguments(d, by(d, ARGS5, tail), values, count, done);
}

// What an operator gave, applied to `count` values.
static Verdict apply(Derivation *d, const Goal *goal, Verdict callee, const Value *const *values,
                     size_t count) {
  if (is_failure(callee))
    return by(d, APP0, callee);
  if (!is_value_of(callee, VALUE_FUNCTION))
    return by(d, APP1, fails_at(0));
  const Value *function = callee.value;
  const size_t arity = parameters_left(function);
  if (count < arity) {
    const Environment *env = env_bind_parameters(d, function, values, count);
    return by(d, APP3,
              gives_value(function_value(d, function->code, env, function->applied + count)));
  }
  by_rule(d, count == arity ? APP4 : APP5);
  run_event(d->run, EVENT_CALL, goal);
  const Node *body = node_last(function->code);
  const Environment *env = env_bind_parameters(d, function, values, arity);
  if (count == arity)
    return classic_evaluate(d, goal, body, env);
  check_operator(d, body, env);
  const Verdict r = classic_evaluate(d, goal, body, env);
  claim_application(d, goal, r, values + arity, count - arity);
  return conclude(d, apply(d, goal, r, values + arity, count - arity));
}

static bool is_refused_early(const Derivation *d, const Node *head, Verdict callee) {
  if (d->options->app_checks_operator_early)
    return !is_value_of(callee, VALUE_FUNCTION);
  return head->kind == NODE_VARIABLE && is_value_of(callee, VALUE_DATA);
}

Verdict classic_call(Derivation *d, const Goal *goal, const Node *call, const Environment *env) {
  const Node *head = call->children[0];
  check_operator(d, head, env);
  const Verdict callee = classic_evaluate(d, goal, head, env);
  if (is_failure(callee))
    return by(d, APP0, callee);
  if (is_refused_early(d, head, callee))
    return by(d, APP1, fails_at(0));

  const size_t count = call->count - 1;
  const Value **values = NEW_ARRAY(d->arena, const Value *, count);
  const Verdict r = arguments(d, goal, call, 0, env, values);
  if (is_failure(r))
    return by(d, APP2, r);
  if (d->options->app_substitutes_expressions && is_value_of(callee, VALUE_FUNCTION) &&
      parameters_left(callee.value) == count)
    for (size_t i = 0; i < count; i++)
      values[i] = as_written(d, call->children[i + 1], env, values[i]);
  return apply(d, goal, callee, values, count);
}
