// `Tactic Notation`. Like a definition, a notation is made where it is used.
#include "fuzz/generator/making.h"

#include "semantics/syntax/notation.h"

typedef enum Argument {
  ARGUMENT_TACTIC,
  ARGUMENT_CONSTR,
  ARGUMENT_IDENT,
  ARGUMENT_HYP,
  ARGUMENT_INTEGER,
  ARGUMENT_INT_OR_VAR,
  ARGUMENT_INTRO_PATTERN,
  ARGUMENT_STRING,
  ARGUMENT_CONSTR_LIST,
  ARGUMENT_UCONSTR,
  ARGUMENT_KINDS
} Argument;

static const struct {
  const char *name;
  ValueKind kind;
} slots[ARGUMENT_KINDS] = {
    {"tactic", VALUE_TACTIC},
    {"constr", VALUE_PROPOSITION},
    {"ident", VALUE_IDENTIFIER},
    {"hyp", VALUE_PROOF},
    {"integer", VALUE_INTEGER},
    {"int_or_var", VALUE_INTEGER},
    {"simple_intropattern", VALUE_IDENTIFIER},
    {"string", VALUE_OPAQUE},
    {"constr_list", VALUE_OPAQUE},
    {"uconstr", VALUE_UNTYPED},
};

enum { MAX_ARGUMENTS = 3 };

static const Node *term_argument(Generator *g, const Place *place, NodeKind kind) {
  return flagged(NODE_OF(g->arena, kind, make_proposition(g, place, 1)), FLAG_IMPLICIT);
}

static Node *identifier_argument(Generator *g, const Place *place) {
  const Variable *variable = scope_may_have(place->scope, KIND(IDENTIFIER)) && chance(g, 50)
                                 ? choose_variable(g, place, KIND(IDENTIFIER))
                                 : NULL;
  return node_named(g->arena, NODE_IDENTIFIER,
                    variable && variable->bit ? variable->name
                    : chance(g, 20)           ? "K0"
                                              : "K");
}

// NULL if the place has nothing to give.
static const Node *make_argument(Generator *g, const Place *place, Argument slot, size_t parts,
                                 int *failure) {
  Arena *arena = g->arena;
  switch (slot) {
  case ARGUMENT_TACTIC:
    // Unlike a function, a notation takes an argument that has run.
    if (chance(g, 15)) {
      const Place eager =
          operand_place(place, odds(g, 50) ? AIM_CHANGE : AIM_PASS, g->nodes + 2, 0);
      g->nodes++;
      return NODE_OF(arena, NODE_DELAYED, make_eager_match(g, &eager).node);
    }
    return NODE_OF(arena, NODE_DELAYED,
                   make_value(g, place, &plain_types[VALUE_TACTIC], parts, failure).node);
  case ARGUMENT_CONSTR:
    return term_argument(g, place, NODE_CONSTR);
  case ARGUMENT_UCONSTR:
    return g->profile->backtracking ? term_argument(g, place, NODE_UCONSTR) : NULL;
  case ARGUMENT_HYP: {
    const Node *name = mention_hypothesis(g, place, NULL).node;
    return name ? flagged(node_named(arena, NODE_IDENTIFIER, name->name), FLAG_HYPOTHESIS) : NULL;
  }
  case ARGUMENT_INTEGER:
    return integer(arena, (int64_t)choose(g->choices, 3));
  case ARGUMENT_INT_OR_VAR: {
    const unsigned kinds = chance(g, 20) ? EVERY_KIND : KIND(INTEGER);
    const Variable *variable = choose_variable(g, place, kinds);
    return variable && variable->bit ? node_named(arena, NODE_VARIABLE, variable->name)
                                     : integer(arena, (int64_t)choose(g->choices, 3));
  }
  case ARGUMENT_STRING:
    return node_named(arena, NODE_STRING, "s");
  case ARGUMENT_CONSTR_LIST: {
    Node *list = node_new(arena, NODE_LIST, choose(g->choices, 3));
    for (size_t i = 0; i < list->count; i++)
      list->children[i] = term_argument(g, place, NODE_CONSTR);
    return list;
  }
  default:
    return flagged(identifier_argument(g, place),
                   slot == ARGUMENT_INTRO_PATTERN ? FLAG_INTRO_PATTERN : 0);
  }
}

Made make_notation(Generator *g, const Place *place) {
  if (!g->may_define)
    return make_let(g, place);
  Arena *arena = g->arena;
  const char *keyword = next_definition_name(g);
  const size_t count = CHOOSE_AMONG(g, MAX_ARGUMENTS + 1, 0, 1, 1, 1, 1, 2, 2, 2, 3);
  Node *call = node_new(arena, NODE_NOTATION_CALL, count);
  Node *notation = node_new(arena, NODE_NOTATION, count + 2);
  const Node *items[2 * MAX_ARGUMENTS + 1] = {node_named(arena, NODE_STRING, keyword)};
  size_t length = 1;

  Place body = operand_place(place, place->aim, place->end, TRAIT_DEFINED);
  body.scope = scope_hide(arena, place->scope, LOCAL);
  unsigned taken = 0;
  int failure = SUCCEEDS;
  for (size_t i = 0; i < count; i++) {
    Argument slot = (Argument)decide(g, ARGUMENT_KINDS,
                                     odds(g, 35)   ? ARGUMENT_TACTIC
                                     : odds(g, 25) ? ARGUMENT_IDENT
                                                   : roll(g, ARGUMENT_KINDS));
    call->children[i] = make_argument(g, place, slot, count - i + 1, &failure);
    if (!call->children[i]) {
      slot = ARGUMENT_IDENT;
      call->children[i] = identifier_argument(g, place);
    }
    g->nodes += slot != ARGUMENT_TACTIC;
    const Name name = choose_name(g, taken);
    taken |= 1U << name;
    body.scope = scope_bind(arena, body.scope, name, &plain_types[slots[slot].kind]);
    notation->children[1 + i] = node_named(arena, NODE_BINDER, variable_names[name]);
    if (i > 0)
      items[length++] = node_named(arena, NODE_STRING, ",");
    items[length++] = node_named(arena, NODE_SLOT, slots[slot].name);
  }

  const Made made = make_expression(g, body);
  notation->children[0] = node_with(arena, NODE_PRODUCTION, items, length);
  notation->children[count + 1] = made.node;
  call->name = notation->name = notation_name(arena, notation->children[0], 0);
  add_command(g, notation);
  return failure == SUCCEEDS ? as_made(call, made) : failing(call, place, failure);
}
