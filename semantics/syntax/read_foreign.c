// Tactics that are not modelled. All that matters of their grammar is where they end.
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/prelude.h"

Node *make_foreign_tactic(Parser *p, Span span, const char *needs) {
  const char *head = span.first->word->text;
  if (!needs && prelude_tactic_needs(head))
    needs = string_format(p->arena, "%s ('%s')", prelude_tactic_needs(head), head);
  Node *tactic = needs ? MAKE(p, span.first, NODE_UNSUPPORTED,
                              named(make_leaf(p, span.first, NODE_STRING), needs))
                       : make_leaf(p, span.first, NODE_UNKNOWN);
  return named(tactic, text_between(p, span.first, span.end));
}

const char *this_form_of(Parser *p, const char *tactic) {
  return string_format(p->arena, "this form of '%s'", tactic);
}

// bindings := (argument | '(' (name | number) ':=' term ')')+
static void read_bindings(Parser *p, NodeList *terms) {
  do {
    const bool is_named = at(p, "(") && token_is(ahead(p, 2), ":=") && !token_is(p->token + 1, "(");
    p->token += is_named ? 3 : 0;
    const Node *term = is_named ? read_term(p, "") : read_term_argument(p);
    if (is_named)
      expect(p, ")");
    LIST_PUSH(p->arena, terms, term);
  } while (at_term_argument(p));
}

Node *with_bindings(Parser *p, Node *tactic, const Token *first) {
  const Token *end = p->token;
  const bool is_exists = token_is(first, "exists");
  const bool has_with =
      token_among(first, "split left right constructor") && token_is(first + 1, "with");
  if (p->environment.has_imports || p->environment.has_notations || tactic->count == 0 ||
      !(is_exists || has_with))
    return tactic;
  for (const Token *token = first; token < end; token++)
    if (token_among(token, "? `"))
      return tactic;
  NodeList parts = {0};
  LIST_PUSH(p->arena, &parts, tactic->children[0]);
  p->token = first + 1 + has_with;
  do
    read_bindings(p, &parts);
  while (is_exists && p->token < end && accept(p, ","));
  Node *checked = named(make_list(p, first, tactic->kind, parts), text_between(p, first, p->token));
  return flagged(checked, tactic->flags);
}

// next_binding := 'with' name+ (':=' | '::=')
bool at_next_binding(const Parser *p) {
  if (!p->awaited.with || !at(p, "with"))
    return false;
  const Token *token = p->token + 1;
  while (token->kind == TOKEN_IDENTIFIER || token_is(token, "_"))
    token++;
  return p->awaited.subject_end || token_among(token, ":= ::=");
}

static const Node *any_tactic(Parser *p) {
  return read_operand(p, LEVEL_BINDER);
}

static const Node *tactical(Parser *p) {
  return read_operand(p, LEVEL_TACTICAL);
}

static const Node *application(Parser *p) {
  return read_operand(p, LEVEL_APPLICATION);
}

// Moves past the tactic after `by`, `now` and the like, which may hold a `||` or a `;`.
static void skip_operand(Parser *p, TacticLevel level) {
  const Node *ignored = NULL;
  if (level != LEVEL_ATOM && !at_tactic_end(p))
    attempt(p,
            level == LEVEL_BINDER     ? any_tactic
            : level == LEVEL_TACTICAL ? tactical
                                      : application,
            &ignored);
}

// The part of a tactic that is being passed over. In those of SSReflect, a `+` may be an operator
// of a term that has no brackets, or an intro pattern.
typedef enum Stretch { STRETCH_ARGUMENTS, STRETCH_TERM, STRETCH_INTROS } Stretch;

static Stretch stretch_after(const Token *token, const Token *first, Stretch stretch) {
  if (token_is(token, "by"))
    return STRETCH_ARGUMENTS;
  if (token_among(token, ": :=") &&
      token_among(first, "have suff suffices wlog without gen generally pose set"))
    return STRETCH_TERM;
  return token_is(token, "=>") && stretch != STRETCH_TERM ? STRETCH_INTROS : stretch;
}

static bool is_glued_to(const Token *token, const char *before) {
  return token_is(token - 1, before) && token[-1].end == token->start;
}

// Mathematical Components writes n.+1, m %| n and #|A|. `bars` counts those of the last that are
// open.
static bool continues(const Parser *p, Stretch stretch, size_t *bars) {
  const Token *last = p->token - 1;
  *bars += token_is(last, "#|") || (token_is(last, "#") && at(p, "|"));
  if (at(p, "|") && (is_glued_to(p->token, "#") || is_glued_to(p->token, "%")))
    return true;
  if (at(p, "|") && *bars > 0) {
    --*bars;
    return true;
  }
  if (at(p, "+") && (stretch == STRETCH_INTROS || is_glued_to(p->token, ".")))
    return true;
  return stretch == STRETCH_TERM && token_among(p->token, "+ || then else");
}

bool at_foreign_suffix(Parser *p) {
  if (!p->environment.has_imports || at_kind(p, TOKEN_END))
    return false;
  if (at(p, "=>"))
    return !at_tactic_end(p);
  p->token++;
  const bool is_last = at_tactic_end(p);
  p->token--;
  return is_last && at(p, "+");
}

static bool at_foreign_end(const Parser *p, bool may_have_clause) {
  if (at(p, "with"))
    return at_next_binding(p);
  if (at(p, "in") && may_have_clause)
    return false;
  return !at(p, "using") && (at_tactic_end(p) || bracket_step(p->token) < 0);
}

// foreign_tactic := (balanced | 'by' tactic3 | fun | let)+
const Node *read_foreign_tactic(Parser *p, const Token *first, const char *needs) {
  p->token = first;
  bool may_have_clause = prelude_tactic_has_clause(first->word->text);
  Stretch stretch = STRETCH_ARGUMENTS;
  size_t bars = 0;
  do {
    const Token *token = p->token;
    if (token_among(token, "fun let"))
      skip_operand(p, LEVEL_BINDER);
    if (p->token == token)
      skip_balanced(p);
    if (token == first || token_is(token, "by"))
      skip_operand(p, prelude_operand_level(token->word->text));
    may_have_clause &= !token_is(token, "in");
    stretch = stretch_after(token, first, stretch);
  } while (continues(p, stretch, &bars) || at_foreign_suffix(p) ||
           !at_foreign_end(p, may_have_clause));
  Node *tactic = make_foreign_tactic(p, (Span){first, p->token}, needs);
  return with_span(p, with_bindings(p, tactic, first), first);
}

const Node *read_foreign_builtin(Parser *p) {
  const Token *first = p->token;
  const Token *second = ahead(p, 1);
  // Most calls are to the script's own tactics, or are a bare `split`.
  const bool is_alone = second->kind == TOKEN_END || token_is(second, ";") || token_is(second, ")");
  if ((is_alone && !first->word->is_keyword) ||
      !prelude_has_tactic_syntax(first->word->text, second->word->text))
    return NULL;
  p->token++;
  const bool is_name = at_next_binding(p) || (at(p, "in") && p->awaited.in &&
                                              !prelude_tactic_has_clause(first->word->text));
  p->token = first;
  if (is_name)
    return NULL;
  const bool is_variant = token_among(first, "split left right");
  return read_foreign_tactic(p, first, is_variant ? this_form_of(p, first->word->text) : NULL);
}
