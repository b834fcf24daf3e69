// Where the target and the mutator are.
#pragma once

#include "semantics/base/source.h"

typedef struct AflTools {
  const char *target; // both paths are absolute
  const char *mutator;
} AflTools;

// Looks in the folder that TACDIFF_AFL_TOOLS names, or else beside this program and then in
// ../libexec/tacdiff. In a build tree it first builds them if they are older than this program, and
// says so on standard error. Returns false and fills `error` if they or afl-fuzz cannot be had.
bool afl_tools_find(Arena *arena, AflTools *tools, Diagnostic *error);
