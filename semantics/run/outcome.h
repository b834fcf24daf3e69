// What a subject made of a case, as text. Reports and other programs know only this.
#pragma once

#include "semantics/base/source.h"

#define OUTCOME_KINDS(X)        \
  X(GOALS, "goals")             \
  X(FAILURE, "failure")         \
  X(OUT_OF_FUEL, "out-of-fuel") \
  X(STUCK, "stuck")             \
  X(UNSUPPORTED, "unsupported") \
  X(REJECTED, "rejected")       \
  X(CRASH, "crash")

typedef enum OutcomeKind {
#define X(kind, name) OUTCOME_##kind,
  OUTCOME_KINDS(X)
#undef X
      OUTCOME_KIND_COUNT
} OutcomeKind;

static const char *const outcome_kind_names[OUTCOME_KIND_COUNT] = {
#define X(kind, name) name,
    OUTCOME_KINDS(X)
#undef X
};

typedef struct PrintedGoal {
  Strings hypotheses;
  const char *conclusion;
} PrintedGoal;

typedef LIST(PrintedGoal) PrintedGoals;

typedef struct Outcome Outcome;
struct Outcome {
  OutcomeKind kind;
  PrintedGoals goals;    // GOALS: all that are open, focused or not
  int64_t level;         // FAILURE
  const char *exception; // FAILURE in Ltac2, when the exception is not a plain tactic failure
  const char *reason;    // the kinds from STUCK on
  Position at;           // of the sentence or the error that ended the case, if known
  Strings messages;
  // What backtracking into this success gives, with the messages printed on the way. NULL when it
  // was not asked for, and after anything but a success.
  const Outcome *next;
};

// "H : A |- B"
static inline const char *printed_goal_string(Arena *arena, const PrintedGoal *goal) {
  return string_format(arena, "%s%s|- %s", string_join(arena, goal->hypotheses, ", "),
                       goal->hypotheses.count > 0 ? " " : "", goal->conclusion);
}
