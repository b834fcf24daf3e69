// The tacticals of backtracking Ltac that handle failures or cut successes.
#include "semantics/machine/backtracking.h"

enum { EVENTS_PER_SECOND = 100 };

// ---- filter, complete and changed

// With `keep`, a failure leaves the filter as it came.
void machine_bt_filter(Machine *m, LevelRule handler) {
  if (handler != LEVEL_KEEP)
    machine_bt_delimit(m, DELIMITER_FILTER)->handler = handler;
}

Rule machine_bt_leave_filter(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_FILTER_SUCCESS;
  }
  if (catches(m, delimiter->handler))
    fail_at(m, 0);
  return BT_FILTER_FAIL;
}

Rule machine_bt_pop_solved(Machine *m, const Frame *frame) {
  (void)frame;
  if (!m->focus)
    return BT_SOLVED_NO_GOAL;
  fail_at(m, 0);
  return BT_SOLVED_GOALS;
}

void machine_bt_require_progress(Machine *m) {
  push(m, FRAME_PROG)->goals = m->focus;
  machine_bt_filter(m, m->options->progress_level);
}

static bool are_unchanged(Arena *arena, const Focus *before, const Focus *after) {
  if (focus_count(before) != focus_count(after))
    return false;
  while (before && goal_unchanged(before->first, after->first)) {
    before = machine_focus_behead(arena, before).back;
    after = machine_focus_behead(arena, after).back;
  }
  return !before;
}

Rule machine_bt_pop_prog(Machine *m, const Frame *frame) {
  if (!are_unchanged(m->arena, frame->goals, m->focus))
    return BT_PROG_GOALS;
  fail_at(m, 0);
  return BT_PROG_UNCHANGED;
}

Rule machine_bt_pop_goals(Machine *m, const Frame *frame) {
  m->focus = frame->goals;
  return BT_GOALS_REPLACE;
}

// ---- + and constructor, whose handlers also meet later failures

Rule machine_bt_retry_plus(Machine *m, const Choice *choice) {
  (void)choice;
  if (!catches(m, m->options->plus_level))
    return BT_PLUS_ESCAPE;
  run_operand(m, 1);
  return BT_PLUS_CAUGHT;
}

// Tries constructor `index`. A goal without constructors gets one try, which fails.
Rule machine_bt_exec_constructor(Machine *m) {
  const Goal *goal = m->focus->first;
  const size_t count = run_constructor_count(m->run, goal);
  const size_t index = m->control.index++;
  if (index > 0 && index >= count) {
    fail_at(m, 0);
    return BT_EXEC_CONSTRUCTOR_NIL;
  }
  if (index == 0 && m->options->constructor_successes == SUCCESSES_FIRST)
    machine_bt_delimit(m, DELIMITER_ONCE);
  if (index + 1 < count || m->options->constructor_last_is_handled)
    push_choice(m, CHOICE_CONSTRUCTOR);
  Goals subgoals;
  if (!run_constructor(m->run, goal, index, &subgoals)) {
    fail_at(m, 0);
    return BT_EXEC_CONSTRUCTOR_ERROR;
  }
  return_goals(m, machine_focus_of(m->arena, subgoals));
  return BT_EXEC_CONSTRUCTOR;
}

Rule machine_bt_retry_constructor(Machine *m, const Choice *choice) {
  (void)choice;
  if (!catches(m, m->options->constructor_level))
    return BT_CONSTRUCTOR_ESCAPE;
  m->mode = MODE_EXEC;
  return BT_CONSTRUCTOR_CAUGHT;
}

// ---- first and solve

static void exec_other_alternatives(Machine *m) {
  m->mode = MODE_EXEC;
  m->control.index++;
}

Rule machine_bt_exec_first(Machine *m) {
  if (m->control.index == m->control.node->count) {
    fail_at(m, 0);
    return BT_EXEC_FIRST_NIL;
  }
  machine_bt_delimit(m, DELIMITER_FIRST);
  run_operand(m, m->control.index);
  return BT_EXEC_FIRST_CONS;
}

Rule machine_bt_leave_first(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_FIRST_SUCCESS;
  }
  if (!catches(m, m->options->first_level))
    return BT_FIRST_ESCAPE;
  exec_other_alternatives(m);
  return BT_FIRST_CAUGHT;
}

Rule machine_bt_exec_solve(Machine *m) {
  if (m->control.index == m->control.node->count) {
    fail_at(m, 0);
    return BT_EXEC_SOLVE_NIL;
  }
  machine_bt_delimit(m, DELIMITER_SOLVE);
  push(m, FRAME_SOLVED);
  run_operand(m, m->control.index);
  return BT_EXEC_SOLVE_CONS;
}

Rule machine_bt_leave_solve(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_SOLVE_SUCCESS;
  }
  if (!catches(m, m->options->solve_level))
    return BT_SOLVE_ESCAPE;
  exec_other_alternatives(m);
  return BT_SOLVE_CAUGHT;
}

// ---- try, || and tryif

Rule machine_bt_leave_try(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_TRY_SUCCESS;
  }
  if (!catches(m, m->options->try_level))
    return BT_TRY_ESCAPE;
  m->mode = MODE_GOALS;
  return BT_TRY_CAUGHT;
}

Rule machine_bt_exec_or(Machine *m) {
  machine_bt_delimit(m, DELIMITER_OR);
  if (m->options->orelse_progress != ORELSE_NONE)
    machine_bt_require_progress(m);
  run_operand(m, 0);
  return BT_EXEC_OR;
}

