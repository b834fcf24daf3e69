// The expected values are what coqtop 8.16.1 prints.
#include "tests/unit/logic/example.h"

TestSuite(printing, .fini = free_test_arena);

Test(printing, notations_take_the_fewest_parentheses) {
  static const Example examples[] = {
      {"constr:(((A -> B) -> A) -> (A \\/ (B /\\ A)))", "(((A -> B) -> A) -> A \\/ B /\\ A)"},
      {"constr:((A <-> B) <-> (~ (~ A)))", "((A <-> B) <-> ~ ~ A)"},
      {"constr:(A /\\ forall x, P x)", "(A /\\ (forall x : nat, P x))"},
      {"constr:(A -> exists x, P x)", "(A -> exists x : nat, P x)"},
      {"constr:((~ A) = (~ (a = b)))", "((~ A) = (a <> b))"},
      {"constr:((a + (b + a)) * (a * S (S O)))", "((a + (b + a)) * (a * 2))"},
      {"constr:(a <= b /\\ b < a)", "(a <= b < a)"},
      {"constr:(andb c (orb c c) = negb (andb c c))", "((c && (c || c))%bool = negb (c && c))"},
      {"constr:(let x := 1 in (x : nat))", "(let x := 1 in x : nat)"},
      {"constr:(let x := I in x)", "(let x : True := I in x)"},
      {"constr:(let x := (0 : nat) in x)", "(let x := 0 in x)"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(printing, binders_are_grouped_and_renamed) {
  static const Example examples[] = {
      {"constr:(exists x y : nat, A)", "(exists _ _ : nat, A)"},
      {"constr:(forall (x y : nat) (z : bool), z = z -> R x y)",
       "(forall (x y : nat) (z : bool), z = z -> R x y)"},
      {"constr:(fun (x y : nat) (z : bool) => x)", "(fun (x _ : nat) (_ : bool) => x)"},
      {"constr:(forall x : nat, forall x : nat, P x)", "(nat -> forall x0 : nat, P x0)"},
      {"constr:(forall (x : nat) (h : P x) (y : nat), R x y)",
       "(forall x : nat, P x -> forall y : nat, R x y)"},
      {"eval simpl in ((fun y : nat => forall a : nat, R a y) a)", "(forall a0 : nat, R a0 a)"},
      {"constr:(ex P)", "(exists y, P y)"},
      {"constr:(exists y : nat, let x := 1 in exists z : nat, R y z)",
       "(exists (y : nat) (x := 1) (z : nat), R y z)"},
      {"constr:(exists x : nat, ex (R x))", "(exists (x : nat) y, R x y)"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(printing, implicit_arguments_are_hidden) {
  static const Example examples[] = {
      {"constr:(conj H I)", "(conj H I)"},
      {"constr:(or_intror A H)", "(or_intror H)"},
      {"constr:(@eq_refl nat 0)", "eq_refl"},
      {"constr:(@eq_refl nat)", "(@eq_refl nat)"},
      {"constr:(@eq)", "@eq"},
      {"constr:(@ex nat)", "(ex (A:=nat))"},
      {"constr:(@or_intror A B)", "(or_intror (B:=B))"},
      {"constr:(ex_intro P a H)", "(ex_intro P a H)"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(printing, a_hidden_constant_is_qualified) {
  static const Example examples[] = {
      {"pose (I := 0); let v := constr:(Logic.I) in idtac v", "Logic.I"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}
