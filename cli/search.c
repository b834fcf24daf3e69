#include "cli/search.h"

#include "cli/flags.h"
#include "cli/scripts.h"
#include "fuzz/survey.h"
#include "semantics/base/system.h"

#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

bool contest_of(const Arguments *arguments, Strings names, Notes stored, Contest *contest) {
  Diagnostic error = {0};
  if (!contest_open(arguments->arena, names, stored,
                    flag_text(arguments, OPT_DIALECT, DEFAULT_DIALECT), contest, &error)) {
    complain_of(arguments->arena, &error);
    return false;
  }
  contest->fuel = flag_count(arguments, OPT_FUEL, contest->fuel);
  if (flag_given(arguments, OPT_VARY))
    contest_vary(contest);
  contest->successes = flag_count(arguments, OPT_SUCCESSES, contest->successes);
  contest->patience = flag_seconds(arguments, OPT_TIMEOUT, contest->patience);
  contest->check_decomposition = flag_given(arguments, OPT_CHECK);
  return true;
}

// ---- Hunting

static void show_progress(void *context, uint64_t cases, size_t causes) {
  const ProgressLine *line = context;
  const double seconds = clock_seconds() - line->start;
  fprintf(stderr, "\r\033[K%.30s: %" PRIu64 " cases, %.0f a second, %zu divergence%s", line->title,
          cases, (double)cases / (seconds > 0 ? seconds : 1), causes, causes == 1 ? "" : "s");
}

Progress progress_begin(ProgressLine *line, const char *title) {
  *line = (ProgressLine){title, clock_seconds()};
  return (Progress){isatty(STDERR_FILENO) ? show_progress : NULL, line};
}

void progress_end(void) {
  if (isatty(STDERR_FILENO))
    fputs("\r\033[K", stderr);
}

static void run_hunt(const Arguments *arguments, Hunt *hunt, Report *report) {
  Arena *arena = arguments->arena;
  ProgressLine line;
  hunt->workers = flag_count(arguments, OPT_JOBS, 1);
  hunt->stop_at_first = flag_given(arguments, OPT_FIRST);
  hunt->progress =
      progress_begin(&line, string_join(arena, contest_names(arena, &hunt->contest), " "));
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
      .supply =
          supply_generated(arguments->arena, &contest, size, seed, cases == INT64_MAX ? 0 : cases),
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

// NULL unless two dialects are compared on files that have definitions.
static const Survey *survey_files(const Arguments *arguments, const Contest *contest,
                                  const ScriptFiles *scripts) {
  const Dialect *from = contest->subjects[0].dialect;
  const Dialect *to = contest->subjects[1].dialect;
  if (!from || !to || arguments->command != &compare_command || flag_given(arguments, OPT_CASE))
    return NULL;
  const Survey survey =
      survey_of(arguments->arena, from, to, scripts->files.items, scripts->files.count);
  return survey_count(&survey) > 0 ? arena_copy(arguments->arena, &survey, sizeof survey) : NULL;
}

Status search_files(const Arguments *arguments, Contest contest, Strings paths, Report *report) {
  Arena *arena = arguments->arena;
  const ScriptFiles scripts = scripts_read(arguments, paths);
  report->survey = survey_files(arguments, &contest, &scripts);
  Hunt hunt = {.contest = contest, .seconds = flag_seconds(arguments, OPT_TIME, 0)};
  for (size_t i = 0; i < scripts.files.count; i++) {
    const CaseList cases = scripts.files.items[i].script.cases;
    for (size_t j = 0; j < cases.count; j++) {
      if (!case_is_selected(arguments, &cases.items[j]))
        continue;
      LIST_PUSH(arena, &hunt.supply.given, cases.items[j]);
      if (cases.items[j].rejection && !report->survey)
        complain_of(arena, cases.items[j].rejection);
    }
  }
  hunt.end = hunt.supply.given.count;
  if (hunt.end > 0)
    run_hunt(arguments, &hunt, report);
  // Most proofs of a real development are outside the model, and its definitions are the point.
  if (report->survey)
    return scripts.all_read ? STATUS_SAME : STATUS_TROUBLE;
  const Status status = worse(scripts.status, scripts_check_selection(arguments, &scripts, paths));
  return tallies_total(report_total(arena, report).not_compared) > 0 ? STATUS_TROUBLE : status;
}

// ---- The report

bool output_destination(const Arguments *arguments, const char *name, const char *fallback,
                        const char **path) {
  Arena *arena = arguments->arena;
  struct stat status;
  Diagnostic error;
  *path = flag_text(arguments, OPT_OUT, fallback);
  if (*path && string_ends_with(*path, "/"))
    mkdir(*path, 0777);
  if (*path && stat(*path, &status) == 0 && S_ISDIR(status.st_mode))
    *path = string_format(arena, "%s%s%s", *path, string_ends_with(*path, "/") ? "" : "/", name);
  if (!*path || file_is_replaceable(arena, *path, &error))
    return true;
  complain_of(arena, &error);
  *path = NULL;
  return !flag_given(arguments, OPT_OUT); // a report that nobody asked for is no reason to stop
}

bool report_destination(const Arguments *arguments, const char *fallback, const char **path) {
  return output_destination(arguments, "report.yaml", fallback, path);
}

Status report_deliver(const Arguments *arguments, const Report *report, const char *path) {
  Arena *arena = arguments->arena;
  const char *yaml = doc_string(arena, report_doc(arena, report));
  Diagnostic error;
  const bool written = path && file_replace(arena, path, yaml, strlen(yaml), &error);
  Text text = {.arena = arena};
  report_print(&text, report);
  if (written)
    text_format(&text, "The report is in %s.\n", path);
  fputs(wants_yaml(arguments) ? yaml : text_string(&text), stdout);
  if (path && !written)
    return complain_of(arena, &error);
  if (report_new_count(report) > 0 || (report->survey && report->survey->changed.count > 0))
    return STATUS_DIFFERENT;
  const bool broke_off = report->stopped && !string_equal(report->stopped, "interrupted");
  const Summary total = report_total(arena, report);
  if (!report->survey && total.cases > 0 && total.cases == tallies_total(total.not_compared))
    return complain("no case could be compared");
  return broke_off ? STATUS_TROUBLE : STATUS_SAME;
}
