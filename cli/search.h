// What the commands that search for divergences share: turning their flags into a hunt.
#pragma once

#include "cli/scripts.h"
#include "fuzz/hunt.h"

enum { DEFAULT_CASES = 100000, DEFAULT_CASES_WITH_PROGRAM = 2000 };

// For a search that only its time ends.
#define UNLIMITED_CASES ((uint64_t)INT64_MAX)

// Finds the generated case of this name. Complains and returns false if there is none.
bool select_case(Supply *supply, const char *name, uint64_t *index);

// Runs `cases` generated cases, or goes on for `seconds`, or both until the first is spent.
Status search_generated(const Arguments *arguments, Contest contest, uint64_t cases, double seconds,
                        Report *report);

// Runs the proofs of the user's files, and counts those that cannot be compared.
void search_scripts(const Arguments *arguments, Contest contest, const ScriptFiles *scripts,
                    Report *report);

// The same, but such a proof is trouble, as is any error in the files.
Status search_scripts_strictly(const Arguments *arguments, Contest contest,
                               const ScriptFiles *scripts, Report *report);
