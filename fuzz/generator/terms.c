// Well-typed terms, and the statements of cases.
#include "fuzz/generator/making.h"

typedef struct Terms {
  Generator *g;
  const Place *place;   // NULL in a statement
  const Fact *premises; // what the leaves of a statement are taken from, to make it provable
  size_t binders;       // how many of `binder_names` are in scope
} Terms;

static const char *const binder_names[] = {"n", "m"};

static const Node *variable_term(const Terms *terms, unsigned kinds) {
  Generator *g = terms->g;
  if (!terms->place || !scope_may_have(terms->place->scope, kinds) || !chance(g, 50))
    return NULL;
  const Variable *variable = choose_variable(g, terms->place, kinds);
  return variable && variable->bit ? node_named(g->arena, NODE_NAME, variable->name) : NULL;
}

static const Node *applied(Generator *g, Constant function, const Node *argument) {
  return NODE_OF(g->arena, NODE_APPLY, constant(g->arena, function), argument);
}

static const Node *number_leaf(const Terms *terms) {
  Generator *g = terms->g;
  const Node *variable = variable_term(terms, KIND(NUMBER));
  if (variable)
    return variable;
  if (terms->binders > 0 && chance(g, 65))
    return node_named(g->arena, NODE_NAME, binder_names[choose(g->choices, terms->binders)]);
  const size_t which = CHOOSE_AMONG(g, 7, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 5, 6);
  if (which < 2)
    return constant(g->arena, which == 0 ? CONSTANT_FIRST_NUMBER : CONSTANT_SECOND_NUMBER);
  return which == 6 ? constant(g->arena, CONSTANT_ZERO)
                    : node_numbered(g->arena, NODE_NUMERAL, (int64_t)which - 2);
}

static const Node *number(const Terms *terms, size_t depth);

static const char *innermost_binder(const Terms *inside) {
  return binder_names[inside->binders > 1];
}

static Node *binder(Generator *g, NodeKind kind, const Terms *inside, const Node *body) {
  return named(NODE_OF(g->arena, kind, constant(g->arena, CONSTANT_NAT), body),
               innermost_binder(inside));
}

// Past the last name, a binder shadows the one before it.
static Terms under_binder(const Terms *terms) {
  Terms inside = *terms;
  inside.binders += inside.binders < COUNT_OF(binder_names);
  return inside;
}

// A number that takes beta, zeta or a cast to see through.
static const Node *hidden_number(const Terms *terms, size_t depth) {
  Generator *g = terms->g;
  Arena *arena = g->arena;
  const size_t which = CHOOSE_AMONG(g, 3, 0, 0, 0, 0, 1, 2);
  const Node *operand = number_leaf(terms);
  if (which == 2)
    return NODE_OF(arena, NODE_CAST, operand, constant(arena, CONSTANT_NAT));
  const Terms inside = under_binder(terms);
  const Node *body = number(&inside, depth);
  if (which == 0)
    return NODE_OF(arena, NODE_APPLY, binder(g, NODE_LAMBDA, &inside, body), operand);
  return named(NODE_OF(arena, NODE_LET_IN, flagged(node_new(arena, NODE_HOLE, 0), FLAG_IMPLICIT),
                       operand, body),
               innermost_binder(&inside));
}

static const Node *number(const Terms *terms, size_t depth) {
  enum { LEAF, SUCCESSOR, FUNCTION, SUM, PRODUCT, HIDDEN, SHAPES };
  Generator *g = terms->g;
  const size_t shape = depth == 0
                           ? LEAF
                           : CHOOSE_AMONG(g, SHAPES, LEAF, LEAF, LEAF, LEAF, LEAF, LEAF, LEAF,
                                          SUCCESSOR, FUNCTION, SUM, SUM, PRODUCT, HIDDEN);
  if (shape == LEAF)
    return number_leaf(terms);
  if (shape == HIDDEN)
    return hidden_number(terms, depth - 1);
  const Node *first = number(terms, depth - 1);
  if (shape == SUCCESSOR || shape == FUNCTION)
    return applied(g, shape == SUCCESSOR ? CONSTANT_SUCCESSOR : CONSTANT_FUNCTION, first);
  return infix(g->arena, shape == SUM ? OPERATOR_ADD : OPERATOR_MULTIPLY, first,
               number(terms, depth - 1));
}

static const Node *boolean(Generator *g) {
  return constant(g->arena, chance(g, 50) ? CONSTANT_NO : CONSTANT_YES);
}

