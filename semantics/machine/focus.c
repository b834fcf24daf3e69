#include "semantics/machine/focus.h"

const Focus *machine_focus_of(Arena *arena, Goals goals) {
  const Focus *focus = NULL;
  for (size_t i = goals.count; i > 0; i--) {
    const Focus *one = NEW(arena, Focus, .count = 1, .first = goals.items[i - 1]);
    focus = machine_focus_join(arena, one, focus);
  }
  return focus;
}

Goals machine_focus_goals(Arena *arena, const Focus *focus) {
  const Goal **items = NEW_ARRAY(arena, const Goal *, focus_count(focus));
  size_t count = 0;
  for (; focus; focus = machine_focus_behead(arena, focus).back)
    items[count++] = focus->first;
  return (Goals){items, count};
}

const Focus *machine_focus_join(Arena *arena, const Focus *front, const Focus *back) {
  if (!front || !back)
    return front ? front : back;
  return NEW(arena, Focus, .count = front->count + back->count, .first = front->first,
             .front = front, .back = back);
}

const Focus *machine_focus_pair(Arena *arena, const Focus *focus, const Value *value) {
  if (!focus)
    return NULL;
  Focus *paired = arena_copy(arena, focus, sizeof *focus);
  paired->value = value;
  return paired;
}

static const Focus *part_of(Arena *arena, const Focus *whole, const Focus *part) {
  return whole->value ? machine_focus_pair(arena, part, whole->value) : part;
}

// What it leaves leans to the right, so taking all the goals in turn takes linear time.
FocusSplit machine_focus_behead(Arena *arena, const Focus *focus) {
  const Focus *rest = NULL;
  while (focus->count > 1) {
    rest = machine_focus_join(arena, part_of(arena, focus, focus->back), rest);
    focus = part_of(arena, focus, focus->front);
  }
  return (FocusSplit){focus, rest};
}

FocusSplit machine_focus_split(Arena *arena, const Focus *focus, size_t count) {
  FocusSplit split = {.back = focus};
  while (split.back && focus_count(split.front) < count) {
    const FocusSplit next = machine_focus_behead(arena, split.back);
    split = (FocusSplit){machine_focus_join(arena, split.front, next.front), next.back};
  }
  return split;
}
