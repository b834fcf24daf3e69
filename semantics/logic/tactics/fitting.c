#include "semantics/logic/tactics/fitting.h"

#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fixpoints.h"
#include "semantics/logic/typing.h"

// ---- Collecting values

typedef struct Guess {
  const Term *hole;
  const Term *value;
} Guess;

typedef struct Fit {
  Logic *logic;
  Lemma *lemma;
  Fitting fitting;
  LIST(Guess) guesses;
  const Term *binder; // the innermost one that has been entered
} Fit;

static bool has_holes(const Term *term) {
  return term_contains(term, CONTAINS_META);
}

static bool guess(Fit *fit, const Term *hole, const Term *value) {
  if (value->reach > 0 || term_occurs(hole, value))
    return false;
  LIST_PUSH(&fit->logic->arena, &fit->guesses, (Guess){hole, value});
  return true;
}

// The term with the latest guess for each hole, or NULL if that leaves any.
static const Term *with_guesses(const Fit *fit, const Term *term) {
  for (size_t i = fit->guesses.count; i-- > 0 && has_holes(term);)
    term = term_replace(fit->logic, term, fit->guesses.items[i].hole, fit->guesses.items[i].value);
  return has_holes(term) ? NULL : term;
}

static bool compare(Fit *fit, const Term *a, const Term *b);

static bool compare_under(Fit *fit, const Term *binder, const Term *a, const Term *b) {
  const Term *outer = fit->binder;
  fit->binder = binder;
  const bool fits = compare(fit, a, b);
  fit->binder = outer;
  return fits;
}

static bool compare_by_eta(Fit *fit, const Term *a, const Term *b) {
  const Term *applied = term_eta_body(fit->logic, a->kind == TERM_LAMBDA ? b : a);
  return a->kind == TERM_LAMBDA ? compare_under(fit, a, a->body, applied)
                                : compare_under(fit, b, applied, b->body);
}

// `?P x`, where x is the innermost bound variable, has just one solution.
static bool is_hole_at_variable(const Term *term) {
  return term->kind == TERM_APPLY && term->function->kind == TERM_META &&
         term->argument->kind == TERM_BOUND && term->argument->number == 0;
}

static bool guess_function(Fit *fit, const Term *call, const Term *body) {
  return guess(fit, call->function,
               term_binder(fit->logic, TERM_LAMBDA, fit->binder->name, fit->binder->domain, body));
}

static bool is_application(const Term *term) {
  return term->kind == TERM_APPLY || (term->kind == TERM_NUMERAL && term->number > 0);
}

// Arguments are paired from the last, and whatever is left of the two heads is compared.
static bool compare_spines(Fit *fit, const Term *a, const Term *b) {
  const Term *functions[2];
  const Term *arguments[2];
  if (!term_split(fit->logic, a, &functions[0], &arguments[0]) ||
      !term_split(fit->logic, b, &functions[1], &arguments[1]))
    return false;
  const bool longer = is_application(functions[0]) && is_application(functions[1]);
  return (longer ? compare_spines : compare)(fit, functions[0], functions[1]) &&
         compare(fit, arguments[0], arguments[1]);
}

static const Term *unfold(Fit *fit, const Term *term) {
  const Hypothesis *context = fit->lemma->holes.context;
  if (!fixpoint_is_call(term))
    return reduce_step(fit->logic, context, term);
  const Term *unfolded = fixpoint_unfold(fit->logic, context, term);
  fit->lemma->has_fixpoints |= unfolded != NULL;
  return unfolded;
}

