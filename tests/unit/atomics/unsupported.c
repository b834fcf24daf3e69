// Coq runs each of these, with a result that the model cannot give.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(unsupported, .fini = free_test_arena);

Test(unsupported, each_has_its_reason) {
  expect_goals("(forall x, P x /\\ A) -> B", "intros [U V].",
               "unsupported: a pattern for a quantified hypothesis needs existential variables");
  expect_goals("(forall x, P x -> Q (S x)) -> Q (S b + a)", "intro H. apply H.",
               "unsupported: unification leaves `+` or `*` unfolded into a `fix`");
  expect_goals("(forall x, f x = x) -> f a = a", "congruence.",
               "unsupported: `congruence` with a quantified equation");
  expect_goals("P (0 + a)", "change (0 + ?x) with x.",
               "unsupported: `change` with a pattern that binds `?x`");
}
