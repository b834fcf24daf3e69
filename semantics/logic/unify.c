// Unification, and conversion, which is unification without holes.
#include "semantics/logic/unify.h"

#include "semantics/logic/reduce.h"
#include "semantics/logic/typing.h"

typedef enum Relation { EQUAL, BELOW } Relation;

static bool relate(Unifier *unifier, const Term *a, const Term *b, Relation relation);

// builtins.def lists the sorts from the largest down.
static bool sort_is_below(const Term *a, const Term *b) {
  return a->number > b->number;
}

// ---- Holes

const Term *unifier_hole(Unifier *unifier, const Term *type) {
  const Term *hole = term_meta(unifier->logic, unifier->metas.count, type);
  LIST_PUSH(&unifier->logic->arena, &unifier->metas,
            (Meta){.term = hole, .level = unifier->level, .under_binder = unifier->level > 0});
  return hole;
}

// NULL for anything but one of this unifier's holes.
static Meta *meta_of(const Unifier *unifier, const Term *term) {
  const bool is_ours = term->kind == TERM_META && (size_t)term->number < unifier->metas.count;
  return is_ours ? &unifier->metas.items[term->number] : NULL;
}

const Term *unifier_resolve(Unifier *unifier, const Term *term) {
  if (!term_contains(term, CONTAINS_META))
    return term;
  Logic *logic = unifier->logic;
  logic_descend(logic);
  if (term->kind == TERM_META) {
    const Meta *meta = meta_of(unifier, term);
    term = meta && meta->value ? unifier_resolve(unifier, meta->value) : term;
  } else {
    const Term *left = unifier_resolve(unifier, term->left);
    const Term *right = unifier_resolve(unifier, term->right);
    const bool contracts =
        term->kind == TERM_APPLY && left->kind == TERM_LAMBDA && term_head(term)->kind == TERM_META;
    term = contracts ? term_instantiate(logic, left->body, right)
                     : term_with(logic, term, left, right);
  }
  logic_ascend(logic);
  return term;
}

void unifier_leave_binder(Unifier *unifier) {
  unifier->level--;
  logic_spend(unifier->logic, unifier->metas.count);
  for (size_t i = 0; i < unifier->metas.count; i++)
    if (unifier->metas.items[i].level > unifier->level)
      unifier->metas.items[i].level = unifier->level;
}

bool unifier_is_solved(const Unifier *unifier) {
  for (size_t i = 0; i < unifier->metas.count; i++)
    if (!unifier->metas.items[i].value)
      return false;
  return true;
}

// Whether the term mentions only LOCALs below `level`. Its holes are held to the same.
static bool confine(Unifier *unifier, const Term *term, size_t level) {
  if (!term_contains(term, CONTAINS_LOCAL | CONTAINS_META))
    return true;
  if (term_has_children(term))
    return confine(unifier, term->left, level) && confine(unifier, term->right, level);
  Meta *meta = meta_of(unifier, term);
  if (meta && meta->level > level)
    meta->level = level;
  return term->kind != TERM_LOCAL || (size_t)term->number < level;
}

// Whether the term is a product that ends in an open hole, and so has no sort yet.
static bool awaits_sort(const Unifier *unifier, const Term *term) {
  const Term *end = term;
  while (end->kind == TERM_PRODUCT)
    end = end->body;
  return end != term && meta_of(unifier, end);
}

static bool fits_hole(Unifier *unifier, const Term *value, const Term *hole) {
  const Term *type = type_with_holes(unifier, value);
  return type && relate(unifier, type, hole->type, BELOW);
}

static bool assign(Unifier *unifier, Meta *meta, const Term *value) {
  if (term_occurs(meta->term, value))
    return false;
  if (value->reach > 0 || !confine(unifier, value, meta->level)) {
    if (meta->under_binder)
      logic_unsupported(unifier->logic, "a hole under a binder that is solved from outside it");
    return false;
  }
  value = term_without_casts(value);
  meta->value =
      term_head(value)->kind == TERM_LAMBDA ? reduce_head_beta(unifier->logic, value) : value;
  meta->is_unchecked = term_is_sort(meta->term->type) && awaits_sort(unifier, value);
  return meta->is_unchecked || fits_hole(unifier, value, meta->term);
}

