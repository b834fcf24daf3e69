// The rules of all parts of the natural semantics, numbered in one sequence.
#pragma once

#include "semantics/run/engine.h"

typedef enum Rule {
#define RULE(id, name, condition) id,
#include "semantics/natural/backtracking_rules.def"
#include "semantics/natural/classic_rules.def"
#include "semantics/natural/common_rules.def"
#include "semantics/natural/ltac2_rules.def"
#undef RULE
  RULE_COUNT
} Rule;

extern const char *const natural_rule_names[RULE_COUNT];

bool natural_rule_applies(size_t rule, const Options *o);
