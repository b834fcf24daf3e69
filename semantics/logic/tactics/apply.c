// `apply`, on the conclusion and in a hypothesis.
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/introduction.h"
#include "semantics/logic/tactics/patterns.h"

// For a type `forall xs, A /\ B`, the type `forall xs, A` or `forall xs, B`. Otherwise NULL.
static const Term *conjunct(Logic *logic, const Hypothesis *context, const Term *type,
                            size_t side) {
  type = type_exposed(logic, context, type);
  if (type->kind == TERM_PRODUCT) {
    logic_descend(logic);
    const Term *body = conjunct(logic, context, type->body, side);
    logic_ascend(logic);
    return body ? term_with(logic, type, type->domain, body) : NULL;
  }
  const Term *sides[2];
  if (!term_is_call(type, BUILTIN_AND, sides, 2))
    return NULL;
  // A conjunct that is a mere variable or a hole would fit everything, so Coq leaves it out.
  const Term *part = sides[side];
  return part->kind == TERM_BOUND || term_head(part)->kind == TERM_META ? NULL : part;
}

// ---- On the conclusion

typedef struct Backward {
  Logic *logic;
  const Lemma *lemma;
  Bindings bindings;
  Sequent goal;
} Backward;

// Fits the conclusion to the type, of which all products but the last `kept` are premises.
static bool apply_keeping(const Backward *apply, const Term *type, size_t kept, Lemma *result) {
  const size_t products = product_count(apply->logic, type);
  if (products < kept)
    return false;
  *result = lemma_copy(apply->lemma);
  result->conclusion = type;
  lemma_open(result, products - kept);
  return lemma_bind(result, apply->bindings, POSITIONS_NOT_IN_CONCLUSION) &&
         fit_types(result, result->conclusion, apply->goal.conclusion, FITTING_REDUCING) &&
         lemma_premises_are_independent(result) &&
         (result->written_holes > 0 ||
          !term_contains(unifier_resolve(&result->holes, result->conclusion), CONTAINS_META));
}

static bool apply_backward(const Backward *apply, const Term *type, Lemma *result) {
  Logic *logic = apply->logic;
  const Hypothesis *context = apply->goal.context;
  const size_t goal_products = product_count(logic, apply->goal.conclusion);
  const Term *unfolded = NULL;
  for (const Term *next = reduce_beta(logic, type); next;
       next = term_may_reduce(next, context) ? reduce_red(logic, context, next) : NULL) {
    unfolded = next;
    if (apply_keeping(apply, unfolded, goal_products, result))
      return true;
  }
  if (goal_products > 0 && apply_keeping(apply, unfolded, 0, result))
    return true;
  for (size_t side = 2; side-- > 0;) {
    const Term *part = conjunct(logic, context, type, side);
    if (part && apply_backward(apply, part, result)) {
      result->proof = NULL;
      return true;
    }
  }
  return false;
}

// ---- In a hypothesis

// Proves premise number `index` by the hypothesis, whose own premises may have to take its spot.
static bool prove_premise(Lemma *lemma, size_t index, const Term *hypothesis_type) {
  Lemma proof = lemma_copy(lemma);
  proof.premises = (Premises){0};
  proof.conclusion = hypothesis_type;
  Lemma attempt = lemma_copy(&proof);
  while (
      !fit_types(&attempt, proof.conclusion, lemma->premises.items[index].type, FITTING_REDUCING)) {
    if (!lemma_open_reducing(&proof))
      return false;
    attempt = lemma_copy(&proof);
  }
  Arena *arena = &lemma->holes.logic->arena;
  attempt.premises = (Premises){0};
  for (size_t i = 0; i < lemma->premises.count; i++) {
    if (i != index)
      LIST_PUSH(arena, &attempt.premises, lemma->premises.items[i]);
    for (size_t j = 0; i == index && j < proof.premises.count; j++)
      LIST_PUSH(arena, &attempt.premises, proof.premises.items[j]);
  }
  attempt.conclusion = lemma->conclusion;
  *lemma = attempt;
  return true;
}

// Tries the premises that are written, last first, and then each one that reduction brings out.
static bool prove_some_premise(Lemma *lemma, const Term *hypothesis_type) {
  for (size_t i = lemma->premises.count; i-- > 0;)
    if (!lemma->premises.items[i].hole && prove_premise(lemma, i, hypothesis_type))
      return true;
  while (lemma_open_reducing(lemma)) {
    const size_t last = lemma->premises.count - 1;
    if (!lemma->premises.items[last].hole && prove_premise(lemma, last, hypothesis_type))
      return true;
  }
  return false;
}