// `?f x = t` under the binder of x has one solution. Any other applied hole has to wait.
static bool solve_applied(Unifier *unifier, const Term *flexible, const Term *other) {
  Logic *logic = unifier->logic;
  Meta *meta = meta_of(unifier, flexible->function);
  if (meta && flexible->argument == term_bound(logic, 0) && other->reach <= 1) {
    const Term *type = unifier_resolve(unifier, meta->term->type);
    if (type->kind == TERM_PRODUCT)
      return assign(unifier, meta, term_binder(logic, TERM_LAMBDA, "x", type->domain, other));
  }
  LIST_PUSH(&logic->arena, &unifier->postponed, (Equation){flexible, other});
  return true;
}

static bool is_flexible(const Unifier *unifier, const Term *term) {
  return term_contains(term, CONTAINS_META) && meta_of(unifier, term_head(term));
}

// One side at least has a hole at its head. Of two holes, the one in the larger sort is filled,
// or else the newer.
static bool solve(Unifier *unifier, const Term *a, const Term *b) {
  Meta *left = meta_of(unifier, a);
  Meta *right = meta_of(unifier, b);
  if (left && right && left->term->type != right->term->type && term_is_sort(left->term->type) &&
      term_is_sort(right->term->type))
    return sort_is_below(right->term->type, left->term->type) ? assign(unifier, left, b)
                                                              : assign(unifier, right, a);
  if (right && (!left || right > left))
    return assign(unifier, right, a);
  if (left)
    return assign(unifier, left, b);
  return is_flexible(unifier, a) ? solve_applied(unifier, a, b) : solve_applied(unifier, b, a);
}

// ---- Terms without a hole at the head

static bool relate_arguments(Unifier *unifier, const Term *a, const Term *b) {
  if (a->kind != TERM_APPLY || b->kind != TERM_APPLY)
    return term_alike(a, b);
  return relate_arguments(unifier, a->function, b->function) &&
         relate(unifier, a->argument, b->argument, EQUAL);
}

// Before it unfolds a head that both sides have, Coq tries their arguments.
static bool try_arguments(Unifier *unifier, const Term *a, const Term *b) {
  const size_t bytes = unifier->metas.count * sizeof(Meta);
  const Meta *before = arena_copy(&unifier->logic->arena, unifier->metas.items, bytes);
  const size_t postponed = unifier->postponed.count;
  if (relate_arguments(unifier, a, b))
    return true;
  memcpy(unifier->metas.items, before, bytes);
  unifier->postponed.count = postponed;
  return false;
}

// A stuck function on `bool` is `if parts[0] then parts[1] else parts[2]`.
static bool as_conditional(const Logic *logic, const Term *term, const Term *parts[3]) {
  const Term *arguments[2];
  const Term *yes = term_builtin(logic, BUILTIN_BOOL_TRUE);
  const Term *no = term_builtin(logic, BUILTIN_BOOL_FALSE);
  if (term_is_call(term, BUILTIN_ANDB, arguments, 2)) {
    parts[1] = arguments[1];
    parts[2] = no;
  } else if (term_is_call(term, BUILTIN_ORB, arguments, 2)) {
    parts[1] = yes;
    parts[2] = arguments[1];
  } else if (term_is_call(term, BUILTIN_NEGB, arguments, 1)) {
    parts[1] = no;
    parts[2] = yes;
  } else {
    return false;
  }
  parts[0] = arguments[0];
  return true;
}

// The body of a function, after eta-expansion if it is no `fun`.
static const Term *function_body(Logic *logic, const Term *function) {
  return function->kind == TERM_LAMBDA ? function->body : term_eta_body(logic, function);
}

static bool is_unfolded_function(const Term *term) {
  const Builtin head = term_head_builtin(term);
  return term->kind == TERM_LAMBDA ||
         (builtin_computes(head) && term_argument_count(term) == 1 && head != BUILTIN_NEGB);
}

static bool relate_head_forms(Unifier *unifier, const Term *a, const Term *b, Relation relation) {
  Logic *logic = unifier->logic;
  if (term_is_sort(a) && term_is_sort(b))
    return a == b || (relation == BELOW && sort_is_below(a, b));
  if (term_is_binder(a) && a->kind == b->kind)
    return relate(unifier, a->domain, b->domain, EQUAL) &&
           relate(unifier, a->body, b->body, a->kind == TERM_PRODUCT ? relation : EQUAL);
  if (is_unfolded_function(a) || is_unfolded_function(b))
    return relate(unifier, function_body(logic, a), function_body(logic, b), EQUAL);

  const Term *left[3];
  const Term *right[3];
  if (as_conditional(logic, a, left) && as_conditional(logic, b, right))
    return relate(unifier, left[0], right[0], EQUAL) && relate(unifier, left[1], right[1], EQUAL) &&
           relate(unifier, left[2], right[2], EQUAL);
  if ((a->kind == TERM_NUMERAL) != (b->kind == TERM_NUMERAL))
    return term_split(logic, a, &left[0], &left[1]) && term_split(logic, b, &right[0], &right[1]) &&
           left[0] == right[0] && relate(unifier, left[1], right[1], EQUAL);
  return relate_arguments(unifier, a, b);
}

