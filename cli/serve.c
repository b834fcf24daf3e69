// tacdiff serve: be the `exec:` subject of another tacdiff.
#include "cli/command.h"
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

static bool prepare_judge(Server *server, Arena *arena, const Request *request, Diagnostic *error) {
  const char *text = server->fixed ? "" : request->proposal ? request->proposal : request->dialect;
  if (server->judge && string_equal(text, server->dialect_text))
    return true;
  if (server->judge)
    judge_free(server->judge);
  server->judge = NULL;
  Arena *lasting = &server->dialect_arena;
  arena_reset(lasting);
  server->dialect_text = string_copy(lasting, text);
  const Dialect *dialect = server->fixed;
  if (!dialect && request->proposal)
    dialect =
        dialect_read(lasting, source_of_string(lasting, "proposal", server->dialect_text), error);
  else if (!dialect && strings_contain(dialect_builtin_names(arena), text))
    dialect = dialect_load(lasting, text, error);
  else if (!dialect)
    diagnose(error, arena, NULL, (Position){0}, "'%s' is not a built-in dialect", text);
  if (!dialect)
    return false;
  server->contest = (Contest){.subjects = {subject_of_dialect(dialect)}, .subject_count = 1};
  server->contest.subjects[0].has_one_engine = flag_given(server->arguments, OPT_ENGINE);
  server->contest.subjects[0].engine =
      (EngineId)flag_choice(server->arguments, OPT_ENGINE, ENGINE_NATURAL);
  server->judge = judge_new(&server->contest);
  return true;
}

static Outcome answer(Server *server, Arena *arena, const Request *request) {
  Diagnostic error = {0};
  if (!prepare_judge(server, arena, request, &error))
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

static Status serve_line(Server *server, Arena *arena, const Text *line, size_t number) {
  Diagnostic error = {0};
  const char *name = string_format(arena, "request %zu", number);
  if (line->length > LIMIT_FILE_BYTES)
    return complain("%s is past the limit of %zu MiB", name, LIMIT_FILE_BYTES >> 20);
  DocReader reader = {arena, source_decode(arena, name, text_string(line), line->length, &error),
                      &error};
  const Request request = reader.source ? request_read(&reader) : (Request){0};
  const Outcome outcome = error.cause ? rejected(error.cause) : answer(server, arena, &request);
  fputs(answer_line(arena, request.id, &outcome), stdout);
  fflush(stdout);
  if (error.cause)
    complain_of(arena, &error);
  return error.cause ? STATUS_DIFFERENT : STATUS_SAME;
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
  Status worst = STATUS_SAME;
  for (size_t number = 1; worst != STATUS_TROUBLE && !ferror(stdout); number++) {
    arena_reset(&arena);
    Text line = {.arena = &arena};
    if (!read_line(&line))
      break;
    if (text_string(&line)[strspn(text_string(&line), " \t\r")])
      worst = worse(worst, serve_line(&server, &arena, &line, number));
  }
  if (server.judge)
    judge_free(server.judge);
  arena_free(&server.dialect_arena);
  arena_free(&arena);
  return worst == STATUS_SAME ? STATUS_SAME : STATUS_TROUBLE;
}

const Command serve_command = {
    .name = "serve",
    .operands = "",
    .summary = "answer cases over a pipe, as the exec: subject of another tacdiff",
    .details = "Reads one request a line, in JSON, and answers each on one line. It runs a case\n"
               "in the dialect that the request names, unless --dialect fixes one.",
    .flags = {OPT_DIALECT, OPT_ENGINE},
    .run = serve,
};
