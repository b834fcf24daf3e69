#include "fuzz/afl/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_RUN = 127, GRACE_MILLISECONDS = 5000, PAUSE_MILLISECONDS = 5 };

static bool redirect(const char *log) {
  const int input = open("/dev/null", O_RDONLY | O_CLOEXEC);
  const int output = open(log, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  return input >= 0 && output >= 0 && dup2(input, STDIN_FILENO) >= 0 &&
         dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0;
}

pid_t child_start(const char *const *arguments, Strings variables, const char *folder,
                  const char *log) {
  const pid_t parent = getpid();
  fflush(NULL);
  const pid_t child = fork();
  if (child != 0)
    return child;
  setpgid(0, 0);
  signal(SIGTERM, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  for (size_t i = 0; i < variables.count; i++)
    putenv((char *)variables.items[i]);
  if (getppid() == parent && redirect(log) && chdir(folder) == 0) {
    execvp(arguments[0], (char *const *)arguments);
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", arguments[0], strerror(errno));
  }
  _exit(CANNOT_RUN);
}

void child_stop(pid_t child) {
  kill(child, SIGTERM);
  for (int waited = 0; waited < GRACE_MILLISECONDS; waited += PAUSE_MILLISECONDS) {
    if (waitpid(child, NULL, WNOHANG) != 0)
      return;
    poll(NULL, 0, PAUSE_MILLISECONDS);
  }
  kill(child, SIGKILL);
  waitpid(child, NULL, 0);
}