static bool compare_reduced(Fit *fit, const Term *a, const Term *b) {
  Logic *logic = fit->logic;
  if (term_head(a)->kind == TERM_LAMBDA || term_head(a)->kind == TERM_LET)
    return compare(fit, reduce_head_beta(logic, a), b);
  if (term_head(b)->kind == TERM_LAMBDA || term_head(b)->kind == TERM_LET)
    return compare(fit, a, reduce_head_beta(logic, b));
  const Term *known_a = with_guesses(fit, a);
  const Term *known_b = with_guesses(fit, b);
  if (known_a && known_b)
    return convertible(logic, fit->lemma->holes.context, known_a, known_b);
  const Term *unfolded = unfold(fit, b);
  if (unfolded)
    return compare(fit, a, unfolded);
  unfolded = unfold(fit, a);
  return unfolded && compare(fit, unfolded, b);
}

static bool compare_shapes(Fit *fit, const Term *a, const Term *b) {
  Logic *logic = fit->logic;
  if (a->kind == TERM_META && b->kind == TERM_META)
    return a == b || (a->number > b->number ? guess(fit, a, b) : guess(fit, b, a));
  if (a->kind == TERM_META || b->kind == TERM_META)
    return a->kind == TERM_META ? guess(fit, a, b) : guess(fit, b, a);
  if (a->kind == TERM_CAST || b->kind == TERM_CAST)
    return a->kind == TERM_CAST ? compare(fit, a->left, b) : compare(fit, a, b->left);
  if (a->kind == TERM_LET)
    return compare(fit, term_instantiate(logic, a->body, a->domain->left), b);
  if (b->kind == TERM_LET)
    return compare(fit, a, term_instantiate(logic, b->body, b->domain->left));
  if (a->kind == b->kind && term_is_binder(a))
    return compare(fit, a->domain, b->domain) && compare_under(fit, a, a->body, b->body);
  if (a->kind == TERM_LAMBDA || b->kind == TERM_LAMBDA)
    return compare_by_eta(fit, a, b);
  if (fit->binder && is_hole_at_variable(a) && b->reach <= 1)
    return guess_function(fit, a, b);
  if (fit->binder && is_hole_at_variable(b) && a->reach <= 1)
    return guess_function(fit, b, a);

  const size_t guessed = fit->guesses.count;
  if (compare_spines(fit, a, b))
    return true;
  fit->guesses.count = guessed;
  return fit->fitting == FITTING_REDUCING && compare_reduced(fit, a, b);
}

static bool compare(Fit *fit, const Term *a, const Term *b) {
  if (!has_holes(a) && !has_holes(b))
    return convertible(fit->logic, fit->lemma->holes.context, a, b);
  logic_descend(fit->logic);
  const bool fits = compare_shapes(fit, a, b);
  logic_ascend(fit->logic);
  return fits;
}

// ---- Filling holes

static bool fit_first_order(Lemma *lemma, const Term *a, const Term *b, Fitting fitting);

static bool commit(Lemma *lemma, Guess made, Fitting fitting) {
  if (lemma->holes.metas.items[made.hole->number].value)
    return fit_first_order(lemma, made.hole, made.value, fitting);
  return fit_hole(lemma, made.hole, made.value);
}

// A `_` of the script takes its value from its first occurrence, and a variable of the lemma from
// its last. The other occurrences must agree with it.
static bool fit_first_order(Lemma *lemma, const Term *a, const Term *b, Fitting fitting) {
  Fit fit = {lemma->holes.logic, lemma, .fitting = fitting};
  if (!compare(&fit, unifier_resolve(&lemma->holes, a), unifier_resolve(&lemma->holes, b)))
    return false;
  const Guess *guesses = fit.guesses.items;
  for (size_t i = 0; i < fit.guesses.count; i++)
    if (lemma_hole_is_written(lemma, guesses[i].hole) && !commit(lemma, guesses[i], fitting))
      return false;
  for (size_t i = fit.guesses.count; i-- > 0;)
    if (!lemma_hole_is_written(lemma, guesses[i].hole) && !commit(lemma, guesses[i], fitting))
      return false;
  return true;
}

static bool fit_subtype(Lemma *lemma, const Term *type, const Term *expected, Fitting fitting) {
  if (has_holes(type) || has_holes(expected))
    return fit_first_order(lemma, type, expected, fitting);
  return subtype(lemma->holes.logic, lemma->holes.context, type, expected);
}

