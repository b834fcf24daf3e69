// The verdict on two tactics.
#pragma once

#include "reports/report.h"

typedef enum Judgement {
  JUDGEMENT_EQUIVALENT, // within the bounds
  JUDGEMENT_DIFFERENT,
  JUDGEMENT_UNKNOWN,
} Judgement;

typedef struct Witness {
  const char *goal;
  const char *context;      // with `_` for the tactic, or NULL
  Notes unknowns;           // what each stands for
  bool rests_on_unmodelled; // one of them is a real tactic, which may never do this
  const char *script;
  Outcome outcomes[2];
} Witness;

Witness witness_copy(Arena *arena, const Witness *witness);
Doc *witness_doc(Arena *arena, const Witness *witness);

typedef struct Bounds {
  uint64_t highest_level;
  uint64_t most_goals; // at the start
  uint64_t most_successes;
  uint64_t new_goals;
  uint64_t deviations; // every behaviour with up to this many was tried
  uint64_t goals;
  uint64_t contexts;
  uint64_t fuel;
} Bounds;

typedef struct Equivalence {
  const char *tactics[2];
  const char *dialects[2];
  Strings observed;
  Strings assumed;

  Judgement judgement;
  bool only_as_values; // DIFFERENT, though equivalent within the bounds when both are run
  Witness witness;     // DIFFERENT
  bool has_agreements; // whether `agreements` was looked for
  Strings agreements;  // least sets of assumptions under which the two would agree
  const char *reason;  // UNKNOWN

  Bounds bounds;
  uint64_t behaviours; // tried in order
  uint64_t samples;    // drawn at random
  bool exhaustive;     // nothing within the bounds was left out
} Equivalence;

const char *judgement_name(const Equivalence *equivalence);

// Adds its keys to a mapping.
void equivalence_write(Arena *arena, Doc *mapping, const Equivalence *equivalence);
void equivalence_print(Text *text, const Equivalence *equivalence);
