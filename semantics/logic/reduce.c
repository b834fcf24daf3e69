// Reduction at the head of a term: weak head normal forms, `red` and `hnf`.
#include "semantics/logic/reduce.h"

#include "semantics/logic/normalize.h"

// One step of a function of the prelude that has all its arguments, or NULL.
static const Term *compute_step(Logic *logic, const Hypothesis *context, const Term *call) {
  const bool is_unary = term_is(call->function, BUILTIN_NEGB);
  if (!is_unary &&
      (call->function->kind != TERM_APPLY || call->function->function->kind != TERM_CONSTANT))
    return NULL;
  const Builtin builtin = term_head_builtin(call);
  if (!builtin_computes(builtin))
    return NULL;
  const Term *first =
      reduce_head(logic, context, is_unary ? call->argument : call->function->argument);
  const Term *second = call->argument;
  if (builtin != BUILTIN_ADD && builtin != BUILTIN_MUL)
    return boolean_result(logic, builtin, first, second);

  if (first->kind == TERM_NUMERAL && first->number == 0)
    return builtin == BUILTIN_ADD ? second : first;
  const Term *constructor = NULL;
  const Term *previous = NULL;
  if (!term_split(logic, first, &constructor, &previous) || !term_is(constructor, BUILTIN_S))
    return NULL;
  const Term *rest = TERM_OF(logic, builtin, previous, second);
  return builtin == BUILTIN_ADD ? term_successor(logic, rest, 1)
                                : TERM_OF(logic, BUILTIN_ADD, second, rest);
}

// A step that unfolds nothing, or NULL.
static const Term *beta_step(Logic *logic, const Term *term) {
  if (term->kind == TERM_CAST)
    return term->left;
  if (term->kind == TERM_LET)
    return term_instantiate(logic, term->body, term->domain->left);
  if (term->kind != TERM_APPLY)
    return NULL;
  if (term->function->kind == TERM_LAMBDA)
    return term_instantiate(logic, term->function->body, term->argument);
  const Term *function = beta_step(logic, term->function);
  return function ? term_apply(logic, function, term->argument) : NULL;
}

const Term *unfold_head(Logic *logic, const Hypothesis *context, const Term *term) {
  if (term->kind == TERM_APPLY) {
    const Term *function = unfold_head(logic, context, term->function);
    return function ? term_apply(logic, function, term->argument) : NULL;
  }
  if (term->kind == TERM_VARIABLE && context && context->has_definitions) {
    logic_spend(logic, context->count);
    const Hypothesis *hypothesis = hypothesis_find(context, term->name);
    return hypothesis ? hypothesis->body : NULL;
  }
  return term->kind == TERM_CONSTANT || term->kind == TERM_LOCAL ? term->definition : NULL;
}

const Term *reduce_step(Logic *logic, const Hypothesis *context, const Term *term) {
  if (!term_may_reduce(term, context))
    return NULL;
  const Term *next = beta_step(logic, term);
  if (next)
    return next;
  next = unfold_head(logic, context, term);
  if (next)
    return reduce_head_beta(logic, next);
  return term->kind == TERM_APPLY ? compute_step(logic, context, term) : NULL;
}

const Term *reduce_head(Logic *logic, const Hypothesis *context, const Term *term) {
  if (term->kind == TERM_PRODUCT || !term_may_reduce(term, context))
    return term;
  logic_descend(logic);
  for (const Term *next; (next = reduce_step(logic, context, term)); term = next)
    logic_spend(logic, 1);
  logic_ascend(logic);
  return term;
}

const Term *reduce_head_beta(Logic *logic, const Term *term) {
  for (const Term *next; (next = beta_step(logic, term)); term = next)
    logic_spend(logic, 1);
  return term;
}

const Term *reduce_hnf(Logic *logic, const Hypothesis *context, const Term *term) {
  const Term *result = reduce_head(logic, context, term);
  const Builtin head = term_head_builtin(result);
  // Coq leaves a stuck `fix` folded, but not a stuck `match`.
  const bool is_fixpoint = head == BUILTIN_ADD || head == BUILTIN_MUL;
  if (builtin_computes(head) && !(is_fixpoint && term_argument_count(result) != 1))
    refuse_to_unfold(logic, term_head(result));
  return reduce_beta(logic, result);
}

// Contracts `fun` and drops casts at the head, but keeps a `let`.
static const Term *head_for_red(Logic *logic, const Term *term) {
  while (term_head(term)->kind != TERM_LET) {
    const Term *next = beta_step(logic, term);
    if (!next)
      break;
    logic_spend(logic, 1);
    term = next;
  }
  return term;
}

const Term *reduce_red(Logic *logic, const Hypothesis *context, const Term *term) {
  logic_descend(logic);
  term = head_for_red(logic, term);
  const Term *result = NULL;
  if (term->kind == TERM_PRODUCT) {
    const Term *body = reduce_red(logic, context, term->body);
    result = body ? term_with(logic, term, term->domain, body) : NULL;
  } else if (term->kind == TERM_LET) {
    result = reduce_red(logic, context, beta_step(logic, term));
  } else if (builtin_computes(term_head_builtin(term))) {
    result = unfold_call(logic, term);
  } else if (term->kind == TERM_APPLY) {
    const Term *function = reduce_red(logic, context, term->function);
    result = function
                 ? reduce_unfold(logic, context, term_apply(logic, function, term->argument), NULL)
                 : NULL;
  } else {
    result = unfold_head(logic, context, term);
  }
  logic_ascend(logic);
  return result;
}
