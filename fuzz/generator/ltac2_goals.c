// Where Ltac2 meets the goal: terms, atomic tactics, `match!`, and calls to and from Ltac1.
#include "fuzz/generator/ltac2.h"

static const char *signed_name(Generator *g, char sign, const char *name) {
  const size_t length = strlen(name);
  char *text = NEW_ARRAY(g->arena, char, length + 2);
  text[0] = sign;
  memcpy(text + 1, name, length + 1);
  return text;
}

// Only a plain local variable can be antiquoted.
static const Variable *choose_local(Generator *g, const Place *place, unsigned kinds) {
  Candidates found;
  scope_candidates(place->scope, kinds, &found);
  if (found.count == 0 || !chance(g, 70))
    return NULL;
  const Variable *variable = found.items[choose(g->choices, found.count)];
  return variable->bit && !variable->counter ? variable : NULL;
}

// ---- Terms

const Node *l2_make_term(Generator *g, const Place *place) {
  Arena *arena = g->arena;
  const Node *term = make_proposition(g, NULL, 1);
  const Variable *variable = choose_local(g, place, KIND(PROPOSITION) | KIND(CONTEXT));
  if (variable && variable->type->kind == VALUE_CONTEXT)
    return L2_CALL(g, "Pattern.instantiate", l2_name(g, variable->name), L2(g, TERM, term));
  if (variable)
    term = infix(arena, OPERATOR_AND,
                 node_named(arena, NODE_NAME, signed_name(g, '$', variable->name)), term);
  if (g->first_order && chance(g, 15))
    return L2(g, REDUCE, node_numbered(arena, NODE_STRATEGY, STRATEGY_SIMPL), term);
  if (first_goal(place)->facts && chance(g, 10))
    return l2_leaf(g, NODE_L2_HYPOTHESIS, first_goal(place)->facts->name);
  return flagged(L2(g, TERM, term), chance(g, 50) ? FLAG_IMPLICIT : 0);
}

// ---- Atomic tactics

static const Node *atomic(Generator *g, AtomicKind kind, const Node *operand) {
  return L2(g, ATOMIC, numbered(node_with(g->arena, NODE_ATOMIC, &operand, operand ? 1 : 0), kind));
}

static const Node *hypothesis(Generator *g, const Fact *fact) {
  return node_named(g->arena, NODE_NAME, signed_name(g, '&', fact->name));
}

// Where an identifier is expected: `$x`, or else the name itself.
static const Node *identifier(Generator *g, const Place *place, NodeKind kind, const char *name) {
  const Variable *variable = choose_local(g, place, KIND(IDENTIFIER));
  return node_named(g->arena, kind, variable ? signed_name(g, '$', variable->name) : name);
}

static const Node *spell_on_fact(Generator *g, const Place *place, AtomicKind kind,
                                 const Fact *fact) {
  if (kind == ATOMIC_CLEAR)
    return atomic(g, kind, identifier(g, place, NODE_NAME, fact->name));
  if (kind == ATOMIC_CONTRADICTION)
    return atomic(g, ATOMIC_ELIM, hypothesis(g, fact));
  return has_trait(place, TRAIT_REPEATED) ? NULL : atomic(g, kind, hypothesis(g, fact));
}

// NULL if Ltac2 has no notation for the move.
static const Node *spell(Generator *g, const Place *place, const Move *move) {
  switch (move->kind) {
  case ATOMIC_SPLIT:
  case ATOMIC_LEFT:
    if (chance(g, place->aim == AIM_CHOICE ? 90 : 20))
      return L2(g, ATOMIC, node_new(g->arena, NODE_CONSTRUCTOR, 0));
    return atomic(g, move->kind, NULL);
  case ATOMIC_RIGHT:
    if (chance(g, 15))
      return L2(g, ATOMIC, node_new(g->arena, NODE_CONSTRUCTOR, 0), l2_integer(g, 2));
    return atomic(g, move->kind, NULL);
  case ATOMIC_INTRO:
    return atomic(g, move->kind, chance(g, 30) ? identifier(g, place, NODE_INTRO_NAME, "K") : NULL);
  case ATOMIC_ASSUMPTION:
    if (move->fact && chance(g, 40))
      return atomic(g, ATOMIC_EXACT, hypothesis(g, move->fact));
    return atomic(g, move->kind, NULL);
  case ATOMIC_REFLEXIVITY:
    return atomic(g, move->kind, NULL);
  case ATOMIC_EXISTS:
    return atomic(g, move->kind, make_number(g, NULL, 1));
  default:
    return move->fact ? spell_on_fact(g, place, move->kind, move->fact) : NULL;
  }
}

