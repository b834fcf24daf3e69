#include "semantics/natural/stream.h"

#include "semantics/natural/inspect.h"

const Failure failure_zero = {.kind = FAILURE_LEVEL};
const Failure failure_count = {.kind = FAILURE_COUNT};
const Failure failure_many = {.kind = FAILURE_MANY};

Stream natural_reenter(Derivation *d, const Rest *rest, const Failure *failure) {
  if (!rest || failure->kind == FAILURE_EXPIRED)
    return fails(failure);
  by_combinator(d, REENTER);
  return rest->code(d, rest, failure);
}

Stream natural_once(Derivation *d, Stream m) {
  by_combinator(d, ONCE);
  return m.first ? (Stream){.first = m.first} : m;
}

const Failure *natural_report(Derivation *d, Stream m) {
  for (; m.first; m = natural_reenter(d, m.rest, &failure_zero))
    if (!run_success(d->run, subgoals_list(d->arena, m.first->goals)))
      return NULL;
  return m.failure;
}

// ---- OR

typedef struct Choice {
  Rest base;
  const Rest *left;
  const Rest *right;
} Choice;

static Stream resume_choice(Derivation *d, const void *self, const Failure *failure) {
  const Choice *choice = self;
  return natural_or(d, natural_reenter(d, choice->left, failure), choice->right);
}

Stream natural_or(Derivation *d, Stream m, const Rest *next) {
  by_combinator(d, OR);
  if (!m.first)
    return natural_reenter(d, next, m.failure);
  return (Stream){m.first, .rest = CLOSURE(d, Choice, resume_choice, m.rest, next)};
}

// ---- BIND

typedef struct Bound {
  Rest base;
  const Rest *inner; // of k(x)
  const Rest *outer; // of m
  const Sequel *k;
} Bound;

static Stream resume_bound(Derivation *d, const void *self, const Failure *failure);

static Stream bound(Derivation *d, Stream inner, const Rest *outer, const Sequel *k) {
  return (Stream){inner.first, .rest = CLOSURE(d, Bound, resume_bound, inner.rest, outer, k)};
}

static Stream resume_bound(Derivation *d, const void *self, const Failure *failure) {
  const Bound *b = self;
  const Stream inner = natural_reenter(d, b->inner, failure);
  if (inner.first)
    return bound(d, inner, b->outer, b->k);
  return natural_bind(d, natural_reenter(d, b->outer, inner.failure), b->k);
}

Stream natural_bind(Derivation *d, Stream m, const Sequel *k) {
  by_combinator(d, BIND);
  while (m.first && m.rest) {
    const Stream inner = k->code(d, k, m.first);
    if (inner.first)
      return bound(d, inner, m.rest, k);
    m = natural_reenter(d, m.rest, inner.failure);
  }
  // A plain success would hand back the failure that ends k(x), so k(x) is all that is left.
  return m.first ? k->code(d, k, m.first) : m;
}

typedef struct Then {
  Sequel base;
  const Action *k;
} Then;

static Stream act_on_goals(Derivation *d, const void *self, const Success *success) {
  const Then *then = self;
  return perform(d, then->k, subgoals_list(d->arena, success->goals), NULL);
}

Stream natural_then(Derivation *d, Stream m, const Action *k) {
  return natural_bind(d, m, CLOSURE(d, Then, act_on_goals, k));
}

// ---- EACH

// A walk over goals. `fs` and `xs` move on by their strides, so 0 gives all goals the same one.
typedef struct Walk {
  Goals goals;
  const Action *const *fs;
  size_t f_stride;
  const Value *const *xs;
  size_t x_stride;
} Walk;

typedef struct Visit {
  Sequel base;
  const Walk *walk;
  size_t index;
  const Subgoals *done; // what the goals before this one became
} Visit;

static Stream walk_from(Derivation *d, const Walk *walk, size_t index, const Subgoals *done);

// Where the action gave one value, that is paired with its goal.
static Stream leave_goal(Derivation *d, const void *self, const Success *success) {
  const Visit *visit = self;
  const Subgoals *made = success->goals;
  if (success->value)
    made = subgoals_valued(d->arena, made, success->value);
  return walk_from(d, visit->walk, visit->index + 1, subgoals_join(d->arena, visit->done, made));
}

