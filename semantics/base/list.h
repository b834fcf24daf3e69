// Growable arrays in an arena. A zeroed list is empty.
#pragma once

#include "semantics/base/arena.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// typedef LIST(const Node *) NodeList;
#define LIST(Type)                                                \
  struct {                                                        \
    Type *items; /* NOLINT(bugprone-macro-parentheses): a type */ \
    size_t count;                                                 \
    size_t capacity;                                              \
  }

#define LIST_PUSH(arena, list, ...)                                                       \
  do {                                                                                    \
    if ((list)->count >= (list)->capacity)                                                \
      (list)->items = list_grow((arena), (list)->items, (list)->count, &(list)->capacity, \
                                sizeof *(list)->items);                                   \
    (list)->items[(list)->count] = (__VA_ARGS__);                                         \
    (list)->count++;                                                                      \
  } while (0)

static inline void *list_grow(Arena *arena, const void *items, size_t count, size_t *capacity,
                              size_t item_size) {
  const size_t larger = count < 4 ? 8 : 2 * count;
  void *moved = arena_take(arena, larger * item_size);
  *capacity = larger;
  return count == 0 ? moved : memcpy(moved, items, count * item_size);
}

typedef LIST(const char *) Strings;
