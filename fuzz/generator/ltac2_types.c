// Ltac2's types and variables.
#include "fuzz/generator/ltac2.h"

const ValueType *l2_type(Generator *g, ValueKind kind, const ValueType *first,
                         const ValueType *second) {
  return NEW(g->arena, ValueType, kind, AIM_PASS, first, second);
}

const ValueType *l2_choose_type(Generator *g, size_t depth) {
  static const ValueKind kinds[] = {
      VALUE_INTEGER,     VALUE_UNIT,      VALUE_BOOLEAN, VALUE_STRING,    VALUE_IDENTIFIER,
      VALUE_PROPOSITION, VALUE_EXCEPTION, VALUE_TREE,    VALUE_CELL,      VALUE_FUNCTION,
      VALUE_PAIR,        VALUE_LIST,      VALUE_OPTION,  VALUE_REFERENCE, VALUE_ARRAY};
  enum { SIMPLE = 9 };
  const size_t proposal = odds(g, 30) ? 0
                          : depth > 0 && odds(g, 20)
                              ? SIMPLE
                              : roll(g, depth > 0 ? COUNT_OF(kinds) : SIMPLE);
  const size_t index = decide(g, depth > 0 ? COUNT_OF(kinds) : SIMPLE, proposal);
  const ValueKind kind = kinds[index];
  if (index < SIMPLE)
    return &plain_types[kind];
  if (kind == VALUE_FUNCTION) {
    const ValueType *parameter = chance(g, 60) ? l2_choose_type(g, depth - 1) : TYPE_OF(UNIT);
    return l2_type(g, kind, parameter,
                   chance(g, 50) ? l2_choose_type(g, depth - 1) : TYPE_OF(UNIT));
  }
  const ValueType *first = l2_choose_type(g, depth - 1);
  return l2_type(g, kind, first, kind == VALUE_PAIR ? l2_choose_type(g, depth - 1) : NULL);
}

const Node *l2_type_syntax(Generator *g, const ValueType *type) {
  static const char *const names[VALUE_KIND_COUNT] = {
      [VALUE_INTEGER] = "int",   [VALUE_UNIT] = "unit",        [VALUE_BOOLEAN] = "bool",
      [VALUE_STRING] = "string", [VALUE_IDENTIFIER] = "ident", [VALUE_PROPOSITION] = "constr",
      [VALUE_EXCEPTION] = "exn", [VALUE_TREE] = "tree",        [VALUE_CELL] = "cell",
      [VALUE_LIST] = "list",     [VALUE_OPTION] = "option",    [VALUE_REFERENCE] = "ref",
      [VALUE_ARRAY] = "array"};
  const Node *first = type->parameter ? l2_type_syntax(g, type->parameter) : NULL;
  if (!type->result)
    return named(node_with(g->arena, NODE_L2_TYPE_NAME, &first, first ? 1 : 0), names[type->kind]);
  return NODE_OF(g->arena, type->kind == VALUE_PAIR ? NODE_L2_TYPE_TUPLE : NODE_L2_TYPE_ARROW,
                 first, l2_type_syntax(g, type->result));
}

const Node *l2_bind(Generator *g, Place *place, const ValueType *type, unsigned *taken) {
  size_t name = decide(g, PLAIN_NAME_COUNT, roll(g, g->mix.names));
  for (size_t tries = 0; *taken & 1U << name; name = (name + 1) % PLAIN_NAME_COUNT)
    if (++tries == PLAIN_NAME_COUNT)
      return l2_binder(g, NULL);
  *taken |= 1U << name;
  place->scope = scope_bind(g->arena, place->scope, (Name)name, type);
  return l2_binder(g, variable_names[name]);
}

const Node *l2_reference(Generator *g, const Variable *variable) {
  if (!variable->counter)
    return l2_name(g, variable->name);
  g->nodes++;
  return L2_CALL(g, variable->name, variable->counter);
}
