// tacdiff compare: on which programs do two subjects differ?
#include "cli/search.h"
#include "fuzz/laws.h"

static void add_law_changes(const Arguments *arguments, const Contest *contest, Report *report) {
  const Dialect *from = contest->subjects[0].dialect;
  const Dialect *to = contest->subjects[1].dialect;
  const char *choice = flag_text(arguments, OPT_LAWS, "auto");
  const bool is_wanted =
      string_equal(choice, "on") ||
      (string_equal(choice, "auto") && (report->divergences.count > 0 || report->survey) &&
       !flag_given(arguments, OPT_CASE) && !flag_given(arguments, OPT_FIRST));
  if (from && to && is_wanted && !report->stopped)
    laws_compare(arguments->arena, from, to, report);
}

static Status compare_generated(const Arguments *arguments, Contest contest, Report *report) {
  const size_t dialects =
      (size_t)(contest.subjects[0].dialect != NULL) + (contest.subjects[1].dialect != NULL);
  const uint64_t usual = flag_given(arguments, OPT_TIME) ? INT64_MAX
                         : dialects == 2                 ? DEFAULT_CASES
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
  const Status status = files.count > 0 ? search_files(arguments, contest, files, &report)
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
               "that may change.",
    .flags = {OPT_SEED, OPT_CASES, OPT_TIME, OPT_SIZE, OPT_JOBS, OPT_CASE, OPT_FUEL, OPT_SUCCESSES,
              OPT_FIRST, OPT_LAWS, OPT_TIMEOUT, OPT_DIALECT, OPT_OUT, OPT_FORMAT},
    .run = compare,
};
