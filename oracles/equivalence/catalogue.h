// Catalogues of laws, and of tempting non-laws.
#pragma once

#include "oracles/equivalence/conjecture.h"

typedef struct Law {
  const char *name;
  const char *sides[2];
  bool is_ltac2;       // its sides are Ltac2, and no other dialect has it
  Conjecture terms;    // its assumptions, and what it observes
  Strings holds_in;    // built-in dialects and languages, or "all"
  bool keeps_messages; // where it holds, its sides also print the same
} Law;

typedef LIST(Law) Laws;

// Check `error->cause` afterwards.
Laws catalogue_read(Arena *arena, const Source *source, Diagnostic *error);
Laws catalogue_builtin(Arena *arena);

// Whether the catalogue says that the two sides, when run, agree in the dialect's base.
bool law_is_claimed(const Law *law, const Dialect *dialect);

// Returns false if the dialect lacks a construct of the law.
bool law_conjecture(Arena *arena, const Law *law, const Dialect *dialect, Conjecture *conjecture);

// "NAME: LEFT = RIGHT"
const char *law_string(Arena *arena, const Law *law);
