// The types of closed terms. Universes are not modelled: Type is its own type.
#pragma once

#include "semantics/logic/unify.h"

// The type of a term that was well typed when it was built. NULL if it cannot be found any more,
// for a hypothesis has gone or changed.
const Term *type_of(Logic *logic, const Hypothesis *context, const Term *term);

// The same, but NULL for every term that is ill typed in this context.
const Term *type_check(Logic *logic, const Hypothesis *context, const Term *term);

// The type of a term with holes and LOCALs, by what `unifier` knows of them.
const Term *type_with_holes(Unifier *unifier, const Term *term);

// Fills holes so that the term is well typed. NULL if that cannot be done.
const Term *type_check_with_holes(Unifier *unifier, const Term *term);

// BUILTIN_PROP, BUILTIN_SET or BUILTIN_TYPE for a type, and BUILTIN_NONE for any other term.
Builtin sort_of(Logic *logic, const Hypothesis *context, const Term *type);

// The sort of a product, from those of its two sides.
Builtin sort_of_product(Builtin domain, Builtin body);
