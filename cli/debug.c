// tacdiff debug: steps through proofs, with keys from standard input.
#include "cli/cases.h"
#include "cli/inspecting.h"
#include "cli/inspection_format.h"
#include "reports/outcome_format.h"

#include <stdio.h>
#include <unistd.h>

enum { LONGEST_KEY = 1024 };

typedef struct Debugger {
  Arena *arena;
  Inspecting *inspecting;
  bool is_yaml;
  FILE *out;   // for the dialogue
  bool echoes; // since no terminal shows what is typed
  bool has_run_out_of_keys;
  bool has_abandoned;
  char line[LONGEST_KEY + 1];
  Arena scratch;
} Debugger;

static const char keys[] = "  Enter     take one step\n"
                           "  r N       take N steps\n"
                           "  r \"TEXT\"  run up to the next idtac \"TEXT\"\n"
                           "  s         run the rest of this sentence\n"
                           "  x         abandon this proof\n"
                           "  h, ?      list the keys\n";

// ---- Keys

static char *trimmed(char *text) {
  size_t length = strlen(text);
  while (length > 0 && strchr(" \t\r", text[length - 1]))
    text[--length] = '\0';
  return text + strspn(text, " \t");
}

// NULL at the end of the input. What does not fit, and any NUL, is dropped.
static char *read_key(Debugger *debugger) {
  fputs(debugger->echoes ? "debug>" : "debug> ", debugger->out);
  fflush(debugger->out);
  size_t length = 0;
  int c;
  while ((c = getchar()) != EOF && c != '\n')
    if (length < LONGEST_KEY && c != '\0')
      debugger->line[length++] = (char)c;
  debugger->line[length] = '\0';
  char *key = trimmed(debugger->line);
  if (debugger->echoes && *key)
    fprintf(debugger->out, " %s", printable(&debugger->scratch, key));
  if (debugger->echoes || c == EOF)
    fputc('\n', debugger->out);
  return c == EOF && length == 0 ? NULL : key;
}

// What follows `r`: a count, or a text that may stand in quotes.
static bool read_run(char *operand, Pace *pace) {
  const size_t length = strlen(operand);
  *pace = (Pace){.kind = PACE_STEPS};
  if (length == 0 || strchr("0123456789-", *operand))
    return string_to_count(operand, &pace->steps) && pace->steps > 0;
  const bool is_quoted = length > 1 && operand[0] == '"' && operand[length - 1] == '"';
  if (is_quoted)
    operand[length - 1] = '\0';
  *pace = (Pace){PACE_MESSAGE, .message = is_quoted ? operand + 1 : operand};
  return true;
}

static Pace ask(Debugger *debugger) {
  for (char *key; (key = read_key(debugger));) {
    Pace pace = {PACE_STEPS, .steps = 1};
    if (!*key || (key[0] == 'r' && strchr(" \t\"", key[1]) && read_run(trimmed(key + 1), &pace)))
      return pace;
    if (string_equal(key, "s"))
      return (Pace){.kind = PACE_FINISH};
    if (string_equal(key, "x")) {
      debugger->has_abandoned = true;
      return (Pace){.kind = PACE_ABANDON};
    }
    if (string_equal(key, "h") || string_equal(key, "?"))
      fputs(keys, debugger->out);
    else
      fputs(key[0] == 'r' ? "  r takes a number above 0, or a text; h lists the keys\n"
                          : "  that is no key; h lists them\n",
            debugger->out);
    arena_reset(&debugger->scratch);
  }
  debugger->has_run_out_of_keys = true;
  return (Pace){.kind = PACE_FINISH};
}

// ---- The dialogue

static Text new_text(Debugger *debugger) {
  arena_reset(&debugger->scratch);
  return (Text){.arena = &debugger->scratch};
}

static void say(Debugger *debugger, const char *heading, const char *words) {
  arena_reset(&debugger->scratch);
  if (!debugger->has_run_out_of_keys)
    fprintf(debugger->out, "%s %s\n", heading, printable(&debugger->scratch, words));
}

static void on_sentence(void *context, const char *sentence) {
  say(context, ">", sentence);
}

static void on_message(void *context, const char *message) {
  say(context, "  prints", message);
}

