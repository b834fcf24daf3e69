// Memory that is taken piece by piece and given back all at once.
#pragma once

#include "semantics/base/halt.h"

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and has no limit.
typedef struct Arena {
  char *next;
  char *end; // of the block that `next` is in
  ArenaBlock *blocks;
  size_t held;  // bytes in all blocks
  size_t limit; // on `held`, while `halt` is set; 0 for none
  Halt *halt;   // where to go when memory runs out; without one the process aborts
} Arena;

enum { ARENA_ALIGNMENT = 8 };

void *arena_take_slowly(Arena *arena, size_t bytes);

// Uninitialised memory.
static inline void *arena_take(Arena *arena, size_t bytes) {
  const size_t rounded = (bytes + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
  char *taken = arena->next;
  // As numbers, since both are NULL at first. No caller asks for half of the address space.
  if ((uintptr_t)taken + rounded >= (uintptr_t)arena->end)
    return arena_take_slowly(arena, bytes);
  arena->next = taken + rounded;
  return taken;
}

static inline void *arena_copy(Arena *arena, const void *from, size_t bytes) {
  void *copy = arena_take(arena, bytes);
  return bytes == 0 ? copy : memcpy(copy, from, bytes);
}

static inline void *arena_zeroed(Arena *arena, size_t bytes) {
  return memset(arena_take(arena, bytes), 0, bytes);
}

// Forgets everything that was taken, and keeps one block for the next case.
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

// NEW(arena, Frame, .kind = FRAME_LET, .next = stack)
// It builds the value in place. A copy would read it in wider words than it was just written in,
// which stalls the processor.
#define NEW(arena, Type, ...) NEW_AS(NEW_NAME(__COUNTER__), arena, Type, __VA_ARGS__)
#define NEW_NAME(number) NEW_JOIN(made_, number)
#define NEW_JOIN(stem, number) stem##number
// NOLINTBEGIN(bugprone-macro-parentheses): a type and a name
#define NEW_AS(made, arena, Type, ...)                    \
  __extension__({                                         \
    Type *const made = arena_take((arena), sizeof(Type)); \
    *made = (Type){__VA_ARGS__};                          \
    made;                                                 \
  })
// NOLINTEND(bugprone-macro-parentheses)
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_take((arena), (count) * sizeof(Type)))
#define NEW_ZEROED(arena, Type, count) ((Type *)arena_zeroed((arena), (count) * sizeof(Type)))
