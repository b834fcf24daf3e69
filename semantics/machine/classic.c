// The loop of the classic machine.
#include "semantics/machine/classic.h"
#include "semantics/machine/parts.h"

GoalList machine_list_goals(Arena *arena, Goals goals) {
  GoalList list = {.count = goals.count};
  for (size_t i = goals.count; i > 0; i--) {
    list.first = NEW(arena, GoalCell, .goal = goals.items[i - 1], .next = list.first);
    if (!list.last)
      list.last = list.first;
  }
  return list;
}

Goals machine_gather_goals(Arena *arena, GoalList list) {
  const Goal **items = NEW_ARRAY(arena, const Goal *, list.count);
  size_t count = 0;
  for (const GoalCell *cell = list.first; cell; cell = cell->next)
    items[count++] = cell->goal;
  return (Goals){items, count};
}

static Rule hand_to_frame(Classic *m, const Frame *frame) {
  switch (frame->kind) {
#define FRAME(kind, name, function) \
  case FRAME_##kind:                \
    return machine_pop_##function(m, frame);
#include "semantics/machine/classic_frames.def"
#undef FRAME
  }
  run_stuck(m->run, "no transition pops this frame");
}

static Rule pop(Classic *m) {
  Frame *top = m->stack;
  m->stack = top->below;
  const Rule rule = hand_to_frame(m, top);
  top->below = m->spare;
  m->spare = top;
  return rule;
}

static Rule step(Classic *m) {
  switch (m->mode) {
  case MODE_RUN:
    push(m, FRAME_EEXPR);
    m->mode = MODE_EVAL;
    return RUN;
  case MODE_EXTENDED:
    push(m, FRAME_EEXEC1);
    m->mode = MODE_EVAL;
    return EXTENDED;
  case MODE_EVAL:
    return machine_step_eval(m);
  case MODE_EXEC:
    return machine_step_exec(m);
  case MODE_ARGS:
    return machine_step_args(m);
  case MODE_CLAUSES:
    return machine_step_clauses(m);
  case MODE_PATTERN:
    return machine_step_pattern(m);
  case MODE_SEQ:
    return machine_step_seq(m);
  case MODE_ROUNDS:
    return machine_step_rounds(m);
  default:
    return pop(m);
  }
}

// ⟨Nil, r⟩x
static bool is_final(const Classic *m) {
  return !m->stack && (m->mode == MODE_GOALS || m->mode == MODE_FAILURE);
}

void machine_run_classic(Run *run, const Node *tactic, Goals goals) {
  Classic m = {.run = run, .mode = MODE_RUN, .control = {.goal = goals.items[0], .node = tactic}};
  const bool traced = run_is_traced(run);
  Text line = {.arena = run->arena};
  if (traced)
    machine_trace_classic(&m, &line, NULL);
  while (!is_final(&m)) {
    const Rule rule = step(&m);
    run_rule(run, rule);
    if (traced)
      machine_trace_classic(&m, &line, run->engine->rule_names[rule]);
  }
  if (m.mode == MODE_FAILURE)
    run_failure(run, m.level, NULL);
  else if (run_success(run, machine_gather_goals(run->arena, m.goals)))
    run_failure(run, 0, NULL); // a classic tactic has no second success
}
