// The types of Ltac2.
#include "semantics/syntax/ltac2/grammar.h"

// type0 := "'" name | '_' | qualid | '(' type (',' type)* ')' qualid?
static const Node *simple_type(Parser *p) {
  const Token *first = p->token;
  if (at(p, "'") || at(p, "_")) {
    const bool is_named = token_is(p->token++, "'");
    return named(make_leaf(p, first, NODE_L2_TYPE_VARIABLE), is_named ? read_identifier(p) : NULL);
  }
  if (!accept(p, "(")) {
    if (!at_qualified(p))
      expected(p, "a type");
    return take_leaf(p, NODE_L2_TYPE_NAME);
  }
  NodeList arguments = {0};
  do {
    const Node *argument = read_type(p);
    LIST_PUSH(p->arena, &arguments, argument);
  } while (accept(p, ","));
  expect(p, ")");
  return arguments.count == 1
             ? arguments.items[0]
             : named(make_list(p, first, NODE_L2_TYPE_NAME, arguments), read_qualified(p));
}

// type1 := type0 qualid*
static const Node *applied_type(Parser *p) {
  const Token *first = p->token;
  const Node *type = simple_type(p);
  while (at_qualified(p))
    type = named(MAKE(p, first, NODE_L2_TYPE_NAME, type), take(p));
  return type;
}

// type := type1 ('*' type1)* ('->' type)?
const Node *read_type(Parser *p) {
  descend(p);
  const Token *first = p->token;
  const Node *type = read_separated(p, applied_type, "*", NODE_L2_TYPE_TUPLE);
  return ascend(p, accept(p, "->") ? MAKE(p, first, NODE_L2_TYPE_ARROW, type, read_type(p)) : type);
}
