// What reduction at the head (reduce.c) and everywhere (normalize.c) need of each other.
#pragma once

#include "semantics/logic/goal.h"

// The term with the definition of its head in its place, or NULL if the head has none.
const Term *unfold_head(Logic *logic, const Hypothesis *context, const Term *term);

// A call of `andb`, `orb` or `negb`, or NULL if `first` is neither `true` nor `false`.
const Term *boolean_result(Logic *logic, Builtin function, const Term *first, const Term *second);

// A call of a function of the prelude, with that one occurrence unfolded and run.
const Term *unfold_call(Logic *logic, const Term *call);

// Halts where Coq would show the `fix` or the `match` that defines this constant.
_Noreturn void refuse_to_unfold(Logic *logic, const Term *constant);
