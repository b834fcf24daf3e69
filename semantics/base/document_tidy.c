#include "semantics/base/document_tidy.h"

#include <ctype.h>

static const char no_break_space[] = "\xC2\xA0";

static const char *next_line(const char *line) {
  line += strcspn(line, "\n");
  return line + (*line == '\n');
}

static bool is_blank_or_comment(const char *line) {
  return strchr("\n#", line[strspn(line, " \t")]) != NULL;
}

// Whether the line ends in `|` or `>` and their modifiers, so that deeper lines are someone's text.
static bool opens_block(const char *line) {
  const char *end = line + strcspn(line, "\n");
  while (end > line && strchr(" +-0123456789", end[-1]))
    end--;
  return end > line && strchr("|>", end[-1]);
}

// Among keys that are indented with spaces, nothing says how wide a tab is.
static bool indents_with_spaces(const char *text) {
  bool is_in_block = false;
  for (const char *line = text; *line; line = next_line(line)) {
    if (*line == ' ' && !is_in_block && !is_blank_or_comment(line))
      return true;
    if (*line != ' ' && *line != '\n')
      is_in_block = *line != '\t' && opens_block(line);
  }
  return false;
}

static const char *add_spaces(Text *text, const char *c) {
  for (; *c == ' ' || string_starts_with(c, no_break_space); c += *c == ' ' ? 1 : 2)
    text_add_char(text, ' ');
  return c;
}

// start := ('-' spaces)* (key ':' spaces)?, after the indentation. Returns the rest of the line.
static const char *add_start(Text *text, const char *c) {
  for (c = add_spaces(text, c); *c == '-'; c = add_spaces(text, c + 1))
    text_add_char(text, '-');
  size_t key = 0;
  while (isalnum((unsigned char)c[key]) || c[key] == '.' || c[key] == '-' || c[key] == '_')
    key++;
  if (c[key] != ':')
    return c;
  text_add_bytes(text, c, key + 1);
  return add_spaces(text, c + key + 1);
}

const Source *yaml_tidied(Arena *arena, const Source *source) {
  if (!strpbrk(source->text, "\t`") && !strstr(source->text, no_break_space))
    return source;
  const bool tabs_indent = !indents_with_spaces(source->text);
  Text text = {.arena = arena};
  size_t block_indent = SIZE_MAX; // of the line that opened the block in hand
  for (const char *line = source->text; *line; line = next_line(line)) {
    const char *c = line + (tabs_indent ? strspn(line, "\t") : 0);
    const size_t tab_columns = 2 * (size_t)(c - line); // a tab is as wide as the "- " of an item
    const size_t indent = tab_columns + strspn(c, " ");
    text_format(&text, "%*s", (int)tab_columns, "");
    if (indent <= block_indent && *c != '\n') {
      block_indent = opens_block(line) ? indent : SIZE_MAX;
      c = string_starts_with(line, "```") ? line + strcspn(line, "\n") : add_start(&text, c);
    }
    text_add_bytes(&text, c, (size_t)(next_line(line) - c));
  }
  return NEW(arena, Source, source->name, text_string(&text), text.length,
             .is_lossy = source->is_lossy);
}
