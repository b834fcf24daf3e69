// The tacticals of Ltac, and the levels at which they bind.
#include "semantics/syntax/grammar.h"

bool at_tactic_end(const Parser *p) {
  switch (p->token->kind) {
  case TOKEN_END:
    return true;
  case TOKEN_SYMBOL:
    if (at(p, ";") || at(p, ")") || at(p, "|") || at(p, "]") || at(p, "||") || at(p, "+") ||
        at(p, "..") || at_infix_notation(p))
      return true;
    break;
  case TOKEN_KEYWORD:
    if (at(p, "end") || at(p, "then") || at(p, "else") || (p->awaited.in && at(p, "in")) ||
        (p->awaited.with && at(p, "with")))
      return true;
    break;
  default:
    return false;
  }
  return p->awaited.word && at(p, p->awaited.word);
}

// ---- Lists of tactics

static const Node *empty_branch(Parser *p) {
  return flagged(make_leaf(p, p->token, NODE_IDTAC), FLAG_IMPLICIT);
}

// branches := branch ('|' branch)* ']'      branch := tactic? '..'?
static Node *branches(Parser *p, const Token *first, NodeKind kind, const Node *before) {
  NodeList parts = {0};
  if (before)
    LIST_PUSH(p->arena, &parts, before);
  int64_t repeated = NO_REPEATED_BRANCH;
  int64_t index = 0;
  do {
    const bool is_empty = at(p, "|") || at(p, "]") || at(p, "..");
    const Node *branch = is_empty ? empty_branch(p) : read_tactic(p);
    LIST_PUSH(p->arena, &parts, branch);
    if (repeated == NO_REPEATED_BRANCH && accept(p, ".."))
      repeated = index;
    index++;
  } while (accept(p, "|"));
  expect(p, "]");
  return numbered(make_list(p, first, kind, parts), repeated);
}

// alternatives := ('first' | 'solve') '[' (tactic ('|' tactic)*)? ']'
const Node *read_alternatives(Parser *p, NodeKind kind, Rule *read_one) {
  const Token *first = p->token;
  p->token += 2;
  NodeList parts = {0};
  for (bool more = !at(p, "]"); more; more = accept(p, "|")) {
    const Node *alternative = read_one(p);
    LIST_PUSH(p->arena, &parts, alternative);
  }
  expect(p, "]");
  return make_list(p, first, kind, parts);
}

static const Node *alternatives(Parser *p) {
  if (!token_is(ahead(p, 1), "["))
    return NULL;
  return read_alternatives(p, at(p, "first") ? NODE_FIRST : NODE_SOLVE, read_tactic);
}

// ---- Messages

// message := (string | natural | name)*
static Node *message(Parser *p, const Token *first, NodeKind kind, NodeList parts) {
  for (;;) {
    if (at_kind(p, TOKEN_STRING))
      LIST_PUSH(p->arena, &parts, take_leaf(p, NODE_STRING));
    else if (at_kind(p, TOKEN_NUMBER))
      LIST_PUSH(p->arena, &parts, read_integer(p));
    else if (at_identifier(p))
      LIST_PUSH(p->arena, &parts, take_leaf(p, NODE_NAME));
    else
      return make_list(p, first, kind, parts);
  }
}

// idtac := 'idtac' message
static const Node *idtac(Parser *p) {
  const Token *first = p->token++;
  return message(p, first, NODE_IDTAC, (NodeList){0});
}

// fail := ('fail' | 'gfail') count? message
static const Node *fail(Parser *p) {
  const Token *first = p->token++;
  const Node *level = at_kind(p, TOKEN_NUMBER) || at_identifier(p)
                          ? read_count(p)
                          : flagged(make_leaf(p, first, NODE_INTEGER), FLAG_IMPLICIT);
  return flagged(message(p, first, NODE_FAIL, (NodeList){&level, 1, 1}),
                 token_is(first, "gfail") ? FLAG_GLOBAL : 0);
}

// ---- Selectors

bool at_selector(const Parser *p) {
  if (at(p, "["))
    return token_is(ahead(p, 2), "]") && token_is(ahead(p, 3), ":");
  if (at_kind(p, TOKEN_NUMBER))
    return token_among(ahead(p, 1), ": - ,");
  return token_is(ahead(p, 1), ":") && token_among(p->token, "all par !");
}

// range := natural ('-' natural)?
static const Node *range(Parser *p) {
  const Token *first = p->token;
  const Node *low = numbered(make_leaf(p, first, NODE_INTEGER), read_natural(p));
  if (!accept(p, "-"))
    return MAKE(p, first, NODE_RANGE, low);
  Node *high = make_leaf(p, p->token, NODE_INTEGER);
  return MAKE(p, first, NODE_RANGE, low, numbered(high, read_natural(p)));
}

