// Random changes to the options, which reach the rules that no built-in dialect uses.
#include "fuzz/generator/generator.h"
#include "semantics/dialect/option_table.h"

enum { VARIED_PERCENT = 50, REDRAWN_PERCENT = 50 };

// What a proposal sets for one engine is the very thing under test, so it stays.
static bool may_change(const Dialect *dialect, const OptionInfo *option) {
  for (EngineId engine = 0; engine < ENGINE_COUNT; engine++)
    if (option_get(&dialect->engines[engine], option) != option_get(&dialect->rules, option))
      return false;
  return option != &option_table[OPTION_NUMBER_language] &&
         option_applies(option, dialect->rules.language);
}

Variation generate_variation(const Dialect *dialect, Choices *choices) {
  Variation variation = {0};
  const OpenSpan span = span_open(choices, SPAN_VARIATION);
  const bool is_varied = choose_chance(choices, VARIED_PERCENT);
  for (size_t i = 0; is_varied && i < OPTION_COUNT; i++) {
    const OptionInfo *option = &option_table[i];
    if (!may_change(dialect, option))
      continue;
    const size_t count = option->value_count;
    const size_t step = choose_proposed(
        choices, count, choices_odds(choices, REDRAWN_PERCENT) ? choices_roll(choices, count) : 0);
    if (step > 0)
      variation.changes[i] = (uint8_t)(1 + (option_get(&dialect->rules, option) + step) % count);
  }
  span_close(choices, span);
  return variation;
}
