#include "semantics/natural/subgoals.h"

const Subgoals no_subgoals = {0};

// Neither side of a join is empty, so a list of one goal is never a join.
const Subgoals *subgoals_join(Arena *arena, const Subgoals *left, const Subgoals *right) {
  if (left->count == 0)
    return right;
  if (right->count == 0)
    return left;
  return NEW(arena, Subgoals, .count = left->count + right->count, .left = left, .right = right);
}

// Recursion takes the shorter side, which keeps its depth logarithmic.
static void write_out(const Subgoals *subgoals, const Goal **out) {
  while (subgoals->left) {
    const Goal **middle = out + subgoals->left->count;
    if (subgoals->left->count < subgoals->right->count) {
      write_out(subgoals->left, out);
      subgoals = subgoals->right;
      out = middle;
    } else {
      write_out(subgoals->right, middle);
      subgoals = subgoals->left;
    }
  }
  memcpy(out, subgoals->items, subgoals->count * sizeof *out);
}

Goals subgoals_list(Arena *arena, const Subgoals *subgoals) {
  if (!subgoals->left)
    return (Goals){subgoals->items, subgoals->count};
  const Goal **items = NEW_ARRAY(arena, const Goal *, subgoals->count);
  write_out(subgoals, items);
  return (Goals){items, subgoals->count};
}

bool subgoals_unchanged(const Subgoals *subgoals, const Goal *goal) {
  return subgoals->count == 1 && goal_unchanged(goal, subgoals->items[0]);
}
