// What the parts of the Ltac2 generator share. It uses the places, scopes and sketches of the Ltac1
// generator, with a ValueType for each Ltac2 type: `unit` is VALUE_UNIT and `constr` is
// VALUE_PROPOSITION. Every expression is made for a type, so any bytes give a well-typed program.
//
// Ltac2 has no levels. An aim or a forecast of 0 is an exception that can be caught, and a higher
// one is an exception that is thrown.
#pragma once

#include "fuzz/generator/making.h"

enum { THROWS = 1 };

#define TYPE_OF(kind) (&plain_types[VALUE_##kind])

// LTAC2_FORM(NAME, maker, weight, the fewest nodes that it needs, whether its type must be unit)
// A form's number is a byte of the stream, so new forms go last.
#define LTAC2_FORMS(X)                           \
  X(PLAIN, l2_make_plain, 0, 0, false)           \
  X(RAISE, l2_make_raise, 0, 0, false)           \
  X(USE, l2_make_use, 0, 0, false)               \
  X(STEP, l2_make_step, 0, 0, true)              \
  X(SEQUENCE, l2_make_sequence, 10, 3, false)    \
  X(LET, l2_make_let, 12, 3, false)              \
  X(LET_REC, l2_make_let_rec, 4, 12, false)      \
  X(DEFINE, l2_make_definition, 6, 4, false)     \
  X(CALL, l2_make_call, 9, 4, false)             \
  X(CONSUME, l2_make_consumer, 12, 4, false)     \
  X(LIBRARY, l2_make_library_call, 8, 3, false)  \
  X(MUTATE, l2_make_mutation, 6, 5, false)       \
  X(PLUS, l2_make_plus, 10, 5, false)            \
  X(CASE, l2_make_case, 8, 6, false)             \
  X(CONTROL, l2_make_control, 9, 3, false)       \
  X(MATCH_GOAL, l2_make_match_goal, 6, 2, false) \
  X(MATCH_TERM, l2_make_match_term, 4, 3, false) \
  X(TACTICAL, l2_make_tactical, 12, 2, true)     \
  X(FIRST, l2_make_first, 6, 2, true)            \
  X(DISPATCH, l2_make_dispatch, 9, 3, true)      \
  X(LTAC1, l2_make_ltac1, 9, 2, true)            \
  X(NOTATION, l2_make_notation, 3, 5, true)

#define X(name, maker, ...) Made maker(Generator *g, const Place *place);
LTAC2_FORMS(X)
#undef X

// ---- Nodes. Each expression that is built counts towards the size.

static inline Node *l2_counted(Generator *g, Node *node) {
  g->nodes++;
  return node;
}

#define L2(g, kind, ...) l2_counted((g), NODE_OF((g)->arena, NODE_L2_##kind, __VA_ARGS__))
#define L2_CALL(g, function, ...) L2((g), APPLY, l2_name((g), (function)), __VA_ARGS__)
#define L2_BUILD(g, constructor, ...) named(L2((g), CONSTRUCT, __VA_ARGS__), (constructor))

static inline Node *l2_leaf(Generator *g, NodeKind kind, const char *name) {
  return l2_counted(g, node_named(g->arena, kind, name));
}

static inline Node *l2_name(Generator *g, const char *name) {
  return l2_leaf(g, NODE_L2_NAME, name);
}

static inline Node *l2_unit(Generator *g) {
  return l2_leaf(g, NODE_L2_TUPLE, NULL);
}

static inline Node *l2_integer(Generator *g, int64_t value) {
  return numbered(l2_leaf(g, NODE_L2_INTEGER, NULL), value);
}

// A NULL name is `_`.
static inline Node *l2_binder(Generator *g, const char *name) {
  return node_named(g->arena, NODE_L2_PATTERN_VARIABLE, name);
}

static inline Node *l2_thunk(Generator *g, const Node *body) {
  return L2(g, FUN, node_new(g->arena, NODE_L2_PATTERN_TUPLE, 0), body);
}

static inline Node *l2_without_goals(Generator *g, const Node *body) {
  return L2_CALL(g, "Control.focus", l2_integer(g, 1), l2_integer(g, 0), l2_thunk(g, body));
}

static inline Node *l2_let(Generator *g, const Node *pattern, const Node *value, const Node *body) {
  return L2(g, LET, NODE_OF(g->arena, NODE_L2_BINDING, pattern, value), body);
}

static inline Node *l2_branch(Generator *g, const Node *pattern, const Node *body) {
  return NODE_OF(g->arena, NODE_L2_BRANCH, pattern, body);
}

// ---- ltac2_expression.c

Made l2_make(Generator *g, Place place);

static inline Place l2_place(const Place *place, const ValueType *type, Aim aim, int end) {
  return (Place){place->scope, type, place->goals, aim, end, place->traits};
}

// A part of the same type as the whole.
static inline Made l2_make_part(Generator *g, const Place *place, Aim aim, int end) {
  return l2_make(g, l2_place(place, place->type, aim, end));
}

// The next of `parts` operands: mostly a mere value, and sometimes one with an effect.
const Node *l2_make_operand(Generator *g, const Place *place, const ValueType *type, size_t parts);

// ---- ltac2_types.c

const ValueType *l2_choose_type(Generator *g, size_t depth);
const ValueType *l2_type(Generator *g, ValueKind kind, const ValueType *first,
                         const ValueType *second);
const Node *l2_type_syntax(Generator *g, const ValueType *type);

// Binds a new variable in the place, and returns its pattern. `taken` gets its name.
const Node *l2_bind(Generator *g, Place *place, const ValueType *type, unsigned *taken);
const Node *l2_reference(Generator *g, const Variable *variable);

// ---- ltac2_data.c

const Node *l2_make_message(Generator *g);
const Node *l2_make_exception(Generator *g, const Place *place);

// An expression for the place that starts by taking apart a value of any type.
Made l2_consume(Generator *g, const Place *place, const Node *value, const ValueType *type);

// ---- ltac2_patterns.c

// A `match` on a list, an option, a pair, a tree or an exception, or in newer syntax on anything.
Made l2_make_match(Generator *g, const Place *place, const Node *subject, const ValueType *type);

// ---- ltac2_functions.c

Made l2_make_function(Generator *g, const Place *place);

// The place of a definition's body, and the name of a new definition.
Place l2_definition_place(Generator *g, const Place *place, const ValueType *type, int end);
const char *l2_define(Generator *g, const Node *value, unsigned flags);

// ---- ltac2_goals.c

const Node *l2_make_term(Generator *g, const Place *place);
