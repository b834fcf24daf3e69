#include "fuzz/damage.h"
#include "fuzz/generator/generator.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"
#include "tests/unit/generator/profiles.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

TestSuite(damage, .fini = free_test_arena);

enum { PROGRAMS = 2000, SEED = 1 };

// The text of an expression, after some damage.
typedef const char *Damage(Arena *arena, const Node *program, Choices *choices);

static const char *in_its_tree(Arena *arena, const Node *program, Choices *choices) {
  return node_string(arena, node_last(damage_ltac2(arena, program, choices)));
}

static const char *in_its_tokens(Arena *arena, const Node *program, Choices *choices) {
  return damage_tokens(arena, node_string(arena, node_last(program)), choices);
}

// Coq checks the type of a definition without running it.
static const char *damaged_definition(Arena *arena, const Profile *profile, Damage *damage,
                                      size_t index) {
  Choices choices = choices_from_seed(SEED, index);
  const Node *program = generate_tactic(arena, profile, &choices, NULL);
  return string_format(arena, "Ltac2 d%zu () := %s .", index, damage(arena, program, &choices));
}

// Syntax that only a later Coq has counts as ill typed.
static Verdict our_verdict(Arena *arena, const Dialect *dialect, const char *prelude,
                           const char *definition, size_t index) {
  const char *text = string_format(arena, "%s%s Goal True. let _ := d%zu in (). Abort.", prelude,
                                   definition, index);
  const Script script = parse_script(arena, source_of_string(arena, "damaged", text));
  Outcome rejection;
  if (script.errors.count > 0 || runner_rejection(arena, dialect, script.cases.items, &rejection))
    return VERDICT_ILL_TYPED;
  const Ltac2Program *program = ltac2_program(arena, script.cases.items);
  if (!program)
    return VERDICT_UNSUPPORTED;
  return program->newer.cause ? VERDICT_ILL_TYPED : program->finding.verdict;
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

static void compare_with_coq(Damage *damage) {
  if (system("command -v coqtop > /dev/null") != 0)
    cr_skip_test("coqtop is not installed");
  const Profile *profile =
      profile_with("ltac2", (ProfileSettings){.size = 20, .for_live_coq = true});
  const Dialect *dialect = builtin_dialect("ltac2");
  const char *prelude = node_string(&test_arena, profile_prelude(profile));
  char path[] = "/tmp/tacdiff-damage-XXXXXX";
  FILE *script = fdopen(mkstemp(path), "w");
  cr_assert_not_null(script);
  fputs(prelude, script);

  Verdict ours[PROGRAMS];
  Arena scratch = {0};
  for (size_t i = 0; i < PROGRAMS; i++) {
    arena_reset(&scratch);
    const char *definition = damaged_definition(&scratch, profile, damage, i);
    ours[i] = our_verdict(&scratch, dialect, prelude, definition, i);
    fprintf(script, "%s\nLtac2 Eval let _ := d%zu in say \"defined %zu\".\n", definition, i, i);
  }
  arena_free(&scratch);
  cr_assert_eq(fclose(script), 0);

  bool theirs[PROGRAMS] = {0};
  ask_coq(path, theirs);
  unlink(path);
  size_t well_typed = 0;
  for (size_t i = 0; i < PROGRAMS; i++) {
    well_typed += theirs[i];
    if (ours[i] != (theirs[i] ? VERDICT_WELL_TYPED : VERDICT_ILL_TYPED))
      cr_expect_fail("Coq %s, and tacdiff %s: %s", theirs[i] ? "accepts" : "rejects",
                     ours[i] == VERDICT_UNSUPPORTED ? "cannot tell" : "does not",
                     damaged_definition(&test_arena, profile, damage, i));
  }
  cr_log_info("%zu of %d are well typed", well_typed, PROGRAMS);
  cr_assert(well_typed > PROGRAMS / 50 && well_typed < PROGRAMS * 9 / 10, "%zu", well_typed);
}

Test(damage, coq_agrees_on_which_damaged_trees_are_well_typed) {
  compare_with_coq(in_its_tree);
}

Test(damage, coq_agrees_on_which_damaged_texts_are_well_typed) {
  compare_with_coq(in_its_tokens);
}
