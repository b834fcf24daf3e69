#include "fuzz/ltac2_edits.h"

Removable ltac2_removable_children(const Node *node) {
  const size_t count = node->count;
  switch (node->kind) {
  case NODE_L2_LIST:
  case NODE_L2_ARRAY:
  case NODE_L2_FIRST:
  case NODE_L2_SOLVE:
    return (Removable){0, count, 0};
  case NODE_L2_MATCH_GOAL:
  case NODE_L2_DEFINITION:
    return (Removable){0, count, 1};
  case NODE_L2_APPLY:
  case NODE_L2_MATCH:
  case NODE_L2_MATCH_TERM:
  case NODE_L2_DISPATCH:
    return (Removable){1, count, 1};
  case NODE_L2_ATOMIC:
    return (Removable){1, count, 0};
  case NODE_L2_FUN:
  case NODE_L2_LET:
    return (Removable){0, count - 1, 1};
  case NODE_L2_REDEFINITION:
    return (Removable){0, count - 1, 0};
  default:
    return (Removable){0};
  }
}

// The parts of this sort, down to `depth` such parts below the node. It looks through quotations,
// so that `ltac1:(try ltac2:(x))` can become `x`.
static void add_parts(Arena *arena, NodeList *list, const Node *node, NodeSort sort, size_t depth) {
  for (size_t i = 0; i < node->count && depth > 0; i++) {
    const Node *child = node->children[i];
    const bool fits = node_sort(child) == sort;
    if (fits)
      LIST_PUSH(arena, list, child);
    add_parts(arena, list, child, sort, fits ? depth - 1 : depth);
  }
}

// Heedless of scope and of effects: a wrong guess only wastes one attempt.
static const Node *substituted(Arena *arena, const Node *node, const char *name,
                               const Node *value) {
  if (node->kind == NODE_L2_NAME && string_equal(node->name, name))
    return value;
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = substituted(arena, node->children[i], name, value);
  return copy;
}

static const Node *with_bound(Arena *arena, const Node *body, const Node *pattern,
                              const Node *value) {
  if (pattern->kind == NODE_L2_PATTERN_TYPED)
    pattern = pattern->children[0];
  return pattern->name ? substituted(arena, body, pattern->name, value) : body;
}

static void add_reductions(Arena *arena, NodeList *list, const Node *node) {
  if (node->count == 0)
    return;
  const Node *first = node->children[0];
  if (node->kind == NODE_L2_LET && node->count == 2)
    LIST_PUSH(arena, list,
              with_bound(arena, node_last(node), first->children[0], first->children[1]));
  if (node->kind == NODE_L2_APPLY && first->kind == NODE_L2_FUN && first->count == node->count) {
    const Node *body = node_last(first);
    for (size_t i = 1; i < node->count; i++)
      body = with_bound(arena, body, first->children[i - 1], node->children[i]);
    LIST_PUSH(arena, list, body);
  }
}

// A value of each type that has a short one.
static void add_simple_values(Arena *arena, NodeList *list) {
  static const struct {
    NodeKind kind;
    const char *name;
  } leaves[] = {
      {NODE_L2_TUPLE, NULL},        {NODE_L2_INTEGER, NULL},     {NODE_L2_NAME, "fail"},
      {NODE_L2_STRING, "m"},        {NODE_L2_LIST, NULL},        {NODE_L2_CONSTRUCT, "true"},
      {NODE_L2_CONSTRUCT, "false"}, {NODE_L2_CONSTRUCT, "None"}, {NODE_L2_CONSTRUCT, "Not_found"},
      {NODE_L2_IDENT, "K"}};
  for (size_t i = 0; i < COUNT_OF(leaves); i++)
    LIST_PUSH(arena, list, node_named(arena, leaves[i].kind, leaves[i].name));
}

// Definitions are unfolded where they are used, after which the shrinker drops them.
static void add_unfoldings(Arena *arena, NodeList *list, const Node *script) {
  for (size_t i = 0; i < script->count; i++) {
    const Node *command = script->children[i];
    if (command->kind != NODE_L2_DEFINITION || command->count > 1 || command->flags != 0)
      continue;
    const Node *binding = command->children[0];
    LIST_PUSH(arena, list, with_bound(arena, script, binding->children[0], binding->children[1]));
  }
}

NodeList ltac2_edits(Arena *arena, const Node *node) {
  NodeList list = {0};
  if (node_sort(node) == SORT_LTAC2) {
    add_simple_values(arena, &list);
    add_parts(arena, &list, node, SORT_LTAC2, 4);
    add_reductions(arena, &list, node);
    // It has any type, and stands for whatever fails.
    LIST_PUSH(arena, &list,
              NODE_OF(arena, NODE_L2_APPLY, node_named(arena, NODE_L2_NAME, "Control.zero"),
                      node_named(arena, NODE_L2_CONSTRUCT, "Not_found")));
  }
  if (node->kind >= NODE_L2_PATTERN_VARIABLE && node->kind <= NODE_L2_PATTERN_TYPED) {
    LIST_PUSH(arena, &list, node_new(arena, NODE_L2_PATTERN_VARIABLE, 0));
    for (size_t i = 0; i < node->count && node->kind != NODE_L2_PATTERN_RECORD; i++)
      if (i == 0 || node->kind != NODE_L2_PATTERN_TYPED)
        LIST_PUSH(arena, &list, node->children[i]);
  }
  if (node->kind == NODE_SCRIPT)
    add_unfoldings(arena, &list, node);
  return list;
}
