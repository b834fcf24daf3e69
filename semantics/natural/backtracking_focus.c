// Gs ▷ t ↓x m for the tacticals that decide which goals a tactic sees, and in what order.
#include "semantics/natural/backtracking.h"

Stream execute_then(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, THEN);
  const Stream m = backtracking_run(d, goals, t->children[0], env);
  return natural_then(d, filter(d, d->options->then_level, m),
                      later(d, backtracking_run, t->children[1], env));
}

// ---- Dispatch

// Runs one branch of `t` on each goal. The branch marked `..` takes those in the middle.
static Stream run_branches(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const size_t repeated = t->number == NO_REPEATED_BRANCH ? t->count : (size_t)t->number;
  const Action **branches = NEW_ARRAY(d->arena, const Action *, goals.count);
  for (size_t i = 0; i < goals.count; i++) {
    const size_t left = goals.count - i;
    const size_t branch = i < repeated                 ? i
                          : left < t->count - repeated ? t->count - left
                                                       : repeated;
    branches[i] = later(d, backtracking_run, t->children[branch], env);
  }
  return natural_pairwise(d, goals, branches);
}

Goals goals_before_mismatch(const Derivation *d, Goals goals, size_t branches) {
  const size_t common = goals.count < branches ? goals.count : branches;
  return goals_between(goals, 0, d->options->dispatch_mismatch_early ? 0 : common - common % 2);
}

Stream execute_dispatch(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const bool repeats = t->number != NO_REPEATED_BRANCH;
  if (repeats && goals.count + 1 < t->count)
    return derived(d, DISPATCH_SHORT, fails(&failure_count));
  if (repeats || goals.count == t->count) {
    by_rule(d, DISPATCH);
    return run_branches(d, goals, t, env);
  }
  by_rule(d, DISPATCH_COUNT);
  return natural_then(d, run_branches(d, goals_before_mismatch(d, goals, t->count), t, env),
                      failing(d, &failure_count));
}

static Stream unmark(Stream m) {
  return !m.first && m.failure->kind == FAILURE_COUNT ? fails(&failure_zero) : m;
}

static Stream dispatch_branches(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  Node *dispatch = node_with(d->arena, NODE_DISPATCH, t->children + 1, t->count - 1);
  dispatch->number = t->number;
  return unmark(backtracking_execute_tactic(d, goals, dispatch, env));
}

static Stream then_each_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  const Stream m = backtracking_run(d, goal, t->children[0], env);
  return natural_then(d, filter(d, d->options->then_level, m), later(d, dispatch_branches, t, env));
}

Stream execute_then_each(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, THENS);
  return natural_each(d, goals, later(d, then_each_on_goal, t, env));
}

static Stream solve_first_goal(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  const Stream m = unmark(complete(d, backtracking_run(d, goals_between(goals, 0, 1), e, env)));
  return natural_among(d, (Goals){0}, m, goals_between(goals, 1, goals.count));
}

static Stream by_on_goal(Derivation *d, Goals goal, const Node *t, const Environment *env) {
  return natural_then(d, backtracking_execute_tactic(d, goal, t->children[0], env),
                      later(d, solve_first_goal, t->children[1], env));
}

Stream execute_by(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, BY);
  return natural_each(d, goals, later(d, by_on_goal, t, env));
}

// ---- Selectors. They number goals from 1.

static bool is_within(const Node *selector, size_t count) {
  for (size_t i = 0; i < selector->count; i++) {
    const int64_t low = selector->children[i]->children[0]->number;
    const int64_t high = node_last(selector->children[i])->number;
    if (low < 1 || high < low || high > (int64_t)count)
      return false;
  }
  return true;
}

static bool selects(const Node *selector, int64_t number) {
  for (size_t i = 0; i < selector->count; i++) {
    const Node *range = selector->children[i];
    if (range->children[0]->number <= number && number <= node_last(range)->number)
      return true;
  }
  return false;
}

typedef LIST(const Goal *) GoalList;

static Goals goals_of(GoalList list) {
  return (Goals){list.items, list.count};
}

Stream execute_only(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const Node *selector = t->children[0];
  GoalList before = {0};
  GoalList selected = {0};
  GoalList after = {0};
  for (size_t i = 0; i < goals.count; i++) {
    GoalList *list = selects(selector, (int64_t)i + 1) ? &selected
                     : selected.count == 0             ? &before
                                                       : &after;
    LIST_PUSH(d->arena, list, goals.items[i]);
  }
  if (d->options->selector_clips ? selected.count == 0 : !is_within(selector, goals.count))
    return derived(d, ONLY_RANGE, fails(&failure_zero));
  by_rule(d, ONLY);
  const Stream m = backtracking_run(d, goals_of(selected), t->children[1], env);
  return natural_among(d, goals_of(before), filter(d, d->options->only_level, m), goals_of(after));
}

// ---- Reordering

// From 0 to `count` - 1, also for a negative number.
static size_t modulo(int64_t number, size_t count) {
  const int64_t modulus = (int64_t)count;
  return (size_t)((number % modulus + modulus) % modulus);
}

Stream execute_cycle(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  int64_t number;
  if (!run_integer(t->children[0], env_scope(d, env), &number))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  by_rule(d, CYCLE);
  const Goal **cycled = NEW_ARRAY(d->arena, const Goal *, goals.count);
  for (size_t i = 0; i < goals.count; i++)
    cycled[i] = goals.items[modulo(number + (int64_t)i, goals.count)];
  return same(d, (Goals){cycled, goals.count});
}

static size_t position(int64_t number, size_t count) {
  return modulo(number > 0 ? number - 1 : number, count);
}

Stream execute_swap(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  const Scope *scope = env_scope(d, env);
  int64_t i;
  int64_t j;
  if (!run_integer(t->children[0], scope, &i) || !run_integer(t->children[1], scope, &j))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  by_rule(d, SWAP);
  if (goals.count == 0)
    return same(d, goals);
  const Goal **swapped = arena_copy(d->arena, goals.items, goals.count * sizeof *goals.items);
  swapped[position(i, goals.count)] = goals.items[position(j, goals.count)];
  swapped[position(j, goals.count)] = goals.items[position(i, goals.count)];
  return same(d, (Goals){swapped, goals.count});
}

Stream execute_revgoals(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  (void)t, (void)env;
  by_rule(d, REVGOALS);
  const Goal **reversed = NEW_ARRAY(d->arena, const Goal *, goals.count);
  for (size_t i = 0; i < goals.count; i++)
    reversed[i] = goals.items[goals.count - 1 - i];
  return same(d, (Goals){reversed, goals.count});
}
