#include "reports/markup.h"

#include "reports/export.h"
#include "semantics/base/utf8.h"

#include <inttypes.h>

const char *escaped(Arena *arena, const char *text) {
  enum { CONTROL_PICTURES = 0x2400 };
  static const char *const entities[] = {
      ['"'] = "&quot;", ['&'] = "&amp;", ['\''] = "&#39;", ['<'] = "&lt;", ['>'] = "&gt;"};
  Text safe = {.arena = arena};
  for (const char *end = text + strlen(text); text < end;) {
    uint32_t character = 0;
    const size_t length = utf8_decode(text, (size_t)(end - text), &character);
    if (length == 0 || character == 0xFFFE || character == 0xFFFF)
      text_add(&safe, "&#xFFFD;");
    else if (character < ' ' && character != '\n' && character != '\t')
      text_format(&safe, "&#x%" PRIX32 ";", CONTROL_PICTURES + character);
    else if (character < COUNT_OF(entities) && entities[character])
      text_add(&safe, entities[character]);
    else
      text_add_bytes(&safe, text, length);
    text += length > 0 ? length : 1;
  }
  return text_string(&safe);
}

const char *counted(Arena *arena, uint64_t count, const char *noun) {
  const char *digits = string_format(arena, "%" PRIu64, count);
  Text text = {.arena = arena};
  for (size_t left = strlen(digits); left > 0; left--)
    text_format(&text, "%c%s", *digits++, left > 1 && left % 3 == 1 ? "," : "");
  text_format(&text, " %s%s", noun, count == 1 ? "" : "s");
  return text_string(&text);
}

const char *subjects_title(Arena *arena, Strings subjects) {
  return string_join(arena, subjects, " against ");
}

Notes report_shortfalls(Arena *arena, const Report *report) {
  const Strings missing = report_missing_shards(arena, report);
  const Summary total = report_total(arena, report);
  Notes shortfalls = {0};
  if (report->stopped)
    notes_add(arena, &shortfalls, "Stopped early", report->stopped);
  if (missing.count > 0)
    notes_add(arena, &shortfalls, "Missing shards", string_join(arena, missing, ", "));
  if (!report->survey && total.cases == tallies_total(total.not_compared))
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
