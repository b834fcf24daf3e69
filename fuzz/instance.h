// Concrete instances of a conjecture: running one, finding a simple one, and shrinking one.
#pragma once

#include "oracles/equivalence/scenario.h"
#include "oracles/equivalence/trial.h"

// A goal, a context, and a tactic for each unknown of the stage.
typedef struct Instance {
  Start start;
  const Context *context;
  const Node *const *tactics;
} Instance;

// The command that makes unknown number `index` its tactic.
const Node *instance_definition(Arena *arena, const Stage *stage, const Instance *instance,
                                size_t index);

// Sets the trial's cases to the instance. They last as long as `arena` and the stage.
void instance_prepare(Arena *arena, const Stage *stage, const Instance *instance, Trial *trial);

// Looks for the simplest everyday tactics and goal that tell the two sides apart in `context`.
// `hint` is a goal on which some behaviour did.
bool instance_find_simple(const Stage *stage, Trial *trial, const Context *context, Start hint,
                          size_t attempts, Instance *instance);

// Tactics as simple, in the plainest of `contexts`, and on as small a goal, as still differ.
Instance instance_shrink(const Stage *stage, Trial *trial, Contexts contexts, Instance instance);
