// What `run`, `trace` and `debug` say alike of the cases that they run.
#pragma once

#include "cli/command.h"
#include "semantics/base/document.h"
#include "semantics/run/outcome.h"
#include "semantics/syntax/case.h"

// Without a line end.
const char *sentence_string(Arena *arena, const Node *sentence);

// If the case is rejected or unsupported, complains of that at its place and returns trouble.
Status complain_if_refused(Arena *arena, const Case *c, const Outcome *outcome);

// The same for a run on one engine, in which being stuck is a difference.
Status status_of_run(Arena *arena, const Case *c, const Outcome *outcome);

// Prints the YAML report of this kind. `profiles` may be NULL.
void print_cases_report(Arena *arena, const char *kind, Doc *cases, Doc *profiles);
