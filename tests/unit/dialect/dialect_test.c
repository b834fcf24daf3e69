#include "semantics/base/embedded.h"
#include "semantics/dialect/dialect.h"
#include "semantics/dialect/option_table.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(dialect, .fini = free_test_arena);

static const Dialect *proposal(const char *text) {
  Diagnostic error;
  const Dialect *dialect =
      dialect_read(&test_arena, source_of_string(&test_arena, "p", text), &error);
  cr_assert_not_null(dialect, "%s", error.cause);
  return dialect;
}

// An option that a root dialect left out would silently take its first value.
Test(dialect, the_roots_state_every_option_of_their_language) {
  const char *const roots[] = {"coq8.4", "coq8.16"};
  for (size_t i = 0; i < COUNT_OF(roots); i++) {
    Diagnostic error;
    const Language language = dialect_load(&test_arena, roots[i], &error)->rules.language;
    const char *text =
        embedded_find(string_format(&test_arena, "semantics/dialect/builtin/%s.yaml", roots[i]))
            ->text;
    for (const OptionInfo *option = option_table; option < option_table + option_count; option++)
      cr_assert_eq(strstr(text, string_format(&test_arena, " %s: ", option->key)) != NULL,
                   option_applies(option, language), "%s in %s", option->key, roots[i]);
  }
}

Test(dialect, every_value_of_every_option_is_written_and_read_back) {
  for (const OptionInfo *option = option_table + 1; option < option_table + option_count;
       option++) {
    const char *base = option_applies(option, LANGUAGE_CLASSIC) ? "coq8.1" : "ltac2";
    for (size_t value = 0; value < option->value_count; value++) {
      const Dialect *read = proposal(
          string_format(&test_arena, "{format: 1, extends: %s, engines: {machine: {%s: %s}}}", base,
                        option->key, option->values[value]));
      const Dialect *again = proposal(dialect_string(&test_arena, read));
      cr_assert_eq(option_get(&again->engines[ENGINE_MACHINE], option), value, "%s", option->key);
      cr_assert_eq(option_get(&again->engines[ENGINE_NATURAL], option),
                   option_get(&read->rules, option));
    }
  }
}

Test(dialect, a_use_of_a_redefined_tactical_prints_with_all_its_operands) {
  const Dialect *dialect = proposal("{format: 1, extends: coq8.16, define: ['a||b := a + b', "
                                    "'do n t := t', 'first [ a | b ] := a']}");
  const char *text = "Goal True. do 2 (left || first [ right | split ]). Abort.";
  const Script script = parse_script(&test_arena, source_of_string(&test_arena, "t.v", text));
  const Case redefined = dialect_redefine(dialect, &test_arena, script.cases.items);
  cr_assert_str_eq(
      node_string(&test_arena, node_last(redefined.proof)),
      "do 2 (info ((info left) || (info (first [ (info right) | (info split) ])))).\n");
}
