// The arena of a test, which a suite frees with `.fini = free_test_arena`.
#pragma once

#include "semantics/base/arena.h"

extern Arena test_arena;

void free_test_arena(void);
