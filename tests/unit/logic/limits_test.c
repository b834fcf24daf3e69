// What is outside the model is named, and never looks like a failure.
#include "tests/unit/logic/example.h"

TestSuite(limits, .fini = free_test_arena);

static void expect_unsupported(const char *commands, const char *tactic, const char *word) {
  const Outcome outcome =
      example_outcome("coq8.16", commands, string_format(&test_arena, "try (%s)", tactic));
  cr_assert_eq(outcome.kind, OUTCOME_UNSUPPORTED, "%s", tactic);
  cr_expect(strstr(outcome.reason, word), "%s: %s", tactic, outcome.reason);
}

Test(limits, what_the_model_lacks_is_named) {
  expect_unsupported("", "let v := constr:(pred 1) in idtac", "`pred`");
  expect_unsupported("", "let v := constr:(Nat.sub 1 1) in idtac", "`Nat.sub`");
  expect_unsupported("", "let v := constr:(a - 1) in idtac", "a - 1");
  expect_unsupported("", "assert (nat * nat)", "`prod`");
  expect_unsupported("", "match goal with |- list _ => idtac end", "`list`");
  expect_unsupported("Definition two := 2.", "let v := constr:(two) in idtac", "`two`");
  expect_unsupported("", "let v := eval compute in (a + 1) in idtac", "`fix`");
  expect_unsupported("", "let v := eval hnf in (negb c) in idtac", "`negb`");
  expect_unsupported("", "let v := constr:(5001) in idtac", "5001");
}

Test(limits, a_script_may_take_a_name_of_the_prelude) {
  const Outcome outcome =
      example_outcome("coq8.16", "Parameter pred : bool.", "let v := type of pred in idtac v");
  cr_assert_eq(outcome.messages.count, 1);
  cr_expect_str_eq(outcome.messages.items[0], "bool");
}

Test(limits, numerals_are_computed_in_binary_up_to_the_limit) {
  expect_values(&(Example){"eval compute in (1000 * 1000 * 1000)", "1000000000"}, 1);
  expect_unsupported("", "let v := eval compute in (S (1000 * 1000 * 1000)) in idtac", "number");
}

Test(limits, terms_grow_only_so_far) {
  expect_unsupported("Ltac grow x := grow (x /\\ x).", "grow A", "nodes");
  expect_unsupported("Ltac grow x := grow (f x).", "grow a", "levels");
  expect_unsupported("Ltac grow x := grow uconstr:(x + x).", "grow a", "untyped");
  expect_unsupported("Ltac grow x := let y := fresh x x in grow y.", "grow K", "name");
}

Test(limits, the_deepest_term_is_typed_reduced_matched_and_printed) {
  const Outcome outcome = example_outcome(
      "coq8.16", "",
      "let v := eval simpl in (1990 + a) in let t := type of v in let w := eval pattern a in v in "
      "match w with context K [ a ] => idtac v end");
  cr_assert_eq(outcome.messages.count, 1);
  cr_expect_eq(strlen(outcome.messages.items[0]), 1990 * strlen("(S )") + 1);
}

Test(limits, an_unknown_name_in_a_pattern_fails_the_sentence_before_it_runs) {
  static const Example examples[] = {
      {"idtac \"ran\"; try match goal with |- P k => idtac end", "error"},
      {"pose (k := 0); idtac \"ran\"; try match goal with |- P k => idtac end", "ran"},
      {"(try pose (k := 0)); try match goal with |- P k => idtac end", "error"},
      {"idtac \"ran\"; try match goal with |- forall k, R k n => idtac end", "ran"},
      {"let k := 0 in idtac \"ran\"; try match goal with |- P k => idtac end", "ran"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}
