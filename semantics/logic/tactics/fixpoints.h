// When the unification of `apply` unfolds `+` or `*`, Coq leaves their recursive calls as anonymous
// fixpoints.
#pragma once

#include "semantics/logic/goal.h"

// Whether the term is `a + b` or `a * b`.
bool fixpoint_is_call(const Term *term);

// One round of such a call, with its recursive call marked. NULL if it is stuck.
const Term *fixpoint_unfold(Logic *logic, const Hypothesis *context, const Term *call);

// Computes the marked calls that holes have captured, and halts if one is stuck.
const Term *fixpoints_compute(Logic *logic, const Term *term);
