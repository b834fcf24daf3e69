// Terms as Coq 8.16 prints them, on one line.
#pragma once

#include "semantics/logic/goal.h"

typedef enum TermPlace {
  PLACE_HYPOTHESIS,
  PLACE_CONCLUSION, // bound variables get the names that `intro` would give them
  PLACE_ARGUMENT,   // in a message: in parentheses unless it is a name or a numeral
  PLACE_UNTYPED,    // the same for `uconstr:`, whose binders stay as they were written
} TermPlace;

void term_print(Logic *logic, Text *text, const Term *term, const Hypothesis *context,
                TermPlace place);
