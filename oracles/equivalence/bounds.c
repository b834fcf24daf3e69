#include "oracles/equivalence/bounds.h"

#include "semantics/syntax/ltac2/primitive.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/prelude_constants.h"

enum { HIGHEST_LEVEL = 6, MOST_GOALS = 9, COMPUTED_GOALS = 5 };

// ---- Ltac1

static bool absorbs_level(const Node *node) {
  switch (node->kind) {
  case NODE_FIRST:
  case NODE_SOLVE:
  case NODE_TRY:
  case NODE_ORELSE:
  case NODE_REPEAT:
  case NODE_PLUS:
  case NODE_TRYIF:
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
  case NODE_CONSTRUCTOR:
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
    return true;
  default:
    return false;
  }
}

static bool is_trivial_pattern(const Node *pattern) {
  return pattern->count == 1 && pattern->children[0]->kind == NODE_HOLE;
}

static bool is_mention(const Node *node) {
  return node->kind == NODE_NAME || node->kind == NODE_REFERENCE ||
         (node->kind == NODE_IDENTIFIER && node_has(node, FLAG_HYPOTHESIS));
}

static bool is_constructor(const Node *node) {
  return node->kind == NODE_CONSTRUCTOR ||
         (node->kind == NODE_ATOMIC &&
          (node->number == ATOMIC_SPLIT || node->number == ATOMIC_LEFT ||
           node->number == ATOMIC_RIGHT));
}

static bool reads_hypotheses(const Node *node) {
  return (node->kind == NODE_ATOMIC && !is_constructor(node)) || is_mention(node) ||
         node->kind == NODE_HYPOTHESIS_PATTERN || node->kind == NODE_FRESH;
}

static size_t goals_counted(const Node *node) {
  if (node->kind == NODE_DISPATCH || node->kind == NODE_THEN_EACH)
    return node->count - (node->kind == NODE_THEN_EACH) - (node->number != NO_REPEATED_BRANCH);
  const bool has_positions = node->kind == NODE_RANGE || node->kind == NODE_GUARD ||
                             node->kind == NODE_SWAP || node->kind == NODE_CYCLE;
  size_t most = node->kind == NODE_REVGOALS || node->kind == NODE_CYCLE ? 2 : 0;
  for (size_t i = 0; i < node->count && has_positions; i++) {
    const int64_t number = node->children[i]->number;
    const size_t position = number < 0 ? 0 - (size_t)number : (size_t)number;
    most = position > most ? position : most;
  }
  return most;
}

static void allow_levels(Stage *stage, int64_t handlers) {
  if (handlers >= stage->highest_level)
    stage->highest_level = handlers < HIGHEST_LEVEL ? handlers + 1 : HIGHEST_LEVEL;
}

static void allow_goals(Stage *stage, size_t counted) {
  if (counted >= stage->most_goals)
    stage->most_goals = counted < MOST_GOALS ? counted + 1 : MOST_GOALS;
}

static int64_t handlers_in(const Node *node) {
  int64_t count = absorbs_level(node);
  for (size_t i = 0; i < node->count; i++)
    count += handlers_in(node->children[i]);
  return count;
}

static void measure(Stage *stage, const Node *node, int64_t handlers) {
  handlers += absorbs_level(node);
  allow_levels(stage, handlers);
  allow_goals(stage, goals_counted(node));
  if (node->kind == NODE_GOAL_PATTERN && !is_trivial_pattern(node))
    LIST_PUSH(stage->arena, &stage->patterns, node);
  if (node->kind == NODE_ATOMIC || node->kind == NODE_CONSTRUCTOR)
    stage->atomics |= 1ULL << (node->kind == NODE_ATOMIC ? node->number : ATOMIC_CONSTRUCTOR);
  stage->inspects_hypotheses |= reads_hypotheses(node);
  stage->compares_goals |=
      node->kind == NODE_PROGRESS || node->kind == NODE_REPEAT || node->kind == NODE_ORELSE;
  stage->has_variables |= node->kind == NODE_VARIABLE;
  for (size_t i = 0; i < node->count; i++)
    measure(stage, node->children[i], handlers);
}

static bool binds(const Node *node, const char *name) {
  bool found = !is_mention(node) && node->kind != NODE_STRING && string_equal(node->name, name);
  for (size_t i = 0; i < node->count && !found; i++)
    found = binds(node->children[i], name);
  return found;
}

