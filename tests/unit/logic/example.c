#include "tests/unit/logic/example.h"

#include "semantics/run/runner.h"
#include "semantics/syntax/parser.h"

static const char prelude[] = "Parameters A B : Prop. Parameter P : nat -> Prop.\n"
                              "Parameter R : nat -> nat -> Prop. Parameters a b : nat.\n"
                              "Parameter f : nat -> nat. Parameter c : bool.\n"
                              "Axiom pa : forall k : nat, P k -> A.\n";

Outcome example_outcome(const char *dialect, const char *commands, const char *tactic) {
  const char *text = string_format(
      &test_arena,
      "%s%s\nGoal forall n : nat, P a -> True. intros n H. pose (m := 1 + 1).\n%s. Abort.", prelude,
      commands, tactic);
  const Script script = parse_script(&test_arena, source_of_string(&test_arena, "example", text));
  cr_assert(script.cases.count == 1 && !script.cases.items[0].rejection, "rejected: %s", tactic);
  Diagnostic error = {0};
  const Dialect *rules = dialect_load(&test_arena, dialect, &error);
  Runner *runner = runner_new();
  runner_begin_case(runner, &script.cases.items[0]);
  const Result result =
      runner_run(runner, rules, ENGINE_MACHINE, &(RunSettings){.fuel = DEFAULT_FUEL});
  const Outcome outcome = result_outcome(runner_logic(runner), &test_arena, &rules->rules, &result);
  runner_free(runner);
  return outcome;
}

void expect_examples(const char *dialect, const Example *examples, size_t count) {
  for (size_t i = 0; i < count; i++) {
    Outcome outcome = example_outcome(dialect, "", examples[i].tactic);
    if (outcome.kind != OUTCOME_GOALS)
      LIST_PUSH(&test_arena, &outcome.messages,
                outcome.kind == OUTCOME_FAILURE ? "error" : outcome_kind_names[outcome.kind]);
    cr_expect_str_eq(string_join(&test_arena, outcome.messages, " | "), examples[i].expected,
                     "%s\n  gave %s", examples[i].tactic,
                     string_join(&test_arena, outcome.messages, " | "));
  }
}

void expect_values(const Example *examples, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const char *tactic = string_format(&test_arena, "let v := %s in idtac v", examples[i].tactic);
    expect_examples("coq8.16", &(Example){tactic, examples[i].expected}, 1);
  }
}
