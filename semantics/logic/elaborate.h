// From the syntax of a term to a well-typed term. NULL is an error of Coq's.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/unify.h"

typedef struct Typed {
  const Term *term; // NULL after an error
  const Term *type;
} Typed;

// Every hole must be inferred. `scope` and `expected` may be NULL.
Typed elaborate(Logic *logic, const Node *node, const Scope *scope, const Hypothesis *context,
                const Term *expected);

// The same for a term that must be a type.
const Term *elaborate_type(Logic *logic, const Node *node, const Scope *scope,
                           const Hypothesis *context);

// Leaves the holes that it cannot infer as METAs of `unifier`, which is not yet finished.
Typed elaborate_with_holes(Unifier *unifier, const Node *node, const Scope *scope,
                           const Term *expected);

// The statement of a proof or a declaration. After an error, `cause` says what is wrong.
const Term *elaborate_statement(Logic *logic, const Node *node, const char **cause);
