// The shared primitives by number, for the type checker that makes them and the code that runs
// them.
#pragma once

#include "semantics/syntax/ltac2/core.h"

typedef enum PrimitiveId {
#define PRIMITIVE(kind, name, operands, needs) PRIMITIVE_##kind,
#include "semantics/syntax/ltac2/primitives.def"
#undef PRIMITIVE
  PRIMITIVE_COUNT
} PrimitiveId;

extern const Primitive primitives[PRIMITIVE_COUNT];

// A call of the shared or control primitive of this name, without children, and how many it takes.
// NULL if there is none.
const Core *primitive_named(Arena *arena, const char *name, size_t *operands);
