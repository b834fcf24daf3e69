#include "semantics/logic/atomic.h"
#include "semantics/logic/tactics/step.h"

static Tactic *const tactics[ATOMIC_KIND_COUNT] = {
    [ATOMIC_INTRO] = tactic_intro,
    [ATOMIC_INTROS] = tactic_intros,
    [ATOMIC_SPLIT] = tactic_split,
    [ATOMIC_LEFT] = tactic_left,
    [ATOMIC_RIGHT] = tactic_right,
    [ATOMIC_CONSTRUCTOR] = tactic_constructor,
    [ATOMIC_EXISTS] = tactic_exists,
    [ATOMIC_ASSUMPTION] = tactic_assumption,
    [ATOMIC_EXACT] = tactic_exact,
    [ATOMIC_APPLY] = tactic_apply,
    [ATOMIC_DESTRUCT] = tactic_destruct,
    [ATOMIC_ELIM] = tactic_elim,
    [ATOMIC_CLEAR] = tactic_clear,
    [ATOMIC_REVERT] = tactic_revert,
    [ATOMIC_CUT] = tactic_cut,
    [ATOMIC_ASSERT] = tactic_assert,
    [ATOMIC_POSE] = tactic_pose,
    [ATOMIC_POSE_PROOF] = tactic_pose_proof,
    [ATOMIC_SPECIALIZE] = tactic_specialize,
    [ATOMIC_REDUCE] = tactic_reduce,
    [ATOMIC_CHANGE] = tactic_change,
    [ATOMIC_REFLEXIVITY] = tactic_reflexivity,
    [ATOMIC_TRIVIAL] = tactic_trivial,
    [ATOMIC_CONGRUENCE] = tactic_congruence,
    [ATOMIC_CONTRADICTION] = tactic_contradiction,
    [ATOMIC_EXFALSO] = tactic_exfalso,
};

static bool hand_over(const Step *step, Goals *subgoals) {
  *subgoals = (Goals){step->subgoals.items, step->subgoals.count};
  return true;
}

bool atomic_run(Logic *logic, const Node *tactic, const Scope *scope, const Goal *goal,
                Goals *subgoals) {
  if (tactic->kind == NODE_CONSTRUCTOR) {
    const size_t count = atomic_constructor_count(logic, goal);
    for (size_t index = 0; index < count; index++)
      if (atomic_run_constructor(logic, goal, index, subgoals))
        return true;
    return false;
  }
  Step step = {.logic = logic, .scope = scope};
  return tactics[tactic->number](&step, tactic, sequent_of(goal)) && hand_over(&step, subgoals);
}

size_t atomic_constructor_count(Logic *logic, const Goal *goal) {
  return constructor_count(logic, sequent_of(goal));
}

bool atomic_run_constructor(Logic *logic, const Goal *goal, size_t index, Goals *subgoals) {
  Step step = {.logic = logic};
  return constructor_apply(&step, sequent_of(goal), index) && hand_over(&step, subgoals);
}
