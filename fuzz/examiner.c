#include "fuzz/examiner.h"

#include "fuzz/equivalence.h"
#include "oracles/equivalence/skeleton.h"
#include "semantics/syntax/parser.h"

#include <inttypes.h>

enum {
  FUEL = 300,
  MOST_SKELETONS = 24,
  MOST_TURNS = 400,   // in which a skeleton is made, though it may be no new one
  LARGEST_SIZE = 400, // that is searched, in tactic expressions, callees included
};

const Node *code_of(Arena *arena, const Case *use) {
  const NodeList code = case_code(arena, use);
  return node_with(arena, NODE_SCRIPT, code.items, code.count);
}

Exposure code_exposure(Arena *arena, const Change *change, const Node *code) {
  return change_exposure(change, node_with(arena, NODE_SCRIPT, code->children, code->count - 1));
}

// ---- One script, which ends in a proof that calls the definition

typedef enum Look {
  LOOK_FULL,
  LOOK_GLANCE, // for a witness alone, where its absence would not be trusted anyway
  LOOK_TAME,   // for a better witness, whose unknown tactics fail only at level 0, as Coq's own do
} Look;

static Equivalence decide(const Examiner *examiner, Arena *scratch, const Node *script, Look look) {
  // A library has hundreds of definitions, and a changed rule nearly always shows early.
  static const struct {
    uint64_t behaviours;
    uint64_t samples;
  } budgets[] = {[LOOK_FULL] = {1500, 60}, [LOOK_GLANCE] = {200, 60}, [LOOK_TAME] = {300, 12}};
  Globals *globals = globals_new(scratch, NULL);
  for (size_t i = 0; i + 1 < script->count; i++)
    globals_add(globals, script->children[i]);
  const Node *call = node_last(node_last(script))->children[0];
  Conjecture conjecture = {.sides = {{examiner->dialects[0], call}, {examiner->dialects[1], call}},
                           .globals = globals,
                           .observes_levels = true};
  if (look == LOOK_TAME)
    LIST_PUSH(scratch, &conjecture.restrictions, (Restriction){NULL, ASSUME_LEVEL_0});
  const Effort effort = {.behaviours = budgets[look].behaviours,
                         .samples = budgets[look].samples,
                         .fuel = FUEL,
                         .seed = 1,
                         .is_hasty = !examiner->change.splits_engines};
  return equivalence_decide(scratch, &conjecture, &effort);
}

// A witness that asks less of real tactics is preferred.
static Examination examine_script(const Examiner *examiner, Arena *scratch, const Node *script,
                                  Look look) {
  Equivalence found = decide(examiner, scratch, script, look);
  if (found.judgement != JUDGEMENT_DIFFERENT)
    return (Examination){.doubt = string_copy(examiner->arena, found.reason)};
  if (found.witness.rests_on_unmodelled) {
    const Equivalence tame = decide(examiner, scratch, script, LOOK_TAME);
    if (tame.judgement == JUDGEMENT_DIFFERENT)
      found = tame;
  }
  const Witness witness = witness_copy(examiner->arena, &found.witness);
  return (Examination){.witness = arena_copy(examiner->arena, &witness, sizeof witness)};
}

// ---- Skeletons

static bool has_arbitrary_name(const Node *node) {
  switch (node->kind) {
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
  case NODE_GLOBAL:
  case NODE_BINDING:
  case NODE_BINDER:
  case NODE_VARIABLE:
    return true;
  default:
    return false;
  }
}

// Two trees have one shape if they differ only in what their tactics and variables are called.
// `names` numbers those in the order in which they first appear.
static void add_shape(Text *shape, Strings *names, const Node *node) {
  text_format(shape, "(%d %u %" PRId64, (int)node->kind, node->flags, node->number);
  if (node->name) {
    size_t index = 0;
    while (index < names->count && !string_equal(names->items[index], node->name))
      index++;
    if (index == names->count)
      LIST_PUSH(shape->arena, names, node->name);
    const char *spelling = has_arbitrary_name(node) ? "" : node->name;
    text_format(shape, " %zu %zu:%s", index, strlen(spelling), spelling);
  }
  for (size_t i = 0; i < node->count; i++)
    add_shape(shape, names, node->children[i]);
  text_add_char(shape, ')');
}

