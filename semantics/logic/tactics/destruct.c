// `destruct`. Whatever its argument is, it first becomes a hypothesis. What depends on that is
// reverted, the cases are taken, and then everything is put back where it was.
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/introduction.h"
#include "semantics/logic/tactics/occurrences.h"
#include "semantics/logic/tactics/patterns.h"
#include "semantics/logic/typing.h"

// ---- Naming a term

// Rewrites the whole goal, and declares `definition` above the first hypothesis that changes.
static void define_everywhere(Logic *logic, Sequent *goal, Declaration definition,
                              const Rewrite *rewrite) {
  const HypothesisList hypotheses = hypothesis_list(logic, goal->context);
  const Hypothesis *context = NULL;
  Spot spot = {.kind = SPOT_BOTTOM};
  for (size_t i = 0; i < hypotheses.count; i++) {
    const Hypothesis *old = hypotheses.items[i];
    const Term *body = old->body ? occurrences_rewrite(logic, rewrite, old->body) : NULL;
    const Term *type = occurrences_rewrite(logic, rewrite, old->type);
    if (spot.kind == SPOT_BOTTOM && (type != old->type || body != old->body))
      spot = context ? (Spot){SPOT_BELOW, context->name} : (Spot){.kind = SPOT_TOP};
    context = hypothesis_add(logic, context, old->name, type, body);
  }
  context_insert(logic, &context, definition, spot);
  *goal = (Sequent){context, occurrences_rewrite(logic, rewrite, goal->conclusion)};
}

typedef struct Naming {
  Logic *logic;
  const Hypothesis *context;
  const Term *value; // NULL until the first occurrence is found
  const char *name;
} Naming;

static const Term *note_first(void *data, const Term *occurrence) {
  Naming *naming = data;
  if (!naming->value && occurrence->reach == 0)
    naming->value = occurrence;
  return naming->value ? occurrence : NULL;
}

// Of the instances of a pattern with holes, only those like the first are named.
static const Term *name_if_same(void *data, const Term *occurrence) {
  const Naming *naming = data;
  const bool same = occurrence->reach == 0 &&
                    convertible(naming->logic, naming->context, occurrence, naming->value);
  return same ? term_variable(naming->logic, naming->name) : NULL;
}

static const Term *first_occurrence(Logic *logic, Sequent goal, const Term *pattern) {
  Naming naming = {0};
  const Rewrite search = {pattern, &naming, note_first, true};
  const HypothesisList hypotheses = hypothesis_list(logic, goal.context);
  for (size_t i = 0; i < hypotheses.count; i++) {
    if (hypotheses.items[i]->body)
      occurrences_rewrite(logic, &search, hypotheses.items[i]->body);
    occurrences_rewrite(logic, &search, hypotheses.items[i]->type);
  }
  occurrences_rewrite(logic, &search, goal.conclusion);
  return naming.value;
}

static void name_term(Logic *logic, Sequent *goal, const char *name, const Term *pattern,
                      const Term *value, bool reduces) {
  Naming naming = {logic, goal->context, value, name};
  const Declaration definition = {name, type_of(logic, goal->context, value), value};
  define_everywhere(logic, goal, definition, &(Rewrite){pattern, &naming, name_if_same, reduces});
}

// Makes a variable of the index of the subject's type, unless the parameters mention it. Returns
// its name, or NULL.
static const char *name_index(Logic *logic, Sequent *goal, const char *subject, const Term **type) {
  const Term *index = (*type)->argument;
  const char *name = NULL;
  if (!term_occurs(index, (*type)->function)) {
    name = index->name;
    if (index->kind != TERM_VARIABLE) {
      const char *initial = name_initial(logic, type_of(logic, goal->context, index));
      name = name_fresh(logic, goal->context, initial, NULL);
      name_term(logic, goal, name, index, index, false);
    }
    *type = term_apply(logic, (*type)->function, term_variable(logic, name));
  }
  const Declaration exposed = {subject, *type, hypothesis_find(goal->context, subject)->body};
  context_redeclare(logic, &goal->context, exposed);
  return name;
}

// ---- A hypothesis

typedef struct Plan {
  Strings leaving;           // the subject, its index and their dependants, oldest first
  HypothesisList dependants; // oldest first
  Discharge discharge;
} Plan;

