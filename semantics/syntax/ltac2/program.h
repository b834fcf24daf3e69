// Type checking of Ltac2, which also elaborates it to the core.
#pragma once

#include "semantics/syntax/case.h"
#include "semantics/syntax/ltac2/core.h"

typedef enum Verdict {
  VERDICT_WELL_TYPED,
  VERDICT_UNBOUND,     // it uses a name that Coq does not know either
  VERDICT_ILL_TYPED,   // or is rejected for another reason
  VERDICT_UNSUPPORTED, // it uses a name that is not modelled, or is past a limit
} Verdict;

typedef struct Finding {
  Verdict verdict;
  Position at;
  const char *cause;
  const Node *culprit;
} Finding;

// What has been defined so far, and the core of every quotation in it.
typedef struct Checker Checker;

// The first call in a process reads the prelude.
Checker *checker_new(Arena *arena);

// Checks the Ltac2 in a command or a tactic of either language. What a command defines is known
// from then on, unless it is rejected.
Finding checker_add(Checker *checker, const Node *node);

// What is in force after the commands so far: the L2_NOTATIONs, a module of the library, and the
// name of a module of the script's own.
NodeList checker_notations(const Checker *checker);
bool checker_has_imported(const Checker *checker, const char *module);
bool checker_has_module(const Checker *checker, const char *name);

// Whether an L2_TYPES gives a type or a constructor the name of one that the script has imported.
bool hides_library_name(const Checker *checker, const Node *types);

// Whether Coq's Ltac2 library has a module of this name.
bool library_has_module(const char *module);

typedef struct Quotation {
  const Node *expression;
  const Core *core;
} Quotation;

typedef LIST(Quotation) Quotations;

// The Ltac2 of one case.
typedef struct Ltac2Program {
  Finding finding;
  Finding newer;            // the first construct that Coq 8.16 lacks, if it has a cause
  Finding untyped_notation; // the first notation whose body has no type by itself, likewise
  Quotations quotations;
  size_t size;            // a bound on the expressions in its core, with the notations expanded
  const Checker *checker; // as the last command left it
} Ltac2Program;

// NULL if the case holds no Ltac2.
const Ltac2Program *ltac2_program(Arena *arena, const Case *c);

// The core of the last child of an LTAC2 or LTAC2_VALUE node, in the program or in the prelude.
const Core *ltac2_program_core(const Ltac2Program *program, const Node *expression);

// The name that Coq prints for a constructor of a variant, in the proof of the case.
const char *ltac2_constructor_name(const Ltac2Program *program, const Constructor *constructor);
