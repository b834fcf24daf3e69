// What a tactical does to the level of a failure: the handlers H and F of the rules.
#pragma once

#include "semantics/dialect/options.h"

#include <stdint.h>

static inline bool is_caught(LevelRule handler, int64_t level) {
  return handler == LEVEL_CATCH || (handler != LEVEL_PASS && level == 0);
}

// The level at which a failure leaves the tactical. One that is caught, with nothing else to try,
// leaves at level 0.
static inline int64_t level_after(LevelRule handler, int64_t level) {
  if (is_caught(handler, level))
    return 0;
  return handler == LEVEL_DECREMENT ? level - 1 : level;
}
