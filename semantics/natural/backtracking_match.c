// G ▷ cl ↓pat m: the three kinds of match, on goals and on terms.
#include "semantics/natural/backtracking_trace.h"

// What stays the same while the clauses of one match are searched on one goal. A clause is named
// by its index among the children of `match`.
typedef struct Matching {
  Goals goal;
  const Node *match;
  const Term *subject; // NULL for `match goal`
  const Environment *env;
} Matching;

// ---- Branches

static Stream leave_done(Derivation *d, const void *self, const Success *success) {
  (void)self;
  return plain(d, subgoals_valued(d->arena, success->goals, &value_done), NULL);
}

static Stream take_value(Derivation *d, const void *self, Goals goals, const Value *v) {
  static const Sequel done = {leave_done};
  const Closure *match = self;
  const BranchRule rule =
      node_has(match->e, FLAG_LAZY) ? d->options->lazymatch_branch : d->options->match_branch;
  claim_of_value(d, ARROW_EXTENDED, goals, v, NULL, 0);
  if (v->kind != VALUE_TACTIC || rule == BRANCH_DELAY)
    return conclude_stream(d, derived(d, BRANCH_VALUE, one_value(d, goals, v)));
  by_rule(d, BRANCH_RUNS);
  return conclude_stream(d, natural_bind(d, backtracking_execute(d, goals, v), &done));
}

static Stream branch(Derivation *d, const Matching *m, size_t clause, const Match *found) {
  const Node *body = m->match->children[clause]->children[1];
  return natural_with(d, backtracking_evaluate(d, m->goal, body, env_bind_match(d, m->env, found)),
                      CLOSURE(d, Closure, take_value, m->match, NULL));
}

// ---- The search

// Where the search goes on if the failure that ends a branch is caught.
typedef struct Retry {
  Rest base;
  const Matching *m;
  size_t clause;
  Matcher *matcher;
  size_t index;
  bool is_last_candidate;
} Retry;

// In both, `caught` is the failure that the search ends in if it finds no further match.
static Stream search_clause(Derivation *d, const Matching *m, size_t clause, const Failure *caught);
static Stream search_match(Derivation *d, const Matching *m, size_t clause, Matcher *matcher,
                           size_t index, const Failure *caught);

static LevelRule handler_of(const Derivation *d, const Node *match) {
  if (node_has(match, FLAG_LAZY))
    return d->options->lazymatch_level;
  return node_has(match, FLAG_MULTI) ? d->options->multimatch_level : d->options->match_level;
}

static Stream retry(Derivation *d, const void *self, const Failure *failure) {
  const Retry *r = self;
  const Failure *passed = handle_in_match(d, handler_of(d, r->m->match), failure);
  if (passed)
    return fails(passed);
  const bool keeps_mark =
      is_marked(failure) && r->clause + 1 == r->m->match->count && r->is_last_candidate;
  const Failure *caught = keeps_mark ? failure : &failure_zero;
  if (d->options->match_retries_next_clause)
    return search_clause(d, r->m, r->clause + 1, caught);
  return search_match(d, r->m, r->clause, r->matcher, r->index + 1, caught);
}

static Stream search_match(Derivation *d, const Matching *m, size_t clause, Matcher *matcher,
                           size_t index, const Failure *caught) {
  claim_search(d, m->goal, m->match->children[clause], index, m->env);
  const Match *found = run_match(d->run, matcher, index, m->goal.items[0]);
  if (!found) {
    by_rule(d, MATCH_NONE);
    return conclude_stream(d, search_clause(d, m, clause + 1, caught));
  }
  by_rule(d, MATCH_TRY);
  const Rest *next = CLOSURE(d, Retry, retry, m, clause, matcher, index, found->last_candidate);
  return conclude_stream(d, natural_or(d, branch(d, m, clause, found), next));
}

static Matcher *start(Derivation *d, const Matching *m, size_t clause) {
  const Node *wanted = m->match->children[clause]->children[0];
  const Scope *scope = env_scope(d, m->env);
  const Goal *goal = m->goal.items[0];
  if (m->subject)
    return matcher_for_term(d->run->logic, wanted, scope, goal, m->subject);
  return matcher_for_goal(d->run->logic, wanted, scope, goal, node_has(m->match, FLAG_REVERSE));
}

static Stream search_clause(Derivation *d, const Matching *m, size_t clause,
                            const Failure *caught) {
  if (clause < m->match->count)
    return search_match(d, m, clause, start(d, m, clause), 0, caught);
  claim_search(d, m->goal, NULL, 0, NULL);
  return conclude_stream(d, derived(d, is_marked(caught) ? MATCH_MARK : MATCH_END, fails(caught)));
}

static bool is_committed(const Derivation *d, const Node *match) {
  return !node_has(match, FLAG_LAZY) && !node_has(match, FLAG_MULTI) &&
         d->options->match_successes == SUCCESSES_FIRST;
}

// `subject` holds the term, or is NULL for `match goal`.
static Stream clauses(Derivation *d, const void *self, Goals goal, const Value *subject) {
  const Closure *match = self;
  const size_t first = subject ? 1 : 0;
  const Scope *scope = env_scope(d, match->env);
  for (size_t i = first; i < match->e->count; i++)
    if (!pattern_is_readable(d->run->logic, match->e->children[i]->children[0], scope,
                             goal.items[0]))
      return derived(d, MATCH_BAD, fails(&failure_zero));
  const Matching *m =
      NEW(d->arena, Matching, goal, match->e, subject ? subject->datum->term : NULL, match->env);
  const Stream found = search_clause(d, m, first, &failure_zero);
  return is_committed(d, match->e) ? natural_once(d, found) : found;
}

Stream evaluate_match_goal(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  by_rule(d, MATCH_GOAL);
  return natural_enter(d, goals, CLOSURE(d, Closure, clauses, e, env), NULL);
}

// ---- The subject of a match on a term

static Stream term_on_goal(Derivation *d, const void *self, Goals goal, const Value *v) {
  (void)self;
  const Term *term = datum_as_term(v->datum, goal.items[0]);
  if (!term)
    return fails(&failure_zero);
  return one_value(d, goal, data_value(d, NEW(d->arena, Datum, DATUM_TERM, .term = term)));
}

static Stream term_on_each(Derivation *d, const void *self, Goals goals, const Value *v) {
  (void)self;
  static const Action read_term = {term_on_goal};
  return natural_enter(d, goals, &read_term, v);
}

Stream evaluate_match_term(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  static const Action read_terms = {term_on_each};
  by_rule(d, MATCH_TERM);
  const Stream terms =
      natural_with(d, backtracking_evaluate(d, goals, e->children[0], env), &read_terms);
  return natural_with(d, terms, CLOSURE(d, Closure, clauses, e, env));
}
