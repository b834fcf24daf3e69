// tacdiff run: the outcome of each case, checked between the engines and against its comments.
#include "cli/cases.h"
#include "cli/inspecting.h"
#include "cli/subjects.h"
#include "oracles/expectation.h"
#include "oracles/judge.h"
#include "reports/outcome_format.h"
#include "semantics/syntax/printer.h"

#include <stdio.h>

// What has been reported so far, of all the files.
typedef struct Listing {
  const Arguments *arguments;
  Doc *cases;    // of the YAML report, or NULL for text
  Doc *profiles; // likewise
  size_t count;
  size_t checked;
  size_t unmet;
  size_t diverging;
  Status status;
} Listing;

// All that is reported of one case.
typedef struct Entry {
  const Case *c;
  Outcome outcome;
  const Expectation *expectation;
  bool is_met;
  Divergence divergence; // it has sides if the engines disagree
} Entry;

static Doc *entry_doc(Arena *arena, const Entry *entry, const Dialect *dialect) {
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "name", doc_text(arena, entry->c->name));
  outcome_write(arena, doc, &entry->outcome);
  doc_set(arena, doc, "file", doc_text(arena, entry->c->source->name));
  if (entry->outcome.at.line > 0)
    doc_set(arena, doc, "line", doc_count(arena, entry->outcome.at.line));
  doc_set(arena, doc, "dialect", doc_text(arena, dialect->name));
  doc_set(arena, doc, "expected", doc_text(arena, entry->expectation->lines));
  doc_set(arena, doc, "as_expected",
          entry->expectation->lines ? doc_bool(arena, entry->is_met) : NULL);
  if (entry->divergence.sides.count > 0) {
    Doc *divergence = doc_mapping(arena);
    doc_set(arena, divergence, "kind",
            doc_word(arena, divergence_kind_names[entry->divergence.kind]));
    doc_set(arena, divergence, "outcomes", sides_doc(arena, &entry->divergence));
    doc_set(arena, doc, "divergence", divergence);
  }
  return doc;
}

static void print_entry(Arena *arena, const Entry *entry) {
  Text text = {.arena = arena};
  const char *verdict = entry->divergence.sides.count > 0 ? "  THE ENGINES DISAGREE"
                        : !entry->expectation->lines      ? ""
                        : entry->is_met                   ? "  as expected"
                                                          : "  NOT AS EXPECTED";
  text_format(&text, "%s%s\n", entry->c->name, verdict);
  if (entry->divergence.sides.count > 0)
    sides_print(&text, "  ", &entry->divergence);
  else
    outcome_print(&text, "  ", &entry->outcome);
  if (entry->expectation->lines && !entry->is_met) {
    text_add(&text, "  expected:\n");
    text_add_lines(&text, "    ", entry->expectation->lines);
  }
  fputs(text_string(&text), stdout);
}

static Entry judge_entry(Judge *judge, Arena *arena, const Case *c,
                         const Expectation *expectation) {
  Entry entry = {.c = c, .expectation = expectation};
  if (!judge_rejects(judge, arena, c, &entry.outcome)) {
    const Verdict verdict = judge_case(judge, arena, c, NULL);
    entry.outcome =
        judge_outcome(judge, arena, verdict.finding == FINDING_NOT_COMPARED ? verdict.odd : 0);
    if (verdict.finding == FINDING_DIVERGENCE)
      judge_describe(judge, arena, &verdict, &entry.divergence);
  }
  entry.is_met = expectation->lines && expectation_is_met(arena, expectation, &entry.outcome);
  return entry;
}

static void count_entry(Listing *listing, Arena *arena, const Entry *entry) {
  const bool is_unmet = entry->expectation->lines && !entry->is_met;
  const bool diverges = entry->divergence.sides.count > 0;
  listing->count++;
  listing->checked += entry->expectation->lines != NULL;
  listing->unmet += is_unmet;
  listing->diverging += diverges;
  if (is_unmet || diverges)
    listing->status = worse(listing->status, STATUS_DIFFERENT);
  for (const Outcome *outcome = &entry->outcome; outcome && !entry->is_met; outcome = outcome->next)
    listing->status = worse(listing->status, complain_if_refused(arena, entry->c, outcome));
}

// `Print Ltac` is no message of a case, so its answer goes beside the report.
static void print_definitions(const Listing *listing, const Script *script) {
  Arena *arena = listing->arguments->arena;
  for (size_t i = 0; i < script->root->count; i++) {
    const Node *command = script->root->children[i];
    const bool is_proof = command->kind == NODE_PROOF;
    for (size_t j = 0; j < (is_proof ? command->count : 1); j++) {
      const Node *step = is_proof ? command->children[j] : command;
      const Node *binding = step->kind == NODE_PRINT_LTAC
                                ? globals_find(script->globals, i, NAMESPACE_TACTIC, step->name)
                                : NULL;
      if (binding)
        fputs(node_string(arena, NODE_OF(arena, NODE_DEFINITION, binding)),
              listing->cases ? stderr : stdout);
    }
  }
}

