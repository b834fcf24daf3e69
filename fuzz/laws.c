#include "fuzz/laws.h"

Standing law_decide(Arena *arena, const Law *law, const Dialect *dialect, const Effort *effort,
                    Equivalence *verdict) {
  Conjecture conjecture;
  if (!law_conjecture(arena, law, dialect, &conjecture))
    return STANDING_ABSENT;
  *verdict = equivalence_decide(arena, &conjecture, effort);
  if (verdict->judgement == JUDGEMENT_DIFFERENT)
    return verdict->only_as_values ? STANDING_HOLDS_WHEN_RUN : STANDING_FAILS;
  return verdict->judgement == JUDGEMENT_EQUIVALENT ? STANDING_HOLDS : STANDING_UNKNOWN;
}

void laws_compare(Arena *arena, const Dialect *from, const Dialect *to, Report *report) {
  // A glance is enough for most laws. One that seems to hold on one side only gets the full effort
  // there.
  const Effort glance = {
      .behaviours = 300, .fuel = DEFAULT_EQUIVALENCE_FUEL, .skips_witness = true};
  const Effort full = {LAW_BEHAVIOURS, LAW_SAMPLES, DEFAULT_EQUIVALENCE_FUEL,
                       .skips_witness = true};
  const Laws laws = catalogue_builtin(arena);
  Arena scratch = {0};
  report->has_law_changes = true;
  for (size_t i = 0; i < laws.count; i++) {
    const Law *law = &laws.items[i];
    Equivalence verdict;
    arena_reset(&scratch);
    const bool failed = law_decide(&scratch, law, from, &glance, &verdict) == STANDING_FAILS;
    const bool fails = law_decide(&scratch, law, to, &glance, &verdict) == STANDING_FAILS;
    if (failed != fails &&
        standing_holds(law_decide(&scratch, law, fails ? from : to, &full, &verdict)))
      LIST_PUSH(arena, fails ? &report->laws_broken : &report->laws_gained, law_string(arena, law));
  }
  arena_free(&scratch);
}
