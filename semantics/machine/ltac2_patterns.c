// Whether a pattern of Ltac2 fits a value, with a stack in place of recursion.
#include "semantics/machine/ltac2.h"

typedef struct Attempt Attempt;
struct Attempt {
  const CorePattern *pattern;
  const Ltac2Value *value;
  const Bindings *before;
  size_t parts_tried;
  Attempt *whole;
};

// The verdict before any part is tried: data fits until a part does not, and alternatives do not
// until one does.
static bool head_fits(const CorePattern *pattern, const Ltac2Value *value) {
  switch (pattern->kind) {
  case CORE_PATTERN_INTEGER:
    return value->integer == pattern->number;
  case CORE_PATTERN_STRING:
    return ltac2_string_is(value, pattern->text);
  case CORE_PATTERN_DATA:
    return value->data.constructor == pattern->constructor;
  default:
    return pattern->kind == CORE_PATTERN_ANY;
  }
}

bool machine_l2_fits(Arena *arena, const CorePattern *pattern, const Ltac2Value *value,
                     const Bindings **bindings) {
  bool fits = head_fits(pattern, value);
  Attempt *top = &(Attempt){pattern, value, .before = *bindings};
  while (top) {
    const bool is_choice = top->pattern->kind == CORE_PATTERN_OR;
    if (top->parts_tried < top->pattern->count && fits != is_choice) {
      const size_t i = top->parts_tried++;
      const Ltac2Value *item = is_choice ? top->value : top->value->data.items[i];
      top = NEW(arena, Attempt, top->pattern->parts[i], item, *bindings, .whole = top);
      fits = head_fits(top->pattern, item);
    } else {
      *bindings =
          fits ? bindings_add(arena, *bindings, top->pattern->name, top->value) : top->before;
      top = top->whole;
    }
  }
  return fits;
}
