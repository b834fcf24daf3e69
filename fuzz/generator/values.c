// Names, types and data leaves.
#include "fuzz/generator/making.h"

// Inner variables are likelier, so that what was just bound gets used.
const Variable *choose_variable(Generator *g, const Place *place, unsigned kinds) {
  if (!place->scope)
    return NULL;
  Candidates found;
  scope_candidates(place->scope, chance(g, g->mix.ill_kinded) ? EVERY_KIND : kinds, &found);
  if (found.count == 0)
    return NULL;
  const size_t any = roll(g, found.count);
  return found.items[decide(g, found.count, any * odds(g, 60))];
}

Name choose_name(Generator *g, unsigned taken) {
  enum { NAMES = NAME_LIKE_CONSTANT + 1 };
  size_t name =
      decide(g, NAMES, odds(g, 1) ? PLAIN_NAME_COUNT + roll(g, 2) : roll(g, g->mix.names));
  while (taken & 1U << name)
    name = (name + 1) % PLAIN_NAME_COUNT;
  g->shadows |= name >= PLAIN_NAME_COUNT;
  return (Name)name;
}

// ---- Types

// The aim is a choice, since forecasts depend on it.
static const ValueType *type_with_aim(Generator *g, ValueKind kind, Aim aim) {
  const Aim chosen = (Aim)decide(g, MAX_LEVEL + 1 - AIM_SOLVE,
                                 (size_t)pick(aim >= AIM_PASS, aim - AIM_PASS, MAX_LEVEL - aim));
  return NEW(g->arena, ValueType, .kind = kind,
             .aim = pick(chosen <= MAX_LEVEL - AIM_PASS, chosen + AIM_PASS, MAX_LEVEL - chosen));
}

const ValueType *aimed_type(Generator *g, const Place *place) {
  return place->type->kind == VALUE_TACTIC ? type_with_aim(g, VALUE_TACTIC, place->aim)
                                           : place->type;
}

static const ValueType *function_type(Generator *g, const ValueType *parameter,
                                      const ValueType *result) {
  return NEW(g->arena, ValueType, VALUE_FUNCTION, result->aim, parameter, result);
}

const ValueType *choose_function_to(Generator *g, const ValueType *result, size_t parameters) {
  for (size_t i = 0; i < parameters; i++)
    result = function_type(g, choose_type(g, 1), result);
  return result;
}

const ValueType *choose_type(Generator *g, size_t depth) {
  const int any =
      ROLL_AMONG(g, VALUE_TACTIC, VALUE_TACTIC, VALUE_TACTIC, VALUE_TACTIC, VALUE_TACTIC,
                 VALUE_FUNCTION, VALUE_FUNCTION, VALUE_FUNCTION, VALUE_PROPOSITION,
                 VALUE_PROPOSITION, VALUE_PROOF, VALUE_PROOF, VALUE_IDENTIFIER, VALUE_IDENTIFIER,
                 VALUE_INTEGER, VALUE_INTEGER, VALUE_NUMBER, VALUE_UNIT, VALUE_UNTYPED);
  const size_t drawn =
      decide(g, VALUE_FUNCTION + 1, (size_t)pick(odds(g, 40), (int)g->mix.favourite, any));
  const unsigned possible = g->profile->kinds & ~(KIND(FUNCTION) * (depth == 0));
  const ValueKind kind = (ValueKind)pick(possible >> drawn & 1, (int)drawn, VALUE_TACTIC);
  switch (kind) {
  case VALUE_TACTIC: {
    const Aim aim = any_aim(g);
    return type_with_aim(g, kind, pick(odds(g, 70), AIM_PASS, aim));
  }
  case VALUE_INTEGER:
    return type_with_aim(g, kind, ROLL_AMONG(g, 0, 1, 1, 2, 2, 3));
  case VALUE_FUNCTION: {
    const ValueType *result =
        chance(g, 40) ? choose_type(g, depth - 1) : &plain_types[VALUE_TACTIC];
    for (size_t count = 1 + CHOOSE_AMONG(g, 2, 0, 0, 1); count > 0; count--)
      result = function_type(g, choose_type(g, depth - 1), result);
    return result;
  }
  default:
    return &plain_types[kind];
  }
}

// ---- Data

Node *make_count(Generator *g, const Place *place, size_t limit, size_t proposal, int *value) {
  const unsigned by_variable = (unsigned)pick(scope_may_have(place->scope, KIND(INTEGER)), 50,
                                              pick(place->scope, (int)g->mix.ill_kinded, 0));
  const Variable *variable =
      chance(g, by_variable) ? choose_variable(g, place, KIND(INTEGER)) : NULL;
  if (variable && variable->bit) {
    const bool is_known = variable->type->kind == VALUE_INTEGER && variable->type->aim >= 0;
    *value = is_known ? variable->type->aim : 0;
    return node_named(g->arena, NODE_VARIABLE, variable->name);
  }
  *value = (int)decide(g, limit + 1, proposal);
  return integer(g->arena, *value);
}

