// The syntax tree. Every node has one layout, so that printing, shrinking and mutation can walk any
// tree; node_kinds.def gives each kind its shape. A node never changes once it is built.
#pragma once

#include "semantics/base/source.h"

typedef enum NodeKind {
#define NODE(kind, sort, title) NODE_##kind,
#include "semantics/syntax/node_kinds.def"
#undef NODE
  NODE_KIND_COUNT
} NodeKind;

// A tactic expression is a node of SORT_TACTIC or SORT_DATA.
typedef enum NodeSort {
  SORT_TACTIC,
  SORT_DATA,
  SORT_TERM,
  SORT_PART,
  SORT_COMMAND,
  SORT_LTAC2
} NodeSort;

typedef enum AtomicKind {
#define ATOMIC(kind, keyword) ATOMIC_##kind,
#include "semantics/syntax/atomic_kinds.def"
#undef ATOMIC
  ATOMIC_KIND_COUNT
} AtomicKind;

typedef enum NodeFlag {
  FLAG_IMPLICIT = 1 << 0,
  FLAG_RECURSIVE = 1 << 1,
  FLAG_LAZY = 1 << 2,
  FLAG_MULTI = 1 << 3,
  FLAG_REVERSE = 1 << 4,
  FLAG_GLOBAL = 1 << 5,
  FLAG_HYPOTHESIS = 1 << 6,
  FLAG_TUPLE = 1 << 7,
  FLAG_EVERY_HYPOTHESIS = 1 << 8,
  FLAG_CONCLUSION = 1 << 9,
  FLAG_EXCEPT = 1 << 10,
  FLAG_EXPLICIT = 1 << 11,
  FLAG_AXIOM = 1 << 12,
  FLAG_REDEFINE = 1 << 13,
  FLAG_MUST_FAIL = 1 << 14,
  FLAG_PARTIAL = 1 << 15,
  FLAG_INFO = 1 << 16,
  FLAG_INTRO_PATTERN = 1 << 17,
  FLAG_REFERENCE = 1 << 18,
  FLAG_LITERAL = 1 << 19,
  FLAG_MUTABLE = 1 << 20,
  FLAG_SUSPENDED = 1 << 21, // on the `idtac; e` that `ltac1val:(e)` makes
  // What the parser saw of a name's surroundings. A generated name has none of these.
  FLAG_IN_DEFINITION = 1 << 22,
  FLAG_INTRODUCED = 1 << 23, // by an earlier tactic of the same sentence or definition
  FLAG_BY_INTRO = 1 << 24,   // and that was `intro`, which binds only in some dialects

  FLAG_LOCAL = 1 << 25,
  FLAG_ABSTRACT = 1 << 26,
  FLAG_HIDES = 1 << 27,
} NodeFlag;

typedef enum Operator {
  OPERATOR_IMPLIES,
  OPERATOR_IFF,
  OPERATOR_OR,
  OPERATOR_AND,
  OPERATOR_EQUAL,
  OPERATOR_UNEQUAL,
  OPERATOR_LESS,
  OPERATOR_AT_MOST,
  OPERATOR_GREATER,
  OPERATOR_AT_LEAST,
  OPERATOR_ADD,
  OPERATOR_MULTIPLY,
} Operator;

typedef enum Strategy {
  STRATEGY_RED,
  STRATEGY_HNF,
  STRATEGY_SIMPL,
  STRATEGY_COMPUTE,
  STRATEGY_CBV,
  STRATEGY_LAZY,
  STRATEGY_UNFOLD,
  STRATEGY_FOLD,
  STRATEGY_PATTERN,
} Strategy;

typedef enum Comparison {
  COMPARISON_EQUAL,
  COMPARISON_LESS,
  COMPARISON_AT_MOST,
  COMPARISON_GREATER,
  COMPARISON_AT_LEAST,
} Comparison;

typedef enum SelectorKind {
  SELECTOR_RANGES,   // 2:  1,3-4:
  SELECTOR_ALL,      // all:
  SELECTOR_PARALLEL, // par:
  SELECTOR_SOLE,     // !:
} SelectorKind;

