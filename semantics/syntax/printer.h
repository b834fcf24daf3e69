// Syntax trees as text that Coq accepts and that parses back to an equal tree.
#pragma once

#include "semantics/syntax/case.h"

// Any node. Commands end in a newline; everything else stays on one line.
void print_node(Text *text, const Node *node);
const char *node_string(Arena *arena, const Node *node);

// The script of `case_script`.
const char *case_string(Arena *arena, const Case *c);

// Lets an engine print its own run-time forms inside source syntax. `print` is offered each tactic
// expression and each NAME first, and returns whether it has printed that node.
typedef struct PrintHook {
  bool (*print)(Text *text, const Node *node, void *context);
  void *context;
} PrintHook;

void print_node_with(Text *text, const Node *node, PrintHook hook);
