// The rule options that engines read. No engine knows a version number.
#pragma once

#include <stdbool.h>

typedef enum Language {
  LANGUAGE_CLASSIC,
  LANGUAGE_BACKTRACKING,
  LANGUAGE_LTAC2,
} Language;

// What a tactical does to a failure. Each engine does the arithmetic itself.
typedef enum LevelRule {
  LEVEL_DECREMENT, // level 0 is caught, and level n+1 goes on as n
  LEVEL_KEEP,      // level 0 is caught, and higher levels go on unchanged
  LEVEL_CATCH,     // every level is caught
  LEVEL_PASS,      // no level is caught
} LevelRule;

typedef enum Order { ORDER_LEFT_TO_RIGHT, ORDER_RIGHT_TO_LEFT } Order;
typedef enum BranchRule { BRANCH_RUN, BRANCH_DELAY } BranchRule;
typedef enum Focusing { FOCUS_ALL, FOCUS_EACH } Focusing;
typedef enum Successes { SUCCESSES_FIRST, SUCCESSES_ALL } Successes;
typedef enum OrelseProgress { ORELSE_LEFT, ORELSE_NONE, ORELSE_BOTH } OrelseProgress;

typedef enum Feature {
#define FEATURE(name, key, what) FEATURE_##name,
#include "semantics/dialect/features.def"
#undef FEATURE
  FEATURE_COUNT
} Feature;

typedef struct Options {
  bool syntax[FEATURE_COUNT];
#define OPTION(Type, field, ...) Type field;
#include "semantics/dialect/options.def"
#undef OPTION
} Options;
