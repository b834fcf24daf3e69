#include "fuzz/damage.h"
#include "fuzz/generator/generator.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"
#include "tests/unit/generator/profiles.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

TestSuite(damage, .fini = free_test_arena);

enum { PROGRAMS = 2000 };

// Ltac2 d17 () := PROGRAM. Coq checks its type without running it.
static const Node *damaged_definition(Arena *arena, const Profile *profile, size_t index) {
  Choices choices = choices_from_seed(1, index);
  const Node *program =
      damage_ltac2(arena, generate_tactic(arena, profile, &choices, NULL), &choices);
  const Node *function =
      NODE_OF(arena, NODE_L2_FUN, node_new(arena, NODE_L2_PATTERN_TUPLE, 0), node_last(program));
  const Node *name =
      node_named(arena, NODE_L2_PATTERN_VARIABLE, string_format(arena, "d%zu", index));
  return NODE_OF(arena, NODE_L2_DEFINITION, NODE_OF(arena, NODE_L2_BINDING, name, function));
}

static bool is_well_typed(Arena *arena, const Profile *profile, const Node *definition) {
  const Node *prelude = profile_prelude(profile);
  Checker *checker = checker_new(arena);
  for (size_t i = 0; i < prelude->count; i++)
    checker_add(checker, prelude->children[i]);
  return checker_add(checker, definition).verdict == VERDICT_WELL_TYPED;
}

// Which of the definitions exist once coqtop has read the script.
static void ask_coq(const char *path, bool *defined) {
  FILE *coq = popen(string_format(&test_arena, "coqtop -q < %s 2> /dev/null", path), "r");
  cr_assert_not_null(coq);
  char line[4096];
  while (fgets(line, sizeof line, coq)) {
    const char *mark = strstr(line, "defined ");
    const size_t index = mark ? strtoul(mark + strlen("defined "), NULL, 10) : PROGRAMS;
    if (index < PROGRAMS)
      defined[index] = true;
  }
  cr_assert_eq(pclose(coq), 0);
}

Test(damage, coq_agrees_on_which_damaged_programs_are_well_typed) {
  if (system("command -v coqtop > /dev/null") != 0)
    cr_skip_test("coqtop is not installed");
  const Profile *profile =
      profile_with("ltac2", (ProfileSettings){.size = 20, .for_live_coq = true});
  char path[] = "/tmp/tacdiff-damage-XXXXXX";
  FILE *script = fdopen(mkstemp(path), "w");
  cr_assert_not_null(script);
  fputs(node_string(&test_arena, profile_prelude(profile)), script);

  bool ours[PROGRAMS];
  Arena scratch = {0};
  for (size_t i = 0; i < PROGRAMS; i++) {
    arena_reset(&scratch);
    const Node *definition = damaged_definition(&scratch, profile, i);
    ours[i] = is_well_typed(&scratch, profile, definition);
    fprintf(script, "%sLtac2 Eval let _ := d%zu in say \"defined %zu\".\n",
            node_string(&scratch, definition), i, i);
  }
  arena_free(&scratch);
  cr_assert_eq(fclose(script), 0);

  bool theirs[PROGRAMS] = {0};
  ask_coq(path, theirs);
  unlink(path);
  size_t well_typed = 0;
  for (size_t i = 0; i < PROGRAMS; i++) {
    well_typed += theirs[i];
    if (ours[i] != theirs[i])
      cr_expect_fail("only %s accepts %s", ours[i] ? "tacdiff" : "Coq",
                     node_string(&test_arena, damaged_definition(&test_arena, profile, i)));
  }
  cr_assert(well_typed > PROGRAMS / 10 && well_typed < PROGRAMS * 9 / 10, "%zu", well_typed);
}