// After `by`, a sequence may go without parentheses.
static Made make_assertion(Generator *g, const Place *place) {
  Arena *arena = g->arena;
  const Node *truth = constant(arena, CONSTANT_TRUE);
  const Node *assertion = numbered(NODE_OF(arena, NODE_ATOMIC, truth), ATOMIC_ASSERT);
  const bool is_proved = chance(g, 70);
  const Move move = {.kind = is_proved ? ATOMIC_POSE_PROOF : ATOMIC_ASSERT, .formula = truth};
  Sketches goals = place->goals;
  sketches_after(arena, goals, &move, &goals);
  if (!is_proved)
    return leaving(L2(g, ATOMIC, assertion), goals);
  const Node *proof = atomic(g, ATOMIC_SPLIT, NULL);
  if (!chance(g, 60))
    return leaving(L2(g, ATOMIC, assertion, proof), goals);
  const Node *rest = l2_make_part(g, place, AIM_PASS, g->nodes + 1).node;
  const Node *sequence =
      chance(g, 50) ? L2(g, SEQUENCE, rest, proof) : L2(g, SEQUENCE, proof, rest);
  return leaving(flagged(L2(g, ATOMIC, assertion, sequence), chance(g, 70) ? FLAG_IMPLICIT : 0),
                 goals);
}

Made l2_make_step(Generator *g, const Place *place) {
  static const AtomicKind misfits[] = {ATOMIC_SPLIT, ATOMIC_LEFT, ATOMIC_INTRO, ATOMIC_ASSUMPTION};
  const Sketch *goal = first_goal(place);
  if (g->growing && !has_trait(place, TRAIT_REPEATED) &&
      chance(g, place->aim == AIM_SOLVE ? 0 : 20))
    return make_assertion(g, place);
  Move move = {.kind = NO_MOVE};
  if (chance(g, place->aim == AIM_SOLVE ? 100 : 3))
    move = sketch_closing_move(goal);
  if (move.kind == NO_MOVE)
    move = chance(g, 5) ? (Move){.kind = misfits[choose(g->choices, COUNT_OF(misfits))]}
                        : sketch_advancing_move(goal);
  const Node *node = spell(g, place, &move);
  Sketches goals;
  if (!node)
    return l2_make_plain(g, place);
  if (sketches_after(g->arena, place->goals, &move, &goals))
    return leaving(node, goals);
  return chance(g, 80) ? leaving(L2_CALL(g, "try", node), place->goals) : failing(node, place, 0);
}

// ---- match!

// Turns a pattern of Ltac1 into one of Ltac2, whose variables are in lower case.
typedef struct Adapter {
  Generator *g;
  const Variable *scope;
  size_t hypotheses;
} Adapter;

static const char *capture(Adapter *adapter, Name name, ValueKind kind) {
  adapter->scope = scope_bind(adapter->g->arena, adapter->scope, name, &plain_types[kind]);
  return variable_names[name];
}

static Name lower_case(const char *name) {
  return *name == 'X' ? NAME_X : *name == 'Y' ? NAME_Y : *name == 'Z' ? NAME_Z : NAME_G;
}

static const Node *adapt(Adapter *adapter, const Node *pattern, bool under_binder) {
  Node *copy = node_copy(adapter->g->arena, pattern);
  if (pattern->kind == NODE_METAVARIABLE || pattern->kind == NODE_SECOND_ORDER) {
    copy->name = capture(adapter, lower_case(pattern->name),
                         under_binder ? VALUE_OPAQUE : VALUE_PROPOSITION);
  } else if (pattern->kind == NODE_CONTEXT_PATTERN && pattern->name) {
    capture(adapter, NAME_CONTEXT, VALUE_CONTEXT);
  } else if (pattern->kind == NODE_HYPOTHESIS_PATTERN) {
    const size_t index = adapter->hypotheses++;
    copy->count = 1;
    copy->name = pattern->name && index < 2
                     ? capture(adapter, index == 0 ? NAME_H : NAME_K, VALUE_IDENTIFIER)
                     : NULL;
  }
  under_binder |= pattern->kind == NODE_FORALL || pattern->kind == NODE_EXISTS;
  for (size_t i = 0; i < copy->count; i++)
    copy->children[i] = adapt(adapter, pattern->children[i], under_binder);
  return copy;
}

static Pattern make_pattern(Generator *g, const Place *place, const Node *subject, bool on_goal,
                            bool should_fit) {
  Place bare = *place;
  bare.scope = NULL;
  Pattern pattern = on_goal ? make_goal_pattern(g, &bare, should_fit)
                            : make_term_pattern(g, &bare, subject, should_fit);
  Adapter adapter = {.g = g, .scope = place->scope};
  if (pattern.node->kind == NODE_ANY) {
    const Node *hole = node_new(g->arena, NODE_HOLE, 0);
    pattern.node = on_goal ? NODE_OF(g->arena, NODE_GOAL_PATTERN, hole) : hole;
  } else {
    pattern.node = adapt(&adapter, pattern.node, false);
  }
  pattern.scope = adapter.scope;
  return pattern;
}

