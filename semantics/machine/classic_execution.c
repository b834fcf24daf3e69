// Tactic execution: the right of Fig. 4, and the frames of Fig. 7.
#include "semantics/machine/classic.h"
#include "semantics/machine/levels.h"

// Runs `e` on the current goal, under a new frame.
static void run_under(Classic *m, FrameKind kind, const Node *e) {
  push(m, kind);
  enter(m, MODE_RUN, e);
}

static void pass_failure(Classic *m, LevelRule handler) {
  return_failure(m, level_beyond(handler, m->level));
}

// Leaves `last` dangling in a list that becomes empty, where nothing reads it.
static const Goal *take_first(GoalList *goals) {
  const GoalCell *cell = goals->first;
  goals->first = cell->next;
  goals->count--;
  return cell->goal;
}

// ---- idtac, fail and the count of do

typedef struct Operands {
  int64_t number;
  Message message;
} Operands;

static bool takes_number(const Node *t) {
  return t->kind == NODE_FAIL || t->kind == NODE_DO;
}

static bool number_is_suspended(const Classic *m) {
  const Node *t = m->control.node;
  return takes_number(t) && machine_is_suspended(t->children[0], m->control.env);
}

static bool read_operands(Classic *m, Operands *operands) {
  const Node *t = m->control.node;
  const Scope scope = CURRENT_SCOPE(m);
  if (takes_number(t) && !run_integer(t->children[0], &scope, &operands->number))
    return false;
  const bool takes_message = t->kind == NODE_FAIL || t->kind == NODE_IDTAC;
  return !takes_message || run_read_message(m->run, t, &scope, m->control.goal, &operands->message);
}

bool machine_is_ill_formed(Classic *m) {
  Operands operands;
  return !number_is_suspended(m) && !read_operands(m, &operands);
}

static Rule exec_with_operands(Classic *m) {
  if (number_is_suspended(m))
    run_stuck(m->run, "an expression stands where a number must");
  Operands operands = {0};
  if (!read_operands(m, &operands)) {
    return_failure(m, 0);
    return EXEC_ILL_FORMED;
  }
  switch (m->control.node->kind) {
  case NODE_IDTAC:
    run_idtac(m->run, &operands.message);
    return_goal(m, m->control.goal);
    return EXEC_IDTAC;
  case NODE_FAIL:
    run_fail(m->run, m->control.goal, operands.number);
    return_failure(m, operands.number);
    return EXEC_FAIL;
  default:
    m->mode = MODE_ROUNDS;
    m->control.index = (size_t)operands.number;
    return EXEC_DO;
  }
}

// ---- Atomic tactics

static bool apply_atomic(Classic *m, const Node *atomic) {
  const Scope scope = CURRENT_SCOPE(m);
  Goals subgoals;
  if (!run_atomic(m->run, atomic, &scope, m->control.goal, &subgoals)) {
    return_failure(m, 0);
    return false;
  }
  return_goals(m, machine_list_goals(m->run->arena, subgoals));
  return true;
}

static Rule exec_by(Classic *m) {
  const Node *t = m->control.node;
  if (!apply_atomic(m, t->children[0]))
    return EXEC_BY_ERROR;
  m->control.goal = take_first(&m->goals);
  push(m, FRAME_BY)->goals = m->goals;
  enter(m, MODE_RUN, t->children[1]);
  return EXEC_BY;
}

Rule machine_pop_by(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return BY_FAIL;
  if (m->goals.count > 0) {
    return_failure(m, 0);
    return BY_UNSOLVED;
  }
  return_goals(m, frame->goals);
  return BY_SOLVED;
}

static Rule exec_unknown(Classic *m) {
  const Goals focus = {NEW(m->run->arena, const Goal *, m->control.goal), 1};
  const UnknownAnswer answer = run_unknown(m->run, m->control.node, focus, 0, 0);
  if (answer.succeeds)
    return_goals(m, machine_list_goals(m->run->arena, answer.goals));
  else
    return_failure(m, answer.level);
  return EXEC_UNKNOWN;
}

// ---- progress and abstract

Rule machine_pop_prog(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE) {
    pass_failure(m, m->run->options->progress_level);
    return PROG_FAIL;
  }
  if (m->goals.count == 1 && goal_unchanged(frame->control.goal, m->goals.first->goal)) {
    return_failure(m, 0);
    return PROG_UNCHANGED;
  }
  return PROG_GOALS;
}

// Runs `e`, or `progress e`.
static void run_progressing(Classic *m, bool must_progress, const Node *e) {
  if (must_progress)
    push(m, FRAME_PROG);
  enter(m, MODE_RUN, e);
}

Rule machine_pop_abs(Classic *m, const Frame *frame) {
  (void)frame;
  if (m->mode == MODE_FAILURE) {
    pass_failure(m, m->run->options->abstract_level);
    return ABS_FAIL;
  }
  if (m->goals.count > 0) {
    return_failure(m, 0);
    return ABS_UNSOLVED;
  }
  return ABS_SOLVED;
}

