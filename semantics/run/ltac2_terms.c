// The primitives that take terms apart and put them together.
#include "semantics/base/limits.h"
#include "semantics/logic/typing.h"
#include "semantics/run/ltac2_primitive.h"

static const char *const kind_names[] = {
    [TERM_VARIABLE] = "variable", [TERM_BOUND] = "bound",     [TERM_APPLY] = "application",
    [TERM_CAST] = "cast",         [TERM_PRODUCT] = "product", [TERM_LAMBDA] = "function",
    [TERM_LET] = "let",
};

// ---- Taking apart

static const char *kind_of(const Term *term) {
  if (term->kind == TERM_NUMERAL)
    return term->number == 0 ? "constructor" : kind_names[TERM_APPLY];
  if (term->kind != TERM_CONSTANT)
    return kind_names[term->kind];
  if (term_is_sort(term))
    return "sort";
  switch (term->number) {
  case BUILTIN_TRUE:
  case BUILTIN_FALSE:
  case BUILTIN_AND:
  case BUILTIN_OR:
  case BUILTIN_EX:
  case BUILTIN_EQ:
  case BUILTIN_NAT:
  case BUILTIN_LE:
  case BUILTIN_BOOL:
    return "inductive";
  case BUILTIN_I:
  case BUILTIN_CONJ:
  case BUILTIN_OR_INTROL:
  case BUILTIN_OR_INTROR:
  case BUILTIN_EX_INTRO:
  case BUILTIN_EQ_REFL:
  case BUILTIN_S:
  case BUILTIN_LE_N:
  case BUILTIN_LE_S:
  case BUILTIN_BOOL_TRUE:
  case BUILTIN_BOOL_FALSE:
    return "constructor";
  default:
    return "constant";
  }
}

static const Ltac2Value *variables_of(Run *run, const Term *term, const Ltac2Value *others) {
  if (term->kind == TERM_VARIABLE)
    return LTAC2_OF(run, KNOWN_CONS, ltac2_identifier(run, term->name), others);
  if (!term_has_children(term) || !term_contains(term, CONTAINS_VARIABLE))
    return others;
  return variables_of(run, term->left, variables_of(run, term->right, others));
}

// The head and the arguments of an application; the type, any value, and the body of a binder.
static const Ltac2Value *parts_of(Run *run, const Term *term) {
  const Ltac2Value *parts = ltac2_constant(run, KNOWN_NIL);
  const Term *last = NULL;
  if (term->kind >= TERM_CAST) {
    parts = LTAC2_OF(run, KNOWN_CONS, ltac2_term(run, term->right), parts);
    const Term *first = term->left;
    if (term->kind == TERM_LET) {
      parts = LTAC2_OF(run, KNOWN_CONS, ltac2_term(run, first->left), parts);
      first = first->right;
    }
    return LTAC2_OF(run, KNOWN_CONS, ltac2_term(run, first), parts);
  }
  for (const Term *function = NULL; term_split(run->logic, term, &function, &last); term = function)
    parts = LTAC2_OF(run, KNOWN_CONS, ltac2_term(run, last), parts);
  return parts->data.count > 0 ? LTAC2_OF(run, KNOWN_CONS, ltac2_term(run, term), parts) : parts;
}

static const Ltac2Value *name_of(Run *run, const Term *term) {
  return ltac2_option(run, term->name ? ltac2_identifier(run, term->name) : NULL);
}

// ---- Putting together

static const Term *assembled(Run *run, TermKind kind, const char *name, Ltac2Values parts) {
  Logic *logic = run->logic;
  if (kind == TERM_VARIABLE)
    return term_variable(logic, name);
  const Term *first = parts.items[0]->term;
  const Term *last = parts.items[parts.count - 1]->term;
  if (kind == TERM_CAST)
    return term_cast(logic, first, last);
  if (kind == TERM_LET)
    first = term_cast(logic, parts.items[1]->term, first);
  if (kind != TERM_APPLY)
    return term_binder(logic, kind, name, first, last);
  for (size_t i = 1; i < parts.count; i++)
    first = term_apply(logic, first, parts.items[i]->term);
  return first;
}

// Coq does not check the result, but the logic holds only terms that have a type.
static const Term *of_parts(const Ltac2Call *call) {
  Run *run = call->run;
  TermKind kind = TERM_LET;
  while (!kind_names[kind] || !ltac2_string_is(call->operands[0], kind_names[kind]))
    kind--;
  const Ltac2Value *name = call->operands[1];
  const Term *term = assembled(run, kind, name->data.count ? name->data.items[0]->identifier : NULL,
                               ltac2_elements(run, call->operands[2]));
  if (term->reach == 0 && !type_check(run->logic, goal_context(call->goal), term))
    ltac2_unsupported(run, "a term without a type, from `Constr.Unsafe`");
  return term;
}

static const Term *of_index(Run *run, int64_t index) {
  if (index < 1 || (uint64_t)index > LIMIT_NESTING)
    ltac2_unsupported(run, "a de Bruijn index that no binder can have");
  return term_bound(run->logic, (size_t)index - 1);
}

const Ltac2Value *ltac2_inspect_term(const Ltac2Call *call) {
  Run *run = call->run;
  const Ltac2Value *first = call->operands[0];
  switch (call->id) {
  case PRIMITIVE_TERM_EQUAL:
    return ltac2_bool(run, term_alike(first->term, call->operands[1]->term));
  case PRIMITIVE_TERM_HEAD_KIND: {
    const char *kind = kind_of(first->term);
    return ltac2_text(run, LTAC2_STRING, kind, strlen(kind));
  }
  case PRIMITIVE_TERM_VARIABLES:
    return variables_of(run, first->term, ltac2_constant(run, KNOWN_NIL));
  case PRIMITIVE_TERM_PARTS:
    return parts_of(run, first->term);
  case PRIMITIVE_TERM_NAME:
    return name_of(run, first->term);
  case PRIMITIVE_TERM_INDEX:
    return NEW(run->arena, Ltac2Value, LTAC2_INTEGER, .integer = first->term->number + 1);
  case PRIMITIVE_TERM_OF_INDEX:
    return ltac2_term(run, of_index(run, first->integer));
  default:
    return ltac2_term(run, of_parts(call));
  }
}
