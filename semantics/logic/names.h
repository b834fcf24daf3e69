// What names stand for, and how Coq makes up new ones.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

// The declared or builtin constant of this name, or NULL. Halts on one that is not modelled.
const Term *global_find(Logic *logic, const char *name);

// Whether the script defines this name. Made-up names avoid these, but not those of the prelude.
bool global_exists(Logic *logic, const char *name);

// Whether Coq takes the name for a hypothesis that an earlier tactic of its sentence or definition
// introduces.
static inline bool name_is_introduced(const Logic *logic, const Node *name) {
  return node_has(name, FLAG_INTRODUCED) &&
         (!node_has(name, FLAG_BY_INTRO) || logic->options->syntax[FEATURE_INTRO_BINDS]);
}

// The hypothesis that a name stands for in a term, or NULL. None hides a constant from a
// definition.
static inline const Hypothesis *name_as_hypothesis(const Logic *logic, const Node *name,
                                                   const Hypothesis *context) {
  const bool is_constant = node_has(name, FLAG_IN_DEFINITION) && !name_is_introduced(logic, name);
  return is_constant ? NULL : hypothesis_find(context, name->name);
}

// The constant that a name stands for where it is no hypothesis, or NULL.
static inline const Term *name_as_constant(Logic *logic, const Node *name) {
  const bool is_hypothesis = node_has(name, FLAG_IN_DEFINITION) && name_is_introduced(logic, name);
  return is_hypothesis ? NULL : global_find(logic, name->name);
}

// The name after this one: x, x0, x1 .. x9, x10.
const char *name_successor(Logic *logic, const char *name);

// Names to avoid besides those of the hypotheses.
typedef struct Avoided {
  const void *data;
  bool (*has)(const void *data, const char *name);
} Avoided;

// The name that `intro` and `fresh` make from `base`: no hypothesis, no global, and none of `also`,
// which may be NULL.
const char *name_fresh(Logic *logic, const Hypothesis *context, const char *base,
                       const Avoided *also);

// "add" for "Nat.add".
const char *name_unqualified(const char *name);

// The lower-case initial that Coq takes from a type for a variable without a name: "n" for `nat`.
const char *name_initial(Logic *logic, const Term *type);

// The identifier that an Ltac value stands for, or NULL.
const char *name_held_by(const Datum *datum);

// The identifier that `name` stands for where a tactic introduces it: the one that an Ltac variable
// of this name holds, or itself. NULL if the variable holds something else.
const char *name_to_introduce(const Scope *scope, const char *name);

// The same where it must be a hypothesis. NULL if it is none.
const Hypothesis *name_to_hypothesis(const Scope *scope, const Hypothesis *context,
                                     const char *name);
