#include "semantics/machine/environment.h"

const Environment *machine_bind_match(Arena *arena, const Environment *env, const Match *match) {
  for (size_t i = 0; i < match->count; i++) {
    const MatchBinding *binding = &match->bindings[i];
    env = environment_bind(arena, env, binding->name, value_of_datum(binding->value));
  }
  return env;
}

// Each right side is closed over the whole group, so the bindings form a cycle.
const Environment *machine_bind_recursively(Arena *arena, const Environment *env, const Node *let) {
  const size_t count = let->count - 1;
  Environment *group = NEW_ARRAY(arena, Environment, count);
  for (size_t i = 0; i < count; i++) {
    const Node *binding = let->children[i];
    group[i] = (Environment){
        .name = binding->name,
        .value = value_of_closure(VALUE_RECURSIVE, binding->children[0], group),
        .outer = i + 1 < count ? &group[i + 1] : env,
    };
  }
  return group;
}

static const Environment *bind_all(Arena *arena, const Environment *env, const Node *const *binders,
                                   Values values, Order order) {
  for (size_t turn = 0; turn < values.count; turn++) {
    const size_t i = order == ORDER_LEFT_TO_RIGHT ? turn : values.count - 1 - turn;
    env = environment_bind(arena, env, binders[i]->name, values.items[i]);
  }
  return env;
}

Value machine_bind_parameters(Arena *arena, Value function, Values arguments, Order order) {
  const Node *const *parameters = function.closure.node->children + function.bound;
  function.closure.env = bind_all(arena, function.closure.env, parameters, arguments, order);
  function.bound += (uint32_t)arguments.count;
  return function;
}

Closure machine_notation_body(Run *run, const Node *call, const Environment *env,
                              Values arguments) {
  const Node *notation = run_definition(run, call);
  const Node *const *parameters = notation->children + 1; // after the PRODUCTION
  const Environment *barrier =
      NEW(run->arena, Environment, .value.kind = VALUE_BARRIER, .outer = env);
  return (Closure){node_last(notation),
                   bind_all(run->arena, barrier, parameters, arguments, ORDER_RIGHT_TO_LEFT)};
}

// A value as messages, terms and patterns read it.
static const Datum *as_datum(const Value *value) {
  if (value->kind == VALUE_SUSPENDED)
    value = &value->suspension->value;
  if (value->kind == VALUE_DATUM)
    return value->datum;
  return value->kind == VALUE_FUNCTION ? &datum_function : &datum_tactic;
}

static const Datum *find(const void *bindings, const char *name) {
  const Surroundings *surroundings = bindings;
  const Value *value = environment_find(surroundings->env, name);
  return value ? as_datum(value) : NULL;
}

static bool is_shadowed(const Environment *binding, const Environment *innermost) {
  for (; innermost != binding; innermost = innermost->outer)
    if (string_equal(innermost->name, binding->name))
      return true;
  return false;
}

static bool holds(const Environment *binding, const char *identifier) {
  const Datum *datum = as_datum(&binding->value);
  return datum->kind == DATUM_IDENTIFIER && string_equal(datum->text, identifier);
}

static bool is_operand(const Node *fresh, const char *name) {
  for (size_t i = 0; i < fresh->count; i++)
    if (fresh->children[i]->kind == NODE_NAME && string_equal(fresh->children[i]->name, name))
      return true;
  return false;
}

// Bindings beyond a barrier count.
static bool reserves(const void *bindings, const Node *fresh, const char *identifier) {
  const Surroundings *around = bindings;
  for (const Environment *own = around->env; own; own = own->outer)
    if (holds(own, identifier) && !is_operand(fresh, own->name) &&
        (around->counts_shadowed || !is_shadowed(own, around->env)))
      return true;
  for (const Environment *callers = around->caller; callers; callers = callers->outer)
    if (holds(callers, identifier) &&
        (around->counts_shadowed || !is_shadowed(callers, around->caller)))
      return true;
  return false;
}

Scope machine_scope(const Surroundings *surroundings) {
  return (Scope){.bindings = surroundings, .find = find, .reserves = reserves};
}
