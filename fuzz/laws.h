// Deciding the laws of a catalogue.
#pragma once

#include "fuzz/equivalence.h"
#include "oracles/equivalence/catalogue.h"

typedef enum Standing {
  STANDING_ABSENT, // the dialect lacks a construct of the law
  STANDING_HOLDS,
  STANDING_HOLDS_WHEN_RUN, // the sides differ only as values
  STANDING_FAILS,
  STANDING_UNKNOWN,
} Standing;

static inline bool standing_holds(Standing standing) {
  return standing == STANDING_HOLDS || standing == STANDING_HOLDS_WHEN_RUN;
}

// What is spent on each law of a whole catalogue.
enum { LAW_BEHAVIOURS = 4000, LAW_SAMPLES = 400 };

// `verdict` is filled unless the law is absent.
Standing law_decide(Arena *arena, const Law *law, const Dialect *dialect, const Effort *effort,
                    Equivalence *verdict);

// Adds to the report the laws of the built-in catalogue that hold in one dialect and fail in the
// other.
void laws_compare(Arena *arena, const Dialect *from, const Dialect *to, Report *report);
