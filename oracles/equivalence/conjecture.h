// The claim that two tactics mean the same.
#pragma once

#include "semantics/dialect/dialect.h"

// What may be assumed of an unknown tactic.
#define ASSUMPTIONS(X)          \
  X(LEVEL_0, "level-0")         \
  X(ONE_SUCCESS, "one-success") \
  X(PER_GOAL, "per-goal")       \
  X(PROGRESSES, "progresses")

typedef enum Assumption {
#define X(assumption, name) ASSUME_##assumption,
  ASSUMPTIONS(X)
#undef X
      ASSUMPTION_COUNT
} Assumption;

typedef struct Restriction {
  const char *unknown; // NULL for all of them
  Assumption assumption;
} Restriction;

typedef LIST(Restriction) Restrictions;

typedef struct Rival {
  const Dialect *dialect;
  const Node *tactic;
} Rival;

typedef struct Conjecture {
  Rival sides[2];
  const Globals *globals; // the user's definitions, or NULL
  const Node *statement;  // the only goal to try, or NULL
  const Node *setup;      // a tactic that introduces that goal's hypotheses, or NULL
  bool observes_levels;
  bool observes_messages;
  Restrictions restrictions;
} Conjecture;

// Reads one side, in which a free name is an unknown tactic. Returns false and fills `error` if it
// does not parse or the dialect lacks a part of it.
bool rival_parse(Arena *arena, const Source *source, const Dialect *dialect, const Globals *globals,
                 Rival *rival, Diagnostic *error);

// Reads a statement, or a sequent such as `H : A, K : B |- C`.
bool conjecture_fix_goal(Arena *arena, const Source *source, Conjecture *conjecture,
                         Diagnostic *error);

// Reads "level-0" or "t:level-0". Returns what is wrong with it, or NULL.
const char *conjecture_assume(Arena *arena, Conjecture *conjecture, const char *text);

const char *restriction_string(Arena *arena, Restriction restriction);
