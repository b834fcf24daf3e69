// A proof that is being applied: its type, opened into premises and a conclusion with holes.
#pragma once

#include "semantics/logic/tactics/step.h"
#include "semantics/logic/unify.h"

typedef struct Premise {
  const char *name; // NULL unless the rest of the type mentions it
  const Term *type;
  const Term *hole;    // NULL as long as nothing mentions it
  bool is_unreachable; // the proof uses it twice or under a binder, so it can be no goal
} Premise;

typedef LIST(Premise) Premises;

typedef struct Lemma {
  Unifier holes;
  size_t written_holes; // the first holes are the `_` of the script, which never become goals
  const Term *proof;    // NULL if only its type is known
  Premises premises;
  const Term *conclusion;
  bool has_fixpoints; // whether unification has unfolded `+` or `*`
} Lemma;

static inline bool lemma_hole_is_written(const Lemma *lemma, const Term *hole) {
  return (size_t)hole->number < lemma->written_holes;
}

// Both leave the type unopened.
Lemma lemma_of(Logic *logic, const Hypothesis *context, const Term *proof, const Term *type);
bool lemma_read(const Step *step, const Node *term, const Hypothesis *context, Lemma *lemma);

// One that can be opened and unified without altering the original.
Lemma lemma_copy(const Lemma *lemma);

// ---- Opening

// How many products the type starts with, seen through `let` and casts.
size_t product_count(Logic *logic, const Term *type);

// Opens this many of those products.
void lemma_open(Lemma *lemma, size_t count);

// Opens them all, and drops any `let` or cast that follows.
void lemma_open_all(Lemma *lemma);

// Reduces the conclusion to its head normal form, and opens it if that is a product.
bool lemma_open_reducing(Lemma *lemma);

// Opens every product, and tells whether an inductive type remains.
bool lemma_open_to_inductive(Lemma *lemma);

// The proof applied to a hole for each premise.
const Term *lemma_applied_proof(Lemma *lemma);

// Coq contracts a proof that is a `fun`, and takes as premises those that the result uses, in the
// order in which it does. Any other proof keeps its premises.
void lemma_contract(Lemma *lemma);

// ---- Instances

// The terms after `with`, which Coq builds before it looks at the lemma.
typedef struct Binding {
  const char *name; // NULL for one that is given by position
  const Term *value;
} Binding;

typedef LIST(Binding) Bindings;

// `with` may be NULL. The holes of the terms become written holes of the unopened lemma.
bool bindings_read(const Step *step, const Node *with, Lemma *lemma, Bindings *bindings);

// Which variables the bindings without names must give, all of them and in order.
typedef enum Positions { POSITIONS_NOT_IN_CONCLUSION, POSITIONS_ALL } Positions;

bool lemma_bind(Lemma *lemma, Bindings bindings, Positions positions);

// A part of the lemma with what is known of its holes put in. If it had any, `fun` is contracted.
const Term *lemma_instance(Lemma *lemma, const Term *part);

// Whether no premise that is still open mentions another.
bool lemma_premises_are_independent(Lemma *lemma);

bool lemma_written_holes_are_filled(Lemma *lemma);

// Whether the premises can become goals without existential variables.
static inline bool lemma_is_determined(Lemma *lemma) {
  return lemma_premises_are_independent(lemma) && lemma_written_holes_are_filled(lemma);
}

// Leaves a goal for each premise that has no proof yet, unless one is unreachable.
bool lemma_leave_premises(Step *step, Lemma *lemma, const Hypothesis *context);
