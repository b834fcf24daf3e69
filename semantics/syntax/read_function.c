// The functional part of Ltac: binders, matching, applications and data.
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"

// integer := '-'? natural
const Node *read_integer(Parser *p) {
  Node *integer = make_leaf(p, p->token, NODE_INTEGER);
  return numbered(integer, accept(p, "-") ? -read_natural(p) : read_natural(p));
}

// count := integer | name
const Node *read_count(Parser *p) {
  return at_identifier(p) ? take_leaf(p, NODE_VARIABLE) : read_integer(p);
}

// ---- Binders

// parameters := (name | '_')*
static NodeList parameters(Parser *p) {
  NodeList binders = {0};
  while (at_identifier(p) || at(p, "_")) {
    Node *binder = make_leaf(p, p->token, NODE_BINDER);
    LIST_PUSH(p->arena, &binders, named(binder, read_name(p)));
  }
  return binders;
}

// fun := 'fun' parameters '=>' tactic
const Node *read_fun(Parser *p) {
  const Token *first = p->token++;
  NodeList parts = parameters(p);
  if (parts.count == 0)
    expected(p, "a name");
  expect(p, "=>");
  const Node *body = read_operand(p, LEVEL_BINDER);
  LIST_PUSH(p->arena, &parts, body);
  return make_list(p, first, NODE_FUN, parts);
}

// binding := name parameters (':=' | '::=') tactic
const Node *read_binding(Parser *p, const Token *head, Awaited awaited, bool may_redefine) {
  NodeList parts = parameters(p);
  const bool redefines = may_redefine && accept(p, "::=");
  if (!redefines)
    expect(p, ":=");
  const Node *value = read_tactic_before(p, awaited);
  if (parts.count > 0) {
    LIST_PUSH(p->arena, &parts, value);
    value = make_list(p, head, NODE_FUN, parts);
  }
  Node *binding = flagged(MAKE(p, head, NODE_BINDING, value), redefines ? FLAG_REDEFINE : 0);
  return named(binding, token_is(head, "_") ? NULL : head->word->text);
}

// let := 'let' 'rec'? binding ('with' binding)* 'in' tactic
const Node *read_let(Parser *p) {
  const Token *first = p->token++;
  const unsigned flags = accept(p, "rec") ? FLAG_RECURSIVE : 0;
  NodeList parts = {0};
  do {
    const Token *head = p->token;
    read_name(p);
    const Node *binding = read_binding(p, head, (Awaited){.in = true, .with = true}, false);
    LIST_PUSH(p->arena, &parts, binding);
  } while (accept(p, "with"));
  expect(p, "in");
  const Node *body = read_operand(p, LEVEL_BINDER);
  LIST_PUSH(p->arena, &parts, body);
  return flagged(make_list(p, first, NODE_LET, parts), flags);
}

// ---- Matching

// pattern := 'context' name? '[' term ']' | term
const Node *read_match_pattern(Parser *p) {
  const Token *first = p->token;
  if (!(at(p, "context") || at(p, "appcontext")) ||
      !(token_is(ahead(p, 1), "[") || token_is(ahead(p, 2), "[")))
    return read_pattern(p, ", |- =>");
  p->token++;
  const char *name = at(p, "[") ? NULL : read_identifier(p);
  expect(p, "[");
  Node *context = MAKE(p, first, NODE_CONTEXT_PATTERN, read_pattern(p, ""));
  expect(p, "]");
  return flagged(named(context, name), token_is(first, "appcontext") ? FLAG_PARTIAL : 0);
}

// hypothesis := name ':' pattern | name ':=' pattern | name ':=' '[' pattern ']' ':' pattern
static const Node *hypothesis_pattern(Parser *p) {
  const Token *first = p->token;
  const char *name = read_name(p);
  if (!accept(p, ":=")) {
    expect(p, ":");
    return named(MAKE(p, first, NODE_HYPOTHESIS_PATTERN, read_match_pattern(p)), name);
  }
  const bool is_bracketed = accept(p, "[");
  const Node *body = read_match_pattern(p);
  const Node *type = flagged(make_leaf(p, first, NODE_HOLE), FLAG_IMPLICIT);
  if (is_bracketed) {
    expect(p, "]");
    expect(p, ":");
    type = read_match_pattern(p);
  } else if (body->kind == NODE_CAST) {
    type = body->children[1];
    body = body->children[0];
  }
  return named(MAKE(p, first, NODE_HYPOTHESIS_PATTERN, type, body), name);
}

