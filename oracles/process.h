// Another program, spoken to over pipes, that may hang, die or flood at any moment.
#pragma once

#include "semantics/base/text.h"

#include <sys/types.h>

// A zeroed Process is not running.
typedef struct Process {
  pid_t pid;
  int input;  // its standard input
  int output; // its standard output
  Arena memory;
  Text unread; // what it has written and no one has taken
} Process;

typedef enum Exchange {
  EXCHANGE_DONE,
  EXCHANGE_TIMED_OUT,
  EXCHANGE_CLOSED,
  EXCHANGE_FLOODED,
} Exchange;

// `arguments` ends in NULL, and its first is looked for on the PATH. With `with_errors`, standard
// error joins standard output. Returns 0 or an errno.
int process_start(Process *process, const char *const *arguments, bool with_errors);

// Deadlines are in the time of clock_seconds. While it sends, it keeps what the program writes, so
// that neither waits for the other.
Exchange process_send(Process *process, const char *bytes, size_t length, double deadline);

// Takes the output up to the next `mark`, and the mark.
Exchange process_receive(Process *process, const char *mark, double deadline, Arena *arena,
                         const char **before_mark);

// Ends it, with all that it started. Returns its wait status, which is that of its own end if it
// has closed its output.
int process_stop(Process *process);

// "exited with status 1", "was killed by SIGSEGV"
const char *wait_status_string(Arena *arena, int status);
