// The machine for classic Ltac: Figs. 4 to 7 of the CoreLtac paper, extended to the whole language.
//
// A transition is a function that rewrites the configuration in place and returns its own name.
// The paper's three stacks are defined in terms of each other, so they are one list of frames.
#pragma once

#include "semantics/machine/environment.h"
#include "semantics/machine/rules.h"

// Every list has one owner, the configuration or a frame, so ⊕ can join two in constant time.
typedef struct GoalCell GoalCell;
struct GoalCell {
  const Goal *goal;
  GoalCell *next;
};

typedef struct GoalList {
  GoalCell *first;
  GoalCell *last;
  size_t count;
} GoalList;

// The form of a configuration.
typedef enum Mode {
  MODE_RUN,      // ⟨G, e, Sx⟩ee
  MODE_EXTENDED, // ⟨G, e, Sv⟩vx
  MODE_EVAL,     // ⟨G, e, Sv⟩v
  MODE_EXEC,     // ⟨G, t, Sx⟩x
  MODE_ARGS,     // ⟨G, es, Sa⟩as
  MODE_CLAUSES,  // ⟨G, mgoal cl, Sv⟩v
  MODE_PATTERN,  // ⟨G, m, e, cl, Sv⟩p
  MODE_SEQ,      // ⟨Gs, e, Sx⟩s
  MODE_ROUNDS,   // ⟨G, do n e, Sx⟩x, once n is known
  // The rest hand a result to the top frame.
  MODE_VALUE,   // ⟨S, v⟩
  MODE_VALUES,  // ⟨S, vs⟩
  MODE_GOALS,   // ⟨S, Gs⟩
  MODE_FAILURE, // ⟨S, ⊥n⟩
} Mode;

// What the machine is working on. A frame keeps the control under which it was pushed.
typedef struct Cursor {
  const Goal *goal;
  const Node *node;
  const Environment *env;
  size_t index; // how far it has got in the node's arguments, clauses, branches or rounds
} Cursor;

// The paper's m, with the term that later clauses will match.
typedef struct Search {
  const Term *subject; // NULL in a `match goal`
  Matcher *matcher;
  size_t next;
} Search;

typedef enum FrameKind {
#define FRAME(kind, name, function) FRAME_##kind,
#include "semantics/machine/classic_frames.def"
#undef FRAME
} FrameKind;

typedef struct Frame Frame;
struct Frame {
  FrameKind kind;
  Frame *below;
  Cursor control;
  union {
    const Environment *inner;
    Value value;
    Values values;
    GoalList goals;
    Search search;
  };
};

typedef struct Classic {
  Run *run;
  Mode mode;
  Cursor control;
  const Environment *caller; // whose identifiers `fresh` avoids: see `fresh.caller`
  Search search;             // CLAUSES, PATTERN
  Value value;               // VALUE
  Values values;             // VALUES
  GoalList goals;            // SEQ, GOALS
  int64_t level;             // FAILURE
  Frame *stack;              // NULL is Nil
  Frame *spare;              // popped frames, to be used again
} Classic;

// ---- Transitions, by the form of the configuration and by the top frame, which is popped first

Rule machine_step_eval(Classic *m);
Rule machine_step_exec(Classic *m);
Rule machine_step_args(Classic *m);
Rule machine_step_clauses(Classic *m);
Rule machine_step_pattern(Classic *m);
Rule machine_step_seq(Classic *m);
Rule machine_step_rounds(Classic *m);

#define FRAME(kind, name, function) Rule machine_pop_##function(Classic *m, const Frame *frame);
#include "semantics/machine/classic_frames.def"
#undef FRAME

// ---- Parts of `machine_step_eval` and `machine_step_exec` that stand with their frames

Rule machine_eval_app(Classic *m);
Rule machine_eval_mgoal(Classic *m);
Rule machine_exec_notation(Classic *m);

// Whether the operands of a `fail`, `do` or `idtac` are found to be wrong before it runs.
bool machine_is_ill_formed(Classic *m);

// Whether `e` is a variable that `app.substitute: expressions` has suspended.
bool machine_is_suspended(const Node *e, const Environment *env);

// ---- Lists of goals

GoalList machine_list_goals(Arena *arena, Goals goals);
Goals machine_gather_goals(Arena *arena, GoalList list);

// Writes the line for the transition that has just led to this configuration.
void machine_trace_classic(const Classic *m, Text *line, const char *rule);

// ---- The right sides of transitions

static inline Frame *push(Classic *m, FrameKind kind) {
  Frame *frame = m->spare;
  if (frame)
    m->spare = frame->below;
  else
    frame = arena_take(m->run->arena, sizeof *frame);
  frame->kind = kind;
  frame->below = m->stack;
  frame->control = m->control;
  m->stack = frame;
  return frame;
}

// Goes on with another node, in the same goal and environment.
static inline void enter(Classic *m, Mode mode, const Node *node) {
  m->mode = mode;
  m->control.node = node;
  m->control.index = 0;
}

static inline void enter_closure(Classic *m, Mode mode, Closure closure) {
  enter(m, mode, closure.node);
  m->control.env = closure.env;
}

// Goes on with the node, goal and environment that a frame has kept.
static inline void resume(Classic *m, Mode mode, const Frame *frame) {
  m->mode = mode;
  m->control = frame->control;
}

static inline void return_value(Classic *m, Value value) {
  m->mode = MODE_VALUE;
  m->value = value;
}

static inline void return_goals(Classic *m, GoalList goals) {
  m->mode = MODE_GOALS;
  m->goals = goals;
}

static inline void return_goal(Classic *m, const Goal *goal) {
  GoalCell *cell = NEW(m->run->arena, GoalCell, .goal = goal);
  return_goals(m, (GoalList){cell, cell, 1});
}

static inline void return_failure(Classic *m, int64_t level) {
  m->mode = MODE_FAILURE;
  m->level = level;
}

// The variables of the current node, as the logic reads them. It lasts to the end of the block.
#define CURRENT_SCOPE(m) \
  machine_scope(&(Surroundings){(m)->control.env, (m)->caller, .counts_shadowed = true})
