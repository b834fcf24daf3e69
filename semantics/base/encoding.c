// From the bytes of a file, however it was saved, to a Source.
#include "semantics/base/source.h"
#include "semantics/base/utf8.h"

#include <ctype.h>
#include <iconv.h>

static const char replacement_character[] = "\xEF\xBF\xBD";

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

// ---- Bytes that are not UTF-8

static bool is_ascii(char byte) {
  return (unsigned char)byte < 0x80;
}

static bool is_utf8(const char *c, const char *end) {
  for (size_t length = 0; c < end; c += length) {
    uint32_t character = 0;
    length = utf8_decode(c, (size_t)(end - c), &character);
    if (length == 0)
      return false;
  }
  return true;
}

static bool is_ascii_letter_at(Bytes bytes, size_t offset) {
  return offset < bytes.length && isalpha((unsigned char)bytes.start[offset]);
}

// Whether a run of bytes beyond ASCII reads as Windows-1252: apart from punctuation it is one
// character, or two letters in a word. Other code pages make longer runs, or begin a character with
// what would be a sign and end it with an ASCII letter.
static bool is_western_run(Bytes bytes, size_t start, size_t end) {
  static const char punctuation[] = "\x85\x91\x92\x93\x94\x96\x97\xA0\xAB\xBB"; // … ‘’ “” – — «»
  static const char in_words[] = "\x8A\x8C\x8E\x9A\x9C\x9E\xA1\xB0\xB5\xBF"; // ŠŒŽšœž ¡°µ¿
  enum { FIRST_LETTER = 0xC0 };
  size_t letters = 0;
  size_t signs = 0;
  for (size_t i = start; i < end; i++) {
    const char byte = bytes.start[i];
    if ((unsigned char)byte >= FIRST_LETTER || strchr(in_words, byte))
      letters++;
    else if (!strchr(punctuation, byte))
      signs++;
  }
  const bool letter_follows = is_ascii_letter_at(bytes, end);
  if (signs > 0)
    return signs == 1 && letters == 0 && !letter_follows;
  const bool is_in_word = letter_follows || (start > 0 && is_ascii_letter_at(bytes, start - 1));
  return letters <= (is_in_word ? 2U : 1U);
}

static bool has_unknown_code_page(Bytes bytes) {
  for (size_t start = 0, end = 0; start < bytes.length; start = ++end) {
    while (end < bytes.length && !is_ascii(bytes.start[end]))
      end++;
    if (!is_utf8(bytes.start + start, bytes.start + end) && !is_western_run(bytes, start, end))
      return true;
  }
  return false;
}

// Where Latin-1 has control codes, which YAML forbids, Windows has quotes, dashes and the like.
static void add_western_byte(Text *text, char byte) {
  enum { FIRST_AFTER_CONTROLS = 0xA0 };
  char encoded[UTF8_MOST_BYTES];
  if ((unsigned char)byte >= FIRST_AFTER_CONTROLS)
    text_add_bytes(text, encoded, utf8_encode((unsigned char)byte, encoded));
  else if (!add_converted(text, "WINDOWS-1252", (Bytes){&byte, 1}))
    text_add(text, replacement_character);
}

// ---- The whole file

// Old files mix legacy comments with UTF-8, so each byte that is not UTF-8 is read by itself.
static void add_normalised(Text *text, Bytes bytes, bool is_western) {
  const char *end = bytes.start + bytes.length;
  for (const char *c = bytes.start; c < end;) {
    const char *plain = c;
    while (c < end && *c != '\r' && is_ascii(*c))
      c++;
    text_add_bytes(text, plain, (size_t)(c - plain));
    if (c == end)
      break;
    uint32_t character = 0;
    const size_t length = utf8_decode(c, (size_t)(end - c), &character);
    if (length == 0 && is_western)
      add_western_byte(text, *c);
    else if (length == 0)
      text_add(text, replacement_character);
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
  const bool is_lossy = has_unknown_code_page(input);
  add_normalised(&text, input, !is_lossy);
  const char *decoded = text_string(&text);
  const Source *source = NEW(arena, Source, name, decoded, strlen(decoded), .is_lossy = is_lossy);
  if (valid && source->length == text.length)
    return source_with_landmarks(arena, source);
  const Position at = source_position(source, source->length);
  if (valid)
    diagnose(error, arena, source, at, "a NUL byte: this is not a text file");
  else
    diagnose(error, arena, source, at, "the file begins as %s, but is not valid here", encoding);
  return NULL;
}

const char *source_loss_in(const Source *source, const char *text) {
  if (!source->is_lossy || !strstr(text, replacement_character))
    return NULL;
  return "this text is neither UTF-8 nor Latin-1; save the file as UTF-8";
}
