// The calculus of streams, in which every language that backtracks is reduced. Its choice points
// are part of the term:
//
//   result  r ::= ⊥f | y | y :: K
//   stream  m ::= r | y ▷ k | K ↩ ⊥f | m ▹ k | m ⊕ K | if (m, k, K) | once m | ...
//   choice  K ::= handler (y ▷ k) | K ▹ k | K ⊕ K
//
// A result is a failure, a plain success, or one with a choice: a stream that waits for a failure.
//
// A language adds only tasks k, and the rules for y ▷ k. Tasks and choices never change once they
// are built, so a choice can be re-entered any number of times.
#pragma once

#include "semantics/reduction/rules.h"
#include "semantics/reduction/substitution.h"
#include "semantics/run/ltac2_value.h"

typedef enum Mark { MARK_NONE, MARK_COUNT, MARK_MANY, MARK_EXCEPTION, MARK_FATAL } Mark;

// A zeroed Failure is ⊥0.
typedef struct Failure {
  int64_t level;
  Mark mark;
  const Ltac2Value *exception; // EXCEPTION, and FATAL if Ltac2 threw it
} Failure;

// y: goals, and after an evaluation a value. Those of Ltac1 are paired with the goals.
typedef struct Yield {
  GoalList goals;
  bool per_goal;
  const Ltac2Value *value;
} Yield;

typedef enum TaskKind {
#define TASK(kind, function, shown) TASK_##kind,
#include "semantics/reduction/tasks.def"
#undef TASK
} TaskKind;

typedef struct Task Task;

// What `each` goes through.
typedef struct Tour {
  Goals goals;
  const Value *const *values;
  const Task *task;         // for every goal, or NULL
  const Task *const *tasks; // or else one for each
} Tour;

typedef struct Search {
  const Term *subject; // NULL in `match goal`
  Matcher *matcher;    // NULL before the clause has been started
  size_t next;
  bool keeps_mark;
} Search;

typedef struct Replacement Replacement;

// e[σ] in Ltac2
typedef struct Code {
  const Core *core;
  const Replacement *pending;
} Code;

struct Task {
  TaskKind kind;
  uint32_t index;
  union {
    Failure failure; // RAISE
    Goals goals;     // CHANGED, RESTORE
    struct {         // PUT_BACK
      Goals before;
      Goals after;
    };
    struct { // NEXT_GOAL
      const Tour *tour;
      GoalList done;
    };
    struct { // EACH, WITH, NOT
      const Task *inner;
      LevelRule handler;
    };
    struct { // COMPUTE, OPERAND
      Code code;
      const Replacement *operands; // the values so far, the latest first
    };
    struct {                    // CALL, RECOVER
      const Ltac2Value *callee; // NULL for the value of the yield
      const Ltac2Value *const *arguments;
      size_t argument_count;
    };
    struct {
      Expr expr;
      const Substitution *caller;
      union {
        const Substitution *bound; // LET: for the body, so far. ARGUMENT: the values so far.
        const Value *value;        // APPLY, APPLY_TO
        const Search *search;      // SEARCH
        size_t count;              // CONSTRUCTORS
      };
    };
  };
};

typedef enum ChoiceKind {
  CHOICE_HANDLER, // `task` on `yield`, if `handler` catches the failure
  CHOICE_UNKNOWN, // `task` on `yield`: the next answer of an unknown tactic
  CHOICE_BIND,    // first ▹ task
  CHOICE_ELSE,    // first ⊕ second
} ChoiceKind;

typedef struct Choice Choice;
struct Choice {
  ChoiceKind kind;
  const Task *task;
  union {
    struct {
      const Choice *first;
      const Choice *second;
    };
    struct {
      Yield yield;
      LevelRule handler;
      bool sees_marks; // it treats a marked failure as ⊥0
    };
  };
};

typedef enum StreamKind {
  // Results
  STREAM_FAILURE, // ⊥f
  STREAM_SUCCESS, // y, or y :: K

  // Redexes as they stand
  STREAM_TASK,   // y ▷ k; `failure` is the one that was caught on the way here
  STREAM_RESUME, // K ↩ ⊥f

  // Frames around `inner`
  STREAM_BIND,     // m ▹ k
  STREAM_ELSE,     // m ⊕ K: the failure that ends m re-enters K
  STREAM_IF,       // if (m, k, K), where a k of NULL is `same`
  STREAM_ONCE,     // once m
  STREAM_EXACTLY,  // exactly m
  STREAM_PROBE,    // probe (m, y): y, unless m has a success
  STREAM_UNMARK,   // unmark m: if m is a failure with the mark of `failure`, that comes off
  STREAM_DEADLINE, // deadline n m
  STREAM_CASE,     // case (m, y)
  STREAM_KIND_COUNT
} StreamKind;

typedef struct Stream Stream;
struct Stream {
  StreamKind kind;
  Stream *inner; // no other stream shares it
  const Task *task;
  const Choice *choice;
  Yield yield;
  union {
    Failure failure;
    size_t deadline;
  };
};

