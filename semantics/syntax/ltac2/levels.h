// The levels of Ltac2's expressions, by the numbers that notations give them. A lower level binds
// more tightly.
#pragma once

typedef enum ExpressionLevel {
  L2_LEVEL_ATOM,
  L2_LEVEL_APPLICATION,
  L2_LEVEL_CONS,
  L2_LEVEL_TUPLE,
  L2_LEVEL_DISPATCH,
  L2_LEVEL_BINDER, // fun, let, match, if, and most notations
  L2_LEVEL_SEQUENCE,
} ExpressionLevel;
