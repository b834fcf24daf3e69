// What one engine made of one case, in the logic's own terms. It is cheap to compare, and lasts
// until the logic begins another case.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/run/outcome.h"

// What fuel counts. All engines must give the same sequence.
#define EVENT_KINDS(X) \
  X(ATOMIC, "atomic")  \
  X(DATA, "data")      \
  X(MATCH, "match")    \
  X(IDTAC, "idtac")    \
  X(FAIL, "fail")      \
  X(CALL, "call")      \
  X(ROUND, "round")    \
  X(UNKNOWN, "unknown")

typedef enum EventKind {
#define X(kind, name) EVENT_##kind,
  EVENT_KINDS(X)
#undef X
} EventKind;

typedef struct Event {
  EventKind kind;
  const Goal *goal; // or NULL
  uint64_t detail;  // a hash of what the shared operation was asked and of what it answered
} Event;

typedef struct Message {
  const Datum *const *tokens;
  size_t count;
  const Goal *goal; // or NULL
} Message;

// A success of the last sentence, or the end of the case.
typedef struct Answer {
  OutcomeKind kind;
  Goals goals;
  int64_t level;
  const char *exception;
  const char *reason;
  Position at;
  size_t messages; // how many were printed before it
} Answer;

typedef struct Result {
  LIST(Answer) answers; // at least one; all but the last are successes
  LIST(Message) messages;
  LIST(Event) events;
  bool exhausted; // the engine ran out of memory or stack, so its last answer says nothing
} Result;

// An empty result, whose lists need not grow in a usual case.
static inline Result result_with_room(Arena *arena) {
  enum { ANSWERS = 2, MESSAGES = 16, EVENTS = 64 };
  return (Result){.answers = {NEW_ARRAY(arena, Answer, ANSWERS), 0, ANSWERS},
                  .messages = {NEW_ARRAY(arena, Message, MESSAGES), 0, MESSAGES},
                  .events = {NEW_ARRAY(arena, Event, EVENTS), 0, EVENTS}};
}

// Whether two results of one case, from one Logic, are the same in every respect, events included.
bool result_equal(const Result *a, const Result *b);

// The index of the first event in which they differ, or the count of the shorter list.
size_t result_common_events(const Result *a, const Result *b);

PrintedGoal goal_printed(Logic *logic, Arena *arena, const Goal *goal);
void message_print(Logic *logic, Text *text, const Message *message);
const char *event_string(Logic *logic, Arena *arena, const Event *event);

// Its strings are all in `arena`. `options` are those under which it was run.
Outcome result_outcome(Logic *logic, Arena *arena, const Options *options, const Result *result);
