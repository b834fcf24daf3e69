// The names that generated programs use, and the nodes that every part of the generator builds.
// Names come from these tables, so that the generator can compare them as pointers.
#pragma once

#include "semantics/syntax/node_fields.h"

// What the prelude declares, and what Coq itself does.
typedef enum Constant {
  CONSTANT_A,
  CONSTANT_B,
  CONSTANT_C,
  CONSTANT_D,
  CONSTANT_TRUE,
  CONSTANT_FALSE,
  CONSTANT_P,
  CONSTANT_Q,
  CONSTANT_R,
  CONSTANT_FIRST_NUMBER,
  CONSTANT_SECOND_NUMBER,
  CONSTANT_FUNCTION,
  CONSTANT_A_IMPLIES_B,
  CONSTANT_P_IMPLIES_Q,
  CONSTANT_I,
  CONSTANT_ZERO,
  CONSTANT_SUCCESSOR,
  CONSTANT_YES,
  CONSTANT_NO,
  CONSTANT_NAT,
  CONSTANT_BOOL,
  CONSTANT_PROP,
  CONSTANT_NOT,
  CONSTANT_IFF,
  CONSTANT_COUNT
} Constant;

enum { NAME_ROOM = 8, HYPOTHESIS_NAME_COUNT = 8 };

extern const char constant_names[CONSTANT_COUNT][NAME_ROOM];

// H, H0, H1 and so on.
extern const char hypothesis_names[HYPOTHESIS_NAME_COUNT][NAME_ROOM];

// The PARAMETERs of the prelude, as a SCRIPT.
const Node *prelude_script(Arena *arena);

// The same, and then the import of Ltac2 and a few definitions in it.
const Node *ltac2_prelude_script(Arena *arena);

// "c17", and with a `part` above zero "c17_2".
const char *numbered_name(Arena *arena, char letter, uint64_t number, size_t part);

static inline const Node *constant(Arena *arena, Constant which) {
  return node_named(arena, NODE_NAME, constant_names[which]);
}

static inline bool is_the_constant(const Node *term, Constant which) {
  return term->name == constant_names[which];
}

static inline bool is_constant(const Node *term) {
  return (uintptr_t)term->name - (uintptr_t)constant_names < sizeof constant_names;
}

static inline Node *integer(Arena *arena, int64_t value) {
  return node_numbered(arena, NODE_INTEGER, value);
}

static inline Node *infix(Arena *arena, Operator symbol, const Node *left, const Node *right) {
  return numbered(NODE_OF(arena, NODE_INFIX, left, right), symbol);
}
