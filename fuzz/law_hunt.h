// The laws as an oracle. A generated program is run twice, with every use of one tactical rewritten
// first to the left side of a law and then to the right. What the catalogue claims does not come
// from the engines, so this can find a fault that all three share.
#pragma once

#include "fuzz/hunt.h"

// A rewritten case costs several plain ones.
enum { CASES_PER_LAW_CASE = 1000, CASES_PER_LAW_CASE_ON_REQUEST = 100 };

typedef struct LawHunt {
  const Dialect *dialect;
  size_t size;
  uint64_t seed;
  uint64_t cases; // divided among the laws that are claimed for the dialect
} LawHunt;

// Adds the divergences, and the count of cases as `law_cases`.
void law_hunt_run(Arena *arena, const LawHunt *hunt, Report *report);
