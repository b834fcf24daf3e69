#include "fuzz/survey.h"

#include "fuzz/call_graph.h"
#include "fuzz/equivalence.h"
#include "oracles/equivalence/skeleton.h"

// A library has hundreds of definitions, and a changed rule nearly always shows with few
// deviations. Sizes count the tactic expressions of a definition and of all that it calls.
enum {
  BEHAVIOURS = 1500,
  SAMPLES = 60,
  FUEL = 300,
  TAME_SHARE = 5, // a search for a better witness gets one part in so many
  MOST_SKELETONS = 24,
  LARGE_SIZE = 100,   // from here on, the witness of a callee says more than the caller's own
  LARGEST_SIZE = 400, // that is searched
};

typedef struct Standing {
  bool is_suspect;              // it, or something that a run of it calls, needs a closer look
  bool is_searched;             // and a search has had that look
  const char *doubt;            // why it is not analysed
  const Witness *witness;       // that it may change
  bool is_skeleton;             // of the witness
  const Vertex *changed_by;     // the definition that the witness is for, if that is another
  const Vertex *changed_callee; // one that it calls in plain sight, and that was judged before it
} Standing;

typedef struct Surveyor {
  Arena *arena;
  Arena scratch;
  const Dialect *dialects[2];
  Change change;
  CallGraph graph;
  Standing *standings; // one for each vertex
} Surveyor;

static Standing *standing_of(const Surveyor *surveyor, const Vertex *vertex) {
  return &surveyor->standings[vertex - surveyor->graph.items];
}

// ---- One definition

// A notation is examined as the function of its arguments.
static const Node *binding_of(Arena *arena, const Definition *definition) {
  const Node *node = definition->node;
  if (node->kind == NODE_BINDING)
    return node;
  const Node *function = node->count == 2
                             ? node_last(node)
                             : node_with(arena, NODE_FUN, node->children + 1, node->count - 1);
  Node *binding = NODE_OF(arena, NODE_BINDING, function);
  binding->name = "the_notation";
  return binding;
}

// A case that calls the definition. If it is `alone`, the case sees nothing else of its file.
static Case use_of(Arena *arena, const Vertex *vertex, bool alone) {
  const Node *binding = binding_of(arena, vertex->definition);
  Case use = {.globals = vertex->file->script.globals,
              .visible = vertex->definition->visible,
              .proof = NODE_OF(
                  arena, NODE_PROOF, node_named(arena, NODE_NAME, "True"),
                  NODE_OF(arena, NODE_SENTENCE, node_named(arena, NODE_GLOBAL, binding->name)))};
  if (alone || binding != vertex->definition->node) {
    Globals *globals = globals_new(arena, alone ? NULL : use.globals);
    globals_add(globals, NODE_OF(arena, NODE_DEFINITION, binding));
    use.globals = globals;
    use.visible = globals_count(globals);
  }
  return use;
}

static const Node *code_of(Arena *arena, const Case *use) {
  const NodeList code = case_code(arena, use);
  return node_with(arena, NODE_SCRIPT, code.items, code.count);
}

// Of a script that ends in a proof, which is left out.
static Exposure exposure_of(Surveyor *surveyor, const Node *script) {
  return change_exposure(&surveyor->change, node_with(&surveyor->scratch, NODE_SCRIPT,
                                                      script->children, script->count - 1));
}

static const char *obstacle_to(Surveyor *surveyor, const Case *use) {
  for (size_t side = 0; side < 2; side++) {
    const Dialect *dialect = surveyor->dialects[side];
    const Foreign foreign = options_find_foreign(&dialect->rules, &surveyor->scratch, use);
    if (foreign.node)
      return string_format(surveyor->arena, "%s has no %s", dialect->name, foreign.what);
  }
  return NULL;
}

// The script ends in a proof that calls the definition. A `tame` unknown tactic fails only at level
// 0, as Coq's own tactics do.
static Equivalence decide(Surveyor *surveyor, const Node *script, bool tame) {
  Arena *arena = &surveyor->scratch;
  Globals *globals = globals_new(arena, NULL);
  for (size_t i = 0; i + 1 < script->count; i++)
    globals_add(globals, script->children[i]);
  const Node *use = node_last(node_last(script))->children[0];
  Conjecture conjecture = {{{surveyor->dialects[0], use}, {surveyor->dialects[1], use}},
                           globals,
                           .observes_levels = true};
  if (tame)
    LIST_PUSH(arena, &conjecture.restrictions, (Restriction){NULL, ASSUME_LEVEL_0});
  const uint64_t share = tame ? TAME_SHARE : 1;
  const Effort effort = {.behaviours = BEHAVIOURS / share,
                         .samples = SAMPLES / share,
                         .fuel = FUEL,
                         .seed = 1,
                         .is_hasty = !surveyor->change.splits_engines};
  return equivalence_decide(arena, &conjecture, &effort);
}

