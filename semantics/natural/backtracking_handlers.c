// The failures of backtracking Ltac, and the combinators in which they meet a handler.
#include "semantics/natural/backtracking_trace.h"
#include "semantics/natural/levels.h"

const Failure *failure_at(Derivation *d, int64_t level) {
  return NEW(d->arena, Failure, FAILURE_LEVEL, .level = level);
}

const Failure *failure_raising(Derivation *d, const Ltac2Value *exception) {
  const Ltac2Error *error = ltac2_error_of(exception);
  if (!error)
    return NEW(d->arena, Failure, FAILURE_EXCEPTION, .exception = exception);
  if (error->mark == LTAC2_UNMARKED)
    return failure_at(d, error->level);
  return error->mark == LTAC2_MARK_COUNT ? &failure_count : &failure_many;
}

const Failure *failure_of_misuse(const Derivation *d) {
  static const Failure fatal = {.kind = FAILURE_FATAL};
  return d->options->misuse_is_fatal ? &fatal : &failure_zero;
}

typedef struct Failing {
  Action base;
  const Failure *failure;
} Failing;

static Stream fail_anyway(Derivation *d, const void *self, Goals goals, const Value *x) {
  (void)d, (void)goals, (void)x;
  const Failing *action = self;
  return fails(action->failure);
}

const Action *failing(Derivation *d, const Failure *failure) {
  return CLOSURE(d, Failing, fail_anyway, failure);
}

// ---- Handlers

static const Failure *meet(Derivation *d, LevelRule handler, const Failure *failure,
                           bool is_match) {
  if (is_uncatchable(failure) ||
      (is_marked(failure) && d->options->catches_only_listed && !is_match))
    return failure;
  if (is_caught(handler, failure->level))
    return NULL;
  return NEW(d->arena, Failure, failure->kind, level_after(handler, failure->level),
             failure->exception);
}

static const Failure *handled(Derivation *d, const Failure *failure, const Failure *passed) {
  claim_handler(d, failure);
  by_rule(d, passed ? GOES_ON : CAUGHT);
  return conclude_handler(d, failure, passed);
}

static const Failure *handle(Derivation *d, LevelRule handler, const Failure *failure) {
  return handled(d, failure, meet(d, handler, failure, false));
}

const Failure *handle_in_match(Derivation *d, LevelRule handler, const Failure *failure) {
  return handled(d, failure, meet(d, handler, failure, true));
}

// ---- Combinators

typedef struct Alternative {
  Rest base;
  LevelRule handler;
  const Action *m2;
  Goals goals;
} Alternative;

static Stream take_alternative(Derivation *d, const void *self, const Failure *failure) {
  const Alternative *alternative = self;
  const Failure *passed = handle(d, alternative->handler, failure);
  return passed ? fails(passed) : perform(d, alternative->m2, alternative->goals, NULL);
}

Stream or_else(Derivation *d, LevelRule handler, Stream m1, const Action *m2, Goals goals) {
  return natural_or(d, m1, CLOSURE(d, Alternative, take_alternative, handler, m2, goals));
}

Stream if_else(Derivation *d, LevelRule handler, Stream m, const Action *k, const Action *m2,
               Goals goals) {
  by_combinator(d, IF);
  if (m.first)
    return k ? natural_then(d, m, k) : m;
  const Failure *passed = handle(d, handler, m.failure);
  if (passed)
    return fails(passed);
  return m2 ? perform(d, m2, goals, NULL) : same(d, goals);
}

// `keep` leaves a failure its mark too.
Stream filter(Derivation *d, LevelRule handler, Stream m) {
  if (m.first || handler == LEVEL_KEEP)
    return m;
  const Failure *passed = meet(d, handler, m.failure, false);
  return fails(passed ? passed : &failure_zero);
}

static Stream demand_no_goals(Derivation *d, const void *self, const Success *success) {
  (void)self;
  return success->goals->count > 0 ? fails(&failure_zero) : plain(d, success->goals, NULL);
}

Stream complete(Derivation *d, Stream m) {
  static const Sequel no_goals = {demand_no_goals};
  return natural_bind(d, m, &no_goals);
}

Stream changed(Derivation *d, Goals goals, Stream m) {
  return natural_changed(d, goals, filter(d, d->options->progress_level, m));
}
