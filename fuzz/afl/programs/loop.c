#include "fuzz/afl/programs/loop.h"

#include "fuzz/afl/store.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

enum { RUNS_FOR_EACH_PROCESS = 100000 };

// Only AFL++'s compiler has these. The stand-ins are for the linter.
#ifdef __AFL_FUZZ_TESTCASE_LEN
__AFL_FUZZ_INIT();
#define START_FORK_SERVER() __AFL_INIT()
#define HAS_INPUT() __AFL_LOOP(RUNS_FOR_EACH_PROCESS)
#define INPUT() ((Tape){__AFL_FUZZ_TESTCASE_BUF, __AFL_FUZZ_TESTCASE_LEN})
#else
#define START_FORK_SERVER() abort()
#define HAS_INPUT() false
#define INPUT() ((Tape){0})
#endif

static _Noreturn void serve(Trial *trial, void *context) {
  setrlimit(RLIMIT_CORE, &(struct rlimit){0});
  // Once for the fork server and once for each child, which would otherwise stay stopped for ever
  // if afl-fuzz were killed.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  START_FORK_SERVER();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  while (HAS_INPUT())
    if (!trial(context, INPUT()))
      abort();
  _exit(0);
}

int try_inputs(Trial *trial, void *context, Strings files) {
  if (files.count == 0)
    serve(trial, context);
  int status = 0;
  for (size_t i = 0; i < files.count && status < 2; i++) {
    Arena arena = {0};
    if (access(files.items[i], R_OK) != 0) {
      perror(files.items[i]);
      status = 2;
    } else if (!trial(context, stream_read(&arena, files.items[i]))) {
      status = 1;
    }
    arena_free(&arena);
  }
  return status;
}
