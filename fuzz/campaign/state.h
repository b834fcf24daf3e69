// What a campaign keeps in its folder between runs: where each search stands, and tonight's report.
#pragma once

#include "fuzz/campaign/plan.h"

// One strategy on one item of `subjects`.
typedef struct Lane {
  uint64_t first; // the number of tonight's first case
  uint64_t next;
  double seconds; // spent tonight
} Lane;

typedef struct State {
  const char *folder;
  int lock; // a descriptor that holds the folder
  const char *identity;
  uint64_t night; // from 1
  bool is_finished;
  bool has_replayed; // the corpus, tonight
  Lane *lanes;       // METHOD_COUNT for each contest
  size_t lane_count;
  Report report;
} State;

static inline Method lane_method(size_t lane) {
  return (Method)(lane % METHOD_COUNT);
}

static inline size_t lane_contest(size_t lane) {
  return lane / METHOD_COUNT;
}

// Locks the folder, which it makes if need be, and reads the state or begins one. It refuses a
// folder that is in use, and unless `adopt` is set one that another campaign has left.
bool state_open(Arena *arena, const Plan *plan, bool adopt, State *state, Diagnostic *error);
void state_close(State *state);

// Either the old state or the new one is on disk at every moment.
bool state_save(Arena *arena, const State *state, Diagnostic *error);
