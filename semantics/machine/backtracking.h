// The machine for backtracking Ltac. Its continuations are data, on three stacks:
//
//   frames      the success continuation: what is left to do with a value or with goals
//   choices     the failure continuation: each choice point has the frames to go on with
//   delimiters  the tacticals that wait for the first answer of their body
//
// A delimiter sets the frames and choices aside, and its body starts with none. So a success that
// finds no frame, and a failure that finds no choice point, have both come to the delimiter, and
// the choices that a success brings are exactly the rest of the body's stream. The tactical can
// drop them (`once`), keep them behind a Rest choice point (`try`), or probe them (`exactly_once`).
// Frames and choice points never change, so a stream can be re-entered any number of times.
//
// A transition is a function that rewrites the configuration in place and returns its own name.
#pragma once

#include "semantics/machine/focus.h"
#include "semantics/machine/levels.h"
#include "semantics/machine/rules.h"
#include "semantics/run/ltac2_run.h"

// The form of a configuration.
typedef enum Mode {
  MODE_RUN,      // evaluate the node, then execute its value
  MODE_EVAL,     // evaluate it
  MODE_ENTERED,  // evaluate it on this one goal, for an `enter`
  MODE_EXEC,     // execute it
  MODE_EACH,     // go on to the next goal of `each`
  MODE_DISPATCH, // hand its branches to the goals
  MODE_ARGS,     // evaluate its arguments from `index` on
  MODE_CLAUSES,  // try its clauses from `index` on
  MODE_PATTERN,  // try the next match of clause `index`
  MODE_ROUNDS,   // run `index` more rounds of this `do`
  MODE_CORE,     // evaluate an expression of Ltac2
  // The rest hand an answer to a stack.
  MODE_RESULT,  // a value of Ltac2, and the goals
  MODE_VALUE,   // one value for all the goals
  MODE_GOALS,   // goals; after an evaluation each has its own value
  MODE_FAILURE, // a level, or a kind of its own
} Mode;

// The dialect may have no use for the kinds after the first, and then they never arise.
typedef enum FailureKind {
  FAILURE_PLAIN,
  FAILURE_COUNT,     // a wrong number of branches
  FAILURE_MANY,      // a second success in `exactly_once`
  FAILURE_EXCEPTION, // of Ltac2, other than `Internal`
  FAILURE_FATAL,
} FailureKind;

typedef struct Failure {
  FailureKind kind;
  int64_t level;
  const Ltac2Value *exception; // EXCEPTION, and FATAL if Ltac2 has thrown it
} Failure;

// Ltac2's environments and lists of values.
typedef struct Bindings Bindings;
typedef struct Operands Operands;

// What the machine is working on. All that is pushed keeps the control of that moment.
typedef struct Cursor {
  const Node *node; // NULL in Ltac2
  const Core *core; // NULL in Ltac1
  union {
    const Environment *env;
    const Bindings *bindings;
  };
  const Environment *caller; // whose identifiers `fresh` avoids: see `fresh.caller`
  size_t index;              // how far it has got in the node's operands, clauses or rounds
} Cursor;

typedef struct Frame Frame;

// A task that goes through the goals one by one.
typedef struct Each {
  Mode task; // in which each goal starts: ENTERED, EXEC, DISPATCH for its branch, or one of these
  union {
    const Frame *taker;              // VALUE: the frame that takes each goal's own value
    const Ltac2Value *const *thunks; // RESULT: the function to force on each goal
  };
  const Focus *done;
  const Focus *pending;
} Each;

// The arguments that have been evaluated, last first.
typedef struct Arguments Arguments;
struct Arguments {
  const Value *value;
  const Arguments *earlier;
};

typedef struct Search {
  const Term *subject; // NULL in a `match goal`
  Matcher *matcher;
  size_t next;
  bool is_last_try; // the match in hand is the last clause's last candidate
  Failure end;      // with which the search ends
} Search;

typedef enum FrameKind {
#define VALUE_FRAME(kind, name, stem) FRAME_##kind,
#define FRAME(kind, name, stem) FRAME_##kind,
#include "semantics/machine/backtracking_frames.def"
} FrameKind;

