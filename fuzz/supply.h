// The cases of a search, by number: the user's own, those of given streams, or enumerated ones and
// then random ones.
#pragma once

#include "fuzz/generator/enumerator.h"
#include "fuzz/generator/generator.h"
#include "oracles/judge.h"

typedef struct Supply {
  CaseList given;                   // if there is no profile
  LIST(Variation) given_variations; // one for each, or none
  const Profile *profile;
  Tapes streams;               // if there are any, the profile reads these alone
  const Profile *core_profile; // for most random cases, if it is set
  const Enumerator *enumerator;
  uint64_t enumerated; // how many come before the random ones
  uint64_t seed;
  // If the contest varies: the dialect whose options the random cases and the streams change, and
  // the profile of the few that use unknown tactics.
  const Dialect *varied;
  const Profile *unknown_profile;
} Supply;

// What every subject of the contest accepts. `budget` is the number of cases, or 0 if it is open.
Supply supply_generated(Arena *arena, const Contest *contest, size_t size, uint64_t seed,
                        uint64_t budget);

void supply_choose_profiles(Arena *arena, Supply *supply, ProfileSettings settings);

// A pure function of `supply` and `index`. It sets `*variation` only for a case that may have one.
Case supply_case(Arena *arena, const Supply *supply, uint64_t index, Variation *variation);

// The same for a stream of choices.
Case supply_read(Arena *arena, const Supply *supply, Choices *choices, uint64_t number,
                 Variation *variation);

// How many cases from this one on have its goal.
size_t supply_alike(const Supply *supply, uint64_t index);

// What supply_case gives for one of several such cases. They share `*opening`, which begins as
// NULL.
Case supply_alike_case(Arena *arena, const Supply *supply, uint64_t index, const Opening **opening);

// Makes the generated case of this name (e17, c17) number `*index`. Returns false if there is none.
bool supply_select(Supply *supply, const char *name, uint64_t *index);

// Enough for nearly every generated program that ends, and little enough that loops stay cheap.
size_t fuel_for_size(const Dialect *dialect, size_t size);
