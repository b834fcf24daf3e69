// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(constructors, .fini = free_test_arena);

Test(constructors, split_left_and_right) {
  expect_goals("A -> B /\\ C", "split.", "H : A |- B || H : A |- C");
  expect_goals("A <-> B", "split.", "|- A -> B || |- B -> A");
  expect_goals("A \\/ B", "split.", "failure");
  expect_goals("A \\/ B", "right.", "|- B");
  expect_goals("A /\\ B", "left.", "failure");
  expect_goals("~ A", "split.", "failure");
  expect_goals("a <= S a", "right.", "|- a <= a");
  expect_goals("exists x : nat, A", "split.", "|- nat || |- A");
  expect_goals("exists x, P x", "split.", "failure");
}

Test(constructors, constructor_and_exists) {
  expect_goals("A \\/ B", "constructor 2.", "|- B");
  expect_goals("A \\/ B", "constructor 3.", "failure");
  expect_goals("0 < 2", "constructor.", "|- 1 <= 1");
  expect_goals("exists x y, R x y", "exists a, (f b).", "|- R a (f b)");
  expect_goals("exists x, P x", "exists true.", "failure");
  expect_goals("A /\\ B", "exists a.", "failure");
}

Test(constructors, reflexivity_converts) {
  expect_goals("A -> 1 + 1 = 2", "reflexivity.", "solved");
  expect_goals("a + 0 = a", "reflexivity.", "failure");
  expect_goals("True", "reflexivity.", "solved");
  expect_goals("A <-> A", "reflexivity.", "failure");
}