// goal_pattern := sequent | '[' sequent ']'
// sequent := (hypothesis (',' hypothesis)*)? '|-' pattern
const Node *read_goal_pattern(Parser *p) {
  const Token *first = p->token;
  const bool is_bracketed = accept(p, "[");
  NodeList parts = {0};
  for (bool more = !at(p, "|-"); more; more = accept(p, ","))
    LIST_PUSH(p->arena, &parts, hypothesis_pattern(p));
  expect(p, "|-");
  LIST_PUSH(p->arena, &parts, read_match_pattern(p));
  if (is_bracketed)
    expect(p, "]");
  return make_list(p, first, NODE_GOAL_PATTERN, parts);
}

// clause := ('_' | goal_pattern | pattern) '=>' tactic
static const Node *clause(Parser *p, Rule *read_left) {
  const Token *first = p->token;
  const bool is_any = token_is(ahead(p, 1), "=>") && accept(p, "_");
  const Node *left = is_any ? make_leaf(p, first, NODE_ANY) : read_left(p);
  expect(p, "=>");
  return MAKE(p, first, NODE_CLAUSE, left, read_tactic(p));
}

// match := keyword ('reverse'? 'goal' | tactic) 'with' '|'? clause ('|' clause)* 'end'
const Node *read_match(Parser *p) {
  const Token *first = p->token++;
  unsigned flags = token_is(first, "lazymatch")    ? FLAG_LAZY
                   : token_is(first, "multimatch") ? FLAG_MULTI
                                                   : 0;
  if (token_is(ahead(p, 1), "goal") && accept(p, "reverse"))
    flags |= FLAG_REVERSE;
  const bool is_on_goal = accept(p, "goal");
  NodeList parts = {0};
  if (!is_on_goal) {
    const Node *subject = read_tactic_before(p, (Awaited){.with = true, .subject_end = true});
    LIST_PUSH(p->arena, &parts, subject);
  }
  expect(p, "with");
  accept(p, "|");
  do {
    const Node *next = clause(p, is_on_goal ? read_goal_pattern : read_match_pattern);
    LIST_PUSH(p->arena, &parts, next);
  } while (accept(p, "|"));
  expect(p, "end");
  return flagged(make_list(p, first, is_on_goal ? NODE_MATCH_GOAL : NODE_MATCH_TERM, parts), flags);
}

// ---- Data

// A value that is not modelled. It is a term, so that evaluating it is what gets refused.
static const Node *opaque_value(Parser *p, const Token *first) {
  Node *text = named(make_leaf(p, first, NODE_OPAQUE), text_between(p, first, p->token));
  return flagged(MAKE(p, first, NODE_CONSTR, text), FLAG_IMPLICIT);
}

// eval := 'eval' strategy 'in' argument
static const Node *eval(Parser *p, const Token *first) {
  const Node *strategy = NULL;
  const bool was_read = attempt(p, read_strategy, &strategy);
  if (!was_read && p->trouble != TROUBLE_FOREIGN)
    refuse_again(p);
  const bool is_modelled = was_read && at(p, "in");
  while (!at(p, "in") && !at_tactic_end(p))
    skip_balanced(p);
  expect(p, "in");
  const Node *term = read_term_argument(p);
  return is_modelled ? MAKE(p, first, NODE_EVAL, strategy, term) : opaque_value(p, first);
}

// fresh := 'fresh' (string | name)*
static const Node *fresh(Parser *p, const Token *first) {
  NodeList parts = {0};
  while (at_kind(p, TOKEN_STRING) || at_kind(p, TOKEN_IDENTIFIER))
    LIST_PUSH(p->arena, &parts, take_leaf(p, at_kind(p, TOKEN_STRING) ? NODE_STRING : NODE_NAME));
  return make_list(p, first, NODE_FRESH, parts);
}

// fill := 'context' name '[' term ']'
static const Node *fill(Parser *p, const Token *first) {
  const char *name = read_identifier(p);
  expect(p, "[");
  Node *node = MAKE(p, first, NODE_FILL, read_term(p, ""));
  expect(p, "]");
  return named(node, name);
}

