#include "semantics/logic/tactics/introduction.h"

#include "semantics/logic/tactics/inductive.h"
#include "semantics/logic/tactics/patterns.h"
#include "semantics/logic/typing.h"

bool expose_binder(Logic *logic, Sequent *goal) {
  if (!starts_with_binder(goal->conclusion))
    goal->conclusion = type_exposed(logic, goal->context, goal->conclusion);
  return starts_with_binder(goal->conclusion);
}

const char *assumption_base_name(Logic *logic, const Hypothesis *context, const Term *type) {
  return sort_of(logic, context, type) == BUILTIN_TYPE ? "X" : "H";
}

const char *binder_fresh_name(Logic *logic, Sequent goal, const Avoided *also) {
  const Term *binder = goal.conclusion;
  const char *base = binder->name;
  if (!base)
    base = binder->kind == TERM_LET ? name_initial(logic, binder->domain->left)
                                    : assumption_base_name(logic, goal.context, binder->domain);
  return name_fresh(logic, goal.context, base, also);
}

static bool introduce_unused(Logic *logic, Sequent *goal, const char *name, Spot spot) {
  const Term *binder = goal->conclusion;
  const Declaration declaration =
      binder->kind == TERM_LET ? (Declaration){name, binder->domain->right, binder->domain->left}
                               : (Declaration){name, binder->domain, NULL};
  if (!context_insert(logic, &goal->context, declaration, spot))
    return false;
  goal->conclusion = binder->body->reach == 0
                         ? binder->body
                         : term_instantiate(logic, binder->body, term_variable(logic, name));
  return true;
}

bool introduce_as(Logic *logic, Sequent *goal, const char *name, Spot spot) {
  return !hypothesis_find(goal->context, name) && introduce_unused(logic, goal, name, spot);
}

const char *introduce(Logic *logic, Sequent *goal) {
  const char *name = binder_fresh_name(logic, *goal, NULL);
  introduce_unused(logic, goal, name, (Spot){.kind = SPOT_BOTTOM});
  return name;
}

void introduce_all(Logic *logic, Sequent *goal) {
  while (starts_with_binder(goal->conclusion))
    introduce(logic, goal);
}

bool tactic_intro(Step *step, const Node *node, Sequent goal) {
  if (!expose_binder(step->logic, &goal))
    return false;
  if (node->count == 0 || !node->children[0]->name) {
    introduce(step->logic, &goal);
    return step_leave(step, goal);
  }
  const char *name = name_to_introduce(step->scope, node->children[0]->name);
  return name && introduce_as(step->logic, &goal, name, (Spot){.kind = SPOT_BOTTOM}) &&
         step_leave(step, goal);
}

bool tactic_intros(Step *step, const Node *node, Sequent goal) {
  Patterns patterns;
  if (!patterns_read(step, node, &patterns))
    return false;
  if (node->count > 0)
    return patterns_introduce(step, goal, patterns);
  introduce_all(step->logic, &goal);
  return step_leave(step, goal);
}
