#include "tests/unit/generator/profiles.h"

#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

const char *const dialect_names[DIALECT_COUNT] = {"paper",   "coq8.1",  "coq8.4", "coq8.5",
                                                  "coq8.13", "coq8.16", "ltac2"};

const Dialect *builtin_dialect(const char *name) {
  Diagnostic error = {0};
  const Dialect *dialect = dialect_load(&test_arena, name, &error);
  cr_assert_not_null(dialect, "%s", error.cause);
  return dialect;
}

const Profile *profile_with(const char *dialect, ProfileSettings settings) {
  const Dialect *loaded = builtin_dialect(dialect);
  settings.dialects = &loaded;
  settings.dialect_count = 1;
  return profile_new(&test_arena, &settings);
}

void assert_reads_back(Arena *arena, const Case *c) {
  const char *text = case_string(arena, c);
  const Script script = parse_script(arena, source_of_string(arena, "generated", text));
  if (!node_equal(script.root, case_script(arena, c)))
    cr_assert_fail("another tree comes back from:\n%s", text);
}
