// The tasks that belong to no one language: those that act on the list of goals.
#include "semantics/reduction/stream.h"

const Task same_task = {.kind = TASK_SAME};
const Task bottom_task = {.kind = TASK_RAISE};

void stream_tick(Reducer *r, EventKind kind, Yield y) {
  run_event(r->run, kind, first_goal(y));
  r->clock = run_event_count(r->run);
}

Rewrite task_same(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)k;
  return TO(same, succeeds(m->yield));
}

Rewrite task_raise(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)m;
  return TO(raise, fails_with(k->failure));
}

// ---- each

// ([G] ▷ k) ▹ each Gs, where G is goal `index` and Gs are those after it
static Stream visit(Reducer *r, const Tour *tour, uint32_t index, GoalList done) {
  if (index == tour->goals.count)
    return succeeds((Yield){.goals = done, .per_goal = true, .value = &ltac2_unit});
  const Yield alone = {.goals = {.count = 1,
                                 .items = &tour->goals.items[index],
                                 .value = tour->values ? tour->values[index] : NULL}};
  const Stream here = given(alone, tour->task ? tour->task : tour->tasks[index]);
  return stream_bind(r, here,
                     NEW_TASK(r, TASK_NEXT_GOAL, .index = index + 1, .tour = tour, .done = done));
}

Rewrite task_next_goal(Reducer *r, const Task *k, const Stream *m) {
  const Stream rest =
      visit(r, k->tour, k->index, goal_list_append(r->arena, k->done, m->yield.goals));
  return is_settled(&rest) ? TO(each_end, rest) : TO(each_next, rest);
}

static Rewrite start_tour(Reducer *r, Yield y, const Task *k) {
  const Tour *tour = NEW(r->arena, Tour, .goals = goals_of(r, y),
                         .values = goal_list_values(r->arena, y.goals), .task = k);
  const Stream first = visit(r, tour, 0, (GoalList){0});
  return is_settled(&first) ? TO(each_nil, first) : TO(each_first, first);
}

// With a single goal there is nothing to join, and a loop in tail position keeps the term shallow.
Rewrite stream_each(Reducer *r, Yield y, const Task *k) {
  return y.goals.count == 1 ? TO(each_one, given(y, k)) : start_tour(r, y, k);
}

// On a single goal the two shapes cannot be told apart, so each_one serves for values too. Only a
// quotation of Ltac2 can give one value for several goals that it made of one.
Rewrite task_each(Reducer *r, const Task *k, const Stream *m) {
  const bool shape_matters =
      r->options->language == LANGUAGE_LTAC2 && k->inner->kind != TASK_EXEC_VALUE;
  return shape_matters ? start_tour(r, m->yield, k->inner) : stream_each(r, m->yield, k->inner);
}

Stream stream_dispatch(Reducer *r, Goals goals, const Task *const *tasks) {
  return visit(r, NEW(r->arena, Tour, .goals = goals, .tasks = tasks), 0, (GoalList){0});
}

Stream stream_mismatch(Reducer *r, Goals goals, const Task *const *tasks, size_t task_count) {
  static const Task wrong_count = {.kind = TASK_RAISE, .failure = {.mark = MARK_COUNT}};
  const size_t common = goals.count < task_count ? goals.count : task_count;
  goals.count = r->options->dispatch_mismatch_early ? 0 : common - common % 2;
  return stream_bind(r, stream_dispatch(r, goals, tasks), &wrong_count);
}

// ---- Tests on the goals that are left

Stream stream_complete(Reducer *r, Stream m) {
  static const Task complete = {.kind = TASK_COMPLETE};
  return stream_bind(r, m, &complete);
}

Rewrite task_complete(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)k;
  if (m->yield.goals.count == 0)
    return TO(complete_solved, succeeds(m->yield));
  return TO(complete_unsolved, fails(0, MARK_NONE));
}

Stream stream_changed(Reducer *r, Yield y, Stream m) {
  return stream_bind(r, stream_filter(r, r->options->progress_level, m),
                     NEW_TASK(r, TASK_CHANGED, .goals = goals_of(r, y)));
}

static bool goals_unchanged(Reducer *r, Goals before, Yield y) {
  if (before.count != y.goals.count)
    return false;
  const Goals after = goals_of(r, y);
  for (size_t i = 0; i < before.count; i++)
    if (!goal_unchanged(before.items[i], after.items[i]))
      return false;
  return true;
}

Rewrite task_changed(Reducer *r, const Task *k, const Stream *m) {
  if (goals_unchanged(r, k->goals, m->yield))
    return TO(changed_eq, fails(0, MARK_NONE));
  return TO(changed_neq, succeeds(m->yield));
}

// ---- Goals that were out of focus

Rewrite task_put_back(Reducer *r, const Task *k, const Stream *m) {
  const GoalList front = goal_list_append(r->arena, goal_list_of(k->before), m->yield.goals);
  return TO(put_back,
            succeeds((Yield){.goals = goal_list_append(r->arena, front, goal_list_of(k->after)),
                             .value = m->yield.value}));
}

Rewrite task_restore(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)m;
  return TO(restore, succeeds(yield_of(k->goals)));
}

// ---- Unknown tactics

Rewrite task_unknown(Reducer *r, const Task *k, const Stream *m) {
  const Goals goals = goals_of(r, m->yield);
  const UnknownAnswer answer =
      run_unknown(r->run, k->expr.node, goals, k->index, k->index == 0 ? 0 : m->failure.level);
  if (answer.passes_on)
    return TO(unknown_answer, fails_with(m->failure));
  if (!answer.succeeds)
    return TO(unknown_answer, fails(answer.level, MARK_NONE));
  const Task *next = NEW_TASK(r, TASK_UNKNOWN, .index = k->index + 1, .expr = k->expr);
  Stream success = succeeds(yield_of(answer.goals));
  success.choice = NEW(r->arena, Choice, .kind = CHOICE_UNKNOWN, .task = next, .yield = m->yield);
  return TO(unknown_answer, success);
}
