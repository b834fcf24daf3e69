// Gs ▷ c vs ↓ctl m: the primitives of Ltac2 that fail, backtrack or move the focus.
#include "semantics/natural/backtracking_trace.h"
#include "semantics/natural/ltac2.h"

// t()
static Stream force(Derivation *d, Goals goals, const Value *t) {
  return apply_function(d, goals, t, &boxed_unit);
}

typedef struct Thunk {
  Action base;
  const Value *t;
} Thunk;

static Stream force_thunk(Derivation *d, const void *self, Goals goals, const Value *x) {
  (void)x;
  const Thunk *thunk = self;
  return force(d, goals, thunk->t);
}

// ---- Exceptions

// How Ltac2 sees a failure that it can catch.
static const Ltac2Value *exception_of(Derivation *d, const Failure *failure) {
  switch (failure->kind) {
  case FAILURE_EXCEPTION:
    return failure->exception;
  case FAILURE_COUNT:
    return ltac2_internal(d->run, 0, LTAC2_MARK_COUNT);
  case FAILURE_MANY:
    return ltac2_internal(d->run, 0, LTAC2_MARK_MANY);
  default:
    return ltac2_internal(d->run, failure->level, LTAC2_UNMARKED);
  }
}

static Stream control_zero(Derivation *d, Goals goals, const Value *x) {
  by_rule(d, L2_ZERO);
  run_fail(d->run, first_goal(goals), 0);
  return fails(failure_raising(d, x->ltac2));
}

static Stream control_throw(Derivation *d, Goals goals, const Value *x) {
  by_rule(d, L2_THROW);
  run_fail(d->run, first_goal(goals), 0);
  return throws(d, x->ltac2);
}

typedef struct Catcher {
  Rest base;
  const Value *h;
  Goals goals;
} Catcher;

static Stream catch_exception(Derivation *d, const void *self, const Failure *failure) {
  const Catcher *catcher = self;
  if (is_uncatchable(failure))
    return fails(failure);
  return apply_function(d, catcher->goals, catcher->h, boxed(d, exception_of(d, failure)));
}

static Stream control_plus(Derivation *d, Goals goals, const Value *t, const Value *h) {
  by_rule(d, L2_PLUS);
  return natural_or(d, force(d, goals, t), CLOSURE(d, Catcher, catch_exception, h, goals));
}

static Stream control_case(Derivation *d, Goals goals, const Value *t) {
  const Stream m = force(d, goals, t);
  if (!m.first) {
    by_rule(d, L2_CASE_ERR);
    if (is_uncatchable(m.failure))
      return m;
    return returns(d, goals, LTAC2_OF(d->run, KNOWN_ERR, exception_of(d, m.failure)));
  }
  by_rule(d, L2_CASE_VAL);
  const Ltac2Value *k = as_function(d, NEW(d->arena, Function, .rest = m.rest));
  const Ltac2Value *pair = LTAC2_OF(d->run, KNOWN_TUPLE, m.first->value->ltac2, k);
  return plain(d, m.first->goals, boxed(d, LTAC2_OF(d->run, KNOWN_VAL, pair)));
}

// ---- Focus

static Stream control_enter(Derivation *d, Goals goals, const Value *t) {
  by_rule(d, L2_ENTER);
  return natural_returning(d, natural_each(d, goals, CLOSURE(d, Thunk, force_thunk, t)),
                           &boxed_unit);
}

static Stream control_focus(Derivation *d, Goals goals, int64_t i, int64_t j, const Value *t) {
  if (i < 1 || j < i - 1 || j > (int64_t)goals.count)
    return derived(d, L2_FOCUS_RANGE, fails(&failure_zero));
  by_rule(d, L2_FOCUS);
  const size_t from = (size_t)i - 1;
  const size_t to = (size_t)j;
  return natural_among(d, goals_between(goals, 0, from),
                       force(d, goals_between(goals, from, to), t),
                       goals_between(goals, to, goals.count));
}

// Each goal with the function that has its index.
static Stream force_pairwise(Derivation *d, Goals goals, const Ltac2Value *const *ts) {
  const Action **thunks = NEW_ARRAY(d->arena, const Action *, goals.count);
  for (size_t i = 0; i < goals.count; i++)
    thunks[i] = CLOSURE(d, Thunk, force_thunk, boxed(d, ts[i]));
  return natural_returning(d, natural_pairwise(d, goals, thunks), &boxed_unit);
}

static Stream control_dispatch(Derivation *d, Goals goals, const Value *list) {
  const Ltac2Values ts = ltac2_elements(d->run, list->ltac2);
  if (ts.count == goals.count) {
    by_rule(d, L2_DISPATCH);
    return force_pairwise(d, goals, ts.items);
  }
  by_rule(d, L2_DISPATCH_COUNT);
  return natural_then(d, force_pairwise(d, goals_before_mismatch(d, goals, ts.count), ts.items),
                      failing(d, &failure_count));
}

static Stream control_extend(Derivation *d, Goals goals, const Value *before, const Value *t,
                             const Value *after) {
  Ltac2Values ts = ltac2_elements(d->run, before->ltac2);
  const Ltac2Values last = ltac2_elements(d->run, after->ltac2);
  if (goals.count < ts.count + last.count)
    return derived(d, L2_EXTEND_SHORT, fails(&failure_count));
  by_rule(d, L2_EXTEND);
  while (ts.count + last.count < goals.count)
    LIST_PUSH(d->arena, &ts, t->ltac2);
  for (size_t i = 0; i < last.count; i++)
    LIST_PUSH(d->arena, &ts, last.items[i]);
  return force_pairwise(d, goals, ts.items);
}

static Stream control(Derivation *d, Goals goals, Control which, const Value *const *vs) {
  switch (which) {
  case CONTROL_ZERO:
    return control_zero(d, goals, vs[0]);
  case CONTROL_THROW:
    return control_throw(d, goals, vs[0]);
  case CONTROL_PLUS:
    return control_plus(d, goals, vs[0], vs[1]);
  case CONTROL_CASE:
    return control_case(d, goals, vs[0]);
  case CONTROL_ONCE:
    by_rule(d, L2_ONCE);
    return natural_once(d, force(d, goals, vs[0]));
  case CONTROL_ENTER:
    return control_enter(d, goals, vs[0]);
  case CONTROL_FOCUS:
    return control_focus(d, goals, vs[0]->ltac2->integer, vs[1]->ltac2->integer, vs[2]);
  case CONTROL_DISPATCH:
    return control_dispatch(d, goals, vs[0]);
  case CONTROL_EXTEND:
    return control_extend(d, goals, vs[0], vs[1], vs[2]);
  default:
    by_rule(d, L2_PROGRESS);
    return natural_changed(d, goals, force(d, goals, vs[0]));
  }
}

Stream apply_control(Derivation *d, Goals goals, const Core *call, const Value *const *operands) {
  claim_control(d, goals, call, operands);
  return conclude_stream(d, control(d, goals, call->control, operands));
}
