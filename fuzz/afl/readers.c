#include "fuzz/afl/readers.h"

#include "fuzz/campaign/plan.h"
#include "oracles/agreement.h"
#include "oracles/equivalence/catalogue.h"
#include "oracles/expectation.h"
#include "oracles/judge.h"
#include "oracles/pipe_protocol.h"
#include "reports/merge.h"
#include "reports/outcome_format.h"
#include "semantics/syntax/printer.h"

#include <stdlib.h>

// Little enough that a run past the time limit is a hang and not a long program.
enum { FUEL = 60, MOST_CASES = 4 };

static const char *const dialects[] = {"paper", "coq8.4", "coq8.16", "ltac2"};

struct Readers {
  Arena arena;
  Contest contests[COUNT_OF(dialects)];
  Judge *judges[COUNT_OF(dialects)];
};

Readers *readers_new(void) {
  Readers *readers = calloc(1, sizeof *readers);
  if (!readers)
    abort();
  for (size_t i = 0; i < COUNT_OF(dialects); i++) {
    const char *name = dialects[i];
    contest_parse(&readers->arena, (Strings){&name, 1, 0}, (Notes){0}, name, &readers->contests[i],
                  &(Diagnostic){0});
    readers->contests[i].fuel = FUEL;
    readers->judges[i] = judge_new(&readers->contests[i]);
  }
  return readers;
}

void readers_free(Readers *readers) {
  for (size_t i = 0; i < COUNT_OF(dialects); i++)
    judge_free(readers->judges[i]);
  arena_free(&readers->arena);
  free(readers);
}

static const char *refusal(Arena *arena, const Diagnostic *error) {
  return error->cause && *diagnostic_string(arena, error) ? NULL : "it is refused without a cause";
}

static DocReader *reader_of(Arena *arena, const char *name, const char *text) {
  return NEW(arena, DocReader, arena, source_of_string(arena, name, text),
             NEW_ZEROED(arena, Diagnostic, 1));
}

// ---- Scripts

// A command that is not modelled prints as a comment, and that may change how the rest is read.
static bool has_skipped_command(const Node *node) {
  bool found = node->kind == NODE_SKIPPED;
  for (size_t i = 0; i < node->count && !found; i++)
    found = has_skipped_command(node->children[i]);
  return found;
}

static const char *check_printing(Arena *arena, const Script *script) {
  const char *printed = node_string(arena, script->root);
  const Script again = parse_script(arena, source_of_string(arena, "printed", printed));
  bool is_whole = script->errors.count == 0 && !has_skipped_command(script->root);
  for (size_t i = 0; i < script->cases.count; i++)
    is_whole &= !script->cases.items[i].rejection;
  return !is_whole || node_equal(script->root, again.root)
             ? NULL
             : string_format(arena, "it is printed as another script:\n%s", printed);
}

static const char *check_running(Judge *judge, Arena *arena, const Script *script,
                                 bool engines_must_agree) {
  for (size_t i = 0; i < script->cases.count && i < MOST_CASES; i++) {
    const Case *c = &script->cases.items[i];
    Outcome outcome;
    if (!judge_rejects(judge, arena, c, &outcome)) {
      const Verdict verdict = judge_case(judge, arena, c, NULL);
      if (verdict.finding == FINDING_DIVERGENCE && engines_must_agree)
        return string_format(arena, "%s stands alone on %s",
                             judge_participants(judge)->items[verdict.odd].name, c->name);
      outcome = judge_outcome(judge, arena, 0);
    }
    DocReader *reader = reader_of(arena, "answer", answer_line(arena, 1, &outcome));
    answer_read(reader, 1);
    if (doc_failed(reader))
      return string_format(arena, "its outcome does not read back: %s", reader->error->cause);
  }
  return NULL;
}

static const char *check_script(Readers *readers, Arena *arena, const Source *source) {
  Script script = parse_script(arena, source);
  const char *fault = check_printing(arena, &script);
  script_dialects(arena, &script);
  script_expectations(arena, &script, source, DEFAULT_DIALECT, &script.errors);
  for (size_t i = 0; i < script.errors.count && !fault; i++)
    fault = refusal(arena, &script.errors.items[i]);
  for (size_t i = 0; i < COUNT_OF(dialects) && !fault; i++)
    fault = check_running(readers->judges[i], arena, &script, true);
  return fault;
}

static const char *read_script(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  Diagnostic error = {0};
  const Source *source = source_decode(arena, "script.v", bytes, length, &error);
  return source ? check_script(readers, arena, source) : refusal(arena, &error);
}

// ---- YAML files

static const char *check_proposal(Arena *arena, const Source *source, const char *script_text) {
  Diagnostic error = {0};
  const Dialect *dialect = dialect_read(arena, source, &error);
  if (!dialect)
    return refusal(arena, &error);
  const char *text = dialect_string(arena, dialect);
  const Dialect *again = dialect_read(arena, source_of_string(arena, "stored", text), &error);
  if (!again || !string_equal(dialect_string(arena, again), text))
    return string_format(arena, "it is stored as another proposal:\n%s", text);
  const Contest contest = {{subject_of_dialect(dialect)}, 1, dialect, FUEL, .successes = 2};
  const Script script = parse_script(arena, source_of_string(arena, "script", script_text));
  Judge *judge = judge_new(&contest);
  const char *fault = check_running(judge, arena, &script, false);
  judge_free(judge);
  return fault;
}

