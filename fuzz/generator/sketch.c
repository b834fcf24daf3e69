#include "fuzz/generator/sketch.h"

#include "fuzz/generator/vocabulary.h"

static bool same_formula(const Node *a, const Node *b) {
  return (a == b) | ((a->kind == NODE_NAME) & (b->kind == NODE_NAME) & (a->name == b->name));
}

static const Fact *fact_stating(const Fact *facts, const Node *formula) {
  while (facts && !same_formula(facts->type, formula))
    facts = facts->older;
  return facts;
}

static const Fact *absurd_fact(const Fact *facts) {
  while (facts && !is_the_constant(facts->type, CONSTANT_FALSE))
    facts = facts->older;
  return facts;
}

size_t sketch_fact_count(const Sketch *goal) {
  size_t count = 0;
  for (const Fact *fact = goal->facts; fact; fact = fact->older)
    count++;
  return count;
}

const Fact *sketch_fact(const Sketch *goal, size_t index) {
  const Fact *fact = goal->facts;
  while (index-- > 0)
    fact = fact->older;
  return fact;
}

Sketches sketches_join(Arena *arena, Sketches first, Sketches second) {
  if (first.count == 0 || second.count == 0)
    return first.count == 0 ? second : first;
  Sketch *items = NEW_ARRAY(arena, Sketch, first.count + second.count);
  for (size_t i = 0; i < first.count + second.count; i++)
    items[i] = i < first.count ? first.items[i] : second.items[i - first.count];
  const size_t count = first.count + second.count;
  return (Sketches){items, count < MAX_SKETCHES ? count : MAX_SKETCHES};
}

// ---- Proof search

// The move that gets `formula` out of a hypothesis in one more step.
static Move move_through_fact(const Fact *facts, const Node *formula) {
  for (const Fact *fact = facts; fact; fact = fact->older) {
    const Node *type = fact->type;
    if (is_infix(type, OPERATOR_AND) &&
        (same_formula(type->children[0], formula) || same_formula(type->children[1], formula)))
      return (Move){.kind = ATOMIC_DESTRUCT, .fact = fact};
    if (is_infix(type, OPERATOR_IMPLIES) && same_formula(type->children[1], formula) &&
        fact_stating(facts, type->children[0]))
      return (Move){.kind = ATOMIC_APPLY, .fact = fact};
  }
  return (Move){.kind = NO_MOVE};
}

static bool proves(const Fact *facts, const Node *formula) {
  if (is_the_constant(formula, CONSTANT_TRUE) || fact_stating(facts, formula))
    return true;
  if (is_infix(formula, OPERATOR_AND))
    return proves(facts, formula->children[0]) && proves(facts, formula->children[1]);
  if (is_infix(formula, OPERATOR_OR))
    return proves(facts, formula->children[0]) || proves(facts, formula->children[1]);
  if (is_infix(formula, OPERATOR_IMPLIES))
    return proves(&(Fact){.type = formula->children[0], .older = facts}, formula->children[1]);
  return absurd_fact(facts) || move_through_fact(facts, formula).kind != NO_MOVE;
}

bool sketch_is_provable(const Sketch *goal) {
  return proves(goal->facts, goal->conclusion);
}

Move sketch_closing_move(const Sketch *goal) {
  const Node *conclusion = goal->conclusion;
  const Fact *fact = fact_stating(goal->facts, conclusion);
  if (fact)
    return (Move){.kind = ATOMIC_ASSUMPTION, .fact = fact};
  if (is_the_constant(conclusion, CONSTANT_TRUE))
    return (Move){.kind = ATOMIC_SPLIT};
  fact = absurd_fact(goal->facts);
  if (fact)
    return (Move){.kind = ATOMIC_CONTRADICTION, .fact = fact};
  return (Move){.kind = is_infix(conclusion, OPERATOR_EQUAL) ? ATOMIC_REFLEXIVITY : NO_MOVE};
}

static bool is_product(const Node *formula) {
  return is_infix(formula, OPERATOR_IMPLIES) || formula->kind == NODE_FORALL ||
         formula->kind == NODE_NOT;
}

static bool is_pair(const Node *formula) {
  return is_infix(formula, OPERATOR_AND) || is_infix(formula, OPERATOR_IFF);
}