typedef enum ProofEnd { PROOF_ABORT, PROOF_QED, PROOF_ADMITTED } ProofEnd;

enum { NO_REPEATED_BRANCH = -1 };

typedef struct Node Node;
struct Node {
  NodeKind kind;
  unsigned flags; // NodeFlag bits
  Position at;
  const char *name;
  int64_t number;
  size_t count;
  const Node *children[];
};

typedef LIST(const Node *) NodeList;

// A node with room for `count` children, which its maker fills in before anyone else sees it.
static inline Node *node_new(Arena *arena, NodeKind kind, size_t count) {
  Node *node = arena_take(arena, sizeof *node + count * sizeof(const Node *));
  *node = (Node){.kind = kind, .count = count};
  return node;
}

static inline Node *node_with(Arena *arena, NodeKind kind, const Node *const *children,
                              size_t count) {
  Node *node = node_new(arena, kind, count);
  for (size_t i = 0; i < count; i++)
    node->children[i] = children[i];
  return node;
}

// NODE_OF(arena, NODE_THEN, first, second)
#define NODE_OF(arena, kind, ...)                           \
  node_with((arena), (kind), (const Node *[]){__VA_ARGS__}, \
            sizeof((const Node *[]){__VA_ARGS__}) / sizeof(const Node *))

static inline Node *node_named(Arena *arena, NodeKind kind, const char *name) {
  Node *node = node_new(arena, kind, 0);
  node->name = name;
  return node;
}

static inline Node *node_numbered(Arena *arena, NodeKind kind, int64_t number) {
  Node *node = node_new(arena, kind, 0);
  node->number = number;
  return node;
}

// A copy that shares the children, for its maker to alter.
static inline Node *node_copy(Arena *arena, const Node *node) {
  return arena_copy(arena, node, sizeof *node + node->count * sizeof(const Node *));
}

// The same node, flags and all, as one of another kind.
static inline const Node *node_as(Arena *arena, const Node *node, NodeKind kind) {
  Node *copy = node_copy(arena, node);
  copy->kind = kind;
  return copy;
}

static inline const Node *node_last(const Node *node) {
  return node->children[node->count - 1];
}

static inline bool node_has(const Node *node, NodeFlag flag) {
  return (node->flags & (unsigned)flag) != 0;
}

static inline NodeSort node_sort(const Node *node) {
  static const NodeSort sorts[] = {
#define NODE(kind, sort, title) SORT_##sort,
#include "semantics/syntax/node_kinds.def"
#undef NODE
  };
  return sorts[node->kind];
}

// These two follow the order of ltac2/node_kinds.def.
static inline bool node_is_ltac2(const Node *node) {
  return node->kind >= NODE_LTAC2 && node->kind < NODE_KIND_COUNT;
}

// Whether it is a command of Ltac2 that defines nothing.
static inline bool node_sets_up_ltac2(const Node *node) {
  return node->kind >= NODE_L2_IMPORT && node->kind <= NODE_L2_USE;
}

// Whether it is a tactic whose children are all counts, tokens or terms, and so no expressions.
static inline bool node_takes_only_operands(const Node *node) {
  switch (node->kind) {
  case NODE_IDTAC:
  case NODE_FAIL:
  case NODE_GUARD:
  case NODE_CYCLE:
  case NODE_SWAP:
  case NODE_ATOMIC:
  case NODE_UNSUPPORTED:
    return true;
  default:
    return false;
  }
}

// What people call this construct: "lazymatch goal", "gfail", "split".
const char *node_title(const Node *node);

// The first child of this kind, or NULL.
const Node *node_part(const Node *node, NodeKind kind);

// The tactic expressions in the tree. Terms, patterns, levels and message tokens do not count.
size_t node_size(const Node *node);

// Both ignore positions and the flags that say only how and where a node was written.
bool node_equal(const Node *a, const Node *b);
uint64_t node_hash(const Node *node);

// For the maker of a tree that runs beside a script, and whose positions are none of that script's.
void node_forget_places(const Node *node);

// A copy of the whole tree, names included, that needs nothing from the original's arena.
const Node *node_clone(Arena *arena, const Node *node);
