#include "fuzz/generator/choices.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(choices, .fini = free_test_arena);

Test(choices, an_exhausted_stream_gives_zeros) {
  const uint8_t bytes[] = {7};
  Choices choices = choices_from_bytes(bytes, sizeof bytes);
  cr_assert_eq(choose(&choices, 5), 2);
  cr_assert_eq(choose(&choices, 5), 0);
  cr_assert_not(choose_chance(&choices, 100));
}

Test(choices, a_recorded_chance_holds_at_any_odds) {
  ChoiceLog log = {.arena = &test_arena};
  Choices seeded = choices_from_seed(1, 0);
  choices_record(&seeded, &log);
  cr_assert(choose_chance(&seeded, 100));
  cr_assert_not(choose_chance(&seeded, 0));
  Choices replayed = choices_from_bytes(log.bytes.items, log.bytes.count);
  cr_assert(choose_chance(&replayed, 0));
  cr_assert_not(choose_chance(&replayed, 100));
}

Test(choices, arbitrary_bytes_keep_the_odds) {
  size_t yes = 0;
  for (size_t byte = 0; byte < CHOICE_LIMIT; byte++) {
    const uint8_t bytes[] = {(uint8_t)byte};
    Choices choices = choices_from_bytes(bytes, 1);
    yes += choose_chance(&choices, 10);
  }
  cr_assert_eq(yes, 26);
}

Test(choices, a_subprogram_reads_only_its_own_bytes) {
  const uint8_t bytes[] = {CHOICE_OPEN, 1, CHOICE_CLOSE, CHOICE_OPEN,  2,
                           CHOICE_OPEN, 3, CHOICE_CLOSE, CHOICE_CLOSE, 4};
  Choices choices = choices_from_bytes(bytes, sizeof bytes);
  OpenSpan span = span_open(&choices, 0);
  cr_assert_eq(choose(&choices, 9), 1);
  cr_assert_eq(choose(&choices, 9), 0, "it wants more than it has");
  span_close(&choices, span);
  span = span_open(&choices, 0);
  span_close(&choices, span);
  cr_assert_eq(choose(&choices, 9), 4, "the one before left its bytes unread");
}

Test(choices, streams_of_a_seed_differ) {
  Choices first = choices_from_seed(1, 2);
  Choices again = choices_from_seed(1, 2);
  Choices swapped = choices_from_seed(2, 1);
  const uint32_t noise = choices_noise(&first);
  cr_assert_eq(noise, choices_noise(&again));
  cr_assert_neq(noise, choices_noise(&swapped));
}