// ---- first, solve, try and ||

// Runs alternative `index` of a `first` or a `solve`, or fails if there is none.
static bool run_alternative(Classic *m, FrameKind kind) {
  const Node *t = m->control.node;
  if (m->control.index == t->count) {
    return_failure(m, 0);
    return false;
  }
  run_under(m, kind, t->children[m->control.index]);
  return true;
}

static void exec_other_alternatives(Classic *m, const Frame *frame) {
  resume(m, MODE_EXEC, frame);
  m->control.index++;
}

Rule machine_pop_first(Classic *m, const Frame *frame) {
  const LevelRule handler = m->run->options->first_level;
  if (m->mode == MODE_GOALS)
    return FIRST_GOALS;
  if (level_is_caught(handler, m->level)) {
    exec_other_alternatives(m, frame);
    return FIRST_CAUGHT;
  }
  pass_failure(m, handler);
  return FIRST_ESCAPE;
}

Rule machine_pop_solve(Classic *m, const Frame *frame) {
  const LevelRule handler = m->run->options->solve_level;
  if (m->mode == MODE_GOALS) {
    if (m->goals.count == 0)
      return SOLVE_SOLVED;
    exec_other_alternatives(m, frame);
    return SOLVE_UNSOLVED;
  }
  if (level_is_caught(handler, m->level)) {
    exec_other_alternatives(m, frame);
    return SOLVE_CAUGHT;
  }
  pass_failure(m, handler);
  return SOLVE_ESCAPE;
}

Rule machine_pop_try(Classic *m, const Frame *frame) {
  const LevelRule handler = m->run->options->try_level;
  if (m->mode == MODE_GOALS)
    return TRY_GOALS;
  if (level_is_caught(handler, m->level)) {
    return_goal(m, frame->control.goal);
    return TRY_CAUGHT;
  }
  pass_failure(m, handler);
  return TRY_ESCAPE;
}

Rule machine_pop_or(Classic *m, const Frame *frame) {
  const Options *options = m->run->options;
  if (m->mode == MODE_GOALS)
    return OR_GOALS;
  if (level_is_caught(options->orelse_level, m->level)) {
    m->control = frame->control;
    run_progressing(m, options->orelse_progress == ORELSE_BOTH, m->control.node->children[1]);
    return OR_CAUGHT;
  }
  pass_failure(m, options->orelse_level);
  return OR_ESCAPE;
}

// ---- repeat and do

static Rule exec_repeat(Classic *m) {
  run_event(m->run, EVENT_ROUND, m->control.goal);
  push(m, FRAME_REP);
  run_progressing(m, m->run->options->repeat_needs_progress, m->control.node->children[0]);
  return EXEC_REPEAT;
}

Rule machine_pop_rep(Classic *m, const Frame *frame) {
  const Options *options = m->run->options;
  if (m->mode == MODE_GOALS) {
    resume(m, MODE_SEQ, frame);
    if (options->repeat_handles_later_rounds)
      push(m, FRAME_LATER);
    return REP_GOALS;
  }
  if (level_is_caught(options->repeat_level, m->level)) {
    return_goal(m, frame->control.goal);
    return REP_CAUGHT;
  }
  pass_failure(m, options->repeat_level);
  return REP_ESCAPE;
}

Rule machine_pop_later(Classic *m, const Frame *frame) {
  const LevelRule handler = m->run->options->repeat_level;
  if (m->mode == MODE_GOALS)
    return LATER_GOALS;
  if (level_is_caught(handler, m->level)) {
    return_goal(m, frame->control.goal);
    return LATER_CAUGHT;
  }
  pass_failure(m, handler);
  return LATER_ESCAPE;
}

Rule machine_step_rounds(Classic *m) {
  if (m->control.index == 0) {
    return_goal(m, m->control.goal);
    return ROUNDS_ZERO;
  }
  run_event(m->run, EVENT_ROUND, m->control.goal);
  m->control.index--;
  run_under(m, FRAME_DO, m->control.node->children[1]);
  return ROUNDS_MORE;
}

Rule machine_pop_do(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE) {
    pass_failure(m, m->run->options->do_level);
    return DO_FAIL;
  }
  resume(m, MODE_SEQ, frame);
  return DO_GOALS;
}

// ---- ; and ; [ ]

Rule machine_pop_semi(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE) {
    pass_failure(m, m->run->options->then_level);
    return SEMI_FAIL;
  }
  resume(m, MODE_SEQ, frame);
  return SEMI_GOALS;
}

Rule machine_pop_disp(Classic *m, const Frame *frame) {
  const Options *options = m->run->options;
  if (m->mode == MODE_FAILURE) {
    pass_failure(m, options->then_level);
    return DISP_FAIL;
  }
  const Node *t = frame->control.node;
  const bool stretches = t->number != NO_REPEATED_BRANCH;
  const size_t fixed_branches = t->count - (stretches ? 2 : 1);
  if (m->goals.count < fixed_branches) {
    return_failure(m, 0);
    return DISP_TOO_FEW;
  }
  if (options->dispatch_counts_early && !stretches && m->goals.count > fixed_branches) {
    return_failure(m, 0);
    return DISP_TOO_MANY;
  }
  resume(m, MODE_SEQ, frame);
  return DISP_GOALS;
}

