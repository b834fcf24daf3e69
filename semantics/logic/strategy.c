// The reductions that a script names, with their operands.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/names.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/typing.h"

// What an operand of `unfold` names, or NULL if that has no definition.
static const Term *unfoldable(Logic *logic, const char *name, const Scope *scope,
                              const Hypothesis *context) {
  const Datum *datum = scope_find(scope, name);
  const Term *term = NULL;
  if (datum && datum->kind == DATUM_TERM) {
    term = datum->term;
  } else if (datum) {
    term = datum_is_name(datum) ? term_variable(logic, datum->text) : NULL;
  } else {
    term = hypothesis_find(context, name) ? term_variable(logic, name) : global_find(logic, name);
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
    const Term *name = unfoldable(logic, strategy->children[i]->name, scope, context);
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
    term = term_replace(logic, term, term_occurs(reduced, term) ? reduced : unfolded, folded);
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
                       term_abstract(logic, term, parts[i]));
  }
  return type_check(logic, context, term) ? term_apply_all(logic, term, parts, strategy->count)
                                          : NULL;
}

const Term *reduce_by(Logic *logic, const Node *strategy, const Scope *scope,
                      const Hypothesis *context, const Term *term) {
  switch ((Strategy)strategy->number) {
  case STRATEGY_RED:
    return reduce_red(logic, context, term);
  case STRATEGY_HNF:
    return reduce_hnf(logic, context, term);
  case STRATEGY_SIMPL:
    return reduce_simpl(logic, context, term);
  case STRATEGY_COMPUTE:
  case STRATEGY_CBV:
  case STRATEGY_LAZY:
    return reduce_compute(logic, context, term);
  case STRATEGY_UNFOLD:
    return unfold(logic, strategy, scope, context, term);
  case STRATEGY_FOLD:
    return fold(logic, strategy, scope, context, term);
  case STRATEGY_PATTERN:
    return pattern(logic, strategy, scope, context, term);
  }
  return NULL;
}
