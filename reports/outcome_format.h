// Outcomes as YAML and as lines for people.
#pragma once

#include "semantics/base/document.h"
#include "semantics/run/outcome.h"

Doc *goals_doc(Arena *arena, PrintedGoals goals);

// Adds the keys of an outcome to a mapping. Later successes go under `later`.
void outcome_write(Arena *arena, Doc *mapping, const Outcome *outcome);
Outcome outcome_read(DocReader *reader, const Doc *mapping);

// One line for each message, goal or end, which is also how a script states what it expects:
//   prints m1 / goal H : A |- B / solved / fails at level 1 / then
void outcome_print(Text *text, const char *indent, const Outcome *outcome);

// Text from a script, on one line and with no control character left to reach a terminal.
const char *printable(Arena *arena, const char *text);
