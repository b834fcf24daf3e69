// tacdiff dialect: the built-in dialects, and the options of any one.
#include "semantics/dialect/dialect.h"
#include "cli/command.h"
#include "reports/outcome_format.h"
#include "reports/report.h"
#include "semantics/dialect/option_table.h"

#include <stdio.h>

static Status list(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  const Strings names = dialect_builtin_names(arena);
  Doc *dialects = doc_sequence(arena);
  for (size_t i = 0; i < names.count; i++) {
    Diagnostic error;
    const Dialect *dialect = dialect_load(arena, names.items[i], &error);
    if (!dialect)
      return complain_of(arena, &error);
    Doc *item = doc_mapping(arena);
    doc_set(arena, item, "name", doc_text(arena, dialect->name));
    doc_set(arena, item, "description", doc_text(arena, dialect->description));
    doc_add(arena, dialects, item);
    if (!wants_yaml(arguments))
      printf("%-8s %s\n", dialect->name, dialect->description);
  }
  Doc *report = report_heading(arena, "dialects");
  doc_set(arena, report, "dialects", dialects);
  if (wants_yaml(arguments))
    fputs(doc_string(arena, report), stdout);
  return STATUS_SAME;
}

static Strings values_of(const OptionInfo *option) {
  return (Strings){(const char **)option->values, option->value_count, 0};
}

static const char *value_in(const Options *options, const OptionInfo *option) {
  return option->values[option_get(options, option)];
}

static Doc *dialect_doc(Arena *arena, const Dialect *dialect) {
  Doc *rules = doc_mapping(arena);
  Doc *options = doc_mapping(arena);
  for (const OptionInfo *option = option_table; option < option_table + option_count; option++) {
    if (!option_applies(option, dialect->rules.language))
      continue;
    Doc *about = doc_mapping(arena);
    doc_set(arena, about, "meaning", doc_text(arena, option->meaning));
    doc_set(arena, about, "values", doc_texts(arena, values_of(option)));
    doc_set(arena, options, option->key, about);
    doc_set(arena, rules, option->key, doc_text(arena, value_in(&dialect->rules, option)));
  }
  Doc *syntax = doc_mapping(arena);
  for (size_t i = 0; i < FEATURE_COUNT; i++)
    doc_set(arena, syntax, feature_table[i].key, doc_bool(arena, dialect->rules.syntax[i]));
  Doc *report = report_heading(arena, "dialect");
  doc_set(arena, report, "name", doc_text(arena, dialect->name));
  doc_set(arena, report, "description", doc_text(arena, dialect->description));
  doc_set(arena, report, "proposal", doc_text(arena, dialect_string(arena, dialect)));
  doc_set(arena, report, "rules", rules);
  doc_set(arena, report, "syntax", syntax);
  doc_set(arena, report, "options", options);
  return report;
}

static void print_dialect(Arena *arena, const Dialect *dialect) {
  printf("%s: %s\n\nRules\n", printable(arena, dialect->name),
         printable(arena, dialect->description));
  for (const OptionInfo *option = option_table; option < option_table + option_count; option++) {
    if (!option_applies(option, dialect->rules.language))
      continue;
    printf("  %s: %s", option->key, value_in(&dialect->rules, option));
    for (size_t i = 0; i < ENGINE_COUNT; i++)
      if (option_get(&dialect->engines[i], option) != option_get(&dialect->rules, option))
        printf(", but %s in the %s engine", value_in(&dialect->engines[i], option),
               engine_names[i]);
    printf("\n      %s (%s).\n", option->meaning, string_join(arena, values_of(option), ", "));
  }
  puts("\nSyntax");
  for (size_t i = 0; i < FEATURE_COUNT; i++)
    printf("  %-26s %s\n",
           string_format(arena, "%s: %s", feature_table[i].key,
                         dialect->rules.syntax[i] ? "true" : "false"),
           feature_table[i].what);
  for (size_t i = 0; i < dialect->redefinitions.count; i++)
    printf("%s  %s\n", i == 0 ? "\nRedefined\n" : "",
           printable(arena, dialect->redefinitions.items[i].text));
}

static Status show(const Arguments *arguments, const char *name) {
  Arena *arena = arguments->arena;
  Diagnostic error;
  const Dialect *dialect = dialect_load(arena, name, &error);
  if (!dialect)
    return complain_of(arena, &error);
  if (wants_yaml(arguments))
    fputs(doc_string(arena, dialect_doc(arena, dialect)), stdout);
  else
    print_dialect(arena, dialect);
  return STATUS_SAME;
}

static Status dialect(const Arguments *arguments) {
  const Strings words = arguments->operands;
  if (string_equal(words.items[0], "list") && words.count == 1)
    return list(arguments);
  if (string_equal(words.items[0], "show"))
    return show(arguments, words.count == 2 ? words.items[1] : DEFAULT_DIALECT);
  return complain("`dialect` takes `list`, or `show` and a dialect");
}

const Command dialect_command = {
    .name = "dialect",
    .operands = "list | show [D]",
    .fewest_operands = 1,
    .most_operands = 2,
    .summary = "list the built-in dialects, or show the options of one",
    .details = "`show` prints each rule option of a dialect or a proposal, with its meaning and\n"
               "the values that a proposal may give it.",
    .flags = {OPT_FORMAT},
    .run = dialect,
};
