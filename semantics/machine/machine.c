#include "semantics/machine/machine.h"

#include "semantics/machine/parts.h"
#include "semantics/machine/rules.h"

_Static_assert((int)RULE_COUNT <= (int)ENGINE_MAX_RULES, "every rule has a coverage counter");

static const char *const rule_names[RULE_COUNT] = {
#define RULE(rule, name, condition) [rule] = (name),
#include "semantics/machine/backtracking_rules.def"
#include "semantics/machine/classic_rules.def"
#include "semantics/machine/ltac2_rules.def"
#undef RULE
};

// ---- What the conditions of the rules ask about the options

// Only a branch that a `match` runs can make an evaluation change the goals.
static bool runs_branches(const Options *o) {
  return o->match_branch == BRANCH_RUN || o->lazymatch_branch == BRANCH_RUN;
}

static bool delays_branches(const Options *o) {
  return o->match_branch == BRANCH_DELAY || o->lazymatch_branch == BRANCH_DELAY;
}

// Whether any level gets past a handler, which may stand outside a `progress` of its own.
static bool lets_through(const Options *o, LevelRule handler, bool around_progress) {
  return handler != LEVEL_CATCH && !(around_progress && o->progress_level == LEVEL_CATCH);
}

static bool orelse_lets_through(const Options *o) {
  return lets_through(o, o->orelse_level, o->orelse_progress != ORELSE_NONE);
}

static bool repeat_lets_through(const Options *o) {
  return lets_through(o, o->repeat_level, o->repeat_needs_progress);
}

static bool has_fatal_failures(const Options *o) {
  return o->misuse_is_fatal || o->language == LANGUAGE_LTAC2;
}

// Whether there are failures that no tactical catches, whatever it does to levels.
static bool has_odd_failures(const Options *o) {
  return has_fatal_failures(o) || o->catches_only_listed;
}

static bool has_filter(const Options *o) {
  const bool asserts = o->syntax[FEATURE_ASSERTIONS] && !o->assert_succeeds_is_negation;
  return o->then_level != LEVEL_KEEP || o->do_level != LEVEL_KEEP ||
         o->progress_level != LEVEL_KEEP || o->abstract_level != LEVEL_KEEP ||
         o->once_level != LEVEL_KEEP || o->exactly_once_level != LEVEL_KEEP ||
         o->timeout_level != LEVEL_KEEP ||
         (o->syntax[FEATURE_RANGES] && o->only_level != LEVEL_KEEP) ||
         (asserts && o->assert_succeeds_level != LEVEL_KEEP);
}

static bool rule_applies(size_t rule, const Options *o) {
  const bool applies[RULE_COUNT] = {
#define RULE(rule, name, condition) [rule] = o->language == LANGUAGE_CLASSIC && (condition),
#include "semantics/machine/classic_rules.def"
#undef RULE
#define RULE(rule, name, condition) [rule] = o->language != LANGUAGE_CLASSIC && (condition),
#include "semantics/machine/backtracking_rules.def"
#undef RULE
#define RULE(rule, name, condition) [rule] = o->language == LANGUAGE_LTAC2 && (condition),
#include "semantics/machine/ltac2_rules.def"
#undef RULE
  };
  return applies[rule];
}

static void execute(Run *run, const Node *tactic, Goals goals) {
  if (run->options->language == LANGUAGE_CLASSIC)
    machine_run_classic(run, tactic, goals);
  else
    machine_run_backtracking(run, tactic, goals);
}

const Engine machine_engine = {
    .id = ENGINE_MACHINE,
    .rule_names = rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = rule_applies,
    .execute = execute,
};