// ---- ⟨Gs, e, Sx⟩s. The control is the tactical, which says what each goal gets.

// Sets the first goal apart, and leaves the others to wait.
static void focus_first(Classic *m) {
  m->control.goal = take_first(&m->goals);
  push(m, FRAME_SEQ1)->goals = m->goals;
}

// `index` counts the goals that have had their branch.
static Rule seq_branch(Classic *m) {
  const Node *t = m->control.node;
  const size_t branches = t->count - 1;
  size_t branch = m->control.index++;
  if (t->number != NO_REPEATED_BRANCH && branch >= (size_t)t->number) {
    const size_t repeated = (size_t)t->number;
    branch = repeated + m->goals.count < branches ? branches - m->goals.count : repeated;
  }
  if (branch == branches) {
    return_failure(m, 0);
    return SEQ_NO_BRANCH;
  }
  focus_first(m);
  enter(m, MODE_RUN, t->children[branch + 1]);
  return SEQ_BRANCH;
}

Rule machine_step_seq(Classic *m) {
  if (m->goals.count == 0) {
    m->mode = MODE_GOALS;
    return SEQ_NIL;
  }
  switch (m->control.node->kind) {
  case NODE_THEN_EACH:
    return seq_branch(m);
  case NODE_REPEAT:
    focus_first(m);
    m->mode = MODE_RUN;
    return SEQ_REPEAT;
  case NODE_DO:
    focus_first(m);
    m->mode = MODE_ROUNDS;
    return SEQ_ROUNDS;
  default:
    focus_first(m);
    enter(m, MODE_RUN, m->control.node->children[1]);
    return SEQ_CONS;
  }
}

Rule machine_pop_seq1(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return SEQ1_FAIL;
  resume(m, MODE_SEQ, frame);
  push(m, FRAME_SEQ2)->goals = m->goals;
  m->goals = frame->goals;
  return SEQ1_GOALS;
}

// Gs ⊕ Gs'
static GoalList join(GoalList front, GoalList back) {
  if (front.count == 0)
    return back;
  if (back.count == 0)
    return front;
  front.last->next = back.first;
  return (GoalList){front.first, back.last, front.count + back.count};
}

Rule machine_pop_seq2(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return SEQ2_FAIL;
  return_goals(m, join(frame->goals, m->goals));
  return SEQ2_GOALS;
}

// ---- ⟨G, t, Sx⟩x

Rule machine_step_exec(Classic *m) {
  const Node *t = m->control.node;
  switch (t->kind) {
  case NODE_ATOMIC:
  case NODE_CONSTRUCTOR:
    return apply_atomic(m, t) ? EXEC_ATOMIC : EXEC_ATOMIC_ERROR;
  case NODE_BY:
    return exec_by(m);
  case NODE_IDTAC:
  case NODE_FAIL:
  case NODE_DO:
    return exec_with_operands(m);
  case NODE_THEN:
    run_under(m, FRAME_SEMI, t->children[0]);
    return EXEC_SEMI;
  case NODE_THEN_EACH:
    run_under(m, FRAME_DISP, t->children[0]);
    return EXEC_DISP;
  case NODE_FIRST:
    return run_alternative(m, FRAME_FIRST) ? EXEC_FIRST_CONS : EXEC_FIRST_NIL;
  case NODE_SOLVE:
    return run_alternative(m, FRAME_SOLVE) ? EXEC_SOLVE_CONS : EXEC_SOLVE_NIL;
  case NODE_TRY:
    run_under(m, FRAME_TRY, t->children[0]);
    return EXEC_TRY;
  case NODE_ORELSE:
    push(m, FRAME_OR);
    run_progressing(m, m->run->options->orelse_progress != ORELSE_NONE, t->children[0]);
    return EXEC_OR;
  case NODE_PROGRESS:
    run_under(m, FRAME_PROG, t->children[0]);
    return EXEC_PROGRESS;
  case NODE_REPEAT:
    return exec_repeat(m);
  case NODE_ABSTRACT:
    run_under(m, FRAME_ABS, t->children[0]);
    return EXEC_ABSTRACT;
  case NODE_INFO:
    enter(m, MODE_RUN, t->children[0]);
    return EXEC_INFO;
  case NODE_NOTATION_CALL:
    return machine_exec_notation(m);
  case NODE_UNKNOWN:
    return exec_unknown(m);
  case NODE_UNSUPPORTED:
    run_unsupported(m->run, t);
  case NODE_TIMEOUT:
    halt_with(&m->run->halt, HALT_UNSUPPORTED, "timeout");
  default:
    run_stuck(m->run, "classic Ltac has no such tactic");
  }
}
