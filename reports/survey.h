// What a change does to the Ltac definitions of a development.
#pragma once

#include "reports/equivalence.h"

typedef struct ChangedDefinition {
  const char *name;
  const char *file;
  uint64_t line;
  bool is_skeleton; // the witness is for its control flow, without its terms and patterns
  Witness witness;
  const char *through; // the tactic that it calls and that the witness is for, or NULL
} ChangedDefinition;

struct Survey {
  const char *dialects[2];
  LIST(ChangedDefinition) changed;
  uint64_t untouched; // they reach no construct whose rules differ
  uint64_t unchanged; // within the bounds of a search
  Tallies not_analysed;
  uint64_t skipped_commands;
};

uint64_t survey_count(const Survey *survey);
const char *changed_definition_title(Arena *arena, const ChangedDefinition *definition);

// Either may be NULL. The sum shares their strings.
const Survey *surveys_sum(Arena *arena, const Survey *a, const Survey *b);

Doc *survey_doc(Arena *arena, const Survey *survey);
void survey_print_changes(Text *text, const Survey *survey);
void survey_print_counts(Text *text, const Survey *survey);
