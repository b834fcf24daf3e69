// The natural semantics: big-step judgments, one function each. Its trace is the derivation tree.
// It alone answers an Inspection.
#pragma once

#include "semantics/run/engine.h"

extern const Engine natural_engine;
