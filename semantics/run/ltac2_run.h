// What the Ltac2 parts of the engines share besides run.h: the checked program, and the primitives
// that are not about control. Any call here may halt the case and not return.
#pragma once

#include "semantics/run/ltac2_value.h"
#include "semantics/run/run.h"

// The closed core of an LTAC2 or LTAC2_VALUE node. If the node has k variables, it is a function of
// k Ltac1 values. It is found by the node's last child, which a copy of the node must share.
const Core *ltac2_quoted(Run *run, const Node *quotation);

// The body of a CORE_GLOBAL, as last set. It logs its own event, if any.
const Core *ltac2_global(Run *run, const Core *reference);

typedef enum Ltac2Verdict {
  LTAC2_RETURNS, // `value`, and the goals are as they were
  LTAC2_REFINES, // `value`, and `goals` take the place of the one goal
  LTAC2_FAILS,   // with the exception `value`
  LTAC2_THROWS,  // the exception `value`
} Ltac2Verdict;

typedef struct Ltac2Answer {
  Ltac2Verdict verdict;
  const Ltac2Value *value;
  Goals goals;
} Ltac2Answer;

// Runs a CORE_PRIMITIVE on the values of its operands, and logs its event. The engine has checked
// `primitive->needs`. `goal` is the first goal in focus, or NULL. Of `call` it reads no child.
Ltac2Answer ltac2_primitive(Run *run, const Core *call, const Ltac2Value *const *operands,
                            const Goal *goal);
