// Terms and term patterns.
#include "semantics/syntax/grammar.h"

// What Coq's prelude allows beyond the modelled grammar: after a whole term, and elsewhere in one.
static const char prelude_operators[] = "- / ^ { && || ++ :: % :> <: <<: @ match";
static const char prelude_symbols[] = "[ := ! ' ` , ? if fix cofix exists2";

static const Node *term_at(Parser *p, int level);

static bool at_quotation(const Parser *p) {
  return (at(p, "ltac") || at(p, "ltac2")) && token_is(ahead(p, 1), ":") &&
         token_is(ahead(p, 2), "(");
}

static bool at_atom(const Parser *p) {
  return at_kind(p, TOKEN_IDENTIFIER) || at_kind(p, TOKEN_NUMBER) || at(p, "(") || at(p, "_") ||
         at_kind(p, TOKEN_METAVARIABLE) || at_kind(p, TOKEN_STRING);
}

// name := identifier | ('$constr' | '$preterm' | '$pattern') ':' identifier, without blanks
const Node *read_term_name(Parser *p) {
  const Token *first = p->token;
  if (!token_among(first, "$constr $preterm $pattern") || !token_is(first + 1, ":") ||
      first[2].kind != TOKEN_IDENTIFIER || first[2].start != first->end + 1)
    return take_leaf(p, NODE_NAME);
  p->token += 3;
  return named(make_leaf(p, first, NODE_NAME),
               lexer_word(&p->lexer, text_between(p, first, p->token))->text);
}

// atom := name | numeral | '_' | '?' name | '(' term ')'
static const Node *atom(Parser *p) {
  const Token *first = p->token;
  if (at_quotation(p) || at_kind(p, TOKEN_STRING))
    foreign(p);
  if (at_kind(p, TOKEN_IDENTIFIER))
    return read_term_name(p);
  if (at_kind(p, TOKEN_NUMBER))
    return numbered(make_leaf(p, first, NODE_NUMERAL), read_natural(p));
  if (at_kind(p, TOKEN_METAVARIABLE)) {
    if (!p->is_in_pattern)
      foreign(p); // an existential variable
    return take_leaf(p, NODE_METAVARIABLE);
  }
  if (accept(p, "_"))
    return make_leaf(p, first, NODE_HOLE);
  if (!accept(p, "("))
    expected(p, "a term");
  const Node *inner = term_at(p, TERM_LEVEL_BINDER);
  expect(p, ")");
  return inner;
}

// explicit := '@' name | '@?' name name*
static const Node *explicit_head(Parser *p) {
  const Token *first = p->token++;
  if (at_kind(p, TOKEN_IDENTIFIER))
    return flagged(placed(take_leaf(p, NODE_NAME), first), FLAG_EXPLICIT);
  if (!at_kind(p, TOKEN_METAVARIABLE) || !p->is_in_pattern)
    expected(p, "a name");
  const char *name = take(p);
  NodeList arguments = {0};
  while (at_identifier(p))
    LIST_PUSH(p->arena, &arguments, take_leaf(p, NODE_NAME));
  return named(make_list(p, first, NODE_SECOND_ORDER, arguments), name);
}

// application := (atom | explicit) atom*
static const Node *application(Parser *p) {
  const Token *first = p->token;
  const Node *head = at(p, "@") ? explicit_head(p) : atom(p);
  if (!at_atom(p))
    return head;
  NodeList parts = {0};
  LIST_PUSH(p->arena, &parts, head);
  while (at_atom(p))
    LIST_PUSH(p->arena, &parts, atom(p));
  return make_list(p, first, NODE_APPLY, parts);
}

// ---- Binders

static const Node *optional_type(Parser *p) {
  const Token *first = p->token;
  return accept(p, ":") ? term_at(p, TERM_LEVEL_BINDER)
                        : flagged(make_leaf(p, first, NODE_HOLE), FLAG_IMPLICIT);
}

static bool at_name(const Parser *p) {
  return at_identifier(p) || at(p, "_");
}

// group := name+ (':' term)?, as a BINDER [type] for each name
static void binder_group(Parser *p, NodeList *binders, bool may_be_typed, unsigned flags) {
  const Token *first = p->token;
  do
    read_name(p);
  while (at_name(p));
  const Token *end = p->token;
  const Node *type =
      may_be_typed ? optional_type(p) : flagged(make_leaf(p, first, NODE_HOLE), FLAG_IMPLICIT);
  for (const Token *name = first; name < end; name++)
    LIST_PUSH(p->arena, binders,
              flagged(named(MAKE(p, name, NODE_BINDER, type),
                            token_is(name, "_") ? NULL : name->word->text),
                      flags));
}

