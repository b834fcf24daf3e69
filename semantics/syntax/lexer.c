#include "semantics/syntax/lexer.h"

#include "semantics/base/limits.h"
#include "semantics/base/utf8.h"

static const char keywords[] = "_ as at by cofix else end exists exists2 fix for forall fun if in "
                               "let match return then using where with";

// The symbols of several characters, by their first and longest first. Besides Coq's own, the
// common ones that would otherwise hide a `=>`.
static const char *const symbols[128] = {
    ['='] = "==> =>> => ==",
    ['<'] = "<=> <-> <<: <- <> <= <:",
    ['>'] = ">=> >=",
    ['-'] = "->",
    [':'] = "::= := :: :>",
    ['.'] = "... ..",
    ['|'] = "|- ||",
    ['/'] = "/\\",
    ['\\'] = "\\/",
    ['('] = "()",
    ['+'] = "++",
    ['*'] = "**",
    ['&'] = "&&",
    ['#'] = "#[",
};

static const struct {
  uint32_t character;
  const char *spelling;
} connectives[] = {{0x2200, "forall"}, {0x2203, "exists"}, {0x2192, "->"}, {0x2194, "<->"},
                   {0x2227, "/\\"},    {0x2228, "\\/"},    {0xAC, "~"},    {0x2260, "<>"},
                   {0x2264, "<="},     {0x2265, ">="}};

enum { NO_BREAK_SPACE = 0xA0 };

// In bytes. A longer symbol of a notation is read in pieces.
enum { LONGEST_SYMBOL = 31 };

Lexer lexer_new(Arena *arena, const Source *source) {
  return (Lexer){.arena = arena,
                 .source = source,
                 .next = source->text,
                 .line = 1,
                 .column_origin = source->text,
                 .spelling = {.arena = arena}};
}

Word *lexer_word(Lexer *lexer, const char *text) {
  Word *word = (Word *)table_get(&lexer->words, text);
  if (word)
    return word;
  const size_t size = strlen(text) + 1;
  word = arena_zeroed(lexer->arena, sizeof *word + size);
  memcpy(word->text, text, size);
  word->is_keyword = word_among(text, keywords);
  table_set(&lexer->words, lexer->arena, word->text, word);
  return word;
}

static bool is_spelt(const Word *word, const char *bytes, size_t length) {
  size_t i = 0;
  while (i < length && word->text[i] == bytes[i])
    i++;
  return i == length && word->text[i] == '\0';
}

// The word from `start` to the lexer's place.
static inline Word *word_since(Lexer *lexer, const char *start) {
  const size_t length = (size_t)(lexer->next - start);
  size_t hash = 0;
  for (size_t i = 0; i < length; i++)
    hash = 31 * hash + (unsigned char)start[i];
  Word **cached = &lexer->recent[hash % COUNT_OF(lexer->recent)];
  if (*cached && is_spelt(*cached, start, length))
    return *cached;
  lexer->spelling.length = 0;
  text_add_bytes(&lexer->spelling, start, length);
  *cached = lexer_word(lexer, text_string(&lexer->spelling));
  return *cached;
}

// ---- Characters

static Position position(const Lexer *lexer) {
  return (Position){lexer->line, (uint32_t)(lexer->next - lexer->column_origin) + 1};
}

static void advance(Lexer *lexer, size_t bytes) {
  for (; bytes > 0; bytes--) {
    const char byte = *lexer->next++;
    if (byte == '\n') {
      lexer->line++;
      lexer->column_origin = lexer->next;
    } else if ((byte & 0xC0) == 0x80) {
      lexer->column_origin++;
    }
  }
}

// The source ends in a NUL, which no character of several bytes reads past.
static size_t decode(const char *at, uint32_t *character) {
  *character = (unsigned char)*at;
  const size_t length = *character < 0x80 ? 1 : utf8_decode(at, strnlen(at, 4), character);
  return length == 0 ? 1 : length;
}

static bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static bool is_ascii_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

