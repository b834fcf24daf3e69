// Goals and their hypotheses, both hash-consed.
#pragma once

#include "semantics/logic/term.h"

// A hypothesis, and through `older` the whole context that ends with it. NULL is the empty one.
typedef struct Hypothesis Hypothesis;
struct Hypothesis {
  const char *name;
  const Term *type;
  const Term *body; // NULL but for a local definition
  const Hypothesis *older;
  const Term *variable; // the term that refers to it
  size_t count;         // of the hypotheses in the context
  uint64_t hash;        // of the context
  bool has_definitions; // whether any hypothesis of the context has a body
};

struct Goal {
  const Hypothesis *newest;
  const Term *conclusion;
  uint64_t hash;
};

typedef LIST(const Hypothesis *) HypothesisList;

const Hypothesis *hypothesis_add(Logic *logic, const Hypothesis *older, const char *name,
                                 const Term *type, const Term *body);

// NULL when the context has none of this name.
const Hypothesis *hypothesis_find(const Hypothesis *context, const char *name);

// Oldest first.
HypothesisList hypothesis_list(Logic *logic, const Hypothesis *context);

const Goal *goal_new(Logic *logic, const Hypothesis *context, const Term *conclusion);

// `goal` may be NULL.
static inline const Hypothesis *goal_context(const Goal *goal) {
  return goal ? goal->newest : NULL;
}
