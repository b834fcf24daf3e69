// The natural semantics: big-step judgments, one function each. Its trace is the derivation tree.
#pragma once

#include "semantics/run/engine.h"

extern const Engine natural_engine;
