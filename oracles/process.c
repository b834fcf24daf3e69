#include "oracles/process.h"

#include "semantics/base/limits.h"
#include "semantics/base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

// In a process group of its own, which Ctrl-C does not reach and process_stop ends as a whole.
static int spawn(pid_t *pid, const char *const *arguments, int input, int output,
                 bool with_errors) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  if (with_errors)
    posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  const int cause =
      posix_spawnp(pid, arguments[0], &actions, &attributes, (char *const *)arguments, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return cause;
}

int process_start(Process *process, const char *const *arguments, bool with_errors) {
  int in[2] = {-1, -1};
  int out[2] = {-1, -1};
  pid_t pid = 0;
  const int cause = pipe2(in, O_CLOEXEC) != 0 || pipe2(out, O_CLOEXEC) != 0
                        ? errno
                        : spawn(&pid, arguments, in[0], out[1], with_errors);
  close(in[0]);
  close(out[1]);
  if (cause != 0) {
    close(in[1]);
    close(out[0]);
    return cause;
  }
  fcntl(in[1], F_SETFL, O_NONBLOCK);
  *process = (Process){.pid = pid, .input = in[1], .output = out[0]};
  process->unread.arena = &process->memory;
  return 0;
}

// Waits until there is output, which it keeps, or (with `sending`) room for input.
static Exchange wait_for(Process *process, bool sending, double deadline) {
  struct pollfd pipes[] = {{process->output, POLLIN, 0}, {process->input, POLLOUT, 0}};
  const double left = deadline - clock_seconds();
  if (left <= 0)
    return EXCHANGE_TIMED_OUT;
  if (poll(pipes, sending ? 2 : 1, left < 1 ? (int)(left * 1000) + 1 : 1000) <= 0 ||
      !pipes[0].revents)
    return EXCHANGE_DONE;
  char chunk[1 << 16];
  const ssize_t got = read(process->output, chunk, sizeof chunk);
  if (got <= 0)
    return got < 0 && errno == EINTR ? EXCHANGE_DONE : EXCHANGE_CLOSED;
  text_add_bytes(&process->unread, chunk, (size_t)got);
  return process->unread.length > 2 * LIMIT_OUTPUT_BYTES ? EXCHANGE_FLOODED : EXCHANGE_DONE;
}

// A write to a program that has died must be an error here, not a signal.
static ssize_t write_quietly(int pipe, const char *bytes, size_t length) {
  sigset_t broken;
  sigset_t before;
  sigemptyset(&broken);
  sigaddset(&broken, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &broken, &before);
  ssize_t written = write(pipe, bytes, length);
  if (written < 0 && (errno == EAGAIN || errno == EINTR))
    written = 0;
  if (written < 0)
    sigtimedwait(&broken, NULL, &(struct timespec){0});
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return written;
}

Exchange process_send(Process *process, const char *bytes, size_t length, double deadline) {
  Exchange state = EXCHANGE_DONE;
  while (state == EXCHANGE_DONE) {
    const ssize_t written = write_quietly(process->input, bytes, length);
    if (written < 0)
      return EXCHANGE_CLOSED;
    bytes += written;
    length -= (size_t)written;
    if (length == 0)
      break;
    state = wait_for(process, true, deadline);
  }
  return state;
}

Exchange process_receive(Process *process, const char *mark, double deadline, Arena *arena,
                         const char **before_mark) {
  Text *unread = &process->unread;
  const size_t mark_length = strlen(mark);
  for (size_t searched = 0;;) {
    const char *start = text_string(unread);
    const char *found = memmem(start + searched, unread->length - searched, mark, mark_length);
    if (found) {
      *before_mark = string_slice(arena, start, (size_t)(found - start));
      unread->length -= (size_t)(found - start) + mark_length;
      memmove(unread->bytes, found + mark_length, unread->length + 1);
      return EXCHANGE_DONE;
    }
    searched = unread->length < mark_length ? 0 : unread->length - mark_length;
    const Exchange state = wait_for(process, false, deadline);
    if (state != EXCHANGE_DONE)
      return state;
  }
}

int process_stop(Process *process) {
  enum { GRACE_MILLISECONDS = 200 };
  int status = 0;
  if (process->pid == 0)
    return status;
  close(process->input);
  close(process->output);
  // It is left unreaped until the group is killed, so that its number cannot pass to another.
  siginfo_t ended = {0};
  for (int waited = 0; waited < GRACE_MILLISECONDS && ended.si_pid == 0; waited++)
    if (waitid(P_PID, (id_t)process->pid, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 ||
        !ended.si_pid)
      poll(NULL, 0, 1);
  kill(-process->pid, SIGKILL);
  waitpid(process->pid, &status, 0);
  arena_free(&process->memory);
  *process = (Process){0};
  return status;
}

const char *wait_status_string(Arena *arena, int status) {
  if (WIFEXITED(status))
    return string_format(arena, "exited with status %d", WEXITSTATUS(status));
  const char *name = sigabbrev_np(WTERMSIG(status));
  return string_format(arena, "was killed by SIG%s", name ? name : "NAL");
}
