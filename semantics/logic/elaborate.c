// Bidirectional elaboration. Under a binder its variable is a LOCAL, which is abstracted on the way
// out, so that holes can be solved with terms that mention it.
#include "semantics/logic/elaborate.h"

#include "semantics/logic/names.h"
#include "semantics/logic/prelude.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/sketch.h"
#include "semantics/logic/typing.h"

typedef struct Binder Binder;
struct Binder {
  const char *name; // as written
  const Term *local;
  const Binder *outer;
};

typedef struct Elaborator {
  Logic *logic;
  Unifier *unifier;
  const Scope *scope;
  const UntypedTerm *untyped; // the one that is being typed, if any
  const Binder *binders;
  const char *complaint;
  const char *unknown_name;
} Elaborator;

static const Typed error = {0};

static Typed infer(Elaborator *self, const Node *node, const Term *hint);

static Typed complain(Elaborator *self, const char *complaint) {
  self->complaint = complaint;
  return error;
}

static const Term *head_form(Elaborator *self, const Term *type) {
  if (type->kind == TERM_PRODUCT || term_is_sort(type))
    return type;
  return reduce_head(self->logic, self->unifier->context, unifier_resolve(self->unifier, type));
}

static const Term *type_hole(Elaborator *self) {
  return unifier_hole(self->unifier, term_builtin(self->logic, BUILTIN_TYPE));
}

// `expected` may be NULL.
static Typed check(Elaborator *self, const Node *node, const Term *expected) {
  const Typed typed = infer(self, node, expected);
  if (!typed.term || !expected || typed.type == expected ||
      unify_types(self->unifier, typed.type, expected))
    return typed;
  return complain(self, "a term does not have the type that its place needs");
}

// The `type` of the result is a sort.
static Typed check_type(Elaborator *self, const Node *node) {
  const Term *any = term_builtin(self->logic, BUILTIN_TYPE);
  const Typed typed = infer(self, node, any);
  if (!typed.type)
    return error;
  const Term *sort = head_form(self, typed.type);
  if (term_is_sort(sort))
    return (Typed){typed.term, sort};
  if (sort->kind == TERM_META && unify(self->unifier, sort, any))
    return (Typed){typed.term, any};
  return complain(self, "a term stands where a type is needed");
}

// ---- Names

static const Term *local_named(const Elaborator *self, const char *name) {
  for (const Binder *binder = self->binders; binder; binder = binder->outer)
    if (string_equal(binder->name, name))
      return binder->local;
  return NULL;
}

// As in Coq, only the head of a term that a variable holds is looked at again.
static Typed retyped(Elaborator *self, const Term *term) {
  const Term *type = type_with_holes(self->unifier, term);
  return type ? (Typed){term, type} : error;
}

static Typed infer_open_term(Elaborator *self, const Term *term) {
  for (const Term *variable; (variable = open_term_variable(term));) {
    const Term *local = local_named(self, variable->name);
    if (!local)
      return error;
    term = term_replace(self->logic, term, variable, local);
  }
  return retyped(self, term);
}

static Typed infer_untyped(Elaborator *self, const UntypedTerm *untyped, const Term *hint) {
  const Scope *outer = self->scope;
  const Scope scope = untyped_scope(untyped);
  const UntypedTerm *outer_untyped = self->untyped;
  self->scope = &scope;
  self->untyped = untyped;
  const Typed typed = infer(self, untyped->node, hint);
  self->scope = outer;
  self->untyped = outer_untyped;
  return typed;
}

static Typed infer_datum(Elaborator *self, const Datum *datum, const Term *hint) {
  switch (datum->kind) {
  case DATUM_TERM:
    return retyped(self, datum->term);
  case DATUM_OPEN_TERM:
    return infer_open_term(self, datum->term);
  case DATUM_UNTYPED:
    return infer_untyped(self, datum->untyped, hint);
  case DATUM_IDENTIFIER:
  case DATUM_NAME:
    return retyped(self, term_variable(self->logic, datum->text));
  default:
    return error;
  }
}

// `implicits` is set to the letters for a call with `written` arguments.
static Typed infer_constant(Elaborator *self, const Node *node, size_t written,
                            const char **implicits) {
  const Term *constant = name_as_constant(self->logic, node);
  if (!constant) {
    self->unknown_name = node->name;
    return error;
  }
  if (!node_has(node, FLAG_EXPLICIT))
    *implicits = implicit_arguments(constant, written);
  return constant->type ? (Typed){constant, constant->type} : retyped(self, constant);
}

