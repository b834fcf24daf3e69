// Places in a source, and errors that show them.
#include "semantics/base/source.h"
#include "semantics/base/utf8.h"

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

static Position position_after(Position at, char byte) {
  if (byte == '\n')
    return (Position){at.line + 1, 1};
  return (Position){at.line, at.column + !utf8_is_continuation(byte)};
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
  return NEW(arena, Source, source->name, source->text, source->length, landmarks,
             source->is_lossy);
}

static bool precedes(Position a, Position b) {
  return a.line < b.line || (a.line == b.line && a.column < b.column);
}

// The character at this place, or the end of its line if that is shorter.
static const char *character_at(const Source *source, Position place) {
  size_t low = 0;
  size_t high = source->landmarks ? source->length / LANDMARK_BYTES + 1 : 1;
  while (high - low > 1) {
    const size_t middle = low + (high - low) / 2;
    if (precedes(source->landmarks[middle], place))
      low = middle;
    else
      high = middle;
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
  while (utf8_is_continuation(*c));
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
