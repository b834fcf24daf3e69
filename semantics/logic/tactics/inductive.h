// The inductive types of the model, and the goals that their elimination leaves.
#pragma once

#include "semantics/logic/tactics/step.h"

enum { MOST_CONSTRUCTORS = 2 };

typedef struct Constructor {
  Builtin constant; // BUILTIN_NONE for `O`, which is a numeral
  size_t arity;     // without the parameters
  bool recursive;   // whether its last argument is of the type itself
} Constructor;

typedef struct Inductive {
  Builtin type;
  bool indexed;        // whether an index follows the parameters
  bool is_data;        // whether it is a set, whose elimination is always dependent
  bool only_into_prop; // whether its elimination can prove only propositions
  size_t parameters;
  size_t count;
  Constructor constructors[MOST_CONSTRUCTORS];
} Inductive;

// The inductive type at the head of `type`, which is not reduced, or NULL.
const Inductive *inductive_of(const Term *type);

// The head normal form of a type.
const Term *type_exposed(Logic *logic, const Hypothesis *context, const Term *type);

const Term *constructor_term(Logic *logic, const Constructor *constructor);

typedef enum Scheme { SCHEME_CASES, SCHEME_INDUCTION } Scheme;

// One conclusion for each constructor, in the context of the goal.
typedef struct Branches {
  const Term *conclusions[MOST_CONSTRUCTORS];
} Branches;

// Eliminates `subject`, whose `type` is exposed and inductive. `subject` is NULL for a proof that
// the conclusion does not mention.
bool inductive_eliminate(Logic *logic, Sequent goal, const Term *subject, const Term *type,
                         Scheme scheme, Branches *branches);
