// Values and variables. Where the figures substitute, this engine closes an expression over an
// environment.
#pragma once

#include "semantics/natural/derivation.h"
#include "semantics/natural/subgoals.h"
#include "semantics/run/ltac2_value.h"

typedef enum ValueKind {
  VALUE_DATA,
  VALUE_TACTIC,
  VALUE_FUNCTION,
  // Only a variable holds one of these. Evaluating the variable gives something else.
  VALUE_RECURSIVE, // the right side of a `let rec`
  VALUE_SUSPENDED, // an argument as it was written, beside its value
  VALUE_GOALS,     // what an argument of a notation ran to
  // Only the evaluation of arguments gives this.
  VALUE_LIST,
  // Ltac2 has only this kind, in environments of its own.
  VALUE_LTAC2,
} ValueKind;

typedef struct Calls Calls;

struct Value {
  ValueKind kind;
  const Datum *datum; // what terms, patterns and messages read
  const Node *code;
  const Environment *env; // of `code`
  union {
    size_t applied;     // FUNCTION: how many of its parameters `env` binds already
    const Calls *calls; // TACTIC: those that gave it, if the inspector has noted any
    const Subgoals *goals;
    const Ltac2Value *ltac2;
    const Value *const *items; // LIST: one for each argument of the call
  };
};

// The innermost binding comes first, and NULL is empty. An entry without a value is a wall.
struct Environment {
  const char *name; // NULL for `_`
  const Value *value;
  const Environment *outer;
};

static inline const Value *data_value(Derivation *d, const Datum *datum) {
  return NEW(d->arena, Value, VALUE_DATA, .datum = datum);
}

static inline const Value *tactic_value(Derivation *d, const Node *code, const Environment *env) {
  return NEW(d->arena, Value, VALUE_TACTIC, &datum_tactic, .code = code, .env = env, .calls = NULL);
}

static inline const Value *function_value(Derivation *d, const Node *fun, const Environment *env,
                                          size_t applied) {
  return NEW(d->arena, Value, VALUE_FUNCTION, &datum_function, fun, env, .applied = applied);
}

// `ltac:(e)` and a tactic argument of a notation are `e`.
static inline const Node *without_wrappers(const Node *e) {
  while (e->kind == NODE_LTAC || e->kind == NODE_DELAYED)
    e = e->children[0];
  return e;
}

static inline size_t parameters_left(const Value *function) {
  return function->code->count - 1 - function->applied;
}

static inline const Environment *env_bind(Derivation *d, const Environment *env, const char *name,
                                          const Value *value) {
  return NEW(d->arena, Environment, name, value, env);
}

// The scope of a notation's body: its parameters, and behind a wall the variables of `env`, which
// are out of its sight but whose identifiers `fresh` still avoids.
const Environment *env_bind_notation(Derivation *d, const Environment *env, const Node *notation,
                                     const Value *const *values, size_t count);

// The function's scope, with its next `count` parameters bound.
const Environment *env_bind_parameters(Derivation *d, const Value *function,
                                       const Value *const *values, size_t count);
const Environment *env_bind_match(Derivation *d, const Environment *env, const Match *match);
const Environment *env_bind_recursive(Derivation *d, const Environment *env, const Node *let);

// NULL when the name is not bound.
const Value *env_find(const Environment *env, const char *name);

// What a VARIABLE holds. No rule applies to one that is not bound.
const Value *env_variable(Derivation *d, const Environment *env, const Node *variable);

// The scope through which the logic reads `d->in_scope`.
Scope env_view(const Derivation *d);

// An environment as the logic sees it, until the next call.
static inline const Scope *env_scope(Derivation *d, const Environment *env) {
  d->in_scope = env;
  return &d->scope;
}
