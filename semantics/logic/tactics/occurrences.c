#include "semantics/logic/tactics/occurrences.h"

#include "semantics/logic/reduce.h"

// Casts do not count, on either side.
static bool looks_like(Logic *logic, const Term *pattern, const Term *term, bool reduces) {
  if (reduces && term_contains(pattern, CONTAINS_REDUCIBLE))
    pattern = reduce_head_beta(logic, pattern);
  if (reduces && term_contains(term, CONTAINS_REDUCIBLE))
    term = reduce_head_beta(logic, term);
  pattern = term_without_casts(pattern);
  term = term_without_casts(term);
  if (pattern->kind == TERM_META || term_alike(pattern, term))
    return true;
  if (!term_has_children(pattern))
    return false;
  const Term *left = term->left;
  const Term *right = term->right;
  const bool same_kind = pattern->kind == TERM_APPLY ? term_split(logic, term, &left, &right)
                                                     : pattern->kind == term->kind;
  return same_kind && looks_like(logic, pattern->left, left, reduces) &&
         looks_like(logic, pattern->right, right, reduces);
}

static const Term *rewrite_inside(Logic *logic, const Rewrite *rewrite, const Term *term) {
  const Term *left = term->left;
  const Term *right = term->right;
  if (!term_has_children(term) && !term_split(logic, term, &left, &right))
    return term;
  left = (term->kind == TERM_LET ? rewrite_inside : occurrences_rewrite)(logic, rewrite, left);
  right = occurrences_rewrite(logic, rewrite, right);
  return term_has_children(term) ? term_with(logic, term, left, right)
                                 : term_apply(logic, left, right);
}

const Term *occurrences_rewrite(Logic *logic, const Rewrite *rewrite, const Term *term) {
  // This keeps the walk out of large numerals.
  const Builtin head = term_head_builtin(rewrite->pattern);
  if (term->kind == TERM_NUMERAL && head != BUILTIN_S && rewrite->pattern->kind != TERM_META &&
      !term_occurs(rewrite->pattern, term))
    return term;
  logic_descend(logic);
  const Term *result = NULL;
  if (looks_like(logic, rewrite->pattern, term, rewrite->reduces))
    result = rewrite->replace(rewrite->data, term);
  if (!result)
    result = rewrite_inside(logic, rewrite, term);
  logic_ascend(logic);
  return result;
}
