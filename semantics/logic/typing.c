#include "semantics/logic/typing.h"

#include "semantics/logic/reduce.h"

typedef struct Typer {
  Unifier *unifier;
  bool checks; // whether to look at the parts that the type does not depend on
} Typer;

// The LOCALs made here must differ from those that the term already has.
#define FIRST_LEVEL (2 * LIMIT_NESTING)

static const Term *infer(Typer typer, const Term *term, size_t level);

static const Term *head_form(Typer typer, const Term *type) {
  Unifier *unifier = typer.unifier;
  return reduce_head(unifier->logic, unifier->context, unifier_resolve(unifier, type));
}

static Builtin infer_sort(Typer typer, const Term *type, size_t level) {
  const Term *sort = infer(typer, type, level);
  sort = sort ? head_form(typer, sort) : NULL;
  return sort && term_is_sort(sort) ? (Builtin)sort->number : BUILTIN_NONE;
}

static bool has_type(Typer typer, const Term *term, const Term *expected, size_t level) {
  if (!typer.checks)
    return true;
  const Term *type = infer(typer, term, level);
  return type && unify_types(typer.unifier, type, expected);
}

static const Term *infer_application(Typer typer, const Term *term, size_t level) {
  const Term *type = infer(typer, term->function, level);
  if (type && type->kind != TERM_PRODUCT)
    type = head_form(typer, type);
  if (!type || type->kind != TERM_PRODUCT || !has_type(typer, term->argument, type->domain, level))
    return NULL;
  return term_instantiate(typer.unifier->logic, type->body, term->argument);
}

static const Term *infer_product(Typer typer, const Term *term, size_t level) {
  Logic *logic = typer.unifier->logic;
  const Term *body = term->body;
  if (body->reach > 0)
    body = term_instantiate(logic, body, term_local(logic, level, NULL, term->domain, NULL));
  const Builtin sort = infer_sort(typer, body, level + 1);
  if (sort == BUILTIN_PROP && !typer.checks)
    return term_builtin(logic, sort);
  const Builtin domain = infer_sort(typer, term->domain, level);
  if (sort == BUILTIN_NONE || domain == BUILTIN_NONE)
    return NULL;
  return term_builtin(logic, sort_of_product(domain, sort));
}

static const Term *infer_lambda(Typer typer, const Term *term, size_t level) {
  Logic *logic = typer.unifier->logic;
  if (typer.checks && infer_sort(typer, term->domain, level) == BUILTIN_NONE)
    return NULL;
  const Term *local = term_local(logic, level, NULL, term->domain, NULL);
  const Term *type = infer(typer, term_instantiate(logic, term->body, local), level + 1);
  return type ? term_binder(logic, TERM_PRODUCT, term->name, term->domain,
                            term_abstract(logic, type, local))
              : NULL;
}

static const Term *infer_let(Typer typer, const Term *term, size_t level) {
  Logic *logic = typer.unifier->logic;
  const Term *value = term->domain->left;
  if (!infer(typer, term->domain, level))
    return NULL;
  const Term *local = term_local(logic, level, NULL, term->domain->right, value);
  const Term *type = infer(typer, term_instantiate(logic, term->body, local), level + 1);
  return type ? term_replace(logic, type, local, value) : NULL;
}

static const Term *infer(Typer typer, const Term *term, size_t level) {
  Logic *logic = typer.unifier->logic;
  logic_spend(logic, 1);
  switch (term->kind) {
  case TERM_CONSTANT:
    return term->type ? term->type : term;
  case TERM_VARIABLE: {
    const Hypothesis *hypothesis = hypothesis_find(typer.unifier->context, term->name);
    return hypothesis ? hypothesis->type : NULL;
  }
  case TERM_NUMERAL:
    return term_builtin(logic, BUILTIN_NAT);
  case TERM_LOCAL:
  case TERM_META:
    return term->type;
  case TERM_APPLY:
    return infer_application(typer, term, level);
  case TERM_CAST:
    return has_type(typer, term->left, term->right, level) ? term->right : NULL;
  case TERM_PRODUCT:
    return infer_product(typer, term, level);
  case TERM_LAMBDA:
    return infer_lambda(typer, term, level);
  case TERM_LET:
    return infer_let(typer, term, level);
  case TERM_BOUND:
  case TERM_GAP:
    break;
  }
  return NULL;
}

const Term *type_with_holes(Unifier *unifier, const Term *term) {
  return infer((Typer){unifier, false}, term, FIRST_LEVEL);
}

const Term *type_of(Logic *logic, const Hypothesis *context, const Term *term) {
  return type_with_holes(&(Unifier){.logic = logic, .context = context}, term);
}

const Term *type_check_with_holes(Unifier *unifier, const Term *term) {
  return infer((Typer){unifier, true}, term, FIRST_LEVEL);
}

const Term *type_check(Logic *logic, const Hypothesis *context, const Term *term) {
  return type_check_with_holes(&(Unifier){.logic = logic, .context = context}, term);
}

Builtin sort_of(Logic *logic, const Hypothesis *context, const Term *type) {
  return infer_sort((Typer){&(Unifier){.logic = logic, .context = context}, false}, type,
                    FIRST_LEVEL);
}

Builtin sort_of_product(Builtin domain, Builtin body) {
  return body == BUILTIN_SET && domain == BUILTIN_TYPE ? BUILTIN_TYPE : body;
}
