// Backtraces: what becomes of a failure on its way out.
#include "semantics/base/limits.h"
#include "semantics/natural/backtracking.h"
#include "semantics/natural/inspect_state.h"
#include "semantics/run/ltac2_run.h"

// Of a longer backtrace, the middle is left out.
enum { MOST_INCIDENTS = 100 };

// An incident that is not yet text.
struct Passage {
  IncidentKind kind;
  Subject subject;
  size_t serial;
  const Failure *failure; // as it goes on from here
  const Passage *earlier;
  const Passage *before; // CAUGHT: the failure that the same tactical caught before this one
};

static Incident incident_of(Derivation *d, Arena *arena, const Passage *passage) {
  const Node *written = as_written(&passage->subject);
  Incident incident = {passage->kind, written ? written->at : d->run->at,
                       subject_string(d, arena, &passage->subject), .times = 1};
  const Failure *failure = passage->failure;
  if (passage->kind != INCIDENT_FAILURE && passage->kind != INCIDENT_ABSORBED)
    return incident;
  incident.level = failure->level;
  if (failure->exception) {
    incident.level = failure_raising(d, failure->exception)->level;
    incident.exception = ltac2_exception_string(d->run, failure->exception);
  }
  return incident;
}

static Passage *pass(Derivation *d, IncidentKind kind, const Failure *failure,
                     const Passage *earlier) {
  const Activation *place = place_of(d, innermost(d));
  Passage *passage =
      NEW(d->arena, Passage, kind, place->subject, place->serial, failure, .earlier = earlier);
  const Inspection *asked = d->inspector->asked;
  if (is_stepping(d->inspector) && kind != INCIDENT_CALL && kind != INCIDENT_REENTERED) {
    const Incident incident = incident_of(d, empty_scratch(d), passage);
    asked->on_incident(asked->context, &incident);
  }
  return passage;
}

// Marks aside.
static bool is_alike(const Failure *a, const Failure *b) {
  return a->exception == b->exception &&
         (a->kind == FAILURE_EXPIRED) == (b->kind == FAILURE_EXPIRED);
}

void failure_caught(Derivation *d) {
  const Passage *failure = d->inspector->failure;
  if (!failure)
    return;
  Activation *place = place_of(d, innermost(d));
  Passage *caught = pass(d, INCIDENT_CAUGHT, failure->failure, failure);
  caught->before = place->caught;
  const bool is_its_own = failure->kind == INCIDENT_FAILURE && failure->serial == place->serial;
  place->caught = is_its_own ? failure->earlier : caught;
  d->inspector->failure = NULL;
  // With one success at most, a tactical can only start again from its own goal.
  if (d->options->language == LANGUAGE_CLASSIC)
    innermost(d)->deeds = NULL;
}

// A tactical that fails after it has caught failures does so because of them. Ltac2's library also
// catches a failure only to raise it again.
static const Passage *arise(Derivation *d, const Failure *failure) {
  Activation *place = place_of(d, innermost(d));
  const Passage *cause = place->caught;
  const bool is_raised_again = cause && place->subject.core && !cause->before &&
                               is_alike(cause->failure, failure) &&
                               cause->failure->level == failure->level;
  place->caught = NULL;
  return is_raised_again ? cause->earlier : pass(d, INCIDENT_FAILURE, failure, cause);
}

void failure_seen(Derivation *d, const Failure *failure) {
  Inspector *inspector = d->inspector;
  const Failure *known = inspector->failure ? inspector->failure->failure : NULL;
  if (!known || !is_alike(known, failure) || known->level < failure->level) {
    failure_caught(d);
    inspector->failure = arise(d, failure);
  } else if (failure->level < known->level) {
    inspector->failure = pass(d, INCIDENT_ABSORBED, failure, inspector->failure);
  }
}

// A call is not named twice in a row, nor at all if the failure only goes in and out.
void failure_crosses(Derivation *d, IncidentKind kind) {
  const Passage *last = d->inspector->failure;
  if (last->serial != innermost(d)->serial)
    d->inspector->failure = pass(d, kind, last->failure, last);
  else if (last->kind == INCIDENT_REENTERED)
    d->inspector->failure = last->earlier;
}

// ---- Backtraces

typedef struct Repeated {
  const Passage *passage;
  size_t times;
} Repeated;

typedef LIST(Repeated) RepeatedList;

static bool is_same_call(const Passage *a, const Passage *b) {
  return a->kind == b->kind && (a->kind == INCIDENT_CALL || a->kind == INCIDENT_REENTERED) &&
         as_written(&a->subject) == as_written(&b->subject);
}

// Continuations of Ltac2 can share a history, and double it each time.
static RepeatedList history_of(Arena *arena, const Passage *last) {
  RepeatedList history = {0};
  LIST(const Passage *) pending = {0};
  LIST_PUSH(arena, &pending, last);
  for (size_t walked = 0; pending.count > 0 && walked < LIMIT_FUEL; walked++) {
    const Passage *passage = pending.items[--pending.count];
    if (passage->before)
      LIST_PUSH(arena, &pending, passage->before);
    if (passage->earlier)
      LIST_PUSH(arena, &pending, passage->earlier);
    Repeated *later = history.count > 0 ? &history.items[history.count - 1] : NULL;
    if (later && is_same_call(later->passage, passage))
      *later = (Repeated){passage, later->times + 1};
    else
      LIST_PUSH(arena, &history, (Repeated){passage, 1});
  }
  return history;
}

static Backtrace backtrace_to(Derivation *d, Arena *arena, const Passage *last) {
  const RepeatedList latest_first = history_of(arena, last);
  Backtrace backtrace = {0};
  for (size_t left = latest_first.count; left > 0; left--) {
    if (backtrace.count == MOST_INCIDENTS / 2 && left > MOST_INCIDENTS / 2) {
      LIST_PUSH(arena, &backtrace,
                (Incident){INCIDENT_OMITTED, .times = left - MOST_INCIDENTS / 2});
      left = MOST_INCIDENTS / 2;
    }
    Incident incident = incident_of(d, arena, latest_first.items[left - 1].passage);
    incident.times = latest_first.items[left - 1].times;
    LIST_PUSH(arena, &backtrace, incident);
  }
  return backtrace;
}

Backtrace failure_backtrace(Derivation *d, Arena *arena) {
  return backtrace_to(d, arena, d->inspector->failure);
}

Backtrace halt_backtrace(Derivation *d, Arena *arena) {
  const Activation *stack = d->inspector->stack.items;
  const Activation *place = place_of(d, innermost(d));
  const Passage *last = NEW(arena, Passage, INCIDENT_HALTED, .subject = place->subject);
  for (size_t call = place->around.call; call > 0; call = stack[call].around.call)
    last = NEW(arena, Passage, INCIDENT_CALL, stack[call].subject, .earlier = last);
  return backtrace_to(d, arena, last);
}
