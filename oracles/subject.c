#include "oracles/subject.h"

#include "semantics/dialect/variation.h"

static bool parse_program(Arena *arena, const char *name, Subject *subject, Diagnostic *error) {
  subject->command = strchr(name, ':') + 1;
  subject->kind = string_starts_with(name, "coq:") ? SUBJECT_COQ : SUBJECT_PROGRAM;
  return *subject->command ||
         diagnose(error, arena, NULL, (Position){0}, "'%s' must be followed by a command", name);
}

static const Dialect *find_dialect(Arena *arena, const char *name, Notes stored,
                                   Diagnostic *error) {
  const char *text = notes_find(stored, name);
  if (text)
    return dialect_read(arena, source_of_string(arena, name, text), error);
  const char *plain = string_slice(arena, name, variation_start(name));
  if (notes_find(stored, plain))
    return dialect_varied_as_named(arena, find_dialect(arena, plain, stored, error), name, error);
  return dialect_load(arena, name, error);
}

bool subject_parse(Arena *arena, const char *name, Notes stored, Subject *subject,
                   Diagnostic *error) {
  *subject = (Subject){.name = name};
  if (string_starts_with(name, "coq:") || string_starts_with(name, "exec:"))
    return parse_program(arena, name, subject, error);

  const char *slash = strrchr(name, '/');
  for (EngineId engine = 0; slash && engine < ENGINE_COUNT; engine++) {
    if (string_equal(slash + 1, engine_names[engine])) {
      subject->has_one_engine = true;
      subject->engine = engine;
      name = string_slice(arena, name, (size_t)(slash - name));
    }
  }
  subject->dialect = find_dialect(arena, name, stored, error);
  return subject->dialect != NULL;
}

Subject subject_of_dialect(const Dialect *dialect) {
  return (Subject){.name = dialect->name, .dialect = dialect};
}

void subject_store(Arena *arena, const Subject *subject, Report *report) {
  const Dialect *dialect = subject->dialect;
  if (dialect && !dialect_is_builtin(dialect))
    notes_add(arena, &report->proposals, dialect->name, dialect_string(arena, dialect));
  if (subject->version)
    notes_add(arena, &report->versions, subject->name, subject->version);
}
