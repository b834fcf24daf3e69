// Building terms and looking into them.
#include "semantics/logic/term.h"

#include "semantics/base/hash.h"
#include "semantics/logic/reduce.h"

static inline const Term *find(const Logic *logic, const Term *key) {
  uint64_t cursor = key->hash;
  for (const Term *term; (term = interner_next(&logic->terms, key->hash, &cursor));)
    if (term->kind == key->kind && term->left == key->left && term->right == key->right &&
        term->number == key->number && string_equal(term->name, key->name))
      return term;
  return NULL;
}

static Term *add(Logic *logic, const Term *key) {
  Term *term = arena_copy(&logic->arena, key, sizeof *key);
  if (!term->shape)
    term->shape = term;
  interner_add(&logic->terms, &logic->arena, term->hash, term);
  return term;
}

static const Term *leaf(Logic *logic, Term *key) {
  key->hash = hash_mix(name_hash(key->name) + key->kind, (uint64_t)key->number);
  key->size = key->depth = 1;
  const Term *known = find(logic, key);
  return known ? known : add(logic, key);
}

static unsigned larger(unsigned a, unsigned b) {
  return a > b ? a : b;
}

static const Term *shape_of(Logic *logic, const Term *key);

static const Term *branch(Logic *logic, TermKind kind, const char *name, const Term *left,
                          const Term *right) {
  Term key = {.kind = kind, .name = name, .left = left, .right = right};
  key.hash = hash_mix(left->hash + name_hash(name), right->hash + kind);
  const Term *known = find(logic, &key);
  if (known)
    return known;

  key.size = left->size + right->size + 1;
  key.depth = (uint16_t)(larger(left->depth, right->depth) + 1);
  if (key.size > LIMIT_TERM_SIZE)
    logic_unsupported(logic, "a term is past the limit of %zu nodes", LIMIT_TERM_SIZE);
  if (key.depth > LIMIT_NESTING)
    logic_unsupported(logic, "a term is past the limit of %zu levels", LIMIT_NESTING);
  const bool binds = term_is_binder(&key) && right->reach > 0;
  key.reach = (uint16_t)larger(left->reach, binds ? right->reach - 1U : right->reach);
  key.contents = left->contents | right->contents;
  if (kind == TERM_LAMBDA || kind == TERM_CAST)
    key.contents |= CONTAINS_REDUCIBLE;
  if (name || kind == TERM_CAST || left->shape != left || right->shape != right)
    key.shape = shape_of(logic, &key);
  return add(logic, &key);
}

// NULL if the term is its own shape. A `let` keeps the cast that pairs its value with its type.
static const Term *shape_of(Logic *logic, const Term *key) {
  const Term *left = key->left->shape;
  const Term *right = key->right->shape;
  if (key->kind == TERM_CAST)
    return left;
  if (key->kind == TERM_APPLY && right->kind == TERM_NUMERAL && term_is(left, BUILTIN_S))
    return term_numeral(logic, right->number + 1);
  if (key->kind == TERM_LET)
    left = branch(logic, TERM_CAST, NULL, left, key->domain->right->shape);
  const bool is_own = !key->name && left == key->left && right == key->right;
  return is_own ? NULL : branch(logic, key->kind, NULL, left, right);
}

const Term *term_constant(Logic *logic, const char *name, Builtin builtin, const Term *type,
                          const Term *definition) {
  const bool reducible = definition || builtin_computes(builtin);
  return leaf(logic, &(Term){.kind = TERM_CONSTANT,
                             .contents = reducible ? CONTAINS_REDUCIBLE : 0,
                             .name = name,
                             .number = builtin,
                             .type = type,
                             .definition = definition});
}

const Term *term_variable(Logic *logic, const char *name) {
  return leaf(logic, &(Term){.kind = TERM_VARIABLE, .contents = CONTAINS_VARIABLE, .name = name});
}

const Term *term_numeral(Logic *logic, int64_t value) {
  if (value > LIMIT_NUMERAL)
    logic_unsupported(logic, "a number is past the limit of %lld", (long long)LIMIT_NUMERAL);
  return leaf(logic, &(Term){.kind = TERM_NUMERAL, .number = value});
}

const Term *term_bound(Logic *logic, size_t index) {
  if (index >= 2 * LIMIT_NESTING)
    logic_unsupported(logic, "a term is past the limit of %zu levels", LIMIT_NESTING);
  return leaf(
      logic, &(Term){.kind = TERM_BOUND, .reach = (uint16_t)(index + 1), .number = (int64_t)index});
}

