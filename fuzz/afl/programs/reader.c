// tacdiff-afl-reader NAME [FILE...]: gives one of readers.h the files, or what afl-fuzz sends.
#include "fuzz/afl/programs/loop.h"
#include "fuzz/afl/readers.h"
#include "semantics/base/system.h"

#include <sanitizer/allocator_interface.h>
#include <stdio.h>

typedef struct Invocation {
  Reading *read;
  Readers *readers;
  Strings files;
  int status;
} Invocation;

static bool read_once(const Invocation *invocation, Tape input) {
  Arena arena = {0};
  // A copy of the exact length, past whose end the sanitizer sees a read.
  const char *bytes = arena_copy(&arena, input.bytes, input.length);
  const char *fault = invocation->read(invocation->readers, &arena, bytes, input.length);
  if (fault)
    fprintf(stderr, "tacdiff-afl-reader: %s\n", fault);
  arena_free(&arena);
  return !fault;
}

// A search of the heap after each input would take most of the time. Judges keep their last case,
// so it is a leak when the heap grows on the same input, and goes on growing.
static bool leaks(const Invocation *invocation, Tape input, size_t before) {
  enum { REPEATS = 3 };
  for (size_t i = 0; i < REPEATS; i++) {
    const size_t after = __sanitizer_get_current_allocated_bytes();
    if (after <= before)
      return false;
    before = after;
    read_once(invocation, input);
  }
  fputs("tacdiff-afl-reader: it leaks memory\n", stderr);
  return true;
}

static bool try_input(void *context, Tape input) {
  const size_t before = __sanitizer_get_current_allocated_bytes();
  return read_once(context, input) && !leaks(context, input, before);
}

static void invoke(void *context) {
  Invocation *invocation = context;
  invocation->readers = readers_new();
  invocation->status = try_inputs(try_input, invocation, invocation->files);
  readers_free(invocation->readers);
}

int main(int argc, char **argv) {
  Invocation invocation = {.read = argc > 1 ? reader_find(argv[1]) : NULL};
  if (!invocation.read) {
    Arena arena = {0};
    fprintf(stderr, "usage: tacdiff-afl-reader %s [FILE...]\n",
            string_join(&arena, reader_names(&arena), "|"));
    arena_free(&arena);
    return 2;
  }
  invocation.files = (Strings){(const char **)argv + 2, (size_t)argc - 2, 0};
  stack_call_with_room(invoke, &invocation);
  return invocation.status;
}
