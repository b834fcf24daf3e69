#include "semantics/base/source.h"

#include "semantics/base/limits.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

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