static void find_hypotheses(Stage *stage, const Node *tactic, const Node *node) {
  if (is_mention(node) && !strings_contain(stage->hypotheses, node->name) &&
      !strpbrk(node->name, ".$&") && !prelude_has_constant(node->name) &&
      !globals_find(stage->globals, SIZE_MAX, NAMESPACE_TERM, node->name) &&
      !binds(tactic, node->name))
    LIST_PUSH(stage->arena, &stage->hypotheses, node->name);
  for (size_t i = 0; i < node->count; i++)
    find_hypotheses(stage, tactic, node->children[i]);
}

bool is_tactic_value(const Node *node) {
  switch (node->kind) {
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_CALL:
  case NODE_FUN:
  case NODE_LET:
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
  case NODE_NUMGOALS:
  case NODE_LTAC:
    return false;
  default:
    return node_sort(node) == SORT_TACTIC;
  }
}

// ---- Ltac2, where a name may stand for anything, so that only the core tells

typedef LIST(const Global *) Seen;

static bool is_first_sight(Arena *arena, Seen *seen, const Global *global) {
  for (size_t i = 0; i < seen->count; i++)
    if (seen->items[i] == global)
      return false;
  LIST_PUSH(arena, seen, global);
  return true;
}

static void measure_core(Stage *stage, const Core *core, Seen *seen) {
  if (core->kind == CORE_GLOBAL && is_first_sight(stage->arena, seen, core->global))
    measure_core(stage, core->global->body, seen);
  if (core->kind == CORE_PRIMITIVE && core->primitive->id == PRIMITIVE_TACTIC)
    measure(stage, core->syntax, 0);
  else if (core->kind == CORE_PRIMITIVE && core->primitive->id != PRIMITIVE_SEARCH_GOAL)
    stage->inspects_hypotheses |= core->primitive->needs != NEEDS_NOTHING;
  if (core->kind == CORE_CONTROL) {
    stage->compares_goals |= core->control == CONTROL_PROGRESS;
    // How many goals these count is computed as the program runs.
    if (core->control == CONTROL_FOCUS || core->control == CONTROL_DISPATCH ||
        core->control == CONTROL_EXTEND)
      allow_goals(stage, COMPUTED_GOALS - 1);
  }
  for (size_t i = 0; i < core->count; i++)
    measure_core(stage, core->children[i], seen);
}

static void measure_ltac2(Stage *stage) {
  Arena *arena = stage->arena;
  const Case both = {.globals = stage->globals,
                     .visible = globals_count(stage->globals),
                     .proof = NODE_OF(arena, NODE_PROOF, node_named(arena, NODE_NAME, "True"),
                                      stage->tactics[0], stage->tactics[1])};
  const Ltac2Program *program = ltac2_program(arena, &both);
  Seen seen = {0};
  for (size_t i = 0; program && i < program->quotations.count; i++)
    measure_core(stage, program->quotations.items[i].core, &seen);
}

// ---- The whole stage

static bool has_fatal_errors(const Dialect *dialect) {
  return dialect->rules.language != LANGUAGE_CLASSIC && dialect->rules.misuse_is_fatal;
}

void stage_measure(Stage *stage, NodeList definitions) {
  stage->highest_level = 1;
  stage->most_goals = 2;
  for (size_t side = 0; side < 2; side++) {
    const Rival *rival = &stage->conjecture->sides[side];
    measure(stage, stage->tactics[side], 0);
    for (size_t i = 0; i < rival->dialect->redefinitions.count; i++)
      measure(stage, rival->dialect->redefinitions.items[i].notation, 1);
    find_hypotheses(stage, stage->tactics[side], stage->tactics[side]);
    stage->may_be_values |= !is_tactic_value(rival->tactic);
    stage->marks_failures |= rival->dialect->rules.catches_only_listed;
  }
  const Rival *sides = stage->conjecture->sides;
  stage->marks_failures |= has_fatal_errors(sides[0].dialect) != has_fatal_errors(sides[1].dialect);
  int64_t defined_handlers = 0;
  for (size_t i = 0; i < definitions.count; i++) {
    measure(stage, definitions.items[i], 1);
    defined_handlers += handlers_in(definitions.items[i]);
  }
  // Through variables and calls, handlers come to nest that are not written inside each other.
  for (size_t side = 0; side < 2 && (stage->has_variables || definitions.count > 0); side++)
    allow_levels(stage, handlers_in(stage->tactics[side]) + defined_handlers);
  measure_ltac2(stage);
  stage->inspects_goals =
      stage->inspects_hypotheses || stage->atomics != 0 || stage->patterns.count > 0;
}
