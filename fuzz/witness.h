// From a difference between two tactics to a script that shows it.
#pragma once

#include "oracles/equivalence/scenario.h"
#include "oracles/equivalence/trial.h"
#include "reports/equivalence.h"

// A goal, a context, and a tactic for each unknown of the stage.
typedef struct Instance {
  Start start;
  const Context *context;
  const Node *const *tactics;
} Instance;

// Sets the trial's cases to the instance. They last as long as `arena` and the stage.
void instance_prepare(Arena *arena, const Stage *stage, const Instance *instance, Trial *trial);

// Looks for the simplest everyday tactics and goal that tell the two sides apart in `context`.
// `hint` is a goal on which some behaviour did.
bool instance_find_simple(const Stage *stage, Trial *trial, const Context *context, Start hint,
                          size_t attempts, Instance *instance);

// Tactics as simple, in the plainest of `contexts`, and on as small a goal, as still differ.
Instance instance_shrink(const Stage *stage, Trial *trial, Contexts contexts, Instance instance);

// Prints the instance, parses it again, and runs it on all three engines. Returns false unless that
// very text shows a difference.
bool witness_make(const Stage *stage, Trial *trial, const Instance *instance, Witness *witness);
