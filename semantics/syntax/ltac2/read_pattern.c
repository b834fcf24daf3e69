// The patterns of Ltac2's ML.
#include "semantics/syntax/ltac2/grammar.h"

bool at_simple_pattern(const Parser *p) {
  return at_qualified(p) || at_ltac2_integer(p) || at_kind(p, TOKEN_STRING) ||
         token_among(p->token, "_ () ( [ {");
}

// constructed := constructor pattern0* | pattern0
static const Node *constructed(Parser *p) {
  if (!at_constructor(p))
    return read_simple_pattern(p);
  const Token *first = p->token++;
  NodeList arguments = {0};
  while (at_simple_pattern(p)) {
    const Node *argument = read_simple_pattern(p);
    LIST_PUSH(p->arena, &arguments, argument);
  }
  return named(make_list(p, first, NODE_L2_PATTERN_CONSTRUCT, arguments), first->word->text);
}

// cons := constructed ('::' cons)?
static const Node *cons(Parser *p) {
  descend(p);
  const Token *first = p->token;
  const Node *head = constructed(p);
  return ascend(p, accept(p, "::") ? MAKE(p, first, NODE_L2_PATTERN_CONS, head, cons(p)) : head);
}

// pattern1 := cons ('|' cons)* ('as' variable ('|' cons)*)*
static const Node *alternatives(Parser *p) {
  const Token *first = p->token;
  const Node *pattern = read_separated(p, cons, "|", NODE_L2_PATTERN_OR);
  while (accept(p, "as")) {
    pattern = named(MAKE(p, first, NODE_L2_PATTERN_AS, pattern), read_variable(p));
    if (accept(p, "|"))
      pattern = MAKE(p, first, NODE_L2_PATTERN_OR, pattern,
                     read_separated(p, cons, "|", NODE_L2_PATTERN_OR));
  }
  return pattern;
}

// whole := pattern1 (',' pattern1)* | pattern1 ':' type
static const Node *whole(Parser *p) {
  const Token *first = p->token;
  const Node *pattern = read_separated(p, alternatives, ",", NODE_L2_PATTERN_TUPLE);
  return accept(p, ":") ? MAKE(p, first, NODE_L2_PATTERN_TYPED, pattern, read_type(p)) : pattern;
}

// branch_pattern := whole?
const Node *read_branch_pattern(Parser *p) {
  const Token *first = p->token;
  if (at(p, "=>"))
    return flagged(make_leaf(p, first, NODE_L2_PATTERN_TUPLE), FLAG_IMPLICIT);
  Node *pattern = (Node *)whole(p);
  const bool is_bare_tuple = pattern->kind == NODE_L2_PATTERN_TUPLE && pattern->count > 0 &&
                             pattern->at.line == first->at.line &&
                             pattern->at.column == first->at.column;
  return flagged(pattern, is_bare_tuple ? FLAG_IMPLICIT : 0);
}

static const Node *bracketed(Parser *p) {
  const Token *first = p->token++;
  NodeList parts = {0};
  if (token_is(first, "{")) {
    read_fields(p, &parts, alternatives, NODE_L2_PATTERN_VARIABLE);
    return make_list(p, first, NODE_L2_PATTERN_RECORD, parts);
  }
  if (token_is(first, "[")) {
    for (bool more = !at(p, "]"); more; more = accept(p, ";")) {
      const Node *element = alternatives(p);
      LIST_PUSH(p->arena, &parts, element);
    }
    expect(p, "]");
    return make_list(p, first, NODE_L2_PATTERN_LIST, parts);
  }
  if (token_is(first, "()") || accept(p, ")"))
    return make_leaf(p, first, NODE_L2_PATTERN_TUPLE);
  const Node *inner = whole(p);
  expect(p, ")");
  return inner;
}

// pattern0 := '_' | variable | constructor | integer | string | '(' whole? ')'
//           | '[' (pattern1 (';' pattern1)*)? ']' | '{' fields
const Node *read_simple_pattern(Parser *p) {
  const Token *first = p->token;
  if (!at_simple_pattern(p))
    expected(p, "a pattern");
  if (at_constructor(p))
    return take_leaf(p, NODE_L2_PATTERN_CONSTRUCT);
  if (at(p, "_") || at_qualified(p))
    return named(make_leaf(p, first, NODE_L2_PATTERN_VARIABLE),
                 accept(p, "_") ? NULL : read_variable(p));
  if (at_kind(p, TOKEN_STRING))
    return take_leaf(p, NODE_L2_PATTERN_LITERAL);
  if (at_ltac2_integer(p))
    return numbered(make_leaf(p, first, NODE_L2_PATTERN_LITERAL), read_ltac2_integer(p));
  descend(p);
  return ascend(p, bracketed(p));
}
