#include "fuzz/damage.h"

#include "fuzz/edits.h"
#include "semantics/syntax/lexer.h"

// ---- Trees

typedef LIST(size_t) Indices;

static const Node *any_leaf(Arena *arena, Choices *choices) {
  static const struct {
    NodeKind kind;
    const char *name;
  } leaves[] = {{NODE_L2_TUPLE, NULL},
                {NODE_L2_INTEGER, NULL},
                {NODE_L2_STRING, "s"},
                {NODE_L2_LIST, NULL},
                {NODE_L2_CONSTRUCT, "None"},
                {NODE_L2_CONSTRUCT, "true"},
                {NODE_L2_CONSTRUCT, "Not_found"},
                {NODE_L2_NAME, "x"},
                {NODE_L2_NAME, "y"},
                {NODE_L2_NAME, "loud"},
                {NODE_L2_IDENT, "K"}};
  const size_t index = choose(choices, COUNT_OF(leaves));
  return node_named(arena, leaves[index].kind, leaves[index].name);
}

// How many children a node of this kind needs, if it can lose or exchange its last ones; else 0.
static size_t fewest_children(const Node *node) {
  switch (node->kind) {
  case NODE_L2_APPLY:
  case NODE_L2_MATCH:
  case NODE_L2_TUPLE:
  case NODE_L2_CONS:
  case NODE_L2_SEQUENCE:
    return 2;
  case NODE_L2_IF:
    return 3;
  case NODE_L2_CONSTRUCT:
  case NODE_L2_LIST:
  case NODE_L2_RECORD:
    return 1;
  default:
    return 0;
  }
}

static const Node *damaged(Arena *arena, const Node *node, const Node *other, Choices *choices) {
  enum { LEAF, OTHER, APPLIED, DELAYED, SHORTER, EXCHANGED, WAYS };
  const size_t way = choose(choices, WAYS);
  const size_t fewest = fewest_children(node);
  if (way == OTHER)
    return other;
  if (way == APPLIED)
    return NODE_OF(arena, NODE_L2_APPLY, node, any_leaf(arena, choices));
  if (way == DELAYED)
    return NODE_OF(arena, NODE_L2_FUN, node_new(arena, NODE_L2_PATTERN_TUPLE, 0), node);
  if (way == LEAF || fewest == 0 || node->count < 2)
    return any_leaf(arena, choices);
  Node *copy = node_copy(arena, node);
  const size_t last = node->count - 1;
  if (node->count > fewest && way == SHORTER) {
    copy->count--;
  } else if (node_sort(node->children[last]) == node_sort(node->children[last - 1])) {
    copy->children[last] = node->children[last - 1];
    copy->children[last - 1] = node->children[last];
  }
  return copy;
}

const Node *damage_ltac2(Arena *arena, const Node *tree, Choices *choices) {
  const Sites sites = sites_of(arena, tree);
  Indices expressions = {0};
  for (size_t i = 0; i < sites.count && expressions.count < CHOICE_LIMIT; i++)
    if (node_sort(sites.items[i].node) == SORT_LTAC2)
      LIST_PUSH(arena, &expressions, i);
  if (expressions.count == 0)
    return tree;
  const size_t site = expressions.items[choose(choices, expressions.count)];
  const Node *other = sites.items[expressions.items[choose(choices, expressions.count)]].node;
  return sites_replace(arena, sites, site, damaged(arena, sites.items[site].node, other, choices));
}

// ---- Tokens

// Each token with the blanks after it. A full stop stays with its `(`, or it would end the
// sentence.
static Strings tokens_of(Arena *arena, const char *text) {
  Lexer lexer = lexer_new(arena, source_of_string(arena, "program", text));
  lexer.has_antiquotations = true;
  lexer_read_sentence(&lexer, false);
  Strings tokens = {0};
  for (const Token *token = lexer.sentence.items; token->kind != TOKEN_END; token++) {
    const size_t start = token->start;
    token += text[start] == '.' && text[start + 1] == '(';
    LIST_PUSH(arena, &tokens, string_slice(arena, text + start, token[1].start - start));
  }
  return tokens;
}

const char *damage_tokens(Arena *arena, const char *text, Choices *choices) {
  enum { DROPPED, REPLACED, INSERTED, EXCHANGED, WAYS };
  const Strings tokens = tokens_of(arena, text);
  if (tokens.count == 0)
    return text;
  const size_t place = choices_roll(choices, tokens.count);
  const size_t next = place + 1 < tokens.count ? place + 1 : place;
  const char *own = tokens.items[place];
  const char *other = tokens.items[choices_roll(choices, tokens.count)];
  const size_t way = choices_roll(choices, WAYS);
  tokens.items[place] = string_format(arena, " %s %s ",
                                      way == DROPPED     ? ""
                                      : way == EXCHANGED ? tokens.items[next]
                                                         : other,
                                      way == INSERTED || way == EXCHANGED ? own : "");
  if (way == EXCHANGED && next != place)
    tokens.items[next] = "";
  return string_join(arena, tokens, "");
}
