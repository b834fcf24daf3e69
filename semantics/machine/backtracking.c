// The loop of the backtracking machine, and the transitions that belong to no one construct.
#include "semantics/machine/backtracking.h"
#include "semantics/machine/parts.h"

// ---- each

// `index` counts the goals that have had their branch.
static const Node *next_branch(Cursor *dispatch, size_t goals_left) {
  const Node *t = dispatch->node;
  const size_t first = t->kind == NODE_THEN_EACH ? 1 : 0;
  const size_t branches = t->count - first;
  size_t branch = dispatch->index++;
  if (t->number != NO_REPEATED_BRANCH && branch >= (size_t)t->number) {
    const size_t repeated = (size_t)t->number;
    branch = repeated + goals_left < branches ? branches - goals_left : repeated;
  }
  return t->children[first + branch];
}

Rule machine_bt_each(Machine *m) {
  const Each each = m->each;
  if (!each.pending) {
    return_goals(m, each.done);
    return BT_EACH_END;
  }
  const FocusSplit goals = machine_focus_behead(m->arena, each.pending);
  Frame *frame = push(m, FRAME_EACH);
  m->each.pending = goals.back;
  frame->each = arena_copy(m->arena, &m->each, sizeof m->each);
  m->focus = goals.front;
  switch (each.task) {
  case MODE_DISPATCH:
    enter(m, MODE_RUN, next_branch(&frame->control, each.pending->count));
    return BT_EACH_BRANCH;
  case MODE_VALUE: {
    Frame *taker = arena_copy(m->arena, each.taker, sizeof *taker);
    taker->below = frame;
    m->frames = taker;
    return_value(m, goals.front->value);
    return BT_EACH_VALUE;
  }
  case MODE_RESULT:
    return machine_l2_force_for_goal(m, each.thunks[frame->control.index++]);
  default:
    m->mode = each.task;
    return BT_EACH_GOAL;
  }
}

Rule machine_bt_pop_each(Machine *m, const Frame *frame) {
  const Focus *result =
      m->mode == MODE_VALUE ? machine_focus_pair(m->arena, m->focus, m->value) : m->focus;
  m->mode = MODE_EACH;
  m->each = *frame->each;
  m->each.done = machine_focus_join(m->arena, m->each.done, result);
  return BT_EACH_JOIN;
}

// A value per goal has come to a frame that awaits one value.
static Rule with_each(Machine *m, const Frame *taker) {
  const Focus *goals = m->focus;
  // Executing `done` on each goal would make a recursive `match` quadratic in its goals.
  const bool executes = taker->kind == FRAME_EEXPR || taker->kind == FRAME_BRANCH;
  if (executes && goals && goals->value == &machine_done)
    return BT_WITH_DONE;
  if (goals && can_skip_enter(m)) {
    m->frames = taker;
    return_value(m, goals->value);
    return BT_WITH_ONE;
  }
  on_each_goal(m, MODE_VALUE);
  m->each.taker = taker;
  return BT_WITH_EACH;
}

// ---- Delimiters

static size_t deadline_in_force(const Delimiter *innermost) {
  return innermost ? innermost->deadline : NO_DEADLINE;
}

Delimiter *machine_bt_delimit(Machine *m, DelimiterKind kind) {
  Delimiter *delimiter = m->spare;
  if (delimiter)
    m->spare = delimiter->below;
  else
    delimiter = arena_take(m->arena, sizeof *delimiter);
  *delimiter = (Delimiter){.kind = kind,
                           .below = m->delimiters,
                           .control = m->control,
                           .focus = m->focus,
                           .frames = m->frames,
                           .choices = m->choices,
                           .deadline = deadline_in_force(m->delimiters)};
  m->delimiters = delimiter;
  m->frames = NULL;
  m->choices = NULL;
  return delimiter;
}

void machine_bt_keep(Machine *m, const Choice *rest) {
  if (rest)
    push_choice(m, CHOICE_REST)->choices = rest;
}

Rule machine_bt_retry_rest(Machine *m, const Choice *choice) {
  machine_bt_delimit(m, DELIMITER_REENTERED);
  m->choices = choice->choices;
  return BT_REST_REENTER;
}

Rule machine_bt_leave_reentered(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  (void)delimiter;
  if (m->mode == MODE_FAILURE)
    return BT_REENTERED_FAIL;
  machine_bt_keep(m, rest);
  return BT_REENTERED_SUCCESS;
}

bool machine_bt_spend(Machine *m, EventKind kind) {
  run_event(m->run, kind, focus_first(m->focus));
  const size_t events = run_event_count(m->run);
  if (events <= deadline_in_force(m->delimiters))
    return true;
  while (events > deadline_in_force(m->delimiters)) {
    m->choices = m->delimiters->choices;
    m->delimiters = m->delimiters->below;
  }
  fail_at(m, 0);
  return false;
}

