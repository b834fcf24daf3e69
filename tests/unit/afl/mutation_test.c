#include "fuzz/afl/mutation.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

enum { ROUNDS = 60, SIZE = 12 };

TestSuite(mutation, .fini = free_test_arena);

static Mutator mutator_for(const char *name) {
  const Dialect *dialect = dialect_load(&test_arena, name, &(Diagnostic){0});
  const ProfileSettings settings = {.dialects = &dialect, .dialect_count = 1, .size = SIZE};
  return (Mutator){&test_arena,
                   {.profile = profile_new(&test_arena, &settings)},
                   (size_t)2 * SIZE,
                   .dice = choices_from_seed(1, 0)};
}

static Case case_of(const Mutator *mutator, Tape stream, ChoiceLog *log) {
  Choices choices = choices_from_bytes(stream.bytes, stream.length);
  choices_record(&choices, log);
  return generate_case(&test_arena, mutator->supply.profile, &choices, 0);
}

static const char *script_of(const Mutator *mutator, Tape stream) {
  const Case c = case_of(mutator, stream, NULL);
  return case_string(&test_arena, &c);
}

static Tape fresh(Mutator *mutator) {
  return mutate_by(mutator, MUTATION_FRESH, (Tape){0}, (Tape){0});
}

Test(mutation, each_kind_changes_programs_and_gives_the_generators_own_record) {
  Mutator mutator = mutator_for("coq8.16");
  for (Mutation kind = 0; kind < MUTATION_COUNT; kind++) {
    size_t changed = 0;
    for (size_t i = 0; i < ROUNDS; i++) {
      const Tape before = fresh(&mutator);
      const Tape after = mutate_by(&mutator, kind, before, fresh(&mutator));
      ChoiceLog log = {.arena = &test_arena};
      case_of(&mutator, after, &log);
      cr_assert_eq(log.bytes.count, after.length, "%s", mutation_names[kind]);
      cr_assert_arr_eq(log.bytes.items, after.bytes, after.length);
      changed += !string_equal(script_of(&mutator, before), script_of(&mutator, after));
    }
    cr_assert_geq(changed, ROUNDS / 10, "%s: %zu", mutation_names[kind], changed);
  }
}

// Whether `mutant` holds the bytes of a sizeable subprogram of `donor` that `before` lacks.
static bool has_part_of(const Mutator *mutator, Tape mutant, Tape donor, Tape before) {
  ChoiceLog log = {.arena = &test_arena};
  case_of(mutator, donor, &log);
  for (size_t i = 0; i < log.spans.count; i++) {
    const uint8_t *part = log.bytes.items + log.spans.items[i].start;
    const size_t length = log.spans.items[i].end - log.spans.items[i].start;
    if (length >= 12 && memmem(mutant.bytes, mutant.length, part, length) &&
        !memmem(before.bytes, before.length, part, length))
      return true;
  }
  return false;
}

Test(mutation, splicing_carries_whole_subprograms_over) {
  Mutator mutator = mutator_for("paper");
  size_t carried[MUTATION_COUNT] = {0};
  for (size_t i = 0; i < (size_t)2 * ROUNDS; i++) {
    const Tape before = fresh(&mutator);
    const Tape donor = fresh(&mutator);
    for (Mutation kind = MUTATION_REDRAW; kind <= MUTATION_SPLICE; kind++)
      carried[kind] +=
          has_part_of(&mutator, mutate_by(&mutator, kind, before, donor), donor, before);
  }
  cr_assert_gt(carried[MUTATION_SPLICE], 5 + 3 * carried[MUTATION_REDRAW], "%zu and %zu",
               carried[MUTATION_SPLICE], carried[MUTATION_REDRAW]);
}

Test(mutation, a_line_of_descent_from_any_bytes_stays_small) {
  static const uint8_t junk[] = {CHOICE_CLOSE, 7, CHOICE_OPEN, CHOICE_OPEN, 200, 3, 253};
  Mutator mutator = mutator_for("coq8.16");
  Tape stream = {junk, sizeof junk};
  for (size_t i = 0; i < (size_t)4 * ROUNDS; i++) {
    stream = mutate(&mutator, stream, i % 2 ? stream : (Tape){0});
    cr_assert_gt(stream.length, 0);
    const Case c = case_of(&mutator, stream, NULL);
    cr_assert_leq(case_size(&test_arena, &c), mutator.largest);
  }
}

#define SIXTEEN(x) x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x

Test(mutation, trimming_empties_only_the_subprograms_that_are_accepted) {
  enum { NEEDED = 9, O = CHOICE_OPEN, C = CHOICE_CLOSE };
  static const uint8_t bytes[] = {1, O, O, SIXTEEN(2), C, O, SIXTEEN(NEEDED), C, C, O, SIXTEEN(3)};
  static const uint8_t trimmed[] = {1, O, O, C, O, SIXTEEN(NEEDED), C, C, O};
  Trimming trimming = {.best = {bytes, sizeof bytes}};
  while (trimming_advance(&trimming)) {
    const Tape offer = trimming_offer(&test_arena, &trimming);
    if (memchr(offer.bytes, NEEDED, offer.length))
      trimming_accept(&test_arena, &trimming);
  }
  cr_assert_eq(trimming.best.length, sizeof trimmed);
  cr_assert_arr_eq(trimming.best.bytes, trimmed, sizeof trimmed);
}
