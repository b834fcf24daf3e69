// The expected values are what coqtop 8.16.1 prints.
#include "tests/unit/logic/example.h"

TestSuite(reduction, .fini = free_test_arena);

Test(reduction, red_and_hnf_work_at_the_head) {
  static const Example examples[] = {
      {"eval red in (A -> ~ ~ B)", "(A -> ~ B -> False)"},
      {"eval red in (a > b)", "(b < a)"},
      {"eval red in A", "error"},
      {"eval red in m", "(1 + 1)"},
      {"eval red in (2 + a)", "(S (S a))"},
      {"eval hnf in (a > b)", "(S b <= a)"},
      {"eval hnf in (2 * 3)", "(S (2 + 1 * 3))"},
      {"eval hnf in (a + 1)", "(a + 1)"},
      {"eval hnf in ((fun x => x) b = 0)", "(b = 0)"},
      {"eval hnf in (andb true c)", "c"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(reduction, simpl_unfolds_only_to_compute) {
  static const Example examples[] = {
      {"eval simpl in (2 * a + 1 < 1 + 1)", "(a + (a + 0) + 1 < 2)"},
      {"eval simpl in (S a * b)", "(b + a * b)"},
      {"eval simpl in (~ (fun x => P x) (0 + a))", "(~ P a)"},
      {"eval simpl in (m + a)", "(S (S a))"},
      {"eval simpl in (f m)", "(f m)"},
      {"eval simpl in (orb false (andb c true))", "(c && true)%bool"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(reduction, compute_unfolds_everything) {
  static const Example examples[] = {
      {"eval compute in (~ (A <-> m < 3))", "((A -> 3 <= 3) /\\ (3 <= 3 -> A) -> False)"},
      {"eval cbv in (0 * (a + b))", "0"},
      {"eval lazy in (negb (andb true false))", "true"},
  };
  expect_values(examples, COUNT_OF(examples));
}

Test(reduction, unfold_fold_and_pattern) {
  static const Example examples[] = {
      {"eval unfold not, iff in (~ A <-> B)", "(((A -> False) -> B) /\\ (B -> A -> False))"},
      {"eval unfold m in (R m m)", "(R (1 + 1) (1 + 1))"},
      {"eval unfold A in A", "error"},
      {"eval fold (~ A) in ((A -> False) /\\ B)", "(~ A /\\ B)"},
      {"eval fold A in A", "error"},
      {"eval pattern a, b in (R a b /\\ P a)", "((fun n n0 : nat => R n n0 /\\ P n) a b)"},
      {"eval pattern 1 in (R 3 0)", "((fun n : nat => R (S (S n)) 0) 1)"},
      {"eval pattern A in (A -> B)", "((fun P : Prop => P -> B) A)"},
      {"eval pattern a in (pa a H)", "error"},
  };
  expect_values(examples, COUNT_OF(examples));
}
