// A hash table from strings to pointers, in an arena. It does not copy its keys.
#pragma once

#include "semantics/base/arena.h"

typedef struct TableSlot TableSlot;

// A zeroed Table is empty.
typedef struct Table {
  TableSlot *slots;
  size_t count;
  size_t capacity;
} Table;

// NULL when the key is absent.
const void *table_get(const Table *table, const char *key);
void table_set(Table *table, Arena *arena, const char *key, const void *value);