// The bases collide with one another, with hypotheses and with constants.
static const Node *fresh_operand(Generator *g, const Place *place, bool is_first) {
  static const char *const bases[] = {"K", "H", "K0", "H0", "H1", "a", "K9", "x"};
  static const char *const suffixes[] = {"0", "1", "_", "K"};
  const unsigned kinds = KIND(IDENTIFIER) | KIND(PROOF);
  if (scope_may_have(place->scope, kinds) && chance(g, 35)) {
    const Variable *variable = choose_variable(g, place, kinds);
    if (variable && variable->bit)
      return node_named(g->arena, NODE_NAME, variable->name);
  }
  if (!is_first)
    return node_named(g->arena, NODE_STRING, suffixes[choose(g->choices, COUNT_OF(suffixes))]);
  const size_t base = decide(g, COUNT_OF(bases), odds(g, 60) ? 0 : roll(g, COUNT_OF(bases)));
  const bool is_bare = base < 2 && !has_trait(place, TRAIT_DEFINED) && chance(g, 15);
  return node_named(g->arena, is_bare ? NODE_NAME : NODE_STRING, bases[base]);
}

static const Node *make_fresh(Generator *g, const Place *place) {
  const size_t operands = !odds(g, g->mix.fresh_operands) ? 0 : odds(g, 85) ? 1 : 2;
  Node *fresh = node_new(g->arena, NODE_FRESH, decide(g, 3, operands));
  for (size_t i = 0; i < fresh->count; i++)
    fresh->children[i] = fresh_operand(g, place, i == 0);
  return fresh;
}

static Made term_value(const Place *place, const Node *node, const Node *term) {
  Made made = leaving(node, place->goals);
  made.term = term;
  return made;
}

static Made make_term_datum(Generator *g, const Place *place) {
  enum { CONSTR, EVAL, TYPE_OF, FILL, TYPE_TERM, WAYS };
  Arena *arena = g->arena;
  const bool is_number = place->type->kind == VALUE_NUMBER;
  const size_t way = decide(g, WAYS,
                            scope_may_have(place->scope, KIND(CONTEXT)) && odds(g, 70) ? FILL
                            : odds(g, 70)                                              ? CONSTR
                                          : roll(g, WAYS));
  if (way == TYPE_OF && !is_number) {
    const Mention proof = mention_proof(g, place, NULL);
    return term_value(place, NODE_OF(arena, NODE_TYPE_OF, proof.node),
                      proof.fact ? proof.fact->type : NULL);
  }
  const Variable *context = way == FILL ? choose_variable(g, place, KIND(CONTEXT)) : NULL;
  if (context && context->bit) {
    const Node *filling = context->term ? make_number(g, place, 1) : make_proposition(g, place, 1);
    return term_value(place, named(NODE_OF(arena, NODE_FILL, filling), context->name), NULL);
  }
  const Node *term = is_number ? make_number(g, place, 2) : make_proposition(g, place, 2);
  if (way == EVAL)
    return term_value(place, NODE_OF(arena, NODE_EVAL, make_strategy(g, place), term), term);
  const bool retypes = way == TYPE_TERM && g->profile->backtracking;
  return term_value(place, NODE_OF(arena, retypes ? NODE_TYPE_TERM : NODE_CONSTR, term), term);
}

Made make_datum(Generator *g, const Place *place) {
  Arena *arena = g->arena;
  const Node *node = NULL;
  switch (place->type->kind) {
  case VALUE_PROPOSITION:
  case VALUE_NUMBER:
    return make_term_datum(g, place);
  case VALUE_PROOF:
    node = NODE_OF(arena, NODE_CONSTR, mention_proof(g, place, NULL).node);
    break;
  case VALUE_IDENTIFIER:
    node = make_fresh(g, place);
    break;
  case VALUE_INTEGER:
    if (g->profile->backtracking && chance(g, 25))
      node = node_new(arena, NODE_NUMGOALS, 0);
    else
      node = integer(arena, place->type->aim < 0 ? 0 : place->type->aim);
    break;
  case VALUE_UNTYPED:
    node = NODE_OF(arena, NODE_UCONSTR, make_proposition(g, place, 1));
    break;
  default:
    node = node_new(arena, NODE_UNIT, 0);
  }
  return leaving(node, place->goals);
}
