// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(introduction, .fini = free_test_arena);

Test(introduction, intro_chooses_names) {
  expect_goals("A -> B -> forall a x : nat, R a x", "intro. intro. intro. intro.",
               "H : A, H0 : B, a0 : nat, x : nat |- R a0 x");
  expect_goals("Prop -> nat -> A", "intros.", "X : Prop, H : nat |- A");
  expect_goals("A -> B -> C", "intro H. intro H.", "failure");
  expect_goals("forall x, ~ P x", "intros.", "x : nat |- ~ P x");
  expect_goals("~ A", "intro.", "H : A |- False");
  expect_goals("let n := 1 in P n", "intro.", "n := 1 : nat |- P n");
  expect_goals("A", "intro.", "failure");
}

Test(introduction, patterns_take_hypotheses_apart) {
  expect_goals("A /\\ (B \\/ C) -> D -> A", "intros [U [V | W]] K.",
               "U : A, V : B, K : D |- A || U : A, W : C, K : D |- A");
  expect_goals("(exists y, P y) -> A", "intros [].", "x : nat, H : P x |- A");
  expect_goals("A /\\ B -> C", "intros (U, V).", "U : A, V : B |- C");
  expect_goals("A /\\ B -> C", "intros [U V W].", "failure");
  expect_goals("A \\/ B -> C", "intros [U V].", "failure");
  expect_goals("forall x, P x", "intros [| k].", "|- P 0 || k : nat |- P (S k)");
  expect_goals("a = 0 -> P 1", "intros [].", "|- P (S a)");
  expect_goals("False -> A", "intros [] U.", "solved");
  expect_goals("(A -> B /\\ C) -> D", "intros [U V].", "|- A || U : B, V : C |- D");
}

Test(introduction, patterns_avoid_and_check_names) {
  expect_goals("A -> B -> C", "intros ? H.", "H0 : A, H : B |- C");
  expect_goals("A /\\ B -> C -> D", "intros [? ?] H.", "failure");
  expect_goals("A -> False -> B", "intros H [] H.", "failure");
  expect_goals("forall x, P x -> A", "intros _ _.", "|- A");
  expect_goals("forall x, P x -> A", "intros _ H.", "failure");
}