struct Frame {
  FrameKind kind;
  const Frame *below;
  Cursor control;
  union {
    const Environment *inner;
    const Arguments *earlier;
    const Value *value;
    const Each *each;
    const Focus *goals;
    const FocusSplit *around;
    const Operands *operands;
  };
};

typedef enum ChoiceKind {
#define CHOICE(kind, name, stem) CHOICE_##kind,
#include "semantics/machine/backtracking_frames.def"
} ChoiceKind;

typedef struct Choice Choice;
struct Choice {
  ChoiceKind kind;
  const Choice *below;
  Cursor control;
  const Focus *focus;
  const Frame *frames;
  union {
    const Search *search;
    const Choice *choices;
    const Ltac2Value *handler;
  };
};

typedef enum DelimiterKind {
#define DELIMITER(kind, name, stem) DELIMITER_##kind,
#include "semantics/machine/backtracking_frames.def"
} DelimiterKind;

#define NO_DEADLINE SIZE_MAX

typedef struct Delimiter Delimiter;
struct Delimiter {
  DelimiterKind kind;
  LevelRule handler; // FILTER, NOT
  Delimiter *below;
  Cursor control;
  const Focus *focus;
  const Frame *frames;
  const Choice *choices;
  size_t deadline; // the earliest that is in force inside it, as a count of events
};

typedef struct Machine {
  Run *run;
  Arena *arena;
  const Options *options;

  Mode mode;
  Cursor control;
  const Focus *focus;
  Each each;                // EACH
  const Arguments *earlier; // ARGS
  Search search;            // CLAUSES, PATTERN
  const Value *value;       // VALUE
  const Ltac2Value *result; // RESULT
  Failure failure;          // FAILURE

  const Frame *frames;
  const Choice *choices;
  Delimiter *delimiters;
  Delimiter *spare; // popped delimiters, which nothing else refers to
} Machine;

// ---- Transitions, by the form of the configuration

Rule machine_bt_run(Machine *m);
Rule machine_bt_eval(Machine *m);
Rule machine_bt_exec(Machine *m);
Rule machine_bt_each(Machine *m);
Rule machine_bt_dispatch(Machine *m);
Rule machine_bt_args(Machine *m);
Rule machine_bt_clauses(Machine *m);
Rule machine_bt_pattern(Machine *m);
Rule machine_bt_rounds(Machine *m);
Rule machine_l2_eval(Machine *m);

// ---- Transitions that pop an entry.
// A frame and a choice point have restored the control, and a choice point also goals and frames.
// A delimiter has restored the control, frames and choices, and on a failure the goals; `rest` is
// what the body had left.

#define VALUE_FRAME(kind, name, stem) Rule machine_bt_pop_##stem(Machine *m, const Frame *frame);
#define FRAME(kind, name, stem) Rule machine_bt_pop_##stem(Machine *m, const Frame *frame);
#define CHOICE(kind, name, stem) Rule machine_bt_retry_##stem(Machine *m, const Choice *choice);
#define DELIMITER(kind, name, stem) \
  Rule machine_bt_leave_##stem(Machine *m, const Delimiter *delimiter, const Choice *rest);
#include "semantics/machine/backtracking_frames.def"

// ---- Parts of `machine_bt_eval` and `machine_bt_exec` that stand with their frames

Rule machine_bt_eval_mgoal(Machine *m);
Rule machine_bt_exec_constructor(Machine *m);
Rule machine_bt_exec_first(Machine *m);
Rule machine_bt_exec_solve(Machine *m);
Rule machine_bt_exec_or(Machine *m);
Rule machine_bt_exec_repeat(Machine *m);
Rule machine_bt_exec_timeout(Machine *m, int64_t seconds);
Rule machine_bt_exec_assertion(Machine *m);
Rule machine_bt_exec_only(Machine *m);
Rule machine_bt_exec_cycle(Machine *m, int64_t count);
Rule machine_bt_exec_swap(Machine *m, int64_t one, int64_t other);
Rule machine_bt_exec_revgoals(Machine *m);
Rule machine_l2_quotation(Machine *m);
Rule machine_l2_force_for_goal(Machine *m, const Ltac2Value *thunk);

// ---- Combinators

Delimiter *machine_bt_delimit(Machine *m, DelimiterKind kind);

