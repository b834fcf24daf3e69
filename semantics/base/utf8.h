// UTF-8, one character at a time.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool utf8_is_continuation(char byte) {
  return ((unsigned char)byte & 0xC0) == 0x80;
}

// The length of the character at `bytes`, or 0 if it is malformed, overlong or a surrogate.
size_t utf8_decode(const char *bytes, size_t available, uint32_t *character);

enum { UTF8_MOST_BYTES = 4 };

// Returns how many bytes it wrote.
size_t utf8_encode(uint32_t character, char bytes[UTF8_MOST_BYTES]);

// The character itself if it has no lower case, or if the system has no locale for UTF-8.
uint32_t unicode_lower_case(uint32_t character);
