// The tactics that replace parts of a goal with convertible terms.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/context.h"
#include "semantics/logic/tactics/occurrences.h"
#include "semantics/logic/typing.h"

// A term of the goal: the type or the body of a hypothesis, or the conclusion.
typedef struct Part {
  const Term *term;
  bool is_conclusion;
} Part;

// What a tactic makes of a part. NULL where it fails.
typedef const Term *Conversion(const Step *step, const Node *tactic, const Hypothesis *context,
                               Part part);

static bool convert_hypothesis(const Step *step, const Node *tactic, Conversion *convert,
                               const Hypothesis **context, const char *name) {
  Declaration declaration = declaration_of(hypothesis_find(*context, name));
  if (declaration.body) {
    declaration.body = convert(step, tactic, *context, (Part){declaration.body, false});
    if (!declaration.body)
      return false;
  }
  declaration.type = convert(step, tactic, *context, (Part){declaration.type, false});
  return declaration.type && context_redeclare(step->logic, context, declaration);
}

static bool convert_selected(Step *step, const Node *tactic, Conversion *convert, Sequent goal) {
  const Node *in = node_part(tactic, NODE_IN);
  Strings names = {0};
  if (in && !hypotheses_named(step, in, goal.context, &names))
    return false;
  if (in && node_has(in, FLAG_EVERY_HYPOTHESIS))
    for (const Hypothesis *h = goal.context; h; h = h->older)
      LIST_PUSH(&step->logic->arena, &names, h->name);
  if (!in || node_has(in, FLAG_CONCLUSION)) {
    goal.conclusion = convert(step, tactic, goal.context, (Part){goal.conclusion, true});
    if (!goal.conclusion)
      return false;
  }
  for (size_t i = 0; i < names.count; i++)
    if (!convert_hypothesis(step, tactic, convert, &goal.context, names.items[i]))
      return false;
  return step_leave(step, goal);
}

static const Term *reduced(const Step *step, const Node *tactic, const Hypothesis *context,
                           Part part) {
  return reduce_by(step->logic, tactic->children[0], step->scope, context, part.term);
}

bool tactic_reduce(Step *step, const Node *node, Sequent goal) {
  return convert_selected(step, node, reduced, goal);
}

// ---- change

static const Term *changed_whole(const Step *step, const Node *tactic, const Hypothesis *context,
                                 Part part) {
  const Term *wanted = elaborate(step->logic, tactic->children[0], step->scope, context, NULL).term;
  if (!wanted)
    return NULL;
  const bool fits = part.is_conclusion ? subtype(step->logic, context, wanted, part.term)
                                       : convertible(step->logic, context, wanted, part.term);
  return fits ? wanted : NULL;
}

typedef struct Change {
  const Step *step;
  const Node *wanted; // it is not typed unless there is an occurrence
  const Hypothesis *context;
  bool failed;
} Change;

static const Term *change_occurrence(void *data, const Term *occurrence) {
  Change *change = data;
  Logic *logic = change->step->logic;
  const Term *wanted =
      elaborate(logic, change->wanted, change->step->scope, change->context, NULL).term;
  if (wanted && convertible(logic, change->context, wanted, occurrence))
    return wanted;
  change->failed = true;
  return occurrence;
}

static const Term *pattern_of(const Step *step, const Node *node, const Hypothesis *context) {
  Unifier holes = {.logic = step->logic, .context = context};
  const Term *pattern = elaborate_with_holes(&holes, node, step->scope, NULL).term;
  return pattern && unifier_finish(&holes) ? unifier_resolve(&holes, pattern) : NULL;
}

static const Term *changed_parts(const Step *step, const Node *tactic, const Hypothesis *context,
                                 Part part) {
  Change change = {step, tactic->children[1], .context = context};
  const Rewrite rewrite = {pattern_of(step, tactic->children[0], context), &change,
                           change_occurrence, false};
  if (!rewrite.pattern)
    return NULL;
  const Term *result = occurrences_rewrite(step->logic, &rewrite, part.term);
  return change.failed ? NULL : result;
}

static bool has_metavariable(const Node *node) {
  for (size_t i = 0; i < node->count; i++)
    if (has_metavariable(node->children[i]))
      return true;
  return node->kind == NODE_METAVARIABLE || node->kind == NODE_SECOND_ORDER;
}

bool tactic_change(Step *step, const Node *node, Sequent goal) {
  if (node->count == 1 || node->children[1]->kind == NODE_IN)
    return convert_selected(step, node, changed_whole, goal);
  if (has_metavariable(node->children[0]))
    logic_unsupported(step->logic, "`change` with a pattern that binds `?x`");
  return convert_selected(step, node, changed_parts, goal);
}
