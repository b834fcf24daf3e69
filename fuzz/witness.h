// From an instance on which two tactics differ to a script that shows it.
#pragma once

#include "fuzz/instance.h"
#include "reports/equivalence.h"

// Prints the instance, parses it again, and runs it on all three engines. Returns false unless that
// very text shows a difference.
bool witness_make(const Stage *stage, Trial *trial, const Instance *instance, Witness *witness);
