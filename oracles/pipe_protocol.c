#include "oracles/pipe_protocol.h"

#include "oracles/process.h"
#include "reports/outcome_format.h"
#include "semantics/base/limits.h"
#include "semantics/base/system.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/printer.h"

#include <stdlib.h>

// ---- Lines

static const char *line_of(Arena *arena, const Doc *doc) {
  Text line = {.arena = arena};
  doc_print_json(&line, doc);
  text_add_char(&line, '\n');
  return text_string(&line);
}

const char *request_line(Arena *arena, const Request *request) {
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "format", doc_count(arena, PROTOCOL_FORMAT));
  doc_set(arena, doc, "id", doc_count(arena, request->id));
  doc_set(arena, doc, "dialect", doc_text(arena, request->dialect));
  doc_set(arena, doc, "proposal", doc_text(arena, request->proposal));
  doc_set(arena, doc, "fuel", doc_count(arena, request->fuel));
  doc_set(arena, doc, "successes", doc_count(arena, request->successes));
  doc_set(arena, doc, "script", doc_text(arena, request->script));
  return line_of(arena, doc);
}

Request request_read(DocReader *reader) {
  const Doc *doc = doc_parse_stored(reader, "a request", PROTOCOL_FORMAT);
  const Request request = {
      .id = doc_as_count(reader, doc_require(reader, doc, "id"), 0),
      .dialect = doc_as_string(reader, doc_get(doc, "dialect"), DEFAULT_DIALECT),
      .proposal = doc_as_string(reader, doc_get(doc, "proposal"), NULL),
      .script = doc_as_string(reader, doc_require(reader, doc, "script"), ""),
      .fuel = doc_as_count(reader, doc_get(doc, "fuel"), DEFAULT_FUEL),
      .successes = doc_as_count(reader, doc_get(doc, "successes"), 1),
  };
  if (request.fuel > LIMIT_FUEL)
    doc_fail(reader, doc_get(doc, "fuel")->at, "'fuel' is past the limit of %zu", LIMIT_FUEL);
  return request;
}

const char *answer_line(Arena *arena, uint64_t id, const Outcome *outcome) {
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "id", doc_count(arena, id));
  outcome_write(arena, doc, outcome);
  return line_of(arena, doc);
}

Outcome answer_read(DocReader *reader, uint64_t id) {
  const Doc *doc = doc_as_mapping(reader, doc_parse(reader), NULL);
  if (doc_as_count(reader, doc_require(reader, doc, "id"), id) != id)
    doc_fail(reader, doc->at, "'id' is not that of the request");
  return outcome_read(reader, doc);
}

// ---- The asking side

typedef struct Program {
  External external;
  const char *command;
  Process process;
  uint64_t requests;
} Program;

static Outcome mishap(Program *program, Arena *arena, Exchange state, const char *nonsense) {
  const int status = process_stop(&program->process);
  const char *reason = state == EXCHANGE_TIMED_OUT ? "it gave no answer within the time limit"
                       : state == EXCHANGE_FLOODED ? "its answer is past the limit on output"
                       : state == EXCHANGE_CLOSED
                           ? string_format(arena, "it %s", wait_status_string(arena, status))
                           : string_format(arena, "it answered nonsense: %s", nonsense);
  return (Outcome){.kind = OUTCOME_CRASH, .reason = reason};
}

static Outcome ask_program(External *self, Arena *arena, const Question *question) {
  Program *program = (Program *)self;
  const char *const shell[] = {"/bin/sh", "-c", program->command, NULL};
  const int cause = program->process.pid ? 0 : process_start(&program->process, shell, false);
  if (cause != 0)
    return (Outcome){.kind = OUTCOME_CRASH,
                     .reason = string_format(arena, "it did not start: %s", strerror(cause))};

  const Dialect *dialect = question->dialect;
  const Request request = {++program->requests,
                           dialect->base,
                           dialect_is_builtin(dialect) ? NULL : dialect_string(arena, dialect),
                           case_string(arena, question->asked),
                           question->fuel,
                           question->successes};
  const char *line = request_line(arena, &request);
  const double deadline = clock_seconds() + question->seconds;
  Exchange state = process_send(&program->process, line, strlen(line), deadline);
  if (state == EXCHANGE_DONE)
    state = process_receive(&program->process, "\n", deadline, arena, &line);
  if (state != EXCHANGE_DONE)
    return mishap(program, arena, state, "");

  Diagnostic error = {0};
  DocReader reader = {arena, source_of_string(arena, "answer", line), &error};
  const Outcome outcome = answer_read(&reader, request.id);
  return doc_failed(&reader) ? mishap(program, arena, state, error.cause) : outcome;
}

static void close_program(External *self) {
  process_stop(&((Program *)self)->process);
  free(self);
}

External *program_open(const char *command) {
  Program *program = malloc(sizeof *program);
  if (!program)
    abort();
  *program = (Program){.external = {ask_program, close_program, true}, .command = command};
  return &program->external;
}
