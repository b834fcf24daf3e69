#include "oracles/equivalence/catalogue.h"

#include "semantics/base/document.h"
#include "semantics/base/embedded.h"
#include "semantics/dialect/option_table.h"

#include <assert.h>

enum { CATALOGUE_FORMAT = 1 };

static Strings read_claims(DocReader *reader, const Doc *doc) {
  Strings known = dialect_builtin_names(reader->arena);
  LIST_PUSH(reader->arena, &known, "classic");
  LIST_PUSH(reader->arena, &known, "backtracking");
  LIST_PUSH(reader->arena, &known, "all");
  Strings claims = {0};
  if (!doc)
    LIST_PUSH(reader->arena, &claims, "all");
  const Doc *list = doc_as_sequence(reader, doc);
  for (size_t i = 0; i < list->items.count; i++)
    LIST_PUSH(
        reader->arena, &claims,
        known.items[doc_as_choice(reader, list->items.items[i], known.items, known.count, 0)]);
  return claims;
}

// A side that no dialect can read is an error of the file, and not a law that does not apply.
static void check_side(DocReader *reader, const Law *law, const Dialect *newest, const Doc *side) {
  Diagnostic error = {0};
  Rival rival = {0};
  const Source *source =
      source_of_string(reader->arena, law->name, doc_as_string(reader, side, ""));
  if (!doc_failed(reader) && !rival_parse(reader->arena, source, newest, NULL, &rival, &error) &&
      !rival.tactic)
    doc_fail(reader, side->at, "in '%s': %s", side->key, error.cause);
}

static Law read_law(DocReader *reader, const Doc *item, const Dialect *newest) {
  static const char *const messages[] = {"same", "differ"};
  const Doc *doc = doc_as_mapping(
      reader, item, DOC_KEYS("name", "left", "right", "assume", "holds", "messages", "note"));
  Law law = {
      .sides = {doc_as_string(reader, doc_require(reader, doc, "left"), ""),
                doc_as_string(reader, doc_require(reader, doc, "right"), "")},
      .name = doc_as_string(reader, doc_get(doc, "name"),
                            string_format(reader->arena, "line %u", doc->at.line)),
      .is_ltac2 = newest->rules.language == LANGUAGE_LTAC2,
      .terms = {.observes_levels = true},
      .holds_in = read_claims(reader, doc_get(doc, "holds")),
      .keeps_messages =
          doc_as_choice(reader, doc_get(doc, "messages"), messages, COUNT_OF(messages), 0) == 0,
  };
  const Strings assumed = doc_as_strings(reader, doc_get(doc, "assume"));
  for (size_t i = 0; i < assumed.count; i++) {
    const char *complaint = conjecture_assume(reader->arena, &law.terms, assumed.items[i]);
    if (complaint)
      doc_fail(reader, doc_get(doc, "assume")->at, "%s", complaint);
  }
  check_side(reader, &law, newest, doc_get(doc, "left"));
  check_side(reader, &law, newest, doc_get(doc, "right"));
  return law;
}

Laws catalogue_read(Arena *arena, const Source *source, Diagnostic *error) {
  static const char *const languages[] = {"ltac1", "ltac2"};
  DocReader *reader = &(DocReader){arena, source, error};
  const Doc *root =
      doc_as_mapping(reader, doc_parse_stored(reader, "a catalogue of laws", CATALOGUE_FORMAT),
                     DOC_KEYS("format", "language", "laws"));
  const bool is_ltac2 =
      doc_as_choice(reader, doc_get(root, "language"), languages, COUNT_OF(languages), 0) == 1;
  const Doc *list = doc_as_sequence(reader, doc_require(reader, root, "laws"));
  const Dialect *newest =
      dialect_load(arena, is_ltac2 ? "ltac2" : DEFAULT_DIALECT, &(Diagnostic){0});
  Laws laws = {0};
  for (size_t i = 0; i < list->items.count && !doc_failed(reader); i++)
    LIST_PUSH(arena, &laws, read_law(reader, list->items.items[i], newest));
  return laws;
}

Laws catalogue_builtin(Arena *arena) {
  Laws all = {0};
  for (size_t i = 0; i < embedded_file_count; i++) {
    if (!string_starts_with(embedded_files[i].name, "corpus/laws/"))
      continue;
    Diagnostic error = {0};
    const Laws laws = catalogue_read(arena, &embedded_files[i], &error);
    assert(!error.cause);
    for (size_t j = 0; j < laws.count; j++)
      LIST_PUSH(arena, &all, laws.items[j]);
  }
  return all;
}

bool law_is_claimed(const Law *law, const Dialect *dialect) {
  return strings_contain(law->holds_in, "all") || strings_contain(law->holds_in, dialect->base) ||
         strings_contain(law->holds_in, option_find("language")->values[dialect->rules.language]);
}

bool law_conjecture(Arena *arena, const Law *law, const Dialect *dialect, Conjecture *conjecture) {
  Diagnostic error;
  *conjecture = law->terms;
  bool applies = law->is_ltac2 == (dialect->rules.language == LANGUAGE_LTAC2);
  for (size_t side = 0; side < 2 && applies; side++)
    applies = rival_parse(arena, source_of_string(arena, law->name, law->sides[side]), dialect,
                          NULL, &conjecture->sides[side], &error);
  return applies;
}

const char *law_string(Arena *arena, const Law *law) {
  return string_format(arena, "%s: %s = %s", law->name, law->sides[0], law->sides[1]);
}
