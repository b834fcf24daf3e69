// Lazy streams of successes over a list of focused goals, and the combinators that build them.
// Ltac1 and Ltac2 both run on them. Nothing is changed once it is built, so a stream may be
// re-entered any number of times.
#pragma once

#include "semantics/natural/environment.h"

typedef enum FailureKind {
  FAILURE_LEVEL,
  // Level 0, with a mark.
  FAILURE_COUNT,     // a wrong number of branches
  FAILURE_MANY,      // a second success in `exactly_once`
  FAILURE_EXCEPTION, // of Ltac2, other than `Internal`
  // Nothing catches these.
  FAILURE_FATAL,
  FAILURE_EXPIRED, // on its way to its `timeout`, it re-enters nothing
} FailureKind;

typedef struct Failure {
  FailureKind kind;
  int64_t level;
  const Ltac2Value *exception; // EXCEPTION, and a FATAL that was thrown
} Failure;

extern const Failure failure_zero;
extern const Failure failure_count;
extern const Failure failure_many;

static inline bool is_marked(const Failure *failure) {
  return failure->kind == FAILURE_COUNT || failure->kind == FAILURE_MANY ||
         failure->kind == FAILURE_EXCEPTION;
}

static inline bool is_uncatchable(const Failure *failure) {
  return failure->kind == FAILURE_FATAL || failure->kind == FAILURE_EXPIRED;
}

typedef struct Success {
  const Subgoals *goals;
  const Value *value; // one value for all the goals; NULL if each has its own, or none has any
} Success;

typedef struct Rest Rest;

// A failure, or a success and the way to ask for the others.
typedef struct Stream {
  const Success *first; // NULL for a failure
  union {
    const Failure *failure;
    const Rest *rest; // NULL after a plain success
  };
} Stream;

// ---- What is computed only when it is reached. Each is a closure: a struct that begins with one
// of these three, and that `code` is handed as `self`.

// Waits for a failure.
struct Rest {
  Stream (*code)(Derivation *d, const void *self, const Failure *failure);
};

// Waits for a success.
typedef struct Sequel {
  Stream (*code)(Derivation *d, const void *self, const Success *success);
} Sequel;

// Waits for goals to act on, and for the value `x` of a binding if it follows one.
typedef struct Action {
  Stream (*code)(Derivation *d, const void *self, Goals goals, const Value *x);
} Action;

// CLOSURE(d, Choice, resume_choice, left, right), where Choice begins with a member `base`.
#define CLOSURE(d, Type, code, ...) (&NEW((d)->arena, Type, {(code)}, __VA_ARGS__)->base)

static inline Stream perform(Derivation *d, const Action *action, Goals goals, const Value *x) {
  return action->code(d, action, goals, x);
}

// ---- Streams

static inline Stream fails(const Failure *failure) {
  return (Stream){.failure = failure};
}

static inline Stream plain(Derivation *d, const Subgoals *goals, const Value *value) {
  return (Stream){.first = NEW(d->arena, Success, goals, value)};
}

static inline Stream one_value(Derivation *d, Goals goals, const Value *value) {
  return plain(d, subgoals_of(d->arena, goals), value);
}

static inline Stream same(Derivation *d, Goals goals) {
  return one_value(d, goals, NULL);
}

// The stream that follows a success when `failure` re-enters it.
Stream natural_reenter(Derivation *d, const Rest *rest, const Failure *failure);

// m ▹ k
Stream natural_bind(Derivation *d, Stream m, const Sequel *k);

// m ▹ k, where `k` acts on the goals of each success.
Stream natural_then(Derivation *d, Stream m, const Action *k);

// The successes of `m`, and then what `next` makes of the failure that ends them, however late.
Stream natural_or(Derivation *d, Stream m, const Rest *next);

Stream natural_once(Derivation *d, Stream m);

// `f` on each goal alone, with the results joined.
Stream natural_each(Derivation *d, Goals goals, const Action *f);

// The same, with an action for each goal.
Stream natural_pairwise(Derivation *d, Goals goals, const Action *const *fs);

// x ← m; k
Stream natural_with(Derivation *d, Stream m, const Action *k);

// enter(k): a value for each goal. `k` is handed `x` on all of them.
Stream natural_enter(Derivation *d, Goals goals, const Action *k, const Value *x);

// `m`, with `before` and `after` put around the goals of each success.
Stream natural_among(Derivation *d, Goals before, Stream m, Goals after);

// `m`, with `value` as the one value of each success. It may be NULL.
Stream natural_returning(Derivation *d, Stream m, const Value *value);

// The successes of `m` that do not leave the goals `before` as they were.
Stream natural_changed(Derivation *d, Goals before, Stream m);

// Hands the successes of a sentence to the run while it asks for more. Returns the failure that
// ends them, or NULL if that was not reached.
const Failure *natural_report(Derivation *d, Stream m);