static const Node *predication(const Terms *terms) {
  enum { P, Q, R, EQUAL, SAME, UNEQUAL, LESS, BOOLEAN, SHAPES };
  Generator *g = terms->g;
  const size_t shape =
      CHOOSE_AMONG(g, SHAPES, P, P, P, Q, Q, R, R, R, EQUAL, EQUAL, SAME, UNEQUAL, LESS, BOOLEAN);
  const Node *left = shape == BOOLEAN ? boolean(g) : number(terms, 1);
  if (shape == P || shape == Q)
    return applied(g, shape == P ? CONSTANT_P : CONSTANT_Q, left);
  const Node *right = shape == BOOLEAN ? boolean(g) : shape == SAME ? left : number(terms, 1);
  if (shape == R)
    return NODE_OF(g->arena, NODE_APPLY, constant(g->arena, CONSTANT_R), left, right);
  return infix(g->arena,
               shape == UNEQUAL ? OPERATOR_UNEQUAL
               : shape == LESS  ? OPERATOR_LESS
                                : OPERATOR_EQUAL,
               left, right);
}

// A premise, or the part of one that a single step gets at.
static const Node *from_premises(const Terms *terms) {
  Generator *g = terms->g;
  const Sketch known = {.facts = terms->premises};
  const Node *type = sketch_fact(&known, choose(g->choices, sketch_fact_count(&known)))->type;
  if (is_infix(type, OPERATOR_AND) && chance(g, 50))
    return type->children[choose(g->choices, 2)];
  return is_infix(type, OPERATOR_IMPLIES) && chance(g, 25) ? type->children[1] : type;
}

static const Node *atom(const Terms *terms) {
  Generator *g = terms->g;
  if (terms->binders > 0 && chance(g, 85))
    return predication(terms);
  if (terms->premises && chance(g, 80))
    return from_premises(terms);
  const Node *variable = variable_term(terms, KIND(PROPOSITION) | KIND(UNTYPED));
  if (variable)
    return variable;
  if (g->first_order && chance(g, 60))
    return predication(terms);
  return constant(g->arena, (Constant)CHOOSE_AMONG(g, CONSTANT_FALSE + 1, 0, 0, 0, 0, 0, 1, 1, 1, 1,
                                                   2, 2, 3, 4, 4, 4, 5));
}

static const Node *proposition(const Terms *terms, size_t depth, unsigned compound_odds);

static const Node *first_order_formula(const Terms *terms, size_t depth) {
  enum { FORALL, EXISTS, NOT, IFF, FORALL_BOOL, SHAPES };
  Generator *g = terms->g;
  Arena *arena = g->arena;
  const size_t shape = CHOOSE_AMONG(g, SHAPES, FORALL, FORALL, FORALL, FORALL, EXISTS, EXISTS,
                                    EXISTS, NOT, NOT, NOT, IFF, FORALL_BOOL);
  if (shape == FORALL_BOOL) {
    const Node *body = infix(arena, OPERATOR_EQUAL, node_named(arena, NODE_NAME, "p"), boolean(g));
    return named(NODE_OF(arena, NODE_FORALL, constant(arena, CONSTANT_BOOL), body), "p");
  }
  const Terms inside = shape <= EXISTS ? under_binder(terms) : *terms;
  const Node *body = proposition(&inside, depth, 40);
  if (shape == NOT)
    return NODE_OF(arena, NODE_NOT, body);
  if (shape == IFF)
    return infix(arena, OPERATOR_IFF, body, proposition(terms, depth, 30));
  return binder(g, shape == FORALL ? NODE_FORALL : NODE_EXISTS, &inside, body);
}

static const Node *proposition(const Terms *terms, size_t depth, unsigned compound_odds) {
  static const Operator connectives[] = {OPERATOR_AND, OPERATOR_OR, OPERATOR_IMPLIES};
  Generator *g = terms->g;
  if (depth == 0 || !chance(g, compound_odds))
    return atom(terms);
  if (g->first_order && chance(g, 50))
    return first_order_formula(terms, depth - 1);
  const Operator connective = connectives[CHOOSE_AMONG(g, 3, 0, 0, 0, 0, 1, 1, 2, 2)];
  const Node *left = proposition(terms, depth - 1, compound_odds / 2);
  return infix(g->arena, connective, left, proposition(terms, depth - 1, compound_odds / 2));
}

const Node *make_proposition(Generator *g, const Place *place, size_t depth) {
  return proposition(&(Terms){.g = g, .place = place}, depth, 50);
}

const Node *make_number(Generator *g, const Place *place, size_t depth) {
  return number(&(Terms){.g = g, .place = place}, depth);
}

