// Hash-consed terms, with de Bruijn indices for bound variables and names for hypotheses.
#pragma once

#include "semantics/logic/state.h"

typedef enum TermKind {
  TERM_CONSTANT, // name, number is a Builtin, type, definition?. The sorts are constants too.
  TERM_VARIABLE, // name: a hypothesis
  TERM_NUMERAL,  // number. `S` of a numeral is always the next numeral, and `O` is 0.
  TERM_BOUND,    // number: 0 for the innermost binder
  TERM_LOCAL,    // name?, number, type, definition?: stands for a bound variable while it is typed
  TERM_META,     // number, type: a hole, which a Unifier may fill
  TERM_GAP,      // the hole of a context
  TERM_APPLY,    // function, argument
  TERM_CAST,     // left : right
  TERM_PRODUCT,  // name?, domain, body
  TERM_LAMBDA,   // name?, domain, body
  TERM_LET,      // name?, domain is the CAST of the value to its type, body
} TermKind;

// What occurs somewhere in a term.
typedef enum TermContent {
  CONTAINS_VARIABLE = 1 << 0,
  CONTAINS_LOCAL = 1 << 1,
  CONTAINS_META = 1 << 2,
  CONTAINS_GAP = 1 << 3,
  CONTAINS_REDUCIBLE = 1 << 4, // a `fun`, a `let`, a cast, or a constant that can be unfolded
} TermContent;

struct Term {
  TermKind kind;
  unsigned contents; // TermContent bits
  uint32_t size;
  uint16_t depth;
  uint16_t reach; // how many enclosing binders it needs: 0 if it is closed
  uint64_t hash;
  const Term *shape; // the same term without casts and the names of its binders
  const char *name;
  int64_t number;
  union {
    const Term *left, *function, *domain, *type;
  };
  union {
    const Term *right, *argument, *body, *definition;
  };
};

typedef LIST(const Term *) TermList;

// ---- Building. A term past a limit halts the case.

const Term *term_constant(Logic *logic, const char *name, Builtin builtin, const Term *type,
                          const Term *definition);
const Term *term_variable(Logic *logic, const char *name);
const Term *term_numeral(Logic *logic, int64_t value);
const Term *term_bound(Logic *logic, size_t index);
const Term *term_local(Logic *logic, size_t level, const char *name, const Term *type,
                       const Term *definition);
const Term *term_meta(Logic *logic, size_t number, const Term *type);
// A hole in a pattern: `?name`, or `_` without a name. Nothing compares patterns, so this alone is
// a new term each time.
const Term *term_metavariable(Logic *logic, const char *name, bool second_order);
const Term *term_gap(Logic *logic);
const Term *term_apply(Logic *logic, const Term *function, const Term *argument);
// `S` applied `count` times.
const Term *term_successor(Logic *logic, const Term *term, int64_t count);
const Term *term_cast(Logic *logic, const Term *term, const Term *type);

// `kind` is PRODUCT, LAMBDA or LET, and `body` is already under the binder.
const Term *term_binder(Logic *logic, TermKind kind, const char *name, const Term *domain,
                        const Term *body);

// `premise -> conclusion`, where `conclusion` is not yet under the binder.
const Term *term_arrow(Logic *logic, const Term *premise, const Term *conclusion);

const Term *term_apply_all(Logic *logic, const Term *function, const Term *const *arguments,
                           size_t count);

// TERM_OF(logic, BUILTIN_AND, a, b)
#define TERM_OF(logic, builtin, ...)                                                       \
  term_apply_all((logic), term_builtin((logic), (builtin)), (const Term *[]){__VA_ARGS__}, \
                 sizeof((const Term *[]){__VA_ARGS__}) / sizeof(const Term *))

static inline const Term *term_builtin(const Logic *logic, Builtin builtin) {
  return logic->builtins[builtin];
}

// A term that has children, with others in their place.
const Term *term_with(Logic *logic, const Term *term, const Term *left, const Term *right);

// ---- Looking

static inline bool term_has_children(const Term *term) {
  return term->kind >= TERM_APPLY;
}

static inline bool term_is_binder(const Term *term) {
  return term->kind >= TERM_PRODUCT;
}

static inline bool term_contains(const Term *term, unsigned contents) {
  return (term->contents & contents) != 0;
}

// Equality up to casts and the names of bound variables.
static inline bool term_alike(const Term *a, const Term *b) {
  return a->shape == b->shape;
}

static inline bool term_is(const Term *term, Builtin builtin) {
  return term->kind == TERM_CONSTANT && term->number == builtin;
}

static inline bool term_is_sort(const Term *term) {
  return term->kind == TERM_CONSTANT && term->number <= BUILTIN_PROP;
}

static inline const Term *term_head(const Term *term) {
  while (term->kind == TERM_APPLY)
    term = term->function;
  return term;
}

static inline const Term *term_without_casts(const Term *term) {
  while (term->kind == TERM_CAST)
    term = term->left;
  return term;
}

static inline size_t term_argument_count(const Term *term) {
  size_t count = 0;
  for (; term->kind == TERM_APPLY; term = term->function)
    count++;
  return count;
}

// The builtin at the head, or BUILTIN_NONE, which is also the answer for a numeral.
static inline Builtin term_head_builtin(const Term *term) {
  const Term *head = term_head(term);
  return head->kind == TERM_CONSTANT ? (Builtin)head->number : BUILTIN_NONE;
}

// Whether the term is this builtin with exactly `count` arguments, which then fill `arguments`.
static inline bool term_is_call(const Term *term, Builtin builtin, const Term **arguments,
                                size_t count) {
  for (; count > 0 && term->kind == TERM_APPLY; term = term->function)
    arguments[--count] = term->argument;
  return count == 0 && term_is(term, builtin);
}

// The arguments of an application, first to last.
TermList term_arguments(Logic *logic, const Term *term);

// Splits off the last argument of an application. A positive numeral is `S` of the one before.
bool term_split(Logic *logic, const Term *term, const Term **function, const Term **argument);

// Whether the bound variable with this index, seen from outside the term, occurs in it.
bool term_uses_bound(const Term *term, size_t index);

// Whether the hypothesis of this name occurs.
bool term_mentions(const Term *term, const char *name);

// Whether a closed term occurs, up to casts and the names of bound variables. 2 occurs in 3.
bool term_occurs(const Term *part, const Term *term);

// ---- Substituting

// Moves a term under `count` more binders.
const Term *term_lift(Logic *logic, const Term *term, size_t count);

// `function x`, under a new binder of x: the body of its eta-expansion.
const Term *term_eta_body(Logic *logic, const Term *function);

// The body of a binder, with `value` for the bound variable. Nothing is reduced.
const Term *term_instantiate(Logic *logic, const Term *body, const Term *value);

// The reverse: the body of a binder whose variable stands for each occurrence of the closed `part`.
const Term *term_abstract(Logic *logic, const Term *term, const Term *part);

// The same, but a cast around an occurrence goes with it.
const Term *term_abstract_with_casts(Logic *logic, const Term *term, const Term *part);

// `term` with `value` for each occurrence of `part`. Both are closed.
const Term *term_replace(Logic *logic, const Term *term, const Term *part, const Term *value);
