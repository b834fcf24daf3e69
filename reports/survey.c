#include "reports/survey.h"

#include "reports/fields.h"
#include "reports/outcome_format.h"
#include "semantics/base/table.h"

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
    for (size_t j = 0; j < both[i]->changed.count; j++)
      LIST_PUSH(arena, &sum.changed, both[i]->changed.items[j]);
    tallies_add_all(arena, &sum.not_analysed, both[i]->not_analysed);
  }
  return arena_copy(arena, &sum, sizeof sum);
}

Doc *survey_doc(Arena *arena, const Survey *survey) {
  Doc *changed = doc_sequence(arena);
  for (size_t i = 0; i < survey->changed.count; i++) {
    const ChangedDefinition *definition = &survey->changed.items[i];
    const Field row[] = {
        {"name", doc_text(arena, definition->name)},
        {"file", doc_text(arena, definition->file)},
        {"line", doc_count(arena, definition->line)},
        {"skeleton", doc_bool(arena, definition->is_skeleton)},
        {"through", doc_text(arena, definition->through)},
        {"witness", witness_doc(arena, &definition->witness)},
    };
    doc_add(arena, changed, MAPPING_OF(arena, row));
  }
  const Field fields[] = {
      {"dialects", doc_texts(arena, (Strings){(const char **)survey->dialects, 2, 0})},
      {"total", doc_count(arena, survey_count(survey))},
      {"untouched", doc_count(arena, survey->untouched)},
      {"unchanged_within_bounds", doc_count(arena, survey->unchanged)},
      {"not_analysed", tallies_doc(arena, survey->not_analysed)},
      {"skipped_commands", doc_count(arena, survey->skipped_commands)},
      {"may_change", changed},
  };
  return MAPPING_OF(arena, fields);
}

const char *changed_definition_title(Arena *arena, const ChangedDefinition *definition) {
  if (definition->through)
    return string_format(arena, "%s:%" PRIu64 ": %s may change through %s", definition->file,
                         definition->line, definition->name, definition->through);
  return string_format(
      arena, "%s:%" PRIu64 ": %s may change%s%s", definition->file, definition->line,
      definition->name, definition->is_skeleton ? ", if its patterns match" : "",
      definition->witness.rests_on_unmodelled ? ", depending on tactics that are not modelled"
                                              : "");
}

static void print_witness(Text *text, const Survey *survey, const Witness *witness) {
  Arena *arena = text->arena;
  script_print(text, witness->script);
  for (size_t i = 0; i < witness->unknowns.count && witness->rests_on_unmodelled; i++) {
    const Note *unknown = &witness->unknowns.items[i];
    if (!string_equal(unknown->text, "idtac"))
      text_format(text, "  supposing that `%s` acts as `%s`\n", printable(arena, unknown->name),
                  printable(arena, unknown->text));
  }
  for (size_t side = 0; side < 2; side++) {
    text_format(text, "  %s:\n", printable(arena, survey->dialects[side]));
    outcome_print(text, "    ", &witness->outcomes[side]);
  }
  text_add_char(text, '\n');
}

// What a change rests on, from the most certain to the least.
typedef enum Ground {
  GROUND_AS_WRITTEN,
  GROUND_SKELETON,
  GROUND_SUPPOSITION,
  GROUND_SKELETON_AND_SUPPOSITION,
  GROUND_CALLEE,
  GROUND_COUNT
} Ground;

static Ground ground_of(const ChangedDefinition *definition) {
  if (definition->through)
    return GROUND_CALLEE;
  if (definition->witness.rests_on_unmodelled)
    return definition->is_skeleton ? GROUND_SKELETON_AND_SUPPOSITION : GROUND_SUPPOSITION;
  return definition->is_skeleton ? GROUND_SKELETON : GROUND_AS_WRITTEN;
}

void survey_print_changes(Text *text, const Survey *survey) {
  Arena *arena = text->arena;
  Table shown = {0};
  for (Ground ground = 0; ground < GROUND_COUNT; ground++) {
    for (size_t i = 0; i < survey->changed.count; i++) {
      const ChangedDefinition *definition = &survey->changed.items[i];
      if (ground_of(definition) != ground)
        continue;
      text_format(text, "%s\n", printable(arena, changed_definition_title(arena, definition)));
      if (!definition->through || !table_get(&shown, definition->witness.script))
        print_witness(text, survey, &definition->witness);
      table_set(&shown, arena, definition->witness.script, definition);
    }
  }
}

void survey_print_counts(Text *text, const Survey *survey) {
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
