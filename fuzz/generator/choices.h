// The stream of choices that every generator reads. It is driven by a seed or by bytes; zero is the
// simplest choice, and a stream that has run out gives zeros.
//
// A choice is one byte that holds the decision itself. Odds, sizes and the mix of a case only steer
// what a seed decides and leave no bytes, so the bytes of a subprogram mean the same wherever they
// stand. Those bytes lie between CHOICE_OPEN and CHOICE_CLOSE, and a subprogram never reads past
// its CHOICE_CLOSE: whatever replaces them, the rest of the program reads the same choices.
#pragma once

#include "semantics/base/list.h"

#include <stdbool.h>
#include <stdint.h>

enum { CHOICE_LIMIT = 254, CHOICE_OPEN = 254, CHOICE_CLOSE = 255 };

typedef struct Tape {
  const uint8_t *bytes;
  size_t length;
} Tape;

typedef LIST(Tape) Tapes;

// The bytes [start, end) of one subprogram, without its brackets. None make the simplest one.
typedef struct Span {
  size_t start;
  size_t end;
  size_t depth;  // how many spans enclose it
  unsigned kind; // of value, by the generator's own numbers: spans of one kind are interchangeable
} Span;

// What a stream has given. Start from `(ChoiceLog){.arena = arena}`.
typedef struct ChoiceLog {
  Arena *arena;
  LIST(uint8_t) bytes; // they reproduce the program
  LIST(Span) spans;    // in the order of their starts
} ChoiceLog;

typedef struct Choices {
  uint64_t state; // odd
  bool drawing;   // whether the seed decides, or the bytes
  bool is_plain;  // the usual case, which is kept inline: a seed, and nobody to record it
  ChoiceLog *log;
  const uint8_t *next;
  const uint8_t *end;
  size_t depth;
  size_t spans_until_redraw; // 0 for never
} Choices;

// Stream number `index` of a seed.
Choices choices_from_seed(uint64_t seed, uint64_t index);

// Any bytes will do. They are not copied.
Choices choices_from_bytes(const uint8_t *bytes, size_t length);

// The bytes, but with span number `span` drawn anew from the seed, to fit its scope and goal.
Choices choices_redrawing(const uint8_t *bytes, size_t length, size_t span, uint64_t seed);

// Before the first choice.
void choices_record(Choices *choices, ChoiceLog *log);

// ---- For generators

// A case draws some hundreds of times, so the generator is one multiplication, by a number that
// fits in the instruction. It is 5 modulo 8, for the full period, and passes the spectral test.
enum { CHOICE_MULTIPLIER = 0x76B7F325 };

// 32 random bits that leave no byte. They may decide a `proposal` or odds, and nothing else.
static inline uint32_t choices_noise(Choices *choices) {
  // It steps afterwards, so that a branch on these bits does not wait for the multiplication.
  const uint64_t state = choices->state;
  choices->state = state * CHOICE_MULTIPLIER;
  return (uint32_t)(state >> 32);
}

// The same, as a number below `bound`.
static inline size_t choices_roll(Choices *choices, size_t bound) {
  return (size_t)(((uint64_t)choices_noise(choices) * bound) >> 32);
}

// The same, as something that is true `percent` times in a hundred.
static inline bool choices_odds(Choices *choices, unsigned percent) {
  return choices_noise(choices) < percent * (UINT64_C(1) + UINT32_MAX / 100);
}

size_t choices_decide(Choices *choices, size_t count, size_t proposal);
bool choices_decide_chance(Choices *choices, unsigned percent, bool proposal);

static inline bool choices_are_plain(const Choices *choices) {
  return __builtin_expect(choices->is_plain, true);
}

// A number below `count`, which is at most CHOICE_LIMIT. A seed decides on `proposal`.
static inline size_t choose_proposed(Choices *choices, size_t count, size_t proposal) {
  return choices_are_plain(choices) ? proposal : choices_decide(choices, count, proposal);
}

static inline size_t choose(Choices *choices, size_t count) {
  return choose_proposed(choices, count, choices_roll(choices, count));
}

// True `percent` times in a hundred, from a seed and from arbitrary bytes alike.
static inline bool choose_chance(Choices *choices, unsigned percent) {
  const bool proposal = choices_odds(choices, percent);
  return choices_are_plain(choices) ? proposal : choices_decide_chance(choices, percent, proposal);
}

typedef struct OpenSpan {
  size_t index;   // in the log
  bool bracketed; // whether the bytes have brackets for it
  bool redrawn;
} OpenSpan;

OpenSpan choices_open_span(Choices *choices, unsigned kind);
void choices_close_span(Choices *choices, OpenSpan span);

// Every subprogram is made between these two.
static inline OpenSpan span_open(Choices *choices, unsigned kind) {
  return choices_are_plain(choices) ? (OpenSpan){0} : choices_open_span(choices, kind);
}

static inline void span_close(Choices *choices, OpenSpan span) {
  if (!choices_are_plain(choices))
    choices_close_span(choices, span);
}