// Beyond ASCII, all but the blocks of punctuation and of mathematical signs count as letters.
static bool is_sign(uint32_t character) {
  static const struct {
    uint32_t first;
    uint32_t last;
  } signs[] = {
      {0x80, 0xBF},     // the punctuation of Latin-1
      {0xD7, 0xD7},     // times
      {0xF7, 0xF7},     // divided by
      {0x2000, 0x206F}, // general punctuation
      {0x2190, 0x2BFF}, // arrows, operators and shapes
      {0x3000, 0x303F}, // the punctuation of East Asian scripts
  };
  for (size_t i = 0; i < COUNT_OF(signs); i++)
    if (character >= signs[i].first && character <= signs[i].last)
      return true;
  return false;
}

static inline size_t letter_length(const char *at) {
  if ((*at & 0x80) == 0)
    return is_ascii_letter(*at);
  uint32_t character = 0;
  const size_t length = decode(at, &character);
  return is_sign(character) ? 0 : length;
}

bool is_identifier_spelling(const char *text) {
  if (letter_length(text) == 0)
    return false;
  while (letter_length(text) > 0 || is_digit(*text) || *text == '\'')
    text += letter_length(text) > 0 ? letter_length(text) : 1;
  return *text == '\0';
}

static size_t blank_length(const char *at) {
  if ((*at & 0x80) == 0)
    return *at == ' ' || (*at >= '\t' && *at <= '\r');
  uint32_t character = 0;
  const size_t length = decode(at, &character);
  return character == NO_BREAK_SPACE ? length : 0;
}

static void note_flaw(Lexer *lexer, Position at, const char *cause) {
  if (!lexer->flaw.cause)
    lexer->flaw = (Diagnostic){lexer->source, at, cause};
}

// ---- Strings and comments

// string := '"' (character | '""')* '"'
static bool scan_string(Lexer *lexer) {
  lexer->spelling.length = 0;
  for (advance(lexer, 1); *lexer->next != '\0'; advance(lexer, 1)) {
    if (*lexer->next == '"') {
      advance(lexer, 1);
      if (*lexer->next != '"')
        return true;
    }
    text_add_char(&lexer->spelling, *lexer->next);
  }
  return false;
}

// comment := '(*' (comment | string | character)* '*)'
static void scan_comment(Lexer *lexer) {
  const Position at = position(lexer);
  const char *start = lexer->next + 2;
  size_t depth = 0;
  do {
    const Position here = position(lexer);
    if (*lexer->next == '\0') {
      note_flaw(lexer, at, "this comment is never closed");
      return;
    }
    if (*lexer->next == '"') {
      if (!scan_string(lexer))
        note_flaw(lexer, here, "this string, inside a comment, is never closed");
    } else if (lexer->next[0] == '(' && lexer->next[1] == '*') {
      depth++;
      advance(lexer, 2);
    } else if (lexer->next[0] == '*' && lexer->next[1] == ')') {
      depth--;
      advance(lexer, 2);
    } else {
      advance(lexer, 1);
    }
  } while (depth > 0);
  const char *text = string_slice(lexer->arena, start, (size_t)(lexer->next - 2 - start));
  LIST_PUSH(lexer->arena, &lexer->comments, (Comment){text, at, lexer->cases_begun});
}

static void skip_blanks(Lexer *lexer) {
  for (;;) {
    while (*lexer->next == ' ')
      lexer->next++;
    const size_t blank = blank_length(lexer->next);
    if (blank > 0)
      advance(lexer, blank);
    else if (lexer->next[0] == '(' && lexer->next[1] == '*')
      scan_comment(lexer);
    else
      return;
  }
}

// ---- Tokens

// identifier := letter (letter | digit | "'")* ('.' identifier)?
static Word *scan_identifier(Lexer *lexer) {
  const char *start = lexer->next;
  for (;;) {
    while (is_ascii_letter(*lexer->next) || is_digit(*lexer->next) || *lexer->next == '\'')
      lexer->next++;
    const size_t dot = *lexer->next == '.';
    const size_t letter = letter_length(lexer->next + dot);
    if (letter == 0)
      return word_since(lexer, start);
    advance(lexer, dot + letter);
  }
}

