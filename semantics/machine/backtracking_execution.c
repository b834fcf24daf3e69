// Execution in backtracking Ltac: the leaves, sequencing, and which transition each tactic takes.
#include "semantics/machine/backtracking.h"

static Rule exec_on_each_goal(Machine *m) {
  on_each_goal(m, MODE_EXEC);
  return BT_EXEC_EACH;
}

static bool read_number(const Machine *m, size_t operand, int64_t *number) {
  const Scope scope = CURRENT_SCOPE(m);
  return run_integer(m->control.node->children[operand], &scope, number);
}

static Rule misuse_number(Machine *m) {
  fail_as(m, FAILURE_FATAL);
  return BT_BAD_NUMBER;
}

// ---- idtac, fail and gfail

// Reading stops at a name that is no variable.
static bool message_needs_goal(const Node *t, const Scope *scope) {
  for (size_t i = 0; i < t->count; i++) {
    if (t->children[i]->kind != NODE_NAME)
      continue;
    const Datum *datum = scope_find(scope, t->children[i]->name);
    if (!datum)
      return false;
    if (datum_needs_goal(datum))
      return true;
  }
  return false;
}

static Rule exec_fail(Machine *m) {
  int64_t level;
  if (!read_number(m, 0, &level))
    return misuse_number(m);
  if (!m->focus && !node_has(m->control.node, FLAG_GLOBAL)) {
    m->mode = MODE_GOALS;
    return BT_EXEC_FAIL_NO_GOAL;
  }
  if (level < 0)
    halt_with(&m->run->halt, HALT_UNSUPPORTED, "a negative failure level");
  run_fail(m->run, focus_first(m->focus), level);
  fail_at(m, level);
  return BT_EXEC_FAIL;
}

static Rule exec_with_message(Machine *m) {
  const Node *t = m->control.node;
  const Scope scope = CURRENT_SCOPE(m);
  if (!has_one_goal(m) && message_needs_goal(t, &scope))
    return exec_on_each_goal(m);
  Message message;
  if (!run_read_message(m->run, t, &scope, focus_first(m->focus), &message)) {
    fail_at(m, 0);
    return BT_EXEC_UNREADABLE;
  }
  if (t->kind == NODE_FAIL)
    return exec_fail(m);
  run_idtac(m->run, &message);
  m->mode = MODE_GOALS;
  return BT_EXEC_IDTAC;
}

// ---- Atomic and unknown tactics

static bool apply_atomic(Machine *m, const Node *atomic) {
  const Scope scope = CURRENT_SCOPE(m);
  Goals subgoals;
  if (!run_atomic(m->run, atomic, &scope, m->focus->first, &subgoals)) {
    fail_at(m, 0);
    return false;
  }
  return_goals(m, machine_focus_of(m->arena, subgoals));
  return true;
}

static bool lacks_constructor_number(const Machine *m) {
  const Node *t = m->control.node;
  int64_t number;
  return t->kind == NODE_ATOMIC && t->number == ATOMIC_CONSTRUCTOR && !read_number(m, 0, &number);
}

static void unmark(Machine *m) {
  if (m->options->catches_only_listed)
    machine_bt_delimit(m, DELIMITER_UNMARK);
}

Rule machine_bt_leave_unmark(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    machine_bt_keep(m, rest);
    return BT_UNMARK_SUCCESS;
  }
  if (m->failure.kind != FAILURE_COUNT)
    return BT_UNMARK_FAIL;
  fail_at(m, 0);
  return BT_UNMARK_COUNT;
}

static Rule exec_by(Machine *m) {
  if (!apply_atomic(m, m->control.node->children[0]))
    return BT_EXEC_BY_ERROR;
  const FocusSplit goals = machine_focus_behead(m->arena, m->focus);
  push(m, FRAME_GOALS)->goals = goals.back;
  m->focus = goals.front;
  unmark(m);
  push(m, FRAME_SOLVED);
  run_operand(m, 1);
  return BT_EXEC_BY;
}

