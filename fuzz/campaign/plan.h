// A campaign file.
#pragma once

#include "fuzz/afl/tools.h"
#include "oracles/contest.h"

// The strategies by which cases are found: X(KIND, "name", its share of the time, and the seconds
// of its shortest and its longest hunt). Hunts grow with the time spent, so that a crash costs
// little and checkpoints do too. afl-fuzz runs its whole queue each time that it starts.
#define METHODS(X)                           \
  X(ENUMERATION, "enumeration", 1, 0.25, 30) \
  X(RANDOM, "random", 6, 0.25, 30)           \
  X(AFL, "afl", 3, 3, 600)

typedef enum Method {
#define X(kind, name, share, shortest, longest) METHOD_##kind,
  METHODS(X)
#undef X
      METHOD_COUNT
} Method;

extern const char *const method_names[METHOD_COUNT];

typedef struct Plan {
  const char *name;
  const char *folder;
  LIST(Contest) contests;
  bool uses[METHOD_COUNT];
  double seconds; // for one night; 0 for no limit
  uint64_t cases; // for each subject in one night, at random and by AFL++ alike; 0 for no limit
  uint64_t workers;
  uint64_t seed;
  uint64_t size;
  bool varies; // the options, wherever an item of `subjects` is one dialect
  bool stop_at_first;
  Notes known;
  uint64_t shard; // from 1
  uint64_t shard_count;
  AflTools afl_tools;
} Plan;

// Proposals are found from the folder of the file, and no program is started. Returns false and
// fills `error` on bad input.
bool plan_read(Arena *arena, const Source *source, Plan *plan, Diagnostic *error);

// Finds the other programs that it needs. Returns false and fills `error` if one cannot be had.
bool plan_prepare(Arena *arena, Plan *plan, Diagnostic *error);

// What makes it this campaign and no other: its name, subjects, seed and size.
const char *plan_identity(Arena *arena, const Plan *plan);
