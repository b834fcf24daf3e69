// Atomic tactics: those that fit the goal, and any at all.
#include "fuzz/generator/making.h"

enum { MAX_OPERANDS = 4 };

// An atomic tactic while it is put together.
typedef struct Draft {
  Generator *g;
  const Place *place;
  Move move;
  const Node *given; // the first operand, if it is already chosen
  const Node *operands[MAX_OPERANDS];
  size_t count;
  unsigned flags;
} Draft;

static void add(Draft *draft, const Node *operand) {
  draft->operands[draft->count++] = operand;
}

// ---- Which tactics a place allows

#define BIT(kind) (1U << ATOMIC_##kind)

enum {
  EVERY_ATOMIC = BIT(KIND_COUNT) - 1,
  CORE_ATOMICS = BIT(INTRO) | BIT(INTROS) | BIT(SPLIT) | BIT(LEFT) | BIT(RIGHT) | BIT(ASSUMPTION) |
                 BIT(EXACT) | BIT(CLEAR),
  // These could make progress for ever.
  GROWING_ATOMICS = BIT(APPLY) | BIT(ELIM) | BIT(REVERT) | BIT(CUT) | BIT(ASSERT) | BIT(POSE) |
                    BIT(POSE_PROOF) | BIT(SPECIALIZE) | BIT(CHANGE) | BIT(REDUCE),
};

void allow_atomics(Generator *g) {
  unsigned known = g->profile->core_only ? CORE_ATOMICS : EVERY_ATOMIC;
  if (!g->profile->syntax[FEATURE_EXFALSO])
    known &= ~BIT(EXFALSO);
  const unsigned in_loops = known & ~(GROWING_ATOMICS | (g->first_order ? BIT(DESTRUCT) : 0));
  g->atomics[false] = g->growing ? known : in_loops;
  g->atomics[true] = in_loops;
}

static bool is_allowed(const Generator *g, const Place *place, AtomicKind kind) {
  return g->atomics[has_trait(place, TRAIT_REPEATED)] >> kind & 1;
}

// ---- Operands

static const Node *new_name(Draft *draft) {
  static const char *const names[] = {"K", "K0", hypothesis_names[4], hypothesis_names[0]};
  Generator *g = draft->g;
  const Variable *variable = scope_may_have(draft->place->scope, KIND(IDENTIFIER)) && chance(g, 75)
                                 ? choose_variable(g, draft->place, KIND(IDENTIFIER))
                                 : NULL;
  if (variable && variable->bit)
    return node_named(g->arena, NODE_INTRO_NAME, variable->name);
  draft->move.name = names[CHOOSE_AMONG(g, COUNT_OF(names), 0, 0, 0, 1, 1, 1, 2, 2, 3)];
  return node_named(g->arena, NODE_INTRO_NAME, draft->move.name);
}

static const Node *simple_pattern(Draft *draft) {
  Generator *g = draft->g;
  const size_t shape = CHOOSE_AMONG(g, 3, 0, 0, 0, 1, 2);
  if (shape == 2)
    return new_name(draft);
  return node_new(g->arena, shape == 0 ? NODE_INTRO_NAME : NODE_INTRO_WILDCARD, 0);
}

// [ p p ], (p, p) or [ p | p ]
static const Node *cases_pattern(Draft *draft, const Node *type) {
  Generator *g = draft->g;
  Arena *arena = g->arena;
  const bool splits = chance(g, type && is_infix(type, OPERATOR_OR) ? 95 : 5);
  const Node *first = chance(g, 50) ? new_name(draft) : node_new(arena, NODE_INTRO_NAME, 0);
  const Node *second = simple_pattern(draft);
  if (splits)
    return NODE_OF(arena, NODE_INTRO_CASES, NODE_OF(arena, NODE_INTRO_SEQUENCE, first),
                   NODE_OF(arena, NODE_INTRO_SEQUENCE, second));
  return flagged(
      NODE_OF(arena, NODE_INTRO_CASES, NODE_OF(arena, NODE_INTRO_SEQUENCE, first, second)),
      chance(g, 25) ? FLAG_TUPLE : 0);
}

