// What the files of the judge share.
#pragma once

#include "oracles/external.h"
#include "oracles/judge.h"

// What one participant made of the last case: a Result if an engine ran it, else an Outcome.
typedef struct Attempt {
  bool has_result;
  bool has_outcome;
  Result result;
  Outcome outcome;
} Attempt;

struct Judge {
  Arena arena; // as lasting as the judge
  const Contest *contest;
  Participants participants;
  size_t first_of[3]; // each subject's first participant, and the end
  External *externals[2];
  Runner *runner;
  Dialect varied; // what the participants point to, if the contest varies
  bool isolated;
  bool hurried;
  volatile uint64_t *heartbeat;
  const Observer *observers; // or NULL

  RunSettings settings; // of the last case
  Attempt attempts[MAX_PARTICIPANTS];
};
