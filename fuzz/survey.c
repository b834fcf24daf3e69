#include "fuzz/survey.h"

#include "fuzz/call_graph.h"
#include "fuzz/examiner.h"

// Past this many tactic expressions, callees included, the witness of a callee says more than the
// caller's own would.
enum { LARGE_SIZE = 100 };

// What is known of one definition.
typedef struct Record {
  bool is_suspect; // it, or something that a run of it calls, needs a closer look
  bool is_large;   // so it is searched only if it takes no witness from a callee
  bool is_searched;
  Examination found;
  const Vertex *changed_by; // the definition that the witness is for, if that is another
} Record;

typedef struct Surveyor {
  Arena *arena;
  Arena scratch;
  Examiner examiner;
  CallGraph graph;
  Record *records; // one for each vertex
  SurveyWatch watch;
  size_t done;
  size_t total;
  const char *stopped; // why no more is searched, or NULL
} Surveyor;

static Record *record_of(const Surveyor *surveyor, const Vertex *vertex) {
  return &surveyor->records[vertex - surveyor->graph.items];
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

static Exposure exposure_of(Surveyor *surveyor, const Case *use) {
  Arena *scratch = &surveyor->scratch;
  return code_exposure(scratch, &surveyor->examiner.change, code_of(scratch, use));
}

static const char *obstacle_to(Surveyor *surveyor, const Case *use) {
  for (size_t side = 0; side < 2; side++) {
    const Dialect *dialect = surveyor->examiner.dialects[side];
    const Foreign foreign = options_find_foreign(&dialect->rules, &surveyor->scratch, use);
    if (foreign.node)
      return string_format(surveyor->arena, "%s has no %s", dialect->name, foreign.what);
  }
  return NULL;
}

static void judge(Surveyor *surveyor, const Vertex *vertex) {
  Record *record = record_of(surveyor, vertex);
  if (!surveyor->stopped)
    surveyor->stopped =
        surveyor->watch.reason_to_stop(surveyor->watch.context, surveyor->done, surveyor->total);
  if (surveyor->stopped) {
    record->found.doubt = surveyor->stopped;
    return;
  }
  arena_reset(&surveyor->scratch);
  const Case use = use_of(&surveyor->scratch, vertex, false);
  const char *obstacle = obstacle_to(surveyor, &use);
  const Exposure exposure = exposure_of(surveyor, &use);
  if (obstacle) {
    record->found.doubt = obstacle;
  } else if (exposure == EXPOSURE_HIDDEN) {
    record->found.doubt = "the change may be inside a tactic that is not modelled";
  } else if (exposure == EXPOSURE_DIRECT) {
    record->found = examine(&surveyor->examiner, &surveyor->scratch, &use);
    record->is_searched = true;
  }
}

// ---- From each definition to its callers

// Passes something on from a callee to a caller, and returns whether that is news there.
typedef bool Passing(const Surveyor *surveyor, const Vertex *callee, Call call);

static void spread_from(Surveyor *surveyor, const Vertex *sources, size_t count, Passing *pass) {
  LIST(const Vertex *) queue = {0};
  for (size_t i = 0; i < count; i++)
    LIST_PUSH(&surveyor->scratch, &queue, &sources[i]);
  for (size_t i = 0; i < queue.count; i++)
    for (size_t j = 0; j < queue.items[i]->calls.count; j++) {
      const Call call = queue.items[i]->calls.items[j];
      if (pass(surveyor, queue.items[i], call))
        LIST_PUSH(&surveyor->scratch, &queue, call.caller);
    }
}

static void spread(Surveyor *surveyor, Passing *pass) {
  spread_from(surveyor, surveyor->graph.items, surveyor->graph.count, pass);
}

static bool pass_suspicion(const Surveyor *surveyor, const Vertex *callee, Call call) {
  Record *to = record_of(surveyor, call.caller);
  if (!record_of(surveyor, callee)->is_suspect || call.is_hidden || to->is_suspect)
    return false;
  to->is_suspect = true;
  return true;
}

static bool pass_size(const Surveyor *surveyor, const Vertex *callee, Call call) {
  Record *to = record_of(surveyor, call.caller);
  if (!record_of(surveyor, callee)->is_large || call.is_hidden || to->is_large)
    return false;
  to->is_large = true;
  return true;
}

// A search of the caller has the last word on a change that it could see.
static bool pass_change(const Surveyor *surveyor, const Vertex *callee, Call call) {
  const Record *from = record_of(surveyor, callee);
  Record *to = record_of(surveyor, call.caller);
  const bool has_last_word =
      !call.is_hidden && !from->changed_by && !to->is_large && !to->found.doubt;
  if (!from->found.witness || to->found.witness || has_last_word)
    return false;
  to->found = from->found;
  to->changed_by = from->changed_by ? from->changed_by : callee;
  return true;
}

static bool pass_doubt(const Surveyor *surveyor, const Vertex *callee, Call call) {
  const Record *from = record_of(surveyor, callee);
  Record *to = record_of(surveyor, call.caller);
  if (!from->found.doubt || to->found.witness || to->found.doubt ||
      (to->is_searched && !call.is_hidden))
    return false;
  to->found.doubt = "it calls a tactic that is not analysed";
  return true;
}

// ---- The whole development

static bool is_ltac(const Vertex *vertex) {
  return vertex->definition->node->kind == NODE_BINDING;
}

// A notation matters only to its callers.
static bool needs_look(const Surveyor *surveyor, const Vertex *vertex) {
  return record_of(surveyor, vertex)->is_suspect && (is_ltac(vertex) || vertex->calls.count > 0);
}

static void find_suspects(Surveyor *surveyor) {
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    arena_reset(&surveyor->scratch);
    const Case use = use_of(&surveyor->scratch, &surveyor->graph.items[i], true);
    surveyor->records[i].is_suspect =
        exposure_of(surveyor, &use) != EXPOSURE_NONE || obstacle_to(surveyor, &use);
  }
  spread(surveyor, pass_suspicion);
}

