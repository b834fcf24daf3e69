#include "fuzz/generator/choices.h"

#include "semantics/base/hash.h"

Choices choices_from_seed(uint64_t seed, uint64_t index) {
  const uint64_t hash = hash_mix(hash_mix(hash_mix(0, seed), index), seed);
  return (Choices){.state = hash | 1, .drawing = true, .is_plain = true};
}

Choices choices_from_bytes(const uint8_t *bytes, size_t length) {
  return (Choices){.state = 1, .next = bytes, .end = length == 0 ? bytes : bytes + length};
}

Choices choices_redrawing(const uint8_t *bytes, size_t length, size_t span, uint64_t seed) {
  Choices choices = choices_from_bytes(bytes, length);
  choices.state = choices_from_seed(seed, span).state;
  choices.spans_until_redraw = span + 1;
  return choices;
}

void choices_record(Choices *choices, ChoiceLog *log) {
  choices->log = log;
  choices->is_plain = false;
}

static void record(Choices *choices, size_t byte) {
  if (choices->log)
    LIST_PUSH(choices->log->arena, &choices->log->bytes, (uint8_t)byte);
}

// A bracket is left for the span that it belongs to.
static size_t read_byte(Choices *choices) {
  return choices->next != choices->end && *choices->next < CHOICE_LIMIT ? *choices->next++ : 0;
}

size_t choices_decide(Choices *choices, size_t count, size_t proposal) {
  const size_t choice = choices->drawing ? proposal : read_byte(choices) % count;
  record(choices, choice);
  return choice;
}

// The two recorded bytes are false and true at any odds.
bool choices_decide_chance(Choices *choices, unsigned percent, bool proposal) {
  enum { YES = CHOICE_LIMIT - 1 };
  bool choice = proposal;
  if (!choices->drawing) {
    const size_t byte = read_byte(choices);
    choice = byte > 0 && (YES - byte) * 100 <= (size_t)percent * YES;
  }
  record(choices, choice ? YES : 0);
  return choice;
}

// Moves past the next CHOICE_OPEN of the enclosing span, if it has one.
static bool enter_brackets(Choices *choices) {
  const uint8_t *at = choices->next;
  while (at != choices->end && *at < CHOICE_LIMIT)
    at++;
  if (at == choices->end || *at == CHOICE_CLOSE)
    return false;
  choices->next = at + 1;
  return true;
}

static void leave_brackets(Choices *choices) {
  for (size_t open = 1; open > 0 && choices->next != choices->end; choices->next++) {
    open += *choices->next == CHOICE_OPEN;
    open -= *choices->next == CHOICE_CLOSE;
  }
}

// A subprogram without brackets reads on in the bytes of the one around it.
OpenSpan choices_open_span(Choices *choices, unsigned kind) {
  OpenSpan span = {0};
  if (!choices->drawing) {
    span.bracketed = enter_brackets(choices);
    span.redrawn = choices->spans_until_redraw > 0 && --choices->spans_until_redraw == 0;
    choices->drawing = span.redrawn;
  }
  ChoiceLog *log = choices->log;
  if (log) {
    record(choices, CHOICE_OPEN);
    span.index = log->spans.count;
    LIST_PUSH(log->arena, &log->spans,
              (Span){.start = log->bytes.count, .depth = choices->depth++, .kind = kind});
  }
  return span;
}

void choices_close_span(Choices *choices, OpenSpan span) {
  if (span.redrawn)
    choices->drawing = false;
  if (span.bracketed)
    leave_brackets(choices);
  if (choices->log) {
    choices->log->spans.items[span.index].end = choices->log->bytes.count;
    choices->depth--;
    record(choices, CHOICE_CLOSE);
  }
}