Move sketch_advancing_move(const Sketch *goal) {
  const Node *conclusion = goal->conclusion;
  if (is_pair(conclusion))
    return (Move){.kind = ATOMIC_SPLIT};
  if (is_infix(conclusion, OPERATOR_OR))
    return (Move){.kind =
                      proves(goal->facts, conclusion->children[0]) ? ATOMIC_LEFT : ATOMIC_RIGHT};
  if (is_product(conclusion))
    return (Move){.kind = ATOMIC_INTRO};
  if (conclusion->kind == NODE_EXISTS)
    return (Move){.kind = ATOMIC_EXISTS};
  const Move useful = move_through_fact(goal->facts, conclusion);
  if (useful.kind != NO_MOVE)
    return useful;
  for (const Fact *fact = goal->facts; fact; fact = fact->older)
    if (is_pair(fact->type) || is_infix(fact->type, OPERATOR_OR) || fact->type->kind == NODE_EXISTS)
      return (Move){.kind = ATOMIC_DESTRUCT, .fact = fact};
  for (const Fact *fact = goal->facts; fact; fact = fact->older)
    if (!same_formula(fact->type, conclusion))
      return (Move){.kind = ATOMIC_CLEAR, .fact = fact};
  return (Move){.kind = NO_MOVE};
}

// ---- What moves do

typedef struct Subgoals {
  Arena *arena;
  Sketch *items;
  size_t count;
} Subgoals;

static bool leave(Subgoals *subgoals, const Fact *facts, const Node *conclusion) {
  if (subgoals->count < MAX_SKETCHES)
    subgoals->items[subgoals->count++] = (Sketch){facts, conclusion};
  return true;
}

static const char *unused_name(const Fact *facts) {
  for (size_t i = 0; i + 1 < HYPOTHESIS_NAME_COUNT; i++) {
    const Fact *fact = facts;
    while (fact && fact->name != hypothesis_names[i])
      fact = fact->older;
    if (!fact)
      return hypothesis_names[i];
  }
  return hypothesis_names[HYPOTHESIS_NAME_COUNT - 1];
}

static Fact *with_fact(Arena *arena, const Fact *facts, const char *name, const Node *type) {
  return NEW(arena, Fact, .name = name ? name : unused_name(facts), .type = type, .older = facts);
}

static const Fact *without_fact(Arena *arena, const Fact *facts, const Fact *gone) {
  if (!facts)
    return NULL;
  if (facts->name == gone->name)
    return facts->older;
  Fact *kept = arena_copy(arena, facts, sizeof *facts);
  kept->older = without_fact(arena, facts->older, gone);
  return kept;
}

static Sketch introduce(Arena *arena, Sketch goal, const char *name) {
  const Node *product = goal.conclusion;
  return (Sketch){with_fact(arena, goal.facts, name ? name : product->name, product->children[0]),
                  product->kind == NODE_NOT ? constant(arena, CONSTANT_FALSE)
                                            : product->children[1]};
}

static Sketch introduce_all(Arena *arena, Sketch goal) {
  while (is_product(goal.conclusion) && goal.conclusion->kind != NODE_NOT)
    goal = introduce(arena, goal, NULL);
  return goal;
}

static bool construct(Subgoals *subgoals, Sketch goal, AtomicKind kind) {
  goal = introduce_all(subgoals->arena, goal);
  const Node *formula = goal.conclusion;
  if (kind == ATOMIC_EXISTS)
    return formula->kind == NODE_EXISTS && leave(subgoals, goal.facts, formula->children[1]);
  if (kind != ATOMIC_SPLIT)
    return is_infix(formula, OPERATOR_OR) &&
           leave(subgoals, goal.facts, formula->children[kind == ATOMIC_RIGHT]);
  if (!is_pair(formula))
    return is_the_constant(formula, CONSTANT_TRUE);
  const Node *a = formula->children[0];
  const Node *b = formula->children[1];
  const bool is_iff = formula->number == OPERATOR_IFF;
  return leave(subgoals, goal.facts, is_iff ? infix(subgoals->arena, OPERATOR_IMPLIES, a, b) : a) &&
         leave(subgoals, goal.facts, is_iff ? infix(subgoals->arena, OPERATOR_IMPLIES, b, a) : b);
}

static bool destruct(Subgoals *subgoals, Sketch goal, const Fact *fact) {
  Arena *arena = subgoals->arena;
  const Node *type = fact->type;
  const Fact *rest = without_fact(arena, goal.facts, fact);
  if (is_infix(type, OPERATOR_OR))
    return leave(subgoals, with_fact(arena, rest, fact->name, type->children[0]),
                 goal.conclusion) &&
           leave(subgoals, with_fact(arena, rest, fact->name, type->children[1]), goal.conclusion);
  if (!is_pair(type) && type->kind != NODE_EXISTS)
    return is_the_constant(type, CONSTANT_FALSE);
  rest = with_fact(arena, rest, type->kind == NODE_EXISTS ? type->name : fact->name,
                   type->children[0]);
  return leave(subgoals, with_fact(arena, rest, NULL, type->children[1]), goal.conclusion);
}

