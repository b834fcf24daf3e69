// What a user can ask to be told about a sentence while it runs. Only the natural engine answers,
// and none of it changes a result.
#pragma once

#include "semantics/run/call_tree.h"
#include "semantics/run/outcome.h"

// What happens to a failure, from where it arises to where it ends.
#define INCIDENT_KINDS(X)                                                \
  X(FAILURE, "failure")                                                  \
  X(ABSORBED, "absorbed")   /* a tactical lowers its level */            \
  X(CAUGHT, "caught")       /* a tactical ends it */                     \
  X(CALL, "call")           /* it leaves a call */                       \
  X(REENTERED, "reentered") /* it backtracks into a call */              \
  X(HALTED, "halted")       /* no failure: the case cannot go on here */ \
  X(OMITTED, "omitted")     /* stands for the middle of a long backtrace */

typedef enum IncidentKind {
#define X(kind, name) INCIDENT_##kind,
  INCIDENT_KINDS(X)
#undef X
} IncidentKind;

typedef struct Incident {
  IncidentKind kind;
  Position at;
  const char *tactic;
  int64_t level;         // FAILURE, and what is left after ABSORBED
  const char *exception; // FAILURE, as in an Outcome
  size_t times;          // in a row
} Incident;

typedef LIST(Incident) Backtrace;

// Before a step.
typedef struct Stop {
  size_t number; // from 1 in each sentence
  Position at;
  const char *tactic;
  PrintedGoals goals; // the first few of those in focus
  size_t goal_count;
  Strings calls; // the names of the innermost few, from the inside out
  size_t call_count;
} Stop;

typedef enum PaceKind {
  PACE_STEPS,   // stop again after `steps` steps
  PACE_MESSAGE, // stop at the next `idtac` of `message`, which must last until then
  PACE_FINISH,  // stop no more in this sentence
  PACE_ABANDON, // end the case here, as if it had no more fuel
} PaceKind;

typedef struct Pace {
  PaceKind kind;
  uint64_t steps;
  const char *message;
} Pace;

// The functions that are NULL are not asked for. All of this is read anew for each sentence.
typedef struct Inspection {
  void *context;
  Arena *scratch; // holds what a function is handed, and is emptied for the next

  // After a success: the tactics that led to it, with calls unfolded `info_level` times.
  void (*on_info)(void *context, const char *script);
  uint64_t info_level;

  // After a failure or a halt.
  void (*on_backtrace)(void *context, Backtrace backtrace);

  CallTree *profile; // to add the events to, or NULL

  // Stepping needs all three. It is told of every message, and of incidents while it goes step by
  // step.
  Pace (*on_stop)(void *context, const Stop *stop);
  void (*on_message)(void *context, const char *message);
  void (*on_incident)(void *context, const Incident *incident);
} Inspection;
