#include "semantics/base/system.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

double clock_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

// ---- Files

static bool cannot_write(Arena *arena, const char *path, int cause, Diagnostic *error) {
  return diagnose(error, arena, source_of_string(arena, path, ""), (Position){0},
                  "cannot write the file: %s", strerror(cause));
}

// Returns 0, or the errno of the first step that failed.
static int write_file(const char *path, const char *bytes, size_t length, bool durable) {
  FILE *file = fopen(path, "wbe");
  if (!file)
    return errno;
  const bool written = fwrite(bytes, 1, length, file) == length && fflush(file) == 0 &&
                       (!durable || fsync(fileno(file)) == 0);
  const int cause = written ? 0 : errno;
  return fclose(file) != 0 && written ? errno : cause;
}

static bool is_special(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

const char *path_absolute(Arena *arena, const char *path) {
  char *resolved = realpath(path, NULL);
  const char *final = resolved ? string_copy(arena, resolved) : path;
  free(resolved);
  return final;
}

static const char *temporary_path(Arena *arena, const char *path) {
  return string_format(arena, "%s.%ld.tmp", path, (long)getpid());
}

bool file_replace(Arena *arena, const char *path, const char *bytes, size_t length,
                  Diagnostic *error) {
  int cause = 0;
  if (is_special(path)) {
    cause = write_file(path, bytes, length, false);
  } else {
    // Renaming onto a symbolic link would replace the link and not its file.
    const char *final = path_absolute(arena, path);
    const char *temporary = temporary_path(arena, final);
    cause = write_file(temporary, bytes, length, true);
    if (cause == 0 && rename(temporary, final) != 0)
      cause = errno;
    if (cause != 0)
      unlink(temporary);
  }
  return cause == 0 || cannot_write(arena, path, cause, error);
}

bool file_is_replaceable(Arena *arena, const char *path, Diagnostic *error) {
  struct stat status;
  if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
    return cannot_write(arena, path, EISDIR, error);
  if (is_special(path))
    return access(path, W_OK) == 0 || cannot_write(arena, path, errno, error);
  const char *temporary = temporary_path(arena, path_absolute(arena, path));
  const int cause = write_file(temporary, "", 0, false);
  unlink(temporary);
  return cause == 0 || cannot_write(arena, path, cause, error);
}

bool folder_make(Arena *arena, const char *path, Diagnostic *error) {
  for (const char *end = path; *end;) {
    end = strchrnul(end + 1, '/');
    const char *folder = string_slice(arena, path, (size_t)(end - path));
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
      return diagnose(error, arena, source_of_string(arena, folder, ""), (Position){0},
                      "cannot make the folder: %s", strerror(errno));
  }
  return true;
}

Strings folder_names(Arena *arena, const char *path) {
  struct dirent **entries = NULL;
  const int count = scandir(path, &entries, NULL, versionsort);
  Strings names = {0};
  for (int i = 0; i < count; i++) {
    if (entries[i]->d_name[0] != '.')
      LIST_PUSH(arena, &names, string_copy(arena, entries[i]->d_name));
    free(entries[i]);
  }
  free(entries);
  return names;
}

const char *path_beside(Arena *arena, const char *base, const char *path) {
  const char *slash = strrchr(base, '/');
  if (*path == '/' || !slash)
    return path;
  return string_format(arena, "%.*s/%s", (int)(slash - base), base, path);
}