const Node *make_statement(Generator *g, Sketch *after_intros) {
  const OpenSpan span = span_open(g->choices, SPAN_GOAL);
  Terms terms = {.g = g};
  const Fact *premises = NULL;
  const size_t count = CHOOSE_AMONG(g, 5, 0, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4);
  for (size_t i = 0; i < count; i++) {
    const Node *type = proposition(&terms, 2, g->first_order ? 60 : 30);
    premises = NEW(g->arena, Fact, .name = hypothesis_names[i], .type = type, .older = premises,
                   .premise = 1U << i);
  }
  terms.premises = premises;
  const Node *statement = NULL;
  if (chance(g, g->mix.spreading)) {
    const Node *left = proposition(&terms, 2, 40);
    statement = infix(g->arena, OPERATOR_AND, left, proposition(&terms, 2, 50));
  } else {
    statement = proposition(&terms, 3, 90);
  }
  *after_intros = (Sketch){premises, statement};
  for (const Fact *premise = premises; premise; premise = premise->older)
    statement = infix(g->arena, OPERATOR_IMPLIES, premise->type, statement);
  span_close(g->choices, span);
  return statement;
}

const Node *make_strategy(Generator *g, const Place *place) {
  const Strategy strategy = (Strategy)CHOOSE_AMONG(
      g, STRATEGY_PATTERN + 1, STRATEGY_RED, STRATEGY_RED, STRATEGY_RED, STRATEGY_SIMPL,
      STRATEGY_SIMPL, STRATEGY_SIMPL, STRATEGY_SIMPL, STRATEGY_HNF, STRATEGY_HNF, STRATEGY_COMPUTE,
      STRATEGY_CBV, STRATEGY_LAZY, STRATEGY_UNFOLD, STRATEGY_FOLD, STRATEGY_PATTERN);
  const Node *operand = NULL;
  if (strategy == STRATEGY_UNFOLD)
    operand = constant(g->arena, chance(g, 30) ? CONSTANT_IFF : CONSTANT_NOT);
  else if (strategy == STRATEGY_FOLD)
    operand = NODE_OF(g->arena, NODE_NOT, make_proposition(g, place, 0));
  else if (strategy == STRATEGY_PATTERN)
    operand = make_number(g, place, 0);
  return numbered(node_with(g->arena, NODE_STRATEGY, &operand, operand ? 1 : 0), strategy);
}

// ---- Hypotheses

// Coq's words for a hypothesis that has gone are those of a scope error. So where nothing would
// catch the error, a program mentions only what is sure to be there.
static bool can_mention(const Generator *g, const Place *place, const Fact *fact) {
  return has_trait(place, TRAIT_HANDLED) || (fact && (fact->premise & ~g->removed) != 0);
}

static const Variable *holder_of(const Place *place, const Fact *fact) {
  Candidates proofs;
  scope_candidates(place->scope, KIND(PROOF), &proofs);
  for (size_t i = 0; i < proofs.count; i++)
    if (proofs.items[i]->fact == fact)
      return proofs.items[i];
  return NULL;
}

Mention mention_hypothesis(Generator *g, const Place *place, const Fact *wanted) {
  const unsigned kinds = KIND(PROOF) | (has_trait(place, TRAIT_HANDLED) ? KIND(IDENTIFIER) : 0);
  const Variable *variable = NULL;
  if (scope_may_have(place->scope, kinds) && chance(g, 85))
    variable = wanted ? holder_of(place, wanted) : choose_variable(g, place, kinds);
  if (variable && variable->bit && (g->removed == 0 || can_mention(g, place, variable->fact)))
    return (Mention){node_named(g->arena, NODE_NAME, variable->name), variable->fact};

  const Sketch *goal = first_goal(place);
  if (!wanted && goal->facts) {
    const size_t count = sketch_fact_count(goal);
    wanted = sketch_fact(goal, choose(g->choices, count < 8 ? count : 8));
  }
  if (!wanted || has_trait(place, TRAIT_DEFINED) || !can_mention(g, place, wanted))
    return (Mention){0};
  return (Mention){node_named(g->arena, NODE_NAME, wanted->name), wanted};
}

Mention mention_proof(Generator *g, const Place *place, const Fact *wanted) {
  static const Constant proofs[] = {CONSTANT_I, CONSTANT_A_IMPLIES_B, CONSTANT_P_IMPLIES_Q};
  const Mention hypothesis = mention_hypothesis(g, place, wanted);
  if (hypothesis.node && (wanted || !chance(g, 15)))
    return hypothesis;
  return (Mention){.node = constant(g->arena, proofs[choose(g->choices, g->first_order ? 3 : 2)])};
}
