// What expressions, patterns and types have in common: names, integers and lists of parts.
#include "semantics/syntax/ltac2/grammar.h"

#include <ctype.h>
#include <inttypes.h>

bool at_qualified(const Parser *p) {
  return at_kind(p, TOKEN_IDENTIFIER) && !strchr("$&", p->token->word->text[0]);
}

bool at_constructor(const Parser *p) {
  const char *name = unqualified(p->token->word->text);
  return at_qualified(p) && ((name[0] >= 'A' && name[0] <= 'Z') || string_equal(name, "true") ||
                             string_equal(name, "false"));
}

static bool at_variable(const Parser *p) {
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

const Node *read_separated(Parser *p, Rule *part, const char *separator, NodeKind kind) {
  const Token *first = p->token;
  NodeList parts = {0};
  do {
    const Node *next = part(p);
    LIST_PUSH(p->arena, &parts, next);
  } while (accept(p, separator));
  return parts.count == 1 ? parts.items[0] : make_list(p, first, kind, parts);
}
