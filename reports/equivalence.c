#include "reports/equivalence.h"

#include "reports/fields.h"
#include "reports/outcome_format.h"
#include "reports/wording.h"

#include <inttypes.h>

static const char *const side_names[] = {"left", "right"};

const char *judgement_name(const Equivalence *equivalence) {
  static const char *const names[] = {"equivalent-within-bounds", "different", "unknown"};
  return names[equivalence->judgement];
}

Witness witness_copy(Arena *arena, const Witness *witness) {
  Witness copy = {string_copy(arena, witness->goal), string_copy(arena, witness->context),
                  .rests_on_unmodelled = witness->rests_on_unmodelled,
                  .script = string_copy(arena, witness->script),
                  .outcomes = {outcome_copy(arena, &witness->outcomes[0]),
                               outcome_copy(arena, &witness->outcomes[1])}};
  for (size_t i = 0; i < witness->unknowns.count; i++)
    notes_add(arena, &copy.unknowns, witness->unknowns.items[i].name,
              witness->unknowns.items[i].text);
  return copy;
}

// ---- YAML

Doc *witness_doc(Arena *arena, const Witness *witness) {
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "goal", doc_text(arena, witness->goal));
  doc_set(arena, doc, "context", doc_text(arena, witness->context));
  doc_set(arena, doc, "unknowns", notes_doc(arena, witness->unknowns));
  doc_set(arena, doc, "rests_on_unmodelled", doc_bool(arena, witness->rests_on_unmodelled));
  doc_set(arena, doc, "script", doc_text(arena, witness->script));
  for (size_t side = 0; side < 2; side++) {
    Doc *outcome = doc_mapping(arena);
    outcome_write(arena, outcome, &witness->outcomes[side]);
    doc_set(arena, doc, side_names[side], outcome);
  }
  return doc;
}

static Doc *bounds_doc(Arena *arena, const Bounds *bounds) {
  const Field fields[] = {
      {"highest_level", doc_count(arena, bounds->highest_level)},
      {"most_goals", doc_count(arena, bounds->most_goals)},
      {"most_successes", doc_count(arena, bounds->most_successes)},
      {"new_goals", doc_count(arena, bounds->new_goals)},
      {"deviations", doc_count(arena, bounds->deviations)},
      {"goals", doc_count(arena, bounds->goals)},
      {"contexts", doc_count(arena, bounds->contexts)},
      {"fuel", doc_count(arena, bounds->fuel)},
  };
  return doc_one_line(MAPPING_OF(arena, fields));
}

void equivalence_write(Arena *arena, Doc *mapping, const Equivalence *equivalence) {
  const bool differs = equivalence->judgement == JUDGEMENT_DIFFERENT;
  for (size_t side = 0; side < 2; side++)
    doc_set(arena, mapping, side_names[side], doc_text(arena, equivalence->tactics[side]));
  doc_set(arena, mapping, "dialects",
          doc_texts(arena, (Strings){(const char **)equivalence->dialects, 2, 0}));
  doc_set(arena, mapping, "observed", doc_texts(arena, equivalence->observed));
  doc_set(arena, mapping, "assumed", doc_texts(arena, equivalence->assumed));
  doc_set(arena, mapping, "verdict", doc_word(arena, judgement_name(equivalence)));
  doc_set(arena, mapping, "reason", doc_text(arena, equivalence->reason));
  if (differs) {
    doc_set(arena, mapping, "only_as_values", doc_bool(arena, equivalence->only_as_values));
    doc_set(arena, mapping, "witness", witness_doc(arena, &equivalence->witness));
    doc_set(arena, mapping, "agree_under",
            equivalence->has_agreements ? doc_texts(arena, equivalence->agreements) : NULL);
  }
  if (!differs || equivalence->only_as_values) {
    doc_set(arena, mapping, "bounds", bounds_doc(arena, &equivalence->bounds));
    doc_set(arena, mapping, "exhaustive", doc_bool(arena, equivalence->exhaustive));
  }
  doc_set(arena, mapping, "behaviours", doc_count(arena, equivalence->behaviours));
  doc_set(arena, mapping, "samples", doc_count(arena, equivalence->samples));
}

// ---- Text

