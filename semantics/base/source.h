// Input text, and errors that point into it.
#pragma once

#include "semantics/base/text.h"

#include <stdint.h>

// Lines and columns count from 1, columns in characters. Line 0 is no place.
typedef struct Position {
  uint32_t line;
  uint32_t column;
} Position;

// Valid UTF-8 with "\n" line ends, no byte-order mark and no NUL but the one that ends it.
typedef struct Source {
  const char *name;
  const char *text;
  size_t length;
  const Position *landmarks; // the place of every LANDMARK_BYTES-th byte, or NULL
  bool is_lossy;             // whether bytes of an unknown code page have become U+FFFD
} Source;

enum { LANDMARK_BYTES = 1024 };

// A zeroed Diagnostic says that nothing is wrong.
typedef struct Diagnostic {
  const Source *source; // NULL when the cause is in no file
  Position at;
  const char *cause;
} Diagnostic;

// Reads a file as people save it: UTF-8, UTF-16 or Latin-1, with any line ends. "-" is standard
// input. Returns NULL and fills `error` when it cannot.
const Source *source_read(Arena *arena, const char *path, Diagnostic *error);

// The same for bytes that are already in memory.
const Source *source_decode(Arena *arena, const char *name, const char *bytes, size_t length,
                            Diagnostic *error);

// The cause of an error if `text`, a piece of the source that is no comment, could not be decoded.
// Otherwise NULL.
const char *source_loss_in(const Source *source, const char *text);

// Wraps text that this program made, without copying or checking it.
const Source *source_of_string(Arena *arena, const char *name, const char *text);

// Gives a file its landmarks, so that showing many errors takes time in line with their number.
const Source *source_with_landmarks(Arena *arena, const Source *source);

// The place of a byte. It counts from the start, so it is for errors only.
Position source_position(const Source *source, size_t offset);

// Fills `error`, and returns false so that a caller can return the call.
bool diagnose(Diagnostic *error, Arena *arena, const Source *source, Position at,
              const char *format, ...) PRINTF_LIKE(5, 6);

// "FILE:LINE:COLUMN: CAUSE", then the line with a caret under the place. No final newline.
const char *diagnostic_string(Arena *arena, const Diagnostic *diagnostic);