static Made make_matching(Generator *g, const Place *place, const Node *subject) {
  static const unsigned styles[] = {0, FLAG_LAZY, FLAG_MULTI};
  const size_t skip = subject ? 1 : 0;
  const size_t count =
      1 + decide(g, 3, budget(g, place) < 4 ? 0 : (size_t)ROLL_AMONG(g, 0, 0, 1, 1, 2));
  Node *node = l2_counted(
      g, node_new(g->arena, subject ? NODE_L2_MATCH_TERM : NODE_L2_MATCH_GOAL, skip + count));
  node->children[0] = subject;
  node->flags = styles[decide(g, 3, place->aim == AIM_CHOICE ? 2 : roll(g, 3))];
  const bool commits = node->flags == FLAG_LAZY;
  node->flags |= !subject && chance(g, 20) ? FLAG_REVERSE : 0;
  const Node *term = subject && subject->kind == NODE_L2_TERM ? subject->children[0] : NULL;

  Made outcome = failing(node, place, 0);
  bool decided = false;
  for (size_t i = 0; i < count; i++) {
    const bool decides = i + 1 == count || odds(g, 35);
    const Pattern pattern =
        make_pattern(g, place, term, !subject, decides || odds(g, commits ? 10 : 65));
    Place branch = l2_place(place, place->type, decides ? place->aim : 0,
                            pattern.fits && !decided ? share(g, place, count - i) : g->nodes + 1);
    branch.scope = pattern.scope;
    const Made made = l2_make(g, branch);
    node->children[skip + i] = NODE_OF(g->arena, NODE_L2_CLAUSE, pattern.node, made.node);
    const bool ends = pattern.fits && (commits || made.forecast.level != 0);
    outcome = ends && !decided ? as_made(node, made) : outcome;
    decided |= ends;
  }
  return outcome;
}

// Matching needs one goal in focus, so with others it mostly goes under `Control.enter`.
static Made make_focused(Generator *g, const Place *place, bool on_goal) {
  const bool enters =
      place->type->kind == VALUE_UNIT && chance(g, place->goals.count == 1 ? 5 : 90);
  Place own = *place;
  if (enters)
    own.goals.count = own.goals.count > 0;
  const Node *subject =
      on_goal ? NULL
              : l2_make(g, l2_place(&own, TYPE_OF(PROPOSITION), AIM_PASS, g->nodes + 1)).node;
  const Made made = make_matching(g, &own, subject);
  if (!enters)
    return made;
  const Node *node = L2_CALL(g, "Control.enter", l2_thunk(g, made.node));
  return place->goals.count == 1 ? as_made(node, made) : failing(node, place, made.forecast.level);
}

Made l2_make_match_goal(Generator *g, const Place *place) {
  return make_focused(g, place, true);
}

Made l2_make_match_term(Generator *g, const Place *place) {
  if (!chance(g, 3))
    return make_focused(g, place, false);
  Place own = l2_place(place, place->type, AIM_PASS, place->end - 5);
  own.goals.count = 0;
  const Node *subject = L2(g, TERM, make_proposition(g, NULL, 1));
  return leaving(l2_without_goals(g, make_matching(g, &own, subject).node), place->goals);
}

// ---- Ltac1 in Ltac2

static Made make_quoted(Generator *g, const Place *place, const Variable *scope) {
  Place own = operand_place(place, place->aim == 0 ? (Aim)roll(g, 3) : place->aim, place->end - 2,
                            g->depth > 1 ? TRAIT_DEFINED : 0);
  own.scope = scope;
  const Made made = make_expression(g, own);
  return succeeds(made) ? made : failing(made.node, place, 0);
}

// A value of Ltac1, and the kind that a variable of Ltac1 holds when it is given that.
static const Node *make_crossing_value(Generator *g, const Place *place, ValueKind *kind) {
  static const ValueKind kinds[] = {VALUE_PROPOSITION, VALUE_IDENTIFIER, VALUE_TACTIC};
  *kind = kinds[choose(g->choices, COUNT_OF(kinds))];
  if (*kind == VALUE_TACTIC) {
    const Place own = l2_place(place, place->type, AIM_PASS, share(g, place, 3));
    return L2(g, LTAC1_VALUE, make_quoted(g, &own, NULL).node);
  }
  return L2_CALL(g, *kind == VALUE_IDENTIFIER ? "Ltac1.of_ident" : "Ltac1.of_constr",
                 l2_make_operand(g, place, &plain_types[*kind], 3));
}

