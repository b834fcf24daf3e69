// An arbitrary meaning for tactics that are not modelled, such as `auto`. Engines must agree under
// it too: `equiv` and `laws` rest on their rules for unknown tactics, which no other script
// reaches.
#pragma once

#include "semantics/run/runner.h"

// Each answer is a fixed function of the question.
extern const Unknowns stand_in;
