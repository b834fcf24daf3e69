// The modelled atomic tactics. A variant that is not modelled is UNSUPPORTED.
#include "semantics/syntax/grammar.h"

typedef struct Atomic {
  Parser *p;
  const Token *first;
  AtomicKind kind;
  unsigned flags;
  NodeList parts;
} Atomic;

static void add(Atomic *a, const Node *part) {
  LIST_PUSH(a->p->arena, &a->parts, part);
}

// ---- Intro patterns

static const Node *intro_pattern(Parser *p);

static bool at_intro_pattern(const Parser *p) {
  return at_kind(p, TOKEN_IDENTIFIER) || at_kind(p, TOKEN_METAVARIABLE) ||
         (!at_tactic_end(p) && token_among(p->token, "_ ? [ ( () * ** -> <-"));
}

static const Node *intro_sequence(Parser *p) {
  const Token *first = p->token;
  NodeList patterns = {0};
  while (at_intro_pattern(p))
    LIST_PUSH(p->arena, &patterns, intro_pattern(p));
  return make_list(p, first, NODE_INTRO_SEQUENCE, patterns);
}

// cases := '[' intro_pattern* ('|' intro_pattern*)* ']'
static const Node *intro_cases(Parser *p, const Token *first) {
  if (at(p, "="))
    foreign(p);
  NodeList cases = {0};
  do
    LIST_PUSH(p->arena, &cases, intro_sequence(p));
  while (accept(p, "|"));
  expect(p, "]");
  return make_list(p, first, NODE_INTRO_CASES, cases);
}

static const Node *tuple_of(Parser *p, const Token *first, NodeList patterns) {
  const Node *sequence = make_list(p, first, NODE_INTRO_SEQUENCE, patterns);
  return flagged(MAKE(p, first, NODE_INTRO_CASES, sequence), FLAG_TUPLE);
}

// Once Ltac2 is loaded, `&x` is one token.
static bool at_joined_name(const Parser *p) {
  return at_identifier(p) && p->token->word->text[0] == '&';
}

static const Node *joined_name(Parser *p) {
  Node *name = make_leaf(p, p->token, NODE_INTRO_NAME);
  return named(name, lexer_word(&p->lexer, take(p) + 1)->text);
}

// tuple := '(' intro_pattern ((',' intro_pattern)* | ('&' intro_pattern)*) ')'
static const Node *intro_tuple(Parser *p, const Token *first) {
  NodeList patterns = {0};
  LIST_PUSH(p->arena, &patterns, intro_pattern(p));
  const bool is_nested = at(p, "&") || at_joined_name(p);
  while ((is_nested && at_joined_name(p)) || accept(p, is_nested ? "&" : ",")) {
    const Node *next = at_joined_name(p) ? joined_name(p) : intro_pattern(p);
    LIST_PUSH(p->arena, &patterns, next);
  }
  expect(p, ")");
  // (a & b & c) is (a, (b, c)).
  for (; is_nested && patterns.count > 2; patterns.count--) {
    const Node **pair = patterns.items + patterns.count - 2;
    *pair = tuple_of(p, first, (NodeList){pair, 2, 2});
  }
  return tuple_of(p, first, patterns);
}

// intro_pattern := name | '?' | '_' | cases | tuple | '()'
static const Node *intro_pattern(Parser *p) {
  descend(p);
  const Token *first = p->token;
  if (!at_intro_pattern(p) || (at_kind(p, TOKEN_IDENTIFIER) && !at_identifier(p)))
    expected(p, "an intro pattern");
  const Node *pattern = at_identifier(p)  ? take_leaf(p, NODE_INTRO_NAME)
                        : accept(p, "?")  ? make_leaf(p, first, NODE_INTRO_NAME)
                        : accept(p, "_")  ? make_leaf(p, first, NODE_INTRO_WILDCARD)
                        : accept(p, "[")  ? intro_cases(p, first)
                        : accept(p, "(")  ? intro_tuple(p, first)
                        : accept(p, "()") ? tuple_of(p, first, (NodeList){0})
                                          : NULL;
  const bool is_fresh_variable =
      token_is(first, "?") && p->token->start == first->end && p->token->word->text[0] == '$';
  if (!pattern || at(p, "%") || is_fresh_variable)
    foreign(p);
  return ascend(p, pattern);
}

