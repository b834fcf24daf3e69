#include "oracles/isolation.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <sys/wait.h>

enum { BYTES = 1 << 16, PATIENCE_SECONDS = 10 };

static void write_byte(void *place) {
  *(volatile char *)place = 1;
}

static void spin(void *context) {
  for (;;)
    ++*(volatile unsigned *)context;
}

Test(isolation, a_child_reports_through_shared_memory_and_cannot_write_past_it) {
  char *memory = shared_memory_new(BYTES);
  cr_assert_eq(run_in_child(write_byte, memory + BYTES - 1, PATIENCE_SECONDS), 0);
  cr_assert_eq(memory[BYTES - 1], 1);
  cr_assert_gt(run_in_child(write_byte, memory + BYTES, PATIENCE_SECONDS), 0);
  cr_assert_gt(run_in_child(write_byte, memory - 1, PATIENCE_SECONDS), 0);
  shared_memory_free(memory, BYTES);
}

Test(isolation, a_child_that_hangs_is_ended) {
  const int status = run_in_child(spin, &(unsigned){0}, 0.01);
  cr_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF);
}
