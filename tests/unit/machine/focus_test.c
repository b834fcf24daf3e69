#include "semantics/machine/focus.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(focus, .fini = free_test_arena);

enum { GOALS = 40 };

// A focus never looks into a goal, so any distinct addresses will do.
static const uint64_t places[GOALS];

static const Goal *goal_number(size_t number) {
  return (const Goal *)&places[number];
}

// Goals `from` to `to`, in a tree whose shape depends on the seed.
static const Focus *tree_of(size_t from, size_t to, uint64_t seed) {
  if (to - from == 1)
    return machine_focus_of(&test_arena, (Goals){(const Goal *[]){goal_number(from)}, 1});
  const size_t middle = from + 1 + seed % (to - from - 1);
  return machine_focus_join(&test_arena, tree_of(from, middle, seed * 31 + 7),
                            tree_of(middle, to, seed * 17 + 3));
}

static void expect_goals(const Focus *focus, size_t from, size_t to) {
  const Goals goals = machine_focus_goals(&test_arena, focus);
  cr_assert_eq(focus_count(focus), to - from);
  cr_assert_eq(goals.count, to - from);
  for (size_t i = 0; i < goals.count; i++)
    cr_assert_eq(goals.items[i], goal_number(from + i));
}

Test(focus, splits_keep_the_order_whatever_the_shape) {
  for (uint64_t seed = 0; seed < 50; seed++) {
    const Focus *focus = tree_of(0, GOALS, seed);
    for (size_t count = 0; count <= GOALS; count++) {
      const FocusSplit split = machine_focus_split(&test_arena, focus, count);
      expect_goals(split.front, 0, count);
      expect_goals(split.back, count, GOALS);
    }
  }
}

Test(focus, the_outermost_value_is_that_of_each_goal) {
  static const Value values[3];
  const Focus *inner = machine_focus_pair(&test_arena, tree_of(0, 5, 2), &values[0]);
  const Focus *front = machine_focus_join(&test_arena, inner, tree_of(5, 10, 1));
  const Focus *focus =
      machine_focus_join(&test_arena, machine_focus_pair(&test_arena, front, &values[1]),
                         machine_focus_pair(&test_arena, tree_of(10, 20, 4), &values[2]));
  for (size_t i = 0; i < 20; i++) {
    const FocusSplit next = machine_focus_behead(&test_arena, focus);
    cr_assert_eq(next.front->first, goal_number(i));
    cr_assert_eq(next.front->value, &values[i < 10 ? 1 : 2]);
    focus = next.back;
  }
  cr_assert_null(focus);
}
