// Goal lists with a concatenation that takes constant time.
#pragma once

#include "semantics/logic/logic.h"

// A zeroed GoalList is empty.
typedef struct GoalList GoalList;
struct GoalList {
  size_t count;
  const Goal *const *items;
  const GoalList *halves; // if set, these two in place of `items`
};

static inline GoalList goal_list_of(Goals goals) {
  return (GoalList){.count = goals.count, .items = goals.items};
}

static inline GoalList goal_list_single(Arena *arena, const Goal *goal) {
  return (GoalList){.count = 1, .items = NEW(arena, const Goal *, goal)};
}

GoalList goal_list_append(Arena *arena, GoalList front, GoalList back);
Goals goal_list_flatten(Arena *arena, GoalList list);

static inline Goals goals_after(Goals goals, size_t dropped) {
  return (Goals){goals.items + dropped, goals.count - dropped};
}
