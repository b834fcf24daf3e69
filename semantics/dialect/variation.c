#include "semantics/dialect/variation.h"

#include "semantics/dialect/option_table.h"

bool variation_is_empty(const Variation *variation) {
  return memcmp(variation, &(Variation){0}, sizeof *variation) == 0;
}

Dialect dialect_varied(const Dialect *dialect, const Variation *variation) {
  Dialect varied = *dialect;
  for (size_t i = 0; i < OPTION_COUNT; i++) {
    if (variation->changes[i] == 0)
      continue;
    option_set(&varied.rules, &option_table[i], variation->changes[i] - 1U);
    for (EngineId engine = 0; engine < ENGINE_COUNT; engine++)
      option_set(&varied.engines[engine], &option_table[i], variation->changes[i] - 1U);
  }
  return varied;
}

const char *variation_string(Arena *arena, const Variation *variation) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < OPTION_COUNT; i++)
    if (variation->changes[i] > 0)
      text_format(&text, "+%s=%s", option_table[i].key,
                  option_table[i].values[variation->changes[i] - 1]);
  return text_string(&text);
}

static bool parse_change(Arena *arena, const char *change, Language language, Variation *variation,
                         Diagnostic *error) {
  const char *key = string_slice(arena, change, strcspn(change, "="));
  const char *value = strchr(change, '=') ? strchr(change, '=') + 1 : "";
  const OptionInfo *option = option_find(key);
  if (!option)
    return diagnose(error, arena, NULL, (Position){0}, "there is no option '%s'%s", key,
                    string_suggestion(arena, key, option_keys(arena), OPTION_COUNT));
  const OptionInfo *languages = &option_table[OPTION_NUMBER_language];
  if (option == languages)
    return diagnose(error, arena, NULL, (Position){0},
                    "'language' cannot be changed; name a dialect that has it");
  if (!option_applies(option, language))
    return diagnose(error, arena, NULL, (Position){0}, "'%s' is not an option of the language '%s'",
                    key, languages->values[language]);
  Strings values = {0};
  for (size_t i = 0; i < option->value_count; i++) {
    LIST_PUSH(arena, &values, option->values[i]);
    if (string_equal(value, option->values[i])) {
      variation->changes[option - option_table] = (uint8_t)(i + 1);
      return true;
    }
  }
  return diagnose(error, arena, NULL, (Position){0}, "'%s' takes one of %s, not '%s'", key,
                  string_join(arena, values, ", "), value);
}

bool variation_parse(Arena *arena, const char *text, Language language, Variation *variation,
                     Diagnostic *error) {
  *variation = (Variation){0};
  while (*text == '+') {
    const size_t length = strcspn(++text, "+");
    if (!parse_change(arena, string_slice(arena, text, length), language, variation, error))
      return false;
    text += length;
  }
  return true;
}

size_t variation_start(const char *name) {
  size_t start = strlen(name);
  for (const char *plus; (plus = memrchr(name, '+', start)); start = (size_t)(plus - name))
    if (plus[1 + strcspn(plus + 1, "+=")] != '=' || strchr(plus, '/'))
      break;
  return start;
}

const Dialect *dialect_varied_as_named(Arena *arena, const Dialect *dialect, const char *name,
                                       Diagnostic *error) {
  Variation variation;
  if (!dialect || !variation_parse(arena, name + variation_start(name), dialect->rules.language,
                                   &variation, error))
    return NULL;
  Dialect varied = dialect_varied(dialect, &variation);
  varied.name = string_copy(arena, name);
  return arena_copy(arena, &varied, sizeof varied);
}
