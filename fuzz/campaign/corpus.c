#include "fuzz/campaign/corpus.h"

#include "semantics/base/system.h"
#include "semantics/syntax/parser.h"

#define OPTIONS_NOTE "(* options: "

static const char *corpus_path(Arena *arena, const State *state, const char *name) {
  return string_format(arena, "%s/corpus/%s", state->folder, name);
}

Strings corpus_ids(Arena *arena, const State *state) {
  const Strings names = folder_names(arena, corpus_path(arena, state, ""));
  Strings ids = {0};
  for (size_t i = 0; i < names.count; i++)
    if (string_ends_with(names.items[i], ".v"))
      LIST_PUSH(arena, &ids,
                string_slice(arena, names.items[i], strlen(names.items[i]) - strlen(".v")));
  return ids;
}

// None if the script notes none, or changes that this contest's language lacks.
static Variation corpus_variation(Arena *arena, const Source *source, const Contest *contest) {
  const char *note = strstr(source->text, OPTIONS_NOTE);
  const char *changes = note ? note + strlen(OPTIONS_NOTE) : "";
  Variation variation;
  return variation_parse(arena, string_slice(arena, changes, strcspn(changes, " ")),
                         contest->dialect->rules.language, &variation, &(Diagnostic){0})
             ? variation
             : (Variation){0};
}

Supply corpus_supply(Arena *arena, const State *state, const Contest *contest) {
  Supply supply = {0};
  Judge *judge = judge_new(contest);
  for (size_t i = 0; i < state->report.earlier.count; i++) {
    const char *path =
        corpus_path(arena, state, string_format(arena, "%s.v", state->report.earlier.items[i]));
    const Source *source = source_read(arena, path, &(Diagnostic){0});
    const CaseList own = source ? parse_script(arena, source).cases : (CaseList){0};
    for (size_t j = 0; j < own.count; j++) {
      if (judge_rejects(judge, arena, &own.items[j], &(Outcome){0}))
        continue;
      LIST_PUSH(arena, &supply.given, own.items[j]);
      if (contest->varies)
        LIST_PUSH(arena, &supply.given_variations, corpus_variation(arena, source, contest));
    }
  }
  judge_free(judge);
  return supply;
}

static const char *corpus_text(Arena *arena, const Divergence *divergence) {
  const char *subject = divergence->subjects.items[0];
  const char *changes = divergence->subjects.count == 1 ? subject + variation_start(subject) : "";
  return string_format(arena, "(* format: 1 *)\n%s%s",
                       *changes ? string_format(arena, OPTIONS_NOTE "%s *)\n", changes) : "",
                       divergence->script);
}

bool corpus_add(Arena *arena, const State *state, const Divergence *divergence, Diagnostic *error) {
  const char *text = corpus_text(arena, divergence);
  const char *path = corpus_path(arena, state, string_format(arena, "%s.v", divergence->id));
  return file_replace(arena, path, text, strlen(text), error);
}
