// tacdiff fuzz: do the three engines agree?
#include "cli/delivery.h"
#include "cli/search.h"
#include "cli/subjects.h"
#include "fuzz/law_hunt.h"

// A proposal may break a law on purpose, so it is held to those of its base only on request.
static bool uses_laws(const Arguments *arguments, const Contest *contest) {
  const char *choice = flag_text(arguments, OPT_LAWS, "auto");
  return !flag_given(arguments, OPT_CASE) && !string_equal(choice, "off") &&
         (string_equal(choice, "on") || dialect_is_builtin(contest->dialect));
}

static Status fuzz(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  const Strings names = dialect_names_of(arguments);
  Contest *contests = NEW_ARRAY(arena, Contest, names.count);
  for (size_t i = 0; i < names.count; i++)
    if (!contest_of(arguments, (Strings){names.items + i, 1, 0}, (Notes){0}, &contests[i]))
      return STATUS_TROUBLE;
  const char *path = NULL;
  if (!report_destination(arguments, wants_yaml(arguments) ? NULL : "tacdiff-report.yaml", &path))
    return STATUS_TROUBLE;

  const bool is_open = flag_given(arguments, OPT_TIME) && !flag_given(arguments, OPT_CASES);
  const uint64_t cases = flag_count(arguments, OPT_CASES, DEFAULT_CASES);
  const double seconds = flag_seconds(arguments, OPT_TIME, 0) / (double)names.count;
  Report report = {.kind = "fuzz"};
  for (size_t i = 0; i < names.count && !report.stopped; i++) {
    const uint64_t before = report_total(arena, &report).cases;
    const uint64_t share =
        is_open ? UNLIMITED_CASES : cases / names.count + (i < cases % names.count);
    if (search_generated(arguments, contests[i], share, seconds, &report) == STATUS_TROUBLE)
      return STATUS_TROUBLE;
    if (uses_laws(arguments, &contests[i]) && !report.stopped) {
      const uint64_t cases_run = report_total(arena, &report).cases - before;
      const uint64_t per_law_case =
          flag_given(arguments, OPT_LAWS) ? CASES_PER_LAW_CASE_ON_REQUEST : CASES_PER_LAW_CASE;
      const LawHunt hunt = {contests[i].dialect, flag_count(arguments, OPT_SIZE, DEFAULT_SIZE),
                            flag_count(arguments, OPT_SEED, 1), cases_run / per_law_case};
      law_hunt_run(arena, &hunt, &report);
    }
    if (flag_given(arguments, OPT_FIRST) && report.divergences.count > 0)
      break;
  }
  return report_deliver(arguments, &report, path);
}

const Command fuzz_command = {
    .name = "fuzz",
    .operands = "",
    .summary = "look for programs on which the three engines disagree",
    .details = "Runs the smallest programs in order, then random ones, on all three engines, and\n"
               "reports each cause of disagreement once, with a shrunk script. The cases\n"
               "(100000 by default) or the time are divided among the dialects: every built-in\n"
               "one, unless --dialect names one or more. The report goes to tacdiff-report.yaml\n"
               "unless --out or --format yaml says otherwise; Ctrl-C writes it as it stands.",
    .flags = {OPT_DIALECT, OPT_SEED, OPT_CASES, OPT_TIME, OPT_SIZE, OPT_JOBS, OPT_CASE, OPT_FUEL,
              OPT_SUCCESSES, OPT_CHECK, OPT_LAWS, OPT_VARY, OPT_FIRST, OPT_OUT, OPT_FORMAT},
    .run = fuzz,
};
