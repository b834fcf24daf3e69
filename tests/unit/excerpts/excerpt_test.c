// The linker sends the engines' calls of run_trace here, so that tracing can be made to go wrong.
#include "fuzz/shrinker.h"
#include "oracles/judge.h"
#include "semantics/run/run.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>
#include <signal.h>

TestSuite(excerpts, .fini = free_test_arena);

static void (*mishap)(void);

void real_trace(Run *run, size_t depth, const char *rule,
                const char *text) __asm__("__real_run_trace");
void faulty_trace(Run *run, size_t depth, const char *rule,
                  const char *text) __asm__("__wrap_run_trace");

void faulty_trace(Run *run, size_t depth, const char *rule, const char *text) {
  real_trace(run, depth, rule, text);
  if (run->engine->id == ENGINE_MACHINE && run_event_count(run) > 0)
    mishap();
}

static void die(void) {
  raise(SIGKILL);
}

static void hang(void) {
  for (;;)
    continue;
}

static void check_survival(void) {
  Arena *arena = &test_arena;
  const char *proposal = "{format: 1, extends: paper, engines: {machine: {first.level: keep}}}";
  const Dialect *dialect =
      dialect_read(arena, source_of_string(arena, "half.yaml", proposal), &(Diagnostic){0});
  const Contest contest = {{subject_of_dialect(dialect)}, 1, dialect, .fuel = 100, .successes = 1};
  Case c;
  cr_assert(case_of_script(arena, "Goal True. first [ fail 1 | idtac ]. Abort.", &c));
  Judge *judge = judge_new(&contest);
  const Verdict verdict = judge_case(judge, arena, &c, NULL);
  cr_assert_eq(verdict.finding, FINDING_DIVERGENCE);
  Divergence divergence = {0};
  judge_describe(judge, arena, &verdict, &divergence);
  judge_add_excerpts(judge, arena, &verdict, &divergence);

  const Excerpt *cut = &divergence.sides.items[ENGINE_MACHINE].excerpt;
  cr_assert_gt(cut->steps.count, 1);
  cr_expect_not_null(strstr(cut->steps.items[cut->steps.count - 1].rule, "fail"));
  cr_expect_gt(divergence.sides.items[ENGINE_REDUCTION].excerpt.steps.count, 1);
  cr_expect_eq(judge_case(judge, arena, &c, NULL).kind, DIVERGENCE_LEVEL);
  judge_free(judge);
}

Test(excerpts, an_engine_that_dies_when_traced_leaves_its_last_steps) {
  mishap = die;
  check_survival();
}

Test(excerpts, so_does_one_that_hangs) {
  mishap = hang;
  check_survival();
}
