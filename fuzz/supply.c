#include "fuzz/supply.h"

// The paper's theorems are about its figures, so `paper` leaves their constructs only in one case
// of 32. What section 7 adds is shared with the other classic dialects, which use it throughout.
// Those cases open each period, since they are quicker together, while their code is in the cache.
enum { EXTENDED_CASES = 32 * CASES_PER_GOAL, PERIOD = 32 * EXTENDED_CASES };

enum { UNKNOWN_PERCENT = 3 };

void supply_choose_profiles(Arena *arena, Supply *supply, ProfileSettings settings) {
  supply->profile = supply->core_profile = profile_new(arena, &settings);
  settings.core_only = true;
  for (size_t i = 0; i < settings.dialect_count; i++)
    settings.core_only &= string_equal(settings.dialects[i]->base, "paper");
  if (settings.core_only)
    supply->core_profile = profile_new(arena, &settings);
}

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
  Supply supply = {.seed = seed};
  supply_choose_profiles(arena, &supply, settings);
  if (contest->varies) {
    const char *unknowns[] = {"auto", "easy", "tauto"};
    settings.unknowns = (Strings){unknowns, COUNT_OF(unknowns), 0};
    supply.unknown_profile = profile_new(arena, &settings);
    supply.varied = contest->dialect;
  }
  supply.enumerator = enumerator_new(arena, supply.profile);
  supply.enumerated = enumerator_share(supply.enumerator, budget);
  return supply;
}

Case supply_read(Arena *arena, const Supply *supply, Choices *choices, uint64_t number,
                 Variation *variation) {
  if (!supply->varied)
    return generate_case(arena, supply->profile, choices, number);
  const bool has_unknowns = choose_chance(choices, UNKNOWN_PERCENT);
  const Case c = generate_case(arena, has_unknowns ? supply->unknown_profile : supply->profile,
                               choices, number);
  *variation = generate_variation(supply->varied, choices);
  return c;
}

static const Profile *profile_for(const Supply *supply, uint64_t number) {
  const bool is_core = supply->core_profile && number % PERIOD >= EXTENDED_CASES;
  return is_core ? supply->core_profile : supply->profile;
}

Case supply_case(Arena *arena, const Supply *supply, uint64_t index, Variation *variation) {
  if (index < supply->given_variations.count)
    *variation = supply->given_variations.items[index];
  if (!supply->profile)
    return supply->given.items[index];
  if (supply->streams.count > 0) {
    const Tape stream = supply->streams.items[index];
    Choices choices = choices_from_bytes(stream.bytes, stream.length);
    return supply_read(arena, supply, &choices, index, variation);
  }
  if (index < supply->enumerated)
    return enumerate_case(arena, supply->enumerator, index);
  const uint64_t number = index - supply->enumerated;
  if (supply->varied) {
    Choices choices = choices_from_seed(~supply->seed, number);
    *variation = generate_variation(supply->varied, &choices);
    if (choose_chance(&choices, UNKNOWN_PERCENT))
      return generate_seeded_case(arena, supply->unknown_profile, supply->seed, number);
  }
  return generate_seeded_case(arena, profile_for(supply, number), supply->seed, number);
}

size_t supply_alike(const Supply *supply, uint64_t index) {
  if (!supply->profile || supply->streams.count > 0 || supply->varied || index < supply->enumerated)
    return 1;
  const size_t alike = cases_per_goal(supply->profile);
  return alike - (index - supply->enumerated) % alike;
}

Case supply_alike_case(Arena *arena, const Supply *supply, uint64_t index,
                       const Opening **opening) {
  const uint64_t number = index - supply->enumerated;
  return generate_alike_case(arena, profile_for(supply, number), supply->seed, number, opening);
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
