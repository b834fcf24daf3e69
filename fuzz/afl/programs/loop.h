// AFL++'s persistent mode.
#pragma once

#include "fuzz/supply.h"

// Returns false for a finding.
typedef bool Trial(void *context, Tape input);

// Tries each of the files, and returns the exit status: 1 after a finding. With no files it tries
// what afl-fuzz sends, or else standard input, aborts at a finding, and does not return.
int try_inputs(Trial *trial, void *context, Strings files);
