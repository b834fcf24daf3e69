// Goal lists with a concatenation that takes constant time.
#pragma once

#include "semantics/logic/logic.h"

typedef struct Value Value;

// A zeroed GoalList is empty.
typedef struct GoalList GoalList;
struct GoalList {
  size_t count;
  const Goal *const *items;
  const GoalList *halves; // if set, these two in place of `items`
  const Value *value;     // if set, every goal is paired with this, whatever the halves say
};

static inline GoalList goal_list_of(Goals goals) {
  return (GoalList){.count = goals.count, .items = goals.items};
}

GoalList goal_list_append(Arena *arena, GoalList front, GoalList back);
Goals goal_list_flatten(Arena *arena, GoalList list);

// The value that each goal is paired with.
const Value *const *goal_list_values(Arena *arena, GoalList list);

const Goal *goal_list_at(const GoalList *list, size_t index);

static inline Goals goals_after(Goals goals, size_t dropped) {
  return (Goals){goals.items + dropped, goals.count - dropped};
}
