#include "cli/delivery.h"

#include "semantics/base/system.h"

#include <stdio.h>
#include <sys/stat.h>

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

static Status status_of(Arena *arena, const Report *report) {
  if (report_new_count(report) > 0 || report_changed_count(report) > 0)
    return STATUS_DIFFERENT;
  const bool broke_off = report->stopped && !string_equal(report->stopped, "interrupted");
  const Summary total = report_total(arena, report);
  if (!report->survey && total.cases > 0 && summary_compared(&total) == 0)
    return complain("no case could be compared");
  return broke_off ? STATUS_TROUBLE : STATUS_SAME;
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
  return status_of(arena, report);
}