static Typed infer_name(Elaborator *self, const Node *node, const Term *hint, size_t written,
                        const char **implicits) {
  if (self->untyped && untyped_names_constant(self->untyped, node))
    return infer_constant(self, node, written, implicits);
  const Term *local = local_named(self, node->name);
  if (local)
    return (Typed){local, local->type};
  const Datum *datum = self->scope ? scope_find(self->scope, node->name) : NULL;
  if (datum)
    return infer_datum(self, datum, hint);
  const Hypothesis *hypothesis = name_as_hypothesis(self->logic, node, self->unifier->context);
  return hypothesis ? (Typed){hypothesis->variable, hypothesis->type}
                    : infer_constant(self, node, written, implicits);
}

// ---- Applications

static const Term *as_product(Elaborator *self, const Term *type) {
  type = head_form(self, type);
  if (type->kind != TERM_META)
    return type->kind == TERM_PRODUCT ? type : NULL;
  const Term *domain = type_hole(self);
  const Term *product = term_arrow(self->logic, domain, type_hole(self));
  return unify(self->unifier, type, product) ? product : NULL;
}

static Typed apply_to(Elaborator *self, Typed call, const char *implicits,
                      const Node *const *arguments, size_t count) {
  for (size_t i = 0; call.term; implicits = implicit_next(implicits)) {
    const bool inserts = implicit_is_inserted(implicits, count - i);
    if (!inserts && i == count)
      break;
    const Term *product = as_product(self, call.type);
    if (!product)
      return complain(self, "a term that is not a function has an argument");
    const Term *argument = inserts ? unifier_hole(self->unifier, product->domain)
                                   : check(self, arguments[i++], product->domain).term;
    if (!argument)
      return error;
    call = (Typed){term_apply(self->logic, call.term, argument),
                   term_instantiate(self->logic, product->body, argument)};
  }
  return call;
}

static Typed infer_call(Elaborator *self, const Node *head, const Node *const *arguments,
                        size_t count, const Term *hint) {
  const char *implicits = "";
  const Typed function = head->kind == NODE_NAME
                             ? infer_name(self, head, count == 0 ? hint : NULL, count, &implicits)
                             : infer(self, head, NULL);
  const bool is_bare = count == 0 && *implicits == '\0';
  return is_bare ? function : apply_to(self, function, implicits, arguments, count);
}

static Typed infer_builtin_call(Elaborator *self, Builtin builtin, const Node *node) {
  const Term *head = term_builtin(self->logic, builtin);
  return apply_to(self, (Typed){head, head->type}, implicit_arguments(head, node->count),
                  node->children, node->count);
}

// ---- Binders

// The name of the binder may be one that an Ltac variable holds.
static bool enter(Elaborator *self, Binder *binder, const char *name, const Term *type,
                  const Term *definition) {
  const char *shown = name ? name_to_introduce(self->scope, name) : NULL;
  if (name && !shown)
    return false;
  *binder = (Binder){name, term_local(self->logic, self->unifier->level++, shown, type, definition),
                     self->binders};
  self->binders = binder;
  return true;
}

static const Term *abstracted(Elaborator *self, const Binder *binder, const Term *term) {
  return term_abstract(self->logic, unifier_resolve(self->unifier, term), binder->local);
}

static void leave(Elaborator *self, const Binder *binder) {
  self->binders = binder->outer;
  unifier_leave_binder(self->unifier);
}

static Typed product_of(Elaborator *self, const char *name, Typed domain, const Term *body,
                        const Term *body_sort) {
  const Builtin sort = sort_of_product((Builtin)domain.type->number, (Builtin)body_sort->number);
  return (Typed){term_binder(self->logic, TERM_PRODUCT, name, domain.term, body),
                 term_builtin(self->logic, sort)};
}

static Typed infer_arrow(Elaborator *self, const Node *node) {
  const Typed domain = check_type(self, node->children[0]);
  const Typed body = domain.term ? check_type(self, node->children[1]) : error;
  return body.term ? product_of(self, NULL, domain, body.term, body.type) : error;
}

static Typed infer_forall(Elaborator *self, const Node *node) {
  const Typed domain = check_type(self, node->children[0]);
  Binder binder;
  if (!domain.term || !enter(self, &binder, node->name, domain.term, NULL))
    return error;
  const Typed body = check_type(self, node->children[1]);
  leave(self, &binder);
  if (!body.term)
    return error;
  const Typed product =
      product_of(self, binder.local->name, domain, abstracted(self, &binder, body.term), body.type);
  // The sort of a domain that was a hole is known only now.
  const bool may_be_small = term_is(body.type, BUILTIN_SET) && domain.term->kind == TERM_META;
  return may_be_small ? retyped(self, unifier_resolve(self->unifier, product.term)) : product;
}

