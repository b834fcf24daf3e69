#include "semantics/logic/sketch.h"

#include "semantics/base/hash.h"
#include "semantics/logic/bound_names.h"
#include "semantics/logic/names.h"
#include "semantics/logic/prelude.h"

typedef struct Binder Binder;
struct Binder {
  const char *name;
  const Binder *outer;
};

typedef struct Sketcher {
  Logic *logic;
  const Scope *scope;
  const Hypothesis *context; // the hypotheses that hide constants
  bool is_pattern;
} Sketcher;

static const Term *bound_variable(Logic *logic, const char *name, const Binder *binders) {
  for (size_t index = 0; binders; binders = binders->outer, index++)
    if (string_equal(binders->name, name))
      return term_bound(logic, index);
  return NULL;
}

// ---- Open terms

// No binder has this level.
#define OPEN_LEVEL (8 * LIMIT_NESTING)

const Term *open_variable(Logic *logic, const char *name) {
  return term_local(logic, OPEN_LEVEL, name, NULL, NULL);
}

const Term *open_term_variable(const Term *term) {
  if (!term_contains(term, CONTAINS_LOCAL))
    return NULL;
  if (term->kind == TERM_LOCAL)
    return term->number == OPEN_LEVEL ? term : NULL;
  const Term *left = open_term_variable(term->left);
  return left ? left : open_term_variable(term->right);
}

// ---- Closures

static const Datum *find_captured(const void *bindings, const char *name) {
  const UntypedTerm *untyped = bindings;
  for (size_t i = 0; i < untyped->captured.count; i++)
    if (string_equal(untyped->captured.items[i].name, name))
      return untyped->captured.items[i].value;
  return NULL;
}

Scope untyped_scope(const UntypedTerm *untyped) {
  return (Scope){.bindings = untyped, .find = find_captured};
}

bool untyped_names_constant(const UntypedTerm *untyped, const Node *name) {
  for (size_t i = 0; i < untyped->constants.count; i++)
    if (untyped->constants.items[i] == name)
      return true;
  return false;
}

static bool holds_term(const Datum *value) {
  return value->kind == DATUM_TERM || value->kind == DATUM_OPEN_TERM ||
         value->kind == DATUM_UNTYPED;
}

static bool stands_for_term(const Datum *value, const Hypothesis *context) {
  return datum_is_name(value) ? hypothesis_find(context, value->text) != NULL : holds_term(value);
}

static bool is_inside(const Node *part, const Node *whole) {
  bool found = part == whole;
  for (size_t i = 0; !found && i < whole->count; i++)
    found = is_inside(part, whole->children[i]);
  return found;
}

static bool capture_name(const Sketcher *self, UntypedTerm *untyped, const Node *node,
                         const Binder *binders, size_t depth) {
  const Datum *value = scope_find(self->scope, node->name);
  // Coq reads the terms of a proof again when it builds them, but not those of a definition.
  if (value && node->kind == NODE_NAME && !stands_for_term(value, self->context) &&
      !bound_variable(self->logic, node->name, binders) &&
      is_inside(untyped->node, self->logic->current->proof))
    return false;
  if (value && !find_captured(untyped, node->name)) {
    LIST_PUSH(&self->logic->arena, &untyped->captured, (Captured){node->name, value});
    untyped->hash = hash_mix(untyped->hash, datum_hash(value));
  }
  if (value && value->kind == DATUM_UNTYPED) {
    untyped->size += value->untyped->size;
    if (untyped->depth < depth + value->untyped->depth)
      untyped->depth = depth + value->untyped->depth;
  }
  if (value || node->kind != NODE_NAME || bound_variable(self->logic, node->name, binders) ||
      name_as_hypothesis(self->logic, node, self->context) ||
      (node_has(node, FLAG_IN_DEFINITION) && name_is_introduced(self->logic, node)))
    return true;
  LIST_PUSH(&self->logic->arena, &untyped->constants, node);
  return global_find(self->logic, node->name) != NULL;
}

