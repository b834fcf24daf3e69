#include "fuzz/instance.h"

#include "fuzz/edits.h"
#include "oracles/equivalence/bounds.h"

const Node *instance_definition(Arena *arena, const Stage *stage, const Instance *instance,
                                size_t index) {
  Node *binding = NODE_OF(arena, NODE_BINDING, instance->tactics[index]);
  binding->name = stage->unknowns.items[index].name;
  return NODE_OF(arena, NODE_DEFINITION, binding);
}

void instance_prepare(Arena *arena, const Stage *stage, const Instance *instance, Trial *trial) {
  Globals *globals = globals_new(arena, stage->globals);
  for (size_t i = 0; i < stage->unknowns.count; i++)
    globals_add(globals, instance_definition(arena, stage, instance, i));
  for (size_t side = 0; side < 2; side++)
    trial->cases[side] =
        (Case){.globals = globals,
               .visible = globals_count(globals),
               .proof = scenario_proof(arena, stage, instance->start, instance->context, side)};
}

// ---- Everyday tactics

enum {
  HIGH = 1 << ASSUME_LEVEL_0,
  SEVERAL = 1 << ASSUME_ONE_SUCCESS,
  LISTWISE = 1 << ASSUME_PER_GOAL,
  IDLE = 1 << ASSUME_PROGRESSES,
  // These two are of use only where messages count, and where dialects differ on such errors.
  PRINTS = 1 << ASSUMPTION_COUNT,
  MISUSES = PRINTS << 1,
};

// Simplest first, each with the assumptions that it breaks.
static const struct {
  const char *text;
  unsigned breaks;
} everyday[] = {
    {"idtac", IDLE},
    {"fail", 0},
    {"fail 1", HIGH},
    {"split", 0},
    {"fail 2", HIGH},
    {"idtac \"m\"", IDLE | LISTWISE | PRINTS},
    {"idtac + idtac", SEVERAL | IDLE},
    {"intro", 0},
    {"gfail", LISTWISE},
    {"left + right", SEVERAL},
    {"fail 3", HIGH},
    {"left", 0},
    {"clear", IDLE},
    {"try split", IDLE},
    {"idtac + split", SEVERAL | IDLE},
    {"[> idtac ]", LISTWISE | IDLE},
    {"[> idtac | idtac ]", LISTWISE | IDLE},
    {"revgoals", LISTWISE | IDLE},
    {"first [ split | fail 2 ]", HIGH},
    {"idtac; let n := idtac in fail n", HIGH | LISTWISE | MISUSES},
    {"gfail 1", LISTWISE | HIGH},
    {"gfail 2", LISTWISE | HIGH},
    {"fail 4", HIGH},
    {"first [ split | fail 3 ]", HIGH},
};

static const char *const everyday_goals[] = {"True",       "A /\\ B",         "A \\/ B",   "A -> B",
                                             "True /\\ A", "(A /\\ B) /\\ C", "A \\/ True"};

static bool is_accepted(const Stage *stage, const Node *node) {
  bool accepted = options_accept(&stage->conjecture->sides[0].dialect->rules, node) &&
                  options_accept(&stage->conjecture->sides[1].dialect->rules, node);
  for (size_t i = 0; i < node->count && accepted; i++)
    accepted = is_accepted(stage, node->children[i]);
  return accepted;
}

static unsigned assumptions_of(const Unknown *unknown) {
  unsigned assumed = 0;
  for (unsigned i = 0; i < ASSUMPTION_COUNT; i++)
    assumed |= (unsigned)unknown->assumed[i] << i;
  return assumed;
}

static NodeList tactics_for(const Stage *stage, const Unknown *unknown) {
  const unsigned excluded = assumptions_of(unknown) |
                            (stage->conjecture->observes_messages ? 0U : PRINTS) |
                            (stage->marks_failures ? 0U : MISUSES);
  NodeList tactics = {0};
  for (size_t i = 0; i < COUNT_OF(everyday); i++) {
    const Node *tactic =
        everyday[i].breaks & excluded ? NULL : stage_tactic(stage, everyday[i].text);
    // A misuse is an error however `let` works.
    if (tactic && is_accepted(stage, tactic) &&
        (everyday[i].breaks & MISUSES || !change_names_part_of(&stage->change, tactic)))
      LIST_PUSH(stage->arena, &tactics, tactic);
  }
  return tactics;
}

// One for each unknown. Reading a menu is dear, so neighbours under one set of assumptions share
// it.
static const NodeList *menus_for(const Stage *stage) {
  const Unknown *unknowns = stage->unknowns.items;
  NodeList *menus = NEW_ARRAY(stage->arena, NodeList, stage->unknowns.count);
  for (size_t i = 0; i < stage->unknowns.count; i++)
    menus[i] = i > 0 && assumptions_of(&unknowns[i]) == assumptions_of(&unknowns[i - 1])
                   ? menus[i - 1]
                   : tactics_for(stage, &unknowns[i]);
  return menus;
}

typedef struct Seeking {
  const Stage *stage;
  Trial *trial;
  Arena scratch;
  Starts starts;
  const NodeList *menus;
  const Node **tactics;
  Instance instance;
  size_t attempts_left;
} Seeking;

// Tries each way to give the unknowns from `unknown` on, and the goal, ranks that add up to `rank`.
static bool seek(Seeking *seeking, size_t unknown, size_t rank) {
  if (unknown < seeking->stage->unknowns.count) {
    const NodeList menu = seeking->menus[unknown];
    for (size_t i = 0; i <= rank && i < menu.count && seeking->attempts_left > 0; i++) {
      seeking->tactics[unknown] = menu.items[i];
      if (seek(seeking, unknown + 1, rank - i))
        return true;
    }
    return false;
  }
  if (rank >= seeking->starts.count)
    return false;
  seeking->attempts_left--;
  seeking->instance.start = seeking->starts.items[rank];
  arena_reset(&seeking->scratch);
  instance_prepare(&seeking->scratch, seeking->stage, &seeking->instance, seeking->trial);
  return trial_run(seeking->trial) == TRIAL_DIFFERENT;
}

