// Reduction and conversion. Terms may be open, and `context` gives the local definitions.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

// The weak head normal form, by every rule. `a + b` stays folded when `a` is no constructor.
const Term *reduce_head(Logic *logic, const Hypothesis *context, const Term *term);

// Head reduction that unfolds nothing: `fun`, `let` and casts.
const Term *reduce_head_beta(Logic *logic, const Term *term);

// One step at the head, of any kind, or NULL for a weak head normal form.
const Term *reduce_step(Logic *logic, const Hypothesis *context, const Term *term);

// Contracts every application of a `fun`, and nothing else.
const Term *reduce_beta(Logic *logic, const Term *term);

// The tactics of these names. `reduce_red` is NULL where there is no head constant to unfold.
const Term *reduce_red(Logic *logic, const Hypothesis *context, const Term *term);
const Term *reduce_hnf(Logic *logic, const Hypothesis *context, const Term *term);
const Term *reduce_simpl(Logic *logic, const Hypothesis *context, const Term *term);
const Term *reduce_compute(Logic *logic, const Hypothesis *context, const Term *term);

// The normal form, in which a function on `nat` or `bool` that cannot compute stays folded.
const Term *reduce_fully(Logic *logic, const Hypothesis *context, const Term *term);

// Unfolds every occurrence of a constant or a local definition, and contracts `fun` and `let`.
const Term *reduce_unfold(Logic *logic, const Hypothesis *context, const Term *term,
                          const Term *name);

// Whether a builtin is a function that computes by cases on its first argument.
static inline bool builtin_computes(Builtin builtin) {
  return builtin == BUILTIN_ADD || builtin == BUILTIN_MUL || builtin == BUILTIN_ANDB ||
         builtin == BUILTIN_ORB || builtin == BUILTIN_NEGB;
}

// False only if no rule applies anywhere in the term.
static inline bool term_may_reduce(const Term *term, const Hypothesis *context) {
  return term_contains(term, CONTAINS_REDUCIBLE) ||
         (context && context->has_definitions && term_contains(term, CONTAINS_VARIABLE));
}

// Applies a STRATEGY node. NULL where Coq raises an error.
const Term *reduce_by(Logic *logic, const Node *strategy, const Scope *scope,
                      const Hypothesis *context, const Term *term);

bool convertible(Logic *logic, const Hypothesis *context, const Term *a, const Term *b);

// Conversion, with Prop below Set below Type.
bool subtype(Logic *logic, const Hypothesis *context, const Term *type, const Term *expected);
