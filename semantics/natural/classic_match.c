// Matching on goals and on terms: the rules MG and PAT of Fig. 3, and MT.
#include "semantics/natural/classic_trace.h"

// What stays the same while the clauses of one match are tried. A clause is named by its index
// among the children of `match`.
typedef struct Matching {
  const Goal *goal;
  const Node *match;
  const Term *subject; // NULL for `match goal`
  const Environment *env;
} Matching;

static Verdict remaining_clauses(Derivation *d, const Matching *m, size_t clause);

static Verdict take_branch(Derivation *d, const Matching *m, size_t clause, const Match *found) {
  const BranchRule rule =
      node_has(m->match, FLAG_LAZY) ? d->options->lazymatch_branch : d->options->match_branch;
  const Node *branch = m->match->children[clause]->children[1];
  const Environment *env = env_bind_match(d, m->env, found);
  return rule == BRANCH_RUN ? classic_extended(d, m->goal, branch, env)
                            : classic_evaluate(d, m->goal, branch, env);
}

static bool is_final(const Derivation *d, const Matching *m, size_t clause) {
  return d->options->match_wildcard_is_final && m->subject &&
         m->match->children[clause]->children[0]->kind == NODE_ANY;
}

// G ▷ m·e·cl ↓pat r, where the paper's m is `matcher` from match number `index` on.
static Verdict pattern(Derivation *d, const Matching *m, size_t clause, Matcher *matcher,
                       size_t index) {
  claim_pattern(d, m->goal, m->match->children[clause], index, m->env);
  const Match *found = run_match(d->run, matcher, index, m->goal);
  if (!found) {
    by_rule(d, PAT1);
    return conclude(d, remaining_clauses(d, m, clause + 1));
  }
  const Verdict r = take_branch(d, m, clause, found);
  if (!is_failure(r))
    return conclude(d, by(d, PAT2, r));
  const LevelRule handler =
      node_has(m->match, FLAG_LAZY) ? d->options->lazymatch_level : d->options->match_level;
  if (!is_caught(handler, r.level))
    return conclude(d, by(d, PAT3, fails_at(level_after(handler, r.level))));
  if (is_final(d, m, clause))
    return conclude(d, by(d, PAT5, fails_at(0)));
  by_rule(d, PAT4);
  return conclude(d, d->options->match_retries_next_clause
                         ? remaining_clauses(d, m, clause + 1)
                         : pattern(d, m, clause, matcher, index + 1));
}

static Matcher *start(Derivation *d, const Matching *m, size_t clause) {
  const Node *wanted = m->match->children[clause]->children[0];
  const Scope *scope = env_scope(d, m->env);
  if (m->subject)
    return matcher_for_term(d->run->logic, wanted, scope, m->goal, m->subject);
  return matcher_for_goal(d->run->logic, wanted, scope, m->goal, node_has(m->match, FLAG_REVERSE));
}

static Verdict clauses(Derivation *d, const Matching *m, size_t clause) {
  if (clause == m->match->count)
    return by(d, MG1, fails_at(0));
  by_rule(d, MG2);
  return pattern(d, m, clause, start(d, m, clause), 0);
}

// The same as a premise.
static Verdict remaining_clauses(Derivation *d, const Matching *m, size_t clause) {
  claim_rest(d, ARROW_EVALUATE, m->goal, m->match, clause, m->env);
  return conclude(d, clauses(d, m, clause));
}

static Verdict all_clauses(Derivation *d, const Matching *m, size_t first) {
  const Scope *scope = env_scope(d, m->env);
  for (size_t i = first; i < m->match->count; i++)
    if (!pattern_is_readable(d->run->logic, m->match->children[i]->children[0], scope, m->goal))
      return by(d, MG0, fails_at(0));
  return clauses(d, m, first);
}

Verdict classic_match(Derivation *d, const Goal *goal, const Node *match, const Environment *env) {
  if (match->kind == NODE_MATCH_GOAL)
    return all_clauses(d, NEW(d->arena, Matching, goal, match, NULL, env), 0);
  const Verdict r = classic_evaluate(d, goal, match->children[0], env);
  if (is_failure(r))
    return by(d, MT1, r);
  const Term *subject = r.kind == VERDICT_VALUE ? datum_as_term(r.value->datum, goal) : NULL;
  if (!subject)
    return by(d, MT2, fails_at(0));
  by_rule(d, MT3);
  claim(d, ARROW_EVALUATE, goal, match, env);
  return conclude(d, all_clauses(d, NEW(d->arena, Matching, goal, match, subject, env), 1));
}
