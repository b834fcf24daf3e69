// The options and the shared primitives. corpus/ltac2 holds what Coq itself can confirm.
#include "tests/unit/ltac2/helpers.h"

#include "semantics/run/runner.h"

TestSuite(running, .fini = free_test_arena);

static const char *proved(const char *goal, const char *sentence, const char *proposal) {
  return result_of(string_format(&test_arena, "Goal %s. %s. Abort.", goal, sentence), proposal);
}

Test(running, each_option_shows_and_can_be_flipped_for_one_engine) {
  static const struct {
    const char *rule;
    const char *sentence;
    const char *before;
    const char *after;
  } flips[] = {
      {"app.order: right-to-left", "Int.add (noisy 1) (noisy 2)", "1; 2; goals 1", "2; 1; goals 1"},
      {"app.operator: last", "(noisy 1; fun _ => ()) (noisy 2)", "1; 2; goals 1", "2; 1; goals 1"},
      {"let.order: right-to-left", "let x := noisy 1 with y := noisy 2 in ()", "1; 2; goals 1",
       "2; 1; goals 1"},
      {"data.order: right-to-left", "[noisy 1; noisy 2]", "1; 2; goals 1", "2; 1; goals 1"},
      {"fail.focus: all", "split; split; fail", "goals 0", "failure"},
      {"solve.later: first", "solve [ fail | split ]", "failure", "goals 2"},
      {"lazy-match.goal: retry", "lazy_match! goal with [ |- _ ] => fail | [ |- _ ] => () end",
       "failure", "goals 1"},
      {"multi-match.exception: last", "multi_match! 'A with _ => () end; Control.zero (Oops 1)",
       "failure: Match_failure", "failure: Oops 1"},
      {"assert.by: first", "assert True by split; split", "goals 1", "goals 2"},
      {"hyp.no-goal: throw", "split; split; Control.case (fun () => &H)", "goals 0",
       "failure: Not_focussed"},
      {"match-term.no-goal: throw", "split; split; match! 'A with _ => () end", "goals 0",
       "failure: Not_focussed"},
      {"match-goal.focus: each", "split; match! goal with [ |- True ] => split end",
       "failure: Not_focussed", "goals 0"},
      {"constructor.printing: application", "Ltac2 Eval Some (Oops 1, Some (Some [2]))",
       "- : (exn * int list option option) option = Some ((Oops (1), Some (Some ([2])))); goals 1",
       "- : (exn * int list option option) option = Some (Oops 1, Some (Some [2])); goals 1"},
  };
  for (size_t i = 0; i < COUNT_OF(flips); i++) {
    const char *goal = "True /\\ True";
    const char *all = string_format(&test_arena, "rules: { ltac2.%s }", flips[i].rule);
    const char *one =
        string_format(&test_arena, "engines: { machine: { ltac2.%s } }", flips[i].rule);
    cr_expect_str_eq(proved(goal, flips[i].sentence, ""), flips[i].before);
    cr_expect_str_eq(proved(goal, flips[i].sentence, all), flips[i].after);
    cr_expect_str_eq(proved(goal, flips[i].sentence, one), "the engines disagree");
  }
}

Test(running, the_prelude_depends_on_no_order) {
  const char *sentence =
      "intros; List.map noisy [1; 2]; List.map2 (fun x _ => noisy x) [3; 4] [0; 0]; "
      "Array.map noisy (Array.of_list [5; 6]); repeat split > [ noisy 7; () .. ]";
  const char *reversed = "rules: { ltac2.app.order: right-to-left, ltac2.app.operator: last, "
                         "ltac2.let.order: right-to-left, ltac2.data.order: right-to-left }";
  cr_expect_str_eq(proved("A /\\ B", sentence, reversed), "1; 2; 3; 4; 5; 6; 7; 7; goals 2");
}

Test(running, loops_run_out_of_fuel) {
  cr_expect_str_eq(proved("A", "do -1 ()", ""), "out-of-fuel");
  cr_expect_str_eq(
      result_of("Ltac2 mutable x := 1. Ltac2 y := x. Ltac2 Set x := y. Ltac2 Eval x.", ""),
      "out-of-fuel");
}