static void print_bounds(Text *text, const Equivalence *equivalence) {
  const Bounds *bounds = &equivalence->bounds;
  text_format(text,
              "  tried: %" PRIu64 " behaviour%s in order and %" PRIu64
              " at random, each on all three engines\n",
              equivalence->behaviours, plural(equivalence->behaviours), equivalence->samples);
  text_format(text,
              "  bounds: goals tried %" PRIu64 ", contexts %" PRIu64 ", goals at once %" PRIu64
              ", fuel %" PRIu64 "\n",
              bounds->goals, bounds->contexts, bounds->most_goals, bounds->fuel);
  if (bounds->new_goals > 0)
    text_format(text,
                "  unknown tactics: levels up to %" PRIu64 ", successes up to %" PRIu64
                ", new goals up to %" PRIu64 "\n",
                bounds->highest_level, bounds->most_successes, bounds->new_goals);
  if (equivalence->exhaustive)
    text_add(text, "  search: exhaustive within these bounds\n");
  else if (bounds->new_goals > 0)
    text_format(text,
                "  search: not exhaustive; complete up to %" PRIu64
                " deviations from `idtac` on one goal\n",
                bounds->deviations);
  else
    text_add(text, "  search: not exhaustive; small goals in order, and larger ones at random\n");
}

static void print_witness(Text *text, const Equivalence *equivalence) {
  Arena *arena = text->arena;
  const Witness *witness = &equivalence->witness;
  text_format(text, "  goal: %s\n", witness->goal);
  if (witness->context)
    text_format(text, "  context: %s\n", witness->context);
  for (size_t i = 0; i < witness->unknowns.count; i++)
    text_format(text, "  %s := %s\n", printable(arena, witness->unknowns.items[i].name),
                witness->unknowns.items[i].text);
  if (witness->rests_on_unmodelled)
    text_add(text, "  This rests on what a tactic that is not modelled might do.\n");
  const bool one_dialect = string_equal(equivalence->dialects[0], equivalence->dialects[1]);
  for (size_t side = 0; side < 2; side++) {
    text_format(text, "\n  %s%s%s\n", one_dialect ? "" : equivalence->dialects[side],
                one_dialect ? "" : ": ", printable(arena, equivalence->tactics[side]));
    outcome_print(text, "    ", &witness->outcomes[side]);
  }
  text_add(text, "\nThis script shows it in Coq:\n\n");
  text_add_lines(text, "    ", witness->script);
}

// "coq8.16, observing results, levels; assuming level-0"
static const char *terms_of(Arena *arena, const Equivalence *equivalence) {
  Text terms = {.arena = arena};
  text_add(&terms, equivalence->dialects[0]);
  if (!string_equal(equivalence->dialects[0], equivalence->dialects[1]))
    text_format(&terms, " and %s", equivalence->dialects[1]);
  text_format(&terms, ", observing %s", string_join(arena, equivalence->observed, ", "));
  if (equivalence->assumed.count > 0)
    text_format(&terms, "; assuming %s", string_join(arena, equivalence->assumed, ", "));
  return text_string(&terms);
}

void equivalence_print(Text *text, const Equivalence *equivalence) {
  Arena *arena = text->arena;
  const char *terms = terms_of(arena, equivalence);
  if (equivalence->judgement != JUDGEMENT_DIFFERENT) {
    text_format(text, "%s (%s).\n", equivalence->reason ? "Unknown" : "Equivalent within bounds",
                terms);
    if (equivalence->reason)
      text_format(text, "  reason: %s\n", printable(arena, equivalence->reason));
    print_bounds(text, equivalence);
    return;
  }
  text_format(text, "Different%s (%s).\n", equivalence->only_as_values ? " as values" : "", terms);
  print_witness(text, equivalence);
  if (equivalence->only_as_values) {
    text_add(text,
             "\nWhere they are run, and not bound or passed, they are equivalent within bounds.\n");
    print_bounds(text, equivalence);
  }
  if (equivalence->has_agreements && equivalence->agreements.count == 0)
    text_add(text, "\nNo assumption about the unknown tactics makes them agree.\n");
  for (size_t i = 0; i < equivalence->agreements.count; i++)
    text_format(text, "%sThey agree within bounds under --assume %s.\n", i == 0 ? "\n" : "",
                equivalence->agreements.items[i]);
}
