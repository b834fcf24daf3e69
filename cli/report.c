// tacdiff report: work on stored reports.
#include "cli/delivery.h"
#include "reports/export.h"
#include "reports/merge.h"
#include "semantics/base/system.h"

#include <stdio.h>
#include <sys/stat.h>

static Status merge(const Arguments *arguments, const Report *merged) {
  const char *path = NULL;
  if (!report_destination(arguments, NULL, &path))
    return STATUS_TROUBLE;
  const Status status = report_deliver(arguments, merged, path);
  const Strings missing = report_missing_shards(arguments->arena, merged);
  return missing.count > 0
             ? complain("missing shards: %s", string_join(arguments->arena, missing, ", "))
             : status;
}

typedef struct Action {
  const char *name;
  void (*print)(Text *text, const Report *report, Notes files); // NULL for `merge`
  const char *file;                                             // when --out is a folder
} Action;

static const Action actions[] = {{"merge", NULL, NULL},
                                 {"html", report_print_html, "report.html"},
                                 {"junit", report_print_junit, "report.xml"}};

static bool is_an_input(const Arguments *arguments, const char *path) {
  struct stat output;
  struct stat input;
  if (stat(path, &output) != 0 || !S_ISREG(output.st_mode))
    return false;
  for (size_t i = 1; i < arguments->operands.count; i++)
    if (stat(arguments->operands.items[i], &input) == 0 && input.st_dev == output.st_dev &&
        input.st_ino == output.st_ino)
      return true;
  return false;
}

static Status convert(const Arguments *arguments, const Action *action, const Report *merged,
                      Notes files) {
  Arena *arena = arguments->arena;
  const char *path = NULL;
  if (flag_given(arguments, OPT_FORMAT))
    return complain("`report %s` takes no --format", action->name);
  if (!output_destination(arguments, action->file, NULL, &path))
    return STATUS_TROUBLE;
  if (path && is_an_input(arguments, path))
    return complain("--out would overwrite the report %s", path);
  Text text = {.arena = arena};
  Diagnostic error = {0};
  action->print(&text, merged, files);
  if (!path)
    fputs(text_string(&text), stdout);
  else if (!file_replace(arena, path, text.bytes, text.length, &error))
    return complain_of(arena, &error);
  return STATUS_SAME;
}

static Status report(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  const Strings words = arguments->operands;
  size_t action = 0;
  while (action < COUNT_OF(actions) && !string_equal(words.items[0], actions[action].name))
    action++;
  if (action == COUNT_OF(actions))
    return complain("`report` takes %s", arguments->command->operands);

  const size_t count = words.count - 1;
  Report *reports = NEW_ARRAY(arena, Report, count);
  Notes files = {0};
  for (size_t i = 0; i < count; i++) {
    Diagnostic error;
    if (!report_load(arena, words.items[i + 1], &reports[i], &error))
      return complain_of(arena, &error);
    report_note_file(arena, &files, &reports[i], words.items[i + 1]);
  }
  Report merged = reports[0];
  const char *complaint = count > 1 ? reports_merge(arena, reports, count, &merged) : NULL;
  if (complaint)
    return complain("%s", complaint);
  return actions[action].print ? convert(arguments, &actions[action], &merged, files)
                               : merge(arguments, &merged);
}

const Command report_command = {
    .name = "report",
    .operands = "merge|html|junit REPORT.yaml...",
    .fewest_operands = 2,
    .most_operands = ANY_NUMBER,
    .summary = "merge reports, or turn them into a page or JUnit XML",
    .details = "`merge` makes one report of several, such as the shards of a campaign. Neither\n"
               "their order nor one given twice changes it. It exits 2 if a shard is missing.\n"
               "`html` and `junit` merge likewise, and write a self-contained page or JUnit XML\n"
               "to standard output or --out. They exit 0 whatever the reports say.",
    .flags = {OPT_OUT, OPT_FORMAT},
    .run = report,
};
