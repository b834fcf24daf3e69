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
typedef enum PlaceKind { PLACE_BOTTOM, PLACE_TOP, PLACE_ABOVE, PLACE_BELOW } PlaceKind;

// A zeroed Place is the bottom.
typedef struct Place {
  PlaceKind kind;
  const char *neighbour;
} Place;

static inline Declaration declaration_of(const Hypothesis *hypothesis) {
  return (Declaration){hypothesis->name, hypothesis->type, hypothesis->body};
}

static inline bool hypothesis_mentions(const Hypothesis *hypothesis, const char *name) {
  return term_mentions(hypothesis->type, name) ||
         (hypothesis->body && term_mentions(hypothesis->body, name));
}

// Whether the term can be anything but its own normal form.
static inline bool context_may_reduce(const Hypothesis *context, const Term *term) {
  return term_contains(term, CONTAINS_REDUCIBLE) || (context && context->has_definitions);
}

bool names_include(Strings names, const char *name);

// The hypotheses that the NAME children of `node` stand for. A variable may hold a list of them.
bool hypotheses_named(const Step *step, const Node *node, const Hypothesis *context,
                      Strings *names);

// The place that a hypothesis leaves behind when it is cleared.
Place context_place_of(const Hypothesis *context, const char *name);

// Hypotheses below the place that the new one needs move up with it.
bool context_insert(Logic *logic, const Hypothesis **context, Declaration declaration, Place place);

// Gives the hypothesis of the same name another type or body, with the same moves.
bool context_redeclare(Logic *logic, const Hypothesis **context, Declaration declaration);

// Whether another hypothesis, or the conclusion, mentions this one.
bool sequent_depends_on(Sequent goal, const char *name);

bool sequent_clear(Logic *logic, Sequent *goal, const char *name);
bool sequent_clear_all(Logic *logic, Sequent *goal, Strings names);

// Puts another assumption in the place of one on which nothing depends.
bool sequent_replace(Logic *logic, Sequent *goal, const char *name, const Term *type);

// The product or the `let` that binds the hypothesis in `term`.
const Term *hypothesis_bind(Logic *logic, const Hypothesis *hypothesis, const Term *term);
