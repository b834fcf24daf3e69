#include "reports/wording.h"

#include <inttypes.h>

const char *plural(uint64_t count) {
  return count == 1 ? "" : "s";
}

const char *counted(Arena *arena, uint64_t count, const char *noun) {
  const char *digits = string_format(arena, "%" PRIu64, count);
  Text text = {.arena = arena};
  for (size_t left = strlen(digits); left > 0; left--)
    text_format(&text, "%c%s", *digits++, left > 1 && left % 3 == 1 ? "," : "");
  text_format(&text, " %s%s", noun, plural(count));
  return text_string(&text);
}

double percentage(uint64_t part, uint64_t whole) {
  if (whole == 0)
    return 0;
  return part < whole ? 100.0 * (double)part / (double)whole : 100;
}

const char *duration_string(Arena *arena, double seconds) {
  return seconds < 120    ? string_format(arena, "%.*f s", seconds < 1 ? 2 : 1, seconds)
         : seconds < 7200 ? string_format(arena, "%.0f min", seconds / 60)
                          : string_format(arena, "%.1f h", seconds / 3600);
}

const char *subjects_title(Arena *arena, Strings subjects) {
  return string_join(arena, subjects, " against ");
}
