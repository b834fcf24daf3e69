// Lists of focused goals. They never change, so a choice point can keep one, and they are trees, so
// joining two takes constant time however deep the recursion that made them.
#pragma once

#include "semantics/machine/environment.h"

// NULL has no goals.
typedef struct Focus Focus;
struct Focus {
  size_t count;
  const Goal *first;
  const Focus *front; // both NULL for one goal
  const Focus *back;
  // In the result of an evaluation, the value of all these goals, whatever the parts say.
  const Value *value;
};

typedef struct FocusSplit {
  const Focus *front;
  const Focus *back;
} FocusSplit;

static inline size_t focus_count(const Focus *focus) {
  return focus ? focus->count : 0;
}

static inline const Goal *focus_first(const Focus *focus) {
  return focus ? focus->first : NULL;
}

const Focus *machine_focus_of(Arena *arena, Goals goals);
Goals machine_focus_goals(Arena *arena, const Focus *focus);
const Focus *machine_focus_join(Arena *arena, const Focus *front, const Focus *back);

// The same goals, each paired with `value`.
const Focus *machine_focus_pair(Arena *arena, const Focus *focus, const Value *value);

// The first goal with its value, and the others. There must be one.
FocusSplit machine_focus_behead(Arena *arena, const Focus *focus);

// The first `count` goals, or as many as there are, and the others.
FocusSplit machine_focus_split(Arena *arena, const Focus *focus, size_t count);