// ---- Parts

static void add_term(Atomic *a) {
  if (at(a->p, ">") || at(a->p, "<-") || at(a->p, "->"))
    foreign(a->p);
  add(a, read_term_argument(a->p));
}

static const Node *hypothesis_name(Parser *p) {
  Node *name = make_leaf(p, p->token, NODE_NAME);
  return named(name, read_identifier(p));
}

// as := ('as' intro_pattern)?
static void add_as(Atomic *a) {
  const Token *first = a->p->token;
  if (accept(a->p, "as"))
    add(a, MAKE(a->p, first, NODE_AS, intro_pattern(a->p)));
}

static bool at_naming(const Parser *p, const char *separator) {
  return at(p, "(") && ahead(p, 1)->kind == TOKEN_IDENTIFIER && token_is(ahead(p, 2), separator);
}

// naming := '(' name separator term ')', which is `term as name`
static bool add_naming(Atomic *a, const char *separator) {
  Parser *p = a->p;
  if (!at_naming(p, separator))
    return false;
  const Token *first = ++p->token;
  const Node *name = take_leaf(p, NODE_INTRO_NAME);
  p->token++;
  add(a, read_term(p, ""));
  expect(p, ")");
  add(a, MAKE(p, first, NODE_AS, name));
  return true;
}

// in := ('in' (('*' | name (',' name)*)? ('|-' '*'?)?))?
static void add_in(Atomic *a) {
  Parser *p = a->p;
  const Token *first = p->token;
  if (!accept(p, "in"))
    return;
  NodeList names = {0};
  unsigned flags = accept(p, "*") ? FLAG_EVERY_HYPOTHESIS : 0;
  for (bool more = !flags && !at(p, "|-"); more; more = accept(p, ",")) {
    if (at(p, "("))
      foreign(p);
    LIST_PUSH(p->arena, &names, hypothesis_name(p));
  }
  if (accept(p, "|-") ? accept(p, "*") : flags != 0)
    flags |= FLAG_CONCLUSION;
  add(a, flagged(make_list(p, first, NODE_IN, names), flags));
}

// with := ('with' (argument+ | ('(' name ':=' term ')')+))?
static void add_with(Atomic *a) {
  Parser *p = a->p;
  const Token *first = p->token;
  if (!accept(p, "with"))
    return;
  if (at(p, "(") && ahead(p, 1)->kind == TOKEN_NUMBER && token_is(ahead(p, 2), ":="))
    foreign(p);
  NodeList arguments = {0};
  while (at_naming(p, ":=")) {
    const Token *name = p->token + 1;
    p->token += 3;
    const Node *term = read_term(p, "");
    expect(p, ")");
    LIST_PUSH(p->arena, &arguments,
              named(MAKE(p, name, NODE_NAMED_ARGUMENT, term), name->word->text));
  }
  for (bool more = arguments.count == 0; more; more = at_term_argument(p))
    LIST_PUSH(p->arena, &arguments, read_term_argument(p));
  add(a, make_list(p, first, NODE_WITH, arguments));
}

// strategy := 'red' | 'hnf' | 'simpl' | 'compute' | 'cbv' | 'lazy' | 'unfold' name (',' name)*
//           | 'fold' argument+ | 'pattern' argument (',' argument)*
const Node *read_strategy(Parser *p) {
  const Token *first = p->token;
  Node probe = {.kind = NODE_STRATEGY};
  while (probe.number <= STRATEGY_PATTERN && !at(p, node_title(&probe)))
    probe.number++;
  if (probe.number > STRATEGY_PATTERN)
    foreign(p);
  p->token++;
  NodeList parts = {0};
  for (bool more = probe.number >= STRATEGY_UNFOLD; more;
       more = probe.number == STRATEGY_FOLD ? at_term_argument(p) : accept(p, ",")) {
    if (probe.number == STRATEGY_UNFOLD && !at_kind(p, TOKEN_IDENTIFIER) && at_term_argument(p))
      foreign(p);
    const Node *operand = read_term_argument(p);
    if (probe.number == STRATEGY_UNFOLD && operand->kind != NODE_NAME)
      foreign(p);
    LIST_PUSH(p->arena, &parts, operand);
  }
  if (probe.number > STRATEGY_HNF && (at_term_argument(p) || at(p, "[") || at(p, "-")))
    foreign(p);
  return numbered(make_list(p, first, NODE_STRATEGY, parts), probe.number);
}

