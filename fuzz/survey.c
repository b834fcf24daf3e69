#include "fuzz/survey.h"

#include "fuzz/equivalence.h"
#include "oracles/equivalence/exposure.h"
#include "oracles/equivalence/skeleton.h"

enum { MOST_SKELETONS = 8 };

// A library has hundreds of definitions, and a changed rule nearly always shows with few
// deviations.
static const Effort effort = {.behaviours = 1500, .samples = 60, .fuel = 300, .seed = 1};

typedef struct Surveyor {
  Arena *arena;
  Arena scratch;
  const Dialect *dialects[2];
  Change change;
  const Source *source;
  Survey *survey;
} Surveyor;

// `script` ends in a proof, which is left out.
static Equivalence decide(Surveyor *surveyor, const Node *script, const char *name) {
  Arena *arena = &surveyor->scratch;
  Globals *globals = globals_new(arena, NULL);
  for (size_t i = 0; i + 1 < script->count; i++)
    globals_add(globals, script->children[i]);
  const Node *use = node_named(arena, NODE_GLOBAL, name);
  const Conjecture conjecture = {{{surveyor->dialects[0], use}, {surveyor->dialects[1], use}},
                                 globals,
                                 .observes_levels = true};
  return equivalence_decide(arena, &conjecture, &effort);
}

static bool note_if_changed(Surveyor *surveyor, const Node *binding, const Equivalence *verdict,
                            bool is_skeleton) {
  if (verdict->judgement == JUDGEMENT_DIFFERENT)
    LIST_PUSH(surveyor->arena, &surveyor->survey->changed,
              (ChangedDefinition){binding->name, surveyor->source->name, binding->at.line,
                                  is_skeleton, witness_copy(surveyor->arena, &verdict->witness)});
  return verdict->judgement == JUDGEMENT_DIFFERENT;
}

// The definition as it stands gives the best witness, but small goals may never reach its clauses.
// So it is unchanged only if its skeletons are.
static void search(Surveyor *surveyor, const Case *use, const Node *binding) {
  Arena *arena = &surveyor->scratch;
  const Equivalence exact = decide(surveyor, case_script(arena, use), binding->name);
  if (note_if_changed(surveyor, binding, &exact, false))
    return;
  const NodeList code = case_code(arena, use);
  const Node *script = node_with(arena, NODE_SCRIPT, code.items, code.count);
  const size_t skeletons = most_clauses(script);
  const char *doubt =
      skeletons > MOST_SKELETONS ? "a match has more clauses than were tried" : NULL;
  for (size_t i = 0; i < skeletons && i < MOST_SKELETONS; i++) {
    const Equivalence verdict = decide(surveyor, skeleton_of(arena, script, i), binding->name);
    if (note_if_changed(surveyor, binding, &verdict, true))
      return;
    doubt = doubt ? doubt : verdict.reason;
  }
  if (doubt)
    tallies_add(surveyor->arena, &surveyor->survey->not_analysed, doubt, 1);
  else
    surveyor->survey->unchanged++;
}

static void survey_binding(Surveyor *surveyor, const Globals *globals, size_t visible,
                           const Node *binding) {
  Arena *arena = &surveyor->scratch;
  arena_reset(arena);
  const Case use = {.globals = globals,
                    .visible = visible,
                    .proof = NODE_OF(arena, NODE_PROOF, node_named(arena, NODE_NAME, "True"),
                                     NODE_OF(arena, NODE_SENTENCE,
                                             node_named(arena, NODE_GLOBAL, binding->name)))};
  const NodeList code = case_code(arena, &use);
  const Exposure exposure =
      change_exposure(&surveyor->change, node_with(arena, NODE_SCRIPT, code.items, code.count - 1));
  const char *obstacle =
      exposure == EXPOSURE_HIDDEN ? "the change may be inside a tactic that is not modelled" : NULL;
  for (size_t side = 0; side < 2; side++) {
    const Foreign foreign = options_find_foreign(&surveyor->dialects[side]->rules, arena, &use);
    if (foreign.node)
      obstacle = string_format(arena, "%s has no %s", surveyor->dialects[side]->name, foreign.what);
  }
  if (obstacle)
    tallies_add(surveyor->arena, &surveyor->survey->not_analysed, obstacle, 1);
  else if (exposure == EXPOSURE_NONE)
    surveyor->survey->untouched++;
  else
    search(surveyor, &use, binding);
}

void survey_script(Arena *arena, const Dialect *from, const Dialect *to, const Source *source,
                   const Script *script, Survey *survey) {
  Surveyor surveyor = {arena, {0}, {from, to}, change_between(from, to), source, survey};
  survey->dialects[0] = from->name;
  survey->dialects[1] = to->name;
  for (size_t i = 0; i < globals_count(script->globals); i++) {
    const Node *command = globals_command(script->globals, i);
    survey->skipped_commands += command->kind == NODE_SKIPPED && !node_has(command, FLAG_IMPLICIT);
    for (size_t j = 0; command->kind == NODE_DEFINITION && j < command->count; j++)
      survey_binding(&surveyor, script->globals, i + 1, command->children[j]);
  }
  if (script->errors.count > 0)
    tallies_add(arena, &survey->not_analysed, "a command that may be a definition does not parse",
                script->errors.count);
  arena_free(&surveyor.scratch);
}
