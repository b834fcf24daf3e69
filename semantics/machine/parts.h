// The parts of the machine, each with the contract of `Engine.execute`.
#pragma once

#include "semantics/run/run.h"

void machine_run_classic(Run *run, const Node *tactic, Goals goals);
void machine_run_backtracking(Run *run, const Node *tactic, Goals goals);
