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
  bool touches_any;    // it has an option whose readers are not known
  bool splits_engines; // a dialect gives them different rules
} Change;

Change change_between(const Dialect *from, const Dialect *to);
Exposure change_exposure(const Change *change, const Node *node);

// Whether the tree has a construct that is known to read a changed option.
bool change_names_part_of(const Change *change, const Node *node);
