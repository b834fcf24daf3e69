// Building a document, and emitting it through libyaml.
#include "semantics/base/document.h"
#include "semantics/base/utf8.h"

#include <inttypes.h>
#include <stdlib.h>
#include <yaml.h>

Doc *doc_mapping(Arena *arena) {
  return NEW(arena, Doc, .kind = DOC_MAPPING);
}

Doc *doc_sequence(Arena *arena) {
  return NEW(arena, Doc, .kind = DOC_SEQUENCE);
}

Doc *doc_one_line(Doc *collection) {
  collection->one_line = true;
  return collection;
}

// Paths and other programs' answers can hold any bytes, and libyaml takes only UTF-8.
static const char *as_utf8(Arena *arena, const char *text) {
  const char *c = text;
  while (*c && (unsigned char)*c < 0x80)
    c++;
  if (!*c)
    return text;
  Text valid = {.arena = arena};
  for (size_t left = strlen(text); left > 0;) {
    uint32_t character = 0;
    const size_t length = utf8_decode(text, left, &character);
    if (length == 0)
      text_format(&valid, "\\x%02x", (unsigned char)*text);
    text_add_bytes(&valid, text, length);
    text += length == 0 ? 1 : length;
    left -= length == 0 ? 1 : length;
  }
  return text_string(&valid);
}

Doc *doc_text(Arena *arena, const char *text) {
  return text ? NEW(arena, Doc, .text = as_utf8(arena, text)) : NULL;
}

Doc *doc_texts(Arena *arena, Strings texts) {
  Doc *sequence = doc_one_line(doc_sequence(arena));
  for (size_t i = 0; i < texts.count; i++)
    doc_add(arena, sequence, doc_text(arena, texts.items[i]));
  return sequence;
}

Doc *doc_word(Arena *arena, const char *word) {
  return NEW(arena, Doc, .text = word, .plain = true);
}

Doc *doc_count(Arena *arena, uint64_t count) {
  return doc_word(arena, string_format(arena, "%" PRIu64, count));
}

Doc *doc_real(Arena *arena, double real, int decimals) {
  return doc_word(arena, string_format(arena, "%.*f", decimals, real));
}

Doc *doc_bool(Arena *arena, bool truth) {
  return doc_word(arena, truth ? "true" : "false");
}

void doc_add(Arena *arena, Doc *sequence, const Doc *value) {
  if (value)
    LIST_PUSH(arena, &sequence->items, value);
}

void doc_set(Arena *arena, Doc *mapping, const char *key, Doc *value) {
  if (value)
    value->key = as_utf8(arena, key);
  doc_add(arena, mapping, value);
}

static int collect(void *text, unsigned char *bytes, size_t length) {
  text_add_bytes(text, (const char *)bytes, length);
  return 1;
}

// With valid UTF-8 and a writer that cannot fail, libyaml fails only for lack of memory.
static void emit(yaml_emitter_t *emitter, yaml_event_t *event, int initialised) {
  if (!initialised || !yaml_emitter_emit(emitter, event))
    abort();
}

static void emit_scalar(yaml_emitter_t *emitter, const char *text, bool plain) {
  const yaml_scalar_style_t style = plain                ? YAML_PLAIN_SCALAR_STYLE
                                    : strchr(text, '\n') ? YAML_LITERAL_SCALAR_STYLE
                                                         : YAML_DOUBLE_QUOTED_SCALAR_STYLE;
  yaml_event_t event;
  emit(emitter, &event,
       yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text,
                                    (int)strlen(text), 1, 1, style));
}

// Whether every YAML reader takes the key, unquoted, for a string.
static bool is_plain_key(const char *key) {
  static const char *const special[] = {"null", "true", "false", "yes", "no",
                                        "on",   "off",  "y",     "n"};
  if (*key < 'a' || *key > 'z' || key[strspn(key, "abcdefghijklmnopqrstuvwxyz0123456789_.-")])
    return false;
  for (size_t i = 0; i < COUNT_OF(special); i++)
    if (string_equal(key, special[i]))
      return false;
  return true;
}

static void emit_value(yaml_emitter_t *emitter, const Doc *doc) {
  yaml_event_t event;
  switch (doc->kind) {
  case DOC_SCALAR:
    emit_scalar(emitter, doc->text, doc->plain);
    break;
  case DOC_SEQUENCE:
    emit(emitter, &event,
         yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                              doc->one_line ? YAML_FLOW_SEQUENCE_STYLE
                                                            : YAML_BLOCK_SEQUENCE_STYLE));
    for (size_t i = 0; i < doc->items.count; i++)
      emit_value(emitter, doc->items.items[i]);
    emit(emitter, &event, yaml_sequence_end_event_initialize(&event));
    break;
  case DOC_MAPPING:
    emit(emitter, &event,
         yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                             doc->one_line ? YAML_FLOW_MAPPING_STYLE
                                                           : YAML_BLOCK_MAPPING_STYLE));
    for (size_t i = 0; i < doc->items.count; i++) {
      const Doc *value = doc->items.items[i];
      emit_scalar(emitter, value->key, is_plain_key(value->key));
      emit_value(emitter, value);
    }
    emit(emitter, &event, yaml_mapping_end_event_initialize(&event));
    break;
  }
}

const char *doc_string(Arena *arena, const Doc *doc) {
  Text text = {.arena = arena};
  yaml_emitter_t emitter;
  yaml_event_t event;
  if (!yaml_emitter_initialize(&emitter))
    abort();
  yaml_emitter_set_output(&emitter, collect, &text);
  yaml_emitter_set_unicode(&emitter, 1);
  yaml_emitter_set_width(&emitter, -1);
  emit(&emitter, &event, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING));
  emit(&emitter, &event, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1));
  emit_value(&emitter, doc);
  emit(&emitter, &event, yaml_document_end_event_initialize(&event, 1));
  emit(&emitter, &event, yaml_stream_end_event_initialize(&event));
  yaml_emitter_delete(&emitter);
  return text_string(&text);
}
