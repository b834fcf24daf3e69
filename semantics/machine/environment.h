// Ltac values, and the environments that bind them where the paper substitutes.
#pragma once

#include "semantics/run/run.h"

typedef struct Environment Environment;
typedef struct Suspension Suspension;

typedef enum ValueKind {
  VALUE_DATUM,
  VALUE_TACTIC,
  VALUE_FUNCTION,
  VALUE_DONE, // a branch that has been run, in backtracking Ltac
  // The rest are the machine's own, which no expression evaluates to.
  VALUE_VECTOR,    // the arguments of a call
  VALUE_RECURSIVE, // the right side of a `let rec`, which each use evaluates
  VALUE_GOALS,     // what an argument left when it ran a tactic
  VALUE_SUSPENDED, // see `app.substitute`
  VALUE_BARRIER,   // hides the outer variables from all but `fresh`
} ValueKind;

typedef struct Closure {
  const Node *node;
  const Environment *env;
} Closure;

typedef struct Value Value;

typedef struct Values {
  Value *items;
  size_t count;
} Values;

struct Value {
  ValueKind kind;
  uint32_t bound; // FUNCTION: how many of its parameters a partial application has bound
  union {
    const Datum *datum;
    Closure closure; // TACTIC, FUNCTION, RECURSIVE
    Values vector;
    Goals goals;
    const Suspension *suspension;
  };
};

struct Suspension {
  Closure expression;
  Value value;
};

// Innermost binding first. NULL is the empty environment.
struct Environment {
  const char *name;
  Value value;
  const Environment *outer;
};

static inline Value value_of_datum(const Datum *datum) {
  return (Value){.kind = VALUE_DATUM, .datum = datum};
}

static inline Value value_of_closure(ValueKind kind, const Node *node, const Environment *env) {
  return (Value){.kind = kind, .closure = {node, env}};
}

// How many more arguments a function takes.
static inline size_t value_arity(const Value *function) {
  return function->closure.node->count - 1 - function->bound;
}

// The name `_`, which is NULL, binds nothing.
static inline const Environment *environment_bind(Arena *arena, const Environment *outer,
                                                  const char *name, Value value) {
  return name ? NEW(arena, Environment, .name = name, .value = value, .outer = outer) : outer;
}

// NULL when no variable of this name is visible.
static inline const Value *environment_find(const Environment *env, const char *name) {
  for (; env && env->value.kind != VALUE_BARRIER; env = env->outer)
    if (string_equal(env->name, name))
      return &env->value;
  return NULL;
}

const Environment *machine_bind_match(Arena *arena, const Environment *env, const Match *match);
const Environment *machine_bind_recursively(Arena *arena, const Environment *env, const Node *let);

// The function with its first parameters bound to the arguments, in this order. Of two parameters
// with one name, the one that is bound last wins.
Value machine_bind_parameters(Arena *arena, Value function, Values arguments, Order order);

// The body of the notation that `call` uses in `env`, with its parameters bound.
Closure machine_notation_body(Run *run, const Node *call, const Environment *env, Values arguments);

// What a leaf of the program sees: its own variables, and for `fresh` those of a caller.
typedef struct Surroundings {
  const Environment *env;
  const Environment *caller;
  bool counts_shadowed; // whether `fresh` avoids what a shadowed variable holds
} Surroundings;

Scope machine_scope(const Surroundings *surroundings);
