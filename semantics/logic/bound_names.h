// How Coq shows the binders of a term: the names that it gives them, and the types of `let`s.
#pragma once

#include "semantics/base/table.h"
#include "semantics/logic/print.h"

typedef struct ShownBinder {
  const Term *term;
  const char *name; // reserved even when the variable is not shown; NULL if none is
  bool is_shown;
} ShownBinder;

// The binders around the part of a term that is being printed.
typedef struct BoundNames {
  Logic *logic;
  Arena *arena;
  const Hypothesis *context;
  TermPlace place;           // of the whole term
  LIST(ShownBinder) binders; // outermost first
  Table reserved;            // from a name to itself, while a binder has it
} BoundNames;

// Goes under a binder, and returns the name to show. With `as_intro`, that avoids every constant
// of the script.
const char *bound_names_enter(BoundNames *names, const Term *binder, bool as_intro);

// Leaves all binders but the outermost `count`.
void bound_names_leave(BoundNames *names, size_t count);

// The name of a BOUND variable.
const char *bound_names_of(const BoundNames *names, const Term *variable);

// Whether an enclosing binder is shown with this name.
bool bound_names_include(const BoundNames *names, const char *name);

// Whether a binder is written with its variable, and not as `_` or an arrow.
bool binder_shows_variable(const BoundNames *names, const Term *binder);

// Whether a `let` that has not been entered is written with its type.
bool let_shows_type(const BoundNames *names, const Term *let);

// The term as printing would show it: with those names, none for `_`, and `_` for a hidden type.
const Term *term_as_printed(Logic *logic, const Hypothesis *context, const Term *term);