bool instance_find_simple(const Stage *stage, Trial *trial, const Context *context, Start hint,
                          size_t attempts, Instance *instance) {
  enum { HIGHEST_RANK = 40 };
  Arena *arena = stage->arena;
  const size_t count = stage->unknowns.count;
  Seeking seeking = {stage, trial, .menus = menus_for(stage),
                     .tactics = NEW_ARRAY(arena, const Node *, count), .attempts_left = attempts};
  seeking.instance = (Instance){.context = context, .tactics = seeking.tactics};
  LIST_PUSH(arena, &seeking.starts, hint);
  for (size_t i = 0; i < COUNT_OF(everyday_goals) && !stage->conjecture->statement; i++)
    LIST_PUSH(arena, &seeking.starts, (Start){stage_term(stage, everyday_goals[i]), NULL});

  bool found = false;
  for (size_t rank = 0; rank < HIGHEST_RANK && !found && seeking.attempts_left > 0; rank++)
    found = seek(&seeking, 0, rank);
  arena_free(&seeking.scratch);
  *instance = seeking.instance;
  return found;
}

// ---- Shrinking

// Cut number `*index` of a term, or NULL after counting down by all of them. A cut puts a part of
// a subterm, or an atom, in its place. Most are ill typed, and show no difference.
static const Node *cut_term(Arena *arena, const Node *term, size_t *index) {
  static const char *const atoms[] = {"A", "a"};
  const size_t own = term->count > 0 ? term->count + COUNT_OF(atoms) : 0;
  if (*index < own)
    return *index < term->count ? term->children[*index]
                                : node_named(arena, NODE_NAME, atoms[*index - term->count]);
  *index -= own;
  for (size_t i = 0; i < term->count; i++) {
    const Node *part = cut_term(arena, term->children[i], index);
    if (part) {
      Node *copy = node_copy(arena, term);
      copy->children[i] = part;
      return copy;
    }
  }
  return NULL;
}

// Takes the candidate for the best so far if it shows a difference.
static bool improves(const Stage *stage, Trial *trial, Instance candidate, Instance *best) {
  Arena scratch = {0};
  instance_prepare(&scratch, stage, &candidate, trial);
  const bool differs = trial_run(trial) == TRIAL_DIFFERENT;
  arena_free(&scratch);
  if (differs)
    *best = candidate;
  return differs;
}

static bool shrink_goal(const Stage *stage, Trial *trial, Instance *best) {
  for (size_t cut = 0;; cut++) {
    const Node *smaller = cut_term(stage->arena, best->start.statement, &(size_t){cut});
    if (!smaller)
      return false;
    Starts starts = {0};
    starts_add(stage->arena, stage, &starts, smaller);
    for (size_t i = starts.count; i-- > 0;)
      if (improves(stage, trial, (Instance){starts.items[i], best->context, best->tactics}, best))
        return true;
  }
}

// Gives each unknown the first everyday tactic, before its own, that keeps the difference.
static void shrink_tactics(const Stage *stage, Trial *trial, Instance *best) {
  const size_t count = stage->unknowns.count;
  const NodeList *menus = menus_for(stage);
  for (size_t i = 0; i < count; i++) {
    const NodeList menu = menus[i];
    const Node **tactics = arena_copy(stage->arena, best->tactics, count * sizeof(const Node *));
    for (size_t j = 0; j < menu.count && !node_equal(menu.items[j], best->tactics[i]); j++) {
      tactics[i] = menu.items[j];
      if (improves(stage, trial, (Instance){best->start, best->context, tactics}, best))
        break;
    }
  }
}

// Puts an operand of some tactical in the place of that tactical.
static bool prune_tactic(const Stage *stage, Trial *trial, Instance *best, size_t unknown) {
  Arena *arena = stage->arena;
  const Sites sites = sites_of(arena, best->tactics[unknown]);
  const Node **tactics =
      arena_copy(arena, best->tactics, stage->unknowns.count * sizeof(const Node *));
  for (size_t i = 1; i < sites.count; i++) {
    const Site *operand = &sites.items[i];
    if (node_sort(operand->node) != SORT_TACTIC ||
        !is_tactic_value(sites.items[operand->parent].node))
      continue;
    tactics[unknown] = sites_replace(arena, sites, operand->parent, operand->node);
    if (is_tactic_value(tactics[unknown]) &&
        improves(stage, trial, (Instance){best->start, best->context, tactics}, best))
      return true;
  }
  return false;
}

// A tactic under an assumption is left whole, as its outer tacticals are what keep that.
static void prune_tactics(const Stage *stage, Trial *trial, Instance *best) {
  for (size_t i = 0; i < stage->unknowns.count; i++)
    while (assumptions_of(&stage->unknowns.items[i]) == 0 && prune_tactic(stage, trial, best, i))
      continue;
}

Instance instance_shrink(const Stage *stage, Trial *trial, Contexts contexts, Instance instance) {
  do {
    prune_tactics(stage, trial, &instance);
    shrink_tactics(stage, trial, &instance);
    for (const Context *plainer = contexts.items; plainer < instance.context; plainer++)
      improves(stage, trial, (Instance){instance.start, plainer, instance.tactics}, &instance);
  } while (!stage->conjecture->statement && shrink_goal(stage, trial, &instance));
  return instance;
}