static const char *shape_of(Arena *arena, const Node *skeleton) {
  Text shape = {.arena = arena};
  add_shape(&shape, &(Strings){0}, skeleton);
  return text_string(&shape);
}

typedef struct Skeleton {
  const Node *code;
  const char *shape;
} Skeleton;

typedef LIST(Skeleton) Skeletons;

// Each clause has two turns at being the first to match: alone, and with the next behind it, which
// shows what happens when it fails. It stops at one more skeleton than will be tried.
static Skeletons skeletons_of(Arena *arena, const Change *change, const Node *code) {
  NodeList clauses = clauses_of(arena, code, change);
  if (clauses.count == 0)
    LIST_PUSH(arena, &clauses, NULL);
  const size_t turns = 2 * clauses.count < MOST_TURNS ? 2 * clauses.count : MOST_TURNS;
  Skeletons skeletons = {0};
  Strings shapes = {0};
  for (size_t turn = 0; turn < turns && skeletons.count <= MOST_SKELETONS; turn++) {
    const Node *whole =
        skeleton_of(arena, code, &(Turn){change, clauses.items[turn / 2], 1 + turn % 2});
    const Node *reached = code_of(arena, script_cases(arena, whole).items);
    if (code_exposure(arena, change, reached) != EXPOSURE_DIRECT ||
        node_size(reached) > LARGEST_SIZE)
      continue;
    const char *shape = shape_of(arena, reached);
    if (strings_contain(shapes, shape))
      continue;
    LIST_PUSH(arena, &shapes, shape);
    LIST_PUSH(arena, &skeletons, (Skeleton){reached, shape});
  }
  return skeletons;
}

// Without their terms many definitions are alike, so a shape that showed nothing in a full search
// is not searched again. One that showed a change is, since the witness has the names.
static Examination examine_skeleton(Examiner *examiner, Arena *scratch, Skeleton skeleton,
                                    Look look) {
  const char *doubt = table_get(&examiner->cleared, skeleton.shape);
  if (doubt)
    return (Examination){.doubt = *doubt ? doubt : NULL};
  Examination found = examine_script(examiner, scratch, skeleton.code, look);
  found.is_skeleton = true;
  if (!found.witness && look == LOOK_FULL)
    table_set(&examiner->cleared, examiner->arena, string_copy(examiner->arena, skeleton.shape),
              found.doubt ? found.doubt : "");
  return found;
}

// The definition as it stands gives the best witness, but small goals may never reach its clauses.
// So it is unchanged only if all its skeletons are. Once that is in doubt, the rest get a glance.
Examination examine(Examiner *examiner, Arena *scratch, const Case *use) {
  const Node *code = code_of(scratch, use);
  const char *doubt = NULL;
  if (node_size(code) > LARGEST_SIZE) {
    doubt = "with what it calls, it is too large";
  } else {
    const Examination as_written =
        examine_script(examiner, scratch, case_script(scratch, use), LOOK_FULL);
    if (as_written.witness)
      return as_written;
  }
  const Skeletons skeletons = skeletons_of(scratch, &examiner->change, code);
  if (!doubt && skeletons.count > MOST_SKELETONS)
    doubt = "it has more clauses than were tried";
  for (size_t i = 0; i < skeletons.count && i < MOST_SKELETONS; i++) {
    // The first has the first clause with a changed construct, and so the best chance.
    const Look look = doubt && i > 0 ? LOOK_GLANCE : LOOK_FULL;
    const Examination found = examine_skeleton(examiner, scratch, skeletons.items[i], look);
    if (found.witness)
      return found;
    if (!doubt)
      doubt = found.doubt;
  }
  return (Examination){.doubt = doubt};
}
