#include "oracles/stand_in.h"

#include "semantics/base/hash.h"

enum { MOST_SUCCESSES = 3, LEVELS = 3 };

static UnknownAnswer answer(void *context, const UnknownQuestion *question) {
  (void)context;
  const size_t index = question->index;
  Goals goals = question->goals;
  uint64_t dice =
      hash_mix(hash_mix(hash_string(question->unknown->name), index), (uint64_t)question->level);
  for (size_t i = 0; i < goals.count; i++)
    dice = hash_mix(dice, goal_hash(goals.items[i]));
  const uint64_t amount = dice >> 32;
  if (index >= MOST_SUCCESSES || dice % 4 == 0)
    return (UnknownAnswer){.passes_on = index > 0 && amount % 2 == 0,
                           .level = (int64_t)(amount % LEVELS)};
  goals.count -= dice % 4 == 1 ? amount % (goals.count + 1) : 0;
  return (UnknownAnswer){.succeeds = true, .goals = goals};
}

const Unknowns stand_in = {.answer = answer};