// ---- Tactics, each after its keyword

// 'intro' name?
static void intro(Atomic *a) {
  if (at_identifier(a->p) && !at(a->p, "after") && !at(a->p, "before"))
    add(a, take_leaf(a->p, NODE_INTRO_NAME));
}

// 'intros' intro_pattern*
static void intros(Atomic *a) {
  while (at_intro_pattern(a->p) && !at(a->p, "until"))
    add(a, intro_pattern(a->p));
}

// 'constructor' count?
static void constructor(Atomic *a) {
  if (at_kind(a->p, TOKEN_NUMBER) || at_identifier(a->p))
    add(a, read_count(a->p));
}

// 'exists' (argument (',' argument)*)?
static void exists(Atomic *a) {
  if (at_naming(a->p, ":="))
    foreign(a->p);
  for (bool more = !at_tactic_end(a->p); more; more = accept(a->p, ","))
    add_term(a);
  if (at_term_argument(a->p))
    foreign(a->p);
}

// 'apply' argument with ('in' name (as | (',' name)+))?
static void apply(Atomic *a) {
  Parser *p = a->p;
  add_term(a);
  add_with(a);
  const Token *first = p->token;
  if (!accept(p, "in"))
    return;
  NodeList names = {0};
  do
    LIST_PUSH(p->arena, &names, hypothesis_name(p));
  while (accept(p, ","));
  if (names.count == 1)
    add_as(a);
  add(a, make_list(p, first, NODE_IN, names));
}

// ('destruct' (natural | argument) | 'specialize' argument) as
static void term_as(Atomic *a) {
  const bool is_bracketed = at(a->p, "(");
  if (a->kind == ATOMIC_DESTRUCT && at_kind(a->p, TOKEN_NUMBER))
    add(a, read_integer(a->p));
  else
    add_term(a);
  const Node *term = a->parts.items[0];
  if (a->kind == ATOMIC_DESTRUCT && is_bracketed && term->kind == NODE_NAME && !term->flags)
    foreign(a->p); // unlike `destruct H`, `destruct (H)` keeps H
  add_as(a);
}

// ('clear' '-'? | 'revert') name*
static void hypotheses(Atomic *a) {
  if (at(a->p, "dependent"))
    foreign(a->p);
  if (a->kind == ATOMIC_CLEAR && accept(a->p, "-"))
    a->flags = FLAG_EXCEPT;
  while (at_identifier(a->p))
    add(a, hypothesis_name(a->p));
  if (a->parts.count == 0 && (a->kind == ATOMIC_REVERT || a->flags))
    expected(a->p, "a name");
}

// 'assert' ('(' name (':' | ':=') term ')' | argument as)
static void assertion(Atomic *a) {
  if (add_naming(a, ":="))
    a->kind = ATOMIC_POSE_PROOF;
  else if (!add_naming(a, ":"))
    term_as(a);
}

// 'pose' ('(' name ':=' term ')' | argument as) | 'pose' 'proof' ('(' name ':=' term ')' | term as)
static void pose(Atomic *a) {
  if (accept(a->p, "proof"))
    a->kind = ATOMIC_POSE_PROOF;
  if (add_naming(a, ":="))
    return;
  add(a, a->kind == ATOMIC_POSE ? read_term_argument(a->p)
                                : read_term(a->p, "as ; | .. then else in with using"));
  add_as(a);
}

// strategy in
static void reduce(Atomic *a) {
  a->p->token = a->first;
  add(a, read_strategy(a->p));
  add_in(a);
}

// 'change' argument ('with' argument)? in
static void change(Atomic *a) {
  Parser *p = a->p;
  const Token *first = p->token;
  if (at_term_argument(p))
    skip_balanced(p);
  p->is_in_pattern = at(p, "with");
  p->token = first;
  add_term(a);
  p->is_in_pattern = false;
  if (accept(p, "with"))
    add_term(a);
  add_in(a);
}

