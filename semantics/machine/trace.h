// The pieces of a line of trace, each cut short if it is long.
#pragma once

#include "semantics/machine/environment.h"
#include "semantics/run/ltac2_value.h"

// How much of a stack a line shows.
enum { TRACE_FRAMES = 3 };

void machine_print_node(Text *line, const Node *node);
void machine_print_core(Text *line, const Core *core);

// "ε" past the last child.
void machine_print_child(Text *line, const Node *node, size_t index);

void machine_print_goal(Run *run, Text *line, const Goal *goal);
void machine_print_value(Run *run, Text *line, const Value *value, const Goal *goal);
void machine_print_values(Text *line, Values values);
void machine_print_ltac2_value(Run *run, Text *line, const Ltac2Value *value);

// `first` is NULL for no goals: "[]", "[G]", "[G; 2 more]".
void machine_print_goals(Run *run, Text *line, const Goal *first, size_t count);

// The expression with the innermost bindings of its environment: "exact h {h := H}".
void machine_print_closure(Run *run, Text *line, Closure closure, const Goal *goal);
