// Runs one tactic on the natural engine, on the goal A /\ B.
#pragma once

#include "semantics/run/runner.h"

typedef struct Derived {
  Outcome outcome;
  Strings rules; // of a traced run: each line's rule, or "?", after one space for each level
  Strings lines; // and its text
} Derived;

Derived derive(const char *dialect, const char *tactic, size_t fuel);
Derived derive_traced(const char *dialect, const char *tactic, size_t fuel);
