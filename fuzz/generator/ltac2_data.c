// Ltac2's values: building them, taking them apart, and changing them in place.
#include "fuzz/generator/ltac2.h"

const Node *l2_make_message(Generator *g) {
  return l2_leaf(g, NODE_L2_STRING, next_message(g));
}

static Node *constructor(Generator *g, const char *name) {
  return l2_leaf(g, NODE_L2_CONSTRUCT, name);
}

static const Node *field(Generator *g, const char *name, const Node *value) {
  return named(NODE_OF(g->arena, NODE_L2_FIELD, value), name);
}

// ---- Building

const Node *l2_make_exception(Generator *g, const Place *place) {
  switch (CHOOSE_AMONG(g, 4, 0, 1, 1, 1, 1, 1, 2, 3)) {
  case 0:
    return constructor(g, "Not_found");
  case 1:
    return L2_BUILD(g, "Oops", l2_make_operand(g, place, TYPE_OF(INTEGER), 1));
  case 2:
    return L2_BUILD(g, "Tactic_failure", constructor(g, "None"));
  default:
    return constructor(g, "Match_failure");
  }
}

static const Node *make_items(Generator *g, const Place *place, NodeKind kind) {
  const size_t count =
      decide(g, 4, budget(g, place) < 0 ? 0 : (size_t)ROLL_AMONG(g, 0, 1, 2, 2, 2, 3));
  Node *items = l2_counted(g, node_new(g->arena, kind, count));
  for (size_t i = 0; i < count; i++)
    items->children[i] = l2_make_operand(g, place, place->type->parameter, count - i);
  return items;
}

static const Node *make_list(Generator *g, const Place *place) {
  if (!chance(g, budget(g, place) > 2 ? 30 : 0))
    return make_items(g, place, NODE_L2_LIST);
  const Node *head = l2_make_operand(g, place, place->type->parameter, 2);
  return L2(g, CONS, head, l2_make_operand(g, place, place->type, 1));
}

static const Node *make_array(Generator *g, const Place *place) {
  if (g->newer_syntax && chance(g, 50))
    return make_items(g, place, NODE_L2_ARRAY);
  if (chance(g, 40))
    return L2_CALL(g, "Array.of_list", make_items(g, place, NODE_L2_LIST));
  const Node *item = l2_make_operand(g, place, place->type->parameter, 1);
  return L2_CALL(g, "Array.make", l2_integer(g, 2), item);
}

static const Node *make_tree(Generator *g, const Place *place) {
  if (!chance(g, budget(g, place) > 0 ? 80 : budget(g, place) > -4 ? 25 : 0))
    return constructor(g, "Leaf");
  const Node *left = l2_make_operand(g, place, place->type, 3);
  const Node *label = l2_make_operand(g, place, TYPE_OF(INTEGER), 2);
  return L2_BUILD(g, "Node", left, label, l2_make_operand(g, place, place->type, 1));
}

// The fields are evaluated in the order of the type, however they are written.
static const Node *make_cell(Generator *g, const Place *place) {
  const Node *held = field(g, "held", l2_make_operand(g, place, TYPE_OF(INTEGER), 2));
  if (g->newer_syntax && chance(g, budget(g, place) > 2 ? 30 : 0))
    return L2(g, RECORD, l2_make_operand(g, place, place->type, 1), held);
  const Node *label = field(g, "label", l2_make_operand(g, place, TYPE_OF(STRING), 1));
  return chance(g, 40) ? L2(g, RECORD, label, held) : L2(g, RECORD, held, label);
}

