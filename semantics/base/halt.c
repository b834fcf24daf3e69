#include "semantics/base/halt.h"

void halt_with(Halt *halt, HaltKind kind, const char *reason) {
  halt->kind = kind;
  halt->reason = reason;
  longjmp(halt->target, 1);
}