static const char *read_proposal(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  (void)readers;
  Diagnostic error = {0};
  const Source *source = source_decode(arena, "proposal.yaml", bytes, length, &error);
  return source ? check_proposal(arena, source,
                                 "Goal True /\\ True. try fail; first [ fail | progress split ]; "
                                 "repeat (fail || solve [ do 1 constructor ]). Abort.")
                : refusal(arena, &error);
}

static const char *read_campaign(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  (void)readers;
  Diagnostic error = {0};
  const Source *source = source_decode(arena, "campaign.yaml", bytes, length, &error);
  Plan plan;
  if (!source || !plan_read(arena, source, &plan, &error))
    return refusal(arena, &error);
  plan_identity(arena, &plan);
  return plan.contests.count > 0 && (plan.seconds > 0 || plan.cases > 0)
             ? NULL
             : "it is accepted with nothing to do, or with no end";
}

static const char *read_laws(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  Diagnostic error = {0};
  const Source *source = source_decode(arena, "laws.yaml", bytes, length, &error);
  const Laws laws = source ? catalogue_read(arena, source, &error) : (Laws){0};
  if (error.cause)
    return refusal(arena, &error);
  for (size_t i = 0; i < laws.count; i++) {
    law_string(arena, &laws.items[i]);
    for (size_t j = 0; j < COUNT_OF(dialects); j++)
      if (law_is_claimed(&laws.items[i], readers->contests[j].dialect))
        law_conjecture(arena, &laws.items[i], readers->contests[j].dialect, &(Conjecture){0});
  }
  return NULL;
}

static const char *check_report(Arena *arena, const Report *report) {
  report_print(&(Text){.arena = arena}, report);
  DocReader *reader = reader_of(arena, "written", doc_string(arena, report_doc(arena, report)));
  report_read(reader, doc_parse_stored(reader, "a report", REPORT_FORMAT));
  return doc_failed(reader) ? string_format(arena, "once written, it does not read back: %s",
                                            diagnostic_string(arena, reader->error))
                            : NULL;
}

static const char *read_report(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  (void)readers;
  Diagnostic error = {0};
  DocReader reader = {arena, source_decode(arena, "report.yaml", bytes, length, &error), &error};
  const Report report =
      reader.source ? report_read(&reader, doc_parse_stored(&reader, "a report", REPORT_FORMAT))
                    : (Report){0};
  if (error.cause)
    return refusal(arena, &error);
  Report merged;
  const char *fault = check_report(arena, &report);
  return fault || reports_merge(arena, (Report[]){report, report}, 2, &merged)
             ? fault
             : check_report(arena, &merged);
}

// ---- The pipe protocol

static const char *read_request(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  Diagnostic error = {0};
  DocReader reader = {arena, source_decode(arena, "request", bytes, length, &error), &error};
  const Request request = reader.source ? request_read(&reader) : (Request){0};
  if (error.cause)
    return refusal(arena, &error);
  DocReader *again = reader_of(arena, "sent", request_line(arena, &request));
  if (!string_equal(request_read(again).script, request.script))
    return "once sent, it is another request";
  return request.proposal
             ? check_proposal(arena, source_of_string(arena, "proposal", request.proposal),
                              request.script)
             : check_script(readers, arena, source_of_string(arena, "script", request.script));
}

static const char *read_answer(Readers *readers, Arena *arena, const char *bytes, size_t length) {
  (void)readers;
  DocReader *reader = reader_of(arena, "answer", string_slice(arena, bytes, length));
  const Outcome outcome = answer_read(reader, 1);
  if (doc_failed(reader))
    return refusal(arena, reader->error);
  outcome_print(&(Text){.arena = arena}, "", &outcome);
  DocReader *again = reader_of(arena, "sent", answer_line(arena, 1, &outcome));
  const Outcome sent = answer_read(again, 1);
  DivergenceKind kind;
  if (!doc_failed(again)) // for the sanitizers alone, since a crash differs even from itself
    outcomes_differ(&outcome, &sent, STRICT_SUBJECTS, &kind);
  return doc_failed(again) || !string_equal(answer_line(arena, 1, &sent), again->source->text)
             ? "once sent, it is another answer"
             : NULL;
}

// ---- By name

static const struct {
  const char *name;
  Reading *read;
} table[] = {
    {"script", read_script}, {"proposal", read_proposal}, {"campaign", read_campaign},
    {"laws", read_laws},     {"report", read_report},     {"request", read_request},
    {"answer", read_answer},
};

Strings reader_names(Arena *arena) {
  Strings names = {0};
  for (size_t i = 0; i < COUNT_OF(table); i++)
    LIST_PUSH(arena, &names, table[i].name);
  return names;
}

Reading *reader_find(const char *name) {
  for (size_t i = 0; i < COUNT_OF(table); i++)
    if (string_equal(name, table[i].name))
      return table[i].read;
  return NULL;
}
