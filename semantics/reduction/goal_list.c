#include "semantics/reduction/goal_list.h"

GoalList goal_list_append(Arena *arena, GoalList front, GoalList back) {
  if (front.count == 0)
    return back;
  if (back.count == 0)
    return front;
  GoalList *halves = NEW_ARRAY(arena, GoalList, 2);
  halves[0] = front;
  halves[1] = back;
  return (GoalList){.count = front.count + back.count, .halves = halves};
}

// Recurs on the shorter half only, so the depth is logarithmic however the list leans.
static void copy_goals(const Goal **to, const GoalList *list) {
  while (list->halves) {
    const GoalList *front = &list->halves[0];
    const GoalList *back = &list->halves[1];
    if (front->count < back->count) {
      copy_goals(to, front);
      to += front->count;
      list = back;
    } else {
      copy_goals(to + front->count, back);
      list = front;
    }
  }
  memcpy(to, list->items, list->count * sizeof *to);
}

Goals goal_list_flatten(Arena *arena, GoalList list) {
  if (!list.halves)
    return (Goals){list.items, list.count};
  const Goal **items = NEW_ARRAY(arena, const Goal *, list.count);
  copy_goals(items, &list);
  return (Goals){items, list.count};
}

static void copy_values(const Value **to, const GoalList *list) {
  while (!list->value && list->halves) {
    const GoalList *front = &list->halves[0];
    const GoalList *back = &list->halves[1];
    if (front->count < back->count) {
      copy_values(to, front);
      to += front->count;
      list = back;
    } else {
      copy_values(to + front->count, back);
      list = front;
    }
  }
  for (size_t i = 0; i < list->count; i++)
    to[i] = list->value;
}

const Value *const *goal_list_values(Arena *arena, GoalList list) {
  const Value **values = NEW_ARRAY(arena, const Value *, list.count);
  copy_values(values, &list);
  return values;
}

const Goal *goal_list_at(const GoalList *list, size_t index) {
  while (list->halves) {
    const GoalList *front = &list->halves[0];
    if (index < front->count) {
      list = front;
    } else {
      index -= front->count;
      list = &list->halves[1];
    }
  }
  return list->items[index];
}