Rule machine_bt_leave_or(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_OR_SUCCESS;
  }
  if (!catches(m, m->options->orelse_level))
    return BT_OR_ESCAPE;
  if (m->options->orelse_progress == ORELSE_BOTH)
    machine_bt_require_progress(m);
  run_operand(m, 1);
  return BT_OR_CAUGHT;
}

Rule machine_bt_leave_tryif(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    push(m, FRAME_SEMI);
    machine_bt_keep(m, rest);
    return BT_TRYIF_SUCCESS;
  }
  if (!catches(m, m->options->tryif_level))
    return BT_TRYIF_ESCAPE;
  run_operand(m, 2);
  return BT_TRYIF_CAUGHT;
}

// ---- repeat

Rule machine_bt_exec_repeat(Machine *m) {
  if (!machine_bt_spend(m, EVENT_ROUND))
    return BT_DEADLINE;
  machine_bt_delimit(m, DELIMITER_ROUND);
  if (m->options->repeat_needs_progress)
    machine_bt_require_progress(m);
  run_operand(m, 0);
  return BT_EXEC_REPEAT;
}

Rule machine_bt_leave_round(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    push(m, FRAME_REP);
    machine_bt_keep(m, rest);
    return BT_ROUND_SUCCESS;
  }
  if (!catches(m, m->options->repeat_level))
    return BT_ROUND_ESCAPE;
  m->mode = MODE_GOALS;
  return BT_ROUND_CAUGHT;
}

Rule machine_bt_pop_rep(Machine *m, const Frame *frame) {
  (void)frame;
  m->mode = MODE_EXEC;
  return BT_REP_GOALS;
}

// ---- once, timeout, abstract and exactly_once, which drop the rest of the stream

Rule machine_bt_leave_once(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  (void)rest;
  return m->mode == MODE_FAILURE ? BT_ONCE_FAIL : BT_ONCE_SUCCESS;
}

Rule machine_bt_exec_timeout(Machine *m, int64_t seconds) {
  Delimiter *once = machine_bt_delimit(m, DELIMITER_ONCE);
  if (seconds > 0) {
    const size_t deadline = run_event_count(m->run) + EVENTS_PER_SECOND * (size_t)seconds;
    once->deadline = deadline < once->deadline ? deadline : once->deadline;
  }
  machine_bt_filter(m, m->options->timeout_level);
  run_operand(m, 1);
  return BT_EXEC_TIMEOUT;
}

Rule machine_bt_leave_abs(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  (void)rest;
  if (m->mode != MODE_FAILURE)
    return BT_ABS_SUCCESS;
  if (m->failure.kind != FAILURE_FATAL)
    return BT_ABS_FAIL;
  if (m->failure.exception)
    machine_l2_raise(m, m->failure.exception);
  else
    fail_at(m, 0);
  return BT_ABS_FATAL;
}

Rule machine_bt_leave_exactly(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode == MODE_FAILURE)
    return BT_EXACTLY_FAIL;
  machine_bt_delimit(m, DELIMITER_PROBE);
  m->choices = rest;
  fail_at(m, 0);
  return BT_EXACTLY_SUCCESS;
}

Rule machine_bt_leave_probe(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  (void)rest;
  if (m->mode != MODE_FAILURE) {
    fail_as(m, FAILURE_MANY);
    return BT_PROBE_SUCCESS;
  }
  if (m->failure.kind == FAILURE_FATAL)
    return BT_PROBE_FATAL;
  m->mode = MODE_GOALS;
  return BT_PROBE_FAIL;
}

// ---- assert_fails and assert_succeeds

Rule machine_bt_exec_assertion(Machine *m) {
  const Node *t = m->control.node;
  if (t->kind == NODE_ASSERT_FAILS || m->options->assert_succeeds_is_negation) {
    push(m, FRAME_ASSERT);
    enter(m, MODE_EVAL, t->children[0]);
    return BT_EXEC_ASSERT;
  }
  push(m, FRAME_GOALS)->goals = m->focus;
  machine_bt_delimit(m, DELIMITER_ONCE);
  machine_bt_filter(m, m->options->assert_succeeds_level);
  run_operand(m, 0);
  return BT_EXEC_ASSERT_SUCCEEDS;
}

static void negate(Machine *m, LevelRule handler) {
  machine_bt_delimit(m, DELIMITER_NOT)->handler = handler;
  if (m->options->assert_successes == SUCCESSES_FIRST)
    machine_bt_delimit(m, DELIMITER_ONCE);
}

Rule machine_bt_pop_assertion(Machine *m, const Frame *frame) {
  if (!has_one_goal(m)) {
    spread_value(m, frame->kind);
    return BT_ASSERT_SPREAD;
  }
  if (m->control.node->kind == NODE_ASSERT_SUCCEEDS)
    negate(m, m->options->assert_succeeds_level);
  negate(m, m->options->assert_fails_level);
  push(m, FRAME_EEXPR);
  return BT_ASSERT_VALUE;
}

Rule machine_bt_leave_not(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  if (m->mode != MODE_FAILURE) {
    push(m, FRAME_REFUSE);
    machine_bt_keep(m, rest);
    return BT_NOT_SUCCESS;
  }
  if (!catches(m, delimiter->handler))
    return BT_NOT_ESCAPE;
  m->mode = MODE_GOALS;
  return BT_NOT_CAUGHT;
}

Rule machine_bt_pop_refuse(Machine *m, const Frame *frame) {
  (void)frame;
  if (!m->focus && !m->options->assert_uses_gfail)
    return BT_REFUSE_NO_GOAL;
  fail_at(m, 0);
  return BT_REFUSE_FAIL;
}
