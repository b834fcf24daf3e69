// Ltac variables as arguments. The expected goals are those of Coq 8.16.1.
#include "tests/support/fixture.h"
#include "tests/unit/atomics/proof.h"

TestSuite(variables, .fini = free_test_arena);

static const Datum name_u = {DATUM_IDENTIFIER, .text = "U"};
static const Datum name_w = {DATUM_IDENTIFIER, .text = "W"};
static const Datum two = {DATUM_INTEGER, .integer = 2};

Test(variables, an_identifier_names_a_hypothesis) {
  cr_expect_str_eq(goals_after("A -> B", "intro v.", &name_u), "U : A |- B");
  cr_expect_str_eq(goals_after("A /\\ B -> C", "intros [v ?].", &name_u), "U : A, H : B |- C");
  cr_expect_str_eq(goals_after("(A -> B) -> B", "intro U. apply v. clear v.", &name_u), "|- A");
  cr_expect_str_eq(goals_after("A -> B", "intro H. clear v.", &name_u), "failure");
  cr_expect_str_eq(goals_after("forall U, P U", "destruct v.", &name_u),
                   "|- P 0 || U : nat |- P (S U)");
}

Test(variables, an_integer_counts) {
  cr_expect_str_eq(goals_after("A -> False -> B", "destruct v.", &two), "solved");
  cr_expect_str_eq(goals_after("A -> B", "intro v.", &two), "failure");
}

Test(variables, a_list_stands_for_several_names) {
  const Datum names = {DATUM_LIST, .list = {(const Datum *[]){&name_u, &name_w}, 2}};
  cr_expect_str_eq(goals_after("A -> B -> C", "intros v.", &names), "U : A, W : B |- C");
  cr_expect_str_eq(goals_after("A -> B -> C", "intros W U. revert v.", &names), "|- B -> A -> C");
}