static bool keep_witness(Surveyor *surveyor, const Equivalence *found, Standing *standing) {
  if (found->judgement != JUDGEMENT_DIFFERENT)
    return false;
  const Witness witness = witness_copy(surveyor->arena, &found->witness);
  standing->witness = arena_copy(surveyor->arena, &witness, sizeof witness);
  return true;
}

// Returns whether the script shows a change. A witness that asks less of real tactics is preferred.
static bool examine(Surveyor *surveyor, const Node *script, Standing *standing,
                    const char **doubt) {
  const Equivalence found = decide(surveyor, script, false);
  *doubt = found.reason;
  if (!keep_witness(surveyor, &found, standing))
    return false;
  if (found.witness.rests_on_unmodelled) {
    const Equivalence tame = decide(surveyor, script, true);
    keep_witness(surveyor, &tame, standing);
  }
  return true;
}

// The skeleton without the definitions that it no longer calls.
static const Node *skeleton_for(Surveyor *surveyor, const Node *code, const Node *clause,
                                size_t width) {
  Arena *arena = &surveyor->scratch;
  const Node *skeleton = skeleton_of(arena, code, &(Turn){&surveyor->change, clause, width});
  return code_of(arena, script_cases(arena, skeleton).items);
}

// The definition as it stands gives the best witness, but small goals may never reach its clauses.
// So it is unchanged only if its skeletons are. One with two clauses to a match also shows what
// happens when the first fails.
static void search(Surveyor *surveyor, const Case *use, const Node *code, Standing *standing) {
  Arena *arena = &surveyor->scratch;
  const char *doubt = NULL;
  standing->is_searched = true;
  if (node_size(code) > LARGEST_SIZE)
    standing->doubt = "with what it calls, it is too large";
  else if (examine(surveyor, case_script(arena, use), standing, &doubt))
    return;
  standing->is_skeleton = true;
  NodeList clauses = clauses_of(arena, code, &surveyor->change);
  if (clauses.count == 0)
    LIST_PUSH(arena, &clauses, NULL);
  NodeList tried = {0};
  for (size_t i = 0; i < 2 * clauses.count && i < LARGEST_SIZE; i++) {
    const Node *skeleton = skeleton_for(surveyor, code, clauses.items[i / 2], 1 + i % 2);
    bool is_new =
        exposure_of(surveyor, skeleton) == EXPOSURE_DIRECT && node_size(skeleton) <= LARGEST_SIZE;
    for (size_t j = 0; j < tried.count && is_new; j++)
      is_new = !node_equal(skeleton, tried.items[j]);
    if (!is_new)
      continue;
    if (tried.count == MOST_SKELETONS) {
      standing->doubt = "it has more clauses than were tried";
      return;
    }
    LIST_PUSH(arena, &tried, skeleton);
    if (examine(surveyor, skeleton, standing, &doubt))
      return;
    if (doubt && !standing->doubt)
      standing->doubt = string_copy(surveyor->arena, doubt);
  }
}

static void take_witness(const Surveyor *surveyor, const Vertex *callee, Standing *caller) {
  const Standing *own = standing_of(surveyor, callee);
  caller->witness = own->witness;
  caller->is_skeleton = own->is_skeleton;
  caller->changed_by = own->changed_by ? own->changed_by : callee;
}

static void judge(Surveyor *surveyor, const Vertex *vertex) {
  arena_reset(&surveyor->scratch);
  Standing *standing = standing_of(surveyor, vertex);
  if (standing->changed_callee && standing_of(surveyor, standing->changed_callee)->changed_by) {
    take_witness(surveyor, standing->changed_callee, standing); // it is yet larger than that one
    return;
  }
  const Case use = use_of(&surveyor->scratch, vertex, false);
  const Node *code = code_of(&surveyor->scratch, &use);
  const Exposure exposure = exposure_of(surveyor, code);
  standing->doubt = obstacle_to(surveyor, &use);
  if (!standing->doubt && exposure == EXPOSURE_HIDDEN)
    standing->doubt = "the change may be inside a tactic that is not modelled";
  if (standing->doubt || exposure != EXPOSURE_DIRECT)
    return;
  if (standing->changed_callee && node_size(code) > LARGE_SIZE)
    take_witness(surveyor, standing->changed_callee, standing);
  else
    search(surveyor, &use, code, standing);
}

// ---- From each definition to its callers

// Passes something on from a callee to a caller, and returns whether that is news there.
typedef bool Passing(const Surveyor *surveyor, const Vertex *callee, Call call);

static void spread(Surveyor *surveyor, Passing *pass) {
  LIST(const Vertex *) queue = {0};
  for (size_t i = 0; i < surveyor->graph.count; i++)
    LIST_PUSH(&surveyor->scratch, &queue, &surveyor->graph.items[i]);
  for (size_t i = 0; i < queue.count; i++)
    for (size_t j = 0; j < queue.items[i]->calls.count; j++) {
      const Call call = queue.items[i]->calls.items[j];
      if (pass(surveyor, queue.items[i], call))
        LIST_PUSH(&surveyor->scratch, &queue, call.caller);
    }
}

