// Holes in terms, and the unification that fills them.
#pragma once

#include "semantics/logic/goal.h"

typedef struct Meta {
  const Term *term;  // the META itself
  const Term *value; // NULL while it is unknown
  size_t level;      // how many LOCALs its value may mention
  bool under_binder;
  bool is_unchecked; // whether the sort of its value waits for other holes
} Meta;

typedef struct Equation {
  const Term *left;
  const Term *right;
} Equation;

// Start from `(Unifier){.logic = logic, .context = context}`.
typedef struct Unifier {
  Logic *logic;
  const Hypothesis *context;
  LIST(Meta) metas;
  LIST(Equation) postponed; // those with an applied hole on one side
  size_t level;             // how many LOCALs are in scope
} Unifier;

const Term *unifier_hole(Unifier *unifier, const Term *type);

// The term with what is known of its holes put in, and reduced where a hole was applied.
const Term *unifier_resolve(Unifier *unifier, const Term *term);

// Fills holes so that the terms are convertible. After `false` some may have been filled.
bool unify(Unifier *unifier, const Term *a, const Term *b);

// The same for subtyping.
bool unify_types(Unifier *unifier, const Term *type, const Term *expected);

// Decides the postponed equations, guessing as Coq does that `?f a = g b` means `?f = g`.
bool unifier_finish(Unifier *unifier);

// Ends the scope of the innermost LOCAL.
void unifier_leave_binder(Unifier *unifier);

bool unifier_is_solved(const Unifier *unifier);
