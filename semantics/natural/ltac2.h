// The judgments of Ltac2, over the streams of backtracking Ltac. Each success has one value, of
// kind VALUE_LTAC2, and so has each variable.
#pragma once

#include "semantics/natural/backtracking.h"
#include "semantics/run/ltac2_run.h"

// What a value of kind LTAC2_FUNCTION owns.
typedef struct Function {
  const Core *fun; // NULL for a continuation from `case`
  union {
    const Environment *env;
    const Rest *rest;
  };
} Function;

static inline const Ltac2Value *as_function(Derivation *d, const Function *function) {
  return NEW(d->arena, Ltac2Value, LTAC2_FUNCTION, .own = function);
}

static inline const Value *boxed(Derivation *d, const Ltac2Value *value) {
  return NEW(d->arena, Value, VALUE_LTAC2, .ltac2 = value);
}

extern const Value boxed_unit;

// return v
static inline Stream returns(Derivation *d, Goals goals, const Ltac2Value *value) {
  return one_value(d, goals, boxed(d, value));
}

// ⊥fatal[x]
static inline Stream throws(Derivation *d, const Ltac2Value *exception) {
  return fails(NEW(d->arena, Failure, FAILURE_FATAL, .exception = exception));
}

// Gs ▷ e ↓2 m
Stream evaluate_core(Derivation *d, Goals goals, const Core *e, const Environment *env);

// Gs ▷ g v ↓app m, for one value and for several.
Stream apply_function(Derivation *d, Goals goals, const Value *g, const Value *v);
Stream apply_in_turn(Derivation *d, Stream g, const Value *const *values, size_t count);

// Gs ▷ c vs ↓ctl m
Stream apply_control(Derivation *d, Goals goals, const Core *call, const Value *const *operands);

// The rules for `ltac1:` and `ltac1val:`, given the values of their variables.
Stream run_ltac1(Derivation *d, Goals goals, const Core *e, const Value *const *values);
Stream quote_ltac1(Derivation *d, Goals goals, const Core *e, const Value *const *values);