static const Node *make_value_of(Generator *g, const Place *place) {
  static const char *const identifiers[] = {"H", "K", "H0"};
  const ValueType *type = place->type;
  switch (type->kind) {
  case VALUE_INTEGER: {
    const int64_t value = (int64_t)choose(g->choices, 6);
    return l2_integer(g, value == 5 ? -1 : value);
  }
  case VALUE_BOOLEAN:
    return constructor(g, chance(g, 50) ? "false" : "true");
  case VALUE_STRING:
    return l2_make_message(g);
  case VALUE_IDENTIFIER:
    return l2_leaf(g, NODE_L2_IDENT, identifiers[choose(g->choices, COUNT_OF(identifiers))]);
  case VALUE_PROPOSITION:
    return l2_make_term(g, place);
  case VALUE_EXCEPTION:
    return l2_make_exception(g, place);
  case VALUE_TREE:
    return make_tree(g, place);
  case VALUE_CELL:
    return make_cell(g, place);
  case VALUE_LIST:
    return make_list(g, place);
  case VALUE_ARRAY:
    return make_array(g, place);
  case VALUE_OPTION:
    return chance(g, 70) ? L2_BUILD(g, "Some", l2_make_operand(g, place, type->parameter, 1))
                         : constructor(g, "None");
  case VALUE_REFERENCE:
    return L2(g, RECORD, field(g, "contents", l2_make_operand(g, place, type->parameter, 1)));
  case VALUE_PAIR: {
    const Node *first = l2_make_operand(g, place, type->parameter, 2);
    return L2(g, TUPLE, first, l2_make_operand(g, place, type->result, 1));
  }
  default:
    return chance(g, 80) ? L2_CALL(g, "say", l2_make_message(g)) : l2_unit(g);
  }
}

Made l2_make_plain(Generator *g, const Place *place) {
  if (place->type->kind == VALUE_FUNCTION)
    return l2_make_function(g, place);
  return leaving(make_value_of(g, place), place->goals);
}

// ---- Taking apart

// `effect`, and then whatever else the place has room and need for.
static Made followed(Generator *g, const Place *place, const Node *effect) {
  const bool is_enough = place->aim == AIM_PASS && budget(g, place) < 4;
  if (place->type->kind == VALUE_UNIT && !chance(g, is_enough ? 0 : 100))
    return leaving(effect, place->goals);
  const Made rest = l2_make_part(g, place, place->aim, place->end - 1);
  return as_made(L2(g, SEQUENCE, effect, rest.node), rest);
}

// Both branches have the place's aim, since it is not known which one runs.
static Made make_if(Generator *g, const Place *place, const Node *test) {
  const Made yes = l2_make_part(g, place, place->aim, share(g, place, 2));
  const Made no = l2_make_part(g, place, place->aim, place->end - 1);
  return as_made(L2(g, IF, test, yes.node, no.node), yes);
}

static Made consume_function(Generator *g, const Place *place, const Node *function,
                             const ValueType *type) {
  const Node *parts[4] = {function};
  size_t count = 1;
  do {
    parts[count++] = l2_make_operand(g, place, type->parameter, 2);
    type = type->result;
  } while (type->kind == VALUE_FUNCTION && count < COUNT_OF(parts) && !chance(g, 25));
  return l2_consume(g, place, l2_counted(g, node_with(g->arena, NODE_L2_APPLY, parts, count)),
                    type);
}

static const Node *make_index(Generator *g) {
  return l2_integer(g, (int64_t)CHOOSE_AMONG(g, 3, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2));
}

Made l2_consume(Generator *g, const Place *place, const Node *value, const ValueType *type) {
  const bool is_enough =
      type->kind != VALUE_UNIT || (place->aim == AIM_PASS && budget(g, place) < 4);
  if (arguments_to_reach(type, place->type) == 0 && !chance(g, is_enough ? 10 : 100))
    return leaving(value, place->goals);
  switch (type->kind) {
  case VALUE_UNIT:
    return followed(g, place, value);
  case VALUE_INTEGER:
  case VALUE_STRING:
    if (g->newer_syntax && chance(g, 50))
      return l2_make_match(g, place, value, type);
    return followed(g, place, L2_CALL(g, type->kind == VALUE_STRING ? "say" : "say_int", value));
  case VALUE_IDENTIFIER:
    return followed(g, place, L2_CALL(g, "say_name", value));
  case VALUE_PROPOSITION:
    return followed(g, place, L2_CALL(g, "say_term", value));
  case VALUE_BOOLEAN:
    return chance(g, 30) ? l2_make_match(g, place, value, type) : make_if(g, place, value);
  case VALUE_FUNCTION:
    return consume_function(g, place, value, type);
  case VALUE_REFERENCE:
    return l2_consume(g, place, named(L2(g, GET, value), "contents"), type->parameter);
  case VALUE_ARRAY:
    return l2_consume(g, place, L2_CALL(g, "Array.get", value, make_index(g)), type->parameter);
  case VALUE_CELL:
    if (g->newer_syntax && chance(g, 50))
      return l2_make_match(g, place, value, type);
    if (chance(g, 25))
      return l2_consume(g, place, named(L2(g, GET, value), "label"), TYPE_OF(STRING));
    return l2_consume(g, place, named(L2(g, GET, value), "held"), TYPE_OF(INTEGER));
  default:
    return l2_make_match(g, place, value, type);
  }
}

