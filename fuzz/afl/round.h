// One round of AFL++: an afl-fuzz for each worker, all from the same queue. Afterwards their queues
// are merged and minimised, and what they found is judged and shrunk like any other case.
#pragma once

#include "fuzz/afl/tools.h"
#include "fuzz/hunt.h"

typedef struct AflRound {
  const AflTools *tools;
  const char *store; // see store.h
  Hunt hunt;         // its contest, generated supply, workers, seconds, progress and stop_at_first
  size_t size;
  uint64_t seed;
  uint64_t cases; // after which it ends, roughly
} AflRound;

// Adds to the report as a hunt does, and needs `interrupts_hold`. Returns why the round was cut
// short, or NULL; the report is whole even then, unless its own `stopped` is set. The findings stay
// in the store until store_forget_findings.
const char *afl_round_run(Arena *arena, const AflRound *round, Report *report);
