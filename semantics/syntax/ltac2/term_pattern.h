// Patterns of terms as values, which the type checker makes and a run may put together.
#pragma once

#include "semantics/syntax/node.h"

// Whether it is `$pattern:x`.
bool is_spliced_pattern(const Node *node);

// The names of its `?x`, in alphabetical order as Coq lists them.
Strings pattern_variables(Arena *arena, const Node *pattern);
