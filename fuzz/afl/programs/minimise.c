#include "fuzz/afl/programs/minimise.h"

#include "fuzz/afl/store.h"
#include "oracles/isolation.h"
#include "semantics/base/system.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Entry {
  const char *name;
  const char *path;
  Tape stream;
} Entry;

// Shared with the child process that runs the cases, so that another can go on where it dies.
typedef struct Sieve {
  size_t next;
  uint8_t seen[];
} Sieve;

static int by_length(const void *a, const void *b) {
  const Entry *x = a;
  const Entry *y = b;
  if (x->stream.length == y->stream.length)
    return strcmp(x->name, y->name);
  return x->stream.length < y->stream.length ? -1 : 1;
}

// Stops at a finding.
static void sift(Target *target, const Entry *entries, size_t count, Sieve *sieve) {
  const time_t patience = (time_t)contest_hang_seconds(&target->setting.contest);
  size_t length = 0;
  uint8_t *map = feedback_map(&length);
  for (; sieve->next < count; sieve->next++) {
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = patience}, NULL);
    memset(map, 0, length);
    const Case c = target_case(target, entries[sieve->next].stream);
    if (!target_agrees(target, &c))
      return;
    uint8_t is_new = 0;
    for (size_t i = 0; i < length; i++) {
      is_new |= (map[i] > 0) & !sieve->seen[i];
      sieve->seen[i] |= map[i] > 0;
    }
    if (!is_new)
      unlink(entries[sieve->next].path);
  }
}

bool minimise(Arena *arena, Target *target, const char *queue, const char *findings) {
  const Strings names = folder_names(arena, queue);
  Entry *entries = NEW_ARRAY(arena, Entry, names.count);
  for (size_t i = 0; i < names.count; i++) {
    const char *path = string_format(arena, "%s/%s", queue, names.items[i]);
    entries[i] = (Entry){names.items[i], path, stream_read(arena, path)};
  }
  qsort(entries, names.count, sizeof *entries, by_length);

  size_t length = 0;
  feedback_map(&length);
  Sieve *sieve = shared_memory_new(sizeof *sieve + length);
  if (!sieve)
    return false;
  setrlimit(RLIMIT_CORE, &(struct rlimit){0});
  bool works = access(queue, W_OK) == 0;
  for (; works && sieve->next < names.count; sieve->next++) {
    const pid_t child = fork();
    if (child == 0) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      sift(target, entries, names.count, sieve);
      _exit(0);
    }
    works = child > 0 && waitpid(child, NULL, 0) == child;
    if (works && sieve->next < names.count)
      works = rename(entries[sieve->next].path,
                     string_format(arena, "%s/%s", findings, entries[sieve->next].name)) == 0;
  }
  shared_memory_free(sieve, sizeof *sieve + length);
  return works;
}
