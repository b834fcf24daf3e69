// `Ltac2 Notation`, and the uses of what it declares.
#include "semantics/syntax/ltac2/classes.h"
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/printer.h"

static const Node *without_thunks(const Node *class) {
  while (class_kind(class) == CLASS_THUNK)
    class = class->children[0];
  return class;
}

// ---- Declarations

// class := string | integer | (name | '_') ('(' class (',' class)* ')')?
static const Node *read_class(Parser *p) {
  const Token *first = p->token;
  if (at_kind(p, TOKEN_STRING))
    return take_leaf(p, NODE_STRING);
  if (at_kind(p, TOKEN_NUMBER))
    return read_integer(p);
  descend(p);
  const char *name = read_name(p);
  NodeList arguments = {0};
  if (accept(p, "(")) {
    do {
      const Node *argument = read_class(p);
      LIST_PUSH(p->arena, &arguments, argument);
    } while (accept(p, ","));
    expect(p, ")");
  }
  return ascend(p, named(make_list(p, first, NODE_L2_CLASS, arguments), name));
}

const char *ltac2_notation_name(Arena *arena, const Node *notation) {
  Text name = {.arena = arena};
  for (size_t i = 0; i + 1 < notation->count; i++) {
    text_add(&name, i > 0 ? " " : "");
    print_node(&name, notation_class(notation, i));
  }
  return text_string(&name);
}

// notation := variable ':=' expression | (string | name '(' class ')')+ (':' level)? ':='
// expression
const Node *read_ltac2_notation(Parser *p) {
  const Token *first = p->token;
  if (at_identifier(p) && token_is(ahead(p, 1), ":=")) {
    const char *name = read_variable(p);
    p->token++;
    return named(MAKE(p, first, NODE_L2_ABBREVIATION, read_expression(p, L2_LEVEL_SEQUENCE)), name);
  }
  NodeList parts = {0};
  do {
    const Node *item = read_class(p);
    if (item->kind != NODE_STRING && item->count != 1)
      refuse(p, TROUBLE_SCOPE, item->at, "an item of a notation is a string, or `name(class)`");
    LIST_PUSH(p->arena, &parts, item);
  } while (!at(p, ":") && !at(p, ":="));
  const Token *level_token = p->token;
  const int64_t level = accept(p, ":") ? read_natural(p) : L2_LEVEL_BINDER;
  if (level > L2_LEVEL_SEQUENCE)
    refuse(p, TROUBLE_SCOPE, level_token->at, "the level of a notation is between 0 and 6");
  expect(p, ":=");
  const Node *body = read_expression(p, L2_LEVEL_SEQUENCE);
  LIST_PUSH(p->arena, &parts, body);
  Node *notation = numbered(make_list(p, first, NODE_L2_NOTATION, parts), level);
  const size_t start = class_kind(without_thunks(notation_class(notation, 0))) == CLASS_SELF;
  if (start + 1 == notation->count || class_kind(notation_class(notation, start)) != CLASS_TOKEN)
    refuse(p, TROUBLE_FOREIGN, first->at, "a notation that no string announces");
  return named(notation, ltac2_notation_name(p->arena, notation));
}

static void learn_tokens(Parser *p, const Node *class) {
  if (class->kind == NODE_STRING && !strpbrk(class->name, "()[]{}"))
    lexer_add_symbol(&p->lexer, class->name);
  if (class_kind(class) == CLASS_TOKEN && string_equal(class->name, "keyword") && class->count > 0)
    lexer_word(&p->lexer, class_token(class))->is_keyword = true;
  for (size_t i = 0; i < class->count; i++)
    learn_tokens(p, class->children[i]);
}

void update_notations(Parser *p) {
  const NodeList notations = checker_notations(p->ltac2.checker);
  for (size_t i = p->ltac2.notations.count; i < notations.count; i++)
    for (size_t j = 0; j + 1 < notations.items[i]->count; j++)
      learn_tokens(p, notation_class(notations.items[i], j));
  p->ltac2.notations = notations;
  p->ltac2.has_notations = checker_has_imported(p->ltac2.checker, "Notations");
  p->ltac2.has_printf = checker_has_imported(p->ltac2.checker, "Printf");
}