static bool mentions_any(const Hypothesis *hypothesis, Strings names) {
  for (size_t i = 0; i < names.count; i++)
    if (hypothesis_mentions(hypothesis, names.items[i]))
      return true;
  return false;
}

// A dependant that was above the subject comes back below the hypothesis that it followed. The
// other dependants, and the arguments, come above the next hypothesis that stays.
static Plan plan_of(Logic *logic, const Hypothesis *context, const char *subject,
                    const char *index) {
  Arena *arena = &logic->arena;
  Plan plan = {.discharge = {.subject = subject}};
  Discharge *discharge = &plan.discharge;
  const HypothesisList hypotheses = hypothesis_list(logic, context);
  Spot after_previous = {.kind = SPOT_TOP};
  bool below_subject = false;
  size_t placed = 0;
  for (size_t i = 0; i < hypotheses.count; i++) {
    const Hypothesis *next = hypotheses.items[i];
    logic_spend(logic, plan.leaving.count);
    if (string_equal(next->name, subject) || string_equal(next->name, index)) {
      below_subject |= string_equal(next->name, subject);
      LIST_PUSH(arena, &plan.leaving, next->name);
      continue;
    }
    if (mentions_any(next, plan.leaving)) {
      LIST_PUSH(arena, &plan.leaving, next->name);
      LIST_PUSH(arena, &plan.dependants, next);
      const Spot spot = below_subject ? (Spot){.kind = SPOT_BOTTOM} : after_previous;
      LIST_PUSH(arena, &discharge->dependants, (Homecoming){next->name, spot});
      placed += below_subject ? 0 : 1;
    } else if (below_subject) {
      const Spot above = {SPOT_ABOVE, next->name};
      if (discharge->spot.kind == SPOT_BOTTOM)
        discharge->spot = above;
      for (; placed < discharge->dependants.count; placed++)
        discharge->dependants.items[placed].spot = above;
    }
    after_previous = (Spot){SPOT_BELOW, next->name};
  }
  return plan;
}

// A local definition is unfolded first. What cannot be cleared stays, with no more than a warning.
static void dismiss(Logic *logic, Sequent *goal, const char *name) {
  const Hypothesis *leaving = hypothesis_find(goal->context, name);
  if (leaving->body)
    goal->conclusion = term_replace(logic, goal->conclusion, leaving->variable, leaving->body);
  sequent_clear(logic, goal, name);
}

static bool destruct_hypothesis(Step *step, Sequent goal, const char *name,
                                const Pattern *pattern) {
  Logic *logic = step->logic;
  const Hypothesis *subject = hypothesis_find(goal.context, name);
  const Term *type = type_exposed(logic, goal.context, subject->type);
  const Inductive *inductive = inductive_of(type);
  Patterns patterns[MOST_CONSTRUCTORS];
  if (!inductive || !pattern_branches(pattern, inductive, patterns))
    return false;
  const char *index = inductive->indexed ? name_index(logic, &goal, name, &type) : NULL;
  const Plan plan = plan_of(logic, goal.context, name, index);
  for (size_t i = plan.dependants.count; i-- > 0;)
    goal.conclusion = hypothesis_bind(logic, plan.dependants.items[i], goal.conclusion);

  Branches branches;
  if (!inductive_eliminate(logic, goal, subject->variable, type, SCHEME_CASES, &branches))
    return false;
  for (size_t i = 0; i < inductive->count; i++) {
    Sequent branch = {goal.context, branches.conclusions[i]};
    for (size_t j = plan.leaving.count; j-- > 0;)
      dismiss(logic, &branch, plan.leaving.items[j]);
    if (!patterns_are_unused(logic, patterns[i], goal.context, plan.leaving) ||
        !patterns_discharge(step, branch, &inductive->constructors[i], patterns[i],
                            &plan.discharge))
      return false;
  }
  return true;
}

// ---- A term

