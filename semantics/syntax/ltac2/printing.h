// The printer of Ltac2. Internal to the printer.
#pragma once

#include "semantics/syntax/ltac2/levels.h"
#include "semantics/syntax/printing.h"

// `ltac2:(x |- ..)` is a FUN around the quotation, which alone is printed.
static inline bool is_ltac2_function(const Node *node) {
  const NodeKind body = node->kind == NODE_FUN ? node_last(node)->kind : NODE_FUN;
  return (body == NODE_LTAC2 || body == NODE_LTAC2_VALUE) && node_last(node)->count > 1;
}

// A query is a command, though it stands in a SENTENCE.
static inline bool is_ltac2_query(const Node *tactic) {
  return tactic->kind == NODE_LTAC2 && node_last(tactic)->kind >= NODE_L2_EVAL;
}

// ---- print_expression.c

void print_expression(Printer *p, const Node *expression, ExpressionLevel level, Follower follower);
void print_ltac2_bindings(Printer *p, const Node *const *bindings, size_t count, Follower follower);

// An LTAC2 or LTAC2_VALUE as a tactic of Ltac1, and one that is a sentence of its own.
void print_ltac2_quotation(Printer *p, const Node *quotation);
void print_ltac2_sentence(Printer *p, const Node *quotation);

// ---- print_declaration.c

typedef enum PatternLevel {
  PATTERN_LEVEL_ATOM,
  PATTERN_LEVEL_APPLIED,
  PATTERN_LEVEL_CONS,
  PATTERN_LEVEL_ALTERNATIVES
} PatternLevel;

void print_ltac2_pattern(Printer *p, const Node *pattern, PatternLevel level);
void print_ltac2_type(Printer *p, const Node *type);

// Any node of Ltac2. A command comes without its full stop.
void print_ltac2(Printer *p, const Node *node);
