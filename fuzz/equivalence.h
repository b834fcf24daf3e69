// The search for a difference between two tactics: every simple behaviour of the unknown tactics in
// order, then small goals in order, then behaviours, goals and concrete tactics at random.
#pragma once

#include "oracles/equivalence/conjecture.h"
#include "reports/equivalence.h"

enum { DEFAULT_BEHAVIOURS = 12000, DEFAULT_SAMPLES = 1500, DEFAULT_EQUIVALENCE_FUEL = 1000 };

typedef struct Effort {
  uint64_t behaviours; // to try in order
  uint64_t samples;    // to draw at random
  size_t fuel;
  uint64_t seed;
  bool skips_witness;    // any script will do, and no simpler one is sought
  bool is_hasty;         // agreements rest on one engine, and a simple witness is sought briefly
  bool seeks_agreements; // after a difference, try again under each set of assumptions
} Effort;

Equivalence equivalence_decide(Arena *arena, const Conjecture *conjecture, const Effort *effort);
