// A hash set for hash-consing that is emptied in constant time. Its user compares the entries.
#pragma once

#include "semantics/base/arena.h"
#include "semantics/base/hash.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct InternSlot {
  uint64_t era; // the slot is free once the set's era is later
  uint64_t hash;
  const void *entry;
} InternSlot;

typedef struct InternTable {
  InternSlot *slots;
  size_t mask;
  size_t count;
} InternTable;

typedef struct Interner {
  InternTable table;
  InternTable lasting; // what the table goes back to when it is emptied
  uint64_t era;
} Interner;

// `capacity` is a power of two, and more than twice the number of entries that will be kept.
Interner interner_new(Arena *arena, size_t capacity);

// Makes the present entries survive every emptying.
void interner_keep(Interner *set);

static inline void interner_empty(Interner *set) {
  set->table = set->lasting;
  set->era++;
}

// The next entry with this hash, or NULL. `cursor` starts as the hash.
static inline const void *interner_next(const Interner *set, uint64_t hash, uint64_t *cursor) {
  for (;;) {
    const InternSlot *slot = &set->table.slots[*cursor & set->table.mask];
    if (slot->era < set->era)
      return NULL;
    ++*cursor;
    if (slot->hash == hash)
      return slot->entry;
  }
}

// A larger table comes from `arena`, which must last until the set is emptied.
void interner_add(Interner *set, Arena *arena, uint64_t hash, const void *entry);

// Names are a few bytes long, so this loop beats a call into xxHash. NULL hashes to 0.
static inline uint64_t name_hash(const char *name) {
  uint64_t hash = 0;
  for (; name && *name; name++)
    hash = (hash + (unsigned char)*name) * HASH_MULTIPLIER;
  return hash ^ (hash >> 32);
}
