#include "fuzz/afl/store.h"

#include "semantics/base/hash.h"
#include "semantics/base/system.h"

#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>

// afl-fuzz has folders of the same names.
static const char *const shelves[] = {"queue", "crashes", "hangs"};

enum { LONGEST_STREAM = 1 << 20 }; // that afl-fuzz takes

static const char *join(Arena *arena, const char *folder, const char *name) {
  return string_format(arena, "%s/%s", folder, name);
}

Tape stream_read(Arena *arena, const char *path) {
  FILE *file = fopen(path, "rbe");
  if (!file)
    return (Tape){0};
  struct stat status;
  const bool fits = fstat(fileno(file), &status) == 0 && status.st_size <= LONGEST_STREAM;
  const size_t length = fits ? (size_t)status.st_size : 0;
  uint8_t *bytes = arena_take(arena, length);
  const Tape stream = {bytes, fread(bytes, 1, length, file)};
  fclose(file);
  return stream;
}

static const char *place_of(Arena *arena, const char *store, const char *shelf, Tape stream) {
  return string_format(arena, "%s/%s/%016" PRIx64, store, shelf,
                       hash_bytes(stream.bytes, stream.length));
}

bool store_open(Arena *arena, const char *store, Diagnostic *error) {
  for (size_t i = 0; i < COUNT_OF(shelves); i++)
    if (!folder_make(arena, join(arena, store, shelves[i]), error))
      return false;
  return true;
}

bool store_add_to_queue(Arena *arena, const char *store, Tape stream, Diagnostic *error) {
  return file_replace(arena, place_of(arena, store, "queue", stream), (const char *)stream.bytes,
                      stream.length, error);
}

static void shelve(const char *store, const char *shelf, const char *from) {
  Arena arena = {0};
  const Strings names = folder_names(&arena, from);
  for (size_t i = 0; i < names.count; i++) {
    if (string_equal(names.items[i], "README.txt"))
      continue;
    const char *path = join(&arena, from, names.items[i]);
    const Tape stream = stream_read(&arena, path);
    if (stream.length > 0)
      rename(path, place_of(&arena, store, shelf, stream));
  }
  arena_free(&arena);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status, (void)type;
  if (place->level > 0)
    remove(path);
  return 0;
}

static void empty_folder(const char *path) {
  enum { OPEN_FOLDERS = 8 };
  nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

void store_harvest(Arena *arena, const char *store) {
  const char *work = join(arena, store, "work");
  const Strings names = folder_names(arena, work);
  for (size_t i = 0; i < names.count; i++)
    for (size_t shelf = 0; shelf < COUNT_OF(shelves); shelf++)
      shelve(store, shelves[shelf],
             string_format(arena, "%s/%s/out/default/%s", work, names.items[i], shelves[shelf]));
  empty_folder(work);
}

Tapes store_streams(Arena *arena, const char *store, const char *shelf) {
  const char *folder = join(arena, store, shelf);
  const Strings names = folder_names(arena, folder);
  Tapes streams = {0};
  for (size_t i = 0; i < names.count; i++)
    LIST_PUSH(arena, &streams, stream_read(arena, join(arena, folder, names.items[i])));
  return streams;
}

void store_keep_unconfirmed(Arena *arena, const char *store) {
  if (folder_make(arena, join(arena, store, "unconfirmed"), &(Diagnostic){0}))
    shelve(store, "unconfirmed", join(arena, store, "crashes"));
}

void store_forget_findings(Arena *arena, const char *store) {
  empty_folder(join(arena, store, "crashes"));
  empty_folder(join(arena, store, "hangs"));
}