// closed_binders := (name | '(' group ')' | '{' group '}')*
static void closed_binders(Parser *p, NodeList *binders, bool may_be_implicit) {
  for (;;) {
    if (at_name(p)) {
      binder_group(p, binders, false, 0);
    } else if (accept(p, "(")) {
      binder_group(p, binders, true, 0);
      expect(p, ")");
    } else if (may_be_implicit && accept(p, "{")) {
      binder_group(p, binders, true, FLAG_IMPLICIT);
      expect(p, "}");
    } else {
      return;
    }
  }
}

static const Node *under_binders(Parser *p, NodeKind kind, NodeList binders, const Node *body) {
  for (size_t i = binders.count; i-- > 0;) {
    const Node *binder = binders.items[i];
    Node *wrapped = named(NODE_OF(p->arena, kind, binder->children[0], body), binder->name);
    wrapped->at = binder->at;
    body = wrapped;
  }
  return body;
}

// quantified := keyword (group | closed_binders) separator term
static const Node *quantified(Parser *p, NodeKind kind, const char *separator) {
  p->token++;
  NodeList binders = {0};
  if (!at(p, "("))
    binder_group(p, &binders, true, 0);
  closed_binders(p, &binders, false);
  expect(p, separator);
  return under_binders(p, kind, binders, term_at(p, TERM_LEVEL_BINDER));
}

// let_in := 'let' name (':' term)? ':=' term 'in' term
static const Node *let_in(Parser *p) {
  const Token *first = p->token++;
  if (!at_name(p) || !token_among(ahead(p, 1), ": :="))
    foreign(p);
  const char *name = read_name(p);
  const Node *type = optional_type(p);
  expect(p, ":=");
  const Node *value = term_at(p, TERM_LEVEL_BINDER);
  expect(p, "in");
  const Node *body = term_at(p, TERM_LEVEL_BINDER);
  return named(MAKE(p, first, NODE_LET_IN, type, value, body), name);
}

// ---- Operators

// prefixed := quantified | let_in | '~' term | application
static const Node *prefixed(Parser *p, int level) {
  const Token *first = p->token;
  if (at(p, "forall"))
    return quantified(p, NODE_FORALL, ",");
  if (at(p, "exists"))
    return quantified(p, NODE_EXISTS, ",");
  if (at(p, "fun") || at(p, LAMBDA_SIGN))
    return quantified(p, NODE_LAMBDA, at(p, "fun") ? "=>" : ",");
  if (at(p, "let"))
    return let_in(p);
  if (!at(p, "~"))
    return application(p);
  // Where its level does not allow it, Coq starts afresh: a = ~ b /\ c is a = (~ b /\ c).
  if (level < TERM_LEVEL_NEGATION)
    return term_at(p, TERM_LEVEL_BINDER);
  p->token++;
  return MAKE(p, first, NODE_NOT, term_at(p, TERM_LEVEL_NEGATION));
}

static const OperatorSyntax *next_operator(const Parser *p) {
  for (size_t i = 0; at_kind(p, TOKEN_SYMBOL) && i < OPERATOR_COUNT; i++)
    if (at(p, operator_syntax[i].symbol))
      return &operator_syntax[i];
  return NULL;
}

// term := prefixed (operator term)* (':' term)?
static const Node *term_at(Parser *p, int level) {
  descend(p);
  const Token *first = p->token;
  const Node *left = prefixed(p, level);
  int previous = TERM_LEVEL_ATOM;
  for (const OperatorSyntax *next; (next = next_operator(p)) && next->level <= level;) {
    if (previous == TERM_LEVEL_RELATION && next->level == TERM_LEVEL_RELATION)
      foreign(p); // a < b < c
    previous = next->level;
    p->token++;
    const Node *right = term_at(p, next->right);
    left = numbered(MAKE(p, first, NODE_INFIX, left, right), next - operator_syntax);
  }
  if (level >= TERM_LEVEL_CAST && accept(p, ":"))
    left = MAKE(p, first, NODE_CAST, left, term_at(p, TERM_LEVEL_BINDER));
  return ascend(p, left);
}

// ---- Opaque terms

static bool has_unknown_notations(const Parser *p) {
  return p->environment.has_imports || p->environment.has_notations;
}

