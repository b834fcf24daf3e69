// Strings in an arena, and a buffer to build them in.
#pragma once

#include "semantics/base/list.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

#define PRINTF_LIKE(format_index, first_argument) \
  __attribute__((format(printf, format_index, first_argument)))

// Start from `(Text){.arena = arena}`.
typedef struct Text {
  Arena *arena;
  char *bytes;
  size_t length;
  size_t capacity;
} Text;

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_add_char(Text *text, char c);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_format_list(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

// Adds each line of `lines` after `prefix`, and ends the last one.
void text_add_lines(Text *text, const char *prefix, const char *lines);

// Adds `word` so that a POSIX shell reads it as one word.
void text_add_shell_word(Text *text, const char *word);

// What the buffer holds. It stays valid only until the next addition.
const char *text_string(const Text *text);

const char *string_copy(Arena *arena, const char *string);
const char *string_slice(Arena *arena, const char *bytes, size_t length);
const char *string_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *string_join(Arena *arena, Strings strings, const char *separator);
bool strings_contain(Strings strings, const char *string);
bool strings_equal(Strings a, Strings b);
Strings strings_copy(Arena *arena, Strings strings);
bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);

// Both leave their result alone and return false unless the whole string is well formed.
// A count is digits, which `_` may group. A duration is a number and ms, s, m, h or d; s if none.
bool string_to_count(const char *string, uint64_t *count);
bool string_to_seconds(const char *string, double *seconds);

// NULL equals only itself. Inline, because names are short and compared all the time.
static inline bool string_equal(const char *a, const char *b) {
  if (a == b)
    return true;
  if (!a || !b)
    return false;
  for (; *a == *b; a++, b++)
    if (*a == '\0')
      return true;
  return false;
}

// "; did you mean 'x'?" for the candidate closest to a misspelt word, or "" if none is close.
const char *string_suggestion(Arena *arena, const char *word, const char *const *candidates,
                              size_t count);
