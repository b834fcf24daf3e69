#include "semantics/base/utf8.h"

#include <locale.h>
#include <wctype.h>

size_t utf8_decode(const char *bytes, size_t available, uint32_t *character) {
  static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
  const uint32_t lead = (unsigned char)bytes[0];
  *character = lead;
  if (lead < 0x80)
    return 1;
  const size_t length = lead < 0xC0 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF8 ? 4 : 0;
  if (length == 0 || length > available)
    return 0;
  uint32_t code = lead & (0x7FU >> length);
  for (size_t i = 1; i < length; i++) {
    if (!utf8_is_continuation(bytes[i]))
      return 0;
    code = code << 6 | ((unsigned char)bytes[i] & 0x3FU);
  }
  *character = code;
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  return code < smallest[length] || code > 0x10FFFF || surrogate ? 0 : length;
}

size_t utf8_encode(uint32_t character, char bytes[UTF8_MOST_BYTES]) {
  static const uint32_t leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
  const size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  for (size_t i = length - 1; i > 0; i--, character >>= 6)
    bytes[i] = (char)(0x80 | (character & 0x3F));
  bytes[0] = (char)(leads[length] | character);
  return length;
}

uint32_t unicode_lower_case(uint32_t character) {
  if (character < 0x80)
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
  locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
  if (!unicode)
    return character;
  const uint32_t lower = towlower_l(character, unicode);
  freelocale(unicode);
  return lower;
}
