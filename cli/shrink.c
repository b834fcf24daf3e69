// tacdiff shrink: the smallest script that shows what the user's does.
#include "cli/delivery.h"
#include "cli/search.h"
#include "cli/subjects.h"

static Status shrink(const Arguments *arguments) {
  const char *names[] = {flag_text(arguments, OPT_DIALECT, DEFAULT_DIALECT),
                         flag_text(arguments, OPT_AGAINST, NULL)};
  Contest contest;
  const char *path = NULL;
  if (!contest_of(arguments, (Strings){names, names[1] ? 2 : 1, 0}, (Notes){0}, &contest) ||
      !report_destination(arguments, NULL, &path))
    return STATUS_TROUBLE;
  Report report = {.kind = "shrink"};
  const ScriptFiles scripts = scripts_read(arguments, arguments->operands);
  const Status status = search_scripts_strictly(arguments, contest, &scripts, &report);
  if (report_total(arguments->arena, &report).cases == 0)
    return STATUS_TROUBLE;
  return worse(status, report_deliver(arguments, &report, path));
}

const Command shrink_command = {
    .name = "shrink",
    .operands = "FILE.v",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "cut a diverging proof down to the smallest that diverges in the same way",
    .details = "Finds the proofs of the file on which the engines of the dialect disagree, or on\n"
               "which it differs from the subject of --against, and shrinks both their tactics\n"
               "and their goals. Exits 0 if none diverges.",
    .flags = {OPT_DIALECT, OPT_AGAINST, OPT_CASE, OPT_FUEL, OPT_SUCCESSES, OPT_TIMEOUT, OPT_OUT,
              OPT_FORMAT},
    .run = shrink,
};
