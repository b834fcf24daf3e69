// Gives the names of a tree that was just read their meaning, as Coq does when it interns a tactic,
// and refuses what Coq refuses then. Internal to the parser.
#pragma once

#include "semantics/syntax/reader.h"

typedef enum Strictness {
  STRICTNESS_DEFINITION, // every name must be bound. Statements too.
  STRICTNESS_PROOF,      // a free name may be a hypothesis
  STRICTNESS_SCHEMA,     // and in the place of a tactic, it is an unknown one
} Strictness;

typedef struct Resolved {
  const Node *node;
  Reliances reliances;
} Resolved;

// Takes a tactic expression, a term, a DEFINITION or a NOTATION of the current sentence. The tree
// is altered in place, so nobody else may hold it yet.
Resolved resolve(Parser *p, const Node *node, Strictness strictness);

// Undoes the bindings that a refusal left behind.
void resolve_reset(Parser *p);

bool is_constant(const Parser *p, const Word *word);
