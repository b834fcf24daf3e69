// What to generate. A profile is made once and never changes, so threads may share it.
#pragma once

#include "semantics/dialect/dialect.h"

enum { DEFAULT_SIZE = 30, MAX_SIZE = 10000 };

typedef struct ProfileSettings {
  const Dialect *const *dialects; // only what all of them accept is generated
  size_t dialect_count;
  size_t size;       // the mean of `case_size`, up to MAX_SIZE; 0 means DEFAULT_SIZE
  bool for_live_coq; // no programs that loop, no `timeout` and no `time`
  bool for_printing; // a seed gives the same cases, less the loops and syntax that stop Coq 8.16
  bool core_only;    // only the constructs of the paper's figures
  Strings unknowns;  // names of unknown tactics, which `generate_tactic` may use as leaves
} ProfileSettings;

typedef struct Profile Profile;

// Keeps nothing of `settings` but the names of the unknowns.
const Profile *profile_new(Arena *arena, const ProfileSettings *settings);

// The declarations that come before every generated case: the outer Globals of them all, and the
// same commands as a SCRIPT.
const Globals *profile_globals(const Profile *profile);
const Node *profile_prelude(const Profile *profile);
