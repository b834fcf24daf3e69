#include "fuzz/afl/tools.h"

#include "fuzz/afl/child.h"
#include "semantics/base/system.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define OR_DO_WITHOUT ", or take 'afl' out of 'strategies'"

static bool is_on_path(Arena *arena, const char *name) {
  for (const char *rest = getenv("PATH"); rest && *rest;) {
    const size_t length = strcspn(rest, ":");
    if (access(string_format(arena, "%.*s/%s", (int)length, rest, name), X_OK) == 0)
      return true;
    rest += length + (rest[length] == ':');
  }
  return false;
}

// 0 for a file that is missing.
static time_t modified(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 ? status.st_mtime : 0;
}

static bool look_in(Arena *arena, const char *folder, AflTools *tools) {
  const char *absolute = path_absolute(arena, folder);
  *tools = (AflTools){string_format(arena, "%s/tacdiff-afl-target", absolute),
                      string_format(arena, "%s/tacdiff-afl-mutator.so", absolute)};
  return access(tools->target, X_OK) == 0 && access(tools->mutator, R_OK) == 0;
}

static bool are_current(Arena *arena, const char *folder, AflTools *tools) {
  return look_in(arena, folder, tools) && modified(tools->mutator) >= modified("/proc/self/exe");
}

static bool build(Arena *arena, const char *folder, Diagnostic *error) {
  if (!is_on_path(arena, "afl-clang-fast"))
    return diagnose(error, arena, NULL, (Position){0},
                    "the strategy afl needs afl-clang-fast to build its target; install AFL++ "
                    "(Debian: apt-get install afl++)" OR_DO_WITHOUT);
  fputs("tacdiff: building the target for AFL++\n", stderr);
  const char *log = string_format(arena, "%s/afl-build.log", folder);
  const char *const command[] = {"cmake", "--build", folder, "--target", "afl", NULL};
  const pid_t builder = child_start(command, (Strings){0}, folder, log);
  int status = -1;
  if (builder > 0)
    waitpid(builder, &status, 0);
  return status == 0 || diagnose(error, arena, NULL, (Position){0},
                                 "the target for AFL++ did not build; see %s", log);
}

// Shards that start together take turns, and all but the first find the work done.
static bool bring_up_to_date(Arena *arena, const char *folder, Diagnostic *error) {
  if (access(string_format(arena, "%s/CMakeCache.txt", folder), W_OK) != 0)
    return true;
  const int lock =
      open(string_format(arena, "%s/afl-build.lock", folder), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (lock < 0)
    return true;
  fcntl(lock, F_SETLKW, &(struct flock){.l_type = F_WRLCK});
  const bool ready = are_current(arena, folder, &(AflTools){0}) || build(arena, folder, error);
  close(lock);
  return ready;
}

bool afl_tools_find(Arena *arena, AflTools *tools, Diagnostic *error) {
  if (!is_on_path(arena, "afl-fuzz"))
    return diagnose(error, arena, NULL, (Position){0},
                    "the strategy afl needs afl-fuzz, which is not on the PATH; install AFL++ "
                    "(Debian: apt-get install afl++)" OR_DO_WITHOUT);
  const char *named = getenv("TACDIFF_AFL_TOOLS");
  if (named && *named)
    return look_in(arena, named, tools) ||
           diagnose(error, arena, NULL, (Position){0},
                    "TACDIFF_AFL_TOOLS names %s, which lacks tacdiff-afl-target or "
                    "tacdiff-afl-mutator.so",
                    named);
  const char *own = path_beside(arena, path_absolute(arena, "/proc/self/exe"), ".");
  const char *installed = string_format(arena, "%s/../libexec/tacdiff", own);
  if (!bring_up_to_date(arena, own, error))
    return false;
  return look_in(arena, own, tools) || look_in(arena, installed, tools) ||
         diagnose(error, arena, NULL, (Position){0},
                  "this tacdiff has no target for AFL++, beside it or in ../libexec/tacdiff; "
                  "build or install it again now that AFL++ is there" OR_DO_WITHOUT);
}
