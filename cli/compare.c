// tacdiff compare: on which programs do two subjects differ?
#include "cli/delivery.h"
#include "cli/progress.h"
#include "cli/search.h"
#include "cli/subjects.h"
#include "fuzz/laws.h"
#include "fuzz/survey.h"
#include "semantics/base/system.h"

static bool has_two_dialects(const Contest *contest) {
  return contest->subjects[0].dialect && contest->subjects[1].dialect;
}

// ---- The user's files

typedef struct Watcher {
  ProgressLine line;
  double seconds; // that the survey may take, or 0
  Report *report;
} Watcher;

static const char *reason_to_stop(void *context, size_t done, size_t total) {
  Watcher *watcher = context;
  progress_show_share(&watcher->line, done, total, "definitions and notations");
  if (interrupts_await(0)) {
    watcher->report->stopped = "interrupted";
    return "the run was interrupted";
  }
  const bool is_late =
      watcher->seconds > 0 && clock_seconds() - watcher->line.start > watcher->seconds;
  return is_late ? "the time ran out" : NULL;
}

// Files without a definition leave the report without a survey.
static void add_survey(const Arguments *arguments, const Contest *contest,
                       const ScriptFiles *scripts, Report *report) {
  Watcher watcher = {progress_begin("compare"), flag_seconds(arguments, OPT_TIME, 0), report};
  interrupts_hold();
  const Survey survey = survey_of(arguments->arena, contest->subjects[0].dialect,
                                  contest->subjects[1].dialect, scripts->files.items,
                                  scripts->files.count, (SurveyWatch){reason_to_stop, &watcher});
  progress_end();
  if (survey_count(&survey) > 0)
    report->survey = arena_copy(arguments->arena, &survey, sizeof survey);
}

static Status compare_files(const Arguments *arguments, Contest contest, Strings paths,
                            Report *report) {
  const ScriptFiles scripts = scripts_read(arguments, paths);
  if (has_two_dialects(&contest) && !flag_given(arguments, OPT_CASE))
    add_survey(arguments, &contest, &scripts, report);
  if (!report->survey)
    return search_scripts_strictly(arguments, contest, &scripts, report);
  // Most proofs of a real development are outside the model, and its definitions are the point.
  if (!report->stopped)
    search_scripts(arguments, contest, &scripts, report);
  return scripts.all_read ? STATUS_SAME : STATUS_TROUBLE;
}

// ---- The command

static void add_law_changes(const Arguments *arguments, const Contest *contest, Report *report) {
  const char *choice = flag_text(arguments, OPT_LAWS, "auto");
  const bool is_wanted =
      string_equal(choice, "on") ||
      (string_equal(choice, "auto") && (report->divergences.count > 0 || report->survey) &&
       !flag_given(arguments, OPT_CASE) && !flag_given(arguments, OPT_FIRST));
  if (has_two_dialects(contest) && is_wanted && !report->stopped)
    laws_compare(arguments->arena, contest->subjects[0].dialect, contest->subjects[1].dialect,
                 report);
}

static Status compare_generated(const Arguments *arguments, Contest contest, Report *report) {
  const uint64_t usual = flag_given(arguments, OPT_TIME) ? UNLIMITED_CASES
                         : has_two_dialects(&contest)    ? DEFAULT_CASES
                                                         : DEFAULT_CASES_WITH_PROGRAM;
  return search_generated(arguments, contest, flag_count(arguments, OPT_CASES, usual),
                          flag_seconds(arguments, OPT_TIME, 0), report);
}

static Status compare(const Arguments *arguments) {
  const Strings words = arguments->operands;
  const Strings files = {words.items + 2, words.count - 2, 0};
  Contest contest;
  const char *path = NULL;
  if (!contest_of(arguments, (Strings){words.items, 2, 0}, (Notes){0}, &contest) ||
      !report_destination(arguments, NULL, &path))
    return STATUS_TROUBLE;
  Report report = {.kind = "compare"};
  const Status status = files.count > 0 ? compare_files(arguments, contest, files, &report)
                                        : compare_generated(arguments, contest, &report);
  if (report.parts.count == 0 && !report.survey)
    return STATUS_TROUBLE;
  add_law_changes(arguments, &contest, &report);
  return worse(status, report_deliver(arguments, &report, path));
}

const Command compare_command = {
    .name = "compare",
    .operands = "A B [FILE.v|DIR...]",
    .fewest_operands = 2,
    .most_operands = ANY_NUMBER,
    .summary = "show which programs two dialects, proposals or programs run differently",
    .details = "Runs generated programs that both subjects accept, or the proofs of the files, on\n"
               "A and on B. For each cause of difference it gives the smallest example, both\n"
               "outcomes, the option responsible and how often it happens. A subject is a\n"
               "dialect, a proposal, DIALECT/ENGINE, coq:PATH (a real coqtop) or exec:COMMAND\n"
               "(see `serve`). --dialect says what to generate when both are other programs.\n"
               "Between two dialects, it also lists the Ltac definitions of the files and folders\n"
               "that may change. With --time or after Ctrl-C, it counts those that it did not\n"
               "reach as not analysed.",
    .flags = {OPT_SEED, OPT_CASES, OPT_TIME, OPT_SIZE, OPT_JOBS, OPT_CASE, OPT_FUEL, OPT_SUCCESSES,
              OPT_FIRST, OPT_LAWS, OPT_TIMEOUT, OPT_DIALECT, OPT_OUT, OPT_FORMAT},
    .run = compare,
};
