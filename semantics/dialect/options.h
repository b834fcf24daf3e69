// The rule options that engines read. No engine knows a version number.
#pragma once

typedef enum Language {
  LANGUAGE_CLASSIC,
  LANGUAGE_BACKTRACKING,
  LANGUAGE_LTAC2,
} Language;

typedef struct Options {
#define OPTION(field, Type, key, languages, meaning) Type field;
#include "semantics/dialect/options.def"
#undef OPTION
} Options;
