#include "fuzz/damage.h"

#include "fuzz/edits.h"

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
