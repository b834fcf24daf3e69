// Introduction patterns.
#pragma once

#include "semantics/logic/tactics/context.h"
#include "semantics/logic/tactics/inductive.h"

typedef enum PatternKind {
  PATTERN_NAME,
  PATTERN_FRESH,    // ?
  PATTERN_WILDCARD, // _
  PATTERN_CASES,    // [ p p | p ]
  PATTERN_TUPLE,    // (p, p)
} PatternKind;

typedef struct Pattern Pattern;

typedef struct Patterns {
  const Pattern *items;
  size_t count;
} Patterns;

struct Pattern {
  PatternKind kind;
  const char *name;
  const Patterns *branches;
  size_t branch_count;
};

// The children of `node`, with what their Ltac variables hold. False if that is no identifier.
bool patterns_read(const Step *step, const Node *node, Patterns *patterns);

// The pattern in the `as` clause of a tactic, or NULL where there is no such clause.
bool pattern_read_as(const Step *step, const Node *tactic, const Pattern **pattern);

// The patterns for the arguments of each constructor. `pattern` may be NULL.
bool pattern_branches(const Pattern *pattern, const Inductive *inductive,
                      Patterns branches[MOST_CONSTRUCTORS]);

// Whether no branch uses a name twice, or that of a hypothesis which is not `leaving`.
bool patterns_are_unused(Logic *logic, Patterns patterns, const Hypothesis *context,
                         Strings leaving);

// The name for a new assumption that `pattern` will then act on. NULL stands for `?`.
const char *pattern_name_assumption(Logic *logic, const Pattern *pattern, const Hypothesis *context,
                                    const Term *type);

// The rest leave their goals in the step.

// `intros patterns`
bool patterns_introduce(Step *step, Sequent goal, Patterns patterns);

// Clears or takes apart the hypothesis, as the pattern (or NULL) says. Its parts go to `spot`.
bool pattern_act(Step *step, Sequent goal, const Pattern *pattern, const char *name, Spot spot);

typedef struct Homecoming {
  const char *name;
  Spot spot;
} Homecoming;

// What `destruct` must put into the context of each branch.
typedef struct Discharge {
  const char *subject;         // its name passes to a recursive argument
  Spot spot;                   // of the arguments
  LIST(Homecoming) dependants; // the hypotheses that were reverted, oldest first
} Discharge;

// Introduces the arguments of the constructor and then the dependants. Surplus patterns are
// ignored.
bool patterns_discharge(Step *step, Sequent goal, const Constructor *constructor, Patterns patterns,
                        const Discharge *discharge);
