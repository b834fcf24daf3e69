// Binding by substitution. A substitution is explicit: e[σ] is pushed one level down when a rule
// takes e apart. What it puts in is closed, so it never enters a value and cannot capture.
#pragma once

#include "semantics/logic/matching.h"
#include "semantics/reduction/goal_list.h"

typedef struct Substitution Substitution;

// e[σ]
typedef struct Expr {
  const Node *node;
  const Substitution *pending;
} Expr;

typedef enum ValueKind {
  VALUE_DATUM,
  VALUE_TACTIC,
  VALUE_FUNCTION,
  VALUE_DONE, // the tactic that a branch of a match leaves behind when it has run
  VALUE_LIST, // the arguments of a call
  // These are substituted for variables, but are never results.
  VALUE_RECURSIVE, // a binding of a `let rec`
  VALUE_GOALS,     // what the argument of a classic notation ran to
  VALUE_SUSPENDED, // with `app.substitute: expressions`
} ValueKind;

typedef struct Values {
  Value *items; // in the order in which the arguments are written
  size_t count;
} Values;

struct Value {
  ValueKind kind;
  uint32_t index;     // FUNCTION: its first parameter that is left. RECURSIVE: which binding.
  const Datum *datum; // what the logic sees of it
  union {
    Expr expr; // RECURSIVE: the whole `let rec`
    Goals goals;
    Values list;
  };
};

// [name := value] after `rest`, which it shadows. NULL is the identity.
struct Substitution {
  const char *name; // NULL at the edge of a notation's body, past which only `fresh` looks
  Value value;
  const Substitution *rest;
};

static inline Expr expr_part(Expr expr, size_t index) {
  return (Expr){expr.node->children[index], expr.pending};
}

static inline Expr expr_last(Expr expr) {
  return (Expr){node_last(expr.node), expr.pending};
}

static inline Value datum_value(const Datum *datum) {
  return (Value){.kind = VALUE_DATUM, .datum = datum};
}

static inline Value tactic_value(Expr tactic) {
  return (Value){.kind = VALUE_TACTIC, .datum = &datum_tactic, .expr = tactic};
}

static inline Value function_value(Expr fun, size_t first_parameter) {
  return (Value){.kind = VALUE_FUNCTION,
                 .index = (uint32_t)first_parameter,
                 .datum = &datum_function,
                 .expr = fun};
}

// How many parameters a function has left.
static inline size_t function_arity(const Value *function) {
  return function->expr.node->count - 1 - function->index;
}

// A `name` of NULL is `_`, which binds nothing.
const Substitution *substitute(Arena *arena, const Substitution *rest, const char *name,
                               Value value);
const Substitution *substitute_match(Arena *arena, const Substitution *rest, const Match *match);

// The `fun` of a function, with values for the first of its parameters that are left. Of two with
// one name, the one that `order` comes to last wins.
Expr substitute_parameters(Arena *arena, const Value *function, Values values, Order order);

// The body of a `let rec`, and the right side of a RECURSIVE value, with all the names bound.
Expr recursive_body(Arena *arena, Expr let);
Expr recursive_unfolding(Arena *arena, const Value *recursive);

// The body of the notation that `call` uses. Of two parameters with one name the earlier wins.
Expr notation_body(Arena *arena, const Node *notation, Expr call, const Value *arguments);

// What is substituted for the name, or NULL.
const Value *substitution_find(const Substitution *substitution, const char *name);

// All that a leaf can see: its substitution, and that of the caller of the definition whose body is
// being evaluated, which only `fresh` reads.
typedef struct Sight {
  const Substitution *pending;
  const Substitution *caller;
  bool hides_shadowed; // from `fresh`
} Sight;

// It lasts as long as `sight`.
Scope scope_of(const Sight *sight);

// Which of `count` operands is evaluated after `taken` others.
static inline size_t operand_at(Order order, size_t count, size_t taken) {
  return order == ORDER_LEFT_TO_RIGHT ? taken : count - 1 - taken;
}

// `ltac:(e)` and the tactic argument of a notation are e.
static inline Expr unwrapped(Expr expr) {
  while (expr.node->kind == NODE_LTAC || expr.node->kind == NODE_DELAYED)
    expr = expr_part(expr, 0);
  return expr;
}

// `do n e` with another number.
Expr do_with_count(Arena *arena, Expr loop, int64_t count);
