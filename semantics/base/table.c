#include "semantics/base/table.h"

#include "semantics/base/hash.h"
#include "semantics/base/text.h"

struct TableSlot {
  const char *key;
  const void *value;
};

static TableSlot *slot_for(const Table *table, const char *key) {
  const size_t mask = table->capacity - 1;
  size_t index = (size_t)hash_string(key) & mask;
  while (table->slots[index].key && !string_equal(table->slots[index].key, key))
    index = (index + 1) & mask;
  return &table->slots[index];
}

static void grow(Table *table, Arena *arena) {
  Table larger = {.count = table->count, .capacity = table->capacity ? 2 * table->capacity : 8};
  larger.slots = NEW_ZEROED(arena, TableSlot, larger.capacity);
  for (size_t i = 0; i < table->capacity; i++)
    if (table->slots[i].key)
      *slot_for(&larger, table->slots[i].key) = table->slots[i];
  *table = larger;
}

const void *table_get(const Table *table, const char *key) {
  return table->count == 0 ? NULL : slot_for(table, key)->value;
}

void table_set(Table *table, Arena *arena, const char *key, const void *value) {
  if (2 * table->count >= table->capacity)
    grow(table, arena);
  TableSlot *slot = slot_for(table, key);
  table->count += !slot->key;
  *slot = (TableSlot){key, value};
}