static void add_as(Draft *draft, unsigned percent) {
  if (chance(draft->g, percent))
    add(draft, NODE_OF(draft->g->arena, NODE_AS, new_name(draft)));
}

static void add_in(Draft *draft, unsigned percent) {
  Generator *g = draft->g;
  if (!chance(g, percent))
    return;
  const Mention target = mention_hypothesis(g, draft->place, NULL);
  if (draft->move.kind == ATOMIC_REDUCE && (!target.node || chance(g, 25)))
    add(draft, flagged(node_new(g->arena, NODE_IN, 0), FLAG_EVERY_HYPOTHESIS | FLAG_CONCLUSION));
  else if (target.node)
    add(draft, NODE_OF(g->arena, NODE_IN, target.node));
}

// A universal or conditional fact is sometimes given its argument.
static const Node *proof_operand(Draft *draft, unsigned apply_odds) {
  Generator *g = draft->g;
  if (draft->given)
    return draft->given;
  const Mention proof = mention_proof(g, draft->place, draft->move.fact);
  draft->move.fact = proof.fact;
  const Node *type = proof.fact ? proof.fact->type : NULL;
  const bool is_universal =
      type ? type->kind == NODE_FORALL : is_the_constant(proof.node, CONSTANT_P_IMPLIES_Q);
  const bool is_conditional = type ? is_infix(type, OPERATOR_IMPLIES) || type->kind == NODE_NOT
                                   : is_the_constant(proof.node, CONSTANT_A_IMPLIES_B);
  if (!(is_universal || is_conditional) || g->profile->core_only || !chance(g, apply_odds))
    return proof.node;
  draft->move.fact = NULL;
  return NODE_OF(g->arena, NODE_APPLY, proof.node,
                 is_universal ? make_number(g, draft->place, 1)
                              : mention_proof(g, draft->place, NULL).node);
}

static void note_removal(Draft *draft) {
  const Fact *fact = draft->move.fact;
  draft->g->removed |= fact && fact->premise && !scope_may_have(draft->place->scope, KIND(PROOF))
                           ? fact->premise
                           : ~0U;
}

// ---- Each tactic. They return false where the place has no operand for it.

static bool draft_intros(Draft *draft) {
  Generator *g = draft->g;
  const Node *conclusion = first_goal(draft->place)->conclusion;
  if (g->profile->core_only || !chance(g, 40))
    return true;
  const Node *premise = is_infix(conclusion, OPERATOR_IMPLIES) ? conclusion->children[0] : NULL;
  const bool has_cases =
      premise && (is_infix(premise, OPERATOR_AND) || is_infix(premise, OPERATOR_OR) ||
                  premise->kind == NODE_EXISTS);
  add(draft, chance(g, has_cases ? 60 : 3) ? cases_pattern(draft, premise) : simple_pattern(draft));
  if (chance(g, 15))
    add(draft, simple_pattern(draft));
  draft->move.kind = ATOMIC_INTRO;
  return true;
}

static bool draft_removal(Draft *draft) {
  Generator *g = draft->g;
  if (!draft->given) {
    const Mention target = mention_hypothesis(g, draft->place, draft->move.fact);
    draft->given = target.node;
    draft->move.fact = target.fact;
  }
  if (!draft->given)
    return false;
  add(draft, draft->given);
  note_removal(draft);
  if (g->profile->core_only || !chance(g, 8))
    return true;
  const Node *second = mention_hypothesis(g, draft->place, NULL).node;
  if (second && chance(g, 60))
    add(draft, second);
  else if (draft->move.kind == ATOMIC_CLEAR)
    draft->flags = FLAG_EXCEPT;
  g->removed = ~0U;
  return true;
}

static bool draft_case_analysis(Draft *draft) {
  Generator *g = draft->g;
  const bool on_number = g->first_order && !draft->given && !draft->move.fact && chance(g, 15);
  add(draft, on_number ? constant(g->arena, CONSTANT_FIRST_NUMBER) : proof_operand(draft, 15));
  if (draft->move.kind == ATOMIC_ELIM)
    return true;
  note_removal(draft);
  if (!on_number && chance(g, 30))
    add(draft, NODE_OF(g->arena, NODE_AS,
                       cases_pattern(draft, draft->move.fact ? draft->move.fact->type : NULL)));
  return true;
}