// 'contradiction' argument?
static void contradiction(Atomic *a) {
  if (at_term_argument(a->p))
    add_term(a);
}

// 'trivial' | 'congruence'
static void automation(Atomic *a) {
  if (at_kind(a->p, TOKEN_NUMBER))
    foreign(a->p);
}

typedef struct AtomicSyntax {
  const char *keyword;
  AtomicKind kind;
  void (*read)(Atomic *a);
} AtomicSyntax;

// The others, such as `split` and `cut`, are names that a script may rebind.
static const AtomicSyntax *find_syntax(const char *word) {
  static const AtomicSyntax syntaxes[] = {
      {"intro", ATOMIC_INTRO, intro},
      {"intros", ATOMIC_INTROS, intros},
      {"exact", ATOMIC_EXACT, add_term},
      {"constructor", ATOMIC_CONSTRUCTOR, constructor},
      {"exists", ATOMIC_EXISTS, exists},
      {"apply", ATOMIC_APPLY, apply},
      {"destruct", ATOMIC_DESTRUCT, term_as},
      {"elim", ATOMIC_ELIM, add_term},
      {"clear", ATOMIC_CLEAR, hypotheses},
      {"revert", ATOMIC_REVERT, hypotheses},
      {"assert", ATOMIC_ASSERT, assertion},
      {"pose", ATOMIC_POSE, pose},
      {"specialize", ATOMIC_SPECIALIZE, term_as},
      {"change", ATOMIC_CHANGE, change},
      {"trivial", ATOMIC_TRIVIAL, automation},
      {"congruence", ATOMIC_CONGRUENCE, automation},
      {"contradiction", ATOMIC_CONTRADICTION, contradiction},
  };
  static const AtomicSyntax reduction = {"", ATOMIC_REDUCE, reduce};
  for (size_t i = 0; i < COUNT_OF(syntaxes); i++)
    if (string_equal(word, syntaxes[i].keyword))
      return &syntaxes[i];
  return word_among(word, "red hnf simpl compute cbv lazy unfold fold pattern") ? &reduction : NULL;
}

bool starts_atomic(const char *word) {
  return find_syntax(word) != NULL;
}

const Node *read_atomic_parts(Parser *p) {
  const AtomicSyntax *syntax = find_syntax(p->token->word->text);
  Atomic a = {.p = p, .first = p->token++, .kind = syntax->kind};
  syntax->read(&a);
  if (a.kind == ATOMIC_CONSTRUCTOR && a.parts.count == 0)
    return make_leaf(p, a.first, NODE_CONSTRUCTOR);
  return flagged(numbered(make_list(p, a.first, NODE_ATOMIC, a.parts), a.kind), a.flags);
}

static const Node *modelled_atomic(Parser *p) {
  const Node *atomic = read_atomic_parts(p);
  const bool is_variant =
      at_tactic_end(p) ? at(p, "with") && !at_next_binding(p)
                       : token_among(p->token, "with at in as using eqn , until after before");
  const bool takes_one_term = atomic->number == ATOMIC_EXACT || atomic->number == ATOMIC_ASSERT ||
                              atomic->number == ATOMIC_POSE || atomic->number == ATOMIC_POSE_PROOF;
  if (is_variant && !(takes_one_term && at(p, ",")))
    foreign(p);
  if (!at_tactic_end(p) && !(atomic->number == ATOMIC_ASSERT && at(p, "by")))
    expected(p, "the end of the tactic");
  return atomic;
}

// atomic := modelled_atomic ('by' tactic3)? | foreign_tactic
const Node *read_atomic(Parser *p) {
  const Token *first = p->token;
  const Node *atomic = NULL;
  if (attempt(p, modelled_atomic, &atomic))
    return accept(p, "by") ? MAKE(p, first, NODE_BY, atomic, read_operand(p, LEVEL_TACTICAL))
                           : atomic;
  if (p->trouble != TROUBLE_FOREIGN && !p->environment.has_imports)
    refuse_again(p);
  return read_foreign_tactic(p, first, this_form_of(p, first->word->text));
}
