// tacdiff serve: be the `exec:` subject of another tacdiff.
#include "cli/subjects.h"
#include "oracles/judge.h"
#include "oracles/pipe_protocol.h"
#include "semantics/base/limits.h"
#include "semantics/syntax/parser.h"

#include <stdio.h>

typedef struct Server {
  const Arguments *arguments;
  const Dialect *fixed; // that of --dialect, or NULL
  Arena dialect_arena;  // the dialect of the last request, which the next one nearly always shares
  const char *dialect_text;
  Contest contest;
  Judge *judge;
} Server;

static Outcome rejected(const char *reason) {
  return (Outcome){.kind = OUTCOME_REJECTED, .reason = reason};
}

// `server->dialect_text` is the request's proposal, or else the name of its dialect.
static const Dialect *requested_dialect(Server *server, const Request *request, Diagnostic *error) {
  Arena *arena = &server->dialect_arena;
  const char *text = server->dialect_text;
  if (request->proposal)
    return dialect_read(arena, source_of_string(arena, "proposal", text), error);
  if (strings_contain(dialect_builtin_names(arena), text))
    return dialect_load(arena, text, error);
  diagnose(error, arena, NULL, (Position){0}, "'%s' is not a built-in dialect", text);
  return NULL;
}

static bool prepare_judge(Server *server, const Request *request, Diagnostic *error) {
  const char *text = server->fixed ? "" : request->proposal ? request->proposal : request->dialect;
  if (server->judge && string_equal(text, server->dialect_text))
    return true;
  if (server->judge)
    judge_free(server->judge);
  server->judge = NULL;
  arena_reset(&server->dialect_arena);
  server->dialect_text = string_copy(&server->dialect_arena, text);
  const Dialect *dialect =
      server->fixed ? server->fixed : requested_dialect(server, request, error);
  if (!dialect)
    return false;
  server->contest =
      (Contest){.subjects = {subject_of_flags(server->arguments, dialect)}, .subject_count = 1};
  server->judge = judge_new(&server->contest);
  return true;
}

static Outcome answer(Server *server, Arena *arena, const Request *request) {
  Diagnostic error = {0};
  if (!prepare_judge(server, request, &error))
    return rejected(error.cause);
  const Script script = parse_script(arena, source_of_string(arena, "script", request->script));
  if (script.errors.count > 0)
    return rejected(script.errors.items[0].cause);
  if (script.cases.count != 1)
    return rejected("the script must have exactly one proof");
  Outcome outcome;
  if (judge_rejects(server->judge, arena, &script.cases.items[0], &outcome))
    return outcome;
  server->contest.fuel = request->fuel;
  server->contest.successes = request->successes;
  const Verdict verdict = judge_case(server->judge, arena, &script.cases.items[0], NULL);
  if (verdict.finding == FINDING_DIVERGENCE && verdict.kind != DIVERGENCE_STUCK)
    return (Outcome){.kind = OUTCOME_STUCK, .reason = "its engines disagree"};
  return judge_outcome(server->judge, arena, verdict.odd);
}

// Reads no further than the limit, so that a line without end cannot fill the memory.
static bool read_line(Text *line) {
  for (int c = getchar_unlocked(); c != EOF; c = getchar_unlocked()) {
    if (c == '\n' || line->length > LIMIT_FILE_BYTES)
      return true;
    text_add_char(line, (char)c);
  }
  return line->length > 0;
}

// Returns whether the request could be read.
static bool serve_line(Server *server, Arena *arena, const Text *line, const char *name) {
  Diagnostic error = {0};
  DocReader reader = {arena, source_decode(arena, name, text_string(line), line->length, &error),
                      &error};
  const Request request = reader.source ? request_read(&reader) : (Request){0};
  const Outcome outcome = error.cause ? rejected(error.cause) : answer(server, arena, &request);
  fputs(answer_line(arena, request.id, &outcome), stdout);
  fflush(stdout);
  if (error.cause)
    complain_of(arena, &error);
  return !error.cause;
}

static bool is_blank(const char *line) {
  return line[strspn(line, " \t\r")] == '\0';
}

static Status serve(const Arguments *arguments) {
  Server server = {.arguments = arguments};
  Diagnostic error;
  if (flag_given(arguments, OPT_DIALECT)) {
    server.fixed = dialect_load(arguments->arena, flag_text(arguments, OPT_DIALECT, NULL), &error);
    if (!server.fixed)
      return complain_of(arguments->arena, &error);
  }
  Arena arena = {0};
  Status status = STATUS_SAME;
  for (size_t number = 1; !ferror(stdout); number++) {
    arena_reset(&arena);
    Text line = {.arena = &arena};
    if (!read_line(&line))
      break;
    const char *name = string_format(&arena, "request %zu", number);
    if (line.length > LIMIT_FILE_BYTES) {
      status = complain("%s is past the limit of %zu MiB", name, LIMIT_FILE_BYTES >> 20);
      break;
    }
    if (!is_blank(text_string(&line)) && !serve_line(&server, &arena, &line, name))
      status = STATUS_TROUBLE;
  }
  if (server.judge)
    judge_free(server.judge);
  arena_free(&server.dialect_arena);
  arena_free(&arena);
  return status;
}

const Command serve_command = {
    .name = "serve",
    .operands = "",
    .summary = "answer cases over a pipe, as the exec: subject of another tacdiff",
    .details = "Reads one request a line, in JSON, and answers each on one line. It runs a case\n"
               "in the dialect that the request names, unless --dialect fixes one. All three\n"
               "engines run it, and the reduction engine's time can grow with the square of the\n"
               "fuel. For requests with much more than 10000, use --engine machine.",
    .flags = {OPT_DIALECT, OPT_ENGINE},
    .run = serve,
};