static const Node *quoted(Parser *p, const Token *first, bool is_enclosed) {
  if (token_is(first, "ltac"))
    return MAKE(p, first, NODE_LTAC, is_enclosed ? read_tactic(p) : read_operand(p, LEVEL_ATOM));
  if (token_is(first, "constr") || token_is(first, "uconstr"))
    return MAKE(p, first, token_is(first, "constr") ? NODE_CONSTR : NODE_UCONSTR,
                is_enclosed ? read_term(p, "") : read_term_argument(p));
  if (token_among(first, "ltac2 ltac2val") && p->lexer.has_antiquotations) {
    if (!is_enclosed)
      expected(p, "'('");
    return flagged(MAKE(p, first, NODE_LTAC, read_ltac2_in_ltac1(p, first)), FLAG_IMPLICIT);
  }
  if (token_is(first, "integer"))
    return read_integer(p);
  if (token_is(first, "string"))
    return named(make_leaf(p, first, NODE_STRING), read_string(p));
  if (token_among(first, "ident ipattern") && at_identifier(p) &&
      (!is_enclosed || token_is(ahead(p, 1), ")")))
    return placed(take_leaf(p, NODE_IDENTIFIER), first);
  return NULL;
}

// quotation := kind ':' '(' contents ')', or without the parentheses as before Coq 8.5
static const Node *quotation(Parser *p) {
  const Token *first = p->token;
  p->token += 2;
  const bool is_enclosed = accept(p, "(");
  const Node *value = quoted(p, first, is_enclosed);
  if (value && is_enclosed)
    expect(p, ")");
  if (value)
    return value;
  p->token = first + 2;
  skip_balanced(p);
  return token_is(first, "ltac2") ? make_foreign_tactic(p, (Span){first, p->token}, "Ltac2")
                                  : opaque_value(p, first);
}

// value := quotation | eval | fresh | fill | 'type' 'of' argument | 'type_term' argument
//        | 'numgoals' | '()'
static const Node *value(Parser *p) {
  const Token *first = p->token;
  if (accept(p, "()"))
    return make_leaf(p, first, NODE_UNIT);
  if (!at_kind(p, TOKEN_IDENTIFIER))
    return NULL;
  if (token_is(first + 1, ":") &&
      token_among(first, "ltac constr uconstr open_constr ident ipattern integer string reference "
                         "ltac2 ltac2val"))
    return quotation(p);
  if (accept(p, "eval"))
    return eval(p, first);
  if (accept(p, "fresh"))
    return fresh(p, first);
  if (accept(p, "context"))
    return fill(p, first);
  if (accept(p, "numgoals"))
    return make_leaf(p, first, NODE_NUMGOALS);
  if (accept(p, "type_term"))
    return MAKE(p, first, NODE_TYPE_TERM, read_term_argument(p));
  if (!at(p, "type") || !token_is(first + 1, "of"))
    return NULL;
  p->token += 2;
  return MAKE(p, first, NODE_TYPE_OF, read_term_argument(p));
}

// ---- Applications

// tactic_argument := value | argument, where even (x) is a bare name
static const Node *tactic_argument(Parser *p) {
  const Token *first = p->token;
  const Node *argument = value(p);
  if (argument || !at_term_argument(p))
    return argument;
  const Node *term = read_term_argument(p);
  if (term->kind == NODE_NAME && !node_has(term, FLAG_EXPLICIT))
    return named(make_leaf(p, first, NODE_REFERENCE), term->name);
  return flagged(MAKE(p, first, NODE_CONSTR, term), FLAG_IMPLICIT);
}

// call := name tactic_argument*
static const Node *call(Parser *p) {
  const Token *first = p->token;
  Node *head = take_leaf(p, NODE_VARIABLE);
  if (at_tactic_end(p))
    return with_span(p, head, first);
  NodeList parts = {0};
  LIST_PUSH(p->arena, &parts, head);
  for (const Node *argument; (argument = tactic_argument(p));)
    LIST_PUSH(p->arena, &parts, argument);
  return with_span(p, parts.count == 1 ? head : make_list(p, first, NODE_CALL, parts), first);
}

// application := value | integer | call
const Node *read_application(Parser *p) {
  const Token *first = p->token;
  const Node *tactic = value(p);
  if (tactic)
    return tactic->kind == NODE_LTAC ? tactic->children[0] : tactic;
  if (at_kind(p, TOKEN_NUMBER) || (at(p, "-") && ahead(p, 1)->kind == TOKEN_NUMBER))
    return read_integer(p);
  const bool is_named = at_kind(p, TOKEN_IDENTIFIER);
  if (!p->environment.has_imports || at_tactic_end(p)) {
    if (!is_named)
      expected(p, "a tactic");
    return call(p);
  }
  // What is no call may be in a notation from another file.
  if (is_named && attempt(p, call, &tactic) && at_tactic_end(p) && !at_foreign_suffix(p))
    return tactic;
  return read_foreign_tactic(p, first, NULL);
}
