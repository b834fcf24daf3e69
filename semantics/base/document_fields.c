// Typed values out of a parsed document, with an error that names the key.
#include "semantics/base/document.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

void doc_fail(DocReader *reader, Position at, const char *format, ...) {
  if (doc_failed(reader))
    return;
  Text cause = {.arena = reader->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&cause, format, arguments);
  va_end(arguments);
  *reader->error = (Diagnostic){reader->source, at, text_string(&cause)};
}

static void expected(DocReader *reader, const Doc *doc, const char *what, const char *hint) {
  Arena *arena = reader->arena;
  const char *found = doc->kind == DOC_SEQUENCE  ? "a list"
                      : doc->kind == DOC_MAPPING ? "keys and values"
                                                 : string_format(arena, "'%.60s'", doc->text);
  const char *subject = doc->key ? string_format(arena, "'%s'", doc->key) : "this item";
  doc_fail(reader, doc->at, "%s must be %s, not %s%s", subject, what, found, hint);
}

static bool is_null(const Doc *doc) {
  return doc->kind == DOC_SCALAR && doc->plain &&
         (!*doc->text || string_equal(doc->text, "~") || string_equal(doc->text, "null"));
}

const Doc *doc_get(const Doc *mapping, const char *key) {
  for (size_t i = 0; mapping && i < mapping->items.count; i++) {
    const Doc *value = mapping->items.items[i];
    if (string_equal(value->key, key))
      return is_null(value) ? NULL : value;
  }
  return NULL;
}

const Doc *doc_require(DocReader *reader, const Doc *mapping, const char *key) {
  const Doc *value = doc_get(mapping, key);
  for (size_t i = 0; !value && mapping && i < mapping->items.count; i++) {
    const Doc *other = mapping->items.items[i];
    const char *hint = other->key ? string_suggestion(reader->arena, other->key, &key, 1) : "";
    if (*hint && !string_equal(other->key, key))
      doc_fail(reader, other->key_at, "unknown key '%s'%s", other->key, hint);
  }
  if (!value)
    doc_fail(reader, mapping ? mapping->at : (Position){0}, "'%s' is missing", key);
  return value;
}

static size_t index_of(const char *word, const char *const *choices, size_t count) {
  size_t index = 0;
  while (index < count && !string_equal(word, choices[index]))
    index++;
  return index;
}

static const char *list_of(Arena *arena, const char *const *words, size_t count) {
  return string_join(arena, (Strings){.items = (const char **)words, .count = count}, ", ");
}

static void check_keys(DocReader *reader, const Doc *mapping, const char *const *keys) {
  enum { MOST_LISTED = 16 };
  size_t count = 0;
  while (keys[count])
    count++;
  for (size_t i = 0; i < mapping->items.count && !doc_failed(reader); i++) {
    const Doc *value = mapping->items.items[i];
    if (index_of(value->key, keys, count) < count)
      continue;
    const char *hint = string_suggestion(reader->arena, value->key, keys, count);
    if (!*hint && count <= MOST_LISTED)
      hint = string_format(reader->arena, "; the keys are %s", list_of(reader->arena, keys, count));
    doc_fail(reader, value->key_at, "unknown key '%s'%s", value->key, hint);
  }
}

static const Doc *as_collection(DocReader *reader, const Doc *doc, DocKind kind, const char *what) {
  if (doc && doc->kind != kind && !is_null(doc))
    expected(reader, doc, what, "");
  if (doc && doc->kind == kind && !doc_failed(reader))
    return doc;
  return NEW(reader->arena, Doc, .kind = kind, .at = doc ? doc->at : (Position){0});
}

const Doc *doc_as_mapping(DocReader *reader, const Doc *doc, const char *const *keys) {
  if (doc && doc->kind == DOC_MAPPING && keys)
    check_keys(reader, doc, keys);
  return as_collection(reader, doc, DOC_MAPPING, "keys and values");
}

const Doc *doc_as_sequence(DocReader *reader, const Doc *doc) {
  return as_collection(reader, doc, DOC_SEQUENCE, "a list");
}

const char *doc_as_string(DocReader *reader, const Doc *doc, const char *fallback) {
  if (doc && doc->kind != DOC_SCALAR)
    expected(reader, doc, "text", doc->kind == DOC_MAPPING ? "; put it in quotes" : "");
  return doc && doc->kind == DOC_SCALAR ? doc->text : fallback;
}

Strings doc_as_strings(DocReader *reader, const Doc *doc) {
  const Doc *sequence = doc_as_sequence(reader, doc);
  Strings strings = {0};
  for (size_t i = 0; i < sequence->items.count; i++)
    LIST_PUSH(reader->arena, &strings, doc_as_string(reader, sequence->items.items[i], ""));
  return strings;
}

uint64_t doc_as_count(DocReader *reader, const Doc *doc, uint64_t fallback) {
  uint64_t count = fallback;
  if (doc && (doc->kind != DOC_SCALAR || !string_to_count(doc->text, &count)))
    expected(reader, doc, "a whole number", "");
  return count;
}

double doc_as_real(DocReader *reader, const Doc *doc, double fallback) {
  if (!doc)
    return fallback;
  char *end = NULL;
  const double real = doc->kind == DOC_SCALAR ? strtod(doc->text, &end) : 0;
  if (end && end != doc->text && !*end && isfinite(real))
    return real;
  expected(reader, doc, "a number", "");
  return fallback;
}

bool doc_as_bool(DocReader *reader, const Doc *doc, bool fallback) {
  // In pairs of false and true. An error names only the first pair.
  static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
  for (size_t i = 0; doc && doc->kind == DOC_SCALAR && i < COUNT_OF(words); i++)
    if (strcasecmp(doc->text, words[i]) == 0)
      return i % 2 == 1;
  return doc_as_choice(reader, doc, words, 2, fallback) == 1;
}

size_t doc_as_choice(DocReader *reader, const Doc *doc, const char *const *choices, size_t count,
                     size_t fallback) {
  if (!doc)
    return fallback;
  const char *word = doc->kind == DOC_SCALAR ? doc->text : "";
  const size_t index = index_of(word, choices, count);
  if (index < count)
    return index;
  Arena *arena = reader->arena;
  expected(reader, doc, string_format(arena, "one of %s", list_of(arena, choices, count)),
           string_suggestion(arena, word, choices, count));
  return fallback;
}
