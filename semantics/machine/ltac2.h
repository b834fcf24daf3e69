// The Ltac2 part of the machine. It adds configurations and frames to the backtracking machine, and
// runs on the same three stacks, so a call from one language into the other is one more frame.
#pragma once

#include "semantics/machine/backtracking.h"

// Innermost first. NULL is the empty environment.
struct Bindings {
  const char *name;
  const Ltac2Value *value;
  const Bindings *outer;
};

struct Operands {
  const Ltac2Value *value;
  const Operands *next;
};

// What an LTAC2_FUNCTION owns: a closure, or without `fun` a continuation from `case`.
typedef struct Function {
  const Core *fun;
  const Bindings *bindings;
  const Choice *rest;
} Function;

// Runs the current CORE_CONTROL, or CORE_LTAC1 or CORE_LTAC1_VALUE, on the values of its operands.
Rule machine_l2_control(Machine *m, const Ltac2Value *const *operands);
Rule machine_l2_ltac1(Machine *m, const Ltac2Value *const *operands);

// If the pattern fits the value, adds what it binds to `bindings`.
bool machine_l2_fits(Arena *arena, const CorePattern *pattern, const Ltac2Value *value,
                     const Bindings **bindings);

// The name `_`, which is NULL, binds nothing.
static inline const Bindings *bindings_add(Arena *arena, const Bindings *outer, const char *name,
                                           const Ltac2Value *value) {
  return name ? NEW(arena, Bindings, name, value, outer) : outer;
}

static inline const Ltac2Value *function_value(Arena *arena, Function function) {
  return NEW(arena, Ltac2Value, LTAC2_FUNCTION,
             .own = arena_copy(arena, &function, sizeof function));
}

// ---- The right sides of transitions

static inline void enter_core(Machine *m, const Core *core, const Bindings *bindings) {
  m->mode = MODE_CORE;
  m->control = (Cursor){.core = core, .bindings = bindings};
}

static inline void return_result(Machine *m, const Ltac2Value *result) {
  m->mode = MODE_RESULT;
  m->result = result;
}

static inline void apply_to(Machine *m, const Ltac2Value *function, const Ltac2Value *argument) {
  push(m, FRAME_APPLY)->operands = NEW(m->arena, Operands, .value = argument);
  return_result(m, function);
}

static inline void throw_exception(Machine *m, const Ltac2Value *exception) {
  m->mode = MODE_FAILURE;
  m->failure = (Failure){.kind = FAILURE_FATAL, .exception = exception};
}
