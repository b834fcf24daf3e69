// From the bytes of a file, however it was saved, to a Source.
#include "semantics/base/source.h"
#include "semantics/base/utf8.h"

#include <iconv.h>

typedef struct Bytes {
  const char *start;
  size_t length;
} Bytes;

static bool begins_with(Bytes bytes, const char *mark, size_t length) {
  return bytes.length >= length && memcmp(bytes.start, mark, length) == 0;
}

// The wide encoding that the first bytes announce, or NULL. Without a mark, UTF-16 shows in the
// zero half of an ASCII character, with which scripts and YAML files begin.
static const char *wide_encoding(Bytes bytes) {
  if (begins_with(bytes, "\xFF\xFE\0\0", 4))
    return "UTF-32LE";
  if (begins_with(bytes, "\0\0\xFE\xFF", 4))
    return "UTF-32BE";
  if (begins_with(bytes, "\xFF\xFE", 2))
    return "UTF-16LE";
  if (begins_with(bytes, "\xFE\xFF", 2))
    return "UTF-16BE";
  const char *b = bytes.start;
  if (bytes.length >= 4 && b[0] && !b[1] && b[2] && !b[3])
    return "UTF-16LE";
  if (bytes.length >= 4 && !b[0] && b[1] && !b[2] && b[3])
    return "UTF-16BE";
  return NULL;
}

// Adds the bytes as UTF-8, and returns whether all of them were valid.
static bool add_converted(Text *text, const char *encoding, Bytes bytes) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1)
    return false;
  char *input = (char *)bytes.start;
  for (bool moved = true; moved && bytes.length > 0;) {
    char chunk[1 << 12];
    char *output = chunk;
    size_t room = sizeof chunk;
    iconv(converter, &input, &bytes.length, &output, &room);
    text_add_bytes(text, chunk, sizeof chunk - room);
    moved = room < sizeof chunk;
  }
  iconv_close(converter);
  return bytes.length == 0;
}

// Where Latin-1 has control codes, which YAML forbids, Windows has quotes, dashes and the like.
static void add_legacy_byte(Text *text, char byte) {
  if ((unsigned char)byte >= 0xA0)
    text_add_bytes(text, (char[]){(char)(0xC2 | (byte >> 6 & 1)), (char)(0x80 | (byte & 0x3F))}, 2);
  else if (!add_converted(text, "WINDOWS-1252", (Bytes){&byte, 1}))
    text_add(text, "\xEF\xBF\xBD"); // the replacement character
}

// Old files mix Latin-1 comments with UTF-8, so each byte that is not UTF-8 is read by itself.
static void add_normalised(Text *text, Bytes bytes) {
  const char *end = bytes.start + bytes.length;
  for (const char *c = bytes.start; c < end;) {
    const char *plain = c;
    while (c < end && *c != '\r' && (unsigned char)*c < 0x80)
      c++;
    text_add_bytes(text, plain, (size_t)(c - plain));
    if (c == end)
      break;
    uint32_t character = 0;
    const size_t length = utf8_decode(c, (size_t)(end - c), &character);
    if (length == 0)
      add_legacy_byte(text, *c);
    else if (character != '\r')
      text_add_bytes(text, c, length);
    else if (c + 1 == end || c[1] != '\n')
      text_add_char(text, '\n');
    c += length == 0 ? 1 : length;
  }
}

const Source *source_decode(Arena *arena, const char *name, const char *bytes, size_t length,
                            Diagnostic *error) {
  Bytes input = {bytes, length};
  Text converted = {.arena = arena};
  const char *encoding = wide_encoding(input);
  const bool valid = !encoding || add_converted(&converted, encoding, input);
  if (encoding)
    input = (Bytes){text_string(&converted), converted.length};
  while (begins_with(input, "\xEF\xBB\xBF", 3))
    input = (Bytes){input.start + 3, input.length - 3};
  if (input.length > 0 && input.start[input.length - 1] == '\x1A')
    input.length--; // the end-of-file mark of old DOS editors

  Text text = {.arena = arena};
  add_normalised(&text, input);
  const Source *source = source_of_string(arena, name, text_string(&text));
  if (valid && source->length == text.length)
    return source_with_landmarks(arena, source);
  const Position at = source_position(source, source->length);
  if (valid)
    diagnose(error, arena, source, at, "a NUL byte: this is not a text file");
  else
    diagnose(error, arena, source, at, "the file begins as %s, but is not valid here", encoding);
  return NULL;
}
