// The parser's state, and the moves that every grammar makes on it. Internal to the parser.
//
// A sentence is first read into a tree whose names are only spellings; resolve.h then gives them
// their meaning. A function that meets bad input does not return: it jumps to the nearest
// `attempt`.
#pragma once

#include "semantics/syntax/environment.h"
#include "semantics/syntax/node_fields.h"

#include <setjmp.h>

typedef struct Parser Parser;
typedef const Node *Rule(Parser *p);

typedef enum Trouble {
  TROUBLE_SYNTAX,
  TROUBLE_FOREIGN, // valid Coq, perhaps, but not of the modelled grammar
  TROUBLE_SCOPE,   // the text is well formed, and Coq rejects its names
  TROUBLE_LIMIT,   // ends the sentence, whatever was being attempted
} Trouble;

// Words that could belong to a tactic, but that the construct around it is waiting for.
typedef struct Awaited {
  bool in;
  bool with;
  bool subject_end; // a `with` that ends the subject of a match
  const char *word;
} Awaited;

// What a script has loaded of Ltac2, and declared in it.
typedef struct Ltac2State {
  struct Checker *checker; // NULL until it is loaded
  bool is_default;         // as the proof mode
  size_t switched_proof;   // the proof that `Proof Mode` has put in the other language, or 0
  bool has_notations;      // the built-in ones
  bool has_printf;
  NodeList notations;
  const Node *candidate; // the notation that is being tried
  const Node *left;      // and the expression before it
} Ltac2State;

struct Parser {
  Arena *arena;
  Lexer lexer;
  Environment environment;
  Rule *proof_mode; // reads and resolves the tactic of a sentence
  Ltac2State ltac2;

  const Token *token; // the next one
  Awaited awaited;
  bool is_in_pattern;
  size_t depth;
  size_t effort; // on this sentence, which must stay in line with its length

  jmp_buf *handler;
  Trouble trouble;
  const Token *offender;
  Diagnostic error;
};

// Moves to the next sentence, or returns false at the end of the source.
bool begin_sentence(Parser *p, bool has_structure);

// Refuses a sentence in which the lexer found a fault.
void check_flaw(Parser *p);

// Runs `rule`. If it meets trouble, goes back to where it began and returns false.
bool attempt(Parser *p, Rule *rule, const Node **result);

_Noreturn void refuse(Parser *p, Trouble trouble, Position at, const char *format, ...)
    PRINTF_LIKE(4, 5);
_Noreturn void refuse_again(Parser *p); // for the cause that ended the last attempt
_Noreturn void refuse_nesting(Parser *p, Position at);
_Noreturn void expected(Parser *p, const char *what);
_Noreturn void foreign(Parser *p);

// Every cycle of the grammar passes between these two.
void descend(Parser *p);
const Node *ascend(Parser *p, const Node *result);

// Counts work that is not paid for by a new token.
void spend_effort(Parser *p, size_t tokens);

// ---- Tokens

static inline bool token_is(const Token *token, const char *text) {
  return token->word->text[0] == text[0] && token->kind <= TOKEN_SYMBOL &&
         string_equal(token->word->text, text);
}

static inline bool token_among(const Token *token, const char *list) {
  return token->kind <= TOKEN_SYMBOL && word_among(token->word->text, list);
}

static inline bool at(const Parser *p, const char *text) {
  return token_is(p->token, text);
}

static inline bool at_kind(const Parser *p, TokenKind kind) {
  return p->token->kind == kind;
}

// The token `distance` after the next one, or the end of the sentence.
static inline const Token *ahead(const Parser *p, size_t distance) {
  const Token *token = p->token;
  for (; distance > 0 && token->kind != TOKEN_END; distance--)
    token++;
  return token;
}

static inline const Token *sentence_end(const Parser *p) {
  return p->lexer.sentence.items + p->lexer.sentence.count - 1;
}

static inline bool accept(Parser *p, const char *text) {
  const bool is_there = at(p, text);
  p->token += is_there;
  return is_there;
}

// Moves past a token that is not the end of the sentence, and returns its spelling.
static inline const char *take(Parser *p) {
  return (p->token++)->word->text;
}

void expect(Parser *p, const char *text);
void expect_end(Parser *p);

// Whether the next token is an identifier that is not qualified.
bool at_identifier(const Parser *p);
const char *read_identifier(Parser *p);
// An identifier, or NULL for `_`.
const char *read_name(Parser *p);
const char *read_string(Parser *p);
int64_t read_natural(Parser *p);

// 1 for a token that opens a bracket or a `match`, -1 for one that closes it, or 0.
int bracket_step(const Token *token);
// Moves past one token, or one whole pair of brackets.
void skip_balanced(Parser *p);

// The text of the tokens from `first` up to `end`, on one line and without comments.
const char *text_between(Parser *p, const Token *first, const Token *end);

// ---- Nodes

static inline Node *placed(Node *node, const Token *token) {
  node->at = token->at;
  return node;
}

#define MAKE(p, first_token, kind, ...) \
  placed(NODE_OF((p)->arena, (kind), __VA_ARGS__), (first_token))

static inline Node *make_leaf(Parser *p, const Token *first, NodeKind kind) {
  return placed(node_new(p->arena, kind, 0), first);
}

static inline Node *make_list(Parser *p, const Token *first, NodeKind kind, NodeList children) {
  return placed(node_with(p->arena, kind, children.items, children.count), first);
}

// A leaf that is named by the next token.
static inline Node *take_leaf(Parser *p, NodeKind kind) {
  Node *leaf = make_leaf(p, p->token, kind);
  return named(leaf, take(p));
}

// Until it is resolved, a node that may stand for its own text keeps its tokens in `number`.
typedef struct Span {
  const Token *first;
  const Token *end;
} Span;

Node *with_span(Parser *p, Node *node, const Token *first);
Span take_span(Parser *p, Node *node);
