// Lists of goals that are joined in constant time, since a derivation joins them at every level.
#pragma once

#include "semantics/logic/logic.h"

typedef struct Value Value;

typedef struct Subgoals Subgoals;
struct Subgoals {
  size_t count;
  const Goal *const *items; // unless it is `left` followed by `right`
  const Value *value;       // of each of `items`, where evaluation gave a value per goal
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

// The same goals, each paired with `value`.
const Subgoals *subgoals_valued(Arena *arena, const Subgoals *subgoals, const Value *value);

// The value of each goal.
const Value *const *subgoals_values(Arena *arena, const Subgoals *subgoals);

// Whether they are, one for one, `before` again, so that `progress` sees none.
bool subgoals_unchanged(Arena *arena, const Subgoals *subgoals, Goals before);

// The goals from index `from` up to `to`, which is left out.
static inline Goals goals_between(Goals goals, size_t from, size_t to) {
  return from == to ? (Goals){0} : (Goals){goals.items + from, to - from};
}
