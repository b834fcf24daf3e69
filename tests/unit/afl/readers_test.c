// The checks that AFL++ makes of our readers, on sound input and on what once failed them.
#include "fuzz/afl/readers.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(readers, .fini = free_test_arena);

static void check(const char *name, const char *input) {
  Readers *readers = readers_new();
  const char *fault = reader_find(name)(readers, &test_arena, input, strlen(input));
  readers_free(readers);
  cr_assert_null(fault, "%s\n%s", input, fault);
}

static void check_file(const char *name, const char *path) {
  const Source *source = source_read(
      &test_arena, string_format(&test_arena, SOURCE_DIR "/corpus/%s", path), &(Diagnostic){0});
  cr_assert_not_null(source);
  check(name, source->text);
}

Test(readers, take_sound_input) {
  check_file("script", "classic/paper-levels.v");
  check_file("proposal", "proposals/try-backtracks.yaml");
  check_file("campaign", "campaigns/nightly.yaml");
  check("laws", "{format: 1, laws: [{left: 'idtac; t', right: t, holds: [all]}]}");
  check("report", "{format: 1, kind: fuzz, divergences: [], parts: []}");
  check("request", "{format: 1, id: 1, script: 'Goal True. split. Abort.'}");
  check("answer", "{id: 1, outcome: failure, level: 2}");
}

Test(readers, refuse_junk_with_a_cause) {
  const Strings names = reader_names(&test_arena);
  for (size_t i = 0; i < names.count; i++)
    check(names.items[i], "{[\xff\x01 Goal (");
}

Test(readers, a_lemma_with_binders_that_are_not_modelled_prints_with_one_colon) {
  static const char *const texts[] = {"Lemma l `{C} : True.\nAbort.\n",
                                      "Lemma l : True with m : True.\nAbort.\n"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    const Script script = parse_script(&test_arena, source_of_string(&test_arena, "l", texts[i]));
    cr_assert_str_eq(node_string(&test_arena, script.root), texts[i]);
  }
}
