// A few options of a dialect changed for all its engines, as in `coq8.16+plus.level=keep`.
#pragma once

#include "semantics/dialect/dialect.h"

enum {
#define OPTION(Type, field, ...) OPTION_NUMBER_##field,
#include "semantics/dialect/options.def"
#undef OPTION
  OPTION_COUNT
};

// For each option, one more than the number of its new value, or 0 to leave it as it is.
typedef struct Variation {
  uint8_t changes[OPTION_COUNT];
} Variation;

bool variation_is_empty(const Variation *variation);

// The result keeps the dialect's name.
Dialect dialect_varied(const Dialect *dialect, const Variation *variation);

// "+KEY=VALUE" for each change.
const char *variation_string(Arena *arena, const Variation *variation);

// Reads such a string. Returns false and fills `error` on bad input.
bool variation_parse(Arena *arena, const char *text, Language language, Variation *variation,
                     Diagnostic *error);

// The length of a dialect's name without the changes at its end.
size_t variation_start(const char *name);

// The dialect with the changes that `name` ends in, under that name. Returns NULL and fills `error`
// on bad input.
const Dialect *dialect_varied_as_named(Arena *arena, const Dialect *dialect, const char *name,
                                       Diagnostic *error);