static bool capture(const Sketcher *self, UntypedTerm *untyped, const Node *node,
                    const Binder *binders, size_t depth) {
  untyped->size++;
  if (untyped->depth < depth)
    untyped->depth = depth;
  if (node->name && !capture_name(self, untyped, node, binders, depth))
    return false;
  // A node that has a name and children is a binder, and the last child is its body.
  const Binder *inside = node->name ? &(Binder){node->name, binders} : binders;
  for (size_t i = 0; i < node->count; i++)
    if (!capture(self, untyped, node->children[i], i + 1 == node->count ? inside : binders,
                 depth + 1))
      return false;
  return true;
}

const UntypedTerm *untyped_capture(Logic *logic, const Node *node, const Scope *scope,
                                   const Hypothesis *context) {
  UntypedTerm *untyped = NEW(&logic->arena, UntypedTerm, .node = node, .hash = node_hash(node));
  if (!capture(&(Sketcher){logic, scope, context, false}, untyped, node, NULL, 1))
    return NULL;
  if (untyped->depth > LIMIT_NESTING || untyped->size > LIMIT_TERM_SIZE)
    logic_unsupported(logic, "an untyped term is past the limit on size");
  return untyped;
}

// ---- From syntax to a term

static const Term *sketch(const Sketcher *self, const Node *node, const Binder *binders);

static const Term *hole(const Sketcher *self) {
  return self->logic->blank;
}

static const Term *close_open_term(Logic *logic, const Term *term, const Binder *binders) {
  for (const Term *variable; (variable = open_term_variable(term));) {
    const Term *bound = bound_variable(logic, variable->name, binders);
    if (!bound)
      return NULL;
    term = term_replace(logic, term, variable, bound);
  }
  return term;
}

// In a pattern only the binders that were written bind names, so a value comes without its own.
// An untyped term shows its binders as they were written, but not those of a typed term inside it.
static const Term *sketch_value(const Sketcher *self, const char *name, const Datum *value,
                                const Binder *binders) {
  if (value->kind == DATUM_TERM)
    return self->is_pattern ? value->term->shape
                            : term_as_printed(self->logic, self->context, value->term);
  if (value->kind == DATUM_OPEN_TERM)
    return self->is_pattern ? close_open_term(self->logic, value->term->shape, binders)
                            : term_as_printed(self->logic, self->context, value->term);
  if (value->kind == DATUM_UNTYPED && !self->is_pattern)
    return sketch_untyped(self->logic, value->untyped, self->context);
  return term_variable(self->logic, datum_is_name(value) ? value->text : name);
}

// `implicits` is set to the letters for a call with `written` arguments.
static const Term *sketch_name(const Sketcher *self, const Node *node, const Binder *binders,
                               size_t written, const char **implicits) {
  const Term *term = bound_variable(self->logic, node->name, binders);
  if (term && self->is_pattern)
    return term;
  // When Coq prints an untyped term, a binder does not hide a variable that holds a term.
  const Datum *value = scope_find(self->scope, node->name);
  if (term && !(value && holds_term(value)))
    return term;
  if (value)
    return sketch_value(self, node->name, value, binders);
  const bool is_hypothesis = name_as_hypothesis(self->logic, node, self->context) ||
                             (self->is_pattern && name_is_introduced(self->logic, node));
  term = is_hypothesis ? NULL : name_as_constant(self->logic, node);
  if (!term)
    return term_variable(self->logic, node->name);
  if (!node_has(node, FLAG_EXPLICIT))
    *implicits = implicit_arguments(term, written);
  return term;
}

static const Term *apply_to(const Sketcher *self, const Term *head, const char *implicits,
                            const Node *const *arguments, size_t count, const Binder *binders) {
  for (size_t i = 0; head; implicits = implicit_next(implicits)) {
    const bool inserts = implicit_is_inserted(implicits, count - i);
    if (!inserts && i == count)
      break;
    const Term *argument = inserts ? hole(self) : sketch(self, arguments[i++], binders);
    head = argument ? term_apply(self->logic, head, argument) : NULL;
  }
  return head;
}

