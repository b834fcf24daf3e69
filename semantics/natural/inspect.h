// How the judgments of all three parts report to the inspector, which answers an Inspection. Each
// begins, derives its premises and concludes, as for the derivation tree.
#pragma once

#include "semantics/natural/stream.h"
#include "semantics/run/inspection.h"

// The left side of a judgment, as far as the inspector has a use for it.
typedef struct Subject {
  Arrow arrow;
  Goals goals;
  const Node *node;
  const Core *core;
  const Environment *env;
  size_t goals_left;            // ARROW_BRANCH: its own, and those that come after it
  Control control;              // ARROW_CONTROL
  const Value *const *operands; // ARROW_CONTROL
  bool is_unfolded;             // ARROW_CALLED: `Info` has shown part of the call already
} Subject;

// The inspector of one sentence, and what it has to say when that has ended or is halted.
Inspector *inspector_new(Derivation *d, const Node *tactic, Goals goals);
void inspector_report(Derivation *d, bool is_halted);

void inspect_begin(Derivation *d, Subject subject);

// Each concludes the judgment that began last. A tactic that a call gives comes back as a copy that
// remembers the call, and a stream as one that tells the inspector when it is re-entered.
const Success *inspect_success(Derivation *d, const Success *success);
void inspect_failure(Derivation *d, const Failure *failure);
Stream inspect_stream(Derivation *d, Stream m);

// `failure` has met a handler, and `passed` goes on unless it is NULL.
void inspect_handler(Derivation *d, const Failure *failure, const Failure *passed);

// A call only evaluates, so the tactic that it gives runs after it has returned. This begins a
// judgment for each of the calls behind a tactic, and returns how many are to be concluded.
size_t inspect_calls_behind(Derivation *d, Goals goals, const Value *tactic);

// The action on one goal of several, and the choice of one constructor.
Stream inspect_branch(Derivation *d, const Action *action, Goals goal, const Value *x,
                      size_t goals_left);
Stream inspect_constructor(Derivation *d, Goals goal, size_t index, Stream m);
