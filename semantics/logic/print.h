// Terms as Coq 8.16 prints them, on one line.
#pragma once

#include "semantics/logic/goal.h"

typedef enum TermPlace {
  PLACE_TERM,     // alone, as the body of a local definition
  PLACE_TYPE,     // alone, as a conclusion or the type of a hypothesis
  PLACE_ARGUMENT, // in a message: in parentheses unless it is a name or a numeral
} TermPlace;

void term_print(Logic *logic, Text *text, const Term *term, const Hypothesis *context,
                TermPlace place);