static void weigh_suspects(Surveyor *surveyor) {
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    const Vertex *vertex = &surveyor->graph.items[i];
    if (!needs_look(surveyor, vertex))
      continue;
    surveyor->total++;
    if (surveyor->records[i].is_large)
      continue;
    arena_reset(&surveyor->scratch);
    const Case use = use_of(&surveyor->scratch, vertex, false);
    surveyor->records[i].is_large = node_size(code_of(&surveyor->scratch, &use)) > LARGE_SIZE;
    spread_from(surveyor, vertex, 1, pass_size);
  }
}

// The small ones go first. They are quick, and their witnesses spare most of the large ones a
// search.
static void judge_suspects(Surveyor *surveyor) {
  const Vertex *vertices = surveyor->graph.items;
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    if (needs_look(surveyor, &vertices[i]) && !surveyor->records[i].is_large) {
      judge(surveyor, &vertices[i]);
      surveyor->done++;
    }
  }
  spread(surveyor, pass_change);
  for (size_t i = 0; i < surveyor->graph.count; i++) {
    if (!needs_look(surveyor, &vertices[i]) || !surveyor->records[i].is_large)
      continue;
    if (!surveyor->records[i].found.witness) {
      judge(surveyor, &vertices[i]);
      spread_from(surveyor, &vertices[i], 1, pass_change);
    }
    surveyor->done++;
  }
  spread(surveyor, pass_doubt);
}

static const char *title_of(Arena *arena, const Vertex *vertex) {
  const Definition *definition = vertex->definition;
  return string_format(arena, "%s%s (%s:%u)", is_ltac(vertex) ? "" : "the notation ",
                       definition->word, vertex->file->source->name, definition->node->at.line);
}

static void count_in(Surveyor *surveyor, const Vertex *vertex, Survey *survey) {
  Arena *arena = surveyor->arena;
  const Record *record = record_of(surveyor, vertex);
  if (record->found.witness)
    LIST_PUSH(arena, &survey->changed,
              (ChangedDefinition){
                  .name = vertex->definition->word,
                  .file = vertex->file->source->name,
                  .line = vertex->definition->node->at.line,
                  .is_skeleton = record->found.is_skeleton,
                  .witness = *record->found.witness,
                  .through = record->changed_by ? title_of(arena, record->changed_by) : NULL});
  else if (record->found.doubt)
    tallies_add(arena, &survey->not_analysed, record->found.doubt, 1);
  else if (record->is_searched)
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
                 size_t count, SurveyWatch watch) {
  const CallGraph graph = call_graph_of(arena, files, count);
  Surveyor surveyor = {
      .arena = arena,
      .examiner = {.arena = arena, .dialects = {from, to}, .change = change_between(from, to)},
      .graph = graph,
      .records = NEW_ZEROED(arena, Record, graph.count),
      .watch = watch};
  find_suspects(&surveyor);
  weigh_suspects(&surveyor);
  judge_suspects(&surveyor);

  Survey survey = {.dialects = {from->name, to->name}};
  for (size_t i = 0; i < graph.count; i++)
    if (is_ltac(&graph.items[i]))
      count_in(&surveyor, &graph.items[i], &survey);
  for (size_t i = 0; i < count; i++)
    count_unread(arena, &files[i].script, &survey);
  arena_free(&surveyor.scratch);
  return survey;
}
