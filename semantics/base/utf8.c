#include "semantics/base/utf8.h"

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
