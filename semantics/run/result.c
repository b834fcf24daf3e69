#include "semantics/run/result.h"

#include "semantics/base/limits.h"

static bool goals_equal(Goals a, Goals b) {
  if (a.count != b.count)
    return false;
  for (size_t i = 0; i < a.count; i++)
    if (a.items[i] != b.items[i])
      return false;
  return true;
}

static bool answer_equal(const Answer *a, const Answer *b) {
  return a->kind == b->kind && a->level == b->level && a->messages == b->messages &&
         goals_equal(a->goals, b->goals) && string_equal(a->exception, b->exception);
}

size_t result_common_events(const Result *a, const Result *b) {
  size_t count = 0;
  for (; count < a->events.count && count < b->events.count; count++) {
    const Event *x = &a->events.items[count];
    const Event *y = &b->events.items[count];
    if (x->kind != y->kind || x->goal != y->goal || x->detail != y->detail)
      break;
  }
  return count;
}

// Each message is the detail of an event, so comparing the events compares the messages.
bool result_equal(const Result *a, const Result *b) {
  if (a->answers.count != b->answers.count || a->events.count != b->events.count)
    return false;
  for (size_t i = 0; i < a->answers.count; i++)
    if (!answer_equal(&a->answers.items[i], &b->answers.items[i]))
      return false;
  return result_common_events(a, b) == a->events.count;
}

// ---- As text

PrintedGoal goal_printed(Logic *logic, Arena *arena, const Goal *goal) {
  return (PrintedGoal){goal_hypothesis_strings(logic, arena, goal),
                       goal_conclusion_string(logic, arena, goal)};
}

const char *event_string(Logic *logic, Arena *arena, const Event *event) {
  static const char *const names[] = {
#define X(kind, name) name,
      EVENT_KINDS(X)
#undef X
  };
  if (!event->goal)
    return names[event->kind];
  const PrintedGoal goal = goal_printed(logic, arena, event->goal);
  return string_format(arena, "%s on %s", names[event->kind], printed_goal_string(arena, &goal));
}

void message_print(Logic *logic, Text *text, const Message *message) {
  for (size_t i = 0; i < message->count; i++) {
    if (i > 0)
      text_add_char(text, ' ');
    datum_print(logic, text, message->tokens[i], message->goal);
  }
}

typedef struct Printing {
  Logic *logic;
  Arena *arena;
  const Result *result;
  const Outcome *outcomes;
  size_t bytes;
  Halt halt;
} Printing;

static const char *counted(Printing *printing, const char *text) {
  printing->bytes += strlen(text);
  if (printing->bytes > LIMIT_OUTPUT_BYTES)
    halt_with(&printing->halt, HALT_UNSUPPORTED, "the case is past the limit on output");
  return text;
}

static const char *print_message(Printing *printing, const Message *message) {
  Text text = {.arena = printing->arena};
  message_print(printing->logic, &text, message);
  return counted(printing, text_string(&text));
}

static PrintedGoal print_goal(Printing *printing, const Goal *goal) {
  const PrintedGoal printed = goal_printed(printing->logic, printing->arena, goal);
  for (size_t i = 0; i < printed.hypotheses.count; i++)
    counted(printing, printed.hypotheses.items[i]);
  counted(printing, printed.conclusion);
  return printed;
}

static void print_answers(void *context) {
  Printing *printing = context;
  const Result *result = printing->result;
  Arena *arena = printing->arena;
  Outcome *outcomes = NEW_ARRAY(arena, Outcome, result->answers.count);
  size_t message = 0;
  for (size_t i = 0; i < result->answers.count; i++) {
    const Answer *answer = &result->answers.items[i];
    Outcome *outcome = &outcomes[i];
    *outcome = (Outcome){.kind = answer->kind,
                         .level = answer->level,
                         .exception = string_copy(arena, answer->exception),
                         .reason = string_copy(arena, answer->reason),
                         .at = answer->at,
                         .next = i + 1 < result->answers.count ? outcome + 1 : NULL};
    for (size_t g = 0; g < answer->goals.count; g++)
      LIST_PUSH(arena, &outcome->goals, print_goal(printing, answer->goals.items[g]));
    for (; message < answer->messages; message++)
      LIST_PUSH(arena, &outcome->messages,
                print_message(printing, &result->messages.items[message]));
  }
  printing->outcomes = outcomes;
}

Outcome result_outcome(Logic *logic, Arena *arena, const Options *options, const Result *result) {
  Printing printing = {.logic = logic, .arena = arena, .result = result};
  logic_begin_run(logic, options, &printing.halt);
  if (halt_guard(&printing.halt, print_answers, &printing))
    return printing.outcomes[0];
  return (Outcome){OUTCOME_UNSUPPORTED, .reason = string_copy(arena, printing.halt.reason)};
}
