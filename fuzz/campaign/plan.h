// A campaign file.
#pragma once

#include "oracles/contest.h"

// The strategies by which cases are found: X(KIND, "name", its share of the time)
#define METHODS(X)                 \
  X(ENUMERATION, "enumeration", 1) \
  X(RANDOM, "random", 6)

typedef enum Method {
#define X(kind, name, share) METHOD_##kind,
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
  uint64_t cases; // random ones for each subject in one night; 0 for no limit
  uint64_t workers;
  uint64_t seed;
  uint64_t size;
  Notes known;
  uint64_t shard; // from 1
  uint64_t shard_count;
} Plan;

// Proposals are found from the folder of the file. Returns false and fills `error` on bad input.
bool plan_read(Arena *arena, const Source *source, Plan *plan, Diagnostic *error);

// What makes it this campaign and no other: its name, subjects, seed and size.
const char *plan_identity(Arena *arena, const Plan *plan);