static bool draft_apply(Draft *draft) {
  Generator *g = draft->g;
  const bool is_aimed = draft->move.fact != NULL;
  const Node *lemma = proof_operand(draft, is_aimed ? 0 : 15);
  add(draft, lemma);
  if (is_the_constant(lemma, CONSTANT_P_IMPLIES_Q) && chance(g, 30)) {
    const Node *value = make_number(g, draft->place, 0);
    add(draft,
        NODE_OF(g->arena, NODE_WITH, named(NODE_OF(g->arena, NODE_NAMED_ARGUMENT, value), "n")));
  }
  add_in(draft, is_aimed ? 0 : 25);
  return true;
}

static bool draft_addition(Draft *draft) {
  Generator *g = draft->g;
  Move *move = &draft->move;
  if (move->kind == ATOMIC_POSE_PROOF) {
    add(draft, proof_operand(draft, 40));
    move->formula = move->fact ? move->fact->type : constant(g->arena, CONSTANT_TRUE);
  } else if (move->kind == ATOMIC_POSE) {
    add(draft, draft->given ? draft->given : make_number(g, draft->place, 1));
    move->formula = constant(g->arena, CONSTANT_NAT);
  } else {
    move->formula = draft->given    ? draft->given
                    : chance(g, 40) ? make_proposition(g, draft->place, 1)
                                    : constant(g->arena, CONSTANT_TRUE);
    add(draft, move->formula);
  }
  if (move->kind != ATOMIC_CUT)
    add_as(draft, scope_may_have(draft->place->scope, KIND(IDENTIFIER)) ? 70 : 25);
  return true;
}

// Between two ways to write one thing, or else to any proposition.
static bool draft_change(Draft *draft) {
  Generator *g = draft->g;
  Arena *arena = g->arena;
  const size_t shape = CHOOSE_AMONG(g, 3, 0, 0, 1, 1, 2);
  const Node *from =
      shape == 0 ? make_number(g, draft->place, 0) : make_proposition(g, draft->place, 0);
  if (shape == 0) {
    add(draft, from);
    add(draft, infix(arena, OPERATOR_ADD, node_numbered(arena, NODE_NUMERAL, 0), from));
  } else if (shape == 1) {
    add(draft, NODE_OF(arena, NODE_NOT, from));
    add(draft, infix(arena, OPERATOR_IMPLIES, from, constant(arena, CONSTANT_FALSE)));
  } else {
    add(draft, from);
  }
  add_in(draft, 25);
  return true;
}

static bool draft_operands(Draft *draft, AtomicKind kind) {
  Generator *g = draft->g;
  switch (kind) {
  case ATOMIC_INTRO:
    if (draft->given)
      add(draft, node_named(g->arena, NODE_INTRO_NAME, draft->given->name));
    else if (!g->profile->core_only &&
             chance(g, scope_may_have(draft->place->scope, KIND(IDENTIFIER)) ? 70 : 15))
      add(draft, new_name(draft));
    return true;
  case ATOMIC_INTROS:
    return draft_intros(draft);
  case ATOMIC_CONSTRUCTOR:
    add(draft, draft->given ? node_named(g->arena, NODE_VARIABLE, draft->given->name)
                            : integer(g->arena, draft->move.kind == ATOMIC_RIGHT ? 2 : 1));
    return true;
  case ATOMIC_EXISTS:
    add(draft, draft->given ? draft->given : make_number(g, draft->place, 1));
    return true;
  case ATOMIC_EXACT:
    add(draft, proof_operand(draft, draft->move.fact ? 0 : 30));
    return true;
  case ATOMIC_APPLY:
    return draft_apply(draft);
  case ATOMIC_DESTRUCT:
  case ATOMIC_ELIM:
    return draft_case_analysis(draft);
  case ATOMIC_CLEAR:
  case ATOMIC_REVERT:
    return draft_removal(draft);
  case ATOMIC_CUT:
  case ATOMIC_ASSERT:
  case ATOMIC_POSE:
  case ATOMIC_POSE_PROOF:
    return draft_addition(draft);
  case ATOMIC_SPECIALIZE:
    add(draft, proof_operand(draft, 100));
    add_as(draft, 10);
    return draft->operands[0]->kind == NODE_APPLY;
  case ATOMIC_REDUCE:
    add(draft, make_strategy(g, draft->place));
    add_in(draft, 35);
    return true;
  case ATOMIC_CHANGE:
    return draft_change(draft);
  case ATOMIC_CONTRADICTION:
    if (chance(g, 15))
      add(draft, proof_operand(draft, 0));
    return true;
  default:
    return true;
  }
}

