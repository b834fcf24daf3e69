#include "cli/inspecting.h"

#include "cli/cases.h"
#include "cli/inspection_format.h"
#include "cli/profile_format.h"
#include "reports/outcome_format.h"
#include "semantics/run/runner.h"

#include <stdio.h>

struct Inspecting {
  const Arguments *arguments;
  const ScriptFile *file;
  const Dialect *dialect;
  const Stepper *stepper;
  Doc *profiles;
  Runner *runner; // NULL until it is needed
  Arena scratch;
  Inspection inspection;

  size_t obeyed;                            // how many of the script's directives
  Directive settings[DIRECTIVE_KIND_COUNT]; // the last of each kind
  CallTree *profile;

  const Node *sentence; // the one that is running
  Doc *entry;           // of its case
  Doc *sentence_doc;    // NULL until there is something to say
};

static bool is_before(Position a, Position b) {
  return a.line != b.line ? a.line < b.line : a.column < b.column;
}

static bool sets_debug(const Script *script) {
  for (size_t i = 0; i < script->directives.count; i++)
    if (script->directives.items[i].kind == DIRECTIVE_DEBUG && script->directives.items[i].is_on)
      return true;
  return false;
}

// A flag is the same as its command at the top of the script.
Inspecting *inspecting_begin(const Arguments *arguments, const ScriptFile *file,
                             const Dialect *dialect, Doc *profiles, const Stepper *stepper) {
  Arena *arena = arguments->arena;
  Inspecting *self = NEW(arena, Inspecting, arguments, file, dialect, stepper, profiles,
                         .profile = NEW(arena, CallTree, .arena = arena));
  self->settings[DIRECTIVE_INFO_LEVEL].is_on = flag_given(arguments, OPT_INFO);
  self->settings[DIRECTIVE_INFO_LEVEL].number = flag_count(arguments, OPT_INFO, 0);
  self->settings[DIRECTIVE_BACKTRACE].is_on = flag_given(arguments, OPT_BACKTRACE);
  self->settings[DIRECTIVE_LTAC2_BACKTRACE].is_on = flag_given(arguments, OPT_BACKTRACE);
  self->settings[DIRECTIVE_PROFILING].is_on = flag_given(arguments, OPT_PROFILE);
  self->settings[DIRECTIVE_DEBUG].is_on = !sets_debug(&file->script);
  return self;
}

// ---- Commands

static void show_profile(Inspecting *self, const Directive *show) {
  if (flag_given(self->arguments, OPT_CASE) && call_tree_total(self->profile) == 0)
    return; // it is about proofs that were not run
  const ProfileView view = {self->profile, self->file->source->name, show->at.line, show->number,
                            show->prefix};
  if (self->profiles) {
    doc_add(self->arguments->arena, self->profiles, profile_doc(self->arguments->arena, &view));
    return;
  }
  arena_reset(&self->scratch);
  Text text = {.arena = &self->scratch};
  profile_print(&text, &view);
  fputs(text_string(&text), stdout);
}

static void obey_until(Inspecting *self, Position end) {
  Arena *arena = self->arguments->arena;
  const DirectiveList directives = self->file->script.directives;
  while (self->obeyed < directives.count && is_before(directives.items[self->obeyed].at, end)) {
    const Directive *directive = &directives.items[self->obeyed++];
    self->settings[directive->kind] = *directive;
    if (directive->kind == DIRECTIVE_RESET_PROFILE)
      self->profile = NEW(arena, CallTree, .arena = arena);
    else if (directive->kind == DIRECTIVE_SHOW_PROFILE)
      show_profile(self, directive);
  }
}

void inspecting_reach(Inspecting *self, const Case *c) {
  obey_until(self, c->proof ? c->proof->at : c->rejection->at);
}

void inspecting_end(Inspecting *self) {
  obey_until(self, (Position){UINT32_MAX, UINT32_MAX});
  if (flag_given(self->arguments, OPT_PROFILE))
    show_profile(self, &(Directive){.kind = DIRECTIVE_SHOW_PROFILE});
  runner_free(self->runner);
  arena_free(&self->scratch);
}

// ---- What is said of a sentence

static Doc *list_in(Arena *arena, Doc *mapping, const char *key) {
  if (!doc_get(mapping, key))
    doc_set(arena, mapping, key, doc_sequence(arena));
  return (Doc *)doc_get(mapping, key);
}

void inspecting_add(Inspecting *self, const char *key, const Doc *item) {
  Arena *arena = self->arguments->arena;
  if (!self->sentence_doc) {
    self->sentence_doc = doc_mapping(arena);
    doc_set(arena, self->sentence_doc, "line", doc_count(arena, self->sentence->at.line));
    doc_set(arena, self->sentence_doc, "sentence",
            doc_text(arena, sentence_string(arena, self->sentence)));
    doc_add(arena, list_in(arena, self->entry, "sentences"), self->sentence_doc);
  }
  doc_add(arena, list_in(arena, self->sentence_doc, key), item);
}