static bool pass_suspicion(const Surveyor *surveyor, const Vertex *callee, Call call) {
  Standing *to = standing_of(surveyor, call.caller);
  const bool is_news =
      standing_of(surveyor, callee)->is_suspect && !call.is_hidden && !to->is_suspect;
  to->is_suspect |= is_news;
  return is_news;
}

// A search of the caller has the last word on a change that it could see.
static bool pass_change(const Surveyor *surveyor, const Vertex *callee, Call call) {
  const Standing *from = standing_of(surveyor, callee);
  Standing *to = standing_of(surveyor, call.caller);
  if (!from->witness || to->witness || !(call.is_hidden || from->changed_by || to->doubt))
    return false;
  take_witness(surveyor, callee, to);
  return true;
}

static bool pass_doubt(const Surveyor *surveyor, const Vertex *callee, Call call) {
  const Standing *from = standing_of(surveyor, callee);
  Standing *to = standing_of(surveyor, call.caller);
  if (!from->doubt || from->witness || to->doubt || (to->is_searched && !call.is_hidden))
    return false;
  to->doubt = "it calls a tactic that is not analysed";
  return true;
}

// ---- The whole development

static void find_suspects(Surveyor *surveyor) {
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    arena_reset(&surveyor->scratch);
    const Case use = use_of(&surveyor->scratch, &surveyor->graph.items[i], true);
    surveyor->standings[i].is_suspect =
        exposure_of(surveyor, code_of(&surveyor->scratch, &use)) != EXPOSURE_NONE ||
        obstacle_to(surveyor, &use);
  }
  spread(surveyor, pass_suspicion);
}

// A notation matters only to its callers.
static void judge_suspects(Surveyor *surveyor) {
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    const Vertex *vertex = &surveyor->graph.items[i];
    if (surveyor->standings[i].is_suspect &&
        (vertex->definition->node->kind == NODE_BINDING || vertex->calls.count > 0))
      judge(surveyor, vertex);
    for (size_t j = 0; j < vertex->calls.count && surveyor->standings[i].witness; j++)
      if (!vertex->calls.items[j].is_hidden)
        standing_of(surveyor, vertex->calls.items[j].caller)->changed_callee = vertex;
  }
}

static const char *title_of(Arena *arena, const Vertex *vertex) {
  const Definition *definition = vertex->definition;
  return string_format(arena, "%s%s (%s:%u)",
                       definition->node->kind == NODE_NOTATION ? "the notation " : "",
                       definition->word, vertex->file->source->name, definition->node->at.line);
}

static void count_in(Surveyor *surveyor, const Vertex *vertex, Survey *survey) {
  Arena *arena = surveyor->arena;
  const Standing *standing = standing_of(surveyor, vertex);
  if (standing->witness)
    LIST_PUSH(arena, &survey->changed,
              (ChangedDefinition){
                  vertex->definition->word, vertex->file->source->name,
                  vertex->definition->node->at.line, standing->is_skeleton, *standing->witness,
                  standing->changed_by ? title_of(arena, standing->changed_by) : NULL});
  else if (standing->doubt)
    tallies_add(arena, &survey->not_analysed, standing->doubt, 1);
  else if (standing->is_searched)
    survey->unchanged++;
  else
    survey->untouched++;
}

static void count_unread(Arena *arena, const Script *script, Survey *survey) {
  for (size_t i = 0; i < script->root->count; i++) {
    const Node *command = script->root->children[i];
    survey->skipped_commands += command->kind == NODE_SKIPPED && !node_has(command, FLAG_IMPLICIT);
  }
  if (script->interface.unread > 0)
    tallies_add(arena, &survey->not_analysed, "it does not parse", script->interface.unread);
}

Survey survey_of(Arena *arena, const Dialect *from, const Dialect *to, const ScriptFile *files,
                 size_t count) {
  const CallGraph graph = call_graph_of(arena, files, count);
  Surveyor surveyor = {.arena = arena,
                       .dialects = {from, to},
                       .change = change_between(from, to),
                       .graph = graph,
                       .standings = NEW_ZEROED(arena, Standing, graph.count)};
  find_suspects(&surveyor);
  judge_suspects(&surveyor);
  spread(&surveyor, pass_change);
  spread(&surveyor, pass_doubt);

  Survey survey = {.dialects = {from->name, to->name}};
  for (size_t i = 0; i < graph.count; i++)
    if (graph.items[i].definition->node->kind == NODE_BINDING)
      count_in(&surveyor, &graph.items[i], &survey);
  for (size_t i = 0; i < count; i++)
    count_unread(arena, &files[i].script, &survey);
  arena_free(&surveyor.scratch);
  return survey;
}
