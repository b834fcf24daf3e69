// Rewriting the subterms that look like a pattern, as `change` and `destruct` do.
#pragma once

#include "semantics/logic/term.h"

typedef struct Rewrite {
  const Term *pattern; // its holes stand for any terms
  void *data;
  // What takes the place of an occurrence, which may be open. NULL to look inside it instead.
  const Term *(*replace)(void *data, const Term *occurrence);
  bool reduces; // whether an applied `fun` or a `let` counts as what it reduces to
} Rewrite;

// Visits the occurrences outermost and leftmost first.
const Term *occurrences_rewrite(Logic *logic, const Rewrite *rewrite, const Term *term);
