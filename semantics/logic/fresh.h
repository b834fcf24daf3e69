// Ltac's `fresh`.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/logic/goal.h"

// The name that a FRESH node makes, or NULL where Coq raises an error.
const char *fresh_identifier(Logic *logic, const Node *leaf, const Scope *scope,
                             const Hypothesis *context);
