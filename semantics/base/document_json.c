// A document as JSON on one line.
#include "semantics/base/document.h"
#include "semantics/base/utf8.h"

// YAML readers refuse the control characters, and fold the Unicode line breaks, unless escaped.
static bool needs_escape(uint32_t c) {
  return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029 || c == 0xFEFF ||
         c == 0xFFFE || c == 0xFFFF;
}

static void print_json_string(Text *text, const char *string) {
  text_add_char(text, '"');
  for (size_t left = strlen(string); left > 0;) {
    uint32_t c = 0;
    const size_t length = utf8_decode(string, left, &c);
    if (c == '"' || c == '\\')
      text_add_char(text, '\\');
    if (c == '\n')
      text_add(text, "\\n");
    else if (needs_escape(c))
      text_format(text, "\\u%04x", c);
    else
      text_add_bytes(text, string, length);
    string += length;
    left -= length;
  }
  text_add_char(text, '"');
}

static bool is_json_literal(const Doc *doc) {
  const char *text = doc->text;
  return doc->plain && (string_equal(text, "true") || string_equal(text, "false") ||
                        (*text && !text[strspn(text, "-.0123456789")]));
}

void doc_print_json(Text *text, const Doc *doc) {
  if (doc->kind == DOC_SCALAR) {
    if (is_json_literal(doc))
      text_add(text, doc->text);
    else
      print_json_string(text, doc->text);
    return;
  }
  text_add_char(text, doc->kind == DOC_MAPPING ? '{' : '[');
  for (size_t i = 0; i < doc->items.count; i++) {
    text_add(text, i > 0 ? ", " : "");
    if (doc->kind == DOC_MAPPING) {
      print_json_string(text, doc->items.items[i]->key);
      text_add(text, ": ");
    }
    doc_print_json(text, doc->items.items[i]);
  }
  text_add_char(text, doc->kind == DOC_MAPPING ? '}' : ']');
}
