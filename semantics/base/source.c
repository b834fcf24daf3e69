#include "semantics/base/source.h"

#include "semantics/base/limits.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

bool diagnose(Diagnostic *error, Arena *arena, const Source *source, Position at,
              const char *format, ...) {
  Text cause = {.arena = arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&cause, format, arguments);
  va_end(arguments);
  *error = (Diagnostic){.source = source, .at = at, .cause = text_string(&cause)};
  return false;
}

const Source *source_of_string(Arena *arena, const char *name, const char *text) {
  return NEW(arena, Source, .name = name, .text = text, .length = strlen(text));
}

const Source *source_read(Arena *arena, const char *path, Diagnostic *error) {
  const bool piped = string_equal(path, "-");
  const Source *place = source_of_string(arena, piped ? "standard input" : path, "");
  FILE *file = piped ? stdin : fopen(path, "rb");
  if (!file) {
    diagnose(error, arena, place, (Position){0}, "cannot open the file: %s", strerror(errno));
    return NULL;
  }
  struct stat status;
  const bool too_long = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode) &&
                        (size_t)status.st_size > LIMIT_FILE_BYTES;
  Arena scratch = {0};
  Text bytes = {.arena = &scratch};
  char chunk[1 << 14];
  for (size_t got = 1; !too_long && got > 0 && bytes.length <= LIMIT_FILE_BYTES;) {
    got = fread(chunk, 1, sizeof chunk, file);
    text_add_bytes(&bytes, chunk, got);
  }
  const Source *source = NULL;
  if (ferror(file))
    diagnose(error, arena, place, (Position){0}, "cannot read the file: %s", strerror(errno));
  else if (too_long || bytes.length > LIMIT_FILE_BYTES)
    diagnose(error, arena, place, (Position){0}, "the file is past the limit of %zu MiB",
             LIMIT_FILE_BYTES >> 20);
  else
    source = source_decode(arena, place->name, text_string(&bytes), bytes.length, error);
  if (!piped)
    fclose(file);
  arena_free(&scratch);
  return source;
}

// ---- Showing a place

static Position position_after(Position at, char byte) {
  if (byte == '\n')
    return (Position){at.line + 1, 1};
  return (Position){at.line, at.column + (((unsigned char)byte & 0xC0) != 0x80)};
}

Position source_position(const Source *source, size_t offset) {
  Position at = {1, 1};
  for (size_t i = 0; i < offset && i < source->length; i++)
    at = position_after(at, source->text[i]);
  return at;
}

const Source *source_with_landmarks(Arena *arena, const Source *source) {
  Position *landmarks = NEW_ARRAY(arena, Position, source->length / LANDMARK_BYTES + 1);
  Position at = {1, 1};
  for (size_t i = 0; i <= source->length; at = position_after(at, source->text[i++]))
    if (i % LANDMARK_BYTES == 0)
      landmarks[i / LANDMARK_BYTES] = at;
  return NEW(arena, Source, source->name, source->text, source->length, landmarks);
}

static bool precedes(Position a, Position b) {
  return a.line < b.line || (a.line == b.line && a.column < b.column);
}

// The character at this place, or the end of its line if that is shorter.
static const char *character_at(const Source *source, Position place) {
  size_t low = 0;
  for (size_t high = source->landmarks ? source->length / LANDMARK_BYTES + 1 : 1; high - low > 1;) {
    const size_t middle = low + (high - low) / 2;
    *(precedes(source->landmarks[middle], place) ? &low : &high) = middle;
  }
  Position at = low > 0 ? source->landmarks[low] : (Position){1, 1};
  const char *c = source->text + low * LANDMARK_BYTES;
  while (*c && !precedes(place, position_after(at, *c)))
    at = position_after(at, *c++);
  return c;
}

enum { SHOWN_BEFORE = 70, SHOWN_COLUMNS = 110 };

static const char *next_character(const char *c) {
  do
    c++;
  while (((unsigned char)*c & 0xC0) == 0x80);
  return c;
}

// Shows at most a screen's width of the line, around the column.
static void add_excerpt(Text *text, const Source *source, Position at) {
  const uint32_t first = at.column > SHOWN_BEFORE ? at.column - SHOWN_BEFORE : 1;
  const char *c = character_at(source, (Position){at.line, first});
  if (*c == '\0')
    return;
  const char *lead = first > 1 ? "  ..." : "  ";
  text_format(text, "\n%s", lead);
  for (size_t shown = 0; *c && *c != '\n' && shown < SHOWN_COLUMNS; shown++) {
    const char *next = next_character(c);
    if ((unsigned char)*c < ' ')
      text_add_char(text, ' '); // a tab would move the caret, and an escape the cursor
    else
      text_add_bytes(text, c, (size_t)(next - c));
    c = next;
  }
  text_format(text, "%s\n%*s", *c && *c != '\n' ? "..." : "",
              (int)(strlen(lead) + at.column - first + 1), "^");
}

const char *diagnostic_string(Arena *arena, const Diagnostic *diagnostic) {
  const Source *source = diagnostic->source;
  const Position at = diagnostic->at;
  if (!source)
    return diagnostic->cause;
  if (at.line == 0)
    return string_format(arena, "%s: %s", source->name, diagnostic->cause);
  Text text = {.arena = arena};
  text_format(&text, "%s:%u:%u: %s", source->name, at.line, at.column, diagnostic->cause);
  if (at.column > 0)
    add_excerpt(&text, source, at);
  return text_string(&text);
}
