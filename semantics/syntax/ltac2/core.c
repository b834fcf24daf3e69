// The tables of known constructors and of primitives.
#include "semantics/syntax/ltac2/primitive.h"

const Constructor known_constructors[KNOWN_COUNT] = {
#define X(kind, shape, name) {SHAPE_##shape, name, NULL},
    KNOWN_CONSTRUCTORS(X)
#undef X
};

const Primitive primitives[PRIMITIVE_COUNT] = {
#define PRIMITIVE(kind, name, operands, needs) {name, NEEDS_##needs, PRIMITIVE_##kind},
#include "semantics/syntax/ltac2/primitives.def"
#undef PRIMITIVE
};

static const struct {
  const char *name;
  size_t operands;
} controls[CONTROL_COUNT] = {
#define X(kind, name, operands) {name, operands},
    CONTROLS(X)
#undef X
};

const char *control_name(Control control) {
  return controls[control].name;
}

const Core *primitive_named(Arena *arena, const char *name, size_t *operands) {
  static const size_t counts[] = {
#define PRIMITIVE(kind, name, operands, needs) operands,
#include "semantics/syntax/ltac2/primitives.def"
#undef PRIMITIVE
  };
  for (Control control = 0; control < CONTROL_COUNT; control++)
    if (string_equal(controls[control].name, name)) {
      *operands = controls[control].operands;
      return NEW(arena, Core, .kind = CORE_CONTROL, .control = control);
    }
  for (size_t i = 0; i < PRIMITIVE_COUNT; i++)
    if (string_equal(primitives[i].name, name)) {
      *operands = counts[i];
      return NEW(arena, Core, .kind = CORE_PRIMITIVE, .primitive = &primitives[i]);
    }
  return NULL;
}
