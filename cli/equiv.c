// tacdiff equiv: do two tactics mean the same?
#include "cli/command.h"
#include "fuzz/equivalence.h"
#include "semantics/syntax/parser.h"

#include <stdio.h>

// The words of every use of a flag that takes a list.
static Strings listed(const Arguments *arguments, Flag flag) {
  Strings words = {0};
  for (size_t i = 0; i < arguments->values[flag].count; i++) {
    const char *rest = arguments->values[flag].items[i];
    for (rest += strspn(rest, ", "); *rest; rest += strspn(rest, ", ")) {
      const size_t length = strcspn(rest, ",");
      LIST_PUSH(arguments->arena, &words, string_slice(arguments->arena, rest, length));
      rest += length;
    }
  }
  return words;
}

// Several files are read as one, so that a later one can use an earlier one.
static bool load_definitions(const Arguments *arguments, Conjecture *conjecture,
                             Diagnostic *error) {
  Arena *arena = arguments->arena;
  const Strings paths = arguments->values[OPT_LOAD];
  if (paths.count == 0)
    return true;
  Text all = {.arena = arena};
  const Source *source = NULL;
  for (size_t i = 0; i < paths.count; i++) {
    source = source_read(arena, paths.items[i], error);
    if (!source)
      return false;
    text_format(&all, "%s\n", source->text);
  }
  if (paths.count > 1)
    source = source_of_string(arena, string_join(arena, paths, " + "), text_string(&all));
  const Script script = parse_script(arena, source);
  conjecture->globals = script.globals;
  if (script.errors.count > 0)
    *error = script.errors.items[0];
  return script.errors.count == 0;
}

static bool read_sides(const Arguments *arguments, Conjecture *conjecture, Diagnostic *error) {
  static const char *const names[] = {"T1", "T2"};
  static const Flag own_dialect[] = {OPT_LEFT, OPT_RIGHT};
  Arena *arena = arguments->arena;
  for (size_t side = 0; side < 2; side++) {
    const char *text = arguments->operands.items[side];
    const char *name =
        flag_text(arguments, own_dialect[side], flag_text(arguments, OPT_DIALECT, DEFAULT_DIALECT));
    const Dialect *dialect = dialect_load(arena, name, error);
    const Source *source =
        dialect ? source_decode(arena, names[side], text, strlen(text), error) : NULL;
    if (!source ||
        !rival_parse(arena, source, dialect, conjecture->globals, &conjecture->sides[side], error))
      return false;
  }
  const char *goal = flag_text(arguments, OPT_GOAL, NULL);
  const Source *source = goal ? source_decode(arena, "--goal", goal, strlen(goal), error) : NULL;
  return !goal || (source && conjecture_fix_goal(arena, source, conjecture, error));
}

// Reads --observe and --assume. Returns what is wrong, or NULL.
static const char *read_conditions(const Arguments *arguments, Conjecture *conjecture) {
  static const char *const aspects[] = {"results", "levels", "messages"};
  const Strings observed = listed(arguments, OPT_OBSERVE);
  for (size_t i = 0; i < observed.count; i++)
    if (!strings_contain((Strings){(const char **)aspects, COUNT_OF(aspects), 0},
                         observed.items[i]))
      return string_format(
          arguments->arena, "--observe takes results, levels and messages, not '%s'%s",
          observed.items[i],
          string_suggestion(arguments->arena, observed.items[i], aspects, COUNT_OF(aspects)));
  conjecture->observes_levels =
      !flag_given(arguments, OPT_OBSERVE) || strings_contain(observed, "levels");
  conjecture->observes_messages = strings_contain(observed, "messages");
  const Strings assumed = listed(arguments, OPT_ASSUME);
  const char *complaint = NULL;
  for (size_t i = 0; i < assumed.count && !complaint; i++)
    complaint = conjecture_assume(arguments->arena, conjecture, assumed.items[i]);
  return complaint;
}

static Status equiv(const Arguments *arguments) {
  static const Status statuses[] = {[JUDGEMENT_EQUIVALENT] = STATUS_SAME,
                                    [JUDGEMENT_DIFFERENT] = STATUS_DIFFERENT,
                                    [JUDGEMENT_UNKNOWN] = STATUS_TROUBLE};
  Arena *arena = arguments->arena;
  Conjecture conjecture = {0};
  Diagnostic error = {0};
  const char *complaint = read_conditions(arguments, &conjecture);
  if (complaint)
    return complain("%s", complaint);
  if (!load_definitions(arguments, &conjecture, &error) ||
      !read_sides(arguments, &conjecture, &error))
    return complain_of(arena, &error);

  const Effort effort = {.behaviours = flag_count(arguments, OPT_BUDGET, DEFAULT_BEHAVIOURS),
                         .samples = flag_count(arguments, OPT_SAMPLES, DEFAULT_SAMPLES),
                         .fuel = flag_count(arguments, OPT_FUEL, DEFAULT_EQUIVALENCE_FUEL),
                         .seed = flag_count(arguments, OPT_SEED, 1),
                         .seeks_agreements = !flag_given(arguments, OPT_BRIEF)};
  const Equivalence verdict = equivalence_decide(arena, &conjecture, &effort);
  Text text = {.arena = arena};
  if (wants_yaml(arguments)) {
    Doc *report = report_heading(arena, "equiv");
    equivalence_write(arena, report, &verdict);
    text_add(&text, doc_string(arena, report));
  } else {
    equivalence_print(&text, &verdict);
  }
  fputs(text_string(&text), stdout);
  return statuses[verdict.judgement];
}

const Command equiv_command = {
    .name = "equiv",
    .operands = "'T1' 'T2'",
    .fewest_operands = 2,
    .most_operands = 2,
    .summary = "look for a goal and a context in which two tactics differ",
    .details = "Free names such as t, u and v stand for unknown tactics. The verdict is\n"
               "`different` with a Coq script (exit 1), `equivalent within bounds` (exit 0), or\n"
               "`unknown` (exit 2). The assumptions are level-0, one-success, per-goal and\n"
               "progresses; t:level-0 applies one to t alone. To check a port, give the sides\n"
               "their own dialects: --left coq8.16 --right ltac2.",
    .flags = {OPT_DIALECT, OPT_LEFT, OPT_RIGHT, OPT_LOAD, OPT_GOAL, OPT_OBSERVE, OPT_ASSUME,
              OPT_BUDGET, OPT_SAMPLES, OPT_FUEL, OPT_SEED, OPT_BRIEF, OPT_FORMAT},
    .run = equiv,
};
