// The derivation tree of a traced run. A conclusion stands above its premises but is known only
// after them, so the tree is kept until the sentence ends or is halted.
#pragma once

#include "semantics/run/run.h"

typedef struct Tree Tree;

// Judgments past this many are counted but not shown.
enum { TREE_MOST_LINES = 100000 };

Tree *tree_new(Run *run);

// Writes the tree to the trace, and frees it.
void tree_finish(Tree *tree);

// Begins a premise of the open judgment. Returns the text to which its left side is to be added,
// or NULL if it will not be shown.
Text *tree_open(Tree *tree);

// Ends the open judgment. Returns the text to which its result is to be added, or NULL likewise.
Text *tree_close(Tree *tree);

// Names the rule of the open judgment. The last name given holds.
void tree_name_rule(Tree *tree, const char *rule);

// The left side of the open judgment, which lasts as long as the tree.
const char *tree_claim(Tree *tree);

// Where the open judgment may note its goals, so that its result need not repeat them.
Goals *tree_focus(Tree *tree);