// Takes answer `index`, for which the failure in hand has asked.
static void take_answer(Machine *m) {
  const Goals goals = machine_focus_goals(m->arena, m->focus);
  const UnknownAnswer answer =
      run_unknown(m->run, m->control.node, goals, m->control.index++, m->failure.level);
  if (answer.succeeds) {
    push_choice(m, CHOICE_UNKNOWN);
    return_goals(m, machine_focus_of(m->arena, answer.goals));
  } else if (!answer.passes_on) {
    fail_at(m, answer.level);
  }
}

Rule machine_bt_retry_unknown(Machine *m, const Choice *choice) {
  (void)choice;
  if (m->failure.kind != FAILURE_FATAL)
    take_answer(m);
  return BT_UNKNOWN_NEXT;
}

// ---- guard

static bool compares(Comparison comparison, int64_t left, int64_t right) {
  switch (comparison) {
  case COMPARISON_EQUAL:
    return left == right;
  case COMPARISON_LESS:
    return left < right;
  case COMPARISON_AT_MOST:
    return left <= right;
  case COMPARISON_GREATER:
    return left > right;
  default:
    return left >= right;
  }
}

static Rule exec_guard(Machine *m) {
  int64_t left;
  int64_t right;
  if (read_number(m, 0, &left) && read_number(m, 1, &right) &&
      compares((Comparison)m->control.node->number, left, right)) {
    m->mode = MODE_GOALS;
    return BT_EXEC_GUARD;
  }
  fail_at(m, 0);
  return BT_EXEC_GUARD_FALSE;
}

// ---- Sequences and rounds

// Runs the operand under a new frame, and under the handler that the tactical has for its failure.
static void run_filtered(Machine *m, FrameKind kind, LevelRule handler, size_t operand) {
  push(m, kind);
  machine_bt_filter(m, handler);
  run_operand(m, operand);
}

Rule machine_bt_pop_semi(Machine *m, const Frame *frame) {
  (void)frame;
  run_operand(m, 1);
  return BT_SEMI_GOALS;
}

Rule machine_bt_pop_disp(Machine *m, const Frame *frame) {
  (void)frame;
  unmark(m);
  m->mode = MODE_DISPATCH;
  return BT_DISP_GOALS;
}

static Rule exec_do(Machine *m, int64_t rounds) {
  if (rounds < 0) {
    fail_at(m, 0);
    return BT_BAD_NUMBER;
  }
  m->mode = MODE_ROUNDS;
  m->control.index = (size_t)rounds;
  return BT_EXEC_DO;
}

Rule machine_bt_rounds(Machine *m) {
  if (m->control.index == 0) {
    m->mode = MODE_GOALS;
    return BT_ROUNDS_ZERO;
  }
  if (!machine_bt_spend(m, EVENT_ROUND))
    return BT_DEADLINE;
  m->control.index--;
  run_filtered(m, FRAME_DO, m->options->do_level, 1);
  return BT_ROUNDS_MORE;
}

Rule machine_bt_pop_do(Machine *m, const Frame *frame) {
  (void)frame;
  m->mode = MODE_ROUNDS;
  return BT_DO_GOALS;
}

// ---- exec

static Rule exec_with_number(Machine *m) {
  int64_t number;
  int64_t second;
  if (!read_number(m, 0, &number))
    return misuse_number(m);
  switch (m->control.node->kind) {
  case NODE_DO:
    return exec_do(m, number);
  case NODE_TIMEOUT:
    return machine_bt_exec_timeout(m, number);
  case NODE_CYCLE:
    return machine_bt_exec_cycle(m, number);
  default:
    return read_number(m, 1, &second) ? machine_bt_exec_swap(m, number, second) : misuse_number(m);
  }
}

// Whether the rule of the tactic is `each(..)`.
static bool is_goalwise(const Options *options, const Node *t) {
  switch (t->kind) {
  case NODE_ATOMIC:
  case NODE_CONSTRUCTOR:
  case NODE_BY:
  case NODE_THEN_EACH:
  case NODE_PLUS:
  case NODE_TRY:
  case NODE_ORELSE:
  case NODE_TRYIF:
  case NODE_REPEAT:
  case NODE_ABSTRACT:
  case NODE_GUARD:
    return true;
  case NODE_FIRST:
  case NODE_SOLVE:
    return t->count > 0;
  case NODE_PROGRESS:
    return options->progress_focus == FOCUS_EACH;
  default:
    return false;
  }
}

