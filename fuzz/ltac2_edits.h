// Ways to make Ltac2 smaller. They ignore types: the parser refuses what is ill-typed.
#pragma once

#include "semantics/syntax/node.h"

// What to try in place of a node, the biggest cuts first. Nothing for a node that is not Ltac2's.
NodeList ltac2_edits(Arena *arena, const Node *node);

// The children [from, to) of a node form a list, of which `fewest` must stay.
typedef struct Removable {
  size_t from;
  size_t to;
  size_t fewest;
} Removable;

Removable ltac2_removable_children(const Node *node);
