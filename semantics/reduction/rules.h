// The contraction rules of every part of the engine, and what handlers do to failure levels.
#pragma once

#include "semantics/run/run.h"

typedef enum Rule {
#define RULE(name, condition) RULE_##name,
#include "semantics/reduction/rules.def"
#undef RULE
  RULE_COUNT
} Rule;

// The side condition of the rules named bot0. Those named botS take the other failures.
static inline bool is_caught(LevelRule handler, int64_t level) {
  return handler == LEVEL_CATCH || (handler != LEVEL_PASS && level == 0);
}

// The level at which a failure leaves a handler that has nothing else to try.
static inline int64_t level_after(LevelRule handler, int64_t level) {
  if (is_caught(handler, level))
    return 0;
  return handler == LEVEL_DECREMENT ? level - 1 : level;
}
