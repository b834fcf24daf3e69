#include "semantics/logic/intern.h"

Interner interner_new(Arena *arena, size_t capacity) {
  const InternTable table = {NEW_ZEROED(arena, InternSlot, capacity), capacity - 1, 0};
  return (Interner){.table = table, .lasting = table, .era = 1};
}

void interner_keep(Interner *set) {
  for (size_t i = 0; i <= set->table.mask; i++)
    if (set->table.slots[i].era == set->era)
      set->table.slots[i].era = UINT64_MAX;
  set->lasting = set->table;
}

static void place(InternTable *table, InternSlot slot, uint64_t era) {
  uint64_t cursor = slot.hash;
  while (table->slots[cursor & table->mask].era >= era)
    cursor++;
  table->slots[cursor & table->mask] = slot;
  table->count++;
}

static void grow(Interner *set, Arena *arena) {
  const size_t capacity = 4 * (set->table.mask + 1);
  InternTable larger = {NEW_ZEROED(arena, InternSlot, capacity), capacity - 1, 0};
  for (size_t i = 0; i <= set->table.mask; i++)
    if (set->table.slots[i].era >= set->era)
      place(&larger, set->table.slots[i], set->era);
  set->table = larger;
}

void interner_add(Interner *set, Arena *arena, uint64_t hash, const void *entry) {
  if (2 * set->table.count > set->table.mask)
    grow(set, arena);
  place(&set->table, (InternSlot){set->era, hash, entry}, set->era);
}
