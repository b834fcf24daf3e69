// Gs ▷ t ↓x m for the tacticals that choose, loop or cut.
#include "semantics/natural/backtracking.h"

static Stream run_operand(Derivation *d, Goals goals, const Node *t, size_t index,
                          const Environment *env) {
  return backtracking_run(d, goals, t->children[index], env);
}

static const Action *operand(Derivation *d, const Node *t, size_t index, const Environment *env) {
  return later(d, backtracking_run, t->children[index], env);
}

static Stream run_changing(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  return changed(d, goals, backtracking_run(d, goals, e, env));
}

// ---- Choices

static Stream plus_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  const Stream m = run_operand(d, goal, t, 0, env);
  return or_else(d, d->options->plus_level, m, operand(d, t, 1, env), goal);
}

Stream execute_plus(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, PLUS);
  return natural_each(d, goals, later(d, plus_on_goal, t, env));
}

// A `first` or a `solve`, with its alternatives from number `from` on.
typedef struct Alternatives {
  Action base;
  const Node *t;
  size_t from;
  const Environment *env;
} Alternatives;

static Stream try_alternatives(Derivation *d, const void *self, Goals goal, const Value *x) {
  (void)x;
  const Alternatives *a = self;
  if (a->from == a->t->count) {
    by_combinator(d, FIRST_END);
    return fails(&failure_zero);
  }
  const Stream m = run_operand(d, goal, a->t, a->from, a->env);
  const Action *others = CLOSURE(d, Alternatives, try_alternatives, a->t, a->from + 1, a->env);
  if (a->t->kind == NODE_SOLVE)
    return if_else(d, d->options->solve_level, complete(d, m), NULL, others, goal);
  return if_else(d, d->options->first_level, m, NULL, others, goal);
}

static Stream execute_alternatives(Derivation *d, Goals goals, Rule rule, const Node *t,
                                   const Environment *env) {
  if (t->count == 0)
    return derived(d, FIRST_END, fails(&failure_zero));
  by_rule(d, rule);
  return natural_each(d, goals, CLOSURE(d, Alternatives, try_alternatives, t, 0, env));
}

Stream execute_first(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  return execute_alternatives(d, goals, FIRST, t, env);
}

Stream execute_solve(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  return execute_alternatives(d, goals, SOLVE, t, env);
}

static Stream try_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  return if_else(d, d->options->try_level, run_operand(d, goal, t, 0, env), NULL, NULL, goal);
}

Stream execute_try(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, TRY);
  return natural_each(d, goals, later(d, try_on_goal, t, env));
}

static Stream orelse_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  Judgment *left = d->options->orelse_progress == ORELSE_NONE ? backtracking_run : run_changing;
  Judgment *right = d->options->orelse_progress == ORELSE_BOTH ? run_changing : backtracking_run;
  const Stream m = left(d, goal, t->children[0], env);
  return if_else(d, d->options->orelse_level, m, NULL, later(d, right, t->children[1], env), goal);
}

Stream execute_orelse(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, ORELSE);
  return natural_each(d, goals, later(d, orelse_on_goal, t, env));
}

static Stream tryif_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  const Stream m = run_operand(d, goal, t, 0, env);
  return if_else(d, d->options->tryif_level, m, operand(d, t, 1, env), operand(d, t, 2, env), goal);
}

Stream execute_tryif(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, TRYIF);
  return natural_each(d, goals, later(d, tryif_on_goal, t, env));
}

Stream execute_progress(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, PROGRESS);
  if (d->options->progress_focus == FOCUS_ALL)
    return run_changing(d, goals, t->children[0], env);
  return natural_each(d, goals, later(d, run_changing, t->children[0], env));
}

// ---- Loops

static Stream repeat_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  const Failure *expired = backtracking_event(d, EVENT_ROUND, goal);
  if (expired)
    return fails(expired);
  Judgment *body = d->options->repeat_needs_progress ? run_changing : backtracking_run;
  const Stream m = body(d, goal, t->children[0], env);
  return if_else(d, d->options->repeat_level, m, later(d, backtracking_execute_tactic, t, env),
                 NULL, goal);
}

Stream execute_repeat(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, REPEAT);
  return natural_each(d, goals, later(d, repeat_on_goal, t, env));
}

