#include "fuzz/afl/setting.h"

#include <stdlib.h>

bool afl_can_search(const Contest *contest) {
  return contest->subjects[0].dialect && contest->subjects[contest->subject_count - 1].dialect;
}

static const char *variable(const char *name, const char *fallback) {
  const char *value = getenv(name);
  return value && *value ? value : fallback;
}

bool afl_setting_read(Arena *arena, AflSetting *setting, Diagnostic *error) {
  const char *names[] = {variable(SUBJECT_VARIABLE, DEFAULT_DIALECT),
                         variable(RIVAL_VARIABLE, NULL)};
  const char *size_text = variable(SIZE_VARIABLE, NULL);
  uint64_t size = DEFAULT_SIZE;
  if (size_text && (!string_to_count(size_text, &size) || size < 1 || size > MAX_SIZE))
    return diagnose(error, arena, NULL, (Position){0}, SIZE_VARIABLE " must be from 1 to %d",
                    MAX_SIZE);
  Contest *contest = &setting->contest;
  if (!contest_parse(arena, (Strings){names, names[1] ? 2 : 1, 0}, (Notes){0}, DEFAULT_DIALECT,
                     contest, error))
    return false;
  if (!afl_can_search(contest))
    return diagnose(error, arena, NULL, (Position){0},
                    "AFL++ searches only dialects and proposals");
  contest->fuel = fuel_for_size(contest->dialect, size);
  if (variable(VARY_VARIABLE, NULL))
    contest_vary(contest);
  setting->size = size;
  setting->supply = supply_generated(arena, contest, size, 0, 0);
  return true;
}
