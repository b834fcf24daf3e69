// Moving one binder of the conclusion into the context.
#pragma once

#include "semantics/logic/names.h"
#include "semantics/logic/tactics/context.h"

static inline bool starts_with_binder(const Term *term) {
  return term->kind == TERM_PRODUCT || term->kind == TERM_LET;
}

// Reduces the conclusion, if that is needed, until it starts with a binder.
bool expose_binder(Logic *logic, Sequent *goal);

// The name from which Coq starts for an assumption of this type that has none: H or X.
const char *assumption_base_name(Logic *logic, const Hypothesis *context, const Term *type);

// The rest need a conclusion that starts with a binder.

// The name that `intro` chooses. `also` may be NULL.
const char *binder_fresh_name(Logic *logic, Sequent goal, const Avoided *also);

// False if the name is taken or the spot is out of reach.
bool introduce_as(Logic *logic, Sequent *goal, const char *name, Spot spot);

// `intro`, without reduction. Returns the name.
const char *introduce(Logic *logic, Sequent *goal);

// `intros`, which needs no binder.
void introduce_all(Logic *logic, Sequent *goal);
