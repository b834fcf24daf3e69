// Random damage to Ltac2 programs, to test that tacdiff and Coq agree on which are well typed.
#pragma once

#include "fuzz/generator/choices.h"
#include "semantics/syntax/node.h"

// The tree with one change to one of its Ltac2 expressions, which may or may not break its type.
// It can still be printed. A tree without Ltac2 comes back as it is.
const Node *damage_ltac2(Arena *arena, const Node *tree, Choices *choices);

// The text of an expression with one token dropped, replaced, inserted, or exchanged with the next.
const char *damage_tokens(Arena *arena, const char *text, Choices *choices);
