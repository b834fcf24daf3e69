#include "oracles/isolation.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#define FENCE_BYTES ((size_t)64 << 10) // whole pages, of any usual size

int run_in_child(void (*work)(void *context), void *context, double seconds) {
  const pid_t child = fork();
  if (child == 0) {
    const time_t whole = (time_t)seconds;
    const struct timeval limit = {whole, (suseconds_t)((seconds - (double)whole) * 1e6)};
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = limit}, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    close(STDERR_FILENO); // a sanitizer has its say when the case is run in earnest
    work(context);
    _exit(0);
  }
  int status = 0;
  return child < 0 || waitpid(child, &status, 0) < 0 ? -1 : status;
}

void *shared_memory_new(size_t bytes) {
  char *memory = mmap(NULL, bytes + 2 * FENCE_BYTES, PROT_NONE,
                      MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) // NOLINT(performance-no-int-to-ptr): the macro's own cast
    return NULL;
  if (mprotect(memory + FENCE_BYTES, bytes, PROT_READ | PROT_WRITE) == 0)
    return memory + FENCE_BYTES;
  munmap(memory, bytes + 2 * FENCE_BYTES);
  return NULL;
}

void shared_memory_free(void *memory, size_t bytes) {
  munmap((char *)memory - FENCE_BYTES, bytes + 2 * FENCE_BYTES);
}
