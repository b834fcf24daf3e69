// The tactics of backtracking Ltac that count, select and reorder the focused goals.
#include "semantics/machine/backtracking.h"

// ---- [> ] and ; [ ]

Rule machine_bt_dispatch(Machine *m) {
  const Node *t = m->control.node;
  const size_t branches = t->kind == NODE_THEN_EACH ? t->count - 1 : t->count;
  const size_t goals = focus_count(m->focus);
  const bool stretches = t->number != NO_REPEATED_BRANCH;
  if (stretches ? goals + 1 >= branches : goals == branches) {
    on_each_goal(m, MODE_DISPATCH);
    return BT_DISPATCH_FIT;
  }
  if (stretches || m->options->dispatch_mismatch_early) {
    fail_as(m, FAILURE_COUNT);
    return BT_DISPATCH_MISFIT;
  }
  // Coq hands the branches out two at a time, and notices only when a pair is incomplete.
  const size_t pairs = (goals < branches ? goals : branches) / 2;
  push(m, FRAME_MISCOUNT);
  m->focus = machine_focus_split(m->arena, m->focus, 2 * pairs).front;
  on_each_goal(m, MODE_DISPATCH);
  return BT_DISPATCH_PAIRS;
}

Rule machine_bt_pop_miscount(Machine *m, const Frame *frame) {
  (void)frame;
  fail_as(m, FAILURE_COUNT);
  return BT_MISCOUNT_FAIL;
}

// ---- only

static int64_t range_start(const Node *range) {
  return range->children[0]->number;
}

static int64_t range_end(const Node *range) {
  return node_last(range)->number;
}

static bool fits(const Node *selector, int64_t goals) {
  for (size_t i = 0; i < selector->count; i++) {
    const Node *range = selector->children[i];
    if (range_start(range) < 1 || range_start(range) > range_end(range) || range_end(range) > goals)
      return false;
  }
  return true;
}

static bool selects(const Node *selector, int64_t number) {
  for (size_t i = 0; i < selector->count; i++)
    if (range_start(selector->children[i]) <= number && number <= range_end(selector->children[i]))
      return true;
  return false;
}

static int64_t last_selected(const Node *selector) {
  int64_t last = 0;
  for (size_t i = 0; i < selector->count; i++)
    last = range_end(selector->children[i]) > last ? range_end(selector->children[i]) : last;
  return last;
}

// Returns the selected goals. Of the others, those before the first selected one are in front.
static const Focus *select_goals(Arena *arena, const Node *selector, const Focus *goals,
                                 FocusSplit *others) {
  const Focus *selected = NULL;
  const int64_t last = last_selected(selector);
  for (int64_t number = 1; goals && number <= last; number++) {
    const FocusSplit next = machine_focus_behead(arena, goals);
    const Focus **unselected = selected ? &others->back : &others->front;
    const Focus **list = selects(selector, number) ? &selected : unselected;
    *list = machine_focus_join(arena, *list, next.front);
    goals = next.back;
  }
  others->back = machine_focus_join(arena, others->back, goals);
  return selected;
}

Rule machine_bt_exec_only(Machine *m) {
  const Node *selector = m->control.node->children[0];
  FocusSplit *others = NEW_ZEROED(m->arena, FocusSplit, 1);
  const Focus *selected = select_goals(m->arena, selector, m->focus, others);
  if (m->options->selector_clips ? !selected : !fits(selector, (int64_t)focus_count(m->focus))) {
    fail_at(m, 0);
    return BT_EXEC_ONLY_RANGE;
  }
  push(m, FRAME_ONLY)->around = others;
  m->focus = selected;
  machine_bt_filter(m, m->options->only_level);
  run_operand(m, 1);
  return BT_EXEC_ONLY;
}

Rule machine_bt_pop_only(Machine *m, const Frame *frame) {
  const Focus *from_selected = machine_focus_join(m->arena, m->focus, frame->around->back);
  m->focus = machine_focus_join(m->arena, frame->around->front, from_selected);
  return BT_ONLY_GOALS;
}

// ---- cycle, swap and revgoals

// From 0 to one less than the number of goals, of which there must be some.
static size_t modulo_goals(const Focus *focus, int64_t number) {
  const int64_t count = (int64_t)focus->count;
  return (size_t)((number % count + count) % count);
}

Rule machine_bt_exec_cycle(Machine *m, int64_t count) {
  m->mode = MODE_GOALS;
  if (m->focus) {
    const FocusSplit goals = machine_focus_split(m->arena, m->focus, modulo_goals(m->focus, count));
    m->focus = machine_focus_join(m->arena, goals.back, goals.front);
  }
  return BT_EXEC_CYCLE;
}

// Positive numbers count from 1, and negative ones from the end.
static size_t swap_position(const Focus *focus, int64_t number) {
  return modulo_goals(focus, number > 0 ? number - 1 : number);
}

Rule machine_bt_exec_swap(Machine *m, int64_t one, int64_t other) {
  m->mode = MODE_GOALS;
  if (m->focus) {
    const Goals goals = machine_focus_goals(m->arena, m->focus);
    const Goal **swapped = arena_copy(m->arena, goals.items, goals.count * sizeof *goals.items);
    const size_t i = swap_position(m->focus, one);
    const size_t j = swap_position(m->focus, other);
    swapped[i] = goals.items[j];
    swapped[j] = goals.items[i];
    m->focus = machine_focus_of(m->arena, (Goals){swapped, goals.count});
  }
  return BT_EXEC_SWAP;
}

Rule machine_bt_exec_revgoals(Machine *m) {
  const Focus *reversed = NULL;
  for (const Focus *goals = m->focus; goals;) {
    const FocusSplit next = machine_focus_behead(m->arena, goals);
    reversed = machine_focus_join(m->arena, next.front, reversed);
    goals = next.back;
  }
  return_goals(m, reversed);
  return BT_EXEC_REVGOALS;
}
