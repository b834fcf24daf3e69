// The expressions of Ltac2's ML.
#include "semantics/syntax/ltac2/grammar.h"

static void add(Parser *p, NodeList *parts, const Node *part) {
  LIST_PUSH(p->arena, parts, part);
}

// ---- Binders

// typed_body := (':' type)? separator expression
static const Node *typed_body(Parser *p, const char *separator) {
  const Node *type = accept(p, ":") ? read_type(p) : NULL;
  expect(p, separator);
  const Token *first = p->token;
  const Node *body = read_expression(p, L2_LEVEL_SEQUENCE);
  return type ? MAKE(p, first, NODE_L2_TYPED, body, type) : body;
}

// abstraction := pattern0* typed_body
static const Node *abstraction(Parser *p, const Token *first, const char *separator) {
  NodeList parts = {0};
  while (at_simple_pattern(p))
    add(p, &parts, read_simple_pattern(p));
  add(p, &parts, typed_body(p, separator));
  return parts.count == 1 ? parts.items[0] : make_list(p, first, NODE_L2_FUN, parts);
}

const Node *read_ltac2_binding(Parser *p, const Node *head) {
  if (at_simple_pattern(p) && (head->kind != NODE_L2_PATTERN_VARIABLE || !head->name))
    expected(p, "':='");
  Node *binding = NODE_OF(p->arena, NODE_L2_BINDING, head, abstraction(p, p->token, ":="));
  binding->at = head->at;
  return binding;
}

// fun := 'fun' pattern0 abstraction
static const Node *fun(Parser *p, const Token *first) {
  if (!at_simple_pattern(p))
    expected(p, "a pattern");
  return abstraction(p, first, "=>");
}

// let := 'let' 'rec'? pattern0 binding ('with' pattern0 binding)* 'in' expression
static const Node *let(Parser *p, const Token *first) {
  const unsigned flags = accept(p, "rec") ? FLAG_RECURSIVE : 0;
  NodeList parts = {0};
  do
    add(p, &parts, read_ltac2_binding(p, read_simple_pattern(p)));
  while (accept(p, "with"));
  expect(p, "in");
  add(p, &parts, read_expression(p, L2_LEVEL_SEQUENCE));
  return flagged(make_list(p, first, NODE_L2_LET, parts), flags);
}

// match := 'match' expression 'with' ('|'? branch ('|' branch)*)? 'end'
// branch := branch_pattern '=>' expression
static const Node *match(Parser *p, const Token *first) {
  NodeList parts = {0};
  add(p, &parts, read_expression(p, L2_LEVEL_SEQUENCE));
  expect(p, "with");
  for (bool more = accept(p, "|") || !at(p, "end"); more; more = accept(p, "|")) {
    const Token *start = p->token;
    const Node *pattern = read_branch_pattern(p);
    expect(p, "=>");
    add(p, &parts, MAKE(p, start, NODE_L2_BRANCH, pattern, read_expression(p, L2_LEVEL_SEQUENCE)));
  }
  expect(p, "end");
  return make_list(p, first, NODE_L2_MATCH, parts);
}

// if := 'if' expression 'then' expression 'else' expression5
static const Node *conditional(Parser *p, const Token *first) {
  const Node *test = read_expression(p, L2_LEVEL_SEQUENCE);
  expect(p, "then");
  const Node *yes = read_expression(p, L2_LEVEL_SEQUENCE);
  expect(p, "else");
  return MAKE(p, first, NODE_L2_IF, test, yes, read_expression(p, L2_LEVEL_BINDER));
}

static const Node *binder(Parser *p) {
  const Token *first = p->token;
  const Node *notation = read_builtin_notation(p);
  if (notation || !at_kind(p, TOKEN_KEYWORD))
    return notation;
  return accept(p, "fun")     ? fun(p, first)
         : accept(p, "let")   ? let(p, first)
         : accept(p, "match") ? match(p, first)
         : accept(p, "if")    ? conditional(p, first)
                              : NULL;
}

// ---- Atoms

// parenthesized := '(' (expression (':' type)?)? ')'
static const Node *parenthesized(Parser *p, const Token *first) {
  if (accept(p, ")"))
    return make_leaf(p, first, NODE_L2_TUPLE);
  const Node *inner = read_expression(p, L2_LEVEL_SEQUENCE);
  if (accept(p, ":"))
    inner = MAKE(p, first, NODE_L2_TYPED, inner, read_type(p));
  expect(p, ")");
  return inner;
}

// collection := '[' elements ']' | '[|' elements '|]'
static const Node *collection(Parser *p, const Token *first) {
  const bool is_empty_array = accept(p, "||");
  const bool is_array = is_empty_array || accept(p, "|");
  NodeList elements = {0};
  for (bool more = !is_empty_array && !at(p, is_array ? "|" : "]"); more; more = accept(p, ";"))
    add(p, &elements, read_expression(p, L2_LEVEL_BINDER));
  if (is_array && !is_empty_array)
    expect(p, "|");
  expect(p, "]");
  return make_list(p, first, is_array ? NODE_L2_ARRAY : NODE_L2_LIST, elements);
}

static const Node *field_value(Parser *p) {
  return read_expression(p, L2_LEVEL_APPLICATION);
}