// ---- Uses

// Where a terminal that starts at `token` ends, or NULL. It may span tokens that touch.
static const Token *after_terminal(const Token *token, const char *text) {
  for (const Token *first = token; *text; token++) {
    const size_t length = strlen(token->word->text);
    if (token->kind > TOKEN_NUMBER || strncmp(token->word->text, text, length) != 0 ||
        (token > first && token->start != token[-1].end))
      return NULL;
    text += length;
  }
  return token;
}

static const Node *terminal(Parser *p, const char *text) {
  const Token *first = p->token;
  const Token *end = after_terminal(first, text);
  if (!end)
    return NULL;
  p->token = end;
  return named(make_leaf(p, first, NODE_L2_TOKEN), text);
}

// The levels that `self` and `next` have at one place in a notation.
typedef struct Site {
  ExpressionLevel self;
  ExpressionLevel next;
} Site;

static const Node *optional_piece(Parser *p, const Node *class, Site site);

static const Node *piece(Parser *p, const Node *class, Site site) {
  const Node *found = optional_piece(p, class, site);
  const ClassKind kind = class_kind(without_thunks(class));
  if (!found && (kind == CLASS_TACTIC || kind == CLASS_SELF || kind == CLASS_NEXT))
    found = read_optional_expression(p, L2_LEVEL_SEQUENCE);
  if (!found)
    expected(p, kind == CLASS_TOKEN
                    ? string_format(p->arena, "'%s'", class_token(without_thunks(class)))
                    : node_string(p->arena, class));
  return found;
}

static const Node *repetition(Parser *p, const Node *class, ClassKind kind, Site site) {
  const Token *first = p->token;
  NodeList pieces = {0};
  const Node *next = optional_piece(p, class->children[0], site);
  for (const Token *reached = first; next && p->token > reached;) {
    reached = p->token;
    LIST_PUSH(p->arena, &pieces, next);
    if (kind == CLASS_OPT)
      break;
    const Node *separator = class->count > 1 ? terminal(p, class->children[1]->name) : NULL;
    if (separator)
      LIST_PUSH(p->arena, &pieces, separator);
    next = separator           ? piece(p, class->children[0], site)
           : class->count == 1 ? optional_piece(p, class->children[0], site)
                               : NULL;
  }
  return pieces.count == 0 && kind == CLASS_LIST1 ? NULL
                                                  : make_list(p, first, NODE_L2_GROUP, pieces);
}

static const Node *sequence(Parser *p, const Node *class, Site site) {
  const Token *first = p->token;
  NodeList pieces = {0};
  for (size_t i = 0; i < class->count; i++) {
    const Node *next = (p->token == first ? optional_piece : piece)(p, class->children[i], site);
    if (!next)
      return NULL;
    LIST_PUSH(p->arena, &pieces, next);
  }
  return make_list(p, first, NODE_L2_GROUP, pieces);
}

static const Node *term_piece(Parser *p, bool is_pattern) {
  if (!at_term_argument(p))
    return NULL;
  p->is_in_pattern = is_pattern;
  const Node *term = read_term_argument(p);
  p->is_in_pattern = false;
  return term;
}

// NULL where the class does not start. Once it has started, it must be complete.
static const Node *optional_piece(Parser *p, const Node *class, Site site) {
  class = without_thunks(class);
  const ClassKind kind = class_kind(class);
  spend_effort(p, 1);
  switch (kind) {
  case CLASS_TOKEN:
    return terminal(p, class_token(class));
  case CLASS_CONSTR:
  case CLASS_OPEN_CONSTR:
  case CLASS_PRETERM:
  case CLASS_PATTERN:
    return term_piece(p, kind == CLASS_PATTERN);
  case CLASS_IDENT:
    return at_identifier(p) && p->token->word->text[0] != '&' ? take_leaf(p, NODE_INTRO_NAME)
                                                              : NULL;
  case CLASS_TACTIC:
    return read_optional_expression(
        p, class->count > 0 ? (ExpressionLevel) class->children[0]->number : L2_LEVEL_BINDER);
  case CLASS_SELF:
  case CLASS_NEXT:
    return read_optional_expression(p, kind == CLASS_SELF ? site.self : site.next);
  case CLASS_OPT:
  case CLASS_LIST0:
  case CLASS_LIST1:
    return repetition(p, class, kind, site);
  case CLASS_SEQ:
    return sequence(p, class, site);
  default:
    refuse(p, TROUBLE_FOREIGN, p->token->at, "the syntactic class '%s' is not modelled",
           class->name);
  }
}