Made l2_make_ltac1(Generator *g, const Place *place) {
  enum { QUOTED, RUN, GIVEN, GIVEN_TO_VALUE, APPLIED, WAYS };
  const size_t way =
      decide(g, WAYS,
             budget(g, place) < 6 ? QUOTED
                                  : (size_t)ROLL_AMONG(g, QUOTED, QUOTED, QUOTED, RUN, GIVEN, GIVEN,
                                                       GIVEN_TO_VALUE, APPLIED));
  if (way <= RUN) {
    const Made made = make_quoted(g, place, NULL);
    return as_made(way == QUOTED ? L2(g, LTAC1, made.node)
                                 : L2_CALL(g, "Ltac1.run", L2(g, LTAC1_VALUE, made.node)),
                   made);
  }
  ValueKind kind = VALUE_TACTIC;
  const Node *value = make_crossing_value(g, place, &kind);
  const Made made = make_quoted(g, place, scope_bind(g->arena, NULL, NAME_X, &plain_types[kind]));
  const Node *binder = node_named(g->arena, NODE_BINDER, variable_names[NAME_X]);
  if (way == GIVEN)
    return as_made(L2(g, APPLY, L2(g, LTAC1, binder, made.node), value), made);
  if (way == GIVEN_TO_VALUE)
    return as_made(
        L2_CALL(g, "Ltac1.run", L2(g, APPLY, L2(g, LTAC1_VALUE, binder, made.node), value)), made);
  const Node *function = L2(g, LTAC1_VALUE, NODE_OF(g->arena, NODE_FUN, binder, made.node));
  return as_made(L2_CALL(g, "Ltac1.apply", function, L2(g, LIST, value), l2_name(g, "Ltac1.run")),
                 made);
}

// ---- Ltac2 in Ltac1

// let g := ltac2:(x |- Ltac1.run x; ..) in g ltac:(..)
static Made make_ltac2_function(Generator *g, const Place *place) {
  Arena *arena = g->arena;
  const char *x = variable_names[NAME_X];
  const char *name = variable_names[NAME_G];
  Place argument = operand_place(place, AIM_PASS, share(g, place, 3), 0);
  argument.scope = scope_bind(arena, place->scope, NAME_G, TYPE_OF(OPAQUE));
  const Node *first = make_expression(g, argument).node;
  first = NODE_OF(arena, NODE_THEN, node_new(arena, NODE_IDTAC, 0), first);
  g->nodes += 6;

  const Made rest = make_ltac2(g, place);
  const Node *body = L2(g, SEQUENCE, L2_CALL(g, "Ltac1.run", l2_name(g, x)), node_last(rest.node));
  const Node *function =
      flagged(NODE_OF(arena, NODE_FUN, node_named(arena, NODE_BINDER, x),
                      NODE_OF(arena, NODE_LTAC2, node_named(arena, NODE_VARIABLE, x), body)),
              FLAG_IMPLICIT);
  const Node *call = NODE_OF(arena, NODE_CALL, node_named(arena, NODE_VARIABLE, name),
                             NODE_OF(arena, NODE_LTAC, first));
  return as_made(
      NODE_OF(arena, NODE_LET, named(NODE_OF(arena, NODE_BINDING, function), name), call), rest);
}

// Only newer syntax has `ltac2val:`.
static Made make_ltac2_value(Generator *g, const Place *place) {
  const Node *effect = node_last(make_ltac2(g, &(Place){NULL, place->type, place->goals, AIM_PASS,
                                                        share(g, place, 2), place->traits})
                                     .node);
  const Made made = make_quoted(g, place, NULL);
  const Node *value = L2(g, SEQUENCE, effect, L2(g, LTAC1_VALUE, made.node));
  if (!chance(g, 50))
    return as_made(NODE_OF(g->arena, NODE_LTAC2_VALUE, value), made);
  Arena *arena = g->arena;
  const char *x = variable_names[NAME_X];
  const char *name = variable_names[NAME_G];
  const Node *function =
      flagged(NODE_OF(arena, NODE_FUN, node_named(arena, NODE_BINDER, x),
                      NODE_OF(arena, NODE_LTAC2_VALUE, node_named(arena, NODE_VARIABLE, x), value)),
              FLAG_IMPLICIT);
  const Node *call = NODE_OF(arena, NODE_CALL, node_named(arena, NODE_VARIABLE, name),
                             node_new(arena, NODE_UNIT, 0));
  return as_made(
      NODE_OF(arena, NODE_LET, named(NODE_OF(arena, NODE_BINDING, function), name), call), made);
}

Made make_ltac2_quotation(Generator *g, const Place *place) {
  if (g->newer_syntax && chance(g, 40))
    return make_ltac2_value(g, place);
  return chance(g, budget(g, place) > 5 ? 40 : 5) ? make_ltac2_function(g, place)
                                                  : make_ltac2(g, place);
}
