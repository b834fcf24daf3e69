// tacdiff trace: how one engine arrives at an outcome.
#include "cli/cases.h"
#include "cli/scripts.h"
#include "reports/fields.h"
#include "reports/outcome_format.h"
#include "semantics/run/runner.h"

#include <stdio.h>

// A trace has several lines for each event, so a loop is cut short sooner than in `run`.
enum { TRACE_FUEL = 1000, DEEPEST_INDENT = 40 };

typedef struct Tracer {
  Arena *arena;
  Doc *sentences; // for YAML, or NULL
  Doc *steps;
} Tracer;

static void on_sentence(void *context, const Node *sentence) {
  Tracer *tracer = context;
  Arena *arena = tracer->arena;
  const char *text = printable(arena, sentence_string(arena, sentence));
  if (!tracer->sentences) {
    printf("> %s\n", text);
    return;
  }
  Doc *doc = doc_mapping(arena);
  tracer->steps = doc_sequence(arena);
  doc_set(arena, doc, "sentence", doc_text(arena, text));
  doc_set(arena, doc, "steps", tracer->steps);
  doc_add(arena, tracer->sentences, doc);
}

static void on_step(void *context, const Step *step) {
  const Tracer *tracer = context;
  Arena *arena = tracer->arena;
  const char *text = printable(arena, step->text);
  if (!tracer->sentences) {
    const int indent = 2 * (int)(step->depth < DEEPEST_INDENT ? step->depth : DEEPEST_INDENT);
    printf("  %*s%s%s%s\n", indent, "", step->rule ? step->rule : "", step->rule ? "  " : "", text);
    return;
  }
  const Field fields[] = {
      {"rule", doc_text(arena, step->rule)},
      {"depth", doc_count(arena, step->depth)},
      {"events", doc_count(arena, step->events)},
      {"text", doc_text(arena, text)},
  };
  doc_add(arena, tracer->steps, doc_one_line(MAPPING_OF(arena, fields)));
}

// `cases` is the list of the YAML report, or NULL.
static Status trace_case(const Arguments *arguments, Runner *runner, const Dialect *dialect,
                         const Case *c, Doc *cases) {
  Arena *arena = arguments->arena;
  const EngineId engine = (EngineId)flag_choice(arguments, OPT_ENGINE, ENGINE_NATURAL);
  Tracer tracer = {.arena = arena, .sentences = cases ? doc_sequence(arena) : NULL};
  const RunSettings settings = {
      .fuel = flag_count(arguments, OPT_FUEL, TRACE_FUEL),
      .successes = flag_count(arguments, OPT_SUCCESSES, 1),
      .check_decomposition = flag_given(arguments, OPT_CHECK),
      .observer = &(Observer){.context = &tracer, .on_sentence = on_sentence, .on_step = on_step}};
  if (!cases)
    printf("== %s (%s/%s)\n", c->name, printable(arena, dialect->name), engine_names[engine]);
  Outcome outcome;
  if (!runner_rejection(arena, dialect, c, &outcome)) {
    runner_begin_case(runner, c);
    const Result result = runner_run(runner, dialect, engine, &settings);
    outcome = result_outcome(runner_logic(runner), arena, &dialect->engines[engine], &result);
  }
  if (cases) {
    Doc *doc = doc_mapping(arena);
    doc_set(arena, doc, "name", doc_text(arena, c->name));
    doc_set(arena, doc, "engine", doc_word(arena, engine_names[engine]));
    outcome_write(arena, doc, &outcome);
    doc_set(arena, doc, "trace", tracer.sentences);
    doc_add(arena, cases, doc);
  } else {
    Text lines = {.arena = arena};
    outcome_print(&lines, "", &outcome);
    fputs(text_string(&lines), stdout);
  }
  return status_of_run(arena, c, &outcome);
}

static Status trace(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  const ScriptFiles scripts = scripts_read(arguments, arguments->operands);
  Status status = scripts_check(arguments, &scripts);
  Doc *cases = wants_yaml(arguments) ? doc_sequence(arena) : NULL;
  Runner *runner = runner_new();
  for (size_t i = 0; i < scripts.files.count; i++) {
    const ScriptFile *file = &scripts.files.items[i];
    const Dialect *dialect = script_dialect(arguments, file);
    if (!dialect)
      status = STATUS_TROUBLE;
    for (size_t j = 0; dialect && j < file->script.cases.count; j++)
      if (case_is_selected(arguments, &file->script.cases.items[j]))
        status = worse(status,
                       trace_case(arguments, runner, dialect, &file->script.cases.items[j], cases));
  }
  runner_free(runner);
  if (cases)
    print_cases_report(arena, "trace", cases, NULL);
  return status;
}

const Command trace_command = {
    .name = "trace",
    .operands = "FILE.v",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "show the rules by which an engine runs a proof",
    .details = "Prints the derivation tree (natural, the default), the transitions (machine) or\n"
               "the term after each step (reduction), with the name of each rule.",
    .flags = {OPT_DIALECT, OPT_ENGINE, OPT_CASE, OPT_SUCCESSES, OPT_FUEL, OPT_CHECK, OPT_FORMAT},
    .run = trace,
};
