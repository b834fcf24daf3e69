// The judgments of classic Ltac: one goal, at most one success. In all of them `e` is an
// expression, `t` a tactic, and `env` binds their variables.
#pragma once

#include "semantics/natural/environment.h"
#include "semantics/natural/levels.h"

typedef enum VerdictKind { VERDICT_VALUE, VERDICT_GOALS, VERDICT_FAILURE } VerdictKind;

// The right side of a judgment: the paper's r ::= v | Gs | ⊥n.
typedef struct Verdict {
  VerdictKind kind;
  union {
    const Value *value;
    const Subgoals *goals;
    int64_t level;
  };
} Verdict;

static inline Verdict gives_value(const Value *value) {
  return (Verdict){VERDICT_VALUE, .value = value};
}

static inline Verdict gives_goals(const Subgoals *goals) {
  return (Verdict){VERDICT_GOALS, .goals = goals};
}

static inline Verdict fails_at(int64_t level) {
  return (Verdict){VERDICT_FAILURE, .level = level};
}

static inline bool is_failure(Verdict r) {
  return r.kind == VERDICT_FAILURE;
}

static inline bool is_value_of(Verdict r, ValueKind kind) {
  return r.kind == VERDICT_VALUE && r.value->kind == kind;
}

// Concludes by a rule that has no further premise.
static inline Verdict by(Derivation *d, Rule rule, Verdict r) {
  by_rule(d, rule);
  return r;
}

void classic_sentence(Derivation *d, const Node *e, const Goal *goal);

// G ▷ e ⇓ r
Verdict classic_run(Derivation *d, const Goal *goal, const Node *e, const Environment *env);

// G ▷ e ↓vx r
Verdict classic_extended(Derivation *d, const Goal *goal, const Node *e, const Environment *env);

// Gs ▷ e ↓seq r
Verdict classic_each(Derivation *d, const Subgoals *goals, const Node *e, const Environment *env);

// The same, with an expression for each goal.
Verdict classic_pairwise(Derivation *d, Goals goals, const Node *const *es, const Environment *env);

// G ▷ t ↓x r
Verdict classic_execute(Derivation *d, const Goal *goal, const Node *t, const Environment *env);

// G ▷ e ↓v r
Verdict classic_evaluate(Derivation *d, const Goal *goal, const Node *e, const Environment *env);

// The rules of ↓v for an application, and for a match.
Verdict classic_call(Derivation *d, const Goal *goal, const Node *call, const Environment *env);
Verdict classic_match(Derivation *d, const Goal *goal, const Node *match, const Environment *env);

// Whether the number or the message of a `fail`, `do` or `idtac` cannot be read.
bool classic_is_ill_formed(Derivation *d, const Goal *goal, const Node *t, const Environment *env);

// What `e` holds if it is a suspended variable, or NULL.
const Value *classic_suspension(const Node *e, const Environment *env);
