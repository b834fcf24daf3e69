#include "semantics/base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

// Makes room for `length` more bytes and a terminator, and returns where they go.
static char *reserve(Text *text, size_t length) {
  const size_t needed = text->length + length + 1;
  if (needed > text->capacity) {
    const size_t capacity = needed < 32 ? 64 : 2 * needed;
    char *bytes = arena_take(text->arena, capacity);
    text->bytes = text->length == 0 ? bytes : memcpy(bytes, text->bytes, text->length);
    text->capacity = capacity;
  }
  return text->bytes + text->length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
  char *end = reserve(text, length);
  if (length > 0)
    memcpy(end, bytes, length);
  end[length] = '\0';
  text->length += length;
}

void text_add(Text *text, const char *string) {
  text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char c) {
  text_add_bytes(text, &c, 1);
}

void text_format_list(Text *text, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  const int length = vsnprintf(NULL, 0, format, arguments);
  if (length > 0) {
    vsnprintf(reserve(text, (size_t)length), (size_t)length + 1, format, again);
    text->length += (size_t)length;
  }
  va_end(again);
}

void text_format(Text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_format_list(text, format, arguments);
  va_end(arguments);
}

void text_add_lines(Text *text, const char *prefix, const char *lines) {
  while (*lines) {
    const size_t length = strcspn(lines, "\n");
    if (length > 0)
      text_add(text, prefix);
    text_add_bytes(text, lines, length);
    text_add_char(text, '\n');
    lines += length + (lines[length] == '\n');
  }
}

void text_add_shell_word(Text *text, const char *word) {
  const char *c = word;
  while (isalnum((unsigned char)*c) || (*c && strchr("+,-./:@_", *c)))
    c++;
  if (*word && !*c) {
    text_add(text, word);
    return;
  }
  text_add_char(text, '\'');
  for (c = word; *c; c++) {
    if (*c == '\'')
      text_add(text, "'\\''");
    else
      text_add_char(text, *c);
  }
  text_add_char(text, '\'');
}

const char *text_string(const Text *text) {
  return text->length > 0 ? text->bytes : "";
}

const char *string_slice(Arena *arena, const char *bytes, size_t length) {
  char *copy = arena_take(arena, length + 1);
  copy[length] = '\0';
  return length == 0 ? copy : memcpy(copy, bytes, length);
}

const char *string_copy(Arena *arena, const char *string) {
  return string ? string_slice(arena, string, strlen(string)) : NULL;
}

const char *string_format(Arena *arena, const char *format, ...) {
  Text text = {.arena = arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&text, format, arguments);
  va_end(arguments);
  return text_string(&text);
}

const char *string_join(Arena *arena, Strings strings, const char *separator) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < strings.count; i++) {
    text_add(&text, i > 0 ? separator : "");
    text_add(&text, strings.items[i]);
  }
  return text_string(&text);
}

bool strings_contain(Strings strings, const char *string) {
  for (size_t i = 0; i < strings.count; i++)
    if (string_equal(strings.items[i], string))
      return true;
  return false;
}

bool strings_equal(Strings a, Strings b) {
  for (size_t i = 0; i < a.count && i < b.count; i++)
    if (!string_equal(a.items[i], b.items[i]))
      return false;
  return a.count == b.count;
}

Strings strings_copy(Arena *arena, Strings strings) {
  Strings copy = {0};
  for (size_t i = 0; i < strings.count; i++)
    LIST_PUSH(arena, &copy, string_copy(arena, strings.items[i]));
  return copy;
}

bool string_starts_with(const char *string, const char *prefix) {
  return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix) {
  const size_t length = strlen(string);
  const size_t suffix_length = strlen(suffix);
  return length >= suffix_length && strcmp(string + length - suffix_length, suffix) == 0;
}

bool string_to_count(const char *string, uint64_t *count) {
  uint64_t value = 0;
  if (!isdigit((unsigned char)*string))
    return false;
  for (const char *c = string; *c; c++) {
    if (*c == '_')
      continue;
    if (!isdigit((unsigned char)*c) || __builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, *c - '0', &value))
      return false;
  }
  *count = value;
  return true;
}

bool string_to_seconds(const char *string, double *seconds) {
  static const struct {
    const char *name;
    double seconds;
  } units[] = {{"", 1}, {"ms", 1e-3}, {"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}, {"d", 86400}};
  enum { MOST_DIGITS = 12 };
  const size_t digits = strspn(string, "0123456789.");
  char *end = NULL;
  const double amount = strtod(string, &end);
  if (digits == 0 || digits > MOST_DIGITS || end != string + digits)
    return false;
  for (size_t i = 0; i < COUNT_OF(units); i++) {
    if (string_equal(end + strspn(end, " "), units[i].name)) {
      *seconds = amount * units[i].seconds;
      return true;
    }
  }
  return false;
}
