// The inspector only looks on, and what it reports fits the result.
#include "fuzz/generator/generator.h"
#include "semantics/base/system.h"
#include "semantics/run/inspection.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(inspect, .fini = free_test_arena);

enum { CASES = 150, FUEL = 300 };

typedef struct Seen {
  size_t paths;
  size_t backtraces;
  size_t stops;
  size_t messages;
  int64_t level; // at which the last backtrace leaves its failure, or -1
} Seen;

static void on_sentence(void *context, const Node *sentence) {
  (void)sentence;
  ((Seen *)context)->level = -1;
}

static void on_info(void *context, const char *script) {
  ((Seen *)context)->paths += *script != '\0';
}

static void on_backtrace(void *context, Backtrace backtrace) {
  Seen *seen = context;
  seen->backtraces++;
  for (size_t i = 0; i < backtrace.count; i++) {
    const Incident *incident = &backtrace.items[i];
    if (incident->kind == INCIDENT_FAILURE || incident->kind == INCIDENT_ABSORBED)
      seen->level = incident->level;
  }
}

static Pace on_stop(void *context, const Stop *stop) {
  ((Seen *)context)->stops++;
  return (Pace){PACE_STEPS, .steps = 1 + stop->number / 4};
}

static void on_message(void *context, const char *message) {
  (void)message;
  ((Seen *)context)->messages++;
}

static void on_incident(void *context, const Incident *incident) {
  (void)context, (void)incident;
}

static void check_case(Runner *runner, const Dialect *dialect, Arena *arena, const char *text,
                       Seen *seen) {
  const Script script = parse_script(arena, source_of_string(arena, "case", text));
  Arena scratch = {0};
  CallTree profile = {.arena = arena};
  const Inspection inspection = {seen,     &scratch, on_info,    1,          on_backtrace,
                                 &profile, on_stop,  on_message, on_incident};
  const Observer observer = {seen, .on_sentence = on_sentence};
  seen->messages = 0;
  runner_begin_case(runner, &script.cases.items[0]);
  const Result plain =
      runner_run(runner, dialect, ENGINE_NATURAL, &(RunSettings){.fuel = FUEL, .successes = 3});
  const Result inspected = runner_run(
      runner, dialect, ENGINE_NATURAL,
      &(RunSettings){FUEL, .successes = 3, .observer = &observer, .inspection = &inspection});
  arena_free(&scratch);

  cr_assert(result_equal(&plain, &inspected), "%s", text);
  cr_assert_eq(call_tree_total(&profile), plain.events.count, "%s", text);
  const Answer *last = &plain.answers.items[plain.answers.count - 1];
  if (last->kind == OUTCOME_GOALS || last->kind == OUTCOME_FAILURE)
    cr_assert_eq(seen->messages, plain.messages.count, "%s", text);
  if (plain.answers.count == 1 && last->kind == OUTCOME_FAILURE && last->level > 0)
    cr_assert_eq(seen->level, last->level, "%s", text);
}

static void check_dialect(void *name) {
  Diagnostic error = {0};
  const Dialect *dialect = dialect_load(&test_arena, name, &error);
  const Profile *profile =
      profile_new(&test_arena, &(ProfileSettings){.dialects = &dialect, .dialect_count = 1});
  Runner *runner = runner_new();
  Arena arena = {0};
  Seen seen = {0};
  for (uint64_t i = 0; i < CASES; i++) {
    arena_reset(&arena);
    // Only a case that is read has places, without which there are no calls or steps.
    const Case c = generate_seeded_case(&arena, profile, 1, i);
    check_case(runner, dialect, &arena, case_string(&arena, &c), &seen);
  }
  arena_free(&arena);
  runner_free(runner);
  cr_assert(seen.paths > CASES / 4 && seen.backtraces > CASES / 4 && seen.stops > CASES);
}

Test(inspect, changes_no_result_and_accounts_for_all_of_it) {
  static char names[][8] = {"coq8.1", "coq8.4", "coq8.5", "coq8.16", "ltac2"};
  for (size_t i = 0; i < COUNT_OF(names); i++)
    stack_call_with_room(check_dialect, names[i]);
}
