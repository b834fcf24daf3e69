// Lemma 1 as a test. The grammar of contexts and of potential redexes is given here again, as
// tables that say nothing of an order, and every split that they derive is counted.
#include "semantics/reduction/classic.h"

// E_v, E_a and E_x: what a context expects in its hole.
typedef enum Mode { MODE_V, MODE_A, MODE_X } Mode;

// Sets of closures, as the metavariables of the figures name them.
enum {
  ABSENT = 1 << 0,
  PENDING = 1 << 1, // no result
  BOTTOM = 1 << 2,
  GOALS = 1 << 3,
  VALUES = 1 << 4,
  TACTIC = 1 << 5,
  FUNCTION = 1 << 6,
  DATUM = 1 << 7,
  VALUE = TACTIC | FUNCTION | DATUM,
  R_X = GOALS | BOTTOM,
  R_V = VALUE | R_X,
  R_A = VALUES | BOTTOM,
  ANY = PENDING | R_V | R_A,
};

// What the options add to a row.
typedef enum Proviso {
  ALWAYS,
  CHECK_EARLY,
  CHECK_LATE,
  DATUM_EARLY, // data is refused early as an operator, unless a definition gave it
  DATUM_LATE,
  GOALS_EARLY,
  GOALS_LATE,
} Proviso;

typedef enum Role { REDEX, HOLE_LEFT, HOLE_RIGHT } Role;

// In `mode`, a closure of this shape is a potential redex, or a frame whose hole is in `inner`.
typedef struct Production {
  Mode mode;
  Form form;
  unsigned left;
  unsigned right;
  Proviso proviso;
  Role role;
  Mode inner;
} Production;

#define LEAF(mode, form) \
  { mode, form, ABSENT, ABSENT, ALWAYS, REDEX, mode }
#define UNARY(mode, form, inner, results)                \
  {mode, form, ANY, ABSENT, ALWAYS, HOLE_LEFT, inner}, { \
    mode, form, results, ABSENT, ALWAYS, REDEX, mode     \
  }

// clang-format off
static const Production grammar[] = {
    LEAF(MODE_V, FORM_EVALUATE),
    LEAF(MODE_V, FORM_CLAUSES),
    LEAF(MODE_V, FORM_MGOAL),
    UNARY(MODE_V, FORM_LTAC, MODE_V, R_V),
    UNARY(MODE_V, FORM_LET, MODE_V, R_V),
    UNARY(MODE_V, FORM_SUBJECT, MODE_V, R_V),
    UNARY(MODE_V, FORM_MEVAL, MODE_V, R_V),
    UNARY(MODE_V, FORM_EXEC1, MODE_V, R_V),
    UNARY(MODE_V, FORM_EVAL, MODE_X, R_X),

    {MODE_V, FORM_APPLY, ANY,                    ANY,     ALWAYS,      HOLE_LEFT,  MODE_V},
    {MODE_V, FORM_APPLY, FUNCTION,               ANY,     ALWAYS,      HOLE_RIGHT, MODE_A},
    {MODE_V, FORM_APPLY, TACTIC | GOALS,         ANY,     CHECK_LATE,  HOLE_RIGHT, MODE_A},
    {MODE_V, FORM_APPLY, DATUM,                  ANY,     DATUM_LATE,  HOLE_RIGHT, MODE_A},
    {MODE_V, FORM_APPLY, BOTTOM,                 ANY,     ALWAYS,      REDEX,      MODE_V},
    {MODE_V, FORM_APPLY, VALUE | GOALS,          R_A,     ALWAYS,      REDEX,      MODE_V},
    {MODE_V, FORM_APPLY, TACTIC | GOALS,         PENDING, CHECK_EARLY, REDEX,      MODE_V},
    {MODE_V, FORM_APPLY, DATUM,                  PENDING, DATUM_EARLY, REDEX,      MODE_V},

    LEAF(MODE_A, FORM_ARGUMENTS),
    {MODE_A, FORM_CONS,  ANY,                    ANY,     ALWAYS,      HOLE_LEFT,  MODE_V},
    {MODE_A, FORM_CONS,  VALUE,                  ANY,     ALWAYS,      HOLE_RIGHT, MODE_A},
    {MODE_A, FORM_CONS,  GOALS,                  ANY,     GOALS_LATE,  HOLE_RIGHT, MODE_A},
    {MODE_A, FORM_CONS,  BOTTOM,                 PENDING, ALWAYS,      REDEX,      MODE_A},
    {MODE_A, FORM_CONS,  VALUE,                  R_A,     ALWAYS,      REDEX,      MODE_A},
    {MODE_A, FORM_CONS,  GOALS,                  PENDING, GOALS_EARLY, REDEX,      MODE_A},
    {MODE_A, FORM_CONS,  GOALS,                  R_A,     GOALS_LATE,  REDEX,      MODE_A},

    {MODE_X, FORM_JOIN,  ANY,                    ANY,     ALWAYS,      HOLE_LEFT,  MODE_X},
    {MODE_X, FORM_JOIN,  GOALS,                  ANY,     ALWAYS,      HOLE_RIGHT, MODE_X},
    {MODE_X, FORM_JOIN,  BOTTOM,                 PENDING, ALWAYS,      REDEX,      MODE_X},
    {MODE_X, FORM_JOIN,  GOALS,                  R_X,     ALWAYS,      REDEX,      MODE_X},

    LEAF(MODE_X, FORM_EXECUTE),
    LEAF(MODE_X, FORM_EACH),
    LEAF(MODE_X, FORM_BRANCHES),
    UNARY(MODE_X, FORM_EXEC, MODE_V, R_V),
    UNARY(MODE_X, FORM_NOTATION, MODE_V, R_V),
    UNARY(MODE_X, FORM_SEMI, MODE_X, R_X),
    UNARY(MODE_X, FORM_PROGRESS, MODE_X, R_X),
    UNARY(MODE_X, FORM_REPEAT, MODE_X, R_X),
    UNARY(MODE_X, FORM_REST, MODE_X, R_X),
    UNARY(MODE_X, FORM_DO, MODE_X, R_X),
    UNARY(MODE_X, FORM_FIRST, MODE_X, R_X),
    UNARY(MODE_X, FORM_SOLVE, MODE_X, R_X),
    UNARY(MODE_X, FORM_TRY, MODE_X, R_X),
    UNARY(MODE_X, FORM_ORELSE, MODE_X, R_X),
    UNARY(MODE_X, FORM_ABSTRACT, MODE_X, R_X),
    UNARY(MODE_X, FORM_BY, MODE_X, R_X),
};
// clang-format on

