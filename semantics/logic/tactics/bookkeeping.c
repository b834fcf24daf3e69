// The tactics that add hypotheses and take them away.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/names.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/patterns.h"
#include "semantics/logic/typing.h"

// ---- Taking away

// Every hypothesis but those that are named and those that the rest of the goal needs.
static Strings dispensable(Logic *logic, Sequent goal, Strings named) {
  HypothesisList kept = {0};
  Strings names = {0};
  for (const Hypothesis *h = goal.context; h; h = h->older) {
    logic_spend(logic, named.count + kept.count);
    bool needed = strings_contain(named, h->name) || term_mentions(goal.conclusion, h->name);
    for (size_t i = 0; !needed && i < kept.count; i++)
      needed = hypothesis_mentions(kept.items[i], h->name);
    if (needed)
      LIST_PUSH(&logic->arena, &kept, h);
    else
      LIST_PUSH(&logic->arena, &names, h->name);
  }
  return names;
}

bool tactic_clear(Step *step, const Node *node, Sequent goal) {
  Strings names = {0};
  if (!hypotheses_mentioned(step, node, goal.context, &names))
    return false;
  if (names.count == 0 || node_has(node, FLAG_EXCEPT))
    names = dispensable(step->logic, goal, names);
  return sequent_clear_all(step->logic, &goal, names) && step_leave(step, goal);
}

bool tactic_revert(Step *step, const Node *node, Sequent goal) {
  Strings names = {0};
  if (!hypotheses_named(step, node, goal.context, &names))
    return false;
  for (size_t i = names.count; i-- > 0;)
    goal.conclusion = hypothesis_bind(step->logic, hypothesis_find(goal.context, names.items[i]),
                                      goal.conclusion);
  return sequent_clear_all(step->logic, &goal, names) && step_leave(step, goal);
}

// ---- Adding

// `pattern` and `source` may be NULL.
static bool assume_as(Step *step, Sequent goal, const Term *type, const Pattern *pattern,
                      const char *source) {
  const char *name = pattern_name_assumption(step->logic, pattern, goal.context, type);
  return sequent_assume(step->logic, &goal, name, type, source) &&
         pattern_act(step, goal, pattern, name, (Spot){.kind = SPOT_BOTTOM});
}

static bool leave_implication(Step *step, Sequent goal, const Term *premise) {
  return step_leave(step,
                    (Sequent){goal.context, term_arrow(step->logic, premise, goal.conclusion)});
}

bool tactic_cut(Step *step, const Node *node, Sequent goal) {
  // The function takes its argument as it is, and does not type an untyped term.
  if (node_has(node, FLAG_IMPLICIT) &&
      scope_find(step->scope, node->children[0]->name)->kind == DATUM_UNTYPED)
    return false;
  const Term *claim = elaborate_type(step->logic, node->children[0], step->scope, goal.context);
  return claim && leave_implication(step, goal, claim) &&
         step_leave(step, (Sequent){goal.context, claim});
}

bool tactic_assert(Step *step, const Node *node, Sequent goal) {
  const Term *claim = elaborate_type(step->logic, node->children[0], step->scope, goal.context);
  const Pattern *pattern;
  return claim && pattern_read_as(step, node, &pattern) &&
         step_leave(step, (Sequent){goal.context, reduce_beta(step->logic, claim)}) &&
         assume_as(step, goal, claim, pattern, NULL);
}

// The term of the tactic with its type, and the pattern of its `as` clause.
static bool read_operands(const Step *step, const Node *node, Sequent goal, Typed *operand,
                          const Pattern **pattern) {
  *operand = elaborate(step->logic, node->children[0], step->scope, goal.context, NULL);
  if (!operand->term)
    return false;
  operand->type = type_of(step->logic, goal.context, operand->term);
  return operand->type && pattern_read_as(step, node, pattern);
}

bool tactic_pose(Step *step, const Node *node, Sequent goal) {
  Logic *logic = step->logic;
  Typed value;
  const Pattern *pattern;
  if (!read_operands(step, node, goal, &value, &pattern))
    return false;
  const char *name = pattern && pattern->name
                         ? pattern->name
                         : name_fresh(logic, goal.context, name_initial(logic, value.type), NULL);
  if (hypothesis_find(goal.context, name))
    return false;
  goal.context = hypothesis_add(logic, goal.context, name, value.type, value.term);
  return step_leave(step, goal);
}

// The hypothesis that a proof applies, or NULL.
static const char *head_hypothesis(const Term *proof) {
  while (proof->kind == TERM_LAMBDA || proof->kind == TERM_LET || proof->kind == TERM_CAST)
    proof = proof->kind == TERM_CAST ? proof->left : proof->body;
  const Term *head = term_head(proof);
  return head->kind == TERM_VARIABLE ? head->name : NULL;
}

bool tactic_pose_proof(Step *step, const Node *node, Sequent goal) {
  Typed proof;
  const Pattern *pattern;
  return read_operands(step, node, goal, &proof, &pattern) &&
         assume_as(step, goal, proof.type, pattern, head_hypothesis(proof.term));
}

bool tactic_specialize(Step *step, const Node *node, Sequent goal) {
  Logic *logic = step->logic;
  Typed proof;
  const Pattern *pattern;
  if (!read_operands(step, node, goal, &proof, &pattern))
    return false;
  const char *source = head_hypothesis(proof.term);
  if (!pattern)
    return source
               ? sequent_assume(logic, &goal, source, proof.type, source) && step_leave(step, goal)
               : leave_implication(step, goal, proof.type);
  if (!source || pattern->kind == PATTERN_NAME)
    return assume_as(step, goal, proof.type, pattern, source);
  // Any other pattern uses the hypothesis up.
  const char *name = pattern_name_assumption(logic, pattern, goal.context, proof.type);
  return sequent_assume(logic, &goal, name, proof.type, NULL) &&
         sequent_clear(logic, &goal, source) &&
         pattern_act(step, goal, pattern, name, (Spot){.kind = SPOT_BOTTOM});
}
