#include "semantics/syntax/precedence.h"

const OperatorSyntax operator_syntax[OPERATOR_COUNT] = {
    [OPERATOR_IMPLIES] = {"->", TERM_LEVEL_ARROW, TERM_LEVEL_ARROW - 1, TERM_LEVEL_BINDER},
    [OPERATOR_IFF] = {"<->", 95, 94, 94},
    [OPERATOR_OR] = {"\\/", 85, 84, 85},
    [OPERATOR_AND] = {"/\\", 80, 79, 80},
    [OPERATOR_EQUAL] = {"=", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_UNEQUAL] = {"<>", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_LESS] = {"<", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_AT_MOST] = {"<=", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_GREATER] = {">", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_AT_LEAST] = {">=", TERM_LEVEL_RELATION, 69, 69},
    [OPERATOR_ADD] = {"+", 50, 50, 49},
    [OPERATOR_MULTIPLY] = {"*", 40, 40, 39},
};

const char *const comparison_symbols[COMPARISON_COUNT] = {"=", "<", "<=", ">", ">="};
