// Short ways to parse and to look at the result.
#pragma once

#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/example.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

Script script_of(const char *text);

// Both fail the test on an error. Free names are unknown tactics.
const Node *tactic_of(const char *text);
const Node *term_of(const char *text);

// The tree in prefix form, which owes nothing to the printer: (; a (try b)).
const char *shape(const Node *node);

// Every error of a script as "LINE:COLUMN: CAUSE", those of rejected proofs last, one on each line.
const char *errors_of(const char *text);

// The tactic of the last sentence of the last proof.
const Node *last_tactic(const char *text);
