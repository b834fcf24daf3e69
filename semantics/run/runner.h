// Runs a case on an engine: its sentences in order, until one fails.
#pragma once

#include "semantics/run/engine.h"
#include "semantics/run/result.h"

// One line of a trace.
typedef struct Step {
  size_t depth;     // in a derivation tree; 0 in the other traces
  const char *rule; // or NULL
  const char *text;
  size_t events; // how many came before it
} Step;

// Any of the functions may be NULL. What they are handed lasts only for the call.
typedef struct Observer {
  void *context;
  void (*on_sentence)(void *context, const Node *sentence);
  void (*on_rule)(void *context, size_t rule, size_t events);
  void (*on_step)(void *context, const Step *step); // engines write a trace only if this is set
} Observer;

// A success, or the failure that ends an unknown tactic's successes.
typedef struct UnknownAnswer {
  bool succeeds;
  bool passes_on; // it fails with the very failure that re-entered it, and `level` is unused
  Goals goals;
  int64_t level;
} UnknownAnswer;

// What answer number `index` of an UNKNOWN node is, when a failure at `level` re-enters the one
// before. Both are 0 for the first.
typedef struct UnknownQuestion {
  const Node *unknown;
  Goals goals;
  size_t index;
  int64_t level;
  Logic *logic;
  const Result *past; // the run so far
} UnknownQuestion;

// Says what unknown tactics do.
typedef struct Unknowns {
  void *context;
  UnknownAnswer (*answer)(void *context, const UnknownQuestion *question);
} Unknowns;

enum { DEFAULT_FUEL = 10000 };

typedef struct RunSettings {
  size_t fuel;
  size_t successes;                    // how many of the last sentence's to seek; 0 means 1
  bool check_decomposition;            // the reduction engine tests Lemma 1 at each step
  uint64_t *coverage;                  // ENGINE_MAX_RULES counters to add to, or NULL
  const Observer *observer;            // or NULL
  const Unknowns *unknowns;            // or NULL, which makes them unsupported
  const struct Inspection *inspection; // or NULL; it yields to a trace
} RunSettings;

// Memory that is used again from case to case. One Runner serves one thread.
typedef struct Runner Runner;

Runner *runner_new(void);
void runner_free(Runner *runner);
Logic *runner_logic(const Runner *runner);

// Forgets the case before, and its results. `c` must last as long as its results.
void runner_begin_case(Runner *runner, const Case *c);

// Runs the case on one engine, with the dialect's options for that engine and its redefinitions.
// It does not ask whether the dialect accepts the case: see runner_rejection.
Result runner_run(Runner *runner, const Dialect *dialect, EngineId engine,
                  const RunSettings *settings);

// The same for cases that have the declarations and the statement of the one that was begun.
void runner_run_alike(Runner *runner, const Dialect *dialect, EngineId engine,
                      const RunSettings *settings, const Case *cases, size_t count,
                      Result *results);

// If the parser or the dialect rejects the case, fills `outcome` and returns true.
bool runner_rejection(Arena *arena, const Dialect *dialect, const Case *c, Outcome *outcome);
