// Whether a program has any construct whose rules differ between two dialects. If it has none, it
// behaves the same in both, whatever its goals and its terms are.
#pragma once

#include "semantics/dialect/dialect.h"

typedef enum Exposure {
  EXPOSURE_NONE,
  EXPOSURE_HIDDEN, // perhaps, inside the text of a tactic that is not modelled
  EXPOSURE_DIRECT,
} Exposure;

typedef struct Change {
  bool touches[NODE_KIND_COUNT];
  bool splits_engines; // a dialect gives them different rules
} Change;

Change change_between(const Dialect *from, const Dialect *to);
Exposure change_exposure(const Change *change, const Node *node);