// selector := ('all' | 'par' | '!' | range (',' range)* | '[' name ']') ':'
// The last form names an existential variable, and gives NULL.
const Node *read_selector(Parser *p) {
  const Token *first = p->token;
  if (accept(p, "[")) {
    read_identifier(p);
    expect(p, "]");
    expect(p, ":");
    return NULL;
  }
  const SelectorKind kind = accept(p, "all")   ? SELECTOR_ALL
                            : accept(p, "par") ? SELECTOR_PARALLEL
                            : accept(p, "!")   ? SELECTOR_SOLE
                                               : SELECTOR_RANGES;
  NodeList ranges = {0};
  for (bool more = kind == SELECTOR_RANGES; more; more = accept(p, ","))
    LIST_PUSH(p->arena, &ranges, range(p));
  expect(p, ":");
  return numbered(make_list(p, first, NODE_SELECTOR, ranges), kind);
}

// only := 'only' selector tactic3
static const Node *only(Parser *p) {
  const Token *first = p->token++;
  if (!at_kind(p, TOKEN_NUMBER) && !at(p, "["))
    expected(p, "the number of a goal");
  const Node *selector = read_selector(p);
  const Node *body = read_operand(p, LEVEL_TACTICAL);
  return selector ? MAKE(p, first, NODE_ONLY, selector, body)
                  : make_foreign_tactic(p, (Span){first, p->token}, "a goal selected by name");
}

// ---- Tacticals

// prefix := keyword tactic3
static const Node *prefix(Parser *p) {
  static const struct {
    const char *keyword;
    NodeKind kind;
  } kinds[] = {{"try", NODE_TRY},
               {"repeat", NODE_REPEAT},
               {"progress", NODE_PROGRESS},
               {"once", NODE_ONCE},
               {"exactly_once", NODE_EXACTLY_ONCE},
               {"assert_fails", NODE_ASSERT_FAILS},
               {"assert_succeeds", NODE_ASSERT_SUCCEEDS}};
  const Token *first = p->token++;
  size_t i = 0;
  while (!token_is(first, kinds[i].keyword))
    i++;
  return MAKE(p, first, kinds[i].kind, read_operand(p, LEVEL_TACTICAL));
}

// counted := ('do' | 'timeout') count tactic3
static const Node *counted(Parser *p) {
  const Token *first = p->token++;
  if (p->environment.has_imports && !at_kind(p, TOKEN_NUMBER) && !at_identifier(p))
    return read_foreign_tactic(p, first, NULL);
  const Node *count = read_count(p);
  const Node *body = read_operand(p, LEVEL_TACTICAL);
  return MAKE(p, first, token_is(first, "do") ? NODE_DO : NODE_TIMEOUT, count, body);
}

// time := 'time' string? tactic3
static const Node *timed(Parser *p) {
  const Token *first = p->token++;
  const char *label = at_kind(p, TOKEN_STRING) ? take(p) : NULL;
  return named(MAKE(p, first, NODE_TIME, read_operand(p, LEVEL_TACTICAL)), label);
}

// abstract := 'abstract' tactic2 ('using' name)?
static const Node *abstract(Parser *p) {
  const Token *first = p->token++;
  const char *outer = p->awaited.word;
  p->awaited.word = "using";
  Node *node = MAKE(p, first, NODE_ABSTRACT, read_operand(p, LEVEL_CHOICE));
  p->awaited.word = outer;
  return named(node, accept(p, "using") ? read_identifier(p) : NULL);
}

// info := 'info' tactic
static const Node *info(Parser *p) {
  const Token *first = p->token;
  if (first->word->tactic)
    return NULL; // a free name since Coq 8.5
  p->token++;
  return MAKE(p, first, NODE_INFO, read_operand(p, LEVEL_BINDER));
}

// tryif := 'tryif' tactic 'then' tactic 'else' tactic2
static const Node *tryif(Parser *p) {
  const Token *first = p->token++;
  const Node *test = read_tactic(p);
  expect(p, "then");
  const Node *success = read_tactic(p);
  expect(p, "else");
  const Node *failure = read_operand(p, LEVEL_CHOICE);
  return MAKE(p, first, NODE_TRYIF, test, success, failure);
}

// guard := 'guard' count comparison count
static const Node *guard(Parser *p) {
  const Token *first = p->token++;
  const Node *left = read_count(p);
  for (int64_t comparison = 0; comparison < COMPARISON_COUNT; comparison++)
    if (accept(p, comparison_symbols[comparison]))
      return numbered(MAKE(p, first, NODE_GUARD, left, read_count(p)), comparison);
  expected(p, "a comparison");
}

// reordering := 'cycle' count | 'swap' count count
static const Node *reordering(Parser *p) {
  const Token *first = p->token++;
  const Node *count = read_count(p);
  return token_is(first, "cycle") ? MAKE(p, first, NODE_CYCLE, count)
                                  : MAKE(p, first, NODE_SWAP, count, read_count(p));
}

// ---- Levels

