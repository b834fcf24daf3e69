// `fun`, application and `let`.
#include "fuzz/generator/making.h"

enum { MAX_ARGUMENTS = 12 };

// ---- Values

Made make_value(Generator *g, const Place *place, const ValueType *type, size_t parts,
                int *failure) {
  enum { FITTING, EAGER, MISFIT, WAYS };
  const int rarity = pick(place->aim >= 0, 1, g->profile->backtracking ? 2 : 4);
  const int usual = pick(odds(g, g->mix.ill_kinded), MISFIT, FITTING);
  const size_t way = decide(g, WAYS, (size_t)pick(odds(g, g->mix.effects >> rarity), EAGER, usual));
  Place own = *place;
  own.type = way == MISFIT ? choose_type(g, 1) : type;
  own.traits &= ~(unsigned)TRAIT_RUN;
  own.aim = pick(own.type->kind == VALUE_INTEGER, AIM_PASS, own.type->aim);
  const bool is_code = (CODE_KINDS & 1U << own.type->kind) != 0;
  const bool has_effects = odds(g, g->mix.effects);
  const int least = pick(budget(g, place) < 0, place->end, g->nodes + 1);
  own.end = pick(is_code | has_effects, share(g, place, parts), least);
  if (way != EAGER)
    return make_expression(g, own);

  // A tactic that runs while it is evaluated is an error in classic Ltac, and a value after that.
  own.aim = place->aim >= 0 && odds(g, 50) ? place->aim : odds(g, 60) ? AIM_CHANGE : any_aim(g);
  g->nodes++;
  const Made eager = make_eager_match(g, &own);
  if (*failure == SUCCEEDS)
    *failure = succeeds(eager) && !g->profile->backtracking ? 0 : eager.forecast.level;
  return leaving(eager.node, place->goals);
}

const Node *as_bare(Generator *g, const Node *value) {
  if (value->kind != NODE_CONSTR || g->shadows || value->children[0]->kind != NODE_NAME ||
      !is_constant(value->children[0]) || !chance(g, 50))
    return value;
  return flagged(node_copy(g->arena, value), FLAG_IMPLICIT);
}

static const Node *term_argument(Generator *g, const Node *value) {
  const Node *term = value->children[0];
  const bool is_name = term->kind == NODE_NAME;
  if ((is_name && g->shadows) || chance(g, 15))
    return NODE_OF(g->arena, NODE_LTAC, value);
  if (!is_name || is_constant(term))
    return flagged(node_copy(g->arena, value), FLAG_IMPLICIT);
  return term->name[0] == 'H' ? node_named(g->arena, NODE_REFERENCE, term->name)
                              : NODE_OF(g->arena, NODE_LTAC, value);
}

const Node *as_argument(Generator *g, const Place *place, const Node *value) {
  switch (value->kind) {
  case NODE_VARIABLE:
  case NODE_GLOBAL:
    return chance(g, 20) ? NODE_OF(g->arena, NODE_LTAC, value) : value;
  case NODE_UNIT:
    return value;
  case NODE_CONSTR:
    return term_argument(g, value);
  case NODE_FRESH:
    if (!has_trait(place, TRAIT_DEFINED) && chance(g, 30))
      return node_named(g->arena, NODE_REFERENCE, chance(g, 30) ? "K0" : "K");
    return NODE_OF(g->arena, NODE_LTAC, value);
  default:
    return NODE_OF(g->arena, NODE_LTAC, value);
  }
}

void remember_value(Generator *g, Variable *variable, const Place *place, Made value) {
  variable->term = value.term;
  if (variable->marks & CODE_KINDS)
    variable->prospect = NEW(g->arena, Prospect, place->goals.items, value.forecast);
}

// ---- Functions and calls

// It may take fewer parameters than its type has, so that calls have arguments to spare.
Made make_function(Generator *g, const Place *place) {
  const Node *children[MAX_ARGUMENTS + 1];
  size_t count = 0;
  unsigned taken = 0;
  Place body = *place;
  do {
    Node *binder = node_new(g->arena, NODE_BINDER, 0);
    if (!chance(g, 4)) {
      const Name name = choose_name(g, count > 4 ? 0 : taken * !chance(g, 8));
      taken |= 1U << name;
      body.scope = scope_bind(g->arena, body.scope, name, body.type->parameter);
      binder->name = variable_names[name];
    }
    children[count++] = binder;
    body.type = body.type->result;
  } while (body.type->kind == VALUE_FUNCTION && count < MAX_ARGUMENTS && !chance(g, 30));

  body.traits &= ~(unsigned)TRAIT_RUN;
  body.traits |= (unsigned)pick(body.type->kind == VALUE_TACTIC, TRAIT_RUN, 0);
  const Made made = make_expression(g, body);
  children[count] = made.node;
  return (Made){node_with(g->arena, NODE_FUN, children, count + 1), made.forecast, NULL};
}

