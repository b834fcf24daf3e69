// Ltac2, as tasks of the calculus of streams. docs/ltac2.md has its rules.
#pragma once

#include "semantics/reduction/stream.h"
#include "semantics/run/ltac2_run.h"

// An explicit substitution of Ltac2: [name := value] after `rest`, which it shadows.
struct Replacement {
  const char *name;
  const Ltac2Value *value;
  const Replacement *rest;
};

// What is substituted for the name, or NULL.
const Ltac2Value *replacement_find(const Replacement *replacement, const char *name);

// What an LTAC2_FUNCTION owns.
typedef struct Function {
  Code fun;             // its core is NULL in a continuation
  const Choice *choice; // of a continuation; NULL if its success was plain
} Function;

static inline const Ltac2Value *function_of(Reducer *r, const Function *function) {
  return NEW(r->arena, Ltac2Value, .kind = LTAC2_FUNCTION, .own = function);
}

// return v
static inline Stream returns(Yield y, const Ltac2Value *value) {
  y.value = value;
  return succeeds(y);
}

// ⊥fatal[x]
static inline Stream throws(const Ltac2Value *exception) {
  return fails_with((Failure){.mark = MARK_FATAL, .exception = exception});
}

// y ▷ e
static inline Stream computing(Reducer *r, Yield y, Code code) {
  return given(y, NEW_TASK(r, TASK_COMPUTE, .code = code));
}

// A `callee` of NULL is the value of the yield that the task is given.
static inline const Task *calling(Reducer *r, const Ltac2Value *callee,
                                  const Ltac2Value *const *arguments, size_t count) {
  return NEW_TASK(r, TASK_CALL, .callee = callee, .arguments = arguments, .argument_count = count);
}

// Which child of `core` is evaluated after `taken` others.
size_t operand_place(const Options *options, const Core *core, size_t taken);

// The rules of a CORE_CONTROL, and of a CORE_LTAC1 or CORE_LTAC1_VALUE, on the operands' values.
Rewrite rewrite_control(Reducer *r, Control control, Yield y, const Ltac2Value *const *operands);
Rewrite rewrite_ltac1(Reducer *r, const Core *quotation, Yield y,
                      const Ltac2Value *const *operands);

// ---- Traces

void trace_ltac2_value(Tracer *tracer, const Ltac2Value *value);

// With an OPERAND task, the operands so far are shown as their values, and the next as a hole.
void trace_code(Tracer *tracer, Code code, const Task *operand);
void trace_call(Tracer *tracer, const Task *call);