Stream execute_do(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  int64_t rounds;
  if (!run_integer(t->children[0], env_scope(d, env), &rounds))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  if (rounds <= 0)
    return derived(d, DO_END, rounds == 0 ? same(d, goals) : fails(&failure_zero));
  by_rule(d, DO);
  const Failure *expired = backtracking_event(d, EVENT_ROUND, goals);
  if (expired)
    return fails(expired);
  const Node *fewer = node_numbered(d->arena, NODE_INTEGER, rounds - 1);
  const Node *others = NODE_OF(d->arena, NODE_DO, fewer, t->children[1]);
  const Stream m = filter(d, d->options->do_level, run_operand(d, goals, t, 1, env));
  return natural_then(d, m, later(d, backtracking_execute_tactic, others, env));
}

// ---- Cuts

Stream execute_once(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, ONCE_TAC);
  return natural_once(d, filter(d, d->options->once_level, run_operand(d, goals, t, 0, env)));
}

Stream execute_exactly_once(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, EXACTLY_ONCE);
  const Stream m = filter(d, d->options->exactly_once_level, run_operand(d, goals, t, 0, env));
  if (!m.first)
    return m;
  const Stream second = natural_reenter(d, m.rest, &failure_zero);
  if (second.first)
    return fails(&failure_many);
  return is_uncatchable(second.failure) ? second : natural_once(d, m);
}

static Stream abstract_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  const Stream body = filter(d, d->options->abstract_level, run_operand(d, goal, t, 0, env));
  const Stream m = natural_once(d, complete(d, body));
  if (m.first || m.failure->kind != FAILURE_FATAL)
    return m;
  return fails(m.failure->exception ? failure_raising(d, m.failure->exception) : &failure_zero);
}

Stream execute_abstract(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, ABSTRACT);
  return natural_each(d, goals, later(d, abstract_on_goal, t, env));
}

enum { EVENTS_PER_SECOND = 100 };

Stream execute_timeout(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  int64_t seconds;
  if (!run_integer(t->children[0], env_scope(d, env), &seconds))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  by_rule(d, TIMEOUT);
  const uint64_t outer = d->deadline;
  const uint64_t own = run_event_count(d->run) + EVENTS_PER_SECOND * (uint64_t)seconds;
  if (seconds > 0 && own < outer)
    d->deadline = own;
  const Stream m = run_operand(d, goals, t, 1, env);
  d->deadline = outer;
  // Of the timeouts that have expired, the outermost fails.
  if (!m.first && m.failure->kind == FAILURE_EXPIRED && run_event_count(d->run) <= outer)
    return fails(&failure_zero);
  return natural_once(d, filter(d, d->options->timeout_level, m));
}

// ---- Assertions

// not(o, m), where `m` is an action on the value `v`.
typedef struct Negation {
  Action base;
  LevelRule handler;
  const Action *m;
  const Value *v;
} Negation;

static Stream fail_on_each(Derivation *d, const void *self, Goals goals, const Value *x) {
  (void)self, (void)x;
  return natural_each(d, goals, failing(d, &failure_zero));
}

static Stream negate_on_goal(Derivation *d, const void *self, Goals goal, const Value *x) {
  (void)x;
  static const Action failing_on_each = {fail_on_each};
  const Negation *negation = self;
  Stream m = perform(d, negation->m, goal, negation->v);
  if (d->options->assert_successes == SUCCESSES_FIRST)
    m = natural_once(d, m);
  const Action *k = d->options->assert_uses_gfail ? failing(d, &failure_zero) : &failing_on_each;
  return if_else(d, negation->handler, m, k, NULL, goal);
}

static Stream negate(Derivation *d, const void *self, Goals goals, const Value *v) {
  const Negation *negation = self;
  return natural_each(d, goals,
                      CLOSURE(d, Negation, negate_on_goal, negation->handler, negation->m, v));
}

static const Action *negated(Derivation *d, LevelRule handler, const Action *m) {
  return CLOSURE(d, Negation, negate, handler, m, NULL);
}

Stream execute_assert_fails(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, ASSERT_FAILS);
  return natural_with(d, backtracking_evaluate(d, goals, t->children[0], env),
                      negated(d, d->options->assert_fails_level, &execution));
}

Stream execute_assert_succeeds(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const LevelRule handler = d->options->assert_succeeds_level;
  if (d->options->assert_succeeds_is_negation) {
    by_rule(d, ASSERT_TWICE);
    return natural_with(
        d, backtracking_evaluate(d, goals, t->children[0], env),
        negated(d, handler, negated(d, d->options->assert_fails_level, &execution)));
  }
  by_rule(d, ASSERT_SUCCEEDS);
  const Stream m = filter(d, handler, run_operand(d, goals, t, 0, env));
  return m.first ? same(d, goals) : m;
}
