// The syntactic classes of `Ltac2 Notation`, as the parser and the type checker both read them.
#pragma once

#include "semantics/syntax/node.h"

typedef enum ClassKind {
  CLASS_TOKEN, // a string, keyword(..) or terminal(..)
  CLASS_CONSTR,
  CLASS_OPEN_CONSTR,
  CLASS_PRETERM,
  CLASS_PATTERN,
  CLASS_IDENT,
  CLASS_TACTIC, // with a level, perhaps
  CLASS_SELF,
  CLASS_NEXT,
  CLASS_THUNK,
  CLASS_OPT,
  CLASS_LIST0, // with a separator, perhaps
  CLASS_LIST1,
  CLASS_SEQ,
  CLASS_FOREIGN, // one of Coq's that is not modelled
  CLASS_INVALID,
} ClassKind;

// It looks at the class and at the number of its arguments, but not into them.
ClassKind class_kind(const Node *class);

// The text of a CLASS_TOKEN.
static inline const char *class_token(const Node *class) {
  return class->kind == NODE_STRING ? class->name : class->children[0]->name;
}

// Each child of an L2_NOTATION but the last is a STRING, or `name(class)`.
static inline const Node *notation_class(const Node *notation, size_t index) {
  const Node *item = notation->children[index];
  return item->kind == NODE_STRING ? item : item->children[0];
}

// The items without their variables, which is what makes two notations the same.
const char *ltac2_notation_name(Arena *arena, const Node *notation);
