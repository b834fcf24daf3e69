#include "semantics/natural/environment.h"

// Of two binders with one name, the one that is bound last wins.
static const Environment *bind_all(Derivation *d, const Environment *env,
                                   const Node *const *binders, const Value *const *values,
                                   size_t count, bool later_wins) {
  for (size_t done = 0; done < count; done++) {
    const size_t i = later_wins ? done : count - 1 - done;
    env = env_bind(d, env, binders[i]->name, values[i]);
  }
  return env;
}

const Environment *env_bind_notation(Derivation *d, const Environment *env, const Node *notation,
                                     const Value *const *values, size_t count) {
  return bind_all(d, env_bind(d, env, NULL, NULL), notation->children + 1, values, count, false);
}

const Environment *env_bind_parameters(Derivation *d, const Value *function,
                                       const Value *const *values, size_t count) {
  return bind_all(d, function->env, function->code->children + function->applied, values, count,
                  d->options->language == LANGUAGE_CLASSIC);
}

const Environment *env_bind_match(Derivation *d, const Environment *env, const Match *match) {
  for (size_t i = 0; i < match->count; i++)
    env = env_bind(d, env, match->bindings[i].name, data_value(d, match->bindings[i].value));
  return env;
}

const Environment *env_bind_recursive(Derivation *d, const Environment *env, const Node *let) {
  const size_t count = let->count - 1;
  Value *values = NEW_ARRAY(d->arena, Value, count);
  for (size_t i = 0; i < count; i++)
    env = env_bind(d, env, let->children[i]->name, &values[i]);
  for (size_t i = 0; i < count; i++)
    values[i] =
        (Value){VALUE_RECURSIVE, &datum_tactic, .code = let->children[i]->children[0], .env = env};
  return env;
}

const Value *env_find(const Environment *env, const char *name) {
  for (; env && env->value; env = env->outer)
    if (string_equal(env->name, name))
      return env->value;
  return NULL;
}

const Value *env_variable(Derivation *d, const Environment *env, const Node *variable) {
  const Value *value = env_find(env, variable->name);
  if (!value)
    run_stuck(d->run, string_format(d->arena, "the variable `%s` is not bound", variable->name));
  return value;
}

// ---- The logic's view

static const Datum *view_find(const void *bindings, const char *name) {
  const Derivation *d = bindings;
  const Value *value = env_find(d->in_scope, name);
  return value ? value->datum : NULL;
}

static bool holds_identifier(const Environment *binding, const char *identifier) {
  return binding->name && binding->value->datum->kind == DATUM_IDENTIFIER &&
         string_equal(binding->value->datum->text, identifier);
}

static bool is_shadowed(const Environment *env, const Environment *binding) {
  while (!string_equal(env->name, binding->name))
    env = env->outer;
  return env != binding;
}

static bool is_operand(const Node *fresh, const char *variable) {
  for (size_t i = 0; i < fresh->count; i++)
    if (fresh->children[i]->kind == NODE_NAME && string_equal(fresh->children[i]->name, variable))
      return true;
  return false;
}

// Bindings behind a wall count. Those of the operands of `fresh`, unless that is NULL, do not.
static bool is_in_scope(const Derivation *d, const Environment *env, const Node *fresh,
                        const char *identifier) {
  for (const Environment *binding = env; binding; binding = binding->outer)
    if (holds_identifier(binding, identifier) && !(fresh && is_operand(fresh, binding->name)) &&
        (d->options->language == LANGUAGE_CLASSIC || !is_shadowed(env, binding)))
      return true;
  return false;
}

static bool view_reserves(const void *bindings, const Node *fresh, const char *identifier) {
  const Derivation *d = bindings;
  return is_in_scope(d, d->in_scope, fresh, identifier) ||
         is_in_scope(d, d->caller, NULL, identifier);
}

Scope env_view(const Derivation *d) {
  return (Scope){d, view_find, view_reserves};
}
