// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(bookkeeping, .fini = free_test_arena);

Test(bookkeeping, clear_and_revert_respect_dependencies) {
  expect_goals("forall x, P x -> A", "intros x H. clear x.", "failure");
  expect_goals("forall x, P x -> A", "intros x H. clear x H.", "|- A");
  expect_goals("forall x, P x -> B -> A", "intros x H K. clear - H.", "x : nat, H : P x |- A");
  expect_goals("forall x, P x -> Q x", "intros x H. revert x H.", "|- forall x : nat, P x -> Q x");
  expect_goals("forall x, P x -> Q x", "intros x H. revert x.", "failure");
  expect_goals("P a", "pose (k := 1). revert k.", "|- let k := 1 in P a");
}

Test(bookkeeping, new_hypotheses) {
  expect_goals("A", "cut B.", "|- B -> A || |- B");
  expect_goals("A", "assert (B /\\ C) as [U V].", "|- B /\\ C || U : B, V : C |- A");
  expect_goals("A -> B", "intro H. assert (H : C).", "failure");
  expect_goals("A", "pose (f a). pose (P a).", "n := f a : nat, P0 := P a : Prop |- A");
  expect_goals("A -> C", "intro H. pose proof (ab H).", "H : A, H0 : B |- C");
  expect_goals("(A -> B) -> A -> C", "intros H K. pose proof (H K) as H.", "H : B, K : A |- C");
  expect_goals("(forall x, P x) -> A -> C", "intros H K. specialize (H a).", "H : P a, K : A |- C");
  expect_goals("(A -> B /\\ D) -> A -> C", "intros H K. specialize (H K) as [U V].",
               "K : A, U : B, V : D |- C");
  expect_goals("A", "specialize (pq a).", "|- (P a -> Q a) -> A");
}
