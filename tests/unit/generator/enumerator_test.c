#include "fuzz/generator/enumerator.h"
#include "semantics/base/table.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"
#include "tests/unit/generator/profiles.h"

#include <criterion/criterion.h>

TestSuite(enumerator, .fini = free_test_arena);

static const Enumerator *enumerator_of(const char *dialect) {
  return enumerator_new(&test_arena, profile_with(dialect, (ProfileSettings){0}));
}

static void note_once(Table *seen, const Node *node) {
  const char *text = node_string(&test_arena, node);
  if (table_get(seen, text))
    cr_assert_fail("twice: %s", text);
  table_set(seen, &test_arena, text, text);
}

Test(enumerator, tactics_come_once_each_and_in_order_of_size) {
  const Enumerator *enumerator = enumerator_of("paper");
  Table seen = {0};
  uint64_t index = 0;
  for (size_t size = 1; size <= 4; size++)
    for (; index < enumerator_tactic_count(enumerator, size); index++) {
      const Node *tactic = enumerate_tactic(&test_arena, enumerator, index);
      if (node_size(tactic) != size)
        cr_assert_fail("not of size %zu: %s", size, node_string(&test_arena, tactic));
      note_once(&seen, tactic);
    }
  cr_assert_not_null(table_get(&seen, "try fail 1"));
  cr_assert_not_null(table_get(&seen, "let x := fail in x"));
  cr_assert_null(table_get(&seen, "x"));
}

Test(enumerator, any_case_is_accepted_and_reads_back) {
  for (size_t d = 0; d < DIALECT_COUNT; d++) {
    const Enumerator *enumerator = enumerator_of(dialect_names[d]);
    const Options *options = &builtin_dialect(dialect_names[d])->rules;
    for (uint64_t index = 0; index < enumerator_case_count(enumerator); index += 1 + index / 5) {
      const Case c = enumerate_case(&test_arena, enumerator, index);
      cr_assert_null(options_find_foreign(options, &test_arena, &c).node);
      assert_reads_back(&test_arena, &c);
    }
  }
}

Test(enumerator, its_share_of_a_run_is_small) {
  const Enumerator *enumerator = enumerator_of("coq8.16");
  cr_assert_eq(enumerator_share(enumerator, 10), 0);
  cr_assert_eq(enumerator_share(enumerator, 6400), 100);
  cr_assert_leq(enumerator_share(enumerator, 0), 500);
  cr_assert_leq(enumerator_share(enumerator, UINT64_MAX), enumerator_case_count(enumerator));
}

Test(enumerator, unknowns_come_first) {
  const char *names[] = {"t", "u"};
  const Enumerator *enumerator = enumerator_new(
      &test_arena, profile_with("coq8.16", (ProfileSettings){.unknowns = {names, 2, 2}}));
  const Node *second = enumerate_tactic(&test_arena, enumerator, 1);
  cr_assert_eq(second->kind, NODE_UNKNOWN);
  cr_assert_str_eq(second->name, "u");
}

Test(enumerator, goals_come_once_each) {
  cr_assert_eq(enumerator_goal_count(0), 4);
  cr_assert_eq(enumerator_goal_count(2), 4 + 4 * 3 * 4 + 2 * 4 * 3 * 4 * 3 * 4);
  Table seen = {0};
  for (uint64_t index = 0; index < enumerator_goal_count(2) + 100; index++)
    note_once(&seen, enumerate_goal(&test_arena, index));
}
