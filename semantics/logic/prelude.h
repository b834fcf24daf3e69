// The constants of Coq's prelude that are modelled.
#pragma once

#include "semantics/logic/term.h"

// Fills `logic->builtins` and `logic->prelude`.
void prelude_build(Logic *logic);

// The modelled constant with this short or qualified name, or NULL.
const Term *prelude_find(const Logic *logic, const char *name);

// The module that Coq prints before the name where something hides it.
const char *builtin_module(Builtin builtin);

// The letters of builtins.def for a call of `head` with this many written arguments, up to a `|`
// or the end. They are "" for anything but a builtin.
const char *implicit_arguments(const Term *head, size_t written);

// Whether a call gets a hole for the argument at `letters`, when `left` written ones remain.
static inline bool implicit_is_inserted(const char *letters, size_t left) {
  return *letters == 'm' || (*letters == 'i' && left > 0);
}

static inline const char *implicit_next(const char *letters) {
  return *letters == '\0' || *letters == '|' ? letters : letters + 1;
}

// The constant behind an infix operator, but for `->`. That of `<>` is the one that it negates.
Builtin operator_builtin(Operator infix);

// The term for a NUMERAL node.
const Term *prelude_numeral(Logic *logic, const Node *numeral);
