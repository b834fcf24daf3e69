// tacdiff generate: the random cases of `fuzz`, as one Coq script.
#include "cli/search.h"
#include "cli/subjects.h"
#include "semantics/syntax/printer.h"

#include <stdio.h>

enum { DEFAULT_PRINTED = 10 };

static Status generate(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  const char *dialect = flag_text(arguments, OPT_DIALECT, DEFAULT_DIALECT);
  Contest contest;
  if (!contest_of(arguments, (Strings){&dialect, 1, 0}, (Notes){0}, &contest))
    return STATUS_TROUBLE;
  const size_t size = flag_count(arguments, OPT_SIZE, DEFAULT_SIZE);
  Supply supply = supply_generated(arena, &contest, size, flag_count(arguments, OPT_SEED, 1), 0);
  supply.enumerated = 0;
  // All of a batch must load in Coq 8.16, and one case by name is the very case that `fuzz` ran.
  const char *name = flag_text(arguments, OPT_CASE, NULL);
  if (!name)
    supply_choose_profiles(
        arena, &supply,
        (ProfileSettings){
            .dialects = &contest.dialect, .dialect_count = 1, .size = size, .for_printing = true});
  uint64_t first = 0;
  if (name && !select_case(&supply, name, &first))
    return STATUS_TROUBLE;
  const uint64_t count = name ? 1 : flag_count(arguments, OPT_CASES, DEFAULT_PRINTED);

  printf("(* dialects: %s *)\n%s", contest.dialect->base,
         node_string(arena, profile_prelude(supply.profile)));
  Arena scratch = {0};
  for (uint64_t i = 0; i < count && !ferror(stdout); i++) {
    arena_reset(&scratch);
    const Case c = supply_case(&scratch, &supply, first + i, &(Variation){0});
    const NodeList code = case_own_code(&scratch, &c);
    printf("\n%s", node_string(&scratch, node_with(&scratch, NODE_SCRIPT, code.items, code.count)));
  }
  arena_free(&scratch);
  return STATUS_SAME;
}

const Command generate_command = {
    .name = "generate",
    .operands = "",
    .summary = "print random cases as a Coq script",
    .details = "Prints the random cases that `fuzz` runs for the same dialect, seed and size,\n"
               "ten by default. Without --case, endless loops and syntax that Coq 8.16 lacks are\n"
               "left out.",
    .flags = {OPT_DIALECT, OPT_SEED, OPT_CASES, OPT_SIZE, OPT_CASE},
    .run = generate,
};
