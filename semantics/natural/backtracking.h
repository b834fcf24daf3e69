// The judgments of backtracking Ltac: each takes the focused goals to a stream. In all of them `e`
// is an expression, `t` a tactic, and `env` binds their variables.
#pragma once

#include "semantics/natural/stream.h"

typedef Stream Judgment(Derivation *d, Goals goals, const Node *e, const Environment *env);

void backtracking_sentence(Derivation *d, const Node *e, Goals goals);

// Gs ▷ e ⇓ m
Judgment backtracking_run;

// Gs ▷ e ↓v m
Judgment backtracking_evaluate;

// Gs ▷ v ↓x m, for a value, for the tactic that a value holds, and as an action on its `x`.
Stream backtracking_execute(Derivation *d, Goals goals, const Value *v);
Judgment backtracking_execute_tactic;
extern const Action execution;

// What a match that ran its branch gives for each goal: a tactic without code, that does nothing.
extern const Value value_done;

// ---- Their rules, by the form of the expression

Judgment evaluate_constant, evaluate_call, evaluate_cut, evaluate_match_goal, evaluate_match_term;

Judgment execute_atomic, execute_constructor, execute_unknown, execute_idtac, execute_fail,
    execute_guard, execute_notation;

Judgment execute_then, execute_then_each, execute_dispatch, execute_by, execute_only, execute_cycle,
    execute_swap, execute_revgoals;

Judgment execute_plus, execute_first, execute_solve, execute_try, execute_orelse, execute_tryif,
    execute_progress, execute_repeat, execute_do, execute_once, execute_exactly_once,
    execute_abstract, execute_timeout, execute_assert_fails, execute_assert_succeeds;

// The goals on which a dispatch with a wrong number of branches still runs them.
Goals goals_before_mismatch(const Derivation *d, Goals goals, size_t branches);

// The quotations of Ltac2.
Judgment evaluate_ltac2, evaluate_ltac2_value, execute_ltac2;

// Derives the judgment with the identifiers in `caller` as the caller's, also when it is
// re-entered.
Stream called_from(Derivation *d, const Environment *caller, Judgment *judgment, Goals goals,
                   const Node *e, const Environment *env);

// ---- Premises that wait for their goals

// An expression in its scope, for an action whose code knows what to do with it.
typedef struct Closure {
  Action base;
  const Node *e;
  const Environment *env;
} Closure;

const Action *later(Derivation *d, Judgment *judgment, const Node *e, const Environment *env);

// The first goal in focus, which an event carries, or NULL.
static inline const Goal *first_goal(Goals goals) {
  return goals.count > 0 ? goals.items[0] : NULL;
}

static inline bool is_number(Derivation *d, const Node *operand, const Environment *env) {
  int64_t number;
  return run_integer(operand, env_scope(d, env), &number);
}

// Logs a call or a round, and returns the failure that takes its place if a deadline has passed.
const Failure *backtracking_event(Derivation *d, EventKind kind, Goals goals);

// Concludes by a rule that has no further premise.
static inline Stream derived(Derivation *d, Rule rule, Stream m) {
  by_rule(d, rule);
  return m;
}

// ---- Failures and their handlers

const Failure *failure_at(Derivation *d, int64_t level);

// ⊥[x], which for `Internal` is the failure that it carries.
const Failure *failure_raising(Derivation *d, const Ltac2Value *exception);

// ⊥fatal, or ⊥0 if misuse is ordinary.
const Failure *failure_of_misuse(const Derivation *d);

// An action that fails whatever it is given.
const Action *failing(Derivation *d, const Failure *failure);

// NULL if the handler of a match catches the failure, and otherwise the failure that goes on.
const Failure *handle_in_match(Derivation *d, LevelRule handler, const Failure *failure);

// or(o, m1, m2), where `m2` starts from `goals`.
Stream or_else(Derivation *d, LevelRule handler, Stream m1, const Action *m2, Goals goals);

// if(o, m, k, m2) likewise. NULL stands for `same`, as `k` and as `m2`.
Stream if_else(Derivation *d, LevelRule handler, Stream m, const Action *k, const Action *m2,
               Goals goals);

Stream filter(Derivation *d, LevelRule handler, Stream m);
Stream complete(Derivation *d, Stream m);
Stream changed(Derivation *d, Goals goals, Stream m);
