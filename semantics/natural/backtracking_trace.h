// How a judgment that yields a stream enters the derivation tree: it makes a claim about its left
// side, derives its premises, and concludes with the head of its stream. Each re-entry is then a
// judgment of its own. Unless the run is traced, none of this does anything.
#pragma once

#include "semantics/natural/backtracking.h"

void backtracking_trace_claim(Derivation *d, const char *arrow, Goals goals, const Node *e,
                              const Environment *env);
void backtracking_trace_value(Derivation *d, const char *arrow, Goals goals, const Value *v,
                              const Value *const *arguments, size_t count);
void backtracking_trace_search(Derivation *d, Goals goal, const Node *clause, size_t index,
                               const Environment *env);
void backtracking_trace_core(Derivation *d, Goals goals, const Core *e);
void backtracking_trace_control(Derivation *d, Goals goals, const Core *call,
                                const Value *const *operands);
Stream backtracking_trace_stream(Derivation *d, Stream m);
void backtracking_trace_handler(Derivation *d, const Failure *failure);
void backtracking_trace_handled(Derivation *d, const Failure *passed);

static inline void claim_stream(Derivation *d, const char *arrow, Goals goals, const Node *e,
                                const Environment *env) {
  if (judgment_begins(d))
    backtracking_trace_claim(d, arrow, goals, e, env);
}

static inline void claim_of_value(Derivation *d, const char *arrow, Goals goals, const Value *v,
                                  const Value *const *arguments, size_t count) {
  if (judgment_begins(d))
    backtracking_trace_value(d, arrow, goals, v, arguments, count);
}

static inline void claim_core(Derivation *d, Goals goals, const Core *e) {
  if (judgment_begins(d))
    backtracking_trace_core(d, goals, e);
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
  return d->tree ? backtracking_trace_stream(d, m) : m;
}

static inline void claim_handler(Derivation *d, const Failure *failure) {
  if (judgment_begins(d))
    backtracking_trace_handler(d, failure);
}

static inline const Failure *conclude_handler(Derivation *d, const Failure *passed) {
  if (d->tree)
    backtracking_trace_handled(d, passed);
  return passed;
}
