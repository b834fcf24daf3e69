#include "semantics/base/arena.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#if defined(__SANITIZE_ADDRESS__)
#define UNDER_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ADDRESS_SANITIZER
#endif
#endif

struct ArenaBlock {
  ArenaBlock *older;
  size_t size;
  char bytes[];
};

enum { SMALLEST_BLOCK = 64 << 10, LARGEST_KEPT_BLOCK = 1 << 20, LARGEST_BLOCK = 16 << 20 };

static _Noreturn void exhausted(const Arena *arena) {
  if (arena->halt)
    halt_with(arena->halt, HALT_EXHAUSTED, "the case is past the limit on memory");
  fputs("tacdiff: out of memory\n", stderr);
  abort();
}

static ArenaBlock *add_block(Arena *arena, size_t size) {
  const bool limited = arena->halt && arena->limit;
  if (limited && (size > arena->limit || arena->held > arena->limit - size))
    exhausted(arena);
  ArenaBlock *block = malloc(sizeof *block + size);
  if (!block)
    exhausted(arena);
  *block = (ArenaBlock){.older = arena->blocks, .size = size};
  arena->blocks = block;
  arena->held += size;
  return block;
}

#ifdef UNDER_ADDRESS_SANITIZER

// Each piece is a block of its own, so that the sanitizer sees its bounds and its lifetime.
void *arena_take_slowly(Arena *arena, size_t bytes) {
  return add_block(arena, bytes)->bytes;
}

void arena_reset(Arena *arena) {
  arena_free(arena);
}

#else

void *arena_take_slowly(Arena *arena, size_t bytes) {
  const size_t usual = arena->held < SMALLEST_BLOCK  ? SMALLEST_BLOCK
                       : arena->held > LARGEST_BLOCK ? LARGEST_BLOCK
                                                     : arena->held;
  if (bytes > usual / 2)
    return add_block(arena, bytes)->bytes;
  arena->next = add_block(arena, usual)->bytes;
  arena->end = arena->next + usual;
  return arena_take(arena, bytes);
}

void arena_reset(Arena *arena) {
  ArenaBlock *kept = arena->blocks;
  if (!kept || kept->size > LARGEST_KEPT_BLOCK) {
    arena_free(arena);
    return;
  }
  arena->blocks = kept->older;
  arena_free(arena);
  kept->older = NULL;
  arena->blocks = kept;
  arena->next = kept->bytes;
  arena->end = kept->bytes + kept->size;
  arena->held = kept->size;
}

#endif

void arena_free(Arena *arena) {
  for (ArenaBlock *block = arena->blocks, *older; block; block = older) {
    older = block->older;
    free(block);
  }
  *arena = (Arena){.limit = arena->limit, .halt = arena->halt};
}
