// What the unknown tactics do. Nothing is decided about one until it is run on a goal, and from
// then on it does the same on that goal, for both sides and all engines. Every behaviour can be
// written out in Ltac, which is how a difference becomes a script.
#pragma once

#include "oracles/equivalence/act.h"
#include "semantics/run/runner.h"

enum { MOST_SUCCESSES = 3, MOST_EARLIER_GOALS = 4 };

// The key of the one habit that says whether an unknown reverses its goals.
#define ANY_LENGTH UINT64_MAX

typedef struct Decision {
  size_t choice; // 0 is the usual one, and any other is a deviation
  size_t count;
} Decision;

// What one unknown does on one goal, or on lists of goals of one length.
typedef struct Habit {
  size_t unknown;
  bool on_list;
  uint64_t key;        // the goal's hash, or the length
  const char *pattern; // that matches the goal; only while `describing`
  size_t hypotheses;
  Act acts[MOST_SUCCESSES + 1];
  size_t act_count;
  size_t decided; // after how many of the acts it is known whether a choice point follows
  size_t choice_points;
} Habit;

typedef struct Behaviour {
  const Stage *stage;
  Arena *arena;
  Arena scratch;   // for one behaviour; its owner frees it
  NodeList shapes; // conclusions, besides the fresh ones, into which a goal may turn
  LIST(Decision) decisions;
  size_t taken;    // how many of the decisions this run has used
  uint64_t random; // if not 0, the state from which new decisions are drawn
  bool describing;

  LIST(Habit) habits;
  size_t fresh_used;
  bool may_cycle; // a goal was turned into one that may have been seen, so a loop proves nothing
} Behaviour;

// The definitions through which the stage's unknown tactics ask a behaviour. Unknown number `i`
// asks by an UNKNOWN node numbered `2 * i` about one goal, and `2 * i + 1` about a list of them.
const Globals *behaviour_definitions(const Stage *stage);
Unknowns behaviour_oracle(Behaviour *behaviour);

// Forgets the habits, to run the same decisions again, or with `from_start` none.
void behaviour_restart(Behaviour *behaviour, bool from_start);

size_t behaviour_deviations(const Behaviour *behaviour);

// Moves on to the next behaviour with at most `most` deviations, depth first. Returns false after
// the last. Sets `*cut` if it passes over one that has more.
bool behaviour_advance(Behaviour *behaviour, size_t most, bool *cut);

// No tactical branches where there is no goal, so a tactic that fails there above level 0 ends in
// `gfail n` and succeeds nowhere. Returns that level, or 0 for any other unknown.
int64_t behaviour_final_level(const Behaviour *behaviour, size_t unknown);

// The body of one unknown in plain Ltac, after a run with `describing` set.
const char *behaviour_as_ltac(const Behaviour *behaviour, size_t unknown);
