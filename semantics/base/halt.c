#include "semantics/base/halt.h"

bool halt_guard(Halt *halt, void (*function)(void *), void *context) {
  if (setjmp(halt->target) != 0)
    return false;
  function(context);
  return true;
}

void halt_with(Halt *halt, HaltKind kind, const char *reason) {
  halt->kind = kind;
  halt->reason = reason;
  longjmp(halt->target, 1);
}
