// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(elimination, .fini = free_test_arena);

Test(elimination, destruct_keeps_the_order_of_hypotheses) {
  expect_goals("A /\\ B -> C -> D", "intros H H0. destruct H.", "H : A, H1 : B, H0 : C |- D");
  expect_goals("A \\/ B -> C -> D", "intros H H0. destruct H as [U | V].",
               "U : A, H0 : C |- D || V : B, H0 : C |- D");
  expect_goals("A /\\ B -> C", "intro H. destruct H as [U V W].", "U : A, V : B |- C");
  expect_goals("forall x, A -> P x -> B -> Q x", "intros x H H0 H1. destruct x.",
               "H : A, H0 : P 0, H1 : B |- Q 0 || x : nat, H : A, H0 : P (S x), H1 : B |- Q (S x)");
  expect_goals("forall n m, P m -> n <= m -> P m -> A -> Q m", "intros n m K H H0 H1. destruct H.",
               "n : nat, K : P n, H0 : P n, H1 : A |- Q n || n : nat, m : nat, K : P (S m), H : n "
               "<= m, H0 : P (S m), H1 : A |- Q (S m)");
  expect_goals("A \\/ B -> nat", "intro H. destruct H.", "failure");
}

Test(elimination, destruct_rewrites_with_an_equation) {
  expect_goals("a = f b -> P (f b) -> Q b -> R a (f b)", "intros H H0 H1. destruct H.",
               "H0 : P a, H1 : Q b |- R a a");
  expect_goals("f a = a -> P a -> R a a", "intros H H0. destruct H.", "H0 : P a |- R (f a) (f a)");
  expect_goals("forall n m, n = m -> P m -> Q m", "intros n m H H0. destruct H.",
               "n : nat, H0 : P n |- Q n");
}

Test(elimination, destruct_of_terms_and_quantified_variables) {
  expect_goals("P (f a) -> Q (f a)", "intro H. destruct (f a).",
               "H : P 0 |- Q 0 || n : nat, H : P (S n) |- Q (S n)");
  expect_goals("T (t a) -> T (t b)", "intro H. destruct t.",
               "H : T true |- T (t b) || H : T false |- T (t b)");
  expect_goals("(A -> B /\\ C) -> D", "intro H. destruct H.", "|- A || H : B, H0 : C |- D");
  expect_goals("(forall x, P x /\\ C) -> D", "intro H. destruct H.", "failure");
  expect_goals("A -> forall n, P n", "destruct n.", "H : A |- P 0 || H : A, n : nat |- P (S n)");
  expect_goals("forall n, A -> P n \\/ B -> C", "destruct 2.",
               "n : nat, H : A, H0 : P n |- C || n : nat, H : A, H0 : B |- C");
}

Test(elimination, elim_leaves_the_context_alone) {
  expect_goals("(exists y, P y) -> A", "intro H. elim H.",
               "H : exists y : nat, P y |- forall x : nat, P x -> A");
  expect_goals("(A -> B /\\ C) -> D", "intro H. elim H.",
               "H : A -> B /\\ C |- B -> C -> D || H : A -> B /\\ C |- A");
  expect_goals("P a", "elim a.", "|- P 0 || |- forall n : nat, P n -> P (S n)");
  expect_goals("a < b -> Q b", "intro H. elim H.",
               "H : a < b |- Q (S a) || H : a < b |- forall m : nat, S a <= m -> Q m -> Q (S m)");
  expect_goals("(forall x, a = f x) -> P (f b)", "intro H. elim H.",
               "H : forall x : nat, a = f x |- P a");
  expect_goals("(forall x, a = f x) -> P b", "intro H. elim H.", "failure");
}

Test(elimination, a_proof_in_the_goal_makes_the_cases_dependent) {
  expect_goals("D /\\ Q 1 -> A", "intro H. pose (k := H). destruct H.",
               "d : D, q : Q 1, k := conj d q : D /\\ Q 1 |- A");
  expect_goals("P a", "elim eq_refl.", "|- P a");
}
