// Ways to make a script smaller. An edit keeps the shape of every node, so the result can be
// printed; whether it is still in scope, or still of interest, is for the shrinker to find out.
#pragma once

#include "semantics/syntax/node.h"

// A node in a tree. The sites of a tree are listed in preorder, so the root is first.
typedef struct Site {
  const Node *node;
  size_t parent; // the index of its parent's site
  size_t index;  // among its parent's children
} Site;

typedef LIST(Site) Sites;

Sites sites_of(Arena *arena, const Node *root);

// The whole tree, with `replacement` at one site.
const Node *sites_replace(Arena *arena, Sites sites, size_t site, const Node *replacement);

// What to try in place of one site of a SCRIPT, the biggest cuts first.
NodeList edits_at(Arena *arena, Sites sites, size_t site);

// The SCRIPT with each of some simpler statements for its proof.
NodeList edits_of_goal(Arena *arena, const Node *script);
