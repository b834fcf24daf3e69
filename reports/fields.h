// A YAML mapping, written as the table of its keys.
#pragma once

#include "semantics/base/document.h"

typedef struct Field {
  const char *key;
  Doc *value; // NULL leaves the key out
} Field;

static inline Doc *mapping_of(Arena *arena, const Field *fields, size_t count) {
  Doc *mapping = doc_mapping(arena);
  for (size_t i = 0; i < count; i++)
    doc_set(arena, mapping, fields[i].key, fields[i].value);
  return mapping;
}

// Of an array of fields.
#define MAPPING_OF(arena, fields) mapping_of(arena, fields, COUNT_OF(fields))
