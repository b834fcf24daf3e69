// A profile: the events that each tactic spends, under the calls that lead to it.
#pragma once

#include "semantics/base/text.h"

// Start from `(CallTree){.arena = arena}`. The root has no name, and stands for the sentences.
typedef struct CallTree CallTree;
struct CallTree {
  Arena *arena;
  const char *name;
  uint64_t calls;
  uint64_t events; // spent here, and not in a callee
  CallTree *caller;
  LIST(CallTree *) callees;
};

// Where a call of `name` from `caller` counts. A recursive call counts with the one that is already
// under way, so that a loop does not deepen the tree.
CallTree *call_tree_callee(CallTree *caller, const char *name);

// With those of its callees.
uint64_t call_tree_total(const CallTree *tree);
