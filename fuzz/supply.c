#include "fuzz/supply.h"

#include "fuzz/generator/generator.h"

Supply supply_generated(Arena *arena, const Contest *contest, size_t size, uint64_t seed,
                        uint64_t budget) {
  const Dialect *dialects[3] = {contest->dialect};
  ProfileSettings settings = {.dialects = dialects, .dialect_count = 1, .size = size};
  for (size_t i = 0; i < contest->subject_count; i++) {
    const Subject *subject = &contest->subjects[i];
    if (subject->dialect && subject->dialect != contest->dialect)
      dialects[settings.dialect_count++] = subject->dialect;
    settings.for_live_coq |= subject->kind == SUBJECT_COQ;
  }
  Supply supply = {.profile = profile_new(arena, &settings), .seed = seed};
  supply.enumerator = enumerator_new(arena, supply.profile);
  supply.enumerated = enumerator_share(supply.enumerator, budget);
  return supply;
}

Case supply_case(Arena *arena, const Supply *supply, uint64_t index) {
  if (!supply->profile)
    return supply->given.items[index];
  if (supply->streams.count > 0) {
    const Stream stream = supply->streams.items[index];
    Choices choices = choices_from_bytes(stream.bytes, stream.length);
    return generate_case(arena, supply->profile, &choices, index);
  }
  if (index < supply->enumerated)
    return enumerate_case(arena, supply->enumerator, index);
  return generate_seeded_case(arena, supply->profile, supply->seed, index - supply->enumerated);
}

bool supply_select(Supply *supply, const char *name, uint64_t *index) {
  if ((*name != 'e' && *name != 'c') || !string_to_count(name + 1, index) || *index > INT64_MAX)
    return false;
  supply->enumerated = *name == 'e' ? enumerator_case_count(supply->enumerator) : 0;
  return *name == 'c' || *index < supply->enumerated;
}

size_t fuel_for_size(const Dialect *dialect, size_t size) {
  return dialect->rules.language == LANGUAGE_CLASSIC ? 40 + 2 * size : 100 + 5 * size;
}
