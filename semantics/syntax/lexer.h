// Source text as sentences of tokens. Internal to the parser.
#pragma once

#include "semantics/base/table.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/spelling.h"

// The kinds up to TOKEN_SYMBOL are those that a grammar knows by their spelling.
typedef enum TokenKind {
  TOKEN_IDENTIFIER, // qualified ones too
  TOKEN_KEYWORD,
  TOKEN_SYMBOL,
  TOKEN_NUMBER,
  TOKEN_STRING,       // its word is the text between the quotes
  TOKEN_METAVARIABLE, // ?x, whose word is x
  TOKEN_BULLET,
  TOKEN_END, // its word is "." or "...", or empty after a bullet, a brace or the whole file
} TokenKind;

// How a name is bound at the place that is being resolved.
typedef enum Binding {
  BINDING_NONE,
  BINDING_INTRO,      // by an earlier `intro` or `specialize`
  BINDING_HYPOTHESIS, // by a binder of a term, or by an earlier tactic of any other kind
  BINDING_VARIABLE,
} Binding;

// One spelling, with all that the parser knows of it, so that no name is looked up twice.
typedef struct Word {
  const struct Form *form;          // the construct that it starts, once that has been asked
  struct Tactic *tactic;            // the definition that it names
  const struct Block *module;       // the module that it names
  const struct Block *declared_in;  // where it was declared as a constant
  struct Notation *notations;       // those that it starts, newest first
  struct Notation *infix_notations; // those in which it follows a first tactic
  size_t introduced_in;             // the latest proof that may have a hypothesis of this name
  size_t homonyms;                  // how many later definitions had to be renamed
  Binding binding;
  bool is_keyword;
  bool is_ltac2_variable; // it names a tactic of Ltac2 that the script has also bound
  char text[];
} Word;

typedef struct Token {
  Word *word;
  TokenKind kind;
  Position at;
  uint32_t start; // offsets in the source
  uint32_t end;
} Token;

typedef struct Lexer {
  Arena *arena;
  const Source *source;
  const char *next;
  uint32_t line;
  const char *column_origin; // moves up with each byte that continues a character
  Table words;
  Word *recent[512]; // a cache in front of `words`, by a cheaper hash
  Text spelling;
  Table symbols; // the beginnings of those that the script's own notations add, to the whole symbol

  bool has_antiquotations; // Ltac2's `$x` and `&x` are identifiers
  LIST(Token) sentence;
  Diagnostic flaw; // the first fault in the sentence
  CommentList comments;
  size_t cases_begun;
} Lexer;

Lexer lexer_new(Arena *arena, const Source *source);

// Reads the next sentence, whose last token is a TOKEN_END. Returns false when there is none left.
// With `has_structure`, a bullet or a brace is a sentence by itself.
bool lexer_read_sentence(Lexer *lexer, bool has_structure);

Word *lexer_word(Lexer *lexer, const char *text);

// From now on `symbol` is one token.
void lexer_add_symbol(Lexer *lexer, const char *symbol);

// The word of a name that a token gave.
static inline Word *word_of(const char *name) {
  return (Word *)(name - offsetof(Word, text));
}

// Whether the whole text is one identifier that is not qualified.
bool is_identifier_spelling(const char *text);
