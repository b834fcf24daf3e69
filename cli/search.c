#include "cli/search.h"

#include "cli/flags.h"
#include "cli/progress.h"

#include <inttypes.h>

static void run_hunt(const Arguments *arguments, Hunt *hunt, Report *report) {
  Arena *arena = arguments->arena;
  ProgressLine line = progress_begin(string_join(arena, contest_names(arena, &hunt->contest), " "));
  hunt->workers = flag_count(arguments, OPT_JOBS, 1);
  hunt->stop_at_first = flag_given(arguments, OPT_FIRST);
  hunt->progress = progress_of_hunt(&line);
  interrupts_hold();
  hunt_run(arena, hunt, report);
  progress_end();
  hunt->progress = (Progress){0};
}

static const char *reproducing_command(const Arguments *arguments, const char *start,
                                       uint64_t seed) {
  static const Flag repeated[] = {OPT_SIZE, OPT_FUEL, OPT_SUCCESSES, OPT_CHECK};
  Text command = {.arena = arguments->arena};
  text_format(&command, "%s --seed %" PRIu64, start, seed);
  for (size_t i = 0; i < COUNT_OF(repeated); i++) {
    const char *value = flag_text(arguments, repeated[i], NULL);
    if (value)
      text_format(&command, " %s%s%s", flag_table[repeated[i]].name, *value ? " " : "", value);
  }
  return text_string(&command);
}

bool select_case(Supply *supply, const char *name, uint64_t *index) {
  if (supply_select(supply, name, index))
    return true;
  complain("no generated case is named '%s'; their names are like c17 and e17", name);
  return false;
}

Status search_generated(const Arguments *arguments, Contest contest, uint64_t cases, double seconds,
                        Report *report) {
  const size_t size = flag_count(arguments, OPT_SIZE, DEFAULT_SIZE);
  const uint64_t seed = flag_count(arguments, OPT_SEED, 1);
  contest.fuel = flag_count(arguments, OPT_FUEL, fuel_for_size(contest.dialect, size));
  Hunt hunt = {
      .contest = contest,
      .supply = supply_generated(arguments->arena, &contest, size, seed,
                                 cases == UNLIMITED_CASES ? 0 : cases),
      .end = cases,
      .seconds = seconds,
      .command = reproducing_command(arguments, contest_command(arguments->arena, &contest), seed)};
  const char *name = flag_text(arguments, OPT_CASE, NULL);
  if (name && !select_case(&hunt.supply, name, &hunt.first))
    return STATUS_TROUBLE;
  if (name)
    hunt.end = hunt.first + 1;
  run_hunt(arguments, &hunt, report);
  return STATUS_SAME;
}

void search_scripts(const Arguments *arguments, Contest contest, const ScriptFiles *scripts,
                    Report *report) {
  Hunt hunt = {.contest = contest, .seconds = flag_seconds(arguments, OPT_TIME, 0)};
  for (size_t i = 0; i < scripts->files.count; i++) {
    const CaseList cases = scripts->files.items[i].script.cases;
    for (size_t j = 0; j < cases.count; j++)
      if (case_is_selected(arguments, &cases.items[j]))
        LIST_PUSH(arguments->arena, &hunt.supply.given, cases.items[j]);
  }
  hunt.end = hunt.supply.given.count;
  if (hunt.end > 0)
    run_hunt(arguments, &hunt, report);
}

Status search_scripts_strictly(const Arguments *arguments, Contest contest,
                               const ScriptFiles *scripts, Report *report) {
  Arena *arena = arguments->arena;
  for (size_t i = 0; i < scripts->files.count; i++) {
    const CaseList cases = scripts->files.items[i].script.cases;
    for (size_t j = 0; j < cases.count; j++)
      if (cases.items[j].rejection && case_is_selected(arguments, &cases.items[j]))
        complain_of(arena, cases.items[j].rejection);
  }
  search_scripts(arguments, contest, scripts, report);
  const Status status = scripts_check(arguments, scripts);
  return tallies_total(report_total(arena, report).not_compared) > 0 ? STATUS_TROUBLE : status;
}
