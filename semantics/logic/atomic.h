// The atomic tactics, each on one goal. They fail only at level 0, so a failure is `false`.
#pragma once

#include "semantics/logic/datum.h"

// Runs an ATOMIC node, or for a CONSTRUCTOR node the first constructor that applies.
bool atomic_run(Logic *logic, const Node *tactic, const Scope *scope, const Goal *goal,
                Goals *subgoals);

// How many constructors `constructor` has to try: 0 if the goal is not inductive.
size_t atomic_constructor_count(Logic *logic, const Goal *goal);

// Constructor number `index`, from 0.
bool atomic_run_constructor(Logic *logic, const Goal *goal, size_t index, Goals *subgoals);