// number := digit+, or one of the fractional and hexadecimal forms that only terms may have
static Word *scan_number(Lexer *lexer) {
  const char *start = lexer->next;
  const bool is_hexadecimal = start[0] == '0' && start[1] == 'x';
  while (is_digit(*lexer->next) || (is_hexadecimal && is_ascii_letter(*lexer->next)) ||
         ((*lexer->next == '.' || *lexer->next == '_') && is_digit(lexer->next[1])))
    lexer->next++;
  return word_since(lexer, start);
}

static size_t builtin_symbol_length(const char *at) {
  const char *symbol = (*at & 0x80) == 0 ? symbols[(size_t)*at] : NULL;
  while (symbol && *symbol != '\0') {
    size_t length = 0;
    bool matches = true;
    for (; symbol[length] > ' '; length++)
      matches = matches && symbol[length] == at[length];
    if (matches)
      return length;
    symbol += length + (symbol[length] == ' ');
  }
  return 0;
}

static size_t known_symbol_length(const Lexer *lexer) {
  const char *at = lexer->next;
  size_t longest = builtin_symbol_length(at);
  if (lexer->symbols.count == 0)
    return longest;
  char beginning[LONGEST_SYMBOL + 1] = "";
  for (size_t i = 0; i < LONGEST_SYMBOL && at[i] != '\0'; i++) {
    beginning[i] = at[i];
    const char *symbol = table_get(&lexer->symbols, beginning);
    if (!symbol)
      break;
    if (symbol[i + 1] == '\0' && i >= longest)
      longest = i + 1;
  }
  return longest;
}

static Word *scan_symbol(Lexer *lexer) {
  const char *start = lexer->next;
  uint32_t character = 0;
  const size_t length = decode(start, &character);
  const size_t known = known_symbol_length(lexer);
  advance(lexer, known > length ? known : length);
  for (size_t i = 0; length > 1 && known <= length && i < COUNT_OF(connectives); i++)
    if (connectives[i].character == character)
      return lexer_word(lexer, connectives[i].spelling);
  return word_since(lexer, start);
}

void lexer_add_symbol(Lexer *lexer, const char *symbol) {
  const size_t length = strlen(symbol);
  if (letter_length(symbol) > 0 || is_digit(*symbol) || length > LONGEST_SYMBOL)
    return;
  for (size_t i = 1; i <= length; i++) {
    const char *beginning = string_slice(lexer->arena, symbol, i);
    if (i == length || !table_get(&lexer->symbols, beginning))
      table_set(&lexer->symbols, lexer->arena, beginning, symbol);
  }
}

static Token token_here(const Lexer *lexer, TokenKind kind) {
  const uint32_t offset = (uint32_t)(lexer->next - lexer->source->text);
  return (Token){.kind = kind, .at = position(lexer), .start = offset, .end = offset};
}

static bool ends_sentence(const Lexer *lexer, const Word *word) {
  return word->text[0] == '.' &&
         (string_equal(word->text, ".") || string_equal(word->text, "...")) &&
         (*lexer->next == '\0' || blank_length(lexer->next) > 0);
}

// Nearly half of all tokens are these, which need none of the other tests.
static bool is_plain_symbol(const Lexer *lexer) {
  const char c = *lexer->next;
  return c == ')' || (c == '(' && lexer->next[1] != ')') ||
         ((c == ';' || c == ',' || c == '[' || c == ']') && lexer->symbols.count == 0);
}

