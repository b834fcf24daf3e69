// Edits to the hypotheses of a goal. Each is false where Coq refuses it, and then changes nothing.
#pragma once

#include "semantics/logic/tactics/step.h"

// A hypothesis apart from any context.
typedef struct Declaration {
  const char *name;
  const Term *type;
  const Term *body; // NULL but for a local definition
} Declaration;

// As the goal is printed: the oldest hypothesis is at the top.
typedef enum SpotKind { SPOT_BOTTOM, SPOT_TOP, SPOT_ABOVE, SPOT_BELOW } SpotKind;

// A zeroed Spot is the bottom.
typedef struct Spot {
  SpotKind kind;
  const char *neighbour;
} Spot;

static inline Declaration declaration_of(const Hypothesis *hypothesis) {
  return (Declaration){hypothesis->name, hypothesis->type, hypothesis->body};
}

static inline bool hypothesis_mentions(const Hypothesis *hypothesis, const char *name) {
  return term_mentions(hypothesis->type, name) ||
         (hypothesis->body && term_mentions(hypothesis->body, name));
}

// The hypotheses that the NAME children of `node` stand for. A variable may hold a list of them.
bool hypotheses_named(const Step *step, const Node *node, const Hypothesis *context,
                      Strings *names);

// The same, except that a variable which holds a term may name a hypothesis that is gone.
bool hypotheses_mentioned(const Step *step, const Node *node, const Hypothesis *context,
                          Strings *names);

// The spot that a hypothesis leaves behind when it is cleared.
Spot context_spot_of(const Hypothesis *context, const char *name);

// Hypotheses below the spot that the new one needs move up with it.
bool context_insert(Logic *logic, const Hypothesis **context, Declaration declaration, Spot spot);

// Gives the hypothesis of the same name another type or body, with the same moves.
bool context_redeclare(Logic *logic, const Hypothesis **context, Declaration declaration);

bool sequent_clear(Logic *logic, Sequent *goal, const char *name);
bool sequent_clear_all(Logic *logic, Sequent *goal, Strings names);

// Adds an assumption at the bottom, or in place of `source` (or NULL) if that is its name and
// nothing depends on it.
bool sequent_assume(Logic *logic, Sequent *goal, const char *name, const Term *type,
                    const char *source);

// The product or the `let` that binds the hypothesis in `term`.
const Term *hypothesis_bind(Logic *logic, const Hypothesis *hypothesis, const Term *term);
