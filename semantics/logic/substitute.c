// Substitution on de Bruijn terms. In each walk, `depth` counts the binders passed so far.
#include "semantics/logic/term.h"

static const Term *lift(Logic *logic, const Term *term, size_t count, size_t depth) {
  if (term->reach <= depth)
    return term;
  if (term->kind == TERM_BOUND)
    return term_bound(logic, (size_t)term->number + count);
  return term_with(logic, term, lift(logic, term->left, count, depth),
                   lift(logic, term->right, count, depth + term_is_binder(term)));
}

const Term *term_lift(Logic *logic, const Term *term, size_t count) {
  return count == 0 ? term : lift(logic, term, count, 0);
}

const Term *term_eta_body(Logic *logic, const Term *function) {
  return term_apply(logic, term_lift(logic, function, 1), term_bound(logic, 0));
}

static const Term *instantiate(Logic *logic, const Term *term, const Term *value, size_t depth) {
  if (term->reach <= depth)
    return term;
  if (term->kind == TERM_BOUND)
    return (size_t)term->number == depth ? term_lift(logic, value, depth)
                                         : term_bound(logic, (size_t)term->number - 1);
  return term_with(logic, term, instantiate(logic, term->left, value, depth),
                   instantiate(logic, term->right, value, depth + term_is_binder(term)));
}

const Term *term_instantiate(Logic *logic, const Term *body, const Term *value) {
  return instantiate(logic, body, value, 0);
}

// A numeral has every smaller one inside it, and `S`.
static const Term *replace_in_numeral(Logic *logic, const Term *numeral, const Term *part,
                                      const Term *value) {
  if (part->kind == TERM_NUMERAL)
    return term_successor(logic, value, numeral->number - part->number);
  const Term *result = term_numeral(logic, 0);
  for (int64_t i = 0; i < numeral->number; i++)
    result = term_apply(logic, value, result);
  return result;
}

typedef struct Replacement {
  Logic *logic;
  const Term *part; // a shape
  const Term *value;
  bool takes_casts;
} Replacement;

static const Term *replace(const Replacement *self, const Term *term, size_t depth) {
  Logic *logic = self->logic;
  const Term *part = self->part;
  if ((part->contents & ~term->contents) != 0)
    return term;
  if (term->shape == part && (term->kind != TERM_CAST || self->takes_casts))
    return term_lift(logic, self->value, depth);
  if (term->kind == TERM_NUMERAL && term_occurs(part, term))
    return replace_in_numeral(logic, term, part, term_lift(logic, self->value, depth));
  if (!term_has_children(term))
    return term;
  // The cast in a `let` only pairs its value with its type, and is no occurrence of anything.
  const Term *left = term->left;
  left = term->kind == TERM_LET
             ? term_cast(logic, replace(self, left->left, depth), replace(self, left->right, depth))
             : replace(self, left, depth);
  return term_with(logic, term, left, replace(self, term->right, depth + term_is_binder(term)));
}

const Term *term_abstract(Logic *logic, const Term *term, const Term *part) {
  return replace(&(Replacement){logic, part->shape, term_bound(logic, 0), false},
                 term_lift(logic, term, 1), 0);
}

const Term *term_abstract_with_casts(Logic *logic, const Term *term, const Term *part) {
  return replace(&(Replacement){logic, part->shape, term_bound(logic, 0), true},
                 term_lift(logic, term, 1), 0);
}

const Term *term_replace(Logic *logic, const Term *term, const Term *part, const Term *value) {
  return replace(&(Replacement){logic, part->shape, value, false}, term, 0);
}
