// Terms beyond the modelled grammar, in a file that has only the notations of Coq's prelude. They
// stay opaque, but what Coq could not read is refused, and the free names are noted. The grammar
// is looser than Coq's: it has no precedences, and passes over the rarer constructs.
#include "semantics/syntax/grammar.h"

static const char operators[] = "-> <-> /\\ \\/ = <> < <= > >= + - * / ^ && || ++ :: : :> <: <<:";

typedef struct Survey {
  Parser *p;
  NodeList mentions;    // NAMEs and STRINGs
  Table bound;          // anywhere in the term
  bool may_have_scopes; // in which a string could be a term
} Survey;

static void term(Survey *s);

// One token or one pair of brackets, which may bind any name that it holds.
static void pass_over(Survey *s) {
  Parser *p = s->p;
  const Token *token = p->token;
  bool has_tactic = token > p->lexer.sentence.items && token_is(token - 1, ":");
  for (skip_balanced(p); token < p->token; token++) {
    has_tactic |= token_among(token, "ltac ltac2");
    if (token_is(token, "|-") && !has_tactic)
      refuse(p, TROUBLE_SYNTAX, token->at, "syntax error: '|-' cannot stand in a term");
    table_set(&s->bound, p->arena, token->word->text, token);
  }
}

static bool at_opaque_atom(const Parser *p) {
  return at_term_argument(p) ||
         (token_among(p->token, "` ?") && token_among(p->token + 1, "( { [")) ||
         (at(p, "[") && token_among(p->token + 1, "| ||"));
}

// atom := (name | literal | '(' term (',' term)* ')' | prefix? balanced) suffix*
static void atom(Survey *s) {
  Parser *p = s->p;
  if (!at_opaque_atom(p))
    expected(p, "a term");
  if (accept(p, "@") && !at_kind(p, TOKEN_IDENTIFIER) && !at_kind(p, TOKEN_METAVARIABLE))
    expected(p, "a name");
  if (token_among(p->token, "ltac ltac2") && token_is(p->token + 1, ":")) {
    p->token += 2;
    pass_over(s);
  } else if (at_kind(p, TOKEN_IDENTIFIER) || at_kind(p, TOKEN_STRING)) {
    s->may_have_scopes |= at_kind(p, TOKEN_IDENTIFIER) && !at_identifier(p);
    const Node *mention = at_kind(p, TOKEN_STRING) ? take_leaf(p, NODE_STRING) : read_term_name(p);
    LIST_PUSH(p->arena, &s->mentions, mention);
  } else if (accept(p, "(")) {
    do
      term(s);
    while (accept(p, ","));
    expect(p, ")");
  } else {
    p->token += token_among(p->token, "` ?");
    pass_over(s);
  }
  while (at_term_suffix(p)) {
    s->may_have_scopes |= token_is(p->token++, "%");
    pass_over(s);
  }
}

// application := atom (atom | '(' (name | number) ':=' term ')')*
static void application(Survey *s) {
  Parser *p = s->p;
  for (atom(s); at_opaque_atom(p);)
    if (at(p, "(") && token_is(ahead(p, 2), ":=") && ahead(p, 1)->kind != TOKEN_SYMBOL) {
      p->token += 3;
      term(s);
      expect(p, ")");
    } else {
      atom(s);
    }
}

// binders := (("'" | '`' | '!')? (name | balanced))+ (':' term)?
static void binders(Survey *s) {
  Parser *p = s->p;
  const Token *first = p->token;
  while (at_kind(p, TOKEN_IDENTIFIER) || token_among(p->token, "_ () ( { [ ' ` !"))
    pass_over(s);
  if (p->token == first)
    expected(p, "a name");
  if (accept(p, ":"))
    term(s);
}

// return := ('as' name)? ('return' term)?
static void return_clause(Survey *s) {
  if (accept(s->p, "as"))
    pass_over(s);
  if (accept(s->p, "return"))
    term(s);
}

// definition := binders ('in' term)? return ':=' term return
static void definition(Survey *s) {
  binders(s);
  if (accept(s->p, "in"))
    binders(s);
  return_clause(s);
  expect(s->p, ":=");
  term(s);
  return_clause(s);
}

// Whether `with` is followed by the `for` that ends mutual fixpoints.
static bool at_mutual_fixpoint(Parser *p) {
  const Token *token = p->token;
  while (at(p, "with") && token->kind != TOKEN_END && !token_is(token, "for"))
    token++;
  spend_effort(p, (size_t)(token - p->token));
  return token > p->token && token->kind != TOKEN_END;
}

// operand := ('~' | '-' | '/')* (quantifier binders separator term | let | if | fix | application)
static void operand(Survey *s) {
  Parser *p = s->p;
  while (token_among(p->token, "~ - /"))
    p->token++;
  const Token *first = p->token;
  if (token_among(first, "forall exists exists2 fun " LAMBDA_SIGN)) {
    p->token++;
    binders(s);
    expect(p, token_is(first, "fun") ? "=>" : ",");
    term(s);
    if (token_is(first, "exists2") && accept(p, "&"))
      term(s);
  } else if (accept(p, "let")) {
    p->token += token_among(p->token, "fix cofix");
    definition(s);
    expect(p, "in");
    term(s);
  } else if (accept(p, "if")) {
    term(s);
    return_clause(s);
    expect(p, "then");
    term(s);
    expect(p, "else");
    term(s);
  } else if (token_among(first, "fix cofix")) {
    do {
      p->token++;
      definition(s);
    } while (at_mutual_fixpoint(p));
    if (accept(p, "for"))
      pass_over(s);
  } else {
    application(s);
  }
}

// term := operand (operator operand)*
static void term(Survey *s) {
  descend(s->p);
  for (operand(s); token_among(s->p->token, operators); operand(s))
    s->p->token++;
  ascend(s->p, NULL);
}

NodeList read_prelude_term(Parser *p, bool is_argument) {
  Survey survey = {.p = p};
  (is_argument ? atom : term)(&survey);
  NodeList unexplained = {0};
  for (size_t i = 0; i < survey.mentions.count; i++) {
    const Node *mention = survey.mentions.items[i];
    if (mention->kind == NODE_STRING ? !survey.may_have_scopes
                                     : !table_get(&survey.bound, mention->name))
      LIST_PUSH(p->arena, &unexplained, mention);
  }
  return unexplained;
}
