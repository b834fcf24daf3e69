// The `Control` primitives of Ltac2, and exceptions as failures of the backtracking machine.
#include "semantics/machine/ltac2.h"

// ---- Exceptions. `Internal f` travels as the failure f, which is what Ltac1 must see of it.

void machine_l2_raise(Machine *m, const Ltac2Value *exception) {
  static const FailureKind kinds[] = {
      [LTAC2_UNMARKED] = FAILURE_PLAIN,
      [LTAC2_MARK_COUNT] = FAILURE_COUNT,
      [LTAC2_MARK_MANY] = FAILURE_MANY,
  };
  const Ltac2Error *error = ltac2_error_of(exception);
  m->mode = MODE_FAILURE;
  m->failure = error ? (Failure){.kind = kinds[error->mark], .level = error->level}
                     : (Failure){.kind = FAILURE_EXCEPTION, .exception = exception};
}

static const Ltac2Value *caught_exception(const Machine *m) {
  static const Ltac2Mark marks[] = {
      [FAILURE_PLAIN] = LTAC2_UNMARKED,
      [FAILURE_COUNT] = LTAC2_MARK_COUNT,
      [FAILURE_MANY] = LTAC2_MARK_MANY,
  };
  if (m->failure.kind == FAILURE_EXCEPTION)
    return m->failure.exception;
  return ltac2_internal(m->run, m->failure.level, marks[m->failure.kind]);
}

Rule machine_bt_retry_handler(Machine *m, const Choice *choice) {
  if (m->failure.kind == FAILURE_FATAL)
    return L2_HANDLER_FATAL;
  apply_to(m, choice->handler, caught_exception(m));
  return L2_HANDLER_CAUGHT;
}

Rule machine_bt_leave_case(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode != MODE_FAILURE) {
    const Ltac2Value *continuation = function_value(m->arena, (Function){.rest = rest});
    const Ltac2Value *pair = LTAC2_OF(m->run, KNOWN_TUPLE, m->result, continuation);
    return_result(m, LTAC2_OF(m->run, KNOWN_VAL, pair));
    return L2_CASE_SUCCESS;
  }
  if (m->failure.kind == FAILURE_FATAL)
    return L2_CASE_FATAL;
  return_result(m, LTAC2_OF(m->run, KNOWN_ERR, caught_exception(m)));
  return L2_CASE_CAUGHT;
}

// ---- Goals

static void force(Machine *m, const Ltac2Value *thunk) {
  apply_to(m, thunk, &ltac2_unit);
}

Rule machine_l2_force_for_goal(Machine *m, const Ltac2Value *thunk) {
  force(m, thunk);
  return L2_EACH_THUNK;
}

static void force_on_each_goal(Machine *m, FrameKind afterwards, const Ltac2Value *const *thunks) {
  push(m, afterwards);
  m->control.index = 0;
  on_each_goal(m, MODE_RESULT);
  m->each.thunks = thunks;
}

Rule machine_bt_pop_unit(Machine *m, const Frame *frame) {
  (void)frame;
  return_result(m, &ltac2_unit);
  return L2_UNIT_GOALS;
}

static Rule focus_on_range(Machine *m, int64_t from, int64_t to, const Ltac2Value *thunk) {
  if (from < 1 || from - 1 > to || to > (int64_t)focus_count(m->focus)) {
    fail_at(m, 0);
    return L2_FOCUS_RANGE;
  }
  const FocusSplit at_end = machine_focus_split(m->arena, m->focus, (size_t)to);
  const FocusSplit at_start = machine_focus_split(m->arena, at_end.front, (size_t)from - 1);
  push(m, FRAME_ONLY)->around = NEW(m->arena, FocusSplit, at_start.front, at_end.back);
  m->focus = at_start.back;
  force(m, thunk);
  return L2_FOCUS;
}

static Rule dispatch(Machine *m, Ltac2Values thunks) {
  const size_t goals = focus_count(m->focus);
  if (goals == thunks.count) {
    force_on_each_goal(m, FRAME_UNIT, thunks.items);
    return L2_DISPATCH;
  }
  const size_t fewer = goals < thunks.count ? goals : thunks.count;
  const size_t pairs = m->options->dispatch_mismatch_early ? 0 : fewer / 2;
  m->focus = machine_focus_split(m->arena, m->focus, 2 * pairs).front;
  force_on_each_goal(m, FRAME_MISCOUNT, thunks.items);
  return L2_DISPATCH_MISFIT;
}

// There must be a goal for each thunk of the two lists.
static void stretch(Machine *m, Ltac2Values before, const Ltac2Value *middle, Ltac2Values after) {
  const size_t goals = focus_count(m->focus);
  const size_t middle_end = goals - after.count;
  const Ltac2Value **thunks = NEW_ARRAY(m->arena, const Ltac2Value *, goals);
  for (size_t i = 0; i < goals; i++) {
    if (i < before.count)
      thunks[i] = before.items[i];
    else
      thunks[i] = i < middle_end ? middle : after.items[i - middle_end];
  }
  force_on_each_goal(m, FRAME_UNIT, thunks);
}

static Rule extend(Machine *m, const Ltac2Value *const *operands) {
  const Ltac2Values before = ltac2_elements(m->run, operands[0]);
  const Ltac2Values after = ltac2_elements(m->run, operands[2]);
  if (focus_count(m->focus) < before.count + after.count) {
    fail_as(m, FAILURE_COUNT);
    return L2_EXTEND_SHORT;
  }
  stretch(m, before, operands[1], after);
  return L2_EXTEND;
}

Rule machine_l2_control(Machine *m, const Ltac2Value *const *operands) {
  switch (m->control.core->control) {
  case CONTROL_ZERO:
    run_fail(m->run, focus_first(m->focus), 0);
    machine_l2_raise(m, operands[0]);
    return L2_ZERO;
  case CONTROL_THROW:
    run_fail(m->run, focus_first(m->focus), 0);
    throw_exception(m, operands[0]);
    return L2_THROW;
  case CONTROL_PLUS:
    push_choice(m, CHOICE_HANDLER)->handler = operands[1];
    force(m, operands[0]);
    return L2_PLUS;
  case CONTROL_CASE:
    machine_bt_delimit(m, DELIMITER_CASE);
    force(m, operands[0]);
    return L2_CASE;
  case CONTROL_ONCE:
    machine_bt_delimit(m, DELIMITER_ONCE);
    force(m, operands[0]);
    return L2_ONCE;
  case CONTROL_ENTER:
    stretch(m, (Ltac2Values){0}, operands[0], (Ltac2Values){0});
    return L2_ENTER;
  case CONTROL_FOCUS:
    return focus_on_range(m, operands[0]->integer, operands[1]->integer, operands[2]);
  case CONTROL_DISPATCH:
    return dispatch(m, ltac2_elements(m->run, operands[0]));
  case CONTROL_EXTEND:
    return extend(m, operands);
  default:
    push(m, FRAME_PROG)->goals = m->focus;
    force(m, operands[0]);
    return L2_PROGRESS;
  }
}