// These put what follows under `filter(handler, ..)` and under `changed(..)`.
void machine_bt_filter(Machine *m, LevelRule handler);
void machine_bt_require_progress(Machine *m);

// Lets later failures re-enter what a delimited tactic has left.
void machine_bt_keep(Machine *m, const Choice *rest);

// Logs a call or a round. If that passes a deadline, it fails the `timeout` and returns false.
bool machine_bt_spend(Machine *m, EventKind kind);

// Fails with an exception of Ltac2.
void machine_l2_raise(Machine *m, const Ltac2Value *exception);

// Writes the line for the transition that has just led to this configuration.
void machine_trace_backtracking(const Machine *m, Text *line, const char *rule);

// The value of a branch that has been run: a tactic that does nothing.
extern const Value machine_done;

// ---- The right sides of transitions

static inline Frame *push(Machine *m, FrameKind kind) {
  Frame *frame = NEW(m->arena, Frame, .kind = kind, .below = m->frames, .control = m->control);
  m->frames = frame;
  return frame;
}

static inline Choice *push_choice(Machine *m, ChoiceKind kind) {
  Choice *choice = NEW(m->arena, Choice, .kind = kind, .below = m->choices, .control = m->control,
                       .focus = m->focus, .frames = m->frames);
  m->choices = choice;
  return choice;
}

// Goes on with another node, in the same environment.
static inline void enter(Machine *m, Mode mode, const Node *node) {
  m->mode = mode;
  m->control.node = node;
  m->control.index = 0;
}

static inline void enter_closure(Machine *m, Mode mode, Closure closure) {
  enter(m, mode, closure.node);
  m->control.env = closure.env;
}

static inline void run_operand(Machine *m, size_t index) {
  enter(m, MODE_RUN, m->control.node->children[index]);
}

// On one goal, `each` changes nothing.
static inline bool has_one_goal(const Machine *m) {
  return m->focus && m->focus->count == 1;
}

// Nor does `enter`, since one value is then as good as a value per goal. But with Ltac2, one value
// can come back with other goals.
static inline bool can_skip_enter(const Machine *m) {
  return has_one_goal(m) && m->options->language != LANGUAGE_LTAC2;
}

static inline void on_each_goal(Machine *m, Mode task) {
  m->mode = MODE_EACH;
  m->each = (Each){.task = task, .pending = m->focus};
}

static inline void return_value(Machine *m, const Value *value) {
  m->mode = MODE_VALUE;
  m->value = value;
}

static inline void return_new_value(Machine *m, Value value) {
  return_value(m, arena_copy(m->arena, &value, sizeof value));
}

// Turns one value into a value per goal, and hands it to a frame of this kind again.
static inline void spread_value(Machine *m, FrameKind kind) {
  push(m, kind);
  m->mode = MODE_GOALS;
  m->focus = machine_focus_pair(m->arena, m->focus, m->value);
}

static inline void return_goals(Machine *m, const Focus *goals) {
  m->mode = MODE_GOALS;
  m->focus = goals;
}

static inline void fail_at(Machine *m, int64_t level) {
  m->mode = MODE_FAILURE;
  m->failure = (Failure){.level = level};
}

static inline void fail_as(Machine *m, FailureKind kind) {
  const bool is_distinct =
      kind == FAILURE_FATAL ? m->options->misuse_is_fatal : m->options->catches_only_listed;
  m->mode = MODE_FAILURE;
  m->failure = (Failure){.kind = is_distinct ? kind : FAILURE_PLAIN};
}

// Whether the handler catches the failure in hand. If not, the failure is ready to go on.
static inline bool catches(Machine *m, LevelRule handler) {
  const FailureKind kind = m->failure.kind;
  if (kind == FAILURE_FATAL || (kind != FAILURE_PLAIN && m->options->catches_only_listed))
    return false;
  if (level_is_caught(handler, m->failure.level))
    return true;
  m->failure.level = level_beyond(handler, m->failure.level);
  return false;
}

// The variables of the current node, as the logic reads them. It lasts to the end of the block.
#define CURRENT_SCOPE(m) \
  machine_scope(&(Surroundings){(m)->control.env, (m)->control.caller, .counts_shadowed = false})