static void on_incident(void *context, const Incident *incident) {
  Debugger *debugger = context;
  Text text = new_text(debugger);
  incident_print(&text, "  ", incident);
  if (!debugger->has_run_out_of_keys)
    fputs(text_string(&text), debugger->out);
}

static Pace on_stop(void *context, const Stop *stop) {
  Debugger *debugger = context;
  if (debugger->has_run_out_of_keys)
    return (Pace){.kind = PACE_FINISH};
  Text text = new_text(debugger);
  stop_print(&text, stop);
  fputs(text_string(&text), debugger->out);
  if (debugger->is_yaml)
    inspecting_add(debugger->inspecting, "stops", stop_doc(debugger->arena, stop));
  return ask(debugger);
}

// ---- Cases

// `cases` is the list of the YAML report, or NULL.
static Status debug_case(Debugger *debugger, const Case *c, Doc *cases) {
  Arena *arena = debugger->arena;
  inspecting_reach(debugger->inspecting, c);
  fprintf(debugger->out, "== %s\n", c->name);
  Doc *entry = cases ? doc_mapping(arena) : NULL;
  if (cases) {
    doc_set(arena, entry, "name", doc_text(arena, c->name));
    doc_add(arena, cases, entry);
  }
  debugger->has_abandoned = false;
  const Outcome outcome = inspecting_run(debugger->inspecting, arena, c, entry);
  Text lines = new_text(debugger);
  text_add(&lines, debugger->has_abandoned ? "abandoned\n" : "outcome\n");
  if (!debugger->has_abandoned)
    outcome_print(&lines, "  ", &outcome);
  fputs(text_string(&lines), debugger->out);
  if (cases && debugger->has_abandoned)
    doc_set(arena, entry, "abandoned", doc_bool(arena, true));
  else if (cases)
    outcome_write(arena, entry, &outcome);
  return status_of_run(arena, c, &outcome);
}

static Status debug_file(const Arguments *arguments, Debugger *debugger, const ScriptFile *file,
                         Doc *cases, Doc *profiles) {
  const Dialect *dialect = script_dialect(arguments, file);
  if (!dialect)
    return STATUS_TROUBLE;
  const Stepper stepper = {debugger, on_sentence, on_stop, on_message, on_incident};
  debugger->inspecting = inspecting_begin(arguments, file, dialect, profiles, &stepper);
  Status status = STATUS_SAME;
  for (size_t i = 0; i < file->script.cases.count; i++)
    if (case_is_selected(arguments, &file->script.cases.items[i]))
      status = worse(status, debug_case(debugger, &file->script.cases.items[i], cases));
  inspecting_end(debugger->inspecting);
  return status;
}

static Status debug(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  if (string_equal(arguments->operands.items[0], "-"))
    return complain("`debug` reads its keys from standard input, so the script must be a file");
  const ScriptFiles scripts = scripts_read(arguments, arguments->operands);
  Status status = scripts_check(arguments, &scripts);
  const bool is_yaml = wants_yaml(arguments);
  Debugger debugger = {arena, .is_yaml = is_yaml, .out = is_yaml ? stderr : stdout};
  debugger.echoes = !isatty(STDIN_FILENO);
  Doc *cases = is_yaml ? doc_sequence(arena) : NULL;
  Doc *profiles = is_yaml ? doc_sequence(arena) : NULL;
  for (size_t i = 0; i < scripts.files.count; i++)
    status =
        worse(status, debug_file(arguments, &debugger, &scripts.files.items[i], cases, profiles));
  arena_free(&debugger.scratch);
  if (is_yaml)
    print_cases_report(arena, "debug", cases, profiles);
  return status;
}

const Command debug_command = {
    .name = "debug",
    .operands = "FILE.v",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "step through a proof",
    .details = "Stops before each step of the natural engine, and reads a key from standard\n"
               "input: Enter takes the step, `r N` takes N, `r \"TEXT\"` runs up to the next\n"
               "idtac \"TEXT\", s finishes the sentence, x abandons the proof and h lists these.\n"
               "If the script has `Set Ltac Debug`, it stops only where that is in force. At\n"
               "the end of the input it runs to the end.",
    .flags = {OPT_DIALECT, OPT_CASE, OPT_FUEL, OPT_INFO, OPT_BACKTRACE, OPT_PROFILE, OPT_FORMAT},
    .run = debug,
};
