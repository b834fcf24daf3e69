// A search for divergences: worker processes take cases in turn, and a crash costs only its case.
#pragma once

#include "fuzz/supply.h"

enum { MAX_WORKERS = 256 };

typedef struct Progress {
  void (*show)(void *context, uint64_t cases, size_t causes); // about ten times a second; or NULL
  void *context;
} Progress;

typedef struct Hunt {
  Contest contest;
  Supply supply;
  // The cases [first, end) whose number is `shard` modulo `shard_count` (0 counts as 1).
  uint64_t first;
  uint64_t end;
  uint64_t shard;
  uint64_t shard_count;
  double seconds; // after which no more cases are begun; 0 for no limit
  bool stop_at_first;
  size_t workers;
  const char *command;    // that reproduces a generated case once `--case NAME` is added, or NULL
  DivergenceList earlier; // entries that it adds to, instead of making others for the same faults
  Strings kept_ids;       // see Triage
  Progress progress;
} Hunt;

// From here on SIGINT, SIGTERM and SIGHUP wait until a hunt takes them, so that none loses a
// report.
void interrupts_hold(void);

// Waits for one of them, for less than a second, and returns whether it came.
bool interrupts_await(double seconds);

// Counts the rules of the contest's engines, and names those that never fired.
void summary_add_coverage(Arena *arena, Summary *summary, const Contest *contest,
                          const Coverage *coverage);

// Adds what it finds to the report, and returns the number before which every case was run. After
// an interrupt, or when a subject keeps failing, it also sets `report->stopped`.
uint64_t hunt_run(Arena *arena, const Hunt *hunt, Report *report);