static void run_file(Listing *listing, const ScriptFile *file, const Dialect *dialect) {
  const Arguments *arguments = listing->arguments;
  DiagnosticList errors = {0};
  const Expectation *expectations =
      script_expectations(arguments->arena, &file->script, file->source, dialect->base, &errors);
  for (size_t i = 0; i < errors.count; i++)
    listing->status = complain_of(arguments->arena, &errors.items[i]);
  print_definitions(listing, &file->script);

  Contest contest = {.subjects = {subject_of_flags(arguments, dialect)},
                     .subject_count = 1,
                     .fuel = flag_count(arguments, OPT_FUEL, DEFAULT_FUEL),
                     .check_decomposition = flag_given(arguments, OPT_CHECK)};
  const size_t successes = flag_count(arguments, OPT_SUCCESSES, 1);
  Judge *judge = judge_new(&contest);
  Inspecting *inspecting = inspecting_begin(arguments, file, dialect, listing->profiles, NULL);
  Arena scratch = {0};
  Arena *arena = listing->cases ? arguments->arena : &scratch;
  for (size_t i = 0; i < file->script.cases.count; i++) {
    const Case *c = &file->script.cases.items[i];
    if (!case_is_selected(arguments, c))
      continue;
    arena_reset(&scratch);
    contest.successes =
        expectations[i].successes > successes ? expectations[i].successes : successes;
    const Entry entry = judge_entry(judge, arena, c, &expectations[i]);
    inspecting_reach(inspecting, c);
    Doc *doc = listing->cases ? entry_doc(arena, &entry, dialect) : NULL;
    if (doc)
      doc_add(arena, listing->cases, doc);
    else
      print_entry(arena, &entry);
    // A run of its own, so that the engines are compared as they always are.
    if (inspecting_concerns(inspecting, c))
      inspecting_run(inspecting, &scratch, c, doc);
    count_entry(listing, &scratch, &entry);
  }
  inspecting_end(inspecting);
  arena_free(&scratch);
  judge_free(judge);
}

static void print_end(const Listing *listing) {
  Arena *arena = listing->arguments->arena;
  if (listing->cases) {
    print_cases_report(arena, "run", listing->cases, listing->profiles);
    return;
  }
  if (listing->checked > 0)
    printf("%zu of %zu expectations met.\n", listing->checked - listing->unmet, listing->checked);
  if (listing->diverging > 0)
    printf("The engines disagree on %zu of %zu cases.\n", listing->diverging, listing->count);
}

static Status run(const Arguments *arguments) {
  const ScriptFiles scripts = scripts_read(arguments, arguments->operands);
  Listing listing = {.arguments = arguments, .status = scripts_check(arguments, &scripts)};
  listing.cases = wants_yaml(arguments) ? doc_sequence(arguments->arena) : NULL;
  listing.profiles = listing.cases ? doc_sequence(arguments->arena) : NULL;
  const Dialect *dialect = NULL;
  for (size_t i = 0; i < scripts.files.count; i++) {
    const ScriptFile *file = &scripts.files.items[i];
    if (!dialect || !flag_given(arguments, OPT_DIALECT))
      dialect = script_dialect(arguments, file);
    if (!dialect && flag_given(arguments, OPT_DIALECT))
      return STATUS_TROUBLE;
    if (!listing.cases && scripts.files.count > 1 && file->script.cases.count > 0)
      printf("== %s\n", printable(arguments->arena, file->source->name));
    if (dialect)
      run_file(&listing, file, dialect);
    else
      listing.status = STATUS_TROUBLE;
  }
  print_end(&listing);
  return listing.status;
}

const Command run_command = {
    .name = "run",
    .operands = "FILE.v...",
    .fewest_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "run the proofs of Coq scripts, and check what their comments expect",
    .details = "Runs each proof on all three engines and prints its messages and its goals or\n"
               "failure level. A folder stands for its .v files, and - for standard input.\n"
               "Exits 1 if the engines disagree or an (* expect: ... *) comment is not met.\n"
               "A script's own Info, Set Info Level, Set Ltac Backtrace and Show Ltac Profile\n"
               "are obeyed too.",
    .flags = {OPT_DIALECT, OPT_ENGINE, OPT_CASE, OPT_SUCCESSES, OPT_FUEL, OPT_CHECK, OPT_INFO,
              OPT_BACKTRACE, OPT_PROFILE, OPT_FORMAT},
    .run = run,
};
