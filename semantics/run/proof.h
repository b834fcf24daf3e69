// Coq's proof mode around the tactic language: sentences, their selectors, bullets, braces and Qed.
#pragma once

#include "semantics/run/run.h"

// Runs the steps of the current case, and leaves its answers in `run->result`.
void proof_run(Run *run);
