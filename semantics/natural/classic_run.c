// Evaluation and execution composed (Fig. 1), and their extension to lists of goals (Fig. 2).
#include "semantics/natural/classic_trace.h"

void classic_sentence(Derivation *d, const Node *e, const Goal *goal) {
  const Verdict r = classic_run(d, goal, e, NULL);
  // There is no second success: a failure that re-enters the first comes back out.
  if (is_failure(r))
    run_failure(d->run, r.level, NULL);
  else if (run_success(d->run, subgoals_list(d->arena, r.goals)))
    run_failure(d->run, 0, NULL);
}

static Verdict execute_value(Derivation *d, const Goal *goal, const Value *tactic) {
  return tactic->calls ? classic_trace_called(d, goal, tactic)
                       : classic_execute(d, goal, tactic->code, tactic->env);
}

// Whether VAL applies to `e` and gives a tactic.
static bool is_tactic(const Derivation *d, const Node *e) {
  switch (e->kind) {
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_CALL:
  case NODE_FUN:
  case NODE_LET:
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return false;
  default:
    return node_sort(e) == SORT_TACTIC && !d->options->tactic_checked_on_evaluation;
  }
}

Verdict classic_run(Derivation *d, const Goal *goal, const Node *e, const Environment *env) {
  // Most expressions are tactics. Only an observer has a use for the value that VAL hands to EEX2.
  if (!d->is_observed && is_tactic(d, e)) {
    by_rule(d, VAL);
    by_rule(d, EEX2);
    return classic_execute(d, goal, e, env);
  }
  claim(d, ARROW_RUN, goal, e, env);
  const Verdict r = classic_evaluate(d, goal, e, env);
  if (r.kind == VERDICT_GOALS)
    return conclude(d, by(d, EEX1, r));
  if (is_failure(r))
    return conclude(d, by(d, EEX3, r));
  if (r.value->kind != VALUE_TACTIC)
    return conclude(d, by(d, EEX4, fails_at(0)));
  by_rule(d, EEX2);
  return conclude(d, execute_value(d, goal, r.value));
}

Verdict classic_extended(Derivation *d, const Goal *goal, const Node *e, const Environment *env) {
  claim(d, ARROW_EXTENDED, goal, e, env);
  const Verdict r = classic_evaluate(d, goal, e, env);
  if (r.kind == VERDICT_GOALS)
    return conclude(d, by(d, EEV1, r));
  if (is_failure(r))
    return conclude(d, by(d, EEV3, r));
  if (r.value->kind != VALUE_TACTIC)
    return conclude(d, by(d, EEV4, r));
  by_rule(d, EEV2);
  return conclude(d, execute_value(d, goal, r.value));
}

// `es` moves on by `stride` with each goal, so a stride of 0 gives all goals one expression.
static Verdict sequence(Derivation *d, Goals goals, const Node *const *es, size_t stride,
                        const Environment *env) {
  claim_sequence(d, goals, es, stride, env);
  if (goals.count == 0)
    return conclude(d, by(d, SEQ1, gives_goals(&no_subgoals)));
  const Verdict head = classic_run(d, goals.items[0], *es, env);
  if (is_failure(head))
    return conclude(d, by(d, SEQ2, head));
  const Verdict tail = sequence(d, goals_between(goals, 1, goals.count), es + stride, stride, env);
  if (is_failure(tail))
    return conclude(d, by(d, SEQ3, tail));
  return conclude(d, by(d, SEQ4, gives_goals(subgoals_join(d->arena, head.goals, tail.goals))));
}

Verdict classic_each(Derivation *d, const Subgoals *goals, const Node *e, const Environment *env) {
  return sequence(d, subgoals_list(d->arena, goals), &e, 0, env);
}

Verdict classic_pairwise(Derivation *d, Goals goals, const Node *const *es,
                         const Environment *env) {
  return sequence(d, goals, es, 1, env);
}