// `expected` is NULL or the product that the function should have as its type.
// Without one, `fills_hole` says whether its type will fill a hole.
static Typed infer_function(Elaborator *self, const Node *node, const Term *expected,
                            bool fills_hole) {
  Logic *logic = self->logic;
  const bool is_inferred = expected && node->children[0]->kind == NODE_HOLE;
  const Term *domain = is_inferred ? expected->domain : check_type(self, node->children[0]).term;
  Binder binder;
  if (!domain || (expected && !unify(self->unifier, domain, expected->domain)) ||
      !enter(self, &binder, node->name, domain, NULL))
    return error;
  const Typed body = check(self, node->children[1],
                           expected     ? term_instantiate(logic, expected->body, binder.local)
                           : fills_hole ? type_hole(self)
                                        : NULL);
  leave(self, &binder);
  if (!body.term)
    return error;
  const char *name = binder.local->name || !expected ? binder.local->name : expected->name;
  return (Typed){
      term_binder(logic, TERM_LAMBDA, name, domain, abstracted(self, &binder, body.term)),
      term_binder(logic, TERM_PRODUCT, name, domain, abstracted(self, &binder, body.type))};
}

// Coq turns a hole that is to be the type of a function into `forall x : ?A, ?B`, and then fills
// these as any others.
static Typed infer_function_for_hole(Elaborator *self, const Node *node) {
  Logic *logic = self->logic;
  const Typed typed = infer_function(self, node, NULL, true);
  if (!typed.term)
    return error;
  const char *name = name_fresh(logic, self->unifier->context, "x", NULL);
  return (Typed){typed.term,
                 term_binder(logic, TERM_PRODUCT, name, reduce_head_beta(logic, typed.type->domain),
                             reduce_head_beta(logic, typed.type->body))};
}

static Typed infer_lambda(Elaborator *self, const Node *node, const Term *hint) {
  const Term *expected = hint ? head_form(self, hint) : NULL;
  if (expected && expected->kind == TERM_META)
    return infer_function_for_hole(self, node);
  return infer_function(self, node, expected && expected->kind == TERM_PRODUCT ? expected : NULL,
                        false);
}

static Typed infer_exists(Elaborator *self, const Node *node) {
  Logic *logic = self->logic;
  const Term *prop = term_builtin(logic, BUILTIN_PROP);
  const Term *domain = check_type(self, node->children[0]).term;
  Binder binder;
  if (!domain || !enter(self, &binder, node->name, domain, NULL))
    return error;
  const Term *body = check(self, node->children[1], prop).term;
  leave(self, &binder);
  if (!body)
    return error;
  const Term *predicate =
      term_binder(logic, TERM_LAMBDA, binder.local->name, domain, abstracted(self, &binder, body));
  return (Typed){TERM_OF(logic, BUILTIN_EX, domain, predicate), prop};
}

static Typed infer_let(Elaborator *self, const Node *node, const Term *hint) {
  Logic *logic = self->logic;
  const LetParts parts = let_parts(node);
  const bool has_type = parts.type->kind != NODE_HOLE;
  const Term *written = has_type ? check_type(self, parts.type).term : NULL;
  const Typed value = has_type && !written ? error : check(self, parts.value, written);
  const Term *type = written ? written : value.type;
  Binder binder;
  if (!value.term || !enter(self, &binder, node->name, type, value.term))
    return error;
  const Typed body = check(self, node->children[2], hint);
  leave(self, &binder);
  if (!body.term)
    return error;
  return (Typed){term_binder(logic, TERM_LET, binder.local->name,
                             term_cast(logic, value.term, type),
                             abstracted(self, &binder, body.term)),
                 term_instantiate(logic, abstracted(self, &binder, body.type), value.term)};
}

// ---- The rest

static Typed infer_cast(Elaborator *self, const Node *node) {
  const Term *type = check_type(self, node->children[1]).term;
  const Term *term = type ? check(self, node->children[0], type).term : NULL;
  return term ? (Typed){term_cast(self->logic, term, type), type} : error;
}

// Most of every goal is these, so they are spared the general rule for calls.
static Typed infer_connective(Elaborator *self, const Node *node) {
  const Term *prop = term_builtin(self->logic, BUILTIN_PROP);
  const Term *left = check(self, node->children[0], prop).term;
  const Term *right = left ? check(self, node->children[1], prop).term : NULL;
  if (!right)
    return error;
  const Term *head = term_builtin(self->logic, operator_builtin((Operator)node->number));
  return (Typed){term_apply(self->logic, term_apply(self->logic, head, left), right), prop};
}

