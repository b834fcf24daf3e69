#include "oracles/agreement.h"

#include <criterion/criterion.h>

enum { SAME = DIVERGENCE_KIND_COUNT };

static int difference(Outcome a, Outcome b, Strictness strictness) {
  DivergenceKind kind = DIVERGENCE_EVENTS;
  return outcomes_differ(&a, &b, strictness, &kind) ? (int)kind : SAME;
}

static Strings one(const char **string) {
  return (Strings){string, 1, 1};
}

Test(agreement, each_part_of_an_outcome_counts) {
  const char *text = "H : A";
  PrintedGoal bare = {{0}, "A"};
  PrintedGoal assumed = {one(&text), "A"};
  const Outcome solved = {.kind = OUTCOME_GOALS};
  const Outcome failed = {.kind = OUTCOME_FAILURE};
  for (Strictness strictness = STRICT_ENGINES; strictness <= STRICT_SUBJECTS; strictness++) {
    cr_assert_eq(difference(solved, solved, strictness), SAME);
    cr_assert_eq(difference(solved, failed, strictness), DIVERGENCE_RESULT);
    cr_assert_eq(difference((Outcome){.goals = {&bare, 1, 1}}, (Outcome){.goals = {&assumed, 1, 1}},
                            strictness),
                 DIVERGENCE_RESULT);
    cr_assert_eq(difference(failed, (Outcome){OUTCOME_FAILURE, .level = 1}, strictness),
                 DIVERGENCE_LEVEL);
    cr_assert_eq(difference(failed, (Outcome){OUTCOME_FAILURE, .exception = "Oops"}, strictness),
                 DIVERGENCE_LEVEL);
    cr_assert_eq(difference(solved, (Outcome){.messages = one(&text)}, strictness),
                 DIVERGENCE_MESSAGES);
    cr_assert_eq(difference((Outcome){.next = &solved}, (Outcome){.next = &failed}, strictness),
                 DIVERGENCE_RESULT);
  }
}

Test(agreement, stuck_engines_do_not_agree_with_each_other) {
  const Outcome stuck = {.kind = OUTCOME_STUCK};
  cr_assert_eq(difference(stuck, stuck, STRICT_ENGINES), DIVERGENCE_STUCK);
}

Test(agreement, only_engines_must_run_out_of_fuel_at_one_point) {
  const char *text = "m";
  const Outcome quiet = {.kind = OUTCOME_OUT_OF_FUEL};
  const Outcome loud = {OUTCOME_OUT_OF_FUEL, .messages = one(&text)};
  cr_assert_eq(difference(quiet, loud, STRICT_ENGINES), DIVERGENCE_MESSAGES);
  cr_assert_eq(difference(quiet, loud, STRICT_SUBJECTS), SAME);
  cr_assert_eq(difference((Outcome){.next = &quiet}, (Outcome){0}, STRICT_ENGINES),
               DIVERGENCE_RESULT);
  cr_assert_eq(difference((Outcome){.next = &quiet}, (Outcome){0}, STRICT_SUBJECTS), SAME);
}
