// The goals and contexts in which two tactics are held against each other.
#pragma once

#include "oracles/equivalence/stage.h"

// A context's own messages begin with this, and count even when those of the tactics do not.
#define CONTEXT_MARK "context:"

typedef struct Start {
  const Node *statement;
  const Node *setup; // a sentence that comes first, or NULL
} Start;

typedef LIST(Start) Starts;

typedef struct Context {
  const Node *shown;     // with the unknown `_` where the tactic goes; NULL if it stands alone
  size_t goals;          // how many the tactic begins with
  bool repeats_goal;     // they are all the same, and not one among opaque others
  unsigned cost;         // simpler contexts are tried with more behaviours
  bool takes_value;      // it binds the tactic to a variable instead of running it
  const Node *filled[2]; // with each side in its place
} Context;

typedef LIST(Context) Contexts;

// Those that run the tactic come first. It may add unknown tactics to the stage.
Contexts stage_contexts(Stage *stage);

// The goal of the conjecture; or else one that is all that tactics blind to goals need.
Start stage_plain_start(const Stage *stage);

// Goals that the programs' own patterns match, and those that bring out what is special about
// their atomic tactics.
Starts stage_telling_starts(const Stage *stage);

// Adds the statement after `intros`, if that introduces anything, and as it is. The hypotheses get
// the names that the tactics mention.
void starts_add(Arena *arena, const Stage *stage, Starts *starts, const Node *statement);

// The proof of one side.
const Node *scenario_proof(Arena *arena, const Stage *stage, Start start, const Context *context,
                           size_t side);
