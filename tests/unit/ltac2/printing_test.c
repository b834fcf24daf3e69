#include "tests/unit/ltac2/helpers.h"

#include "semantics/base/embedded.h"
#include "semantics/syntax/ltac2/grammar.h"

#include <glob.h>

TestSuite(printing, .fini = free_test_arena);

static Script reparsed(const Node *script) {
  const char *text = node_string(&test_arena, script);
  return parse_script(&test_arena, source_of_string(&test_arena, "printed.v", text));
}

Test(printing, these_print_as_they_are_written) {
  static const char *const commands[] = {
      "Ltac2 f () := (fun x => x); (let y := 1 in ()); if true then () else (say \"a\"; ()).",
      "Ltac2 f r := (r.(contents)) (-1) (Some (1, 2)) [(fun () => ()); fun () => ()].",
      "Ltac2 f () := (split; intro) > [ | left .. | ] > [ ].",
      "Ltac2 f () := let x := (split) with y := (simpl) in (assert (H : A) by split); ().",
      "Ltac2 f () := assert (H : A) by split; ().",
      "Ltac2 f () := assert (H : A) by (split; ()).",
      "Ltac2 f h c := assert (K := $c); clear $h; constructor (noisy 1); try (exact &H).",
      "Ltac2 f t := lazy_match! t with context c [ ?x /\\ _ ] => x | _ => '(~ A) end.",
      "Ltac2 f goal := match! (goal) with _ => match goal with _ => () end end.",
      "Ltac2 f () := multi_match! reverse goal with [ h : A |- _ ] => first [ () | fail ] end.",
      "Ltac2 f ((a, b) : (int -> int) * 'a list) := ltac1:(x |- let g := ltac2:(y |- ()) in g x).",
      "Ltac2 f x := match x with (Some (1 :: []) | None) as y => () | _ => () end.",
      "Ltac2 Type rec ('a, 'b) t := [ K ('a, ('b, int) t) | L ] with u := { mutable f : int }.",
      "Ltac2 Notation \"n\" x(list1(seq(ident, \":\", tactic(0)), \",\")) : 3 := ().",
  };
  for (size_t i = 0; i < COUNT_OF(commands); i++) {
    cr_assert_str_empty(error_of(commands[i]), "%s: %s", commands[i], error_of(commands[i]));
    cr_expect_str_eq(node_string(&test_arena, node_last(script_of(commands[i]).root)),
                     string_format(&test_arena, "%s\n", commands[i]));
  }
}

Test(printing, each_case_of_the_corpus_stands_alone_and_reads_back) {
  glob_t files;
  cr_assert_eq(glob(SOURCE_DIR "/corpus/ltac2/*.v", 0, NULL, &files), 0);
  for (size_t i = 0; i < files.gl_pathc; i++) {
    Diagnostic error = {0};
    const CaseList cases =
        parse_script(&test_arena, source_read(&test_arena, files.gl_pathv[i], &error)).cases;
    for (size_t j = 0; j < cases.count; j++) {
      const Node *script = case_script(&test_arena, &cases.items[j]);
      const CaseList again = reparsed(script).cases;
      cr_expect(again.count == 1 && again.items[0].proof &&
                    node_equal(script, case_script(&test_arena, again.items)),
                "%s", node_string(&test_arena, script));
    }
  }
  globfree(&files);
}

Test(printing, the_prelude_reads_back) {
  size_t modules = 0;
  for (size_t i = 0; i < embedded_file_count; i++) {
    if (!string_starts_with(embedded_files[i].name, "semantics/syntax/ltac2/"))
      continue;
    modules++;
    Diagnostic error = {0};
    const NodeList commands = parse_ltac2_module(&test_arena, &embedded_files[i], &error);
    for (size_t j = 0; j < commands.count; j++) {
      const char *text = node_string(&test_arena, commands.items[j]);
      const NodeList again =
          parse_ltac2_module(&test_arena, source_of_string(&test_arena, "printed.v", text), &error);
      cr_expect(again.count == 1 && node_equal(again.items[0], commands.items[j]), "%s", text);
    }
  }
  cr_expect_gt(modules, 0);
}

Test(printing, a_case_keeps_only_the_definitions_that_it_reaches) {
  const Script script = script_of("Ltac2 mutable n := 1. Ltac2 Set n := 2. Ltac2 Eval Oops n.");
  cr_expect_str_eq(case_string(&test_arena, &script.cases.items[0]),
                   "Parameters A B : Prop.\nFrom Ltac2 Require Import Ltac2.\n"
                   "Ltac2 Type exn ::= [ Oops (int) ].\nLtac2 mutable n := 1.\nLtac2 Set n := 2.\n"
                   "Ltac2 Eval Oops n.\n");
}

Test(printing, a_free_name_of_a_schema_is_an_unknown_tactic) {
  Diagnostic error = {0};
  const Node *tactic = parse_ltac2_tactic(
      &test_arena, source_of_string(&test_arena, "schema", "try (t ()); t ()"), NULL, &error);
  cr_assert(tactic, "%s", error.cause);
  cr_expect_str_eq(node_string(&test_arena, tactic), "let t () := ltac1:(t) in try (t ()); t ()");
}
