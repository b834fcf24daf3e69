#include "semantics/reduction/reduction.h"

#include "semantics/reduction/classic.h"

static const char *const rule_names[] = {
#define RULE(name, condition) #name,
#include "semantics/reduction/classic_rules.def"
#undef RULE
};

static bool rule_applies(size_t rule, const Options *o) {
  const bool applies[] = {
#define RULE(name, condition) o->language == LANGUAGE_CLASSIC && (condition),
#include "semantics/reduction/classic_rules.def"
#undef RULE
  };
  return applies[rule];
}

static void execute(Run *run, const Node *tactic, Goals goals) {
  classic_reduce(run, tactic, goals.items[0]);
}

const Engine reduction_engine = {
    .id = ENGINE_REDUCTION,
    .rule_names = rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = rule_applies,
    .execute = execute,
};
