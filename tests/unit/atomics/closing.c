// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(closing, .fini = free_test_arena);

Test(closing, assumption_and_exact_convert) {
  expect_goals("~ A -> A -> False", "intro H. assumption.", "solved");
  expect_goals("A -> B", "intro H. assumption.", "failure");
  expect_goals("A -> B", "intro H. exact (ab H).", "solved");
  expect_goals("A -> B", "intro H. exact H.", "failure");
}

Test(closing, trivial_uses_hints_without_premises) {
  expect_goals("(forall x, P x) -> P a", "trivial.", "solved");
  expect_goals("(A -> B) -> A -> B", "intros H K. trivial.", "H : A -> B, K : A |- B");
  expect_goals("a = a + 0", "trivial.", "solved");
  expect_goals("a + 0 = a", "trivial.", "|- a + 0 = a");
  expect_goals("0 <> S a", "trivial.", "solved");
  expect_goals("a = b -> b = a", "trivial.", "|- a = b -> b = a");
  expect_goals("(forall x, P (S x)) -> P (S b + a)", "intro H. trivial.",
               "H : forall x : nat, P (S x) |- P (S b + a)");
}

Test(closing, contradiction_and_exfalso) {
  expect_goals("A -> ~ A -> B", "contradiction.", "solved");
  expect_goals("0 + a <> a -> B", "contradiction.", "solved");
  expect_goals("~ A -> B", "contradiction.", "failure");
  expect_goals("(A -> B -> False) -> A -> C", "intros H K. contradiction H.",
               "H : A -> B -> False, K : A |- B");
  expect_goals("A -> ~ A -> B", "intros H K. contradiction H.", "solved");
  expect_goals("A", "exfalso.", "|- False");
}

Test(closing, congruence_closes_ground_equations) {
  expect_goals("a = b -> f a = f b", "congruence.", "solved");
  expect_goals("f a = f b -> a = b", "congruence.", "failure");
  expect_goals("S a = S b -> g a 0 = g b 0", "congruence.", "solved");
  expect_goals("a = 0 -> a = S b -> A", "congruence.", "solved");
  expect_goals("c = true -> c <> false", "congruence.", "solved");
  expect_goals("P a -> a = b -> ~ P b -> A", "congruence.", "solved");
  expect_goals("a = S a -> False", "congruence.", "failure");
  expect_goals("1 + 1 = 2", "congruence.", "failure");
  expect_goals("False -> a = b", "congruence.", "failure");
}

Test(closing, congruence_ignores_a_rule_that_cannot_apply) {
  expect_goals("(forall x, f x = a) -> a = b", "congruence.", "failure");
}