const Term *term_local(Logic *logic, size_t level, const char *name, const Term *type,
                       const Term *definition) {
  return leaf(logic, &(Term){.kind = TERM_LOCAL,
                             .contents = CONTAINS_LOCAL | (definition ? CONTAINS_REDUCIBLE : 0),
                             .name = name,
                             .number = (int64_t)level,
                             .type = type,
                             .definition = definition});
}

const Term *term_meta(Logic *logic, size_t number, const Term *type) {
  return leaf(logic, &(Term){.kind = TERM_META,
                             .contents = CONTAINS_META,
                             .number = (int64_t)number,
                             .type = type});
}

const Term *term_metavariable(Logic *logic, const char *name, bool second_order) {
  Term *term = NEW(&logic->arena, Term, .kind = TERM_META, .contents = CONTAINS_META, .size = 1,
                   .depth = 1, .hash = name_hash(name), .name = name, .number = second_order);
  term->shape = term;
  return term;
}

const Term *term_gap(Logic *logic) {
  return leaf(logic, &(Term){.kind = TERM_GAP, .contents = CONTAINS_GAP});
}

const Term *term_apply(Logic *logic, const Term *function, const Term *argument) {
  logic_spend(logic, 1);
  if (argument->kind == TERM_NUMERAL && term_is(function, BUILTIN_S))
    return term_numeral(logic, argument->number + 1);
  return branch(logic, TERM_APPLY, NULL, function, argument);
}

const Term *term_successor(Logic *logic, const Term *term, int64_t count) {
  if (term->kind == TERM_NUMERAL)
    return term_numeral(logic, term->number + count);
  for (; count > 0; count--)
    term = term_apply(logic, term_builtin(logic, BUILTIN_S), term);
  return term;
}

const Term *term_cast(Logic *logic, const Term *term, const Term *type) {
  logic_spend(logic, 1);
  return branch(logic, TERM_CAST, NULL, term, type);
}

const Term *term_binder(Logic *logic, TermKind kind, const char *name, const Term *domain,
                        const Term *body) {
  logic_spend(logic, 1);
  return branch(logic, kind, name, domain, body);
}

const Term *term_arrow(Logic *logic, const Term *premise, const Term *conclusion) {
  return term_binder(logic, TERM_PRODUCT, NULL, premise, term_lift(logic, conclusion, 1));
}

const Term *term_apply_all(Logic *logic, const Term *function, const Term *const *arguments,
                           size_t count) {
  for (size_t i = 0; i < count; i++)
    function = term_apply(logic, function, arguments[i]);
  return function;
}

const Term *term_with(Logic *logic, const Term *term, const Term *left, const Term *right) {
  logic_spend(logic, 1);
  if (left == term->left && right == term->right)
    return term;
  if (term->kind == TERM_APPLY)
    return term_apply(logic, left, right);
  return branch(logic, term->kind, term->name, left, right);
}

TermList term_arguments(Logic *logic, const Term *term) {
  const size_t count = term_argument_count(term);
  const TermList arguments = {NEW_ARRAY(&logic->arena, const Term *, count), count, count};
  for (size_t i = count; i > 0; term = term->function)
    arguments.items[--i] = term->argument;
  return arguments;
}

bool term_split(Logic *logic, const Term *term, const Term **function, const Term **argument) {
  if (term->kind == TERM_APPLY) {
    *function = term->function;
    *argument = term->argument;
    return true;
  }
  if (term->kind != TERM_NUMERAL || term->number == 0)
    return false;
  *function = term_builtin(logic, BUILTIN_S);
  *argument = term_numeral(logic, term->number - 1);
  return true;
}

bool term_uses_bound(const Term *term, size_t index) {
  if (term->reach <= index)
    return false;
  if (term->reach == index + 1)
    return true;
  return term_has_children(term) && (term_uses_bound(term->left, index) ||
                                     term_uses_bound(term->right, index + term_is_binder(term)));
}

bool term_mentions(const Term *term, const char *name) {
  if (!term_contains(term, CONTAINS_VARIABLE))
    return false;
  if (term->kind == TERM_VARIABLE)
    return string_equal(term->name, name);
  return term_mentions(term->left, name) || term_mentions(term->right, name);
}

bool term_occurs(const Term *part, const Term *term) {
  if (term_alike(part, term))
    return true;
  part = part->shape;
  if (term->kind == TERM_NUMERAL)
    return part->kind == TERM_NUMERAL ? part->number < term->number
                                      : term->number > 0 && term_is(part, BUILTIN_S);
  return term_has_children(term) && (part->contents & ~term->contents) == 0 &&
         (term_occurs(part, term->left) || term_occurs(part, term->right));
}