static Made with_forecast(Generator *g, const Place *place, const Node *node, const Move *move) {
  Sketches goals = {0};
  const bool applies = sketches_after(g->arena, place->goals, move, &goals);
  return ending(node, place, pick(applies, SUCCEEDS, 0), &goals);
}

// Writes the draft's move as the tactic `kind`. The node is NULL if that cannot be done.
static Made finish(Draft *draft, AtomicKind kind) {
  Generator *g = draft->g;
  if (!is_allowed(g, draft->place, kind) || !draft_operands(draft, kind))
    return (Made){0};
  Node *node = numbered(node_with(g->arena, NODE_ATOMIC, draft->operands, draft->count), kind);
  return with_forecast(g, draft->place, flagged(node, draft->flags), &draft->move);
}

// One that is not meant to fail, and would, goes under `try`.
static Made made_safe(Generator *g, const Place *place, Made atomic) {
  if (!g->profile->forms[FORM_TRY] || succeeds(atomic) || !chance(g, place->aim < 0 ? 85 : 0))
    return atomic;
  g->nodes++;
  return leaving(NODE_OF(g->arena, NODE_TRY, atomic.node), place->goals);
}

// ---- Tactics that fit

static AtomicKind choose_synonym(Generator *g, const Place *place, AtomicKind kind) {
  static const AtomicKind closers[] = {ATOMIC_ASSUMPTION, ATOMIC_EXACT, ATOMIC_APPLY,
                                       ATOMIC_TRIVIAL};
  switch (kind) {
  case ATOMIC_ASSUMPTION:
    return closers[CHOOSE_AMONG(g, COUNT_OF(closers), 0, 0, 0, 1, 1, 1, 2, 3)];
  case ATOMIC_INTRO:
    return (AtomicKind)pick(chance(g, 25), ATOMIC_INTROS, ATOMIC_INTRO);
  case ATOMIC_REFLEXIVITY:
    return chance(g, 40) ? ATOMIC_CONGRUENCE : kind;
  case ATOMIC_SPLIT:
  case ATOMIC_LEFT:
  case ATOMIC_RIGHT:
    return is_allowed(g, place, ATOMIC_CONSTRUCTOR) && chance(g, place->aim == AIM_CHOICE ? 90 : 20)
               ? ATOMIC_CONSTRUCTOR
               : kind;
  default:
    return kind;
  }
}

static Made make_move(Generator *g, const Place *place, Move move) {
  Draft draft = {.g = g, .place = place, .move = move};
  AtomicKind kind = choose_synonym(g, place, move.kind);
  const bool names_fact = kind != move.kind && (kind == ATOMIC_EXACT || kind == ATOMIC_APPLY);
  if (names_fact || kind == ATOMIC_DESTRUCT || kind == ATOMIC_APPLY) {
    draft.given = mention_hypothesis(g, place, move.fact).node;
    if (!draft.given && !names_fact)
      return (Made){0};
  }
  if (!is_allowed(g, place, kind) || (names_fact && !draft.given))
    kind = move.kind;
  if (kind == ATOMIC_INTROS)
    draft.move.kind = kind;
  if (kind == ATOMIC_CONSTRUCTOR && !chance(g, place->aim == AIM_CHOICE    ? 0
                                               : move.kind == ATOMIC_RIGHT ? 70
                                                                           : 20)) {
    draft.move.kind = move.kind == ATOMIC_RIGHT ? ATOMIC_LEFT : move.kind;
    return with_forecast(g, place, node_new(g->arena, NODE_CONSTRUCTOR, 0), &draft.move);
  }
  return finish(&draft, kind);
}