typedef struct Forward {
  Logic *logic;
  const Lemma *lemma;
  Bindings bindings;
  const Term *hypothesis_type;
  const char *target; // the name of the consequence
} Forward;

static bool is_target(const void *target, const char *name) {
  return string_equal(target, name);
}

// Each conjunct on the way becomes a hypothesis, which Coq leaves in the context of the premises.
static bool apply_forward(const Forward *apply, const Term *type, const Hypothesis **context,
                          Lemma *result) {
  Logic *logic = apply->logic;
  *result = lemma_copy(apply->lemma);
  result->conclusion = reduce_beta(logic, type);
  lemma_open_all(result);
  const bool is_bound = lemma_bind(result, apply->bindings, POSITIONS_ALL);
  if (type == apply->lemma->conclusion) // and not one of its conjuncts
    lemma_contract(result);
  if (is_bound && prove_some_premise(result, apply->hypothesis_type) &&
      lemma_premises_are_independent(result) &&
      !term_contains(lemma_instance(result, result->conclusion), CONTAINS_META))
    return true;
  for (size_t side = 2; side-- > 0;) {
    const Term *part = conjunct(logic, *context, type, side);
    if (!part)
      continue;
    const char *name = name_fresh(logic, *context, "H", &(Avoided){apply->target, is_target});
    const Hypothesis *extended = hypothesis_add(logic, *context, name, part, NULL);
    if (apply_forward(apply, part, &extended, result)) {
      *context = extended;
      return true;
    }
  }
  return false;
}

static bool read_lemma(Step *step, const Node *node, Sequent goal, Lemma *lemma,
                       Bindings *bindings) {
  return lemma_read(step, node->children[0], goal.context, lemma) &&
         bindings_read(step, node_part(node, NODE_WITH), lemma, bindings);
}

static bool apply_in(Step *step, const Node *node, Sequent goal, const Hypothesis *hypothesis) {
  Logic *logic = step->logic;
  Lemma lemma;
  Forward apply = {logic, &lemma, .hypothesis_type = hypothesis->type, .target = hypothesis->name};
  const Pattern *pattern;
  if (!pattern_read_as(step, node, &pattern) ||
      !read_lemma(step, node, goal, &lemma, &apply.bindings))
    return false;
  if (pattern && (pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_FRESH))
    apply.target = pattern_name_assumption(logic, pattern, goal.context, hypothesis->type);

  Lemma result;
  const Hypothesis *premise_context = goal.context;
  if (!apply_forward(&apply, lemma.conclusion, &premise_context, &result) ||
      !lemma_written_holes_are_filled(&result))
    return false;
  const Spot spot = context_spot_of(goal.context, hypothesis->name);
  const Term *consequence = lemma_instance(&result, result.conclusion);
  return sequent_assume(logic, &goal, apply.target, consequence, hypothesis->name) &&
         pattern_act(step, goal, pattern, apply.target, spot) &&
         lemma_leave_premises(step, &result, premise_context);
}

// Each hypothesis after the first is taken in the main goal that the one before it left, so the
// premises of the last come first. Only a lone hypothesis has a pattern, which could split that
// goal.
static bool apply_in_each(Step *step, const Node *node, const Node *in, Sequent goal) {
  Step *turns = NEW_ZEROED(&step->logic->arena, Step, in->count);
  for (size_t i = 0; i < in->count; i++) {
    if (i > 0)
      goal = sequent_of(turns[i - 1].subgoals.items[0]);
    turns[i] = (Step){.logic = step->logic, .scope = step->scope};
    const Hypothesis *hypothesis =
        name_to_hypothesis(step->scope, goal.context, in->children[i]->name);
    if (!hypothesis || !apply_in(&turns[i], node, goal, hypothesis))
      return false;
  }
  for (size_t i = in->count; i-- > 0;)
    for (size_t j = i + 1 == in->count ? 0 : 1; j < turns[i].subgoals.count; j++)
      LIST_PUSH(&step->logic->arena, &step->subgoals, turns[i].subgoals.items[j]);
  return true;
}

bool tactic_apply(Step *step, const Node *node, Sequent goal) {
  const Node *in = node_part(node, NODE_IN);
  if (in)
    return apply_in_each(step, node, in, goal);
  Lemma lemma;
  Lemma result;
  Backward apply = {step->logic, &lemma, .goal = goal};
  if (!read_lemma(step, node, goal, &lemma, &apply.bindings) ||
      !apply_backward(&apply, lemma.conclusion, &result))
    return false;
  lemma_contract(&result);
  // Coq looks at the written holes last, and tries no other way if one is still open.
  return lemma_written_holes_are_filled(&result) &&
         lemma_leave_premises(step, &result, goal.context);
}