static Token scan_token(Lexer *lexer, bool may_be_bullet) {
  const char *start = lexer->next;
  Token token = token_here(lexer, TOKEN_SYMBOL);
  if (*start == '\0') {
    token.kind = TOKEN_END;
    token.word = lexer_word(lexer, "");
  } else if (is_plain_symbol(lexer)) {
    lexer->next++;
    token.word = word_since(lexer, start);
  } else if (letter_length(start) > 0) {
    token.kind = TOKEN_IDENTIFIER;
    token.word = scan_identifier(lexer);
  } else if (is_digit(*start)) {
    token.kind = TOKEN_NUMBER;
    token.word = scan_number(lexer);
  } else if (*start == '"') {
    if (!scan_string(lexer))
      note_flaw(lexer, token.at, "this string is never closed");
    token.kind = TOKEN_STRING;
    token.word = lexer_word(lexer, lexer->spelling.length ? text_string(&lexer->spelling) : "");
  } else if (*start == '?' && letter_length(start + 1) > 0) {
    lexer->next++;
    token.kind = TOKEN_METAVARIABLE;
    token.word = scan_identifier(lexer);
  } else if ((*start == '$' || *start == '&') && lexer->has_antiquotations &&
             letter_length(start + 1) > 0) {
    lexer->next++;
    scan_identifier(lexer);
    token.kind = TOKEN_IDENTIFIER;
    token.word = word_since(lexer, start);
  } else if (may_be_bullet && strchr("-+*", *start)) {
    while (*lexer->next == *start)
      lexer->next++;
    token.kind = TOKEN_BULLET;
    token.word = word_since(lexer, start);
  } else {
    token.word = scan_symbol(lexer);
    token.kind = ends_sentence(lexer, token.word) ? TOKEN_END : TOKEN_SYMBOL;
  }
  if (token.kind <= TOKEN_SYMBOL && token.word->is_keyword)
    token.kind = TOKEN_KEYWORD;
  token.end = (uint32_t)(lexer->next - lexer->source->text);
  return token;
}

// ---- Sentences

static bool is_symbol(const Token *token, const char *text) {
  return token->kind == TOKEN_SYMBOL && string_equal(token->word->text, text);
}

// structure := bullet | '}' | (selector ':')? '{'
static bool is_structure(const Lexer *lexer) {
  const Token *first = lexer->sentence.items;
  const Token *last = first + lexer->sentence.count - 1;
  if (first == last)
    return first->kind == TOKEN_BULLET || is_symbol(first, "{") || is_symbol(first, "}");
  if (last->word->text[0] != '{' || !is_symbol(last, "{") || !is_symbol(last - 1, ":"))
    return false;
  if (first->kind != TOKEN_NUMBER && !word_among(first->word->text, "[ ! all"))
    return false;
  // Backwards, so that a sentence with many `: {` is still looked at only once.
  const Token *start = last - 1;
  while (start > first && !is_symbol(start - 1, ":") && !is_symbol(start - 1, "("))
    start--;
  return start == first;
}

// Refuses early, so that a sentence past a limit takes no memory.
static void check_limits(Lexer *lexer, const Token *token, size_t *depth) {
  const char first = token->word->text[0];
  if (token->kind == TOKEN_SYMBOL && token->word->text[1] == '\0') {
    *depth += first == '(' || first == '[' || first == '{';
    *depth -= *depth > 0 && (first == ')' || first == ']' || first == '}');
  }
  if (*depth > LIMIT_NESTING)
    note_flaw(lexer, token->at,
              string_format(lexer->arena, "nesting is limited to %zu levels", LIMIT_NESTING));
  if (lexer->sentence.count >= LIMIT_SENTENCE_TOKENS)
    note_flaw(
        lexer, token->at,
        string_format(lexer->arena, "a sentence is limited to %zu tokens", LIMIT_SENTENCE_TOKENS));
}

static void check_encoding(Lexer *lexer, const Token *token) {
  const char *loss = source_loss_in(lexer->source, token->word->text);
  if (loss)
    note_flaw(lexer, token->at, loss);
}

bool lexer_read_sentence(Lexer *lexer, bool has_structure) {
  lexer->sentence.count = 0;
  lexer->flaw = (Diagnostic){0};
  size_t depth = 0;
  for (;;) {
    skip_blanks(lexer);
    Token token = scan_token(lexer, has_structure && lexer->sentence.count == 0);
    if (token.kind != TOKEN_END && lexer->flaw.cause)
      continue;
    LIST_PUSH(lexer->arena, &lexer->sentence, token);
    if (token.kind == TOKEN_END)
      return lexer->sentence.count > 1 || token.end > token.start || lexer->flaw.cause;
    check_limits(lexer, &token, &depth);
    if (lexer->source->is_lossy)
      check_encoding(lexer, &token);
    if (has_structure && is_structure(lexer)) {
      token = token_here(lexer, TOKEN_END);
      token.word = lexer_word(lexer, "");
      LIST_PUSH(lexer->arena, &lexer->sentence, token);
      return true;
    }
  }
}
