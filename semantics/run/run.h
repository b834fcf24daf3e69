// All that an engine shares with the others while it runs: fuel, the log of events, and the leaves
// of a program, which the logic evaluates. Any call here may halt the case and not return.
#pragma once

#include "semantics/logic/matching.h"
#include "semantics/run/runner.h"

struct Run {
  // For the engine.
  Arena *arena; // emptied after the case
  const Options *options;
  const Case *current;
  Logic *logic;
  const RunSettings *settings;

  // For the functions below.
  const Engine *engine;
  Position at; // of the step that is running
  Result result;
  uint64_t *coverage;
  size_t steps_until_watch;
  size_t events_at_watch;
  size_t idle_steps;
  const char *stack_floor;
  size_t successes_wanted;
  const struct Ltac2Program *ltac2;              // NULL if the case holds no Ltac2
  LIST(const struct Ltac2Value *) hidden_values; // that Ltac1 holds by their numbers
  Halt halt;
};

// ---- Rules and traces

enum { RUN_WATCH_INTERVAL = 512 };

void run_watch(Run *run, size_t rule);

// Notes that a rule fires. Every so often this also halts an engine that steps without ever
// reaching an event, or whose recursion nears the end of the C stack.
static inline void run_rule(Run *run, size_t rule) {
  run->coverage[rule]++;
  if (--run->steps_until_watch == 0)
    run_watch(run, rule);
}

// For an engine that may recurse far without firing a rule. If the C stack is nearly full, the next
// rule halts the case.
static inline void run_mind_stack(Run *run) {
  if ((const char *)__builtin_frame_address(0) < run->stack_floor)
    run->steps_until_watch = 1;
}

static inline bool run_is_traced(const Run *run) {
  return run->settings->observer && run->settings->observer->on_step;
}

// Only when run_is_traced. `rule` is a name, or NULL for a line that belongs to no rule.
void run_trace(Run *run, size_t depth, const char *rule, const char *text);

// For traces: "H : A |- B".
void run_print_goal(Run *run, Text *text, const Goal *goal);

// ---- Ends

// Adds an answer to the result. Engines use the four functions after it.
void run_answer(Run *run, Answer answer);

// Returns whether the engine should backtrack into this success for another.
bool run_success(Run *run, Goals goals);

// `exception` is NULL but for an Ltac2 exception that is not a plain tactic failure.
void run_failure(Run *run, int64_t level, const char *exception);

_Noreturn void run_stuck(Run *run, const char *reason);

// For an UNSUPPORTED node.
_Noreturn void run_unsupported(Run *run, const Node *tactic);

// ---- Events. In this section and the next, a goal may be NULL where there is none.

// For EVENT_CALL and EVENT_ROUND. The leaves log their own.
void run_event(Run *run, EventKind kind, const Goal *goal);

static inline size_t run_event_count(const Run *run) {
  return run->result.events.count;
}

// ---- Leaves. `false` or NULL is an error, which is a failure at level 0.

bool run_atomic(Run *run, const Node *tactic, const Scope *scope, const Goal *goal,
                Goals *subgoals);
size_t run_constructor_count(Run *run, const Goal *goal);
bool run_constructor(Run *run, const Goal *goal, size_t index, Goals *subgoals);

const Datum *run_data(Run *run, const Node *leaf, const Scope *scope, const Goal *goal);

// The value of an INTEGER node, or the integer that a VARIABLE holds. No event.
bool run_integer(const Node *operand, const Scope *scope, int64_t *value);

// Whether a notation's argument is, or lists, a variable that holds no integer. No event.
bool run_lacks_integer(const Node *argument, const Scope *scope);

// The message of an IDTAC or a FAIL node, without printing it. No event.
bool run_read_message(Run *run, const Node *tactic, const Scope *scope, const Goal *goal,
                      Message *message);

// The event of an `idtac`, which prints the message unless it has no tokens, and that of a `fail`.
void run_idtac(Run *run, const Message *message);
void run_fail(Run *run, const Goal *goal, int64_t level);

// The paper's `next`, for a matcher from matching.h: match number `index`, or NULL.
const Match *run_match(Run *run, Matcher *matcher, size_t index, const Goal *goal);

// Asks an UnknownQuestion. A fatal failure passes on without asking.
UnknownAnswer run_unknown(Run *run, const Node *unknown, Goals goals, size_t index, int64_t level);

// The body of a GLOBAL, or the NOTATION of a NOTATION_CALL.
const Node *run_definition(Run *run, const Node *reference);