bool fit_hole(Lemma *lemma, const Term *hole, const Term *value) {
  Unifier *holes = &lemma->holes;
  value = unifier_resolve(holes, value);
  if (term_occurs(hole, value))
    return hole == value;
  const Term *type = type_of(holes->logic, holes->context, value);
  holes->metas.items[hole->number].value = value;
  return type && fit_subtype(lemma, unifier_resolve(holes, type),
                             unifier_resolve(holes, hole->type), FITTING_REDUCING);
}

const Term *fit_subterm(Lemma *lemma, const Term *pattern, const Term *term) {
  Logic *logic = lemma->holes.logic;
  if (term->reach == 0) {
    Lemma attempt = lemma_copy(lemma);
    if (fit_first_order(&attempt, pattern, term, FITTING_RIGID)) {
      *lemma = attempt;
      return term;
    }
  }
  const Term *left = term->left;
  const Term *right = term->right;
  if (!term_has_children(term) && !term_split(logic, term, &left, &right))
    return NULL;
  logic_descend(logic);
  const Term *found = fit_subterm(lemma, pattern, term->kind == TERM_LET ? left->left : left);
  if (!found && term->kind != TERM_CAST)
    found = fit_subterm(lemma, pattern, right);
  logic_ascend(logic);
  return found;
}

// Solves `?P a b = target` by abstracting the occurrences of a and b, of which there must be some.
static bool fit_by_abstraction(Lemma *lemma, const Term *call, const Term *target) {
  Logic *logic = lemma->holes.logic;
  const Term *function = target;
  for (; call->kind == TERM_APPLY; call = call->function) {
    const Term *argument = unifier_resolve(&lemma->holes, call->argument);
    if (has_holes(argument))
      argument = fit_subterm(lemma, argument, target);
    if (!argument || !term_occurs(argument, target))
      return false;
    const char *name = argument->kind == TERM_VARIABLE ? argument->name : "n";
    function = term_binder(logic, TERM_LAMBDA, name, type_of(logic, lemma->holes.context, argument),
                           term_abstract(logic, function, argument));
  }
  return type_check(logic, lemma->holes.context, function) && fit_hole(lemma, call, function);
}

// Whether the term is a variable of the lemma, applied to arguments that say what to abstract.
static bool asks_for_abstraction(const Lemma *lemma, const Term *term) {
  if (term->kind != TERM_APPLY)
    return false;
  for (; term->kind == TERM_APPLY; term = term->function)
    if (term->argument->kind == TERM_META && !lemma_hole_is_written(lemma, term->argument))
      return false;
  return term->kind == TERM_META && !lemma_hole_is_written(lemma, term);
}

// A target that is already an applied `fun` offers that as the solution.
static bool fit_second_order(Lemma *lemma, const Term *call, const Term *target, Fitting fitting) {
  if (term_head(target)->kind == TERM_LAMBDA &&
      term_argument_count(target) == term_argument_count(call)) {
    Lemma attempt = lemma_copy(lemma);
    if (fit_first_order(&attempt, call, target, fitting)) {
      *lemma = attempt;
      return true;
    }
  }
  return fit_by_abstraction(lemma, call, target);
}

bool fit_types(Lemma *lemma, const Term *type, const Term *expected, Fitting fitting) {
  if (has_holes(type) || has_holes(expected)) {
    type = unifier_resolve(&lemma->holes, type);
    expected = unifier_resolve(&lemma->holes, expected);
    if (asks_for_abstraction(lemma, type) && !has_holes(expected))
      return fit_second_order(lemma, type, expected, fitting);
    if (asks_for_abstraction(lemma, expected) && !has_holes(type))
      return fit_second_order(lemma, expected, type, fitting);
  }
  return fit_subtype(lemma, type, expected, fitting);
}
