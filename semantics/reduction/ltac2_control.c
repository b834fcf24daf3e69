// The control primitives of Ltac2, each as a frame or a choice of the calculus of streams.
#include "semantics/reduction/ltac2.h"

// t()
static const Task *forcing(Reducer *r, const Ltac2Value *thunk) {
  static const Ltac2Value *const unit[] = {&ltac2_unit};
  return calling(r, thunk, unit, 1);
}

static Stream forced(Reducer *r, Yield y, const Ltac2Value *thunk) {
  return given(y, forcing(r, thunk));
}

// ---- Backtracking

static Stream plus(Reducer *r, Yield y, const Ltac2Value *thunk, const Ltac2Value *handler) {
  Choice *choice = stream_handler(r, LEVEL_CATCH, y, NEW_TASK(r, TASK_RECOVER, .callee = handler));
  choice->sees_marks = true;
  return stream_else(r, forced(r, y, thunk), choice);
}

Rewrite task_recover(Reducer *r, const Task *k, const Stream *m) {
  const Ltac2Value **exception =
      NEW(r->arena, const Ltac2Value *, exception_of_failure(r->run, m->failure));
  return TO(l2_recover, given(m->yield, calling(r, k->callee, exception, 1)));
}

static Stream case_frame(Reducer *r, Yield y, const Ltac2Value *thunk) {
  Stream frame = framed(r, STREAM_CASE, forced(r, y, thunk));
  frame.yield = y;
  return frame;
}

Rewrite rewrite_case(Reducer *r, const Stream *m) {
  const Stream *inner = m->inner;
  if (inner->kind == STREAM_SUCCESS) {
    const Ltac2Value *continuation =
        function_of(r, NEW(r->arena, Function, .choice = inner->choice));
    const Ltac2Value *pair = LTAC2_OF(r->run, KNOWN_TUPLE, inner->yield.value, continuation);
    return TO(l2_case_val, returns(inner->yield, LTAC2_OF(r->run, KNOWN_VAL, pair)));
  }
  if (inner->failure.mark == MARK_FATAL)
    return TO(l2_case_fatal, *inner);
  const Ltac2Value *exception = exception_of_failure(r->run, inner->failure);
  return TO(l2_case_err, returns(m->yield, LTAC2_OF(r->run, KNOWN_ERR, exception)));
}

// ---- Goals

static Rewrite focus(Reducer *r, Yield y, int64_t from, int64_t to, const Ltac2Value *thunk) {
  if (from < 1 || from - 1 > to || to > (int64_t)y.goals.count)
    return TO(l2_focus_range, fails(0, MARK_NONE));
  const Goals goals = goals_of(r, y);
  const Goals before = {goals.items, (size_t)from - 1};
  const Goals chosen = goals_after((Goals){goals.items, (size_t)to}, before.count);
  const Task *put_back =
      NEW_TASK(r, TASK_PUT_BACK, .before = before, .after = goals_after(goals, (size_t)to));
  return TO(l2_focus, stream_bind(r, forced(r, yield_of(chosen), thunk), put_back));
}

static Rewrite dispatch(Reducer *r, Yield y, const Ltac2Value *list) {
  const Ltac2Values thunks = ltac2_elements(r->run, list);
  const Task **tasks = NEW_ARRAY(r->arena, const Task *, thunks.count);
  for (size_t i = 0; i < thunks.count; i++)
    tasks[i] = forcing(r, thunks.items[i]);
  if (thunks.count != y.goals.count)
    return TO(l2_dispatch_count, stream_mismatch(r, goals_of(r, y), tasks, thunks.count));
  return TO(l2_dispatch, stream_dispatch(r, goals_of(r, y), tasks));
}

static Rewrite extend(Reducer *r, Yield y, const Ltac2Value *const *operands) {
  const Ltac2Values before = ltac2_elements(r->run, operands[0]);
  const Ltac2Values after = ltac2_elements(r->run, operands[2]);
  const size_t count = y.goals.count;
  if (count < before.count + after.count)
    return TO(l2_extend_short, fails(0, MARK_COUNT));
  const size_t middle_end = count - after.count;
  const Task **tasks = NEW_ARRAY(r->arena, const Task *, count);
  for (size_t i = 0; i < count; i++) {
    if (i < before.count)
      tasks[i] = forcing(r, before.items[i]);
    else
      tasks[i] = forcing(r, i < middle_end ? operands[1] : after.items[i - middle_end]);
  }
  return TO(l2_extend, stream_dispatch(r, goals_of(r, y), tasks));
}

Rewrite rewrite_control(Reducer *r, Control control, Yield y, const Ltac2Value *const *operands) {
  switch (control) {
  case CONTROL_ZERO:
    run_fail(r->run, first_goal(y), 0);
    return TO(l2_zero, fails_with(failure_of_exception(operands[0])));
  case CONTROL_THROW:
    run_fail(r->run, first_goal(y), 0);
    return TO(l2_throw, throws(operands[0]));
  case CONTROL_PLUS:
    return TO(l2_plus, plus(r, y, operands[0], operands[1]));
  case CONTROL_CASE:
    return TO(l2_case, case_frame(r, y, operands[0]));
  case CONTROL_ONCE:
    return TO(l2_once, framed(r, STREAM_ONCE, forced(r, y, operands[0])));
  case CONTROL_ENTER:
    return stream_each(r, y, forcing(r, operands[0]));
  case CONTROL_FOCUS:
    return focus(r, y, operands[0]->integer, operands[1]->integer, operands[2]);
  case CONTROL_DISPATCH:
    return dispatch(r, y, operands[0]);
  case CONTROL_EXTEND:
    return extend(r, y, operands);
  default: {
    const Task *changed = NEW_TASK(r, TASK_CHANGED, .goals = goals_of(r, y));
    return TO(l2_progress, stream_bind(r, forced(r, y, operands[0]), changed));
  }
  }
}
