// Makes a case as small as it can while a test still holds of it.
#pragma once

#include "semantics/syntax/case.h"

typedef struct ShrinkTest {
  bool (*holds)(void *context, Arena *arena, const Case *candidate);
  void *context;
  size_t attempts; // how often it may be asked
  double seconds;  // for how long; 0 for no limit, which keeps the result repeatable
} ShrinkTest;

// The script of the smallest case found. Every candidate is printed and parsed before it is tested,
// so this very text passes the test. NULL if even the text of `c` itself does not.
const char *shrink_case(Arena *arena, const Case *c, const ShrinkTest *test);

// The last case of a script's text. Returns false if it has none, or if any of it is rejected.
bool case_of_script(Arena *arena, const char *script, Case *c);
