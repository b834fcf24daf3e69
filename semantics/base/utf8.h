// UTF-8, one character at a time.
#pragma once

#include <stddef.h>
#include <stdint.h>

// The length of the character at `bytes`, or 0 if it is malformed, overlong or a surrogate.
size_t utf8_decode(const char *bytes, size_t available, uint32_t *character);
