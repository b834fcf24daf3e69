// The clauses of `match`, `lazymatch` and `multimatch` in backtracking Ltac, on one goal.
#include "semantics/reduction/backtracking.h"

static const Node *pattern_of(const Task *k, size_t clause) {
  return k->expr.node->children[clause]->children[0];
}

static LevelRule handler_of(const Options *options, const Node *match) {
  if (node_has(match, FLAG_LAZY))
    return options->lazymatch_level;
  return node_has(match, FLAG_MULTI) ? options->multimatch_level : options->match_level;
}

static const Task *searching(Reducer *r, const Task *match, size_t clause, Search search) {
  Task *k = task_at(r, TASK_SEARCH, match, clause);
  k->search = arena_copy(r->arena, &search, sizeof search);
  return k;
}

static const Task *searching_next_clause(Reducer *r, const Task *k, bool keeps_mark) {
  return searching(r, k, k->index + 1,
                   (Search){.subject = k->search->subject, .keeps_mark = keeps_mark});
}

Rewrite task_subject(Reducer *r, const Task *k, const Stream *m) {
  (void)k;
  const Term *term = datum_as_term(m->yield.goals.value->datum, first_goal(m->yield));
  if (!term)
    return TO(subject_bad, fails(0, MARK_NONE));
  const Datum *subject = NEW(r->arena, Datum, .kind = DATUM_TERM, .term = term);
  return TO(subject_term, one_value(r, m->yield, datum_value(subject)));
}

Rewrite task_clauses(Reducer *r, const Task *k, const Stream *m) {
  const Node *match = k->expr.node;
  const Scope scope = SCOPE_OF(k);
  for (size_t i = k->index; i < match->count; i++)
    if (!pattern_is_readable(r->run->logic, pattern_of(k, i), &scope, first_goal(m->yield)))
      return TO(match_bad, fails(0, MARK_NONE));

  const Term *subject = match->kind == NODE_MATCH_TERM ? m->yield.goals.value->datum->term : NULL;
  const Stream search = given(m->yield, searching(r, k, k->index, (Search){.subject = subject}));
  const bool commits = !node_has(match, FLAG_LAZY) && !node_has(match, FLAG_MULTI) &&
                       r->options->match_successes == SUCCESSES_FIRST;
  return TO(match_start, commits ? framed(r, STREAM_ONCE, search) : search);
}

static Matcher *start(Reducer *r, const Task *k, const Goal *goal) {
  const Scope scope = SCOPE_OF(k);
  const Node *pattern = pattern_of(k, k->index);
  if (k->search->subject)
    return matcher_for_term(r->run->logic, pattern, &scope, goal, k->search->subject);
  return matcher_for_goal(r->run->logic, pattern, &scope, goal,
                          node_has(k->expr.node, FLAG_REVERSE));
}

static Stream try_match(Reducer *r, const Task *k, Yield y, Matcher *matcher, const Match *match) {
  Expr body = expr_last(expr_part(k->expr, k->index));
  body.pending = substitute_match(r->arena, body.pending, match);
  const Stream branch =
      with_value(r, given(y, evaluating(r, k, body)), task_at(r, TASK_BRANCH, k, 0));

  const bool keeps_mark = k->index + 1 == k->expr.node->count && match->last_candidate;
  const Search same_clause = {k->search->subject, matcher, k->search->next + 1, keeps_mark};
  const Task *later = r->options->match_retries_next_clause
                          ? searching_next_clause(r, k, keeps_mark)
                          : searching(r, k, k->index, same_clause);
  Choice *choice = stream_handler(r, handler_of(r->options, k->expr.node), y, later);
  choice->sees_marks = true;
  return stream_else(r, branch, choice);
}

Rewrite task_search(Reducer *r, const Task *k, const Stream *m) {
  const Search *search = k->search;
  if (k->index == k->expr.node->count)
    return TO(match_end, search->keeps_mark && m->failure.mark != MARK_NONE ? fails_with(m->failure)
                                                                            : fails(0, MARK_NONE));

  const Goal *goal = first_goal(m->yield);
  Matcher *matcher = search->matcher ? search->matcher : start(r, k, goal);
  const Match *match = run_match(r->run, matcher, search->next, goal);
  if (match)
    return TO(match_try, try_match(r, k, m->yield, matcher, match));
  Stream rest = given(m->yield, searching_next_clause(r, k, search->keeps_mark));
  rest.failure = m->failure;
  return TO(match_none, rest);
}

Rewrite task_branch(Reducer *r, const Task *k, const Stream *m) {
  static const Task done = {.kind = TASK_DONE};
  const Value *value = m->yield.goals.value;
  const BranchRule rule =
      node_has(k->expr.node, FLAG_LAZY) ? r->options->lazymatch_branch : r->options->match_branch;
  if (value->kind != VALUE_TACTIC || rule == BRANCH_DELAY)
    return TO(branch_value, succeeds(m->yield));
  return TO(branch_run, stream_bind(r, given(m->yield, running(r, k, value->expr)), &done));
}

Rewrite task_done(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)k;
  Yield y = {.goals = m->yield.goals, .per_goal = true};
  y.goals.value = &done_value;
  return TO(branch_done, succeeds(y));
}
