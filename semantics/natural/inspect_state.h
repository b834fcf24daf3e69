// What the parts of the inspector share.
#pragma once

#include "semantics/natural/inspect.h"

typedef struct Deed Deed;       // inspect_info.h
typedef struct Passage Passage; // inspect_failure.c

// The calls that are under way.
typedef struct Context {
  size_t call;     // the index of the innermost, or 0
  CallTree *tally; // NULL without a profile
} Context;

// A judgment that has begun, or has been re-entered, and is not concluded.
typedef struct Activation {
  Subject subject;
  size_t serial;  // which it keeps when it is re-entered
  size_t place;   // the index of the innermost activation that is about something in the script
  Context around; // differs from `within` only for a call, or a tactic that is profiled
  Context within;
  bool is_call;
  bool is_in_operand;    // for a call: the premise at hand is no part of the callee
  const Passage *caught; // the failure that it caught last
  const Deed *deeds;     // the latest first
} Activation;

struct Inspector {
  const Inspection *asked;
  LIST(Activation) stack; // the first stands for the sentence
  size_t serials;
  size_t events_counted;
  size_t messages_seen;
  const Passage *failure; // the one that is under way, or NULL
  size_t steps;
  Pace pace;
};

// The calls behind a tactic, the outermost first.
struct Calls {
  const Node *call;
  const Environment *env;
  bool is_unfolded; // as in a Subject
  size_t count;
  const Calls *inner;
};

static inline Activation *innermost(const Derivation *d) {
  return &d->inspector->stack.items[d->inspector->stack.count - 1];
}

static inline Activation *place_of(const Derivation *d, const Activation *a) {
  return &d->inspector->stack.items[a->place];
}

// What the script says at this point, or NULL inside Ltac2's library or a derived form.
static inline const Node *as_written(const Subject *subject) {
  const Node *node = subject->core ? subject->core->written : subject->node;
  return node && node->at.line > 0 ? node : NULL;
}

static inline bool is_executing(const Subject *subject, NodeKind kind) {
  return subject->arrow == ARROW_EXECUTE && subject->node && subject->node->kind == kind;
}

static inline Arena *empty_scratch(const Derivation *d) {
  arena_reset(d->inspector->asked->scratch);
  return d->inspector->asked->scratch;
}

// ---- inspect_subject.c

// The name of what is called, or NULL if the judgment is no call.
const char *callee_name(Arena *arena, const Subject *subject);

// An atomic tactic of either language, or NULL.
const Node *atomic_tactic(const Subject *subject);

// Whether the judgment evaluates an argument of the call.
bool is_operand_of(const Subject *subject, const Subject *call);

// As it is written, with the values of its variables.
const char *subject_string(Derivation *d, Arena *arena, const Subject *subject);

// The tactic with those values in the place of its variables. Returns NULL, if it must be closed,
// where one of them cannot be written.
const Node *subject_instance(Derivation *d, Arena *arena, const Subject *subject,
                             bool must_be_closed);

// ---- inspect_info.c. The judgment in question is the innermost.

void info_begin(Derivation *d);
void info_message(Derivation *d, size_t index);

// Adds its deeds to those of its conclusion. `stands` says whether a call can stand for them.
void info_conclude(Derivation *d, bool stands);
bool info_has_acted(const Activation *a);

// A failure re-enters a success that had left `after` as the deeds of the judgment `serial`, and
// found `before` there. This undoes it, before the judgment that succeeded is innermost again.
void info_undo(Derivation *d, size_t serial, const Deed *before, const Deed *after);

// ---- inspect_script.c

const char *info_script(Derivation *d, Arena *arena);

// ---- inspect_failure.c

// The failure is at the innermost judgment. Unless it is the one under way, it arises there.
void failure_seen(Derivation *d, const Failure *failure);
void failure_caught(Derivation *d);

// It leaves or re-enters the innermost judgment, which is a call.
void failure_crosses(Derivation *d, IncidentKind kind);

Backtrace failure_backtrace(Derivation *d, Arena *arena);
Backtrace halt_backtrace(Derivation *d, Arena *arena);

// ---- inspect_step.c

void step_begin(Derivation *d);
void step_message(Derivation *d, size_t index);

static inline bool is_stepping(const Inspector *inspector) {
  return inspector->pace.kind == PACE_STEPS && inspector->pace.steps == 1;
}
