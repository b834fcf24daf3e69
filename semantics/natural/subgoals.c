#include "semantics/natural/subgoals.h"

const Subgoals no_subgoals = {0};

const Subgoals *subgoals_join(Arena *arena, const Subgoals *left, const Subgoals *right) {
  if (left->count == 0)
    return right;
  if (right->count == 0)
    return left;
  return NEW(arena, Subgoals, .count = left->count + right->count, .left = left, .right = right);
}

// Fills the columns that are not NULL, from index `at`. Recursion takes the shorter side, which
// keeps its depth logarithmic.
static void write_out(const Subgoals *subgoals, size_t at, const Goal **goals,
                      const Value **values) {
  while (subgoals->left) {
    const size_t middle = at + subgoals->left->count;
    if (subgoals->left->count < subgoals->right->count) {
      write_out(subgoals->left, at, goals, values);
      subgoals = subgoals->right;
      at = middle;
    } else {
      write_out(subgoals->right, middle, goals, values);
      subgoals = subgoals->left;
    }
  }
  for (size_t i = 0; i < subgoals->count; i++) {
    if (goals)
      goals[at + i] = subgoals->items[i];
    if (values)
      values[at + i] = subgoals->value;
  }
}

Goals subgoals_list(Arena *arena, const Subgoals *subgoals) {
  if (!subgoals->left)
    return (Goals){subgoals->items, subgoals->count};
  const Goal **goals = NEW_ARRAY(arena, const Goal *, subgoals->count);
  write_out(subgoals, 0, goals, NULL);
  return (Goals){goals, subgoals->count};
}

const Value *const *subgoals_values(Arena *arena, const Subgoals *subgoals) {
  const Value **values = NEW_ARRAY(arena, const Value *, subgoals->count);
  write_out(subgoals, 0, NULL, values);
  return values;
}

const Subgoals *subgoals_valued(Arena *arena, const Subgoals *subgoals, const Value *value) {
  const Goals goals = subgoals_list(arena, subgoals);
  return NEW(arena, Subgoals, goals.count, goals.items, .value = value);
}

bool subgoals_unchanged(Arena *arena, const Subgoals *subgoals, Goals before) {
  if (subgoals->count != before.count)
    return false;
  const Goal **after = NEW_ARRAY(arena, const Goal *, before.count);
  write_out(subgoals, 0, after, NULL);
  for (size_t i = 0; i < before.count; i++)
    if (!goal_unchanged(before.items[i], after[i]))
      return false;
  return true;
}
