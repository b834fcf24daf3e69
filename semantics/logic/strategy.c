// The reductions that a script names, with their operands.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/names.h"
#include "semantics/logic/normalize.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/typing.h"

// What an operand of `unfold` names, or NULL if that has no definition.
static const Term *unfoldable(Logic *logic, const Node *name, const Scope *scope,
                              const Hypothesis *context) {
  const Datum *datum = scope_find(scope, name->name);
  const Term *term = NULL;
  if (datum && (datum->kind == DATUM_TERM || datum->kind == DATUM_REFERENCE)) {
    term = datum->term;
  } else if (datum) {
    term = datum_is_name(datum) ? term_variable(logic, datum->text) : NULL;
  } else {
    term = name_as_hypothesis(logic, name, context) ? term_variable(logic, name->name)
                                                    : name_as_constant(logic, name);
  }
  if (term && term->kind == TERM_VARIABLE) {
    const Hypothesis *hypothesis = hypothesis_find(context, term->name);
    return hypothesis && hypothesis->body ? term : NULL;
  }
  const bool is_defined = term && term->kind == TERM_CONSTANT &&
                          (term->definition || builtin_computes((Builtin)term->number));
  return is_defined ? term : NULL;
}

static const Term *unfold(Logic *logic, const Node *strategy, const Scope *scope,
                          const Hypothesis *context, const Term *term) {
  for (size_t i = 0; i < strategy->count; i++) {
    const Term *name = unfoldable(logic, strategy->children[i], scope, context);
    if (!name)
      return NULL;
    term = reduce_unfold(logic, context, term, name);
  }
  return term;
}

static const Term *fold(Logic *logic, const Node *strategy, const Scope *scope,
                        const Hypothesis *context, const Term *term) {
  for (size_t i = 0; i < strategy->count; i++) {
    const Term *folded = elaborate(logic, strategy->children[i], scope, context, NULL).term;
    const Term *unfolded = folded ? reduce_red(logic, context, folded) : NULL;
    if (!unfolded)
      return NULL;
    const Term *reduced = reduce_unfold(logic, context, unfolded, NULL);
    const Term *part = term_occurs(reduced, term) ? reduced : unfolded;
    term = term_instantiate(logic, term_abstract_with_casts(logic, term, part), folded);
  }
  return term;
}

static const Term *pattern(Logic *logic, const Node *strategy, const Scope *scope,
                           const Hypothesis *context, const Term *term) {
  const Term **parts = NEW_ARRAY(&logic->arena, const Term *, strategy->count);
  for (size_t i = strategy->count; i-- > 0;) {
    parts[i] = elaborate(logic, strategy->children[i], scope, context, NULL).term;
    const Term *type = parts[i] ? type_of(logic, context, parts[i]) : NULL;
    if (!type)
      return NULL;
    term = term_binder(logic, TERM_LAMBDA, name_initial(logic, type), type,
                       term_abstract_with_casts(logic, term, parts[i]));
  }
  return type_check(logic, context, term) ? term_apply_all(logic, term, parts, strategy->count)
                                          : NULL;
}

// These proofs are transparent in Coq, and their bodies are outside the model.
static const Term *unless_unfolding_proof(Logic *logic, const Term *result, bool everywhere) {
  static const Builtin proofs[] = {BUILTIN_FALSE_IND, BUILTIN_EQ_SYM, BUILTIN_EQ_TRANS};
  for (size_t i = 0; i < COUNT_OF(proofs); i++) {
    const Term *proof = term_builtin(logic, proofs[i]);
    if (everywhere ? term_occurs(proof, result) : term_head(result) == proof)
      refuse_to_unfold(logic, proof);
  }
  return result;
}

const Term *reduce_by(Logic *logic, const Node *strategy, const Scope *scope,
                      const Hypothesis *context, const Term *term) {
  switch ((Strategy)strategy->number) {
  case STRATEGY_RED:
    return reduce_red(logic, context, unless_unfolding_proof(logic, term, false));
  case STRATEGY_HNF:
    return unless_unfolding_proof(logic, reduce_hnf(logic, context, term), false);
  case STRATEGY_SIMPL:
    return reduce_simpl(logic, context, term);
  case STRATEGY_COMPUTE:
  case STRATEGY_CBV:
  case STRATEGY_LAZY:
    return unless_unfolding_proof(logic, reduce_compute(logic, context, term), true);
  case STRATEGY_UNFOLD:
    return unfold(logic, strategy, scope, context, term);
  case STRATEGY_FOLD:
    return fold(logic, strategy, scope, context, term);
  case STRATEGY_PATTERN:
    return pattern(logic, strategy, scope, context, term);
  }
  return NULL;
}
