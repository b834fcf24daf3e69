#include "semantics/natural/rules.h"

_Static_assert((int)RULE_COUNT <= (int)ENGINE_MAX_RULES, "each rule needs a coverage counter");

const char *const natural_rule_names[RULE_COUNT] = {
#define RULE(id, name, condition) name,
#include "semantics/natural/backtracking_rules.def"
#include "semantics/natural/classic_rules.def"
#include "semantics/natural/common_rules.def"
#include "semantics/natural/ltac2_rules.def"
#undef RULE
};

// Only a match that runs its branch lets evaluation give goals.
static bool runs_branches(const Options *o) {
  return o->match_branch == BRANCH_RUN || o->lazymatch_branch == BRANCH_RUN;
}

static bool failure_leaves_match(const Options *o) {
  return o->lazymatch_level == LEVEL_PASS ||
         (o->match_branch == BRANCH_RUN && o->match_level != LEVEL_CATCH) ||
         (o->lazymatch_branch == BRANCH_RUN && o->lazymatch_level != LEVEL_CATCH);
}

// `progress`, where a tactical uses it, sees the failure first.
static bool failure_leaves(const Options *o, LevelRule tactical, bool uses_progress) {
  return tactical != LEVEL_CATCH && !(uses_progress && o->progress_level == LEVEL_CATCH);
}

bool natural_rule_applies(size_t rule, const Options *o) {
  const bool applies[RULE_COUNT] = {
#define RULE(id, name, condition) [id] = (condition),
#include "semantics/natural/common_rules.def"
#undef RULE
#define RULE(id, name, condition) [id] = o->language == LANGUAGE_CLASSIC && (condition),
#include "semantics/natural/classic_rules.def"
#undef RULE
#define RULE(id, name, condition) [id] = o->language != LANGUAGE_CLASSIC && (condition),
#include "semantics/natural/backtracking_rules.def"
#undef RULE
#define RULE(id, name, condition) [id] = o->language == LANGUAGE_LTAC2 && (condition),
#include "semantics/natural/ltac2_rules.def"
#undef RULE
  };
  return applies[rule];
}
