#include "semantics/reduction/reduction.h"

#include "semantics/reduction/backtracking.h"
#include "semantics/reduction/classic.h"

static const char *const rule_names[] = {
#define RULE(name, condition) #name,
#include "semantics/reduction/rules.def"
#undef RULE
};

static bool rule_applies(size_t rule, const Options *o) {
  const bool applies[] = {
#define RULE(name, condition) IN_LANGUAGE && (condition),
#include "semantics/reduction/rules.def"
#undef RULE
  };
  return applies[rule];
}

static void execute(Run *run, const Node *tactic, Goals goals) {
  if (run->options->language == LANGUAGE_CLASSIC)
    classic_reduce(run, tactic, goals.items[0]);
  else
    backtracking_reduce(run, tactic, goals);
}

const Engine reduction_engine = {
    .id = ENGINE_REDUCTION,
    .rule_names = rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = rule_applies,
    .execute = execute,
};
