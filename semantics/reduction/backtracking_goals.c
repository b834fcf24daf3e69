// The tactics of backtracking Ltac that deal out, select and reorder the focused goals.
#include "semantics/reduction/backtracking.h"

// ---- Dispatch

// The branch for goal `index` of `count`. Those after the one marked `..` count from the end.
static size_t branch_for(int64_t marked, size_t written, size_t index, size_t count) {
  if (marked == NO_REPEATED_BRANCH || index < (size_t)marked)
    return index;
  const size_t goals_left = count - index;
  return goals_left < written - (size_t)marked ? written - goals_left : (size_t)marked;
}

Rewrite task_dispatch(Reducer *r, const Task *k, const Stream *m) {
  const Node *node = k->expr.node;
  const size_t first = node->kind == NODE_THEN_EACH ? 1 : 0;
  const size_t written = node->count - first;
  const bool has_marked = node->number != NO_REPEATED_BRANCH;
  const Goals goals = goals_of(r, m->yield);
  if (has_marked && goals.count < written - 1)
    return TO(dispatch_short, fails(0, MARK_COUNT));

  const size_t count = has_marked ? goals.count : written;
  const Task **tasks = NEW_ARRAY(r->arena, const Task *, count);
  for (size_t i = 0; i < count; i++)
    tasks[i] =
        running(r, k, expr_part(k->expr, first + branch_for(node->number, written, i, count)));
  if (count != goals.count)
    return TO(dispatch_count, stream_mismatch(r, goals, tasks, count));
  return TO(dispatch_fit, stream_dispatch(r, goals, tasks));
}

Rewrite task_branches(Reducer *r, const Task *k, const Stream *m) {
  const Stream dispatch = given(m->yield, task_at(r, TASK_DISPATCH, k, 0));
  return TO(thens_branches, stream_unmark(r, MARK_COUNT, dispatch));
}

// ---- only

static bool selects(const Node *selector, size_t number) {
  for (size_t i = 0; i < selector->count; i++) {
    const Node *range = selector->children[i];
    if (range->children[0]->number <= (int64_t)number &&
        (int64_t)number <= node_last(range)->number)
      return true;
  }
  return false;
}

static bool is_in_range(const Node *selector, size_t goal_count) {
  for (size_t i = 0; i < selector->count; i++) {
    const int64_t from = selector->children[i]->children[0]->number;
    const int64_t to = node_last(selector->children[i])->number;
    if (from < 1 || from > to || to > (int64_t)goal_count)
      return false;
  }
  return true;
}

Rewrite exec_only(Reducer *r, const Task *k, Yield y) {
  const Node *selector = k->expr.node->children[0];
  const Goals goals = goals_of(r, y);
  const Goal **selected = NEW_ARRAY(r->arena, const Goal *, goals.count);
  const Goal **later = NEW_ARRAY(r->arena, const Goal *, goals.count);
  Goals before = {goals.items, 0};
  Goals focus = {selected, 0};
  Goals after = {later, 0};
  for (size_t i = 0; i < goals.count; i++) {
    if (selects(selector, i + 1))
      selected[focus.count++] = goals.items[i];
    else if (focus.count == 0)
      before.count++;
    else
      later[after.count++] = goals.items[i];
  }
  if (r->options->selector_clips ? focus.count == 0 : !is_in_range(selector, goals.count))
    return TO(only_range, fails(0, MARK_NONE));

  const Stream body = given(yield_of(focus), running(r, k, expr_last(k->expr)));
  const Task *put_back = NEW_TASK(r, TASK_PUT_BACK, .before = before, .after = after);
  return TO(exec_only, stream_bind(r, stream_filter(r, r->options->only_level, body), put_back));
}

// ---- Reordering

// From 0 to count - 1, also for a negative number.
static size_t modulo(int64_t number, size_t count) {
  const int64_t remainder = number % (int64_t)count;
  return (size_t)(remainder < 0 ? remainder + (int64_t)count : remainder);
}

Stream cycled(Reducer *r, Yield y, int64_t by) {
  if (y.goals.count == 0)
    return succeeds(y);
  const Goals goals = goals_of(r, y);
  const Goals moved = {goals.items, modulo(by, goals.count)};
  const GoalList kept = goal_list_of(goals_after(goals, moved.count));
  return succeeds((Yield){.goals = goal_list_append(r->arena, kept, goal_list_of(moved))});
}

static size_t swap_index(int64_t number, size_t count) {
  return modulo(number > 0 ? number - 1 : number, count);
}

Stream swapped(Reducer *r, Yield y, int64_t one, int64_t other) {
  if (y.goals.count == 0)
    return succeeds(y);
  const Goals goals = goals_of(r, y);
  const size_t i = swap_index(one, goals.count);
  const size_t j = swap_index(other, goals.count);
  const Goal **items = arena_copy(r->arena, goals.items, goals.count * sizeof *items);
  items[i] = goals.items[j];
  items[j] = goals.items[i];
  return succeeds(yield_of((Goals){items, goals.count}));
}

Stream reversed(Reducer *r, Yield y) {
  const Goals goals = goals_of(r, y);
  const Goal **items = NEW_ARRAY(r->arena, const Goal *, goals.count);
  for (size_t i = 0; i < goals.count; i++)
    items[i] = goals.items[goals.count - 1 - i];
  return succeeds(yield_of((Goals){items, goals.count}));
}
