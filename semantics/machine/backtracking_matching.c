// `match`, `lazymatch` and `multimatch` in backtracking Ltac. The clauses always see one goal.
#include "semantics/machine/backtracking.h"

const Value machine_done = {.kind = VALUE_DONE};

// ---- Before the clauses

// Returns false, having failed, if a pattern cannot be read.
static bool start_search(Machine *m, const Term *subject) {
  const Node *match = m->control.node;
  const Scope scope = CURRENT_SCOPE(m);
  m->control.index = subject ? 1 : 0;
  for (size_t i = m->control.index; i < match->count; i++) {
    const Node *pattern = match->children[i]->children[0];
    if (!pattern_is_readable(m->run->logic, pattern, &scope, m->focus->first)) {
      fail_at(m, 0);
      return false;
    }
  }
  const bool is_plain = !node_has(match, FLAG_LAZY) && !node_has(match, FLAG_MULTI);
  if (is_plain && m->options->match_successes == SUCCESSES_FIRST)
    machine_bt_delimit(m, DELIMITER_ONCE);
  m->mode = MODE_CLAUSES;
  m->search = (Search){.subject = subject};
  return true;
}

Rule machine_bt_eval_mgoal(Machine *m) {
  return start_search(m, NULL) ? BT_EVAL_MGOAL : BT_MATCH_UNREADABLE;
}

// The subject is read in every goal before any goal meets the clauses.
Rule machine_bt_pop_subject(Machine *m, const Frame *frame) {
  if (!has_one_goal(m)) {
    spread_value(m, frame->kind);
    return BT_SUBJECT_SPREAD;
  }
  const Term *term =
      m->value->kind == VALUE_DATUM ? datum_as_term(m->value->datum, m->focus->first) : NULL;
  if (!term) {
    fail_at(m, 0);
    return BT_SUBJECT_NO_TERM;
  }
  const Datum *datum = NEW(m->arena, Datum, DATUM_TERM, .term = term);
  const Value *value = NEW(m->arena, Value, VALUE_DATUM, .datum = datum);
  return_goals(m, machine_focus_pair(m->arena, m->focus, value));
  return BT_SUBJECT_TERM;
}

Rule machine_bt_pop_clauses(Machine *m, const Frame *frame) {
  (void)frame;
  return start_search(m, m->value->datum->term) ? BT_CLAUSES_TERM : BT_MATCH_UNREADABLE;
}

// ---- The search

Rule machine_bt_clauses(Machine *m) {
  const Node *match = m->control.node;
  if (m->control.index == match->count) {
    m->mode = MODE_FAILURE;
    m->failure = m->search.end;
    return BT_CLAUSES_NIL;
  }
  Logic *logic = m->run->logic;
  const Node *pattern = match->children[m->control.index]->children[0];
  const Scope scope = CURRENT_SCOPE(m);
  const Goal *goal = m->focus->first;
  m->mode = MODE_PATTERN;
  m->search.next = 0;
  m->search.matcher =
      m->search.subject
          ? matcher_for_term(logic, pattern, &scope, goal, m->search.subject)
          : matcher_for_goal(logic, pattern, &scope, goal, node_has(match, FLAG_REVERSE));
  return BT_CLAUSES_CONS;
}

static void skip_clause(Machine *m) {
  m->mode = MODE_CLAUSES;
  m->control.index++;
}

Rule machine_bt_pattern(Machine *m) {
  const Match *found = run_match(m->run, m->search.matcher, m->search.next++, m->focus->first);
  if (!found) {
    skip_clause(m);
    return BT_PATTERN_DONE;
  }
  const Node *match = m->control.node;
  const Node *body = match->children[m->control.index]->children[1];
  m->search.is_last_try = found->last_candidate && m->control.index + 1 == match->count;
  push_choice(m, CHOICE_PAT)->search = arena_copy(m->arena, &m->search, sizeof m->search);
  const BranchRule branch_rule =
      node_has(match, FLAG_LAZY) ? m->options->lazymatch_branch : m->options->match_branch;
  enter_closure(m, MODE_EVAL, (Closure){body, machine_bind_match(m->arena, m->control.env, found)});
  if (branch_rule == BRANCH_DELAY)
    return BT_PATTERN_MATCH_LAZY;
  push(m, FRAME_BRANCH);
  return BT_PATTERN_MATCH;
}

static LevelRule match_handler(const Options *options, const Node *match) {
  if (node_has(match, FLAG_LAZY))
    return options->lazymatch_level;
  return node_has(match, FLAG_MULTI) ? options->multimatch_level : options->match_level;
}

// Unlike the tacticals, a match catches a marked failure.
Rule machine_bt_retry_pat(Machine *m, const Choice *choice) {
  const LevelRule handler = match_handler(m->options, m->control.node);
  const Failure failure = m->failure;
  if (failure.kind == FAILURE_FATAL || !level_is_caught(handler, failure.level)) {
    m->failure.level = level_beyond(handler, failure.level);
    return BT_PAT_ESCAPE;
  }
  m->search = *choice->search;
  m->search.end = m->search.is_last_try && failure.kind != FAILURE_PLAIN ? failure : (Failure){0};
  if (m->options->match_retries_next_clause) {
    skip_clause(m);
    return BT_PAT_NEXT_CLAUSE;
  }
  m->mode = MODE_PATTERN;
  return BT_PAT_NEXT_MATCH;
}

// ---- The branch

Rule machine_bt_pop_branch(Machine *m, const Frame *frame) {
  (void)frame;
  if (m->value->kind != VALUE_TACTIC)
    return BT_BRANCH_VALUE;
  push(m, FRAME_DONE);
  enter_closure(m, MODE_EXEC, m->value->closure);
  return BT_BRANCH_TACTIC;
}

Rule machine_bt_pop_done(Machine *m, const Frame *frame) {
  (void)frame;
  m->focus = machine_focus_pair(m->arena, m->focus, &machine_done);
  return BT_DONE_GOALS;
}
