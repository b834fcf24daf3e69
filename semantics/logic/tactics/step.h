// One run of an atomic tactic, and the tactics by the file that holds them.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

// A goal that a tactic is still working on, and that is therefore not yet hash-consed.
typedef struct Sequent {
  const Hypothesis *context;
  const Term *conclusion;
} Sequent;

static inline Sequent sequent_of(const Goal *goal) {
  return (Sequent){goal->newest, goal->conclusion};
}

typedef struct Step {
  Logic *logic;
  const Scope *scope;
  LIST(const Goal *) subgoals;
} Step;

// Makes `goal` the next subgoal. Returns true so that a tactic can end with it.
static inline bool step_leave(Step *step, Sequent goal) {
  Logic *logic = step->logic;
  LIST_PUSH(&logic->arena, &step->subgoals, goal_new(logic, goal.context, goal.conclusion));
  return true;
}

// `node` is the ATOMIC. After `false` the subgoals of the step mean nothing.
typedef bool Tactic(Step *step, const Node *node, Sequent goal);

// introduction.c
Tactic tactic_intro, tactic_intros;

// constructor.c
Tactic tactic_split, tactic_left, tactic_right, tactic_constructor, tactic_exists,
    tactic_reflexivity;
size_t constructor_count(Logic *logic, Sequent goal);
bool constructor_apply(Step *step, Sequent goal, size_t index);

// closing.c
Tactic tactic_assumption, tactic_exact, tactic_trivial, tactic_contradiction, tactic_exfalso;

// bookkeeping.c
Tactic tactic_clear, tactic_revert, tactic_cut, tactic_assert, tactic_pose, tactic_pose_proof,
    tactic_specialize;

// conversion.c
Tactic tactic_reduce, tactic_change;

// Each of these has a file of its name.
Tactic tactic_apply, tactic_elim, tactic_destruct, tactic_congruence;
