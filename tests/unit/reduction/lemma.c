// Lemma 1: the check accepts what `decompose` finds, and nothing else.
#include "fuzz/generator/generator.h"
#include "semantics/reduction/classic.h"
#include "semantics/reduction/stream.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(lemma, .fini = free_test_arena);

static void check_line(void *context, const Step *step) {
  (void)context;
  if (step->text[0] == '\0')
    cr_assert_fail("the trace has an empty line at %s", step->rule);
}

// Some cases are also traced, so that every form gets printed.
static void check_generated_cases(const char *dialect_name) {
  enum { CASES = 1000, TRACED_CASES = 100 };
  Diagnostic error = {0};
  const Dialect *dialect = dialect_load(&test_arena, dialect_name, &error);
  cr_assert_not_null(dialect);
  const Profile *profile =
      profile_new(&test_arena, &(ProfileSettings){.dialects = &dialect, .dialect_count = 1});
  const Observer observer = {.on_step = check_line};
  RunSettings settings = {.fuel = 100, .successes = 3, .check_decomposition = true};
  Runner *runner = runner_new();
  Arena arena = {0};
  for (uint64_t i = 0; i < CASES; i++) {
    settings.observer = i < TRACED_CASES ? &observer : NULL;
    arena_reset(&arena);
    const Case c = generate_seeded_case(&arena, profile, 1, i);
    runner_begin_case(runner, &c);
    const Result result = runner_run(runner, dialect, ENGINE_REDUCTION, &settings);
    const Answer *last = &result.answers.items[result.answers.count - 1];
    if (last->kind == OUTCOME_STUCK)
      cr_assert_fail("%s in %s:\n%s", last->reason, dialect_name, case_string(&arena, &c));
  }
  arena_free(&arena);
  runner_free(runner);
}

Test(lemma, holds_at_every_step_of_generated_programs) {
  check_generated_cases("paper");
  check_generated_cases("coq8.1");
  check_generated_cases("coq8.5");
  check_generated_cases("coq8.16");
  check_generated_cases("ltac2");
}

// Puts another leaf in the left of the root, and decomposes the term.
static const Closure *redex_with_left(Closure *root, Form left) {
  Page term = {.root = root};
  root[1].form = left;
  classic_plug(&term, (Split){.hole = &root[1]});
  return classic_decompose(&(Options){0}, &term).hole;
}

Test(lemma, a_closure_splits_only_in_its_leftmost_unfinished_part) {
  const Options options = {0};
  const Closure waiting = {.form = FORM_EACH};
  Closure page[4] = {{.form = FORM_VALUE}, {.form = FORM_JOIN, .aside = &waiting}};
  Closure *places = page + 1;
  const struct {
    Form left;
    const Closure *redex;
  } cases[] = {{FORM_EXECUTE, &places[1]}, {FORM_GOALS, &places[2]}, {FORM_BOTTOM, &places[0]}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    cr_assert_eq(redex_with_left(places, cases[i].left), cases[i].redex);
    for (const Closure *c = places; c < page + COUNT_OF(page); c++)
      cr_assert_eq(classic_splits_only_at(&options, places, c), c == cases[i].redex);
  }
}

Test(lemma, a_closure_in_the_wrong_mode_has_no_split) {
  Closure places[2] = {{.form = FORM_PROGRESS}};
  const Closure *redex = redex_with_left(places, FORM_EVALUATE);
  cr_assert_not(classic_splits_only_at(&(Options){0}, places, redex));
}

Test(lemma, a_missed_deadline_is_the_redex_whatever_it_holds) {
  Stream task = {.kind = STREAM_TASK};
  Stream inner = {.kind = STREAM_DEADLINE, .inner = &task, .deadline = 10};
  Stream outer = {.kind = STREAM_DEADLINE, .inner = &inner, .deadline = 20};
  const struct {
    size_t clock;
    const Stream *redex;
  } cases[] = {{10, &task}, {11, &inner}, {20, &inner}, {21, &outer}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    cr_assert_eq(stream_decompose(&outer, cases[i].clock), cases[i].redex);
    for (const Stream *m = &outer; m; m = m->inner)
      cr_assert_eq(stream_splits_only_at(&outer, cases[i].clock, m), m == cases[i].redex);
  }
}