static Typed infer_infix(Elaborator *self, const Node *node, const Term *hint) {
  const Operator infix = (Operator)node->number;
  if (infix == OPERATOR_IMPLIES)
    return infer_arrow(self, node);
  if (infix <= OPERATOR_AND)
    return infer_connective(self, node);
  if ((infix == OPERATOR_ADD || infix == OPERATOR_MULTIPLY) && hint && term_is_sort(hint)) {
    if (check_type(self, node->children[0]).term && check_type(self, node->children[1]).term)
      logic_unsupported(self->logic, "the type `%s`", infix == OPERATOR_ADD ? "sum" : "prod");
    return error;
  }
  const Typed typed = infer_builtin_call(self, operator_builtin(infix), node);
  if (typed.term && infix == OPERATOR_UNEQUAL)
    return (Typed){TERM_OF(self->logic, BUILTIN_NOT, typed.term), typed.type};
  return typed;
}

static Typed infer_node(Elaborator *self, const Node *node, const Term *hint) {
  switch (node->kind) {
  case NODE_NAME:
    return infer_call(self, node, NULL, 0, hint);
  case NODE_NUMERAL:
    return (Typed){prelude_numeral(self->logic, node), term_builtin(self->logic, BUILTIN_NAT)};
  case NODE_APPLY:
    return infer_call(self, node->children[0], node->children + 1, node->count - 1, hint);
  case NODE_INFIX:
    return infer_infix(self, node, hint);
  case NODE_NOT:
    return infer_builtin_call(self, BUILTIN_NOT, node);
  case NODE_FORALL:
    return infer_forall(self, node);
  case NODE_EXISTS:
    return infer_exists(self, node);
  case NODE_LAMBDA:
    return infer_lambda(self, node, hint);
  case NODE_LET_IN:
    return infer_let(self, node, hint);
  case NODE_CAST:
    return infer_cast(self, node);
  case NODE_HOLE: {
    const Term *type = hint ? hint : type_hole(self);
    return (Typed){unifier_hole(self->unifier, type), type};
  }
  case NODE_METAVARIABLE:
  case NODE_SECOND_ORDER:
    return complain(self, "a pattern variable stands outside a pattern");
  default:
    logic_unsupported(self->logic, "the term `%s`", node->name ? node->name : node_title(node));
  }
}

// `hint` is NULL or the type that the term will be checked against.
static Typed infer(Elaborator *self, const Node *node, const Term *hint) {
  logic_descend(self->logic);
  const Typed typed = infer_node(self, node, hint);
  logic_ascend(self->logic);
  return typed;
}

static Typed finish(Elaborator *self, Typed typed) {
  Unifier *unifier = self->unifier;
  if (!typed.term || unifier->metas.count == 0)
    return typed;
  if (!unifier_finish(unifier) || !unifier_is_solved(unifier))
    return complain(self, "a hole or the type of a variable cannot be inferred");
  return (Typed){unifier_resolve(unifier, typed.term), unifier_resolve(unifier, typed.type)};
}

Typed elaborate_with_holes(Unifier *unifier, const Node *node, const Scope *scope,
                           const Term *expected) {
  Elaborator self = {.logic = unifier->logic, .unifier = unifier, .scope = scope};
  const Typed typed = check(&self, node, expected);
  return typed.term
             ? (Typed){unifier_resolve(unifier, typed.term), unifier_resolve(unifier, typed.type)}
             : error;
}

Typed elaborate(Logic *logic, const Node *node, const Scope *scope, const Hypothesis *context,
                const Term *expected) {
  Unifier unifier = {.logic = logic, .context = context};
  Elaborator self = {.logic = logic, .unifier = &unifier, .scope = scope};
  return finish(&self, check(&self, node, expected));
}

const Term *elaborate_type(Logic *logic, const Node *node, const Scope *scope,
                           const Hypothesis *context) {
  Unifier unifier = {.logic = logic, .context = context};
  Elaborator self = {.logic = logic, .unifier = &unifier, .scope = scope};
  return finish(&self, check_type(&self, node)).term;
}

const Term *elaborate_statement(Logic *logic, const Node *node, const char **cause) {
  Unifier unifier = {.logic = logic};
  Elaborator self = {.logic = logic, .unifier = &unifier, .complaint = "a term is ill typed"};
  const Term *statement = finish(&self, check_type(&self, node)).term;
  if (!statement)
    *cause = self.unknown_name
                 ? string_format(&logic->arena, "`%s` is not declared", self.unknown_name)
                 : self.complaint;
  return statement;
}
