// Terms that are built without being typed: patterns, and the values of `uconstr:`.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

typedef struct Captured {
  const char *name;
  const Datum *value;
} Captured;

// The syntax of a term, and the values of the Ltac variables that it mentions.
struct UntypedTerm {
  const Node *node;
  LIST(Captured) captured;
  NodeList constants; // the NAMEs that no later binder or hypothesis can hide
  uint64_t hash;
  size_t depth; // of the syntax, through the untyped terms that it has captured
  size_t size;  // likewise
};

// NULL if it has a name that stands for nothing.
const UntypedTerm *untyped_capture(Logic *logic, const Node *node, const Scope *scope,
                                   const Hypothesis *context);
bool untyped_names_constant(const UntypedTerm *untyped, const Node *name);
Scope untyped_scope(const UntypedTerm *untyped);

// The term as it was written, for printing.
const Term *sketch_untyped(Logic *logic, const UntypedTerm *untyped, const Hypothesis *context);

// A pattern, with a META for each hole. NULL if it uses an open term outside that term's binders.
const Term *sketch_pattern(Logic *logic, const Node *pattern, const Scope *scope);

typedef struct LetParts {
  const Node *type;
  const Node *value;
} LetParts;

// Coq reads `let x := (v : T)` as `let x : T := v`.
static inline LetParts let_parts(const Node *let) {
  const Node *value = let->children[1];
  if (node_has(let->children[0], FLAG_IMPLICIT) && value->kind == NODE_CAST)
    return (LetParts){value->children[1], value->children[0]};
  return (LetParts){let->children[0], value};
}

// ---- Open terms, which a pattern binds under its binders

// In an open term, the variable of the pattern's binder of this name.
const Term *open_variable(Logic *logic, const char *name);

// One of the variables that an open term mentions, or NULL if it has none left.
const Term *open_term_variable(const Term *term);
