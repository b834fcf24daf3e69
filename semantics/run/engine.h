// The one interface behind which the three engines stand.
#pragma once

#include "semantics/dialect/dialect.h"
#include "semantics/logic/logic.h"

typedef struct Run Run;

enum { ENGINE_MAX_RULES = 768 };

typedef struct Engine {
  EngineId id;
  const char *const *rule_names;
  size_t rule_count;

  // Whether a program of the dialect can fire the rule. Coverage is measured against these. Rules
  // for unknown tactics, which only the equivalence checker runs, do not count.
  bool (*rule_applies)(size_t rule, const Options *options);

  // Runs one sentence on the focused goals, of which classic Ltac has exactly one. It hands each
  // success to run_success while that asks for more, and then the failure to run_failure.
  void (*execute)(Run *run, const Node *tactic, Goals goals);
} Engine;

// Defined outside the engines, none of which may name another.
const Engine *engine_get(EngineId id);