// record := '{' (expression0 'with')? fields
static const Node *record(Parser *p, const Token *first) {
  NodeList parts = {0};
  if (!at(p, "}") && !token_among(ahead(p, 1), ":= ; }")) {
    add(p, &parts, read_expression(p, L2_LEVEL_ATOM));
    expect(p, "with");
  }
  read_fields(p, &parts, field_value, NODE_L2_NAME);
  return make_list(p, first, NODE_L2_RECORD, parts);
}

// atom := quotation | qualid | integer | string | '()' | parenthesized | collection | record
static const Node *atom(Parser *p) {
  const Token *first = p->token;
  const Node *quotation = read_quotation(p);
  if (quotation)
    return quotation;
  if (at_kind(p, TOKEN_IDENTIFIER) && first->word->text[0] != '$')
    return take_leaf(p, at_constructor(p) ? NODE_L2_CONSTRUCT : NODE_L2_NAME);
  if (at_kind(p, TOKEN_STRING))
    return take_leaf(p, NODE_L2_STRING);
  if (at_ltac2_integer(p))
    return numbered(make_leaf(p, first, NODE_L2_INTEGER), read_ltac2_integer(p));
  return accept(p, "()")  ? make_leaf(p, first, NODE_L2_TUPLE)
         : accept(p, "(") ? parenthesized(p, first)
         : accept(p, "[") ? collection(p, first)
         : accept(p, "{") ? record(p, first)
                          : NULL;
}

// ---- Operators

// application := expression expression0+
static const Node *application(Parser *p, const Token *first, const Node *function) {
  const bool constructs = function->kind == NODE_L2_CONSTRUCT && function->count == 0;
  NodeList parts = {0};
  for (const Node *argument; (argument = read_optional_expression(p, L2_LEVEL_ATOM));) {
    if (parts.count == 0 && !constructs)
      add(p, &parts, function);
    add(p, &parts, argument);
  }
  if (parts.count == 0)
    return NULL;
  return constructs ? named(make_list(p, first, NODE_L2_CONSTRUCT, parts), function->name)
                    : make_list(p, first, NODE_L2_APPLY, parts);
}

// field := expression '.(' qualid ')' (':=' expression5)?
static const Node *field(Parser *p, const Token *first, const Node *record) {
  p->token += 2;
  const char *name = read_qualified(p);
  expect(p, ")");
  if (!accept(p, ":="))
    return named(MAKE(p, first, NODE_L2_GET, record), name);
  return named(MAKE(p, first, NODE_L2_SET, record, read_expression(p, L2_LEVEL_BINDER)), name);
}

// tuple := expression (',' expression2)+
static const Node *tuple(Parser *p, const Token *first, const Node *left) {
  NodeList parts = {0};
  add(p, &parts, left);
  while (accept(p, ","))
    add(p, &parts, read_expression(p, L2_LEVEL_CONS));
  return make_list(p, first, NODE_L2_TUPLE, parts);
}

// What `left` grows into with the next operator of `level` or less, or NULL. As in Coq, an operator
// takes all that was read before it, whatever the level of that.
static const Node *extended(Parser *p, const Token *first, const Node *left,
                            ExpressionLevel level) {
  const Node *longer = read_notation_use(p, left, level);
  if (longer || level == L2_LEVEL_ATOM)
    return longer;
  if (!at_kind(p, TOKEN_SYMBOL))
    return application(p, first, left);
  if (at(p, ".") && token_is(ahead(p, 1), "("))
    return field(p, first, left);
  if (level >= L2_LEVEL_CONS && accept(p, "::"))
    return MAKE(p, first, NODE_L2_CONS, left, read_expression(p, L2_LEVEL_CONS));
  if (level >= L2_LEVEL_TUPLE && at(p, ","))
    return tuple(p, first, left);
  if (level >= L2_LEVEL_DISPATCH && token_is(ahead(p, 1), "[") && accept(p, ">"))
    return read_dispatch(p, first, left);
  if (level >= L2_LEVEL_SEQUENCE && accept(p, ";"))
    return MAKE(p, first, NODE_L2_SEQUENCE, left, read_expression(p, L2_LEVEL_SEQUENCE));
  return application(p, first, left);
}

const Node *read_operators(Parser *p, const Token *first, const Node *left, ExpressionLevel level) {
  for (const Node *longer; (longer = extended(p, first, left, level));)
    left = longer;
  return left;
}

const Node *read_optional_expression(Parser *p, ExpressionLevel level) {
  descend(p);
  const Token *first = p->token;
  const Node *expression = read_notation_use(p, NULL, level);
  if (!expression && level >= L2_LEVEL_BINDER)
    expression = binder(p);
  if (!expression)
    expression = atom(p);
  return ascend(p, expression ? read_operators(p, first, expression, level) : NULL);
}

const Node *read_expression(Parser *p, ExpressionLevel level) {
  const Node *expression = read_optional_expression(p, level);
  if (!expression && level < L2_LEVEL_SEQUENCE)
    expression = read_optional_expression(p, L2_LEVEL_SEQUENCE);
  if (!expression)
    expected(p, "an expression");
  return expression;
}
