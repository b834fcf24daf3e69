// A subject is anything that runs cases: DIALECT, DIALECT/ENGINE, coq:PATH or exec:COMMAND.
#pragma once

#include "reports/report.h"
#include "semantics/dialect/dialect.h"

typedef enum SubjectKind { SUBJECT_DIALECT, SUBJECT_COQ, SUBJECT_PROGRAM } SubjectKind;

typedef struct Subject {
  const char *name;
  SubjectKind kind;
  const Dialect *dialect; // NULL for another program
  bool has_one_engine;
  EngineId engine;     // if it has one
  const char *command; // the PATH or the COMMAND
  const char *version; // of a Coq, once it is known
} Subject;

// A proposal is looked for among `stored` first, and then as a file. Returns false and fills
// `error` on bad input. Nothing is started.
bool subject_parse(Arena *arena, const char *name, Notes stored, Subject *subject,
                   Diagnostic *error);

Subject subject_of_dialect(const Dialect *dialect);

// Puts the subject's proposal or its version, if it has one, into the report.
void subject_store(Arena *arena, const Subject *subject, Report *report);
