#include "tests/unit/ltac2/helpers.h"

#include "semantics/base/system.h"
#include "semantics/run/runner.h"

Script script_of(const char *text) {
  const char *whole = string_format(&test_arena,
                                    "Parameters A B : Prop. From Ltac2 Require Import Ltac2. "
                                    "Ltac2 say s := Message.print (Message.of_string s). "
                                    "Ltac2 noisy n := Message.print (Message.of_int n); n. "
                                    "Ltac2 Type exn ::= [ Oops (int) ].\n%s",
                                    text);
  return parse_script(&test_arena, source_of_string(&test_arena, "test.v", whole));
}

const char *error_of(const char *text) {
  const Script script = script_of(text);
  const Diagnostic *error = script.errors.count > 0 ? script.errors.items : NULL;
  for (size_t i = 0; i < script.cases.count && !error; i++)
    error = script.cases.items[i].rejection;
  return error ? string_format(&test_arena, "%u: %s", error->at.column, error->cause) : "";
}

static const char *summary(Outcome outcome) {
  const char *kind = outcome_kind_names[outcome.kind];
  const char *detail = outcome.exception ? outcome.exception : outcome.reason;
  LIST_PUSH(&test_arena, &outcome.messages,
            outcome.kind == OUTCOME_GOALS
                ? string_format(&test_arena, "%s %zu", kind, outcome.goals.count)
            : detail ? string_format(&test_arena, "%s: %s", kind, detail)
                     : kind);
  return string_join(&test_arena, outcome.messages, "; ");
}

typedef struct Trial {
  const Case *of;
  const Dialect *dialect;
  const char *summary;
} Trial;

static void run_trial(void *context) {
  Trial *trial = context;
  const Dialect *dialect = trial->dialect;
  Runner *runner = runner_new();
  runner_begin_case(runner, trial->of);
  const RunSettings settings = {.fuel = DEFAULT_FUEL};
  const Result first = runner_run(runner, dialect, ENGINE_NATURAL, &settings);
  bool agree = true;
  for (EngineId engine = ENGINE_MACHINE; engine < ENGINE_COUNT; engine++) {
    const Result other = runner_run(runner, dialect, engine, &settings);
    agree = agree && result_equal(&first, &other);
  }
  const Outcome outcome =
      result_outcome(runner_logic(runner), &test_arena, &dialect->rules, &first);
  runner_free(runner);
  trial->summary = agree ? summary(outcome) : "the engines disagree";
}

const char *case_result(const Case *c, const char *proposal) {
  const char *yaml = string_format(&test_arena, "format: 1\nextends: ltac2\n%s\n", proposal);
  Diagnostic error;
  const Dialect *dialect =
      dialect_read(&test_arena, source_of_string(&test_arena, "test.yaml", yaml), &error);
  cr_assert(dialect, "%s", error.cause);
  Outcome outcome;
  if (runner_rejection(&test_arena, dialect, c, &outcome))
    return summary(outcome);

  Trial trial = {c, dialect, NULL};
  stack_call_with_room(run_trial, &trial);
  return trial.summary;
}

const char *result_of(const char *text, const char *proposal) {
  const Script script = script_of(text);
  cr_assert_eq(script.errors.count, 0, "%s: %s", text, error_of(text));
  return case_result(&script.cases.items[script.cases.count - 1], proposal);
}
