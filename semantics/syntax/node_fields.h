// Setting the fields of a node that is being built, within an expression.
#pragma once

#include "semantics/syntax/node.h"

static inline Node *named(Node *node, const char *name) {
  node->name = name;
  return node;
}

static inline Node *numbered(Node *node, int64_t number) {
  node->number = number;
  return node;
}

static inline Node *flagged(Node *node, unsigned flags) {
  node->flags |= flags;
  return node;
}
