// What a script says of itself in comments: the dialects it is for, and the results it expects.
//
//   (* dialects: coq8.4 coq8.16 *)
//   (* expect: solved *)
//   (* expect coq8.4:
//        prints m1
//        fails at level 1 *)
#pragma once

#include "semantics/run/outcome.h"
#include "semantics/syntax/parser.h"

typedef struct Expectation {
  const char *lines;     // as outcome_print writes them; NULL if nothing is expected
  size_t successes;      // how many answers it speaks of
  bool for_this_dialect; // or for every one
} Expectation;

// The names after `dialects:`, or none.
Strings script_dialects(Arena *arena, const Script *script);

// One for each case: the comment in or after its proof that names the built-in `dialect`, or else
// the one that names none. A malformed comment goes to `errors`.
const Expectation *script_expectations(Arena *arena, const Script *script, const Source *source,
                                       const char *dialect, DiagnosticList *errors);

// Spacing does not count, nor does the reason for a rejection and the like.
bool expectation_is_met(Arena *arena, const Expectation *expectation, const Outcome *outcome);
