#include "reports/markup.h"

#include "semantics/base/utf8.h"

#include <inttypes.h>

const char *escaped(Arena *arena, const char *text) {
  enum { CONTROL_PICTURES = 0x2400 };
  static const char *const entities[] = {
      ['"'] = "&quot;", ['&'] = "&amp;", ['\''] = "&#39;", ['<'] = "&lt;", ['>'] = "&gt;"};
  Text safe = {.arena = arena};
  for (const char *end = text + strlen(text); text < end;) {
    uint32_t character = 0;
    const size_t length = utf8_decode(text, (size_t)(end - text), &character);
    if (length == 0 || character == 0xFFFE || character == 0xFFFF)
      text_add(&safe, "&#xFFFD;");
    else if (character < ' ' && character != '\n' && character != '\t')
      text_format(&safe, "&#x%" PRIX32 ";", CONTROL_PICTURES + character);
    else if (character < COUNT_OF(entities) && entities[character])
      text_add(&safe, entities[character]);
    else
      text_add_bytes(&safe, text, length);
    text += length > 0 ? length : 1;
  }
  return text_string(&safe);
}
