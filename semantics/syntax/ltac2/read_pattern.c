// Names, literals, patterns and types.
#include "semantics/syntax/ltac2/grammar.h"

#include <ctype.h>
#include <inttypes.h>

// ---- Names and literals

static bool at_qualified(const Parser *p) {
  return at_kind(p, TOKEN_IDENTIFIER) && !strchr("$&", p->token->word->text[0]);
}

bool at_constructor(const Parser *p) {
  const char *name = unqualified(p->token->word->text);
  return at_qualified(p) && ((name[0] >= 'A' && name[0] <= 'Z') || string_equal(name, "true") ||
                             string_equal(name, "false"));
}

bool at_variable(const Parser *p) {
  return at_qualified(p) && at_identifier(p) && !at_constructor(p);
}

const char *read_variable(Parser *p) {
  if (!at_variable(p))
    expected(p, "a name in lower case");
  // Unlike the other atomic tactics, these are mere abbreviations, which a binder can hide.
  p->token->word->is_ltac2_variable =
      p->ltac2.checker && token_among(p->token, "assumption reflexivity");
  return take(p);
}

const char *read_qualified(Parser *p) {
  if (!at_qualified(p))
    expected(p, "a name");
  return take(p);
}

bool at_ltac2_integer(const Parser *p) {
  return at_kind(p, TOKEN_NUMBER) ||
         (at(p, "-") && ahead(p, 1)->kind == TOKEN_NUMBER && ahead(p, 1)->start == p->token->end);
}

// integer := '-'? (digit+ | '0x' hexadecimal_digit+), within the 63 bits of Ltac2's integers
int64_t read_ltac2_integer(Parser *p) {
  const bool is_negative = accept(p, "-");
  const int64_t largest = (INT64_C(1) << 62) - !is_negative;
  static const char digits[] = "0123456789abcdef";
  const char *text = p->token->word->text;
  const int64_t base = string_starts_with(text, "0x") && text[2] != '\0' ? 16 : 10;
  int64_t value = 0;
  for (text += base == 16 ? 2 : 0; *text; text++) {
    if (*text == '_')
      continue;
    const int64_t digit = strchrnul(digits, tolower((unsigned char)*text)) - digits;
    if (digit >= base)
      foreign(p);
    if (value > (largest - digit) / base)
      refuse(p, TROUBLE_SYNTAX, p->token->at, "integers are limited to %" PRId64, largest);
    value = base * value + digit;
  }
  p->token++;
  return is_negative ? -value : value;
}

void read_fields(Parser *p, NodeList *fields, Rule *read_value, NodeKind pun) {
  for (bool more = true; more && !at(p, "}"); more = accept(p, ";")) {
    const Token *first = p->token;
    const char *name = read_qualified(p);
    const bool is_pun = !accept(p, ":=");
    const Node *value = is_pun ? named(make_leaf(p, first, pun), unqualified(name)) : read_value(p);
    LIST_PUSH(
        p->arena, fields,
        flagged(named(MAKE(p, first, NODE_L2_FIELD, value), name), is_pun ? FLAG_IMPLICIT : 0));
  }
  expect(p, "}");
}

// ---- Patterns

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

// One of `parts`, or a node of `kind` for several with `separator` between them.
static const Node *separated(Parser *p, Rule *part, const char *separator, NodeKind kind) {
  const Token *first = p->token;
  NodeList parts = {0};
  do {
    const Node *next = part(p);
    LIST_PUSH(p->arena, &parts, next);
  } while (accept(p, separator));
  return parts.count == 1 ? parts.items[0] : make_list(p, first, kind, parts);
}

// pattern1 := cons ('|' cons)* ('as' variable ('|' cons)*)*
static const Node *alternatives(Parser *p) {
  const Token *first = p->token;
  const Node *pattern = separated(p, cons, "|", NODE_L2_PATTERN_OR);
  while (accept(p, "as")) {
    pattern = named(MAKE(p, first, NODE_L2_PATTERN_AS, pattern), read_variable(p));
    if (accept(p, "|"))
      pattern =
          MAKE(p, first, NODE_L2_PATTERN_OR, pattern, separated(p, cons, "|", NODE_L2_PATTERN_OR));
  }
  return pattern;
}

// whole := pattern1 (',' pattern1)* | pattern1 ':' type
static const Node *whole(Parser *p) {
  const Token *first = p->token;
  const Node *pattern = separated(p, alternatives, ",", NODE_L2_PATTERN_TUPLE);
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

// ---- Types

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
  const Node *type = separated(p, applied_type, "*", NODE_L2_TYPE_TUPLE);
  return ascend(p, accept(p, "->") ? MAKE(p, first, NODE_L2_TYPE_ARROW, type, read_type(p)) : type);
}
