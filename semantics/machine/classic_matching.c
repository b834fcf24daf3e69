// `match` and `lazymatch`: the mgoal and p configurations of Fig. 4, and the Pat frame of Fig. 6.
#include "semantics/machine/classic.h"
#include "semantics/machine/levels.h"

static bool has_unreadable_pattern(Classic *m) {
  const Node *match = m->control.node;
  const Scope scope = CURRENT_SCOPE(m);
  for (size_t i = m->control.index; i < match->count; i++)
    if (!pattern_is_readable(m->run->logic, match->children[i]->children[0], &scope,
                             m->control.goal))
      return true;
  return false;
}

Rule machine_eval_mgoal(Classic *m) {
  if (has_unreadable_pattern(m)) {
    return_failure(m, 0);
    return EVAL_MGOAL_UNREADABLE;
  }
  m->mode = MODE_CLAUSES;
  m->search.subject = NULL;
  return EVAL_MGOAL;
}

Rule machine_pop_subject(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return SUBJECT_FAIL;
  const bool is_datum = m->mode == MODE_VALUE && m->value.kind == VALUE_DATUM;
  m->search.subject = is_datum ? datum_as_term(m->value.datum, frame->control.goal) : NULL;
  resume(m, MODE_CLAUSES, frame);
  m->control.index = 1; // the clauses follow the subject
  if (!m->search.subject || has_unreadable_pattern(m)) {
    return_failure(m, 0);
    return SUBJECT_NO_TERM;
  }
  return SUBJECT_TERM;
}

Rule machine_step_clauses(Classic *m) {
  const Node *match = m->control.node;
  if (m->control.index == match->count) {
    return_failure(m, 0);
    return CLAUSES_NIL;
  }
  Logic *logic = m->run->logic;
  const Node *pattern = match->children[m->control.index]->children[0];
  const Scope scope = CURRENT_SCOPE(m);
  const Goal *goal = m->control.goal;
  m->mode = MODE_PATTERN;
  m->search.next = 0;
  m->search.matcher =
      m->search.subject
          ? matcher_for_term(logic, pattern, &scope, goal, m->search.subject)
          : matcher_for_goal(logic, pattern, &scope, goal, node_has(match, FLAG_REVERSE));
  return CLAUSES_CONS;
}

static void skip_clause(Classic *m) {
  m->mode = MODE_CLAUSES;
  m->control.index++;
}

Rule machine_step_pattern(Classic *m) {
  const Match *found = run_match(m->run, m->search.matcher, m->search.next++, m->control.goal);
  if (!found) {
    skip_clause(m);
    return PATTERN_DONE;
  }
  const Options *options = m->run->options;
  const Node *match = m->control.node;
  const Closure branch = {match->children[m->control.index]->children[1],
                          machine_bind_match(m->run->arena, m->control.env, found)};
  const BranchRule branch_rule =
      node_has(match, FLAG_LAZY) ? options->lazymatch_branch : options->match_branch;
  push(m, FRAME_PAT)->search = m->search;
  if (branch_rule == BRANCH_DELAY) {
    enter_closure(m, MODE_EVAL, branch);
    return PATTERN_MATCH_LAZY;
  }
  enter_closure(m, MODE_EXTENDED, branch);
  return PATTERN_MATCH;
}

Rule machine_pop_pat(Classic *m, const Frame *frame) {
  if (m->mode == MODE_VALUE)
    return PAT_VALUE;
  if (m->mode == MODE_GOALS)
    return PAT_GOALS;
  const Options *options = m->run->options;
  const Node *match = frame->control.node;
  const LevelRule handler =
      node_has(match, FLAG_LAZY) ? options->lazymatch_level : options->match_level;
  if (!level_is_caught(handler, m->level)) {
    return_failure(m, level_beyond(handler, m->level));
    return PAT_ESCAPE;
  }
  const Node *pattern = match->children[frame->control.index]->children[0];
  if (options->match_wildcard_is_final && frame->search.subject && pattern->kind == NODE_ANY) {
    return_failure(m, 0);
    return PAT_FINAL;
  }
  resume(m, MODE_PATTERN, frame);
  m->search = frame->search;
  if (options->match_retries_next_clause) {
    skip_clause(m);
    return PAT_NEXT_CLAUSE;
  }
  return PAT_NEXT_MATCH;
}
