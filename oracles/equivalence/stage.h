// A conjecture made ready to run: its unknown tactics have become the names of definitions that a
// search supplies, and its programs have been measured for the bounds of that search.
#pragma once

#include "oracles/equivalence/conjecture.h"
#include "oracles/equivalence/exposure.h"

typedef struct Unknown {
  const char *text;   // as written: `t`, or `auto with arith`
  const char *name;   // of the definition that stands for it
  bool is_unmodelled; // a real tactic, and not a name that stands for any
  bool assumed[ASSUMPTION_COUNT];
} Unknown;

// Propositions that nothing else mentions, into which an unknown tactic can turn a goal.
enum { FRESH_GOALS = 4 };

typedef struct Stage {
  Arena *arena;
  const Conjecture *conjecture;
  bool backtracks; // both dialects have several goals and successes
  bool has_ltac2;
  // Between the dialects in which the sides run an unknown tactic. That does the same for both, so
  // a tactic that the change alters is no instance of one.
  Change change;
  NodeList commands;
  const Globals *globals; // the same commands, indexed
  const Node *tactics[2];
  LIST(Unknown) unknowns;
  const Node *fresh_goals[FRESH_GOALS];
  const char *absurdity; // an axiom of type False, with which a script can solve any goal

  int64_t highest_level;    // one past what the programs can absorb or raise
  size_t most_goals;        // one past what they count
  bool inspects_goals;      // so that the shape of a goal matters
  bool inspects_hypotheses; // so that it matters which a goal has
  bool compares_goals;      // as `progress` does, so that it matters whether one comes back
  bool may_be_values;       // evaluating one may do more than return a tactic
  bool has_variables;       // whose misuse may raise a failure that nothing catches
  bool marks_failures;      // a dialect lets some failures at level 0 pass its handlers
  NodeList patterns;        // every GOAL_PATTERN
  uint64_t atomics;         // a bit for each AtomicKind that the programs use
  Strings hypotheses;       // that the tactics mention and leave to the goal to provide
} Stage;

// `dialects` are from unknowns_dialect. `prelude` is a SCRIPT of declarations, of which those are
// added that the user's names leave free.
Stage *stage_new(Arena *arena, const Conjecture *conjecture, const Dialect *const dialects[2],
                 const Node *prelude);

// The dialect in which this side runs an unknown tactic, which is always Ltac1.
const Dialect *unknowns_dialect(Arena *arena, const Rival *rival);

// Adds an unknown tactic that the programs do not mention, and returns its name.
const char *stage_add_unknown(Stage *stage, const char *text);

// A tactic or a term of this program's own, in which free names are UNKNOWN.
const Node *stage_tactic(const Stage *stage, const char *text);
const Node *stage_term(const Stage *stage, const char *text);

// `tree` with `filling` for each unknown of this name.
const Node *node_filled(Arena *arena, const Node *tree, const char *name, const Node *filling);
