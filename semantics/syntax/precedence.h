// Coq's levels, which the parser and the printer must agree on. A lower level binds more tightly.
#pragma once

#include "semantics/syntax/node.h"

typedef enum TacticLevel {
  LEVEL_ATOM,
  LEVEL_APPLICATION,
  LEVEL_CHOICE,   // + || tryif
  LEVEL_TACTICAL, // try, repeat and the like
  LEVEL_SEQUENCE, // ;
  LEVEL_BINDER,   // fun, let
} TacticLevel;

enum {
  TERM_LEVEL_ATOM = 0,
  TERM_LEVEL_APPLICATION = 10,
  TERM_LEVEL_RELATION = 70,
  TERM_LEVEL_NEGATION = 75,
  TERM_LEVEL_ARROW = 99,
  TERM_LEVEL_CAST = 100,
  TERM_LEVEL_BINDER = 200,
};

typedef struct OperatorSyntax {
  const char *symbol;
  int level;
  int left; // the levels of its operands
  int right;
} OperatorSyntax;

enum { OPERATOR_COUNT = OPERATOR_MULTIPLY + 1, COMPARISON_COUNT = COMPARISON_AT_LEAST + 1 };

extern const OperatorSyntax operator_syntax[OPERATOR_COUNT];
extern const char *const comparison_symbols[COMPARISON_COUNT];