static bool use_fact(Subgoals *subgoals, Sketch goal, const Move *move) {
  const Node *type = move->fact->type;
  const Fact *facts = goal.facts;
  switch (move->kind) {
  case ATOMIC_CLEAR:
    return leave(subgoals, without_fact(subgoals->arena, facts, move->fact), goal.conclusion);
  case ATOMIC_REVERT:
    return leave(subgoals, without_fact(subgoals->arena, facts, move->fact),
                 infix(subgoals->arena, OPERATOR_IMPLIES, type, goal.conclusion));
  case ATOMIC_DESTRUCT:
  case ATOMIC_ELIM:
    return destruct(subgoals, goal, move->fact);
  case ATOMIC_APPLY:
    if (is_infix(type, OPERATOR_IMPLIES) && same_formula(type->children[1], goal.conclusion))
      return leave(subgoals, facts, type->children[0]);
    return same_formula(type, goal.conclusion);
  default:
    return same_formula(type, goal.conclusion);
  }
}

static bool add_fact(Subgoals *subgoals, Sketch goal, const Move *move) {
  Fact *fact = with_fact(subgoals->arena, goal.facts, move->name, move->formula);
  fact->has_body = move->kind == ATOMIC_POSE;
  if (move->kind == ATOMIC_ASSERT)
    leave(subgoals, goal.facts, move->formula);
  return leave(subgoals, fact, goal.conclusion);
}

static bool play(Subgoals *subgoals, Sketch goal, const Move *move) {
  Arena *arena = subgoals->arena;
  switch (move->kind) {
  case ATOMIC_INTRO:
    if (!is_product(goal.conclusion))
      return false;
    goal = introduce(arena, goal, move->name);
    return leave(subgoals, goal.facts, goal.conclusion);
  case ATOMIC_INTROS:
    goal = introduce_all(arena, goal);
    return leave(subgoals, goal.facts, goal.conclusion);
  case ATOMIC_SPLIT:
  case ATOMIC_LEFT:
  case ATOMIC_RIGHT:
  case ATOMIC_EXISTS:
    return construct(subgoals, goal, move->kind);
  case ATOMIC_ASSUMPTION:
    return fact_stating(goal.facts, goal.conclusion);
  case ATOMIC_CONTRADICTION:
    return absurd_fact(goal.facts);
  case ATOMIC_REFLEXIVITY:
  case ATOMIC_CONGRUENCE:
    return is_infix(goal.conclusion, OPERATOR_EQUAL);
  case ATOMIC_TRIVIAL:
    return sketch_closing_move(&goal).kind != NO_MOVE ||
           leave(subgoals, goal.facts, goal.conclusion);
  case ATOMIC_EXFALSO:
    return leave(subgoals, goal.facts, constant(arena, CONSTANT_FALSE));
  case ATOMIC_CUT:
    leave(subgoals, goal.facts, infix(arena, OPERATOR_IMPLIES, move->formula, goal.conclusion));
    return leave(subgoals, goal.facts, move->formula);
  case ATOMIC_ASSERT:
  case ATOMIC_POSE:
  case ATOMIC_POSE_PROOF:
    return add_fact(subgoals, goal, move);
  case ATOMIC_EXACT:
  case ATOMIC_APPLY:
  case ATOMIC_DESTRUCT:
  case ATOMIC_ELIM:
    return move->fact && use_fact(subgoals, goal, move);
  case ATOMIC_CLEAR:
  case ATOMIC_REVERT:
    if (move->fact)
      return use_fact(subgoals, goal, move);
    return leave(subgoals, goal.facts, goal.conclusion);
  default:
    return leave(subgoals, goal.facts, goal.conclusion);
  }
}

bool sketches_after(Arena *arena, Sketches goals, const Move *move, Sketches *after) {
  Subgoals subgoals = {arena, NEW_ARRAY(arena, Sketch, 2 * goals.count), 0};
  for (size_t i = 0; i < goals.count; i++)
    if (!play(&subgoals, goals.items[i], move))
      return false;
  *after = (Sketches){subgoals.items, subgoals.count};
  return true;
}
