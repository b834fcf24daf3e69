// A program that works on its own for a while, and does not outlive this one.
#pragma once

#include "semantics/base/list.h"

#include <sys/types.h>

// `arguments` ends in NULL, and `variables` are NAME=VALUE. It runs in `folder` and writes to the
// file `log`. Ctrl-C does not reach it, and it gets SIGTERM when this process ends in any way.
// Returns -1 if it cannot be started.
pid_t child_start(const char *const *arguments, Strings variables, const char *folder,
                  const char *log);

// Asks it to end, kills it if it does not, and waits for it.
void child_stop(pid_t child);
