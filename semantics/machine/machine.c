#include "semantics/machine/machine.h"

#include "semantics/machine/classic.h"

_Static_assert((int)RULE_COUNT <= (int)ENGINE_MAX_RULES, "every rule has a coverage counter");

static const char *const rule_names[RULE_COUNT] = {
#define RULE(rule, name, condition) name,
#include "semantics/machine/classic_rules.def"
#undef RULE
};

// Only a branch that a `match` runs can make an evaluation yield goals.
static bool runs_branches(const Options *o) {
  return o->match_branch == BRANCH_RUN || o->lazymatch_branch == BRANCH_RUN;
}

// Whether any failure gets past a handler, which may stand outside a `progress` of its own.
static bool lets_through(const Options *o, LevelRule handler, bool around_progress) {
  return handler != LEVEL_CATCH && !(around_progress && o->progress_level == LEVEL_CATCH);
}

static bool repeat_lets_through(const Options *o) {
  return lets_through(o, o->repeat_level, o->repeat_needs_progress);
}

static bool rule_applies(size_t rule, const Options *o) {
  const bool applies[RULE_COUNT] = {
#define RULE(rule, name, condition) o->language == LANGUAGE_CLASSIC && (condition),
#include "semantics/machine/classic_rules.def"
#undef RULE
  };
  return applies[rule];
}

const Engine machine_engine = {
    .id = ENGINE_MACHINE,
    .rule_names = rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = rule_applies,
    .execute = machine_run_classic,
};