// Sums and products go to their normal form at once, which is quick however large they are.
static const Term *head_form(Unifier *unifier, const Term *term) {
  const Term *head = reduce_head(unifier->logic, unifier->context, term);
  return term_head_builtin(head) == BUILTIN_S ? reduce_fully(unifier->logic, unifier->context, head)
                                              : head;
}

static bool relate_resolved(Unifier *unifier, const Term *a, const Term *b, Relation relation) {
  if (term_alike(a, b))
    return true;
  if (unifier->metas.count > 0 && ((a->contents | b->contents) & CONTAINS_META)) {
    if (is_flexible(unifier, a) || is_flexible(unifier, b))
      return solve(unifier, a, b);
    const Term *head = term_head(a);
    if (head != a && head == term_head(b) && term_may_reduce(head, unifier->context) &&
        try_arguments(unifier, a, b))
      return true;
    const Term *next = reduce_step(unifier->logic, unifier->context, b);
    if (next)
      return relate(unifier, a, next, relation);
    next = reduce_step(unifier->logic, unifier->context, a);
    return next ? relate(unifier, next, b, relation) : relate_head_forms(unifier, a, b, relation);
  }
  return relate_head_forms(unifier, head_form(unifier, a), head_form(unifier, b), relation);
}

// Two terms of which neither has a redex or a hole differ unless they are alike.
static bool is_rigid(const Unifier *unifier, const Term *term, Relation relation) {
  if (term_contains(term, CONTAINS_META) || term_may_reduce(term, unifier->context))
    return false;
  return relation == EQUAL || !(term_is_sort(term) || term->kind == TERM_PRODUCT);
}

static bool relate(Unifier *unifier, const Term *a, const Term *b, Relation relation) {
  if (term_alike(a, b))
    return true;
  if (is_rigid(unifier, a, relation) && is_rigid(unifier, b, relation))
    return false;
  logic_descend(unifier->logic);
  const bool related =
      relate_resolved(unifier, unifier_resolve(unifier, a), unifier_resolve(unifier, b), relation);
  logic_ascend(unifier->logic);
  return related;
}

bool unify(Unifier *unifier, const Term *a, const Term *b) {
  return relate(unifier, a, b, EQUAL);
}

bool unify_types(Unifier *unifier, const Term *type, const Term *expected) {
  return relate(unifier, type, expected, BELOW);
}

// ---- Postponed equations

static bool guess(Unifier *unifier, const Term *flexible, const Term *other) {
  const Term *function = NULL;
  const Term *argument = NULL;
  if (term_split(unifier->logic, other, &function, &argument) &&
      unify(unifier, flexible->function, function) && unify(unifier, flexible->argument, argument))
    return true;
  logic_unsupported(unifier->logic, "a hole that needs higher-order unification");
}

bool unifier_finish(Unifier *unifier) {
  for (size_t i = 0; i < unifier->postponed.count; i++) {
    logic_spend(unifier->logic, 1);
    const Term *left = unifier_resolve(unifier, unifier->postponed.items[i].left);
    const Term *right = unifier_resolve(unifier, unifier->postponed.items[i].right);
    const bool waits = left->kind == TERM_APPLY && is_flexible(unifier, left);
    if (!(waits ? guess(unifier, left, right) : unify(unifier, left, right)))
      return false;
  }
  unifier->postponed.count = 0;
  for (size_t i = 0; i < unifier->metas.count; i++) {
    const Meta meta = unifier->metas.items[i];
    const Term *value = meta.is_unchecked ? unifier_resolve(unifier, meta.value) : NULL;
    if (value && !awaits_sort(unifier, value) && !fits_hole(unifier, value, meta.term))
      return false;
  }
  return true;
}

bool convertible(Logic *logic, const Hypothesis *context, const Term *a, const Term *b) {
  return term_alike(a, b) || unify(&(Unifier){.logic = logic, .context = context}, a, b);
}

bool subtype(Logic *logic, const Hypothesis *context, const Term *type, const Term *expected) {
  return term_alike(type, expected) ||
         unify_types(&(Unifier){.logic = logic, .context = context}, type, expected);
}