Test(running, what_cannot_be_known_or_held_is_unsupported) {
  static const Example examples[] = {
      {"Array.make 1000000 0", "goals 1"},
      {"Array.make 1000001 0", "past the limit on length"},
      {"let rec grow m := grow (Message.concat m m) in grow (Message.of_int 1)",
       "past the limit on length"},
      {"say (String.make 1 (Char.of_int 200))", "not text"},
      {"Int.lsl 1 64", "a shift"},
      {"Control.plus (fun () => left) (fun e => Message.print (Message.of_exn e))",
       "Coq's own errors"},
      {"Constr.Unsafe.make (Constr.Unsafe.App 'A (Array.make 1 'B))", "without a type"},
      {"Constr.type (Constr.Unsafe.make (Constr.Unsafe.Rel 1))", "whose binder is outside it"},
      {"let rec grow p := grow pat:($pattern:p /\\ $pattern:p) in grow pat:(_)", "limit on size"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect(strstr(proved("A", examples[i].text, ""), examples[i].expected), "%s",
              examples[i].text);
}

// Coq 8.16 cannot confirm these. The first two follow examples of the Rocq 9 manual.
Test(running, what_only_the_newer_manual_has) {
  static const Example examples[] = {
      {"Module P. #[abstract] Ltac2 Type t := int. Ltac2 make (x : int) : t := x. "
       "Ltac2 get (x : t) : int := x. End P. Ltac2 Eval P.get (P.make 3).",
       "- : int = 3; goals 0"},
      {"Import Constr.Unsafe. Ltac next x := let f := ltac2val:(Ltac1.lambda (fun y => "
       "Ltac1.of_constr (make (App 'S [| Option.get (Ltac1.to_constr y) |])))) in f x. "
       "Goal A. ltac1:(let v := next constr:(0) in idtac v). Abort.",
       "1; goals 1"},
      {"Ltac2 Notation \"use\" p(preterm) := exact $preterm:p. Goal 1 = 1. use eq_refl. Qed.",
       "goals 0"},
      {"Ltac2 Eval let p := pat:(?y) in Pattern.matches pattern:($pattern:p -> ?x) '(A -> B).",
       "- : (ident * constr) list = [(@x, constr:(B)); (@y, constr:(A))]; goals 0"},
      {"Ltac2 Eval (String.concat \"-\" [\"a\"; String.sub \"xbcx\" 1 2], "
       "String.compare \"ab\" \"b\").",
       "- : string * int = (\"a-bc\", -1); goals 0"},
      {"Ltac2 Eval let r := Ref.ref 1 in Ref.incr r; List.range (Ref.get r) 4.",
       "- : int list = [2; 3]; goals 0"},
      {"Goal A /\\ B. split; noisy (Control.numgoals ()). Abort.", "2; goals 2"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(result_of(examples[i].text, ""), examples[i].expected);
}

Test(running, a_notation_can_be_left_untyped) {
  const char *script = "Unset Ltac2 Typed Notations. "
                       "Ltac2 Notation \"both\" f(tactic(0)) := f 1; f true. "
                       "Goal A. both (fun _ => ()). Abort.";
  cr_expect_str_eq(result_of(script, "rules: { ltac2.notation.typing: declaration }"), "goals 1");
}

Test(running, a_cyclic_exception_is_reported) {
  const char *result = result_of("Ltac2 Type exn ::= [ Knot (exn ref) ]. Goal A. "
                                 "let r := { contents := Not_found } in "
                                 "r.(contents) := Knot r; Control.zero (Knot r). Abort.",
                                 "");
  cr_expect(string_starts_with(result, "failure: Knot ({ contents := Knot ("));
}

Test(running, the_proof_mode_follows_the_script) {
  cr_expect_str_eq(
      result_of("Set Default Proof Mode \"Classic\". Goal A. idtac 1. "
                "Proof Mode \"Ltac2\". noisy 2. Proof Mode \"Classic\". idtac 3. Abort.",
                ""),
      "1; 2; 3; goals 1");
  cr_expect_str_eq(
      result_of("Goal A. Proof Mode \"Classic\". idtac 1. Abort. Goal A. noisy 2. Abort.", ""),
      "2; goals 1");
}

Test(running, queries_print) {
  cr_expect_str_eq(
      result_of("Print Ltac2 say.", ""),
      "say : string -> unit say := fun s => Message.print (Message.of_string s); goals 0");
  cr_expect_str_eq(result_of("Ltac2 Check noisy 1.", ""), "noisy 1 : int; goals 0");
}

Test(running, another_dialect_rejects_ltac2_but_runs_the_ltac1_beside_it) {
  const Script script =
      script_of("Goal A. (). Abort. Set Default Proof Mode \"Classic\". Goal A. idtac. Abort.");
  Diagnostic error;
  const Dialect *dialect = dialect_load(&test_arena, "coq8.16", &error);
  Outcome outcome;
  cr_assert(runner_rejection(&test_arena, dialect, &script.cases.items[0], &outcome));
  cr_expect_str_eq(outcome.reason, "coq8.16 has no Ltac2; the dialect `ltac2` has");
  cr_expect_not(runner_rejection(&test_arena, dialect, &script.cases.items[1], &outcome));
}

// What coqtop 8.16.1 prints.
Test(running, types_and_constructors_print_with_their_shortest_names) {
  const Example examples[] = {
      {"Ltac2 Type t := [ None | true ]. Ltac2 Eval (Init.None, None, Init.true, false).",
       "'a option * t * bool * bool = (Init.None, None, Init.true, false)"},
      {"Ltac2 Type option := [ None ]. Ltac2 Eval List.hd_opt [].", "'a Init.option = Init.None"},
      {"Ltac2 Type unit := [ U ]. Ltac2 Eval ().", "Init.unit = ()"},
      {"Module M. Ltac2 Type t := [ Some ]. End M. Ltac2 Eval Some 1.", "int option = Some (1)"},
      {"Module M. Ltac2 Type t := [ Some ]. End M. Import M. Ltac2 Eval List.hd_opt [1].",
       "int option = Init.Some (1)"},
      {"Import Constr. Ltac2 Eval Constr.Unsafe.Rel 1.", "Unsafe.kind = Unsafe.Rel (1)"},
      {"Import Constr.Unsafe. Ltac2 Eval Constr.Unsafe.Rel 1.", "kind = Rel (1)"},
      {"Module M. Import Constr. End M. Ltac2 Eval Constr.Unsafe.Rel 1.",
       "Constr.Unsafe.kind = Constr.Unsafe.Rel (1)"},
      {"Module M. Ltac2 Type t := [ K ]. End M. Import M. Ltac2 Type t := [ K ]. Ltac2 Eval M.K.",
       "M.t = M.K"},
      {"Import Std. Ltac2 Eval List.hd_opt [1].", "int option = Some (1)"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(result_of(examples[i].text, ""),
                     string_format(&test_arena, "- : %s; goals 0", examples[i].expected));
  cr_expect_str_eq(
      result_of("Ltac2 Type t := [ Not_found ]. Goal A. Control.zero Init.Not_found. Abort.", ""),
      "failure: Init.Not_found");
}
