// The search for a witness that one definition behaves differently in two dialects.
#pragma once

#include "oracles/equivalence/exposure.h"
#include "reports/equivalence.h"
#include "semantics/base/table.h"

typedef struct Examiner {
  Arena *arena; // for what it finds
  const Dialect *dialects[2];
  Change change;
  Table cleared; // by the shape of each skeleton that showed no change: a doubt, or ""
} Examiner;

// With neither a witness nor a doubt, the definition is unchanged within bounds.
typedef struct Examination {
  const Witness *witness;
  bool is_skeleton;  // the witness is for its control flow, without its terms and patterns
  const char *doubt; // why the lack of a witness says nothing
} Examination;

// The proof of a case, after the definitions that it reaches.
const Node *code_of(Arena *arena, const Case *use);

// How far the change reaches the definitions of such code.
Exposure code_exposure(Arena *arena, const Change *change, const Node *code);

// `use` is a case whose one sentence calls the definition.
Examination examine(Examiner *examiner, Arena *scratch, const Case *use);
