#include "semantics/logic/tactics/fixpoints.h"

#include "semantics/logic/reduce.h"

// A recursive call is marked by a cast to `(nat : Set)`, which conversion sees through.
static const Term *fixpoint_mark(Logic *logic) {
  return term_cast(logic, term_builtin(logic, BUILTIN_NAT), term_builtin(logic, BUILTIN_SET));
}

bool fixpoint_is_call(const Term *term) {
  const Term *operands[2];
  return term_is_call(term, BUILTIN_ADD, operands, 2) ||
         term_is_call(term, BUILTIN_MUL, operands, 2);
}

// One round of `+` or `*`, whose first operand is given reduced. NULL if that is no constructor.
static const Term *arithmetic_round(Logic *logic, const Term *call, const Term *first) {
  const Builtin operation = term_head_builtin(call);
  const Term *second = call->argument;
  if (first->kind == TERM_NUMERAL && first->number == 0)
    return operation == BUILTIN_ADD ? second : first;
  const Term *successor;
  const Term *less;
  if (!term_split(logic, first, &successor, &less) || !term_is(successor, BUILTIN_S))
    return NULL;
  const Term *rest =
      term_cast(logic, TERM_OF(logic, operation, less, second), fixpoint_mark(logic));
  return operation == BUILTIN_ADD ? TERM_OF(logic, BUILTIN_S, rest)
                                  : TERM_OF(logic, BUILTIN_ADD, second, rest);
}

const Term *fixpoint_unfold(Logic *logic, const Hypothesis *context, const Term *call) {
  return arithmetic_round(logic, call, reduce_head(logic, context, call->function->argument));
}

const Term *fixpoints_compute(Logic *logic, const Term *term) {
  if (!term_has_children(term) || !term_contains(term, CONTAINS_REDUCIBLE))
    return term;
  logic_descend(logic);
  const Term *left = fixpoints_compute(logic, term->left);
  if (term->kind == TERM_CAST && term->right == fixpoint_mark(logic) && fixpoint_is_call(left)) {
    const Term *next = arithmetic_round(logic, left, left->function->argument);
    if (!next)
      logic_unsupported(logic, "unification leaves `+` or `*` unfolded into a `fix`");
    term = fixpoints_compute(logic, next);
  } else {
    term = term_with(logic, term, left, fixpoints_compute(logic, term->right));
  }
  logic_ascend(logic);
  return term;
}
