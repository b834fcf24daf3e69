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
