// The machine's arithmetic on failure levels.
#pragma once

#include "semantics/dialect/options.h"

#include <stdint.h>

static inline bool level_is_caught(LevelRule handler, int64_t level) {
  return handler == LEVEL_CATCH || (level == 0 && handler != LEVEL_PASS);
}

// The level at which a failure leaves a handler that has nothing else to try.
static inline int64_t level_beyond(LevelRule handler, int64_t level) {
  if (level_is_caught(handler, level))
    return 0;
  return handler == LEVEL_DECREMENT ? level - 1 : level;
}
