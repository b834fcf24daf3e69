// The expected values are what coqtop 8.16.1 prints.
#include "tests/unit/logic/example.h"

TestSuite(untyped, .fini = free_test_arena);

Test(untyped, untyped_terms_print_as_written) {
  static const Example examples[] = {
      {"let u := uconstr:(forall x : nat, A) in idtac u", "(forall x : nat, A)"},
      {"let s := uconstr:(0 + 3) in let u := uconstr:(~ s) in idtac u", "(~ (0 + 3)%nat)"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}

Test(untyped, their_constants_cannot_be_hidden_later) {
  static const Example examples[] = {
      {"let u := uconstr:(P a) in let v := constr:(fun a : nat => u) in idtac v",
       "(fun _ : nat => P a)"},
      {"let u := uconstr:(P n) in let v := constr:(fun n : nat => u) in idtac v",
       "(fun n : nat => P n)"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}
