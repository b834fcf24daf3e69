// What is peculiar to the reduction engine: its steps, its trace, and terms that grow deep.
#include "semantics/reduction/reduction.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/parser.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(reduction, .fini = free_test_arena);

typedef struct Trace {
  Text rules; // their names, each after a space
  Text lines;
  size_t longest_line;
} Trace;

static void record(void *context, const Step *step) {
  Trace *trace = context;
  if (step->rule)
    text_format(&trace->rules, " %s", step->rule);
  text_format(&trace->lines, "%s: %s\n", step->rule ? step->rule : "", step->text);
  if (strlen(step->text) > trace->longest_line)
    trace->longest_line = strlen(step->text);
}

static Outcome run_tactic(const char *dialect_name, const char *tactic,
                          const RunSettings *settings) {
  Diagnostic error = {0};
  const Dialect *dialect = dialect_load(&test_arena, dialect_name, &error);
  cr_assert_not_null(dialect);
  const char *text =
      string_format(&test_arena, "Parameters A B : Prop. Goal A /\\ B. %s. Abort.", tactic);
  const Script script = parse_script(&test_arena, source_of_string(&test_arena, "test.v", text));
  cr_assert_eq(script.cases.count, 1);
  cr_assert_null(script.cases.items[0].rejection);

  Runner *runner = runner_new();
  runner_begin_case(runner, &script.cases.items[0]);
  const Result result = runner_run(runner, dialect, ENGINE_REDUCTION, settings);
  const Outcome outcome =
      result_outcome(runner_logic(runner), &test_arena, &dialect->rules, &result);
  runner_free(runner);
  return outcome;
}

static Trace trace_of(const char *dialect_name, const char *tactic) {
  Trace trace = {.rules = {.arena = &test_arena}, .lines = {.arena = &test_arena}};
  const Observer observer = {.context = &trace, .on_step = record};
  run_tactic(dialect_name, tactic,
             &(RunSettings){.fuel = 200, .check_decomposition = true, .observer = &observer});
  return trace;
}

static void expect_line(const Trace *trace, const char *line) {
  const char *lines = text_string(&trace->lines);
  cr_expect_not_null(strstr(lines, line), "no `%s` in\n%s", line, lines);
}

Test(reduction, an_application_takes_the_steps_of_the_figures) {
  const Trace trace = trace_of("paper", "let f := fun x => x in f ltac:(idtac)");
  cr_assert_str_eq(text_string(&trace.rules),
                   " prop_let goal_val let_v prop_app goal_val prop_args_cons goal_val"
                   " prop_args_nil varg_vals beta_v goal_val execg_tac idtac");
}

Test(reduction, a_failure_leaves_one_frame_at_a_time) {
  const Trace trace = trace_of("paper", "match goal with _ => first [ fail 2 ] end");
  cr_assert_str_eq(text_string(&trace.rules),
                   " prop_mg mg_match goal_val exec1_tac prop_first_cons goal_val execg_tac fail"
                   " first_botS eval_res mg_botS execg_res");
}

Test(reduction, the_trace_shows_the_whole_term_and_names_each_goal_once) {
  const Trace trace = trace_of("paper", "progress split");
  cr_assert_str_eq(text_string(&trace.lines),
                   ": G1 = |- A /\\ B\n"
                   ": exec G1 ▷ (G1 ▷ progress split)\n"
                   "goal_val: exec G1 ▷ (progress split)\n"
                   "execg_tac: G1 ▷ progress split\n"
                   "prop_progress: progress G1 (exec G1 ▷ (G1 ▷ split))\n"
                   "goal_val: progress G1 (exec G1 ▷ (split))\n"
                   "execg_tac: progress G1 (G1 ▷ split)\n"
                   ": G2 = |- A\n"
                   ": G3 = |- B\n"
                   "atom_gs: progress G1 [G2, G3]\n"
                   "progress_neq: [G2, G3]\n");
}

Test(reduction, the_trace_substitutes_for_free_variables_only) {
  const Trace trace = trace_of("paper", "let x := split in x; let x := idtac in x");
  expect_line(&trace, "let_v: exec G1 ▷ (G1 ▷ (split); ");
  expect_line(&trace, "let x := idtac in x");
}

Test(reduction, the_trace_shows_where_a_failure_re_enters) {
  const Trace trace = trace_of("coq8.16", "(idtac + split); fail");
  expect_line(&trace, "else_plain: ([G1] :: ⟨[G1] ▷ split⟩) ▹ fail\n");
  expect_line(&trace, "resume_bind: (⟨[G1] ▷ split⟩ ↩ ⊥0) ▹ fail\n");
  expect_line(&trace, "handle_bot0: ([G1] ▷ split) ▹ fail\n");
}

Test(reduction, lines_stay_short_while_terms_and_values_grow) {
  const char *loop = "let rec f t := try (f ltac:(t; t)) in f ltac:(idtac)";
  cr_expect_lt(trace_of("paper", loop).longest_line, 500);
  cr_expect_lt(trace_of("coq8.16", loop).longest_line, 500);
}

// A term that grew with each round would take minutes here.
Test(reduction, a_loop_in_tail_position_does_not_deepen_the_term) {
  const RunSettings settings = {.fuel = 100000};
  cr_expect_eq(run_tactic("paper", "do 49000 idtac", &settings).kind, OUTCOME_GOALS);
  cr_expect_eq(run_tactic("paper", "let rec f := idtac; f in f", &settings).kind,
               OUTCOME_OUT_OF_FUEL);
  cr_expect_eq(run_tactic("coq8.16", "do 20000 (idtac + idtac); fail", &settings).kind,
               OUTCOME_OUT_OF_FUEL);
}

Test(reduction, a_failure_is_carried_out_of_a_deep_term) {
  // Each of the 300 calls adds a `first`, which lowers the level by one.
  const char *nested =
      "let rec f n := lazymatch n with O => fail 1000 | S ?m => first [ f m ] end in f 300";
  const RunSettings settings = {.fuel = DEFAULT_FUEL};
  cr_expect_eq(run_tactic("paper", nested, &settings).level, 700);
  cr_expect_eq(run_tactic("coq8.16", nested, &settings).level, 700);
}

// Each kind of operand comes to lie on both sides of the last indexed place, and of the first page.
Test(reduction, a_term_reduces_alike_at_every_depth) {
  const RunSettings settings = {.fuel = DEFAULT_FUEL, .check_decomposition = true};
  const char *tactic =
      "(let f := fun x y => y in f 0 ltac:(split; [ idtac | repeat fail ]; idtac))";
  for (size_t depth = 1; depth <= 130; depth++) {
    tactic = string_format(&test_arena, "progress %s", tactic);
    const Outcome outcome = run_tactic("paper", tactic, &settings);
    cr_assert_eq(outcome.kind, OUTCOME_GOALS, "at depth %zu", depth);
    cr_assert_eq(outcome.goals.count, 2, "at depth %zu", depth);
  }
}

Test(reduction, rule_names_are_unique) {
  cr_assert_leq(reduction_engine.rule_count, ENGINE_MAX_RULES);
  for (size_t i = 0; i < reduction_engine.rule_count; i++)
    for (size_t j = 0; j < i; j++)
      cr_assert_str_neq(reduction_engine.rule_names[i], reduction_engine.rule_names[j]);
}
