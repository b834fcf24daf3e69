// How a judgment that yields a stream reaches the derivation tree or the inspector: it makes a
// claim about its left side, derives its premises, and concludes with the head of its stream. Each
// re-entry is then a judgment of its own. Unless the run is observed, none of this does anything.
#pragma once

#include "semantics/natural/backtracking.h"

void backtracking_trace_claim(Derivation *d, Arrow arrow, Goals goals, const Node *e,
                              const Environment *env);
void backtracking_trace_value(Derivation *d, Arrow arrow, Goals goals, const Value *v,
                              const Value *const *arguments, size_t count);
void backtracking_trace_search(Derivation *d, Goals goal, const Node *clause, size_t index,
                               const Environment *env);
void backtracking_trace_core(Derivation *d, Goals goals, const Core *e, const Environment *env);
void backtracking_trace_control(Derivation *d, Goals goals, const Core *call,
                                const Value *const *operands);
Stream backtracking_trace_stream(Derivation *d, Stream m);
void backtracking_trace_handler(Derivation *d, const Failure *failure);
void backtracking_trace_handled(Derivation *d, const Failure *failure, const Failure *passed);

// Executes a tactic inside the calls that gave it.
Stream backtracking_trace_called(Derivation *d, Goals goals, const Value *tactic);

static inline void claim_stream(Derivation *d, Arrow arrow, Goals goals, const Node *e,
                                const Environment *env) {
  if (judgment_begins(d))
    backtracking_trace_claim(d, arrow, goals, e, env);
}

static inline void claim_of_value(Derivation *d, Arrow arrow, Goals goals, const Value *v,
                                  const Value *const *arguments, size_t count) {
  if (judgment_begins(d))
    backtracking_trace_value(d, arrow, goals, v, arguments, count);
}

static inline void claim_core(Derivation *d, Goals goals, const Core *e, const Environment *env) {
  if (judgment_begins(d))
    backtracking_trace_core(d, goals, e, env);
}

static inline void claim_control(Derivation *d, Goals goals, const Core *call,
                                 const Value *const *operands) {
  if (judgment_begins(d))
    backtracking_trace_control(d, goals, call, operands);
}

// `clause` is NULL when none is left.
static inline void claim_search(Derivation *d, Goals goal, const Node *clause, size_t index,
                                const Environment *env) {
  if (judgment_begins(d))
    backtracking_trace_search(d, goal, clause, index, env);
}

static inline Stream conclude_stream(Derivation *d, Stream m) {
  return d->is_observed ? backtracking_trace_stream(d, m) : m;
}

static inline void claim_handler(Derivation *d, const Failure *failure) {
  if (judgment_begins(d))
    backtracking_trace_handler(d, failure);
}

static inline const Failure *conclude_handler(Derivation *d, const Failure *failure,
                                              const Failure *passed) {
  if (d->is_observed)
    backtracking_trace_handled(d, failure, passed);
  return passed;
}
