// The part of prelude.h that the logic needs, without the parser's levels.
#pragma once

#include <stdbool.h>

// Whether the prelude of Coq 8.16 has this constant, constructor, sort or abbreviation.
bool prelude_has_constant(const char *name);