static const Form forms[] = {
    {"fun", read_fun, LEVEL_BINDER},
    {"let", read_let, LEVEL_BINDER},
    {"info", info, LEVEL_BINDER},
    {"try", prefix, LEVEL_TACTICAL},
    {"repeat", prefix, LEVEL_TACTICAL},
    {"progress", prefix, LEVEL_TACTICAL},
    {"once", prefix, LEVEL_TACTICAL},
    {"exactly_once", prefix, LEVEL_TACTICAL},
    {"do", counted, LEVEL_TACTICAL},
    {"timeout", counted, LEVEL_TACTICAL},
    {"time", timed, LEVEL_TACTICAL},
    {"abstract", abstract, LEVEL_TACTICAL},
    {"only", only, LEVEL_TACTICAL},
    {"tryif", tryif, LEVEL_CHOICE},
    {"match", read_match, LEVEL_APPLICATION},
    {"lazymatch", read_match, LEVEL_APPLICATION},
    {"multimatch", read_match, LEVEL_APPLICATION},
    {"first", alternatives, LEVEL_APPLICATION},
    {"solve", alternatives, LEVEL_APPLICATION},
    {"idtac", idtac, LEVEL_APPLICATION},
    {"fail", fail, LEVEL_APPLICATION},
    {"gfail", fail, LEVEL_APPLICATION},
    {"assert_fails", prefix, LEVEL_APPLICATION},
    {"assert_succeeds", prefix, LEVEL_APPLICATION},
    {"guard", guard, LEVEL_APPLICATION},
    {"cycle", reordering, LEVEL_APPLICATION},
    {"swap", reordering, LEVEL_APPLICATION},
};

static const Form *listed_form(const char *word) {
  for (size_t i = 0; i < COUNT_OF(forms); i++)
    if (string_equal(word, forms[i].keyword))
      return &forms[i];
  return NULL;
}

bool starts_tactical(const char *word) {
  return listed_form(word) != NULL;
}

static const Form *find_form(const char *word) {
  static const Form atomic = {.read = read_atomic, .level = LEVEL_APPLICATION};
  static const Form builtin = {.read = read_foreign_builtin, .level = LEVEL_APPLICATION};
  const Form *form = listed_form(word);
  return form ? form : starts_atomic(word) ? &atomic : &builtin;
}

static const Node *keyword_form(Parser *p, TacticLevel level) {
  Word *word = p->token->word;
  if (!word->form)
    word->form = find_form(word->text);
  if (word->form->level > level && word->form->level != LEVEL_BINDER)
    refuse(p, TROUBLE_SYNTAX, p->token->at, "syntax error: this '%s' needs parentheses around it",
           word->text);
  return word->form->read(p);
}

// primary := '(' tactic ')' | '[>' branches | notation | keyword_form | application
static const Node *primary(Parser *p, TacticLevel level) {
  const Token *first = p->token;
  if (accept(p, "(")) {
    const Node *inner = read_tactic(p);
    expect(p, ")");
    return inner;
  }
  if (at(p, "[") && token_is(ahead(p, 1), ">")) {
    p->token += 2;
    return branches(p, first, NODE_DISPATCH, NULL);
  }
  const Node *tactic = first->word->notations ? read_notation_call(p) : NULL;
  if (!tactic && first->kind <= TOKEN_KEYWORD)
    tactic = keyword_form(p, level);
  return tactic ? tactic : read_application(p);
}

// sequence := tactic ';' (tactic3 | '[' branches)
static const Node *sequence(Parser *p, const Token *first, const Node *left) {
  if (token_is(ahead(p, 1), ">") || !accept(p, "["))
    return MAKE(p, first, NODE_THEN, left, read_operand(p, LEVEL_TACTICAL));

  return branches(p, first, NODE_THEN_EACH, left);
}

// tactic := primary (('+' | '||') tactic2 | sequence | infix_notation)*
// As in Coq, an operator takes all that was read before it: a; [ b ] || c is (a; [ b ]) || c.
const Node *read_operand(Parser *p, TacticLevel level) {
  descend(p);
  const Token *first = p->token;
  const Node *left = primary(p, level);
  for (;;) {
    const Node *call = at_infix_notation(p) ? read_infix_notation_call(p, left, level) : NULL;
    if (call)
      left = call;
    else if (level >= LEVEL_SEQUENCE && accept(p, ";"))
      left = sequence(p, first, left);
    else if (level >= LEVEL_CHOICE && p->environment.has_imports && at_foreign_suffix(p))
      left = MAKE(p, first, NODE_THEN, left, read_foreign_tactic(p, p->token, NULL));
    else if (level >= LEVEL_CHOICE && accept(p, "||"))
      left = MAKE(p, first, NODE_ORELSE, left, read_operand(p, LEVEL_CHOICE));
    else if (level >= LEVEL_CHOICE && accept(p, "+"))
      left = MAKE(p, first, NODE_PLUS, left, read_operand(p, LEVEL_CHOICE));
    else
      return ascend(p, left);
  }
}

const Node *read_tactic_before(Parser *p, Awaited awaited) {
  const Awaited outer = p->awaited;
  p->awaited = awaited;
  const Node *tactic = read_operand(p, LEVEL_BINDER);
  p->awaited = outer;
  return tactic;
}

const Node *read_tactic(Parser *p) {
  return read_tactic_before(p, (Awaited){0});
}