// What changes any goal.
static Made make_addition(Generator *g, const Place *place) {
  static const AtomicKind kinds[] = {ATOMIC_POSE_PROOF, ATOMIC_ASSERT, ATOMIC_CUT, ATOMIC_POSE};
  Draft draft = {.g = g, .place = place};
  draft.move.kind = kinds[CHOOSE_AMONG(g, COUNT_OF(kinds), 0, 0, 1, 1, 1, 2, 2, 3)];
  return finish(&draft, draft.move.kind);
}

Made make_step(Generator *g, const Place *place) {
  const Sketch *goal = first_goal(place);
  Made made = {0};
  if (chance(g, place->aim == AIM_SOLVE ? 100 : place->goals.count > 1 ? 10 : 2))
    made = make_move(g, place, sketch_closing_move(goal));
  if (!made.node && g->growing && chance(g, place->aim == AIM_PASS ? 25 : 8))
    made = make_addition(g, place);
  if (!made.node)
    made = make_move(g, place, sketch_advancing_move(goal));
  if (!made.node && g->growing)
    made = make_addition(g, place);
  return made.node ? made_safe(g, place, made) : make_message(g, place, NULL);
}

// ---- Any tactic

Made make_atomic(Generator *g, const Place *place) {
  Draft draft = {.g = g, .place = place};
  AtomicKind kind = (AtomicKind)choose(g->choices, ATOMIC_KIND_COUNT);
  draft.move.kind = kind;
  if (kind == ATOMIC_CONSTRUCTOR)
    draft.move.kind = chance(g, 50) ? ATOMIC_RIGHT : ATOMIC_LEFT;
  Made made = finish(&draft, kind);
  if (!made.node) {
    kind = ATOMIC_SPLIT + (AtomicKind)choose(g->choices, 3);
    made = finish(&(Draft){.g = g, .place = place, .move = {.kind = kind}}, kind);
  }
  return made_safe(g, place, made);
}

static AtomicKind tactic_for(Generator *g, const Place *place, ValueKind kind) {
  static const AtomicKind on_proofs[] = {ATOMIC_EXACT,      ATOMIC_CLEAR, ATOMIC_DESTRUCT,
                                         ATOMIC_POSE_PROOF, ATOMIC_APPLY, ATOMIC_REVERT};
  switch (kind) {
  case VALUE_PROOF:
    return has_trait(place, TRAIT_HANDLED) || g->removed == 0
               ? on_proofs[choose(g->choices, g->growing ? COUNT_OF(on_proofs) : 3)]
               : NO_MOVE;
  case VALUE_PROPOSITION:
  case VALUE_UNTYPED:
    return chance(g, 50) ? ATOMIC_ASSERT : ATOMIC_CUT;
  case VALUE_NUMBER:
    return first_goal(place)->conclusion->kind == NODE_EXISTS ? ATOMIC_EXISTS : ATOMIC_POSE;
  case VALUE_IDENTIFIER:
    return ATOMIC_INTRO;
  default:
    return NO_MOVE;
  }
}

Made make_atomic_on(Generator *g, const Place *place, const Variable *variable, ValueKind kind) {
  Draft draft = {.g = g, .place = place, .move = {.fact = variable->fact}};
  draft.given = node_named(g->arena, NODE_NAME, variable->name);
  const bool counts = kind == VALUE_INTEGER && variable->type->kind == kind;
  draft.move.kind = counts ? ATOMIC_LEFT : tactic_for(g, place, kind);
  const Made made = finish(&draft, counts ? ATOMIC_CONSTRUCTOR : draft.move.kind);
  return made.node ? made_safe(g, place, made) : made;
}
