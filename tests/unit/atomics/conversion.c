// The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(conversion, .fini = free_test_arena);

Test(conversion, reductions_choose_their_targets) {
  expect_goals("~ A -> ~ B", "intro H. red in H.", "H : A -> False |- ~ B");
  expect_goals("~ A -> B", "intro H. red in *.", "failure");
  expect_goals("P (1 + a) -> P (0 + a)", "intro H. simpl in * |-.", "H : P (S a) |- P (0 + a)");
  expect_goals("P a -> forall x : nat, A", "intros H x. pattern x in H.",
               "x : nat, H : (fun _ : nat => P a) x |- A");
}

Test(conversion, change_checks_conversion) {
  expect_goals("~ A", "change (A -> False).", "|- A -> False");
  expect_goals("~ A", "change (A -> B).", "failure");
  expect_goals("P 2", "change 1 with (0 + 1).", "|- P (S (0 + 1))");
  expect_goals("P a -> Q a", "intro H. change a with (0 + a) in H.", "H : P (0 + a) |- Q a");
  expect_goals("P a", "change a with b.", "failure");
  expect_goals("P a", "change b with a.", "|- P a");
}
