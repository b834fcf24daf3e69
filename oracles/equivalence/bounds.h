// What the programs of a stage can tell apart, which sets the bounds of the search.
#pragma once

#include "oracles/equivalence/stage.h"

// Fills in the fields from `highest_level` on. `definitions` are the user's that the tactics reach.
void stage_measure(Stage *stage, NodeList definitions);

// Whether evaluating it can do nothing but give the tactic itself.
bool is_tactic_value(const Node *node);
