// tacdiff report: work on stored reports.
#include "cli/search.h"
#include "reports/merge.h"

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

static const struct {
  const char *name;
  Status (*run)(const Arguments *arguments, const Report *report);
} actions[] = {{"merge", merge}};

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
  for (size_t i = 0; i < count; i++) {
    Diagnostic error;
    if (!report_load(arena, words.items[i + 1], &reports[i], &error))
      return complain_of(arena, &error);
  }
  Report merged = reports[0];
  const char *complaint = count > 1 ? reports_merge(arena, reports, count, &merged) : NULL;
  return complaint ? complain("%s", complaint) : actions[action].run(arguments, &merged);
}

const Command report_command = {
    .name = "report",
    .operands = "merge REPORT.yaml...",
    .fewest_operands = 2,
    .most_operands = ANY_NUMBER,
    .summary = "merge reports",
    .details = "`merge` makes one report of several, such as the shards of a campaign. Neither\n"
               "their order nor one given twice changes it. It exits 2 if a shard is missing.",
    .flags = {OPT_OUT, OPT_FORMAT},
    .run = report,
};
