// How a judgment of classic Ltac reaches the derivation tree or the inspector: it makes a claim
// about its left side, derives its premises, and concludes with a verdict. Unless the run is
// observed, neither does anything.
#pragma once

#include "semantics/natural/classic.h"

void classic_trace_claim(Derivation *d, Arrow arrow, const Goal *goal, const Node *e,
                         const Environment *env);
void classic_trace_rest(Derivation *d, Arrow arrow, const Goal *goal, const Node *e, size_t from,
                        const Environment *env);
void classic_trace_sequence(Derivation *d, Goals goals, const Node *const *es, size_t stride,
                            const Environment *env);
void classic_trace_application(Derivation *d, const Goal *goal, Verdict callee,
                               const Value *const *values, size_t count);
void classic_trace_pattern(Derivation *d, const Goal *goal, const Node *clause, size_t index,
                           const Environment *env);
Verdict classic_trace_verdict(Derivation *d, Verdict r);
void classic_trace_values(Derivation *d, const Value *const *values, size_t count, size_t done);

// Executes a tactic inside the calls that gave it.
Verdict classic_trace_called(Derivation *d, const Goal *goal, const Value *tactic);

static inline void claim(Derivation *d, Arrow arrow, const Goal *goal, const Node *e,
                         const Environment *env) {
  if (judgment_begins(d))
    classic_trace_claim(d, arrow, goal, e, env);
}

// About the alternatives, clauses or arguments of `e` that are left.
static inline void claim_rest(Derivation *d, Arrow arrow, const Goal *goal, const Node *e,
                              size_t from, const Environment *env) {
  if (judgment_begins(d))
    classic_trace_rest(d, arrow, goal, e, from, env);
}

static inline void claim_sequence(Derivation *d, Goals goals, const Node *const *es, size_t stride,
                                  const Environment *env) {
  if (judgment_begins(d))
    classic_trace_sequence(d, goals, es, stride, env);
}

static inline void claim_application(Derivation *d, const Goal *goal, Verdict callee,
                                     const Value *const *values, size_t count) {
  if (judgment_begins(d))
    classic_trace_application(d, goal, callee, values, count);
}

static inline void claim_pattern(Derivation *d, const Goal *goal, const Node *clause, size_t index,
                                 const Environment *env) {
  if (judgment_begins(d))
    classic_trace_pattern(d, goal, clause, index, env);
}

static inline Verdict conclude(Derivation *d, Verdict r) {
  return d->is_observed ? classic_trace_verdict(d, r) : r;
}

// Shows the values of the arguments in the place of `r`, but for the `done` that came first.
static inline Verdict conclude_arguments(Derivation *d, Verdict r, const Value *const *values,
                                         size_t count, size_t done) {
  if (!d->tree)
    return conclude(d, r);
  classic_trace_values(d, values, count, done);
  return r;
}
