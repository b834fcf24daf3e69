// Backtracking Ltac, as tasks of the calculus of streams. docs/backtracking-ltac.md has its rules.
#pragma once

#include "semantics/reduction/stream.h"

void backtracking_reduce(Run *run, const Node *tactic, Goals goals);

// A task about `expr`, with the same caller as `from`.
static inline Task *task_about(Reducer *r, TaskKind kind, const Task *from, Expr expr) {
  return NEW_TASK(r, kind, .expr = expr, .caller = from->caller);
}

// The same for the expression of `from`, at another `index`.
static inline Task *task_at(Reducer *r, TaskKind kind, const Task *from, size_t index) {
  Task *k = task_about(r, kind, from, from->expr);
  k->index = (uint32_t)index;
  return k;
}

// run e, and eval e
const Task *running(Reducer *r, const Task *from, Expr expr);
const Task *evaluating(Reducer *r, const Task *from, Expr expr);

// x ← m; k
Stream with_value(Reducer *r, Stream m, const Task *k);

// enter(k)
static inline const Task *entering(Reducer *r, const Task *k) {
  return NEW_TASK(r, TASK_EACH, .inner = k);
}

// The success that is one value for all the goals of `y`.
Stream one_value(Reducer *r, Yield y, Value value);

const Value *value_of_variable(Reducer *r, Expr variable);

// The tactic that does nothing.
extern const Value done_value;

// ⊥fatal
static inline Stream misuse(const Reducer *r) {
  return fails(0, r->options->misuse_is_fatal ? MARK_FATAL : MARK_NONE);
}

// `args`, for the CALL or NOTATION_CALL of `call`.
Stream evaluate_arguments(Reducer *r, const Task *call, Yield y);

// The scope of a task's expression. It lasts until the end of the enclosing block.
#define SCOPE_OF(k) scope_of(&(Sight){(k)->expr.pending, (k)->caller, .hides_shadowed = true})

// The rules of the tactics that choose and reorder goals.
Rewrite exec_only(Reducer *r, const Task *k, Yield y);
Stream cycled(Reducer *r, Yield y, int64_t by);
Stream swapped(Reducer *r, Yield y, int64_t one, int64_t other);
Stream reversed(Reducer *r, Yield y);

// The rules of `ltac2:(..)` and `ltac2val:(..)`.
Rewrite eval_quotation(Reducer *r, Expr quotation, Yield y);
Rewrite exec_quotation(Reducer *r, Expr quotation, Yield y);