static Stream walk_from(Derivation *d, const Walk *walk, size_t index, const Subgoals *done) {
  if (index == walk->goals.count)
    return plain(d, done, NULL);
  const Action *f = walk->fs[index * walk->f_stride];
  const Goals goal = goals_between(walk->goals, index, index + 1);
  const Value *x = walk->xs[index * walk->x_stride];
  const Stream m = d->inspector ? inspect_branch(d, f, goal, x, walk->goals.count - index)
                                : perform(d, f, goal, x);
  return natural_bind(d, m, CLOSURE(d, Visit, leave_goal, walk, index, done));
}

static const Value *const no_value = NULL;

static Stream walk(Derivation *d, Goals goals, const Action *const *fs, size_t f_stride,
                   const Value *const *xs, size_t x_stride) {
  return walk_from(d, NEW(d->arena, Walk, goals, fs, f_stride, xs, x_stride), 0, &no_subgoals);
}

// On one goal there is nothing to join, and a recursive tactic then leaves nothing to re-enter
// at each of its levels.
Stream natural_each(Derivation *d, Goals goals, const Action *f) {
  by_combinator(d, EACH);
  if (goals.count == 1)
    return perform(d, f, goals, NULL);
  return walk(d, goals, arena_copy(d->arena, &f, sizeof f), 0, &no_value, 0);
}

Stream natural_pairwise(Derivation *d, Goals goals, const Action *const *fs) {
  by_combinator(d, EACH);
  return walk(d, goals, fs, 1, &no_value, 0);
}

// ---- Values

Stream natural_enter(Derivation *d, Goals goals, const Action *k, const Value *x) {
  by_combinator(d, ENTER);
  return walk(d, goals, arena_copy(d->arena, &k, sizeof k), 0, arena_copy(d->arena, &x, sizeof x),
              0);
}

static Stream act_on_values(Derivation *d, const void *self, const Success *success) {
  const Then *then = self;
  const Goals goals = subgoals_list(d->arena, success->goals);
  if (success->value) {
    by_combinator(d, WITH_ONE);
    return perform(d, then->k, goals, success->value);
  }
  by_combinator(d, WITH_EACH);
  return walk(d, goals, &then->k, 0, subgoals_values(d->arena, success->goals), 1);
}

Stream natural_with(Derivation *d, Stream m, const Action *k) {
  return natural_bind(d, m, CLOSURE(d, Then, act_on_values, k));
}

typedef struct Returning {
  Sequel base;
  const Value *value;
} Returning;

static Stream replace_value(Derivation *d, const void *self, const Success *success) {
  const Returning *returning = self;
  return plain(d, success->goals, returning->value);
}

Stream natural_returning(Derivation *d, Stream m, const Value *value) {
  return natural_bind(d, m, CLOSURE(d, Returning, replace_value, value));
}

// ---- Goals

typedef struct Change {
  Sequel base;
  Goals before;
} Change;

static Stream demand_change(Derivation *d, const void *self, const Success *success) {
  const Change *change = self;
  if (subgoals_unchanged(d->arena, success->goals, change->before))
    return fails(&failure_zero);
  return (Stream){.first = success};
}

Stream natural_changed(Derivation *d, Goals before, Stream m) {
  return natural_bind(d, m, CLOSURE(d, Change, demand_change, before));
}

typedef struct Among {
  Sequel base;
  const Subgoals *before;
  const Subgoals *after;
} Among;

static Stream put_among(Derivation *d, const void *self, const Success *success) {
  const Among *among = self;
  const Subgoals *front = subgoals_join(d->arena, among->before, success->goals);
  return plain(d, subgoals_join(d->arena, front, among->after), success->value);
}

Stream natural_among(Derivation *d, Goals before, Stream m, Goals after) {
  return natural_bind(
      d, m,
      CLOSURE(d, Among, put_among, subgoals_of(d->arena, before), subgoals_of(d->arena, after)));
}
