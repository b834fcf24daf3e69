// The transitions of all parts of the machine, numbered together.
#pragma once

typedef enum Rule {
#define RULE(rule, name, condition) rule,
#include "semantics/machine/classic_rules.def"

#include "semantics/machine/backtracking_rules.def"

#include "semantics/machine/ltac2_rules.def"
#undef RULE
  RULE_COUNT
} Rule;
