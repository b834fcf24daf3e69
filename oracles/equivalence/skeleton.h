// The control flow of a tactic without its terms, for definitions whose goals the logic cannot
// make.
#pragma once

#include "oracles/equivalence/exposure.h"

typedef struct Turn {
  const Change *change;
  const Node *clause; // the one whose turn it is, or NULL
  size_t width;       // how many clauses each match keeps
} Turn;

// Each term becomes True, each atomic tactic an unknown one, and every pattern matches. A match
// begins at the clause that is or holds the turn's. Any other match begins at its first
// clause that has a changed construct, or else at its first.
const Node *skeleton_of(Arena *arena, const Node *node, const Turn *turn);

// Every clause of the tree, those with a changed construct first.
NodeList clauses_of(Arena *arena, const Node *node, const Change *change);
