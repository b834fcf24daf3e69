// The way out of a case that cannot go on. A failing tactic is a result and never comes here.
#pragma once

#include <setjmp.h>
#include <stdbool.h>

typedef enum HaltKind {
  HALT_OUT_OF_FUEL,
  HALT_STUCK,       // no rule applies: a finding
  HALT_UNSUPPORTED, // outside the modelled fragment, or past a limit
  HALT_EXHAUSTED,   // out of memory or stack, which one engine may be and another not
} HaltKind;

// All memory is in arenas, so jumping out of an engine leaks nothing.
typedef struct Halt {
  jmp_buf target;
  HaltKind kind;
  const char *reason;
} Halt;

// Calls `function`, and returns false if it was halted.
bool halt_guard(Halt *halt, void (*function)(void *), void *context);

_Noreturn void halt_with(Halt *halt, HaltKind kind, const char *reason);
