#include "tests/support/fixture.h"

Arena test_arena;

void free_test_arena(void) {
  arena_free(&test_arena);
}
