#include "semantics/base/limits.h"
#include "tests/unit/syntax/helpers.h"

TestSuite(errors, .fini = free_test_arena);

Test(errors, name_their_place_and_cause) {
  const Example examples[] = {
      {"Goal True.\n  first [ split.\nAbort.", "2:16: syntax error: expected ']', found '.'"},
      {"Goal True /\\ . Abort.", "1:14: syntax error: expected a term, found '.'"},
      {"Goal True, True. Abort.", "1:10: syntax error: expected '.', found ','"},
      {"Goal ∀ é : nat, Z. Abort.", "1:17: the name 'Z' was not found"},
      {"Goal True. splt. Abort.", "1:12: the tactic 'splt' was not found"},
      {"Goal True. exact. Abort.", "1:17: syntax error: expected a term, found '.'"},
      {"Goal True. exact I I. Abort.",
       "1:20: syntax error: expected the end of the tactic, found 'I'"},
      {"Goal True. split || try split. Abort.",
       "1:21: syntax error: this 'try' needs parentheses around it"},
      {"Goal True. split.(* *) Abort.", "1:17: syntax error: a full stop needs a blank after it"},
      {"Goal True. split.", "1:1: this proof is not closed by Qed, Defined, Admitted or Abort"},
      {"Ltac t := idtac", "1:16: syntax error: expected '.', found the end of the input"},
      {"Ltac t := idtac \"a.", "1:17: this string is never closed"},
      {"Definition d := 0. (* (* *)", "1:20: this comment is never closed"},
      {"Definition d := 0. Lemm l : True.", "1:20: syntax error: expected a command, found 'Lemm'"},
      {"split.", "1:1: syntax error: expected a command, since no proof is open, found 'split'"},
      {"Qed.", "1:1: there is no proof to end here"},
      {"Ltac t := idtac. Ltac t := fail.", "1:23: there is already an Ltac named 't'"},
      {"Ltac t ::= idtac.", "1:6: there is no Ltac named 't'"},
      {"Axiom a : True. Lemma a : True. Abort.", "1:23: 'a' is already defined"},
      {"Ltac t := let x := 1 with x := 2 in x.", "1:27: 'x' is bound twice by this let"},
      {"Ltac t := exact H.", "1:17: the name 'H' was not found"},
      {"Ltac t := idtac H.", "1:17: the variable 'H' was not found"},
      {"Ltac t := try intros H; clear H.", "1:31: the variable 'H' was not found"},
      {"Ltac t := match goal with H : ?X |- X => idtac end.", "1:37: the name 'X' was not found"},
      {"Ltac t := assert (H : True) by exact H.", "1:38: the name 'H' was not found"},
      {"Goal True. unfold True. Abort.", "1:19: 'True' has no definition to unfold"},
      {"Goal True. destruct I as H. Abort.",
       "1:26: 'destruct' takes a pattern in brackets after 'as'"},
      {"Section S. Ltac t := idtac. End S. Ltac u := t.", "1:46: the name 't' was not found"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(errors_of(examples[i].text), examples[i].expected);
}

Test(errors, are_not_raised_where_coq_raises_none) {
  const char *const texts[] = {
      "",
      "Goal True. exact H. idtac H. clear H. Fail splt. Abort.",
      "Ltac t := intros H; [ clear H ].",
      "Ltac t p := destruct I as p.",
      "Goal True. pose (I := 0). unfold I. Abort.",
      "Ltac t := u with u := t. Ltac t ::= u.",
      "Ltac t := let rec f := g with g := f in f.",
      "Ltac t := induction 0 as [| n IH]; exact IH.",
      "Ltac t := match goal with |- forall x, ?P => idtac x end.",
      "Lemma l : True. Abort. Lemma l : True. Admitted.",
  };
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    cr_expect_str_eq(errors_of(texts[i]), "");
}

Test(errors, hide_nothing_else) {
  const Script script = script_of("Ltac bad := oops. Ltac bad := idtac.\n"
                                  "Lemma one : True. ((. split. Qed.\n"
                                  "Lemma two : True.\n"
                                  "Goal True. bad. Qed.");
  cr_assert_eq(script.errors.count, 1);
  cr_assert_eq(script.cases.count, 3);
  const Case *cases = script.cases.items;
  cr_assert(string_equal(cases[0].name, "one") && cases[0].rejection);
  cr_assert(string_equal(cases[1].name, "two") && cases[1].rejection);
  cr_assert(string_equal(cases[2].name, "line 4") && !cases[2].rejection);
}

// ---- Limits

static const char *nested(const char *open, const char *core, const char *close, size_t depth) {
  return string_format(&test_arena, "%s%s%s", repeated(open, depth), core, repeated(close, depth));
}

static const char *errors_of_sentence(const char *sentence) {
  return errors_of(string_format(&test_arena, "Goal True. %s. Abort.", sentence));
}

static bool is_too_deep(const char *sentence) {
  return strstr(errors_of_sentence(sentence), "nesting is limited") != NULL;
}

Test(errors, nesting_is_limited_on_every_path) {
  cr_assert_str_empty(errors_of_sentence(nested("(", "split", ")", LIMIT_NESTING)));
  cr_assert(is_too_deep(nested("(", "split", ")", LIMIT_NESTING + 1)));
  cr_assert(is_too_deep(nested("(", "split", ")", 1000000)));

  const Example shapes[] = {{"", "; split"}, {"try ", ""}, {"split + ", ""}, {"split; (", ")"}};
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    const char *open = shapes[i].text;
    const char *close = shapes[i].expected;
    cr_assert_str_empty(errors_of_sentence(nested(open, "split", close, LIMIT_NESTING - 1)));
    cr_assert(is_too_deep(nested(open, "split", close, LIMIT_NESTING)));
    cr_assert(is_too_deep(nested(open, "split", close, 10000)));
  }
  const Example terms[] = {{"~ ", ""}, {"", " + 1"}, {"I -> ", ""}, {"forall x, ", ""}};
  for (size_t i = 0; i < COUNT_OF(terms); i++)
    cr_assert(is_too_deep(string_format(&test_arena, "exact (%s)",
                                        nested(terms[i].text, "I", terms[i].expected, 10000))));
}

Test(errors, a_tree_cannot_be_far_larger_than_its_text) {
  const char *term = nested("forall x y : (", "nat", "), nat", 60);
  cr_assert(strstr(errors_of_sentence(string_format(&test_arena, "exact (%s)", term)),
                   "read more than once"));
}

Test(errors, numbers_are_limited) {
  cr_assert_str_empty(errors_of_sentence("do 1000000000 exact 1000000000"));
  cr_assert_str_eq(errors_of_sentence("fail 1000000001"),
                   "1:17: numbers are limited to 1000000000");
  cr_assert_str_eq(errors_of_sentence("exact 99999999999999999999999"),
                   "1:18: numbers are limited to 1000000000");
}

Test(errors, unfolding_what_is_no_name_is_outside_the_model) {
  cr_assert_eq(tactic_of("unfold n%t")->kind, NODE_UNSUPPORTED);
}

Test(errors, sections_are_limited) {
  cr_assert_str_empty(errors_of(repeated("Section S. ", LIMIT_BLOCK_NESTING)));
  cr_assert(strstr(errors_of(repeated("Section S. ", LIMIT_BLOCK_NESTING + 1)), "limited"));
}

Test(errors, sentences_are_limited) {
  const char *longest = repeated("!", LIMIT_SENTENCE_TOKENS - 2);
  cr_assert_str_empty(errors_of(string_format(&test_arena, "Comments %s.", longest)));
  cr_assert(strstr(errors_of(string_format(&test_arena, "Comments !%s.", longest)), "limited"));
}

Test(errors, looking_ahead_for_the_end_of_fixpoints_is_limited) {
  const char *format = "exact (fix f x := x %s for f)";
  cr_assert_str_empty(
      errors_of_sentence(string_format(&test_arena, format, repeated("with g x := x ", 100))));
  cr_assert(strstr(
      errors_of_sentence(string_format(&test_arena, format, repeated("with g x := x ", 1000))),
      "read more than once"));
}
