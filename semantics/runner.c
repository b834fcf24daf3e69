// The one file that names all three engines, which is why it stands above their folders.
#include "semantics/run/runner.h"

#include "semantics/base/limits.h"
#include "semantics/base/system.h"
#include "semantics/machine/machine.h"
#include "semantics/natural/natural.h"
#include "semantics/reduction/reduction.h"
#include "semantics/run/proof.h"
#include "semantics/syntax/ltac2/program.h"

#include <stdlib.h>

// Left free below the deepest rule, for the logic's own recursion.
#define STACK_RESERVE ((size_t)4 << 20)

struct Runner {
  Arena arena;
  Logic *logic;
  const Case *current;
  const Case *checked; // the case of which `run` holds the Ltac2 program, or NULL
  const char *stack_floor;
  Run run;
  uint64_t unread_coverage[ENGINE_MAX_RULES]; // spares engines a test at each rule
};

const Engine *engine_get(EngineId id) {
  static const Engine *const engines[ENGINE_COUNT] = {
      [ENGINE_NATURAL] = &natural_engine,
      [ENGINE_MACHINE] = &machine_engine,
      [ENGINE_REDUCTION] = &reduction_engine,
  };
  return engines[id];
}

Runner *runner_new(void) {
  Runner *runner = calloc(1, sizeof *runner);
  if (!runner)
    abort();
  runner->logic = logic_new();
  const char *end = stack_end();
  runner->stack_floor = end ? end + STACK_RESERVE : NULL;
  return runner;
}

void runner_free(Runner *runner) {
  if (!runner)
    return;
  logic_free(runner->logic);
  arena_free(&runner->arena);
  free(runner);
}

Logic *runner_logic(const Runner *runner) {
  return runner->logic;
}

void runner_begin_case(Runner *runner, const Case *c) {
  arena_reset(&runner->arena);
  logic_begin_case(runner->logic, c);
  runner->current = c;
  runner->checked = NULL;
}

static void begin_runs(Runner *runner, const Dialect *dialect, EngineId engine,
                       const RunSettings *settings) {
  Run *run = &runner->run;
  run->arena = &runner->arena;
  run->options = &dialect->engines[engine];
  run->logic = runner->logic;
  run->settings = settings;
  run->engine = engine_get(engine);
  run->coverage = settings->coverage ? settings->coverage : runner->unread_coverage;
  run->stack_floor = runner->stack_floor;
  logic_begin_run(run->logic, run->options, &run->halt);
}

static void run_current_case(Runner *runner, const Dialect *dialect) {
  Arena *arena = &runner->arena;
  Run *run = &runner->run;
  run->current = runner->current;
  run->result = result_with_room(arena);
  run->steps_until_watch = run->settings->observer ? 1 : RUN_WATCH_INTERVAL;
  run->events_at_watch = run->idle_steps = 0;
  if (dialect->redefinitions.count > 0) {
    const Case redefined = dialect_redefine(dialect, arena, runner->current);
    run->current = arena_copy(arena, &redefined, sizeof redefined);
  }
  run->hidden_values.count = run->hidden_values.capacity = 0;
  if (run->options->language != LANGUAGE_LTAC2) {
    run->ltac2 = NULL;
    runner->checked = NULL;
  } else if (runner->checked != run->current) {
    run->ltac2 = ltac2_program(arena, run->current);
    runner->checked = run->current;
  }
  arena->limit = arena->held + LIMIT_CASE_BYTES;
  proof_run(run);
}

void runner_run_alike(Runner *runner, const Dialect *dialect, EngineId engine,
                      const RunSettings *settings, const Case *cases, size_t count,
                      Result *results) {
  begin_runs(runner, dialect, engine, settings);
  for (size_t i = 0; i < count; i++) {
    runner->current = &cases[i];
    logic_switch_case(runner->logic, &cases[i]);
    run_current_case(runner, dialect);
    results[i] = runner->run.result;
  }
}

Result runner_run(Runner *runner, const Dialect *dialect, EngineId engine,
                  const RunSettings *settings) {
  Result result;
  runner_run_alike(runner, dialect, engine, settings, runner->current, 1, &result);
  return result;
}

bool runner_rejection(Arena *arena, const Dialect *dialect, const Case *c, Outcome *outcome) {
  if (c->rejection) {
    *outcome = (Outcome){OUTCOME_REJECTED, .reason = c->rejection->cause, .at = c->rejection->at};
    return true;
  }
  const Foreign foreign = options_find_foreign(&dialect->rules, arena, c);
  if (foreign.node)
    *outcome =
        (Outcome){OUTCOME_REJECTED, .at = foreign.node->at,
                  .reason = string_format(arena, "%s has no %s", dialect->name, foreign.what)};
  return foreign.node != NULL;
}