// A last `self` is of the notation's own level only where that level groups to the right.
static Site site_of(const Node *notation, size_t index) {
  const ExpressionLevel level = (ExpressionLevel)notation->number;
  const ExpressionLevel next = level > L2_LEVEL_ATOM ? level - 1 : level;
  const bool groups_right = level == L2_LEVEL_CONS || level == L2_LEVEL_SEQUENCE;
  if (index + 2 < notation->count)
    return (Site){L2_LEVEL_SEQUENCE, next};
  return (Site){groups_right ? level : next, next};
}

// Where the terminal after an expression is missing, Coq lets that expression go on at any level.
static const Node *item_piece(Parser *p, const Node *notation, size_t index) {
  const Token *first = p->token;
  const Node *found = piece(p, notation_class(notation, index), site_of(notation, index));
  const Node *following = index + 2 < notation->count ? notation_class(notation, index + 1) : NULL;
  if (node_sort(found) == SORT_LTAC2 && following && class_kind(following) == CLASS_TOKEN &&
      !after_terminal(p->token, class_token(following)))
    return read_operators(p, first, found, L2_LEVEL_SEQUENCE);
  return found;
}

static const Node *use_of_candidate(Parser *p) {
  const Node *notation = p->ltac2.candidate;
  const Node *left = p->ltac2.left;
  const Token *first = p->token;
  NodeList pieces = {0};
  for (size_t i = 0; i + 1 < notation->count; i++) {
    const Node *next = i == 0 && left ? left : item_piece(p, notation, i);
    LIST_PUSH(p->arena, &pieces, next);
  }
  Node *call = named(make_list(p, first, NODE_L2_NOTATION_CALL, pieces), notation->name);
  call->at = left ? left->at : call->at;
  return call;
}

// Whether the terminals that it starts with are there. Coq commits to a notation on those.
static bool may_start(const Parser *p, const Node *notation, bool has_left) {
  if ((class_kind(without_thunks(notation_class(notation, 0))) == CLASS_SELF) != has_left)
    return false;
  const Token *token = p->token;
  for (size_t i = has_left; token && i + 1 < notation->count; i++) {
    const Node *class = notation_class(notation, i);
    if (class_kind(class) != CLASS_TOKEN)
      break;
    token = after_terminal(token, class_token(class));
  }
  return token && token > p->token;
}

// Coq's own notation for these words goes on with optional parts, which makes it the longer one.
static bool is_overruled(const Parser *p, const Node *notation) {
  return p->ltac2.has_notations && notation->count == 2 && notation->number == L2_LEVEL_BINDER &&
         token_among(p->token,
                     "split left right intro intros clear trivial red hnf simpl cbv lazy");
}

// Of several that start alike, the one that reads furthest wins, then the one with most items, and
// then the newest.
const Node *read_notation_use(Parser *p, const Node *left, ExpressionLevel level) {
  const Token *const first = p->token;
  const Token *end = first;
  const Node *best = NULL;
  bool has_failed = false;
  for (size_t i = p->ltac2.notations.count; i-- > 0;) {
    const Node *notation = p->ltac2.notations.items[i];
    if (notation->number > level || !may_start(p, notation, left != NULL) ||
        is_overruled(p, notation))
      continue;
    p->ltac2.candidate = notation;
    p->ltac2.left = left;
    const Node *use = NULL;
    if (!attempt(p, use_of_candidate, &use)) {
      has_failed = true;
    } else if (p->token > end || (best && p->token == end && use->count > best->count)) {
      best = use;
      end = p->token;
    }
    spend_effort(p, best == use ? 0 : (size_t)(p->token - first));
    p->token = first;
  }
  if (!best && has_failed) {
    best = left || level < L2_LEVEL_BINDER ? NULL : read_builtin_notation(p);
    if (!best)
      refuse_again(p);
    return best;
  }
  p->token = end;
  return best;
}
