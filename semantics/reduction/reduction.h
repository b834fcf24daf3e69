// The reduction semantics: at each step, decompose the term from its root, contract, and plug.
#pragma once

#include "semantics/run/engine.h"

extern const Engine reduction_engine;
