// One worker of a hunt. All that it has counted and found lies in memory shared with the
// supervisor, at the same address in both, so its death loses nothing.
#pragma once

#include "fuzz/hunt.h"
#include "fuzz/triage.h"

#include <stdatomic.h>

// What all workers share.
typedef struct Queue {
  _Atomic uint64_t next; // the first case that no worker has claimed
  atomic_bool closed;    // claim no more
  atomic_bool abandoned; // do not even finish what is claimed
} Queue;

typedef struct Ledger {
  Arena arena; // over the shared memory that follows the ledger
  Halt full;
  size_t recalled; // of the hunt's earlier entries
  uint64_t index;  // the case in hand
  uint64_t claimed_end;
  uint64_t batch_end;    // of the batch in hand, or of the last one
  uint64_t isolated_end; // the cases before this one were in hand when the worker died
  volatile uint64_t heartbeat;
  size_t deaths; // on the case in hand
  const char *last_death;
  const char *gave_up; // why, or NULL

  Summary summary;
  Coverage coverage;
  Causes causes;
} Ledger;

// Goes on from where the ledger stands, until the queue is empty or closed.
void worker_run(const Hunt *hunt, Queue *queue, Ledger *ledger);
