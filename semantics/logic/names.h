// What names stand for, and how Coq makes up new ones.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

// The declared or builtin constant of this name, or NULL. Halts on one that is not modelled.
const Term *global_find(Logic *logic, const char *name);

// Whether the script defines this name. Made-up names avoid these, but not those of the prelude.
bool global_exists(Logic *logic, const char *name);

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

// The lower-case initial that Coq takes from a type for a variable without a name: "n" for `nat`.
const char *name_initial(Logic *logic, const Term *type);

// The identifier that `name` stands for where a tactic introduces it: the one that an Ltac variable
// of this name holds, or itself. NULL if the variable holds something else.
const char *name_to_introduce(const Scope *scope, const char *name);

// The same where it must be a hypothesis. NULL if it is none.
const Hypothesis *name_to_hypothesis(const Scope *scope, const Hypothesis *context,
                                     const char *name);
