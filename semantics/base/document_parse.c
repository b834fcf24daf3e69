// From YAML text to a tree, through libyaml's events.
#include "semantics/base/document.h"
#include "semantics/base/document_tidy.h"
#include "semantics/base/limits.h"
#include "semantics/base/table.h"

#include <yaml.h>

typedef struct Parse {
  DocReader *reader;
  yaml_parser_t parser;
  yaml_event_t event;
} Parse;

static Position position_of(yaml_mark_t mark) {
  return (Position){(uint32_t)mark.line + 1, (uint32_t)mark.column + 1};
}

static bool line_is_indented_with_tab(const char *text, size_t line) {
  for (; line > 0 && strchr(text, '\n'); line--)
    text = strchr(text, '\n') + 1;
  return text[strspn(text, " ")] == '\t';
}

static bool advance(Parse *parse) {
  yaml_event_delete(&parse->event);
  if (doc_failed(parse->reader))
    return false;
  if (yaml_parser_parse(&parse->parser, &parse->event))
    return true;
  const yaml_parser_t *parser = &parse->parser;
  const char *text = parse->reader->source->text;
  const char *problem = parser->problem ? parser->problem : "out of memory";
  if (parser->error == YAML_READER_ERROR) // which has an offset and no mark
    doc_fail(parse->reader, source_position(parse->reader->source, parser->problem_offset), "%s",
             problem);
  else if (line_is_indented_with_tab(text, parser->problem_mark.line))
    doc_fail(parse->reader, position_of(parser->problem_mark),
             "this line is indented with a tab, and others with spaces; use spaces");
  else
    doc_fail(parse->reader, position_of(parser->problem_mark), "bad YAML: %s%s%s", problem,
             parser->context ? " " : "", parser->context ? parser->context : "");
  return false;
}

static Doc *parse_value(Parse *parse, size_t depth);

static void parse_sequence(Parse *parse, Doc *sequence, size_t depth) {
  sequence->kind = DOC_SEQUENCE;
  while (advance(parse) && parse->event.type != YAML_SEQUENCE_END_EVENT)
    doc_add(parse->reader->arena, sequence, parse_value(parse, depth + 1));
}

static void parse_mapping(Parse *parse, Doc *mapping, size_t depth) {
  DocReader *reader = parse->reader;
  Table seen = {0};
  mapping->kind = DOC_MAPPING;
  while (advance(parse) && parse->event.type != YAML_MAPPING_END_EVENT) {
    const Doc *key = parse_value(parse, depth + 1);
    if (key->kind != DOC_SCALAR)
      doc_fail(reader, key->at, "a key must be text");
    else if (table_get(&seen, key->text))
      doc_fail(reader, key->at, "the key '%s' appears twice", key->text);
    if (!advance(parse))
      return;
    table_set(&seen, reader->arena, key->text, key);
    Doc *value = parse_value(parse, depth + 1);
    value->key_at = key->at;
    doc_set(reader->arena, mapping, key->text, value);
  }
}

static Doc *parse_value(Parse *parse, size_t depth) {
  DocReader *reader = parse->reader;
  const yaml_event_t *event = &parse->event;
  Doc *doc = NEW(reader->arena, Doc, .at = position_of(event->start_mark), .text = "");
  if (depth >= LIMIT_YAML_NESTING) {
    doc_fail(reader, doc->at, "nesting is past the limit of %zu levels", LIMIT_YAML_NESTING);
  } else if (event->type == YAML_SCALAR_EVENT) {
    const size_t length = event->data.scalar.length;
    doc->text = string_slice(reader->arena, (const char *)event->data.scalar.value, length);
    doc->plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    if (strlen(doc->text) != length)
      doc_fail(reader, doc->at, "text may not hold a NUL character");
    const char *loss = source_loss_in(reader->source, doc->text);
    if (loss)
      doc_fail(reader, doc->at, "%s", loss);
  } else if (event->type == YAML_SEQUENCE_START_EVENT) {
    parse_sequence(parse, doc, depth);
  } else if (event->type == YAML_MAPPING_START_EVENT) {
    parse_mapping(parse, doc, depth);
  } else {
    doc_fail(reader, doc->at, "YAML aliases are not accepted; write the value out");
  }
  return doc;
}

// Passes over markers, and over the empty document that a stray `---` at either end makes.
static const Doc *next_document(Parse *parse) {
  while (advance(parse) && parse->event.type != YAML_STREAM_END_EVENT) {
    const yaml_event_type_t type = parse->event.type;
    const bool empty = type == YAML_SCALAR_EVENT && parse->event.data.scalar.length == 0;
    if (!empty && type != YAML_STREAM_START_EVENT && type != YAML_DOCUMENT_START_EVENT &&
        type != YAML_DOCUMENT_END_EVENT)
      return parse_value(parse, 0);
  }
  return NULL;
}

const Doc *doc_parse(DocReader *reader) {
  reader->source = yaml_tidied(reader->arena, reader->source);
  Parse parse = {.reader = reader};
  if (!yaml_parser_initialize(&parse.parser)) {
    doc_fail(reader, (Position){0}, "out of memory");
    return NULL;
  }
  yaml_parser_set_input_string(&parse.parser, (const unsigned char *)reader->source->text,
                               reader->source->length);
  const Doc *root = next_document(&parse);
  const Doc *second = root ? next_document(&parse) : NULL;
  if (!root)
    doc_fail(reader, (Position){0}, "the file is empty");
  if (second)
    doc_fail(reader, second->at, "a second YAML document; a file holds one");
  yaml_event_delete(&parse.event);
  yaml_parser_delete(&parse.parser);
  return doc_failed(reader) ? NULL : root;
}

const Doc *doc_parse_stored(DocReader *reader, const char *what, uint64_t newest) {
  const Doc *root = doc_parse(reader);
  if (root && root->kind != DOC_MAPPING)
    doc_fail(reader, root->at, "this is not %s: expected keys and values, such as 'format: 1'",
             what);
  if (doc_failed(reader))
    return NULL;
  const Doc *format = doc_require(reader, root, "format");
  const uint64_t version = doc_as_count(reader, format, 1);
  if (version == 0 || version > newest)
    doc_fail(reader, format->at, "%s of format %s; this tacdiff reads formats up to %llu", what,
             format->text, (unsigned long long)newest);
  return doc_failed(reader) ? NULL : root;
}