// ---- Popping

static Rule pop_frame(Machine *m) {
  const Frame *frame = m->frames;
  m->frames = frame->below;
  m->control = frame->control;
  switch (frame->kind) {
#define VALUE_FRAME(kind, name, stem) \
  case FRAME_##kind:                  \
    return m->mode == MODE_VALUE ? machine_bt_pop_##stem(m, frame) : with_each(m, frame);
#define FRAME(kind, name, stem) \
  case FRAME_##kind:            \
    return machine_bt_pop_##stem(m, frame);
#include "semantics/machine/backtracking_frames.def"
  }
  run_stuck(m->run, "no transition pops this frame");
}

static Rule pop_choice(Machine *m) {
  const Choice *choice = m->choices;
  m->choices = choice->below;
  m->control = choice->control;
  m->focus = choice->focus;
  m->frames = choice->frames;
  switch (choice->kind) {
#define CHOICE(kind, name, stem) \
  case CHOICE_##kind:            \
    return machine_bt_retry_##stem(m, choice);
#include "semantics/machine/backtracking_frames.def"
  }
  run_stuck(m->run, "no transition pops this choice point");
}

static Rule leave(Machine *m, const Delimiter *delimiter, const Choice *rest) {
  switch (delimiter->kind) {
#define DELIMITER(kind, name, stem) \
  case DELIMITER_##kind:            \
    return machine_bt_leave_##stem(m, delimiter, rest);
#include "semantics/machine/backtracking_frames.def"
  }
  run_stuck(m->run, "no transition pops this delimiter");
}

static Rule pop_delimiter(Machine *m) {
  Delimiter *delimiter = m->delimiters;
  const Choice *rest = m->choices;
  m->delimiters = delimiter->below;
  m->control = delimiter->control;
  m->frames = delimiter->frames;
  m->choices = delimiter->choices;
  if (m->mode == MODE_FAILURE)
    m->focus = delimiter->focus;
  const Rule rule = leave(m, delimiter, rest);
  delimiter->below = m->spare;
  m->spare = delimiter;
  return rule;
}

// ---- The loop

static Rule step(Machine *m) {
  switch (m->mode) {
  case MODE_RUN:
    return machine_bt_run(m);
  case MODE_EVAL:
  case MODE_ENTERED:
    return machine_bt_eval(m);
  case MODE_EXEC:
    return machine_bt_exec(m);
  case MODE_EACH:
    return machine_bt_each(m);
  case MODE_DISPATCH:
    return machine_bt_dispatch(m);
  case MODE_ARGS:
    return machine_bt_args(m);
  case MODE_CLAUSES:
    return machine_bt_clauses(m);
  case MODE_PATTERN:
    return machine_bt_pattern(m);
  case MODE_ROUNDS:
    return machine_bt_rounds(m);
  case MODE_CORE:
    return machine_l2_eval(m);
  case MODE_FAILURE:
    return m->choices ? pop_choice(m) : pop_delimiter(m);
  default:
    return m->frames ? pop_frame(m) : pop_delimiter(m);
  }
}

static bool has_answer(const Machine *m) {
  if (m->delimiters)
    return false;
  return (m->mode == MODE_GOALS && !m->frames) || (m->mode == MODE_FAILURE && !m->choices);
}

static void run_to_answer(Machine *m) {
  const bool traced = run_is_traced(m->run);
  Text line = {.arena = m->arena};
  if (traced)
    machine_trace_backtracking(m, &line, NULL);
  while (!has_answer(m)) {
    const Rule rule = step(m);
    run_rule(m->run, rule);
    if (traced)
      machine_trace_backtracking(m, &line, m->run->engine->rule_names[rule]);
  }
}

void machine_run_backtracking(Run *run, const Node *tactic, Goals goals) {
  Machine m = {.run = run,
               .arena = run->arena,
               .options = run->options,
               .mode = MODE_RUN,
               .control.node = tactic,
               .focus = machine_focus_of(run->arena, goals)};
  for (run_to_answer(&m); m.mode == MODE_GOALS; run_to_answer(&m)) {
    if (!run_success(run, machine_focus_goals(run->arena, m.focus)))
      return;
    fail_at(&m, 0);
  }
  if (m.failure.exception) // a thrown `Internal` is reported as the failure that it carries
    machine_l2_raise(&m, m.failure.exception);
  const Ltac2Value *exception = m.failure.exception;
  run_failure(run, m.failure.level, exception ? ltac2_exception_string(run, exception) : NULL);
}
