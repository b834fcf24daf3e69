// The options by number and by name, for code that treats them all alike.
#pragma once

#include "semantics/base/arena.h"
#include "semantics/dialect/options.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct OptionInfo {
  const char *key;
  const char *meaning;
  const char *const *values; // by the number of the enum constant
  size_t value_count;
  unsigned languages; // one bit for each Language whose rules read it
  size_t offset;      // in Options
  size_t size;        // of the field: a bool or an enum
} OptionInfo;

extern const OptionInfo option_table[];
extern const size_t option_count;

typedef struct FeatureInfo {
  const char *key;
  const char *what;
} FeatureInfo;

extern const FeatureInfo feature_table[FEATURE_COUNT];

// NULL when there is none.
const OptionInfo *option_find(const char *key);

// In the order of the table, and then NULL.
const char *const *option_keys(Arena *arena);

bool option_applies(const OptionInfo *option, Language language);
size_t option_get(const Options *options, const OptionInfo *option);
void option_set(Options *options, const OptionInfo *option, size_t value);
