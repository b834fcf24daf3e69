#include "cli/flags.h"

#include "fuzz/hunt.h"
#include "semantics/base/limits.h"

#include <inttypes.h>

const FlagInfo flag_table[OPT_COUNT] = {
#define FLAG(id, name, letter, type, least, most, value, help) \
  [OPT_##id] = {name, letter, TYPE_##type, least, most, value, help},
#include "cli/flags.def"
#undef FLAG
};

static Strings choices_of(Arena *arena, const FlagInfo *info) {
  Strings choices = {0};
  for (const char *word = info->value; *word;) {
    const size_t length = strcspn(word, "|");
    LIST_PUSH(arena, &choices, string_slice(arena, word, length));
    word += length + (word[length] == '|');
  }
  return choices;
}

// ---- Reading

static const char *check_value(Arena *arena, const FlagInfo *info, const char *value) {
  uint64_t count = 0;
  double seconds = 0;
  const Strings choices = choices_of(arena, info);
  if (info->type == TYPE_COUNT && !string_to_count(value, &count))
    return string_format(arena, "%s takes a whole number, not '%s'", info->name, value);
  if (info->type == TYPE_COUNT && (count < info->least || count > info->most))
    return string_format(arena, "%s must be from %" PRIu64 " to %" PRIu64 ", not %s", info->name,
                         info->least, info->most, value);
  if (info->type == TYPE_DURATION && (!string_to_seconds(value, &seconds) || seconds <= 0))
    return string_format(arena, "%s takes a time such as 90s, 10m or 8h, not '%s'", info->name,
                         value);
  if (info->type == TYPE_CHOICE && !strings_contain(choices, value))
    return string_format(arena, "%s takes %s, not '%s'%s", info->name, info->value, value,
                         string_suggestion(arena, value, choices.items, choices.count));
  return NULL;
}

static Flag find_flag(const Command *command, const char *name) {
  for (const Flag *flag = command->flags; *flag; flag++)
    if (string_equal(name, flag_table[*flag].name) || string_equal(name, flag_table[*flag].letter))
      return *flag;
  return OPT_NONE;
}

static const char *unknown_flag(const Arguments *arguments, const char *name) {
  Strings names = {0};
  for (const Flag *flag = arguments->command->flags; *flag; flag++)
    LIST_PUSH(arguments->arena, &names, flag_table[*flag].name);
  return string_format(arguments->arena, "unknown flag '%s' for `%s`%s", name,
                       arguments->command->name,
                       string_suggestion(arguments->arena, name, names.items, names.count));
}

// Takes --name VALUE, --name=VALUE, -x VALUE or -xVALUE, from `words[*next]` on.
static const char *read_flag(Arguments *arguments, const char *const *words, size_t count,
                             size_t *next) {
  Arena *arena = arguments->arena;
  const char *word = words[(*next)++];
  const size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
  const Flag flag = find_flag(arguments->command, string_slice(arena, word, length));
  if (!flag)
    return unknown_flag(arguments, string_slice(arena, word, strcspn(word, "=")));
  const FlagInfo *info = &flag_table[flag];
  const char *value = word[length] ? word + length + (word[length] == '=') : NULL;
  if (info->type == TYPE_SWITCH && value)
    return string_format(arena, "%s takes no value", info->name);
  if (info->type != TYPE_SWITCH && !value && *next == count)
    return string_format(arena, "%s needs a value: %s", info->name, info->value);
  if (!value)
    value = info->type == TYPE_SWITCH ? "" : words[(*next)++];
  LIST_PUSH(arena, &arguments->values[flag], value);
  return check_value(arena, info, value);
}

const char *arguments_read(Arguments *arguments, const char *const *words, size_t count) {
  const Command *command = arguments->command;
  const char *complaint = NULL;
  bool only_operands = false;
  for (size_t next = 0; next < count && !complaint;) {
    if (only_operands || words[next][0] != '-' || !words[next][1]) {
      LIST_PUSH(arguments->arena, &arguments->operands, words[next++]);
    } else if (string_equal(words[next], "--")) {
      only_operands = true;
      next++;
    } else {
      complaint = read_flag(arguments, words, count, &next);
    }
  }
  if (!complaint && arguments->operands.count < command->fewest_operands)
    return string_format(arguments->arena, "`%s` needs %s", command->name, command->operands);
  if (!complaint && arguments->operands.count > command->most_operands)
    return string_format(arguments->arena, "`%s` has no use for '%s'", command->name,
                         arguments->operands.items[command->most_operands]);
  return complaint;
}

// ---- Values

bool flag_given(const Arguments *arguments, Flag flag) {
  return arguments->values[flag].count > 0;
}

const char *flag_text(const Arguments *arguments, Flag flag, const char *fallback) {
  const Strings values = arguments->values[flag];
  return values.count > 0 ? values.items[values.count - 1] : fallback;
}

uint64_t flag_count(const Arguments *arguments, Flag flag, uint64_t fallback) {
  string_to_count(flag_text(arguments, flag, ""), &fallback);
  return fallback;
}

double flag_seconds(const Arguments *arguments, Flag flag, double fallback) {
  string_to_seconds(flag_text(arguments, flag, ""), &fallback);
  return fallback;
}

size_t flag_choice(const Arguments *arguments, Flag flag, size_t fallback) {
  const Strings choices = choices_of(arguments->arena, &flag_table[flag]);
  for (size_t i = 0; i < choices.count; i++)
    if (string_equal(choices.items[i], flag_text(arguments, flag, NULL)))
      return i;
  return fallback;
}
