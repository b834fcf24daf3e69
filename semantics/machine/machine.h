// The abstract machine: one loop over configurations and explicit stacks, binding by environments.
#pragma once

#include "semantics/run/engine.h"

extern const Engine machine_engine;
