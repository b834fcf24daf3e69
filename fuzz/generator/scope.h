// Kinds of value, and the Ltac variables that hold them.
#pragma once

#include "fuzz/generator/sketch.h"

// What a tactic is meant to do: one of these, or from 0 up, to fail at that level. An aim only
// steers a seed, and programs often miss it.
typedef int Aim;
enum {
  AIM_SOLVE = -4,
  AIM_CHOICE = -3, // succeed more than once
  AIM_CHANGE = -2, // change the goal without solving it
  AIM_PASS = -1,   // succeed, and leave a goal
  MAX_LEVEL = 9,
};

typedef enum ValueKind {
  VALUE_TACTIC,
  VALUE_PROPOSITION,
  VALUE_PROOF,
  VALUE_IDENTIFIER,
  VALUE_INTEGER,
  VALUE_NUMBER, // a term of type nat
  VALUE_UNIT,
  VALUE_UNTYPED,
  VALUE_FUNCTION,
  VALUE_CONTEXT,
  VALUE_OPAQUE, // good only for printing
  // Ltac2 alone has these.
  VALUE_BOOLEAN,
  VALUE_STRING,
  VALUE_EXCEPTION,
  VALUE_TREE,
  VALUE_CELL,
  VALUE_PAIR,
  VALUE_LIST,
  VALUE_OPTION,
  VALUE_REFERENCE,
  VALUE_ARRAY,
  VALUE_KIND_COUNT
} ValueKind;

#define KIND(kind) (1U << VALUE_##kind)
enum {
  EVERY_KIND = (1U << VALUE_KIND_COUNT) - 1,
  CODE_KINDS = KIND(TACTIC) | KIND(FUNCTION),
  DATA_KINDS = EVERY_KIND & ~CODE_KINDS,
  // Beside its kind, this marks whatever the body of another definition cannot see.
  LOCAL = 1U << VALUE_KIND_COUNT,
};

// A function takes one parameter at a time, however its `fun`s are grouped.
typedef struct ValueType ValueType;
struct ValueType {
  ValueKind kind;
  Aim aim; // of a tactic, or of the tactic that a function ends in; for an integer, its value
  const ValueType *parameter; // or the contents of a container, or the first of a pair
  const ValueType *result;    // or the second of a pair
};

extern const ValueType plain_types[VALUE_KIND_COUNT];

// How many arguments turn a value of `type` into a `wanted`, or -1 if none do.
int arguments_to_reach(const ValueType *type, const ValueType *wanted);

// What a tactic is expected to do.
enum { SUCCEEDS = -1 };
typedef struct Forecast {
  int level;      // of its failure, or SUCCEEDS
  Sketches goals; // what it leaves; after a failure, what it began with
} Forecast;

// A forecast that holds only for the goals that it was made for.
typedef struct Prospect {
  const Sketch *goals;
  Forecast forecast;
} Prospect;

// Few names, so that they shadow one another.
typedef enum Name {
  NAME_X,
  NAME_Y,
  NAME_G,
  NAME_H,
  NAME_Z,
  NAME_K,
  PLAIN_NAME_COUNT,
  NAME_LIKE_HYPOTHESIS = PLAIN_NAME_COUNT,
  NAME_LIKE_CONSTANT,
  NAME_META_X,
  NAME_META_Y,
  NAME_META_Z,
  NAME_CONTEXT,
  NAME_COUNTER,     // the parameter that a recursive function counts down
  NAME_PREDECESSOR, // the counter less one
  NAME_COUNT
} Name;

extern const char *const variable_names[NAME_COUNT];

// A scope is its innermost variable, or NULL.
typedef struct Variable Variable;
struct Variable {
  const Variable *outer;
  const char *name;
  const ValueType *type; // NULL in an entry that only hides others
  unsigned bit;          // of its Name; 0 for a defined tactic, which nothing shadows
  unsigned marks;        // its kind, and LOCAL
  unsigned hides;        // the marks of the outer variables that must not be used from here on
  unsigned kinds;        // the kinds that may be found from here outwards

  // If set, the function is always given this first argument, so that its recursion ends, and
  // `type` is that of the application.
  const Node *counter;

  // What is known of the value.
  const Node *term;
  bool is_open; // it was matched under a binder
  const Fact *fact;
  const Prospect *prospect;
};

Variable *scope_bind(Arena *arena, const Variable *scope, Name name, const ValueType *type);
Variable *scope_define(Arena *arena, const Variable *scope, const char *name,
                       const ValueType *type);
const Variable *scope_hide(Arena *arena, const Variable *scope, unsigned marks);

static inline unsigned scope_kinds(const Variable *scope) {
  static const Variable none = {0};
  const Variable *const innermost[] = {&none, scope};
  return innermost[scope != NULL]->kinds;
}

static inline bool scope_may_have(const Variable *scope, unsigned kinds) {
  return (scope_kinds(scope) & kinds) != 0;
}

enum { MAX_CANDIDATES = 8 };
typedef struct Candidates {
  const Variable *items[MAX_CANDIDATES];
  size_t count;
} Candidates;

// The innermost variables of these kinds that can be used, the innermost first.
void scope_candidates(const Variable *scope, unsigned kinds, Candidates *found);
