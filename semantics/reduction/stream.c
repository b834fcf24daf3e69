// One step of a stream: decompose, contract, plug.
#include "semantics/reduction/stream.h"

#include "semantics/reduction/tracer.h"

// Whether a frame is a redex although its hole holds no result.
static bool acts_at_once(const Stream *m, size_t clock) {
  if (m->kind == STREAM_ELSE)
    return m->inner->kind == STREAM_ELSE;
  return m->kind == STREAM_DEADLINE && clock > m->deadline;
}

Stream *stream_decompose(Stream *term, size_t clock) {
  Stream *m = term;
  while (m->inner && !is_settled(m->inner) && !acts_at_once(m, clock))
    m = m->inner;
  return m;
}

// The context is the term around the hole, and nothing else shares it.
static void plug(Stream *hole, const Stream *contractum) {
  *hole = *contractum;
}

static void normalise(Reducer *r, Tracer *tracer, Stream *term) {
  Run *run = r->run;
  if (tracer)
    stream_trace(tracer, NULL, term);
  while (!is_settled(term)) {
    Stream *redex = stream_decompose(term, r->clock);
    if (run->settings->check_decomposition && !stream_splits_only_at(term, r->clock, redex))
      run_stuck(run, "the term has no unique decomposition");
    const Rewrite step = stream_contract(r, redex);
    run_rule(run, step.rule);
    plug(redex, &step.contractum);
    if (tracer)
      stream_trace(tracer, run->engine->rule_names[step.rule], term);
  }
}

void stream_reduce(Reducer *r, Stream term) {
  Tracer *tracer = tracer_new(r->run);
  normalise(r, tracer, &term);
  while (term.kind == STREAM_SUCCESS) {
    if (!run_success(r->run, goals_of(r, term.yield)))
      return;
    term = resume(term.choice, (Failure){0});
    normalise(r, tracer, &term);
  }
  const Ltac2Value *exception = term.failure.exception;
  if (exception)
    run_failure(r->run, failure_of_exception(exception).level,
                ltac2_exception_string(r->run, exception));
  else
    run_failure(r->run, term.failure.level, NULL);
}
