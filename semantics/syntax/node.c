#include "semantics/syntax/node.h"

#include "semantics/base/hash.h"

static const char *match_title(const Node *node) {
  static const char *const titles[][3] = {
      {"match", "lazymatch", "multimatch"},
      {"match goal", "lazymatch goal", "multimatch goal"},
      {"match reverse goal", "lazymatch reverse goal", "multimatch reverse goal"},
  };
  const size_t subject = node->kind == NODE_MATCH_TERM ? 0 : node_has(node, FLAG_REVERSE) ? 2 : 1;
  return titles[subject][node_has(node, FLAG_LAZY) ? 1 : node_has(node, FLAG_MULTI) ? 2 : 0];
}

const char *node_title(const Node *node) {
  static const char *const kinds[] = {
#define NODE(kind, sort, title) title,
#include "semantics/syntax/node_kinds.def"
#undef NODE
  };
  static const char *const atomics[] = {
#define ATOMIC(kind, keyword) keyword,
#include "semantics/syntax/atomic_kinds.def"
#undef ATOMIC
  };
  static const char *const strategies[] = {"red",  "hnf",    "simpl", "compute", "cbv",
                                           "lazy", "unfold", "fold",  "pattern"};
  switch (node->kind) {
  case NODE_ATOMIC:
    return node->number == ATOMIC_REDUCE ? node_title(node->children[0]) : atomics[node->number];
  case NODE_STRATEGY:
    return strategies[node->number];
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return match_title(node);
  case NODE_FAIL:
    return node_has(node, FLAG_GLOBAL) ? "gfail" : "fail";
  case NODE_LET:
    return node_has(node, FLAG_RECURSIVE) ? "let rec" : "let";
  default:
    return kinds[node->kind];
  }
}

const Node *node_part(const Node *node, NodeKind kind) {
  for (size_t i = 0; i < node->count; i++)
    if (node->children[i]->kind == kind)
      return node->children[i];
  return NULL;
}

// The first child that is, or may hold, a tactic expression. Those before it are operands.
static size_t first_counted_child(const Node *node) {
  if (node_takes_only_operands(node))
    return node->count;
  switch (node->kind) {
  case NODE_SELECTOR:
  case NODE_PRODUCTION:
  case NODE_L2_EXTERNAL:
    return node->count;
  case NODE_DO:
  case NODE_TIMEOUT:
  case NODE_CLAUSE:
  case NODE_L2_ATOMIC:
  case NODE_L2_UNSUPPORTED:
    return 1;
  case NODE_LTAC2:
  case NODE_LTAC2_VALUE:
  case NODE_L2_NOTATION:
    return node->count - 1;
  default:
    return node_sort(node) == SORT_DATA || node_sort(node) == SORT_TERM ? node->count : 0;
  }
}

size_t node_size(const Node *node) {
  size_t size = node_sort(node) == SORT_DATA || node_sort(node) == SORT_LTAC2 ||
                (node_sort(node) == SORT_TACTIC && node->kind != NODE_LTAC2);
  for (size_t i = first_counted_child(node); i < node->count; i++)
    size += node_size(node->children[i]);
  return size;
}

static unsigned meaningful_flags(const Node *node) {
  return node->flags & ~(unsigned)(FLAG_IMPLICIT | FLAG_IN_DEFINITION | FLAG_INTRODUCED |
                                   FLAG_BY_INTRO | FLAG_HIDES);
}

bool node_equal(const Node *a, const Node *b) {
  if (a->kind != b->kind || meaningful_flags(a) != meaningful_flags(b) || a->number != b->number ||
      a->count != b->count || !string_equal(a->name, b->name))
    return false;
  for (size_t i = 0; i < a->count; i++)
    if (!node_equal(a->children[i], b->children[i]))
      return false;
  return true;
}

uint64_t node_hash(const Node *node) {
  uint64_t hash = hash_mix(hash_string(node->name), node->kind);
  hash = hash_mix(hash_mix(hash, meaningful_flags(node)), (uint64_t)node->number);
  for (size_t i = 0; i < node->count; i++)
    hash = hash_mix(hash, node_hash(node->children[i]));
  return hash;
}

void node_forget_places(const Node *node) {
  if (node->at.line > 0)
    ((Node *)node)->at = (Position){0};
  for (size_t i = 0; i < node->count; i++)
    node_forget_places(node->children[i]);
}

const Node *node_clone(Arena *arena, const Node *node) {
  Node *clone = node_copy(arena, node);
  clone->name = string_copy(arena, node->name);
  for (size_t i = 0; i < node->count; i++)
    clone->children[i] = node_clone(arena, node->children[i]);
  return clone;
}
