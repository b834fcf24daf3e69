// The atomic tactics, each on one goal. They fail only at level 0, so a failure is `false`.
#pragma once

#include "semantics/logic/datum.h"

// Runs an ATOMIC node, or for a CONSTRUCTOR node the first constructor that applies.
bool atomic_run(Logic *logic, const Node *tactic, const Scope *scope, const Goal *goal,
                Goals *subgoals);

// In backtracking Ltac `cut` is a function, so evaluating `cut t` evaluates `t`; and `exfalso` is
// the call of such a function on `False`.
static inline bool atomic_is_call(const Node *node) {
  return node->kind == NODE_ATOMIC &&
         (node->number == ATOMIC_CUT || node->number == ATOMIC_EXFALSO) &&
         !node_has(node, FLAG_IMPLICIT);
}

// What such a call stands for: `let $1 := t in cut $1`, where that `cut` is the tactic itself.
const Node *atomic_as_call(Logic *logic, const Node *call, const Scope *scope);

// How many constructors `constructor` has to try: 0 if the goal is not inductive.
size_t atomic_constructor_count(Logic *logic, const Goal *goal);

// Constructor number `index`, from 0.
bool atomic_run_constructor(Logic *logic, const Goal *goal, size_t index, Goals *subgoals);
