// Short ways to run a piece of Ltac2 and to look at the result.
#pragma once

#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/example.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

// `text` comes on line 2, after a line that imports Ltac2 and defines A, B, say, noisy and Oops.
Script script_of(const char *text);

// The first error of the script as "COLUMN: CAUSE", or "".
const char *error_of(const char *text);

// What all three engines make of a case under `ltac2` with these lines of a proposal: its messages
// and then its end, with "; " between them.
const char *case_result(const Case *c, const char *proposal);

// The same for the last case of the script.
const char *result_of(const char *text, const char *proposal);
