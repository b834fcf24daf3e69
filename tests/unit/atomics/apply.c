// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(apply, .fini = free_test_arena);

Test(apply, unifies_up_to_conversion) {
  expect_goals("Q (f a)", "apply pq.", "|- P (f a)");
  expect_goals("(A -> B) -> A -> B", "intro H. apply H.", "solved");
  expect_goals("~ A -> False", "intro H. apply H.", "H : ~ A |- A");
  expect_goals("(forall x, P x -> Q (S x)) -> Q (2 + a)", "intro H. apply H.",
               "H : forall x : nat, P x -> Q (S x) |- P (S a)");
  expect_goals("(forall x, P x -> R x x) -> R a (0 + a)", "intro H. apply H.",
               "H : forall x : nat, P x -> R x x |- P (0 + a)");
  expect_goals("(forall X : nat -> Prop, X 0 -> X a) -> R a a", "intro H. apply H.",
               "H : forall X : nat -> Prop, X 0 -> X a |- R 0 0");
  expect_goals("(A -> B) -> B", "intro H. apply (H _).", "failure");
}

Test(apply, descends_into_conjunctions) {
  expect_goals("(A -> C) /\\ (B -> C) -> C", "intro H. apply H.", "H : (A -> C) /\\ (B -> C) |- B");
  expect_goals("D", "apply cd.", "|- C");
  expect_goals("(forall x, P x <-> Q x) -> P a", "intro H. apply H.",
               "H : forall x : nat, P x <-> Q x |- Q a");
}

Test(apply, with_gives_what_is_missing) {
  expect_goals("R a b", "apply tr.", "failure");
  expect_goals("R a b", "apply tr with 0.", "|- R a 0 || |- R 0 b");
  expect_goals("R a b", "apply tr with (y := 0).", "|- R a 0 || |- R 0 b");
  expect_goals("R a b", "apply tr with 0 1.", "failure");
}

Test(apply, in_a_hypothesis) {
  expect_goals("P a -> A -> B", "intros H K. apply pq in H.", "H : Q a, K : A |- B");
  expect_goals("P a -> B", "intro H. apply pq in H as K.", "H : P a, K : Q a |- B");
  expect_goals("(C -> A) -> D", "intro H. apply ab in H.", "H : B |- D || H : C -> A |- C");
  expect_goals("(A -> B -> C) /\\ D -> B -> D", "intros H K. apply H in K.",
               "H : (A -> B -> C) /\\ D, K : C |- D || H : (A -> B -> C) /\\ D, K : B, H0 : A -> B "
               "-> C |- A");
  expect_goals("(A -> B \\/ C) -> A -> D -> A", "intros H K L. apply H in K as [U | V].",
               "H : A -> B \\/ C, U : B, L : D |- A || H : A -> B \\/ C, V : C, L : D |- A");
  expect_goals("R a b -> A", "intro H. apply tr in H.", "failure");
}

Test(apply, second_order_and_written_holes) {
  expect_goals("(forall F : nat -> Prop, F 1 -> F a) -> (fun w => w = a) a", "intro H. apply H.",
               "H : forall F : nat -> Prop, F 1 -> F a |- 1 = a");
  expect_goals("(forall F : nat -> Prop, F 0 <-> F 2) -> R a 2", "intro H. apply (H _).",
               "H : forall F : nat -> Prop, F 0 <-> F 2 |- R a 0");
  expect_goals("(forall F : nat -> Prop, F 3 /\\ True) -> P 3", "intro H. apply (H _).", "failure");
  expect_goals("(forall F : nat -> Prop, (F 3 -> F 1) /\\ P 1) -> P 1", "intro H. apply (H _).",
               "failure");
  expect_goals("(forall x, P x -> R x x) -> R a (0 + a)", "intro H. apply (H _).",
               "H : forall x : nat, P x -> R x x |- P a");
  expect_goals("(A -> let x := a in P x) -> A -> B", "intros H K. apply H in K.",
               "H : A -> let x := a in P x, K : P a |- B");
  expect_goals("(forall Z : Prop, Z -> Z) -> (fun x => P x) a -> B", "intros H K. apply H in K.",
               "H : forall Z : Prop, Z -> Z, K : P a |- B");
}
