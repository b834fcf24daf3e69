// The control flow of a tactic without its terms, for definitions whose goals the logic cannot
// make.
#pragma once

#include "semantics/syntax/node.h"

// Each term becomes True, each atomic tactic an unknown one, and every pattern matches. A match
// begins at clause number `first_clause`, counted round, so that each clause has its turn for some
// number.
const Node *skeleton_of(Arena *arena, const Node *node, size_t first_clause);

// The most clauses that any match in the tree has, and at least 1.
size_t most_clauses(const Node *node);
