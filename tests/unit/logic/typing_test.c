// The expected values are what coqtop 8.16.1 prints.
#include "tests/unit/logic/example.h"

TestSuite(typing, .fini = free_test_arena);

Test(typing, types_are_found) {
  static const Example examples[] = {
      {"type of (pa a)", "(P a -> A)"},
      {"type of pa", "(forall k : nat, P k -> A)"},
      {"type of (nat -> bool)", "Set"},
      {"type of (nat -> Prop)", "Type"},
      {"type of (forall T : Type, T -> A)", "Prop"},
      {"type of (fun x => S x)", "(nat -> nat)"},
      {"type of (let x := 1 in eq_refl x)", "(1 = 1)"},
      {"type of m", "nat"},
      {"type of (conj (fun (k : nat) (h : P k) => (pa k h)) I)",
       "((forall x : nat, P x -> A) /\\ True)"},
      {"type of (or_intror A (fun h : (fun x => P x) 3 => h))", "(A \\/ (P 3 -> P 3))"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(typing, holes_and_binder_types_are_inferred) {
  static const Example examples[] = {
      {"constr:(pa _ H)", "(pa a H)"},
      {"constr:(forall x y, x = y -> P y)", "(forall x y : nat, x = y -> P y)"},
      {"constr:(forall g, g 0 = 1)", "(forall g : nat -> nat, g 0 = 1)"},
      {"type of (fun x (h : P x) => conj h h)", "(forall x : nat, P x -> P x /\\ P x)"},
      {"constr:(ex_intro _ 0 eq_refl : exists x, x = 0)",
       "(ex_intro (fun x : nat => x = 0) 0 eq_refl : exists x : nat, x = 0)"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(typing, conversion_computes) {
  static const Example examples[] = {
      {"constr:(eq_refl : m * 3 = 6)", "(eq_refl : m * 3 = 6)"},
      {"constr:(eq_refl : 2 + a = S (S a))", "(eq_refl : 2 + a = S (S a))"},
      {"constr:(eq_refl : a + 2 = S (S a))", "error"},
      {"constr:(eq_refl : (fun x => f x) = f)", "(eq_refl : (fun x : nat => f x) = f)"},
      {"constr:(eq_refl : andb c true = orb c false)",
       "(eq_refl : (c && true)%bool = (c || false)%bool)"},
      {"constr:(le_n 1 : 0 < 1)", "(le_n 1 : 0 < 1)"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(typing, errors_are_failures) {
  static const Example examples[] = {
      {"constr:(f A)", "error"},
      {"constr:(a a)", "error"},
      {"constr:(missing)", "error"},
      {"constr:(fun x => x)", "error"},
      {"constr:(P _)", "error"},
      {"constr:(or_introl H)", "error"},
      {"constr:(forall x : a, A)", "error"},
      {"constr:(A = nat)", "error"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(typing, variables_stand_for_terms_and_names) {
  static const Example examples[] = {
      {"let x := constr:(a) in let v := constr:(f x) in idtac v", "(f a)"},
      {"let x := fresh \"k\" in let v := constr:(fun x : nat => f x) in idtac v",
       "(fun k : nat => f k)"},
      {"let x := constr:(0) in let v := constr:(fun x : nat => x) in idtac v", "error"},
      {"let x := idtac in let v := constr:(f x) in idtac v", "error"},
      {"let u := uconstr:(P _ /\\ f A) in idtac u", "(P _ /\\ f A)"},
      {"let u := uconstr:(f x) in let v := constr:(fun x => u) in idtac v", "error"},
      {"let u := uconstr:(P A) in let v := type_term u in idtac v", "error"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}

Test(typing, fresh_avoids_hypotheses_and_the_script_but_not_the_prelude) {
  static const Example examples[] = {
      {"fresh", "H0"},          {"fresh \"n\"", "n0"},         {"fresh \"a\"", "a0"},
      {"fresh \"S\"", "S"},     {"fresh \"x\" \"09\"", "x09"}, {"fresh \"in\"", "in0"},
      {"fresh \"1\"", "error"},
  };
  expect_values(examples, COUNT_OF(examples));
}
