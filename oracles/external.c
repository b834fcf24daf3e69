#include "oracles/external.h"

#include "oracles/coq_subject.h"
#include "oracles/pipe_protocol.h"
#include "semantics/syntax/parser.h"

External *external_open(const Subject *subject) {
  return subject->kind == SUBJECT_COQ ? coq_open(subject->command) : program_open(subject->command);
}

bool external_exists(Arena *arena, Subject *subject, Diagnostic *error) {
  if (subject->kind == SUBJECT_COQ) {
    subject->version = coq_version(arena, subject->command, error);
    return subject->version != NULL;
  }
  const Script script = parse_script(arena, source_of_string(arena, "probe", "Goal True. Abort."));
  const Question question = {&script.cases.items[0], dialect_load(arena, "paper", error), 1, 1, 1};
  External *external = external_open(subject);
  const Outcome outcome = external->ask(external, arena, &question);
  external->close(external);
  // What a shell answers for a command that it cannot find or run.
  const bool missing = outcome.kind == OUTCOME_CRASH && outcome.reason &&
                       (string_ends_with(outcome.reason, "status 126") ||
                        string_ends_with(outcome.reason, "status 127"));
  return !missing || diagnose(error, arena, NULL, (Position){0}, "cannot start '%s': %s",
                              subject->command, outcome.reason);
}
