#include "reports/export.h"

#include "reports/wording.h"

Notes report_shortfalls(Arena *arena, const Report *report) {
  const Strings missing = report_missing_shards(arena, report);
  const Summary total = report_total(arena, report);
  Notes shortfalls = {0};
  if (report->stopped)
    notes_add(arena, &shortfalls, "Stopped early", report->stopped);
  if (missing.count > 0)
    notes_add(arena, &shortfalls, "Missing shards", string_join(arena, missing, ", "));
  if (!report->survey && summary_compared(&total) == 0)
    notes_add(arena, &shortfalls, "Nothing was compared",
              string_format(arena, "of %s", counted(arena, total.cases, "case")));
  return shortfalls;
}

void report_note_file(Arena *arena, Notes *files, const Report *report, const char *path) {
  for (size_t i = 0; i < report->divergences.count; i++)
    notes_add(arena, files, report->divergences.items[i].id, path);
}

const char *divergence_command(Arena *arena, const Divergence *divergence, Notes files) {
  if (divergence->command)
    return divergence->command;
  const char *file = notes_find(files, divergence->id);
  Text command = {.arena = arena};
  text_add(&command, "tacdiff replay ");
  text_add_shell_word(&command, file ? file : "report.yaml");
  text_add_char(&command, ' ');
  text_add_shell_word(&command, divergence->id);
  return text_string(&command);
}
