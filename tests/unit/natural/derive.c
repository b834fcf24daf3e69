#include "tests/unit/natural/derive.h"

#include "semantics/syntax/parser.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

static void note_step(void *context, const Step *step) {
  Derived *derived = context;
  LIST_PUSH(
      &test_arena, &derived->rules,
      string_format(&test_arena, "%*s%s", (int)step->depth, "", step->rule ? step->rule : "?"));
  LIST_PUSH(&test_arena, &derived->lines, string_copy(&test_arena, step->text));
}

// `dialect` is a name, which may be followed by more lines of a proposal.
static Outcome run_tactic(const char *dialect, const char *tactic, const RunSettings *settings) {
  Arena *arena = &test_arena;
  Diagnostic error = {0};
  const char *proposal = string_format(arena, "format: 1\nextends: %s\n", dialect);
  const Dialect *rules = dialect_read(arena, source_of_string(arena, "dialect", proposal), &error);
  cr_assert_not_null(rules, "%s", error.cause);
  const char *import = string_equal(dialect, "ltac2") ? "From Ltac2 Require Import Ltac2." : "";
  const char *text =
      string_format(arena, "%s Parameters A B : Prop. Goal A /\\ B. %s. Abort.", import, tactic);
  const Script script = parse_script(arena, source_of_string(arena, "script", text));
  cr_assert_eq(script.cases.count, 1);
  cr_assert_null(script.cases.items[0].rejection, "%s", tactic);

  Runner *runner = runner_new();
  runner_begin_case(runner, &script.cases.items[0]);
  const Result result = runner_run(runner, rules, ENGINE_NATURAL, settings);
  const Outcome outcome = result_outcome(runner_logic(runner), arena, &rules->rules, &result);
  runner_free(runner);
  return outcome;
}

Derived derive(const char *dialect, const char *tactic, size_t fuel) {
  return (Derived){.outcome = run_tactic(dialect, tactic, &(RunSettings){.fuel = fuel})};
}

Derived derive_traced(const char *dialect, const char *tactic, size_t fuel) {
  Derived derived = {0};
  const Observer observer = {.context = &derived, .on_step = note_step};
  const Outcome outcome =
      run_tactic(dialect, tactic, &(RunSettings){.fuel = fuel, .observer = &observer});
  derived.outcome = outcome;
  return derived;
}
