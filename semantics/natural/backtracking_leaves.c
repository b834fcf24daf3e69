// Gs ▷ t ↓x m for the tactics that have no tactic among their operands.
#include "semantics/natural/backtracking.h"
#include "semantics/natural/inspect.h"

// ---- Atomic tactics

static Stream atomic_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  Goals made;
  if (!run_atomic(d->run, t, env_scope(d, env), goal.items[0], &made))
    return fails(&failure_zero);
  return same(d, made);
}

Stream execute_atomic(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  if (t->number == ATOMIC_CONSTRUCTOR && !is_number(d, t->children[0], env))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  by_rule(d, ATOM);
  return natural_each(d, goals, later(d, atomic_on_goal, t, env));
}

// The choice between the constructors from number `index` on.
typedef struct Constructors {
  Action base;
  size_t index;
} Constructors;

static Stream choose_constructor(Derivation *d, const void *self, Goals goal, const Value *x) {
  (void)x;
  const size_t index = ((const Constructors *)self)->index;
  const LevelRule handler = d->options->constructor_level;
  Goals made;
  Stream m =
      run_constructor(d->run, goal.items[0], index, &made) ? same(d, made) : fails(&failure_zero);
  if (d->inspector)
    m = inspect_constructor(d, goal, index, m);
  if (index + 1 < run_constructor_count(d->run, goal.items[0]))
    return or_else(d, handler, m, CLOSURE(d, Constructors, choose_constructor, index + 1), goal);
  if (d->options->constructor_last_is_handled)
    return or_else(d, handler, m, failing(d, &failure_zero), goal);
  return m;
}

static Stream constructor_on_goal(Derivation *d, const void *self, Goals goal, const Value *x) {
  const Stream m = choose_constructor(d, self, goal, x);
  return d->options->constructor_successes == SUCCESSES_FIRST ? natural_once(d, m) : m;
}

Stream execute_constructor(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  (void)t, (void)env;
  by_rule(d, CONSTRUCTOR);
  return natural_each(d, goals, CLOSURE(d, Constructors, constructor_on_goal, 0));
}

// ---- Unknown tactics

typedef struct Answers {
  Rest base;
  const Node *t;
  Goals goals;
  size_t index;
} Answers;

static Stream resume_answers(Derivation *d, const void *self, const Failure *failure);

static Stream answered(Derivation *d, Goals goals, const Node *t, size_t index,
                       UnknownAnswer answer) {
  if (!answer.succeeds)
    return fails(failure_at(d, answer.level));
  return (Stream){same(d, answer.goals).first,
                  .rest = CLOSURE(d, Answers, resume_answers, t, goals, index + 1)};
}

static Stream resume_answers(Derivation *d, const void *self, const Failure *failure) {
  const Answers *a = self;
  if (failure->kind == FAILURE_FATAL)
    return fails(failure);
  const UnknownAnswer answer = run_unknown(d->run, a->t, a->goals, a->index, failure->level);
  return answer.passes_on ? fails(failure) : answered(d, a->goals, a->t, a->index, answer);
}

Stream execute_unknown(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  (void)env;
  by_rule(d, UNKNOWN);
  return answered(d, goals, t, 0, run_unknown(d->run, t, goals, 0, 0));
}

// ---- Messages

// Reading stops at a name that is no variable.
static bool message_needs_goal(const Node *t, const Environment *env) {
  for (size_t i = 0; i < t->count; i++) {
    if (t->children[i]->kind != NODE_NAME)
      continue;
    const Value *held = env_find(env, t->children[i]->name);
    if (!held)
      return false;
    if (datum_needs_goal(held->datum))
      return true;
  }
  return false;
}

// say(m, s), for an `s` that begins by reading the message.
static Stream say(Derivation *d, Goals goals, Judgment *s, const Node *t, const Environment *env) {
  return message_needs_goal(t, env) ? natural_each(d, goals, later(d, s, t, env))
                                    : s(d, goals, t, env);
}

static Stream print(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  Message message;
  if (!run_read_message(d->run, t, env_scope(d, env), first_goal(goals), &message))
    return fails(&failure_zero);
  run_idtac(d->run, &message);
  return same(d, goals);
}

Stream execute_idtac(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, IDTAC);
  return say(d, goals, print, t, env);
}

// EACH would never get past the first goal, so `fail` is `gfail` unless there is none.
static Stream raise_failure(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const Scope *scope = env_scope(d, env);
  Message message;
  int64_t level;
  if (!run_read_message(d->run, t, scope, first_goal(goals), &message))
    return fails(&failure_zero);
  if (!run_integer(t->children[0], scope, &level))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  if (goals.count == 0 && !node_has(t, FLAG_GLOBAL))
    return same(d, goals);
  if (level < 0)
    halt_with(&d->run->halt, HALT_UNSUPPORTED, "a negative failure level");
  run_fail(d->run, first_goal(goals), level);
  return fails(failure_at(d, level));
}

Stream execute_fail(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, node_has(t, FLAG_GLOBAL) ? GFAIL : FAIL);
  return say(d, goals, raise_failure, t, env);
}

// ---- Tests

static bool compares(Comparison comparison, int64_t left, int64_t right) {
  switch (comparison) {
  case COMPARISON_EQUAL:
    return left == right;
  case COMPARISON_LESS:
    return left < right;
  case COMPARISON_AT_MOST:
    return left <= right;
  case COMPARISON_GREATER:
    return left > right;
  default:
    return left >= right;
  }
}

// The test is the same on every goal.
Stream execute_guard(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, GUARD);
  const Scope *scope = env_scope(d, env);
  int64_t left;
  int64_t right;
  const bool holds = run_integer(t->children[0], scope, &left) &&
                     run_integer(t->children[1], scope, &right) &&
                     compares((Comparison)t->number, left, right);
  return holds || goals.count == 0 ? same(d, goals) : fails(&failure_zero);
}