static unsigned set_of(const Closure *c) {
  switch (c->form) {
  case FORM_BOTTOM:
    return BOTTOM;
  case FORM_GOALS:
    return GOALS;
  case FORM_VALUES:
    return VALUES;
  case FORM_VALUE:
    if (c->value.kind == VALUE_TACTIC)
      return TACTIC;
    return c->value.kind == VALUE_FUNCTION ? FUNCTION : DATUM;
  default:
    return PENDING;
  }
}

static bool holds(Proviso proviso, const Options *options, const Closure *c) {
  switch (proviso) {
  case CHECK_EARLY:
    return options->app_checks_operator_early;
  case CHECK_LATE:
    return !options->app_checks_operator_early;
  case DATUM_EARLY:
    return options->app_checks_operator_early || c->expr.node->children[0]->kind == NODE_VARIABLE;
  case DATUM_LATE:
    return !options->app_checks_operator_early && c->expr.node->children[0]->kind == NODE_GLOBAL;
  case GOALS_EARLY:
    return options->app_refuses_goals_early;
  case GOALS_LATE:
    return !options->app_refuses_goals_early;
  default:
    return true;
  }
}

bool classic_splits_only_at(const Options *options, const Closure *term, const Closure *redex) {
  size_t splits = 0;
  Mode mode = MODE_X;
  for (const Closure *c = term; c;) {
    const Closure *hole = NULL;
    Mode inner = mode;
    const unsigned left = has_left(c) ? set_of(left_of(c)) : ABSENT;
    const unsigned right = has_right(c) ? set_of(right_of(c)) : ABSENT;
    for (size_t i = 0; i < COUNT_OF(grammar); i++) {
      const Production *p = &grammar[i];
      if (p->mode != mode || p->form != c->form || !(p->left & left) || !(p->right & right) ||
          !holds(p->proviso, options, c))
        continue;
      if (p->role == REDEX) {
        if (c != redex)
          return false;
        splits++;
        continue;
      }
      // No production takes a result apart, so there is no split inside one.
      const Closure *part = p->role == HOLE_LEFT ? left_of(c) : right_of(c);
      if (set_of(part) != PENDING)
        continue;
      // Each of two holes would have a split of its own, or break the lemma by having none.
      if (hole)
        return false;
      hole = part;
      inner = p->inner;
    }
    c = hole;
    mode = inner;
  }
  return splits == 1;
}
