// Lists of goals that are joined in constant time, since a derivation joins them at every level.
#pragma once

#include "semantics/logic/logic.h"

typedef struct Subgoals Subgoals;
struct Subgoals {
  size_t count;
  const Goal *const *items; // unless it is `left` followed by `right`
  const Subgoals *left;
  const Subgoals *right;
};

extern const Subgoals no_subgoals;

static inline const Subgoals *subgoals_of(Arena *arena, Goals goals) {
  return NEW(arena, Subgoals, .count = goals.count, .items = goals.items);
}

static inline const Subgoals *subgoals_one(Arena *arena, const Goal *goal) {
  return subgoals_of(arena, (Goals){arena_copy(arena, &goal, sizeof goal), 1});
}

const Subgoals *subgoals_join(Arena *arena, const Subgoals *left, const Subgoals *right);

Goals subgoals_list(Arena *arena, const Subgoals *subgoals);

// Whether they are just `goal` again, so that `progress` sees none.
bool subgoals_unchanged(const Subgoals *subgoals, const Goal *goal);

// The goals from index `from` up to `to`, which is left out.
static inline Goals goals_between(Goals goals, size_t from, size_t to) {
  return from == to ? (Goals){0} : (Goals){goals.items + from, to - from};
}