static inline bool is_settled(const Stream *m) {
  return m->kind <= STREAM_SUCCESS;
}

// What is reduced is a stream together with a clock.
typedef struct Reducer {
  Run *run;
  Arena *arena;
  const Options *options;
  size_t clock; // the count of events at the last call or round
} Reducer;

typedef struct Rewrite {
  Rule rule;
  Stream contractum;
} Rewrite;

#define TO(rule, contractum) ((Rewrite){RULE_##rule, (contractum)})

// The rules for y ▷ k. `m` is that redex.
typedef Rewrite Perform(Reducer *r, const Task *k, const Stream *m);

#define TASK(kind, function, shown) Perform function;
#include "semantics/reduction/tasks.def"
#undef TASK

// ---- Building streams

#define NEW_TASK(r, task_kind, ...) NEW((r)->arena, Task, .kind = (task_kind), __VA_ARGS__)

extern const Task same_task;
extern const Task bottom_task; // ⊥0

static inline Stream fails_with(Failure failure) {
  return (Stream){.kind = STREAM_FAILURE, .failure = failure};
}

static inline Stream fails(int64_t level, Mark mark) {
  return fails_with((Failure){.level = level, .mark = mark});
}

// K ↩ ⊥f. The choice of a plain success is NULL, and gives the failure back.
static inline Stream resume(const Choice *choice, Failure failure) {
  return (Stream){
      .kind = choice ? STREAM_RESUME : STREAM_FAILURE, .choice = choice, .failure = failure};
}

static inline Stream succeeds(Yield y) {
  return (Stream){.kind = STREAM_SUCCESS, .yield = y};
}

static inline Yield yield_of(Goals goals) {
  return (Yield){.goals = goal_list_of(goals)};
}

static inline Goals goals_of(Reducer *r, Yield y) {
  return goal_list_flatten(r->arena, y.goals);
}

// The goal that an event carries, or NULL.
static inline const Goal *first_goal(Yield y) {
  return y.goals.count > 0 ? goal_list_at(&y.goals, 0) : NULL;
}

// y ▷ k
static inline Stream given(Yield y, const Task *k) {
  return (Stream){.kind = STREAM_TASK, .task = k, .yield = y};
}

static inline Stream framed(Reducer *r, StreamKind kind, Stream m) {
  Stream *inner = arena_take(r->arena, sizeof *inner);
  *inner = m;
  return (Stream){.kind = kind, .inner = inner};
}

// m ▹ k
Stream stream_bind(Reducer *r, Stream m, const Task *k);

// m ⊕ K
Stream stream_else(Reducer *r, Stream m, const Choice *choice);

// The choice that is `y ▷ k` if `handler` catches the failure.
Choice *stream_handler(Reducer *r, LevelRule handler, Yield y, const Task *k);

// The other combinators of docs/backtracking-ltac.md. `y` is what `m` began with.
Stream stream_if(Reducer *r, Stream m, const Task *then, const Choice *otherwise);
Stream stream_filter(Reducer *r, LevelRule handler, Stream m);
Stream stream_complete(Reducer *r, Stream m);
Stream stream_changed(Reducer *r, Yield y, Stream m);
Stream stream_unmark(Reducer *r, Mark mark, Stream m);

// y ▷ each k, where the shape of the result does not matter
Rewrite stream_each(Reducer *r, Yield y, const Task *k);

// `each` with a task of its own for each goal.
Stream stream_dispatch(Reducer *r, Goals goals, const Task *const *tasks);

// The same when there are `task_count` tasks, and another number of goals.
Stream stream_mismatch(Reducer *r, Goals goals, const Task *const *tasks, size_t task_count);

// A ‹call› or a ‹round›: the events that move the clock.
void stream_tick(Reducer *r, EventKind kind, Yield y);

// ---- Exceptions

// ⊥[x]
Failure failure_of_exception(const Ltac2Value *exception);

// The x of a failure that is not fatal.
const Ltac2Value *exception_of_failure(Run *run, Failure failure);

// The rules for case (r, y), which belong to Ltac2.
Rewrite rewrite_case(Reducer *r, const Stream *m);

// ---- Reduction

// Contracts a potential redex.
Rewrite stream_contract(Reducer *r, const Stream *redex);

// The potential redex of a stream that is no result. The rest of the stream is its context.
Stream *stream_decompose(Stream *term, size_t clock);

// Lemma 1: whether the grammar splits `term` in exactly one way, and that way at `redex`.
bool stream_splits_only_at(const Stream *term, size_t clock, const Stream *redex);

// Hands the successes of `term` to the run while it asks for more, and then the failure.
void stream_reduce(Reducer *r, Stream term);

typedef struct Tracer Tracer;

// `rule` has just produced `term`. It is NULL at the start.
void stream_trace(Tracer *tracer, const char *rule, const Stream *term);
