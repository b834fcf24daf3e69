// The tactics that close a goal with what is at hand.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/elim.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/inductive.h"
#include "semantics/logic/tactics/introduction.h"
#include "semantics/logic/typing.h"

static bool is_assumed(Logic *logic, const Hypothesis *context, const Term *type) {
  for (const Hypothesis *h = context; h; h = h->older)
    if (term_alike(h->type, type))
      return true;
  for (const Hypothesis *h = context; h; h = h->older)
    if (subtype(logic, context, h->type, type))
      return true;
  return false;
}

bool tactic_assumption(Step *step, const Node *node, Sequent goal) {
  (void)node;
  return is_assumed(step->logic, goal.context, goal.conclusion);
}

bool tactic_exact(Step *step, const Node *node, Sequent goal) {
  return elaborate(step->logic, node->children[0], step->scope, goal.context, goal.conclusion).term;
}

// ---- trivial

// A hint of cost 0 has variables but no premises, and its head is that of the conclusion.
static bool hint_proves(Logic *logic, Sequent goal, const Term *hint) {
  const Term *statement = hint;
  for (; statement->kind == TERM_PRODUCT; statement = statement->body)
    if (!term_uses_bound(statement->body, 0))
      return false;
  const Term *head = term_head(statement);
  if (statement == hint || head != term_head(goal.conclusion) || term_has_children(head))
    return false;
  Lemma lemma = lemma_of(logic, goal.context, NULL, hint);
  lemma_open_all(&lemma);
  return fit_types(&lemma, lemma.conclusion, goal.conclusion, FITTING_RIGID) &&
         unifier_is_solved(&lemma.holes);
}

static const Term *for_all_numbers(Logic *logic, const Term *body) {
  while (body->reach > 0)
    body = term_binder(logic, TERM_PRODUCT, "n", term_builtin(logic, BUILTIN_NAT), body);
  return body;
}

static const Term *numbers_equal(Logic *logic, const Term *a, const Term *b) {
  return TERM_OF(logic, BUILTIN_EQ, term_builtin(logic, BUILTIN_NAT), a, b);
}

// The hints of cost 0 about `nat` that Coq's prelude declares.
static bool arithmetic_hint_proves(Logic *logic, Sequent goal) {
  const Term *zero = term_numeral(logic, 0);
  const Term *n = term_bound(logic, 0);
  const Term *m = term_bound(logic, 1);
  const Term *next = TERM_OF(logic, BUILTIN_S, n);
  const Term *const statements[] = {
      TERM_OF(logic, BUILTIN_LE, n, n),
      TERM_OF(logic, BUILTIN_NOT, numbers_equal(logic, zero, next)),
      TERM_OF(logic, BUILTIN_NOT, numbers_equal(logic, n, next)),
      numbers_equal(logic, n, TERM_OF(logic, BUILTIN_ADD, n, zero)),
      numbers_equal(logic, zero, TERM_OF(logic, BUILTIN_MUL, n, zero)),
      numbers_equal(logic, TERM_OF(logic, BUILTIN_S, TERM_OF(logic, BUILTIN_ADD, m, n)),
                    TERM_OF(logic, BUILTIN_ADD, m, next)),
      numbers_equal(logic, TERM_OF(logic, BUILTIN_ADD, TERM_OF(logic, BUILTIN_MUL, m, n), m),
                    TERM_OF(logic, BUILTIN_MUL, m, next)),
  };
  for (size_t i = 0; i < COUNT_OF(statements); i++)
    if (hint_proves(logic, goal, for_all_numbers(logic, statements[i])))
      return true;
  return false;
}

static bool some_hint_proves(Logic *logic, Sequent goal) {
  goal.conclusion = term_without_casts(goal.conclusion);
  const Term *claim = goal.conclusion;
  for (const Hypothesis *h = goal.context; h; h = h->older)
    if (hint_proves(logic, goal, type_exposed(logic, goal.context, h->type)))
      return true;
  switch (term_head_builtin(claim)) {
  case BUILTIN_TRUE:
    return true;
  case BUILTIN_EQ:
    return convertible(logic, goal.context, claim->function->argument, claim->argument) ||
           arithmetic_hint_proves(logic, goal);
  case BUILTIN_LE:
    return arithmetic_hint_proves(logic, goal);
  case BUILTIN_NOT:
    return term_head_builtin(claim->argument) == BUILTIN_EQ && arithmetic_hint_proves(logic, goal);
  default:
    return false;
  }
}

bool tactic_trivial(Step *step, const Node *node, Sequent goal) {
  (void)node;
  Logic *logic = step->logic;
  Sequent opened = goal;
  while (!is_assumed(logic, opened.context, opened.conclusion)) {
    if (!starts_with_binder(opened.conclusion))
      return some_hint_proves(logic, opened) || step_leave(step, goal);
    introduce(logic, &opened);
  }
  return true;
}

// ---- contradiction

// What a type in head normal form denies, or NULL.
static const Term *denied_by(const Term *type) {
  return type->kind == TERM_PRODUCT && term_is(type->body, BUILTIN_FALSE) ? type->domain : NULL;
}

static bool is_evident(Logic *logic, const Hypothesis *context, const Term *claim) {
  const Term *sides[3];
  return term_is(claim, BUILTIN_TRUE) || term_is(claim, BUILTIN_UNIT) ||
         (term_is_call(claim, BUILTIN_EQ, sides, 3) &&
          convertible(logic, context, sides[1], sides[2]));
}

static bool is_contradictory(Logic *logic, const Hypothesis *context) {
  for (const Hypothesis *h = context; h; h = h->older) {
    const Term *type = reduce_head(logic, context, h->type);
    const Term *denied = denied_by(type);
    if (term_is(type, BUILTIN_FALSE) ||
        (denied && (is_evident(logic, context, denied) || is_assumed(logic, context, denied))))
      return true;
  }
  return false;
}

static bool is_denied(Logic *logic, const Hypothesis *context, const Term *claim) {
  for (const Hypothesis *h = context; h; h = h->older) {
    const Term *denied = denied_by(reduce_head(logic, context, h->type));
    if (denied && subtype(logic, context, claim, denied))
      return true;
  }
  return false;
}

static void drop_assumed_subgoals(Step *step) {
  size_t kept = 0;
  for (size_t i = 0; i < step->subgoals.count; i++) {
    const Goal *subgoal = step->subgoals.items[i];
    if (!is_assumed(step->logic, subgoal->newest, subgoal->conclusion))
      step->subgoals.items[kept++] = subgoal;
  }
  step->subgoals.count = kept;
}

bool tactic_contradiction(Step *step, const Node *node, Sequent goal) {
  Logic *logic = step->logic;
  if (node->count == 0) {
    introduce_all(logic, &goal);
    return is_contradictory(logic, goal.context);
  }
  Lemma lemma;
  if (!lemma_read(step, node->children[0], goal.context, &lemma) || !lemma_is_determined(&lemma))
    return false;
  Lemma opened = lemma_copy(&lemma);
  if (!lemma_open_to_inductive(&opened) || !term_is(opened.conclusion, BUILTIN_FALSE))
    return is_denied(logic, goal.context, lemma.conclusion);
  if (!elim_lemma(step, goal, &lemma))
    return false;
  drop_assumed_subgoals(step);
  return true;
}

bool tactic_exfalso(Step *step, const Node *node, Sequent goal) {
  (void)node;
  return step_leave(step, (Sequent){goal.context, term_builtin(step->logic, BUILTIN_FALSE)});
}
