#include "oracles/contest.h"

#include "oracles/external.h"
#include "semantics/run/runner.h"

enum { PATIENCE_SECONDS = 5, ENGINE_SUCCESSES = 3 };

const char *contest_command(Arena *arena, const Contest *contest) {
  Text command = {.arena = arena};
  text_add(&command, contest->subject_count == 1 ? "tacdiff fuzz --dialect" : "tacdiff compare");
  for (size_t i = 0; i < contest->subject_count; i++) {
    text_add_char(&command, ' ');
    text_add_shell_word(&command, contest->subjects[i].name);
  }
  if (!contest->subjects[0].dialect && !contest->subjects[1].dialect) {
    text_add(&command, " --dialect ");
    text_add_shell_word(&command, contest->dialect->name);
  }
  if (contest->varies)
    text_add(&command, " --vary");
  return text_string(&command);
}

bool contest_can_vary(const Contest *contest) {
  return contest->subject_count == 1 && !contest->subjects[0].has_one_engine;
}

Strings contest_names(Arena *arena, const Contest *contest) {
  Strings names = {0};
  for (size_t i = 0; i < contest->subject_count; i++)
    LIST_PUSH(arena, &names, contest->subjects[i].name);
  return names;
}

bool contest_parse(Arena *arena, Strings names, Notes stored, const char *dialect, Contest *contest,
                   Diagnostic *error) {
  *contest = (Contest){.subject_count = names.count,
                       .fuel = DEFAULT_FUEL,
                       .successes = 1,
                       .patience = PATIENCE_SECONDS};
  for (size_t i = 0; i < names.count; i++) {
    Subject *subject = &contest->subjects[i];
    if (!subject_parse(arena, names.items[i], stored, subject, error))
      return false;
    if (!subject->dialect && names.count == 1)
      return diagnose(error, arena, NULL, (Position){0},
                      "'%s' has no engines to hold against each other; compare it with a dialect",
                      subject->name);
    if (!contest->dialect)
      contest->dialect = subject->dialect;
  }
  if (!contest->dialect)
    contest->dialect = dialect_load(arena, dialect, error);
  // Between two subjects a difference must show in a script that Coq can run, so only the first
  // success counts.
  if (contest->dialect && names.count == 1 && contest->dialect->rules.language != LANGUAGE_CLASSIC)
    contest->successes = ENGINE_SUCCESSES;
  return contest->dialect != NULL;
}

void contest_vary(Contest *contest) {
  contest->varies = contest_can_vary(contest);
  // Classic Ltac has no second success, and that too is a rule to test.
  if (contest->varies)
    contest->successes = ENGINE_SUCCESSES;
}

bool contest_probe(Arena *arena, Contest *contest, Diagnostic *error) {
  for (size_t i = 0; i < contest->subject_count; i++)
    if (!contest->subjects[i].dialect && !external_exists(arena, &contest->subjects[i], error))
      return false;
  return true;
}

bool contest_open(Arena *arena, Strings names, Notes stored, const char *dialect, Contest *contest,
                  Diagnostic *error) {
  return contest_parse(arena, names, stored, dialect, contest, error) &&
         contest_probe(arena, contest, error);
}

// The reduction engine's walk from the root makes its time quadratic in the fuel.
double contest_hang_seconds(const Contest *contest) {
  const double fuel = (double)contest->fuel * (contest->subject_count > 1 ? FUEL_RAISE : 1);
  return 1 + fuel * fuel * (contest->check_decomposition ? 1e-5 : 1e-6);
}

Participants contest_participants(Arena *arena, const Contest *contest) {
  Participants all = {0};
  for (size_t i = 0; i < contest->subject_count; i++) {
    const Subject *subject = &contest->subjects[i];
    if (!subject->dialect || subject->has_one_engine) {
      all.items[all.count++] = (Participant){subject->name, i, subject->dialect, subject->engine};
      continue;
    }
    for (EngineId engine = 0; engine < ENGINE_COUNT; engine++)
      all.items[all.count++] =
          (Participant){string_format(arena, "%s/%s", subject->name, engine_names[engine]), i,
                        subject->dialect, engine};
  }
  return all;
}
