// The names that Coq defines before any script begins.
#pragma once

#include "semantics/syntax/precedence.h"
#include "semantics/syntax/prelude_constants.h"

// Whether the name alone is a tactic, which a script may pass as an argument or rebind.
bool prelude_has_tactic(const char *name);

// Whether a tactic with a grammar of its own starts with these two words.
bool prelude_has_tactic_syntax(const char *first, const char *second);

// Whether the tactic that starts with this word may end in `in H`.
bool prelude_tactic_has_clause(const char *first);

// The level of the tactic that follows this word, or LEVEL_ATOM if none does.
TacticLevel prelude_operand_level(const char *first);

// What the tactic that starts with this word needs and the model lacks, or NULL if it only turns
// goals into goals.
const char *prelude_tactic_needs(const char *first);
