#include "semantics/syntax/reader.h"

#include "semantics/base/limits.h"

#include <inttypes.h>

// A level of the tree may take an operand and a pair of brackets. The exact limit is on the tree.
enum { DESCENTS_PER_LEVEL = 3 };

// How often each token may be read again. Only input that is built to be slow comes near it.
enum { EFFORT_PER_TOKEN = 64, FREE_EFFORT = 100000 };

enum { LONGEST_QUOTED_TOKEN = 60 };

bool begin_sentence(Parser *p, bool has_structure) {
  const bool is_there = lexer_read_sentence(&p->lexer, has_structure);
  p->token = p->lexer.sentence.items;
  p->effort = 0;
  return is_there;
}

bool attempt(Parser *p, Rule *rule, const Node **result) {
  const Token *const token = p->token;
  const Awaited awaited = p->awaited;
  const bool is_in_pattern = p->is_in_pattern;
  const size_t depth = p->depth;
  jmp_buf *const outer = p->handler;
  jmp_buf handler;
  if (setjmp(handler) == 0) {
    p->handler = &handler;
    *result = rule(p);
    p->handler = outer;
    return true;
  }
  p->handler = outer;
  if (outer && p->trouble == TROUBLE_LIMIT)
    refuse_again(p);
  if (outer)
    spend_effort(p, (size_t)(p->token - token));
  p->token = token;
  p->awaited = awaited;
  p->is_in_pattern = is_in_pattern;
  p->depth = depth;
  return false;
}

// ---- Trouble

void refuse_again(Parser *p) {
  longjmp(*p->handler, 1);
}

void refuse(Parser *p, Trouble trouble, Position at, const char *format, ...) {
  Text cause = {.arena = p->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&cause, format, arguments);
  va_end(arguments);
  p->trouble = trouble;
  p->offender = p->token;
  p->error = (Diagnostic){p->lexer.source, at, text_string(&cause)};
  refuse_again(p);
}

void check_flaw(Parser *p) {
  if (p->lexer.flaw.cause)
    refuse(p, TROUBLE_LIMIT, p->lexer.flaw.at, "%s", p->lexer.flaw.cause);
}

void refuse_nesting(Parser *p, Position at) {
  refuse(p, TROUBLE_LIMIT, at, "nesting is limited to %zu levels", LIMIT_NESTING);
}

static const char *describe(Parser *p, const Token *token) {
  const size_t length = token->end - token->start;
  if (length == 0)
    return "the end of the input";
  if (token->kind == TOKEN_STRING)
    return "a string";
  if (length > LONGEST_QUOTED_TOKEN)
    return "a long word";
  return string_format(p->arena, "'%.*s'", (int)length, p->lexer.source->text + token->start);
}

void expected(Parser *p, const char *what) {
  refuse(p, TROUBLE_SYNTAX, p->token->at, "syntax error: expected %s, found %s", what,
         describe(p, p->token));
}

void foreign(Parser *p) {
  refuse(p, TROUBLE_FOREIGN, p->token->at, "%s is not modelled here", describe(p, p->token));
}

void descend(Parser *p) {
  if (++p->depth > DESCENTS_PER_LEVEL * LIMIT_NESTING)
    refuse_nesting(p, p->token->at);
}

const Node *ascend(Parser *p, const Node *result) {
  p->depth--;
  return result;
}

void spend_effort(Parser *p, size_t tokens) {
  p->effort += tokens;
  if (p->effort > FREE_EFFORT + EFFORT_PER_TOKEN * p->lexer.sentence.count)
    refuse(p, TROUBLE_LIMIT, p->lexer.sentence.items->at,
           "this sentence nests too many parts that must be read more than once");
}

// ---- Tokens

void expect(Parser *p, const char *text) {
  if (!accept(p, text))
    expected(p, string_format(p->arena, "'%s'", text));
}

void expect_end(Parser *p) {
  if (at(p, "."))
    refuse(p, TROUBLE_SYNTAX, p->token->at, "syntax error: a full stop needs a blank after it");
  if (!at_kind(p, TOKEN_END) || p->token->end == p->token->start)
    expected(p, "'.'");
}

bool at_identifier(const Parser *p) {
  return at_kind(p, TOKEN_IDENTIFIER) && !strchr(p->token->word->text, '.');
}

const char *read_identifier(Parser *p) {
  if (!at_identifier(p))
    expected(p, "a name");
  return take(p);
}

const char *read_name(Parser *p) {
  return accept(p, "_") ? NULL : read_identifier(p);
}

const char *read_string(Parser *p) {
  if (!at_kind(p, TOKEN_STRING))
    expected(p, "a string");
  return take(p);
}

int64_t read_natural(Parser *p) {
  if (!at_kind(p, TOKEN_NUMBER))
    expected(p, "a number");
  int64_t value = 0;
  for (const char *digit = p->token->word->text; *digit; digit++) {
    if (*digit < '0' || *digit > '9')
      foreign(p);
    value = 10 * value + (*digit - '0');
    // A library may well hold larger ones, in terms that then stay opaque.
    if (value > LIMIT_NUMERAL)
      refuse(p, p->environment.has_imports ? TROUBLE_FOREIGN : TROUBLE_LIMIT, p->token->at,
             "numbers are limited to %" PRId64, LIMIT_NUMERAL);
  }
  p->token++;
  return value;
}

int bracket_step(const Token *token) {
  if (token_among(token, "( [ { #[ match lazymatch multimatch") ||
      (token_among(token, "lazy_match multi_match") && token_is(token + 1, "!")))
    return 1;
  return token_among(token, ") ] } end") ? -1 : 0;
}

void skip_balanced(Parser *p) {
  int depth = 0;
  do {
    if (at_kind(p, TOKEN_END))
      expected(p, depth > 0 ? "a closing bracket" : "more");
    depth += bracket_step(p->token++);
  } while (depth > 0);
}

const char *text_between(Parser *p, const Token *first, const Token *end) {
  spend_effort(p, (size_t)(end - first));
  Text text = {.arena = p->arena};
  for (const Token *token = first; token < end; token++) {
    if (token > first && token->start > token[-1].end)
      text_add_char(&text, ' ');
    text_add_bytes(&text, p->lexer.source->text + token->start, token->end - token->start);
  }
  return text_string(&text);
}

// ---- Spans

// The index of the first token goes above that of the end.
enum { INDEX_BITS = 32 };

Node *with_span(Parser *p, Node *node, const Token *first) {
  const Token *origin = p->lexer.sentence.items;
  return numbered(node, ((int64_t)(first - origin) << INDEX_BITS) | (p->token - origin));
}

Span take_span(Parser *p, Node *node) {
  const Token *origin = p->lexer.sentence.items;
  const Span span = {origin + (node->number >> INDEX_BITS), origin + (node->number & UINT32_MAX)};
  node->number = 0;
  return span;
}
