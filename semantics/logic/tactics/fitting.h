// The unification of `apply`, `elim` and `trivial`. It is older and weaker than the one that types
// terms: it collects a value for each occurrence of a hole, and only then compares those values.
#pragma once

#include "semantics/logic/tactics/lemma.h"

// Terms without holes are compared up to conversion in either case.
typedef enum Fitting {
  FITTING_REDUCING,
  FITTING_RIGID, // nothing is reduced around a hole
} Fitting;

// After `false`, these may have filled some holes of the lemma.

// Fills holes so that a proof of `type` proves `expected`.
bool fit_types(Lemma *lemma, const Term *type, const Term *expected, Fitting fitting);

// Fills one hole, if the value has its type.
bool fit_hole(Lemma *lemma, const Term *hole, const Term *value);

// The first closed subterm that `pattern` fits rigidly, outermost and leftmost first. If there is
// none, the result is NULL and no hole has been filled.
const Term *fit_subterm(Lemma *lemma, const Term *pattern, const Term *term);
