// The shared primitives of Ltac2, file by file. Engines use ltac2_run.h.
#pragma once

#include "semantics/run/ltac2_run.h"
#include "semantics/syntax/ltac2/primitive.h"

// One call of a primitive.
typedef struct Ltac2Call {
  Run *run;
  PrimitiveId id;
  const Core *core;
  const Ltac2Value *const *operands;
  const Goal *goal; // or NULL
} Ltac2Call;

static inline Ltac2Answer ltac2_returns(const Ltac2Value *value) {
  return (Ltac2Answer){.verdict = LTAC2_RETURNS, .value = value};
}

static inline const Ltac2Value *ltac2_constant(Run *run, KnownConstructor known) {
  return ltac2_build(run, &known_constructors[known], NULL, 0);
}

static inline bool ltac2_is(const Ltac2Value *value, KnownConstructor known) {
  return value->data.constructor == &known_constructors[known];
}

static inline const Ltac2Value *ltac2_bool(Run *run, bool value) {
  return ltac2_constant(run, value ? KNOWN_TRUE : KNOWN_FALSE);
}

// `None` for NULL.
static inline const Ltac2Value *ltac2_option(Run *run, const Ltac2Value *value) {
  return value ? LTAC2_OF(run, KNOWN_SOME, value) : ltac2_constant(run, KNOWN_NONE);
}

static inline const Ltac2Value *ltac2_identifier(Run *run, const char *name) {
  return NEW(run->arena, Ltac2Value, LTAC2_IDENTIFIER, .identifier = name);
}

static inline const Ltac2Value *ltac2_term(Run *run, const Term *term) {
  return NEW(run->arena, Ltac2Value, LTAC2_TERM, .term = term);
}

// ---- ltac2_value.c

// A STRING or a MESSAGE, which ends in a NUL that its length leaves out.
const Ltac2Value *ltac2_text(Run *run, Ltac2Kind kind, const char *bytes, size_t length);
const Ltac2Value *ltac2_list(Run *run, const Ltac2Value *const *items, size_t count);

// ---- ltac2_show.c

// Prints a value, and returns whether that is just how Coq prints it.
bool ltac2_show(Run *run, Text *text, const Ltac2Value *value);

// ---- ltac2_data.c

// Halts past the limit on the length of a string, a message or an array.
void ltac2_check_size(Run *run, size_t size);

// Whether the bytes of a STRING or a MESSAGE are text.
bool ltac2_is_printable(const Ltac2Value *string);

Ltac2Answer ltac2_compute(const Ltac2Call *call);

// ---- ltac2_logic.c

Ltac2Answer ltac2_consult_logic(const Ltac2Call *call);

// ---- ltac2_matching.c

const Ltac2Value *ltac2_match(const Ltac2Call *call);

// ---- ltac2_terms.c

const Ltac2Value *ltac2_inspect_term(const Ltac2Call *call);

// ---- ltac2_run.c

_Noreturn void ltac2_unsupported(Run *run, const char *what);

// Checks the Ltac2 of the case. If it is rejected or unsupported, gives that answer and returns
// false.
bool ltac2_prepare(Run *run);