static bool may_continue_term(const Parser *p, const Token *token) {
  return has_unknown_notations(p) || token_among(token, prelude_operators) ||
         (token_is(token, ".") && token_is(token + 1, "("));
}

bool may_be_notation(const Parser *p) {
  const Token *offender = p->offender;
  if (p->trouble == TROUBLE_FOREIGN)
    return true;
  if (offender->kind == TOKEN_END && offender > p->lexer.sentence.items &&
      token_among(offender - 1, "-> <-> /\\ \\/ = ~ ,"))
    return false;
  return token_among(offender, prelude_symbols) || may_continue_term(p, offender);
}

static const Node *opaque_since(Parser *p, const Token *first, NodeList parts) {
  if (p->token == first)
    expected(p, "a term");
  for (const Token *token = first; p->is_in_pattern && token < p->token; token++)
    if (token->kind == TOKEN_METAVARIABLE)
      LIST_PUSH(p->arena, &parts, named(make_leaf(p, token, NODE_METAVARIABLE), token->word->text));
  Node *opaque = make_list(p, first, NODE_OPAQUE, parts);
  return with_span(p, named(opaque, text_between(p, first, p->token)), first);
}

static bool at_stop(const Parser *p, const char *stops) {
  return at(p, ")") || at_kind(p, TOKEN_END) || token_among(p->token, stops) ||
         bracket_step(p->token) < 0;
}

// In a pattern, a comma may be part of a notation unless a hypothesis follows it.
static bool at_inner_comma(const Parser *p) {
  return p->is_in_pattern && at(p, ",") && !token_among(ahead(p, 2), ": :=");
}

// A binder owns the next `,`, `=>` or `in`.
static void skip_term(Parser *p, const char *stops) {
  for (size_t owed = 0;; skip_balanced(p)) {
    if (owed > 0 && token_among(p->token, ", => in"))
      owed--;
    else if (at_stop(p, stops) && !at_inner_comma(p))
      return;
    else if (token_among(p->token, "forall exists exists2 fun let") || at(p, LAMBDA_SIGN))
      owed++;
  }
}

static const Node *whole_term(Parser *p) {
  return term_at(p, TERM_LEVEL_BINDER);
}

const Node *read_term(Parser *p, const char *stops) {
  const Token *first = p->token;
  const Node *term = NULL;
  if (attempt(p, whole_term, &term)) {
    if (at_stop(p, stops) || !may_continue_term(p, p->token))
      return term;
    p->token = first;
  } else if (!may_be_notation(p)) {
    refuse_again(p);
  }
  if (!has_unknown_notations(p))
    return opaque_since(p, first, read_prelude_term(p, false));
  skip_term(p, stops);
  return opaque_since(p, first, (NodeList){0});
}

const Node *read_pattern(Parser *p, const char *stops) {
  p->is_in_pattern = true;
  const Node *pattern = read_term(p, stops);
  p->is_in_pattern = false;
  return pattern;
}

bool at_term_argument(const Parser *p) {
  return at_atom(p) || at(p, "@") || at(p, "{") || at(p, "match");
}

// suffix := '%' name | '.(' term ')' | '@{' universes '}'
bool at_term_suffix(const Parser *p) {
  return at(p, "%") || (at(p, ".") && token_is(ahead(p, 1), "(")) ||
         (at(p, "@") && token_is(ahead(p, 1), "{"));
}

// argument := atom | '@' name
static const Node *argument(Parser *p) {
  const Node *term = at(p, "@") ? explicit_head(p) : atom(p);
  if (at_term_suffix(p))
    foreign(p);
  return term;
}

// opaque_argument := ('@' | 'ltac:')? balanced suffix*
const Node *read_term_argument(Parser *p) {
  const Token *first = p->token;
  const Node *term = NULL;
  if (attempt(p, argument, &term))
    return term;
  if (!may_be_notation(p) || !(at_term_argument(p) || at(p, "[")))
    refuse_again(p);
  if (!has_unknown_notations(p))
    return opaque_since(p, first, read_prelude_term(p, true));
  p->token += at_quotation(p) ? 2 : at(p, "@");
  skip_balanced(p);
  while (at_term_suffix(p)) {
    p->token++;
    skip_balanced(p);
  }
  return opaque_since(p, first, (NodeList){0});
}

// statement := closed_binders ':' term
const Node *read_statement(Parser *p, NodeList *binders) {
  closed_binders(p, binders, true);
  expect(p, ":");
  return under_binders(p, NODE_FORALL, *binders, read_term(p, ""));
}