Rule machine_bt_exec(Machine *m) {
  const Options *options = m->options;
  const Node *t = m->control.node;
  if (lacks_constructor_number(m))
    return misuse_number(m);
  if (!has_one_goal(m) && is_goalwise(options, t))
    return exec_on_each_goal(m);
  switch (t->kind) {
  case NODE_ATOMIC:
    return apply_atomic(m, t) ? BT_EXEC_ATOMIC : BT_EXEC_ATOMIC_ERROR;
  case NODE_CONSTRUCTOR:
    return machine_bt_exec_constructor(m);
  case NODE_BY:
    return exec_by(m);
  case NODE_IDTAC:
  case NODE_FAIL:
    return exec_with_message(m);
  case NODE_DO:
  case NODE_TIMEOUT:
  case NODE_CYCLE:
  case NODE_SWAP:
    return exec_with_number(m);
  case NODE_THEN:
    run_filtered(m, FRAME_SEMI, options->then_level, 0);
    return BT_EXEC_SEMI;
  case NODE_THEN_EACH:
    run_filtered(m, FRAME_DISP, options->then_level, 0);
    return BT_EXEC_THENS;
  case NODE_DISPATCH:
    m->mode = MODE_DISPATCH;
    return BT_EXEC_DISPATCH;
  case NODE_PLUS:
    push_choice(m, CHOICE_PLUS);
    run_operand(m, 0);
    return BT_EXEC_PLUS;
  case NODE_FIRST:
    return machine_bt_exec_first(m);
  case NODE_SOLVE:
    return machine_bt_exec_solve(m);
  case NODE_TRY:
    machine_bt_delimit(m, DELIMITER_TRY);
    run_operand(m, 0);
    return BT_EXEC_TRY;
  case NODE_ORELSE:
    return machine_bt_exec_or(m);
  case NODE_TRYIF:
    machine_bt_delimit(m, DELIMITER_TRYIF);
    run_operand(m, 0);
    return BT_EXEC_TRYIF;
  case NODE_PROGRESS:
    machine_bt_require_progress(m);
    run_operand(m, 0);
    return BT_EXEC_PROGRESS;
  case NODE_REPEAT:
    return machine_bt_exec_repeat(m);
  case NODE_ONCE:
    machine_bt_delimit(m, DELIMITER_ONCE);
    machine_bt_filter(m, options->once_level);
    run_operand(m, 0);
    return BT_EXEC_ONCE;
  case NODE_EXACTLY_ONCE:
    machine_bt_delimit(m, DELIMITER_EXACTLY);
    machine_bt_filter(m, options->exactly_once_level);
    run_operand(m, 0);
    return BT_EXEC_EXACTLY_ONCE;
  case NODE_ABSTRACT:
    machine_bt_delimit(m, DELIMITER_ABS);
    run_filtered(m, FRAME_SOLVED, options->abstract_level, 0);
    return BT_EXEC_ABSTRACT;
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
    return machine_bt_exec_assertion(m);
  case NODE_ONLY:
    return machine_bt_exec_only(m);
  case NODE_GUARD:
    return exec_guard(m);
  case NODE_REVGOALS:
    return machine_bt_exec_revgoals(m);
  case NODE_TIME:
  case NODE_INFO:
    run_operand(m, 0);
    return BT_EXEC_TIME;
  case NODE_OPTIMIZE_HEAP:
    m->mode = MODE_GOALS;
    return BT_EXEC_OPTIMIZE_HEAP;
  case NODE_NOTATION_CALL:
    push(m, FRAME_NOTATION);
    m->mode = MODE_ARGS;
    m->earlier = NULL;
    return BT_EXEC_NOTATION;
  case NODE_UNKNOWN:
    fail_at(m, 0); // the first answer is asked for at level 0
    take_answer(m);
    return BT_EXEC_UNKNOWN;
  case NODE_LTAC2:
    return machine_l2_quotation(m);
  case NODE_UNSUPPORTED:
    run_unsupported(m->run, t);
  default:
    run_stuck(m->run, "backtracking Ltac has no such tactic");
  }
}
