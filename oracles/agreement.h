// How strictly two outcomes must match. Nothing else in the program decides this.
#pragma once

#include "reports/report.h"

typedef enum Strictness {
  // Engines of one dialect share their fuel, so they stop at one point and every answer counts.
  STRICT_ENGINES,
  // Other subjects spend fuel each in its own way. What one printed before it ran out does not
  // count, nor does a later success that one of them did not reach.
  STRICT_SUBJECTS,
} Strictness;

// Goals are compared first, then levels and exceptions, then messages, one answer after another. A
// stuck engine or a crash differs from everything, itself included.
bool outcomes_differ(const Outcome *a, const Outcome *b, Strictness strictness,
                     DivergenceKind *kind);
