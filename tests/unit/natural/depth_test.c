// A derivation is as deep as its loops are long.
#include "semantics/base/limits.h"
#include "semantics/base/system.h"
#include "tests/support/fixture.h"
#include "tests/unit/natural/derive.h"

#include <criterion/criterion.h>

TestSuite(depth, .fini = free_test_arena);

static const char *const dialects[] = {"coq8.4", "coq8.16"};

typedef struct Trial {
  const char *dialect;
  const char *tactic;
  Outcome outcome;
} Trial;

static void run_trial(void *context) {
  Trial *trial = context;
  trial->outcome = derive(trial->dialect, trial->tactic, LIMIT_FUEL).outcome;
}

Test(depth, of_a_long_loop_fits_the_stack) {
  for (size_t i = 0; i < COUNT_OF(dialects); i++) {
    Trial trial = {dialects[i], "do 30000 idtac; fail 3", {0}};
    stack_call_with_room(run_trial, &trial);
    cr_assert_eq(trial.outcome.kind, OUTCOME_FAILURE);
    cr_assert_eq(trial.outcome.level, 3);
  }
}

// The rule of a `let` is known only after its binding, so nearly all of this descent fires none.
// The test's own stack is the ordinary, small one.
Test(depth, is_refused_before_the_stack_ends) {
  enum { NESTED = 150 };
  Text tactic = {.arena = &test_arena};
  text_add(&tactic, "let rec f x := ");
  for (int i = 0; i < NESTED; i++)
    text_add(&tactic, "let y := ");
  text_add(&tactic, "f x");
  for (int i = 0; i < NESTED; i++)
    text_add(&tactic, " in y");
  text_add(&tactic, " in f A");
  for (size_t i = 0; i < COUNT_OF(dialects); i++) {
    const Outcome outcome = derive(dialects[i], text_string(&tactic), LIMIT_FUEL).outcome;
    cr_assert_str_eq(outcome.reason, "the derivation is past the limit on depth");
  }
}
