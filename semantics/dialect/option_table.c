#include "semantics/dialect/option_table.h"

#include "semantics/base/text.h"

enum {
  CLASSIC = 1 << LANGUAGE_CLASSIC,
  LTAC2 = 1 << LANGUAGE_LTAC2,
  BACKTRACKING = 1 << LANGUAGE_BACKTRACKING,
  LTAC1 = CLASSIC | BACKTRACKING,
  ALL_LANGUAGES = LTAC1 | LTAC2,
};

const OptionInfo option_table[] = {
#define OPTION(Type, field, key, languages, meaning, ...) \
  {key,                                                   \
   meaning,                                               \
   (const char *const[]){__VA_ARGS__},                    \
   COUNT_OF(((const char *const[]){__VA_ARGS__})),        \
   languages,                                             \
   offsetof(Options, field),                              \
   sizeof(Type)},
#include "semantics/dialect/options.def"
#undef OPTION
};

const size_t option_count = COUNT_OF(option_table);

const FeatureInfo feature_table[FEATURE_COUNT] = {
#define FEATURE(name, key, what) {key, what},
#include "semantics/dialect/features.def"
#undef FEATURE
};

const OptionInfo *option_find(const char *key) {
  for (size_t i = 0; i < option_count; i++)
    if (string_equal(option_table[i].key, key))
      return &option_table[i];
  return NULL;
}

const char *const *option_keys(Arena *arena) {
  const char **keys = NEW_ZEROED(arena, const char *, option_count + 1);
  for (size_t i = 0; i < option_count; i++)
    keys[i] = option_table[i].key;
  return keys;
}

// Ltac2 can call Ltac1, whose rules are then those of backtracking Ltac.
bool option_applies(const OptionInfo *option, Language language) {
  const unsigned readers = language == LANGUAGE_LTAC2 ? LTAC2 | BACKTRACKING : 1U << language;
  return (option->languages & readers) != 0;
}

size_t option_get(const Options *options, const OptionInfo *option) {
  const void *field = (const char *)options + option->offset;
  return option->size == sizeof(bool) ? *(const bool *)field : *(const unsigned *)field;
}

void option_set(Options *options, const OptionInfo *option, size_t value) {
  void *field = (char *)options + option->offset;
  if (option->size == sizeof(bool))
    *(bool *)field = value != 0;
  else
    *(unsigned *)field = (unsigned)value;
}
