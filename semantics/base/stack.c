// Room for deep recursion.
#include "semantics/base/system.h"

#include <pthread.h>
#include <signal.h>

// Only the pages that a derivation reaches take memory.
#define ROOMY_STACK_BYTES ((size_t)512 << 20)

typedef struct Call {
  void (*function)(void *);
  void *context;
  sigset_t signals;
} Call;

static void *make_call(void *argument) {
  const Call *call = argument;
  pthread_sigmask(SIG_SETMASK, &call->signals, NULL);
  call->function(call->context);
  return NULL;
}

void stack_call_with_room(void (*function)(void *), void *context) {
  Call call = {.function = function, .context = context};
  // Signals must interrupt the thread that works, not the one that waits for it.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &call.signals);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, ROOMY_STACK_BYTES);
  pthread_t thread;
  if (pthread_create(&thread, &attributes, make_call, &call) == 0)
    pthread_join(thread, NULL);
  else
    make_call(&call); // under a tight cap on memory, the usual stack has to do
  pthread_attr_destroy(&attributes);
  pthread_sigmask(SIG_SETMASK, &call.signals, NULL);
}

const char *stack_end(void) {
  pthread_attr_t attributes;
  void *lowest = NULL;
  size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
  }
  return lowest;
}