// A term that is not in the goal leaves its premises as the first goals. A hypothesis that has
// premises is used up, where nothing depends on it.
static bool destruct_absent(Step *step, Sequent goal, Lemma *lemma, const char *name,
                            const Pattern *pattern) {
  Logic *logic = step->logic;
  if (term_contains(lemma->conclusion, CONTAINS_META) || !lemma_is_determined(lemma))
    return false;
  const size_t first = step->subgoals.count;
  lemma_contract(lemma);
  if (!lemma_leave_premises(step, lemma, goal.context))
    return false;
  goal.context = hypothesis_add(logic, goal.context, name, lemma->conclusion, NULL);
  if (lemma->proof->kind == TERM_VARIABLE) {
    sequent_clear(logic, &goal, lemma->proof->name);
    for (size_t i = first; i < step->subgoals.count; i++) {
      Sequent premise = sequent_of(step->subgoals.items[i]);
      sequent_clear(logic, &premise, lemma->proof->name);
      step->subgoals.items[i] = goal_new(logic, premise.context, premise.conclusion);
    }
  }
  return destruct_hypothesis(step, goal, name, pattern);
}

static bool destruct_lemma(Step *step, Sequent goal, Lemma *lemma, const Pattern *pattern) {
  Logic *logic = step->logic;
  const Term *type = lemma->conclusion;
  while (lemma_open_reducing(lemma))
    continue;
  if (!inductive_of(lemma->conclusion))
    return false;
  if (lemma->proof->kind == TERM_VARIABLE && lemma->premises.count == 0)
    return destruct_hypothesis(step, goal, lemma->proof->name, pattern);

  const char *name = name_fresh(logic, goal.context, name_initial(logic, type), NULL);
  const Term *subject = reduce_head_beta(logic, lemma_applied_proof(lemma));
  const bool is_premise = subject->kind == TERM_META && !lemma_hole_is_written(lemma, subject);
  const Term *occurrence = is_premise ? NULL : first_occurrence(logic, goal, subject);
  if (!occurrence)
    return destruct_absent(step, goal, lemma, name, pattern);
  name_term(logic, &goal, name, subject, occurrence, true);
  return destruct_hypothesis(step, goal, name, pattern);
}

// ---- What is not yet introduced

// Introduces up to the variable that is printed with this name, if there is one.
static bool introduce_until_named(Logic *logic, Sequent *goal, const char *name) {
  Sequent opened = *goal;
  while (starts_with_binder(opened.conclusion)) {
    const bool printed = opened.conclusion->body->reach > 0;
    if (string_equal(introduce(logic, &opened), name) && printed) {
      *goal = opened;
      return true;
    }
  }
  return false;
}

// Introduces up to premise number `count`, or for 0 the variables before the first premise.
static bool introduce_until_premise(Logic *logic, Sequent *goal, int64_t count) {
  if (count == 0) {
    while (starts_with_binder(goal->conclusion) && goal->conclusion->body->reach > 0)
      introduce(logic, goal);
    return goal->context != NULL;
  }
  while (count > 0 && expose_binder(logic, goal)) {
    count -= goal->conclusion->body->reach == 0 ? 1 : 0;
    introduce(logic, goal);
  }
  return count == 0;
}

static bool destruct_newest(Step *step, Sequent goal, const Pattern *pattern) {
  Lemma lemma = lemma_of(step->logic, goal.context, goal.context->variable, goal.context->type);
  return destruct_lemma(step, goal, &lemma, pattern);
}

bool tactic_destruct(Step *step, const Node *node, Sequent goal) {
  Logic *logic = step->logic;
  const Pattern *pattern;
  if (!pattern_read_as(step, node, &pattern))
    return false;
  const Node *argument = node->children[0];
  const bool is_name = argument->kind == NODE_NAME && !node_has(argument, FLAG_EXPLICIT);
  const bool is_constant =
      node_has(argument, FLAG_IN_DEFINITION) && !name_is_introduced(logic, argument);
  const Datum *value = is_name ? scope_find(step->scope, argument->name) : NULL;
  if (value && value->kind == DATUM_UNTYPED) // Coq types one only inside a larger term
    return false;
  if (argument->kind == NODE_INTEGER || (value && value->kind == DATUM_INTEGER))
    return introduce_until_premise(logic, &goal, value ? value->integer : argument->number) &&
           destruct_newest(step, goal, pattern);
  if (is_name && (value ? datum_is_name(value) : !is_constant)) {
    const char *name = value ? value->text : argument->name;
    if (!hypothesis_find(goal.context, name) && introduce_until_named(logic, &goal, name))
      return destruct_newest(step, goal, pattern);
  }
  Lemma lemma;
  return lemma_read(step, argument, goal.context, &lemma) &&
         destruct_lemma(step, goal, &lemma, pattern);
}
