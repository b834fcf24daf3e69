// YAML documents as trees: read with positions for errors, and written so that text stays text.
#pragma once

#include "semantics/base/source.h"

typedef enum DocKind { DOC_SCALAR, DOC_SEQUENCE, DOC_MAPPING } DocKind;

typedef struct Doc Doc;
struct Doc {
  DocKind kind;
  Position at;
  const char *key; // its key, in a mapping
  Position key_at;
  const char *text; // SCALAR
  bool plain;       // a scalar without quotes: a number, a truth value or a word of ours
  bool one_line;    // a collection that is written in flow style
  LIST(const Doc *) items;
};

// ---- Reading. A reader keeps its first error and gives defaults from then on, so that a caller
// can take every field and then ask once whether all went well.

typedef struct DocReader {
  Arena *arena;
  const Source *source;
  Diagnostic *error; // zeroed at first
} DocReader;

// The one document of the source, or NULL. Aliases and repeated keys are errors.
const Doc *doc_parse(DocReader *reader);

// The same for a stored file, which is a mapping whose `format` is between 1 and `newest`.
const Doc *doc_parse_stored(DocReader *reader, const char *what, uint64_t newest);

static inline bool doc_failed(const DocReader *reader) {
  return reader->error->cause != NULL;
}

void doc_fail(DocReader *reader, Position at, const char *format, ...) PRINTF_LIKE(3, 4);

// In all that follows, a NULL `doc` is a value that was left out.

// NULL when the key is absent or has no value; `doc_require` makes that an error.
const Doc *doc_get(const Doc *mapping, const char *key);
const Doc *doc_require(DocReader *reader, const Doc *mapping, const char *key);

// Both return an empty collection for NULL and after an error. `keys`, unless it is NULL, lists
// those that are allowed and ends in NULL; a stray key gets a suggestion.
const Doc *doc_as_mapping(DocReader *reader, const Doc *doc, const char *const *keys);
const Doc *doc_as_sequence(DocReader *reader, const Doc *doc);

#define DOC_KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

const char *doc_as_string(DocReader *reader, const Doc *doc, const char *fallback);
Strings doc_as_strings(DocReader *reader, const Doc *doc);
uint64_t doc_as_count(DocReader *reader, const Doc *doc, uint64_t fallback);
double doc_as_real(DocReader *reader, const Doc *doc, double fallback);
bool doc_as_bool(DocReader *reader, const Doc *doc, bool fallback);

// The index of the value among `choices`.
size_t doc_as_choice(DocReader *reader, const Doc *doc, const char *const *choices, size_t count,
                     size_t fallback);

// ---- Writing

Doc *doc_mapping(Arena *arena);
Doc *doc_sequence(Arena *arena);
Doc *doc_one_line(Doc *collection);

// Quoted, or a block if it has several lines. NULL gives NULL.
Doc *doc_text(Arena *arena, const char *text);
Doc *doc_texts(Arena *arena, Strings texts);

// Unquoted: only for words of this program that YAML reads as strings.
Doc *doc_word(Arena *arena, const char *word);
Doc *doc_count(Arena *arena, uint64_t count);
Doc *doc_real(Arena *arena, double real, int decimals);
Doc *doc_bool(Arena *arena, bool truth);

// Both do nothing with a NULL value.
void doc_set(Arena *arena, Doc *mapping, const char *key, Doc *value);
void doc_add(Arena *arena, Doc *sequence, const Doc *value);

const char *doc_string(Arena *arena, const Doc *doc);

// The same document as JSON on one line, which doc_parse also reads.
void doc_print_json(Text *text, const Doc *doc);