static Made called(const Node *node, const Place *place, const Variable *variable) {
  if (variable->prospect && variable->prospect->goals == place->goals.items)
    return (Made){node, variable->prospect->forecast, variable->term};
  const Aim aim = variable->type->aim;
  const bool fails = (aim >= 0) & (place->type->kind == VALUE_TACTIC);
  return (Made){node, {pick(fails, aim, SUCCEEDS), place->goals}, variable->term};
}

Made make_call(Generator *g, const Place *place, const Variable *variable, size_t count) {
  const Node *children[MAX_ARGUMENTS + 2];
  size_t length = 0;
  children[length++] =
      node_named(g->arena, variable->bit ? NODE_VARIABLE : NODE_GLOBAL, variable->name);
  if (variable->counter)
    children[length++] = variable->counter;
  g->nodes += length > 1 ? 2 : count > 0;

  int failure = SUCCEEDS;
  const ValueType *type = variable->type;
  count = count < MAX_ARGUMENTS ? count : MAX_ARGUMENTS;
  for (size_t i = 0; i < count; i++) {
    const bool is_expected = type->kind == VALUE_FUNCTION;
    const ValueType *parameter = is_expected ? type->parameter : choose_type(g, 0);
    type = is_expected ? type->result : type;
    children[length++] =
        as_argument(g, place, make_value(g, place, parameter, count - i, &failure).node);
  }
  const Node *node = length == 1 ? children[0] : node_with(g->arena, NODE_CALL, children, length);
  return failure == SUCCEEDS ? called(node, place, variable) : failing(node, place, failure);
}

// ---- let

Made make_body(Generator *g, const Place *place, const Variable *scope, const Variable *direct) {
  Place body = *place;
  body.scope = scope;
  if (!direct)
    return make_expression(g, body);
  g->nodes++;
  const size_t count = (size_t)arguments_to_reach(direct->type, place->type);
  if (!chance(g, g->mix.ill_kinded))
    return make_call(g, &body, direct, count);
  const size_t wrong = count > 0 && chance(g, 30) ? count - 1 : count + 1;
  return failing(make_call(g, &body, direct, wrong).node, place, 0);
}

Made make_let(Generator *g, const Place *place) {
  const int room = budget(g, place);
  const size_t count =
      g->profile->core_only
          ? 1
          : 1 + decide(g, 3, room < 3 ? 0 : (size_t)ROLL_AMONG(g, 0, 0, 0, 0, 1, 1, 2));
  const bool is_direct = chance(g, (unsigned)pick(room < 4, 15, 45));
  Node *node = node_new(g->arena, NODE_LET, count + 1);
  const Variable *scope = place->scope;
  const Variable *direct = NULL;
  unsigned taken = 0;
  int failure = SUCCEEDS;
  for (size_t i = 0; i < count; i++) {
    const Name name = choose_name(g, taken);
    taken |= 1U << name;
    const bool is_callee = is_direct && i == 0;
    const ValueType *type = NULL;
    if (is_callee) {
      type = aimed_type(g, place);
      type = choose_function_to(g, type, CHOOSE_AMONG(g, 4, 0, 1, 1, 1, 2, 2, 2, 3));
    } else {
      type = choose_type(g, 2);
    }
    const Made value = make_value(g, place, type, is_callee ? 2 : count - i + 2, &failure);
    Node *binding = NODE_OF(g->arena, NODE_BINDING, as_bare(g, value.node));
    node->children[i] = binding;
    if (!is_callee && g->profile->syntax[FEATURE_ANONYMOUS_LET] && chance(g, 4))
      continue;
    Variable *variable = scope_bind(g->arena, scope, name, type);
    remember_value(g, variable, place, value);
    binding->name = variable->name;
    scope = variable;
    direct = is_callee ? variable : direct;
  }
  const Made body = make_body(g, place, scope, direct);
  node->children[count] = body.node;
  return failure == SUCCEEDS ? as_made(node, body) : failing(node, place, failure);
}

// Fresh names within the scope of others, where what `fresh` avoids shows.
Made make_naming(Generator *g, const Place *place) {
  const ValueType *type = &plain_types[VALUE_IDENTIFIER];
  const bool is_later = scope_may_have(place->scope, KIND(IDENTIFIER));
  Place value = *place;
  value.type = type;
  value.traits &= ~(unsigned)TRAIT_RUN;
  value.end = g->nodes + (is_later && odds(g, 50) ? 2 + (int)roll(g, 4) : 1);
  g->suggestion = budget(g, &value) == 1 ? FORM_PLAIN : odds(g, 60) ? FORM_DEFINE : NO_SUGGESTION;
  const Node *name = make_expression(g, value).node;

  const Variable *variable = scope_bind(g->arena, place->scope, choose_name(g, 0), type);
  if (budget(g, place) > -2 && odds(g, is_later ? 30 : 75))
    g->suggestion = odds(g, 70) ? FORM_NAMING : odds(g, 50) ? FORM_DEFINE : FORM_NOTATION;
  const Made body = make_body(g, place, variable, NULL);
  return as_made(NODE_OF(g->arena, NODE_LET,
                         named(NODE_OF(g->arena, NODE_BINDING, name), variable->name), body.node),
                 body);
}
