#include "reports/survey.h"

#include "reports/outcome_format.h"

#include <inttypes.h>

uint64_t survey_count(const Survey *survey) {
  return survey->changed.count + survey->untouched + survey->unchanged +
         tallies_total(survey->not_analysed);
}

const Survey *surveys_sum(Arena *arena, const Survey *a, const Survey *b) {
  if (!a || !b)
    return a ? a : b;
  const bool alike =
      string_equal(a->dialects[0], b->dialects[0]) && string_equal(a->dialects[1], b->dialects[1]);
  Survey sum = {.dialects = {alike ? a->dialects[0] : "left", alike ? a->dialects[1] : "right"},
                .untouched = a->untouched + b->untouched,
                .unchanged = a->unchanged + b->unchanged,
                .skipped_commands = a->skipped_commands + b->skipped_commands};
  const Survey *both[] = {a, b};
  for (size_t i = 0; i < COUNT_OF(both); i++) {
    const Tallies reasons = both[i]->not_analysed;
    for (size_t j = 0; j < both[i]->changed.count; j++)
      LIST_PUSH(arena, &sum.changed, both[i]->changed.items[j]);
    for (size_t j = 0; j < reasons.count; j++)
      tallies_add(arena, &sum.not_analysed, reasons.items[j].name, reasons.items[j].count);
  }
  return arena_copy(arena, &sum, sizeof sum);
}

Doc *survey_doc(Arena *arena, const Survey *survey) {
  Doc *changed = doc_sequence(arena);
  for (size_t i = 0; i < survey->changed.count; i++) {
    const ChangedDefinition *definition = &survey->changed.items[i];
    Doc *item = doc_mapping(arena);
    doc_set(arena, item, "name", doc_text(arena, definition->name));
    doc_set(arena, item, "file", doc_text(arena, definition->file));
    doc_set(arena, item, "line", doc_count(arena, definition->line));
    doc_set(arena, item, "skeleton", doc_bool(arena, definition->is_skeleton));
    doc_set(arena, item, "witness", witness_doc(arena, &definition->witness));
    doc_add(arena, changed, item);
  }
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "dialects",
          doc_texts(arena, (Strings){(const char **)survey->dialects, 2, 0}));
  doc_set(arena, doc, "total", doc_count(arena, survey_count(survey)));
  doc_set(arena, doc, "untouched", doc_count(arena, survey->untouched));
  doc_set(arena, doc, "unchanged_within_bounds", doc_count(arena, survey->unchanged));
  doc_set(arena, doc, "not_analysed", tallies_doc(arena, survey->not_analysed));
  doc_set(arena, doc, "skipped_commands", doc_count(arena, survey->skipped_commands));
  doc_set(arena, doc, "may_change", changed);
  return doc;
}

const char *changed_definition_title(Arena *arena, const ChangedDefinition *definition) {
  return string_format(
      arena, "%s:%" PRIu64 ": %s may change%s%s", definition->file, definition->line,
      definition->name, definition->is_skeleton ? ", if its patterns match" : "",
      definition->witness.rests_on_unmodelled ? ", depending on tactics that are not modelled"
                                              : "");
}

static void print_definition(Text *text, const Survey *survey,
                             const ChangedDefinition *definition) {
  Arena *arena = text->arena;
  text_format(text, "%s\n\n", printable(arena, changed_definition_title(arena, definition)));
  text_add_lines(text, "    ", definition->witness.script);
  for (size_t side = 0; side < 2; side++) {
    text_format(text, "%s  %s:\n", side == 0 ? "\n" : "", printable(arena, survey->dialects[side]));
    outcome_print(text, "    ", &definition->witness.outcomes[side]);
  }
  text_add_char(text, '\n');
}

void survey_print(Text *text, const Survey *survey) {
  for (size_t i = 0; i < survey->changed.count; i++)
    print_definition(text, survey, &survey->changed.items[i]);
  text_format(text,
              "%" PRIu64 " Ltac definitions: %zu may change, %" PRIu64
              " use nothing that changes, %" PRIu64 " are unchanged within bounds\n",
              survey_count(survey), survey->changed.count, survey->untouched, survey->unchanged);
  for (size_t i = 0; i < survey->not_analysed.count; i++)
    text_format(text, "  %" PRIu64 " not analysed: %s\n", survey->not_analysed.items[i].count,
                printable(text->arena, survey->not_analysed.items[i].name));
  if (survey->skipped_commands > 0)
    text_format(text, "  %" PRIu64 " other commands were passed over\n", survey->skipped_commands);
}
