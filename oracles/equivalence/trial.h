// Runs the two sides of a conjecture once, and says whether what is observed of them differs.
#pragma once

#include "oracles/equivalence/conjecture.h"
#include "semantics/run/runner.h"

typedef enum TrialEnd {
  TRIAL_SAME,
  TRIAL_DIFFERENT,
  TRIAL_VOID, // the goal is ill-typed, so nothing was tried
  TRIAL_OUT_OF_FUEL,
  TRIAL_UNSUPPORTED,
  TRIAL_ENGINES_DISAGREE,
} TrialEnd;

typedef struct Trial {
  const Conjecture *conjecture;
  RunSettings settings;
  bool right_first; // an unknown tactic learns what it could do from the side that runs it first
  Runner *runners[2];
  Case cases[2];
  Result results[2];
  const char *reason; // of the last UNSUPPORTED; it lasts until the next trial
} Trial;

Trial trial_open(const Conjecture *conjecture, size_t fuel);
void trial_close(Trial *trial);

// Runs `trial->cases` on the natural engine.
TrialEnd trial_run(Trial *trial);

// Runs them on the other two, after a trial that ended as SAME or DIFFERENT.
bool trial_engines_agree(Trial *trial);

Outcome trial_outcome(const Trial *trial, Arena *arena, size_t side);
