// What is peculiar to the machine: its trace, and recursion that no C stack would hold.
#include "semantics/base/limits.h"
#include "semantics/machine/machine.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/parser.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(machine, .fini = free_test_arena);

static Answer first_answer(const char *dialect_name, const char *goal, const char *tactic,
                           const RunSettings *settings) {
  const char *import =
      string_equal(dialect_name, "ltac2") ? "From Ltac2 Require Import Ltac2." : "";
  const char *text = string_format(&test_arena, "%s Parameters A B : Prop. Goal %s. %s. Abort.",
                                   import, goal, tactic);
  const Script script = parse_script(&test_arena, source_of_string(&test_arena, "test", text));
  cr_assert_eq(script.cases.count, 1);
  cr_assert_null(script.cases.items[0].rejection);
  Diagnostic error = {0};
  const Dialect *dialect = dialect_load(&test_arena, dialect_name, &error);
  cr_assert_not_null(dialect);
  Runner *runner = runner_new();
  runner_begin_case(runner, &script.cases.items[0]);
  const Answer answer = runner_run(runner, dialect, ENGINE_MACHINE, settings).answers.items[0];
  runner_free(runner);
  return answer;
}

static void add_step(void *text, const Step *step) {
  text_format(text, "%s %s\n", step->rule ? step->rule : "-", step->text);
}

static const char *trace_of(const char *dialect, const char *goal, const char *tactic) {
  Text text = {.arena = &test_arena};
  const Observer observer = {.context = &text, .on_step = add_step};
  first_answer(dialect, goal, tactic, &(RunSettings){.fuel = DEFAULT_FUEL, .observer = &observer});
  return text_string(&text);
}

Test(machine, rule_names_are_unique) {
  for (size_t i = 0; i < machine_engine.rule_count; i++)
    for (size_t j = 0; j < i; j++)
      cr_assert_str_neq(machine_engine.rule_names[i], machine_engine.rule_names[j]);
}

// One line for each transition that Figs. 4, 6 and 7 give for this program.
Test(machine, the_classic_trace_is_that_of_the_figures) {
  cr_assert_str_eq(trace_of("paper", "A", "first [ fail 2 ]"),
                   "- ⟨|- A ▷ first [ fail 2 ], Nil⟩ee\n"
                   "run ⟨|- A ▷ first [ fail 2 ], EExpr : Nil⟩v\n"
                   "eval-tactic ⟨EExpr : Nil, first [ fail 2 ]⟩\n"
                   "EExpr-tactic ⟨|- A ▷ first [ fail 2 ], Nil⟩x\n"
                   "exec-first-cons ⟨|- A ▷ fail 2, First : Nil⟩ee\n"
                   "run ⟨|- A ▷ fail 2, EExpr : First : Nil⟩v\n"
                   "eval-tactic ⟨EExpr : First : Nil, fail 2⟩\n"
                   "EExpr-tactic ⟨|- A ▷ fail 2, First : Nil⟩x\n"
                   "exec-fail ⟨First : Nil, ⊥2⟩\n"
                   "First-escape ⟨Nil, ⊥1⟩\n");
}

Test(machine, the_trace_shows_where_backtracking_reenters) {
  const char *trace = trace_of("coq8.16", "A \\/ B", "(left + right); fail");
  cr_assert_not_null(strstr(trace, "bt-exec-fail ⟨Plus : Nil, ⊥0⟩ ↩ re-enters left + right\n"
                                   "bt-Plus-caught ⟨[|- A \\/ B] ▷ right, Semi : Nil⟩ee\n"),
                     "%s", trace);
}

Test(machine, the_trace_shows_bindings_and_cuts_long_parts_short) {
  const char *trace = trace_of("coq8.4", "A -> A -> A -> A -> A -> A -> A -> A -> A -> A -> B",
                               "let x := A in idtac x \"éééééééééééééééééééééééééééééééééééééé\"");
  cr_assert_not_null(strstr(trace, "Let-body ⟨…"), "%s", trace);
  cr_assert_not_null(strstr(trace, "A -> B ▷ idtac x \"éé"), "%s", trace);
  cr_assert_not_null(strstr(trace, "é… {x := A}, EExpr : Nil⟩v\n"), "%s", trace);
}

Test(machine, recursion_is_bounded_by_fuel_alone) {
  static const char *const dialects[] = {"coq8.4", "coq8.16"};
  static const char *const loops[] = {
      "let rec f := first [ f | idtac ] in f",
      "let rec f x := (let y := f x in y) in f A",
      "let rec f := match goal with _ => f end in f",
  };
  const RunSettings settings = {.fuel = LIMIT_FUEL / 20};
  for (size_t d = 0; d < COUNT_OF(dialects); d++)
    for (size_t i = 0; i < COUNT_OF(loops); i++)
      cr_assert_eq(first_answer(dialects[d], "A", loops[i], &settings).kind, OUTCOME_OUT_OF_FUEL,
                   "%s: %s", dialects[d], loops[i]);
}

// Copying the goals at each level of this recursion would pass the limit on memory.
Test(machine, goals_pass_up_a_deep_recursion_without_being_copied) {
  static const char *const dialects[] = {"coq8.4", "coq8.16"};
  const char *tactic = "let rec f n := match n with S ?m => cut A; [ do 4 (cut A) | f m ] "
                       "| _ => idtac end in f 4000";
  for (size_t d = 0; d < COUNT_OF(dialects); d++) {
    const Answer answer =
        first_answer(dialects[d], "A", tactic, &(RunSettings){.fuel = LIMIT_FUEL});
    cr_assert_eq(answer.kind, OUTCOME_GOALS, "%s", dialects[d]);
    cr_assert_eq(answer.goals.count, 4000 * 16 + 1);
  }
}

Test(machine, the_ltac2_trace_shows_exceptions_and_their_handlers) {
  const char *trace =
      trace_of("ltac2", "A", "Control.plus (fun _ => Control.zero Not_found) (fun _ => ())");
  cr_assert_not_null(strstr(trace, "l2-zero ⟨Handler : Nil, ⊥[Not_found]⟩ ↩ re-enters "), "%s",
                     trace);
  cr_assert_not_null(strstr(trace, "\nl2-Handler-caught ⟨Apply : Quote : EExpr : Nil, fun "), "%s",
                     trace);
}

Test(machine, ltac2_recursion_is_bounded_by_fuel_alone) {
  const char *loop =
      "let rec f x := Int.add 1 (Control.once (fun _ => f x)) in let _ := f () in ()";
  const Answer answer = first_answer("ltac2", "A", loop, &(RunSettings){.fuel = LIMIT_FUEL / 20});
  cr_assert_eq(answer.kind, OUTCOME_OUT_OF_FUEL);
}