Made l2_make_consumer(Generator *g, const Place *place) {
  const ValueType *type = l2_choose_type(g, 2);
  const Node *value = l2_make(g, l2_place(place, type, AIM_PASS, share(g, place, 2))).node;
  if (chance(g, 8))
    value = L2(g, TYPED, value, l2_type_syntax(g, type));
  return l2_consume(g, place, value, type);
}

enum { USABLE_KINDS = EVERY_KIND & ~KIND(OPAQUE) & ~KIND(CONTEXT) };

Made l2_make_use(Generator *g, const Place *place) {
  Candidates found;
  scope_candidates(place->scope, USABLE_KINDS, &found);
  size_t proposal = odds(g, 50) ? 0 : roll(g, found.count);
  // What is to stay small takes only a variable that leads straight to its type.
  if (place->type->kind != VALUE_UNIT && budget(g, place) < 4)
    while (proposal < found.count &&
           arguments_to_reach(found.items[proposal]->type, place->type) < 0)
      proposal++;
  const size_t index = decide(g, found.count + 1, proposal);
  if (index == found.count)
    return l2_make_plain(g, place);
  return l2_consume(g, place, l2_reference(g, found.items[index]), found.items[index]->type);
}

// ---- Changing in place

enum { MUTABLE_KINDS = KIND(CELL) | KIND(REFERENCE) | KIND(ARRAY) | KIND(STRING) };

static const Node *make_assignment(Generator *g, const Place *place, const Variable *variable) {
  const ValueType *type = variable->type;
  const Node *target = l2_reference(g, variable);
  if (type->kind == VALUE_STRING)
    return L2_CALL(g, "String.set", target, l2_integer(g, 0),
                   L2_CALL(g, "Char.of_int", l2_integer(g, 'w')));
  if (type->kind == VALUE_CELL && chance(g, 50)) {
    const Node *old = named(L2(g, GET, l2_reference(g, variable)), "held");
    return named(L2(g, SET, target, L2_CALL(g, "Int.add", old, l2_integer(g, 1))), "held");
  }
  // A function that is stored must not call what is stored, or it could loop.
  Place value = *place;
  value.scope = scope_hide(g->arena, place->scope, USABLE_KINDS & ~KIND(INTEGER));
  const Node *stored =
      l2_make_operand(g, &value, type->kind == VALUE_CELL ? TYPE_OF(INTEGER) : type->parameter, 3);
  if (type->kind == VALUE_ARRAY)
    return L2_CALL(g, "Array.set", target, make_index(g), stored);
  return named(L2(g, SET, target, stored), type->kind == VALUE_CELL ? "held" : "contents");
}

// Without a mutable value in scope it makes one, to be changed in an operand that may be given up,
// and read afterwards.
Made l2_make_mutation(Generator *g, const Place *place) {
  static const ValueKind kinds[] = {VALUE_CELL, VALUE_REFERENCE, VALUE_ARRAY, VALUE_STRING};
  Candidates found;
  scope_candidates(place->scope, MUTABLE_KINDS, &found);
  if (found.count > 0)
    return followed(g, place,
                    make_assignment(g, place, found.items[choose(g->choices, found.count)]));

  const ValueKind kind = kinds[CHOOSE_AMONG(g, COUNT_OF(kinds), 0, 0, 1, 1, 1, 2, 2, 3)];
  const bool has_contents = kind == VALUE_REFERENCE || kind == VALUE_ARRAY;
  const ValueType *type =
      has_contents ? l2_type(g, kind, TYPE_OF(INTEGER), NULL) : &plain_types[kind];
  const Node *value = l2_make(g, l2_place(place, type, AIM_PASS, g->nodes + 1)).node;
  Place body = *place;
  const Node *binder = l2_bind(g, &body, type, &(unsigned){0});
  const Node *change = make_assignment(g, &body, body.scope);
  if (chance(g, 40)) {
    const Node *attempt = L2(g, SEQUENCE, change, l2_name(g, "fail"));
    change = L2_CALL(g, "try", attempt);
  }
  const Made rest = l2_consume(g, &body, l2_reference(g, body.scope), type);
  return as_made(l2_let(g, binder, value, L2(g, SEQUENCE, change, rest.node)), rest);
}