static void on_info(void *context, const char *script) {
  Inspecting *self = context;
  Arena *arena = self->arguments->arena;
  if (self->entry)
    inspecting_add(self, "info", doc_text(arena, string_copy(arena, script)));
  else
    printf("  info for line %u: %s\n", self->sentence->at.line, printable(&self->scratch, script));
}

static void on_backtrace(void *context, Backtrace backtrace) {
  Inspecting *self = context;
  Text text = {.arena = &self->scratch};
  text_format(&text, "  backtrace for line %u:\n", self->sentence->at.line);
  for (size_t i = 0; i < backtrace.count; i++) {
    if (self->entry)
      inspecting_add(self, "backtrace", incident_doc(self->arguments->arena, &backtrace.items[i]));
    else
      incident_print(&text, "    ", &backtrace.items[i]);
  }
  if (!self->entry)
    fputs(text_string(&text), stdout);
}

static Pace on_stop(void *context, const Stop *stop) {
  const Stepper *stepper = ((const Inspecting *)context)->stepper;
  return stepper->on_stop(stepper->context, stop);
}

static void on_message(void *context, const char *message) {
  const Stepper *stepper = ((const Inspecting *)context)->stepper;
  stepper->on_message(stepper->context, message);
}

static void on_incident(void *context, const Incident *incident) {
  const Stepper *stepper = ((const Inspecting *)context)->stepper;
  stepper->on_incident(stepper->context, incident);
}

// The sentence that introduces the binders of a lemma is none of the user's.
static void on_sentence(void *context, const Node *sentence) {
  Inspecting *self = context;
  obey_until(self, sentence->at);
  self->sentence = sentence;
  self->sentence_doc = NULL;
  Inspection *asked = &self->inspection;
  *asked = (Inspection){self, .scratch = &self->scratch};
  if (node_has(sentence, FLAG_IMPLICIT))
    return;
  const Directive *settings = self->settings;
  const bool has_info = node_has(sentence, FLAG_INFO);
  const Node *tactic = sentence->children[0];
  const bool is_ltac2 = tactic->kind == NODE_LTAC2 && node_has(tactic, FLAG_IMPLICIT);
  if (has_info || settings[DIRECTIVE_INFO_LEVEL].is_on)
    asked->on_info = on_info;
  asked->info_level = has_info ? (uint64_t)sentence->number : settings[DIRECTIVE_INFO_LEVEL].number;
  if (settings[is_ltac2 ? DIRECTIVE_LTAC2_BACKTRACE : DIRECTIVE_BACKTRACE].is_on)
    asked->on_backtrace = on_backtrace;
  if (settings[DIRECTIVE_PROFILING].is_on)
    asked->profile = self->profile;
  if (self->stepper && settings[DIRECTIVE_DEBUG].is_on) {
    asked->on_stop = on_stop;
    asked->on_message = on_message;
    asked->on_incident = on_incident;
    self->stepper->on_sentence(self->stepper->context, sentence_string(&self->scratch, sentence));
  }
}

// ---- Cases

bool inspecting_concerns(const Inspecting *self, const Case *c) {
  const Arguments *arguments = self->arguments;
  bool has_info = false;
  for (size_t i = 1; c->proof && i < c->proof->count; i++)
    has_info |= node_has(c->proof->children[i], FLAG_INFO);
  return has_info || self->file->script.directives.count > 0 || flag_given(arguments, OPT_INFO) ||
         flag_given(arguments, OPT_BACKTRACE) || flag_given(arguments, OPT_PROFILE);
}

Outcome inspecting_run(Inspecting *self, Arena *arena, const Case *c, Doc *entry) {
  Outcome outcome;
  if (runner_rejection(arena, self->dialect, c, &outcome))
    return outcome;
  if (!self->runner)
    self->runner = runner_new();
  self->entry = entry;
  const RunSettings settings = {.fuel = flag_count(self->arguments, OPT_FUEL, DEFAULT_FUEL),
                                .observer = &(Observer){self, .on_sentence = on_sentence},
                                .inspection = &self->inspection};
  runner_begin_case(self->runner, c);
  const Result result = runner_run(self->runner, self->dialect, ENGINE_NATURAL, &settings);
  // Under `debug` the outcome says so itself.
  if (result.exhausted && !self->stepper)
    complain("%s: what is shown of it is incomplete: %s", c->name,
             result.answers.items[result.answers.count - 1].reason);
  return result_outcome(runner_logic(self->runner), arena, &self->dialect->engines[ENGINE_NATURAL],
                        &result);
}