static const Term *sketch_call(const Sketcher *self, const Node *head, const Node *const *arguments,
                               size_t count, const Binder *binders) {
  const char *implicits = "";
  const Term *function = head->kind == NODE_NAME
                             ? sketch_name(self, head, binders, count, &implicits)
                             : sketch(self, head, binders);
  return apply_to(self, function, implicits, arguments, count, binders);
}

static const Term *sketch_binder(const Sketcher *self, TermKind kind, const char *name,
                                 const Term *domain, const Node *body, const Binder *binders) {
  const Term *inside = sketch(self, body, &(Binder){name, binders});
  const char *held = name && !self->is_pattern ? name_to_introduce(self->scope, name) : NULL;
  return domain && inside ? term_binder(self->logic, kind, held ? held : name, domain, inside)
                          : NULL;
}

static const Term *sketch_infix(const Sketcher *self, const Node *node, const Binder *binders) {
  if (node->number == OPERATOR_IMPLIES)
    return sketch_binder(self, TERM_PRODUCT, NULL, sketch(self, node->children[0], binders),
                         node->children[1], binders);
  const Term *head = term_builtin(self->logic, operator_builtin((Operator)node->number));
  const Term *term = apply_to(self, head, implicit_arguments(head, 2), node->children, 2, binders);
  return term && node->number == OPERATOR_UNEQUAL ? TERM_OF(self->logic, BUILTIN_NOT, term) : term;
}

static const Term *sketch_quantifier(const Sketcher *self, const Node *node,
                                     const Binder *binders) {
  const Term *term =
      sketch_binder(self, node->kind == NODE_FORALL ? TERM_PRODUCT : TERM_LAMBDA, node->name,
                    sketch(self, node->children[0], binders), node->children[1], binders);
  return term && node->kind == NODE_EXISTS ? TERM_OF(self->logic, BUILTIN_EX, hole(self), term)
                                           : term;
}

static const Term *sketch_cast(const Sketcher *self, const Node *value, const Node *type,
                               const Binder *binders) {
  const Term *left = sketch(self, value, binders);
  const Term *right = sketch(self, type, binders);
  return left && right ? term_cast(self->logic, left, right) : NULL;
}

static const Term *sketch(const Sketcher *self, const Node *node, const Binder *binders) {
  Logic *logic = self->logic;
  const Node *const *children = node->children;
  switch (node->kind) {
  case NODE_NAME:
    return sketch_call(self, node, NULL, 0, binders);
  case NODE_NUMERAL:
    return prelude_numeral(logic, node);
  case NODE_APPLY:
    return sketch_call(self, children[0], children + 1, node->count - 1, binders);
  case NODE_INFIX:
    return sketch_infix(self, node, binders);
  case NODE_NOT:
    return apply_to(self, term_builtin(logic, BUILTIN_NOT), "", children, 1, binders);
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
    return sketch_quantifier(self, node, binders);
  case NODE_LET_IN:
    return sketch_binder(self, TERM_LET, node->name,
                         sketch_cast(self, let_parts(node).value, let_parts(node).type, binders),
                         children[2], binders);
  case NODE_CAST:
    return self->is_pattern ? sketch(self, children[0], binders)
                            : sketch_cast(self, children[0], children[1], binders);
  case NODE_HOLE:
    return hole(self);
  case NODE_METAVARIABLE:
    return term_metavariable(logic, node->name, false);
  case NODE_SECOND_ORDER:
    return apply_to(self, term_metavariable(logic, node->name, true), "", children, node->count,
                    binders);
  default:
    logic_unsupported(logic, "the term `%s`", node->name ? node->name : node_title(node));
  }
}

const Term *sketch_untyped(Logic *logic, const UntypedTerm *untyped, const Hypothesis *context) {
  const Scope scope = untyped_scope(untyped);
  return sketch(&(Sketcher){logic, &scope, context, false}, untyped->node, NULL);
}

const Term *sketch_pattern(Logic *logic, const Node *pattern, const Scope *scope) {
  return sketch(&(Sketcher){logic, scope, goal_context(logic->sentence_goal), true}, pattern, NULL);
}
