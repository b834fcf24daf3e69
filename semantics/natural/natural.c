#include "semantics/natural/natural.h"

#include "semantics/natural/backtracking.h"
#include "semantics/natural/classic.h"

static void derive_sentence(Derivation *d, const Node *tactic, Goals goals) {
  if (d->options->language == LANGUAGE_CLASSIC)
    classic_sentence(d, tactic, goals.items[0]);
  else
    backtracking_sentence(d, tactic, goals);
}

static void execute(Run *run, const Node *tactic, Goals goals) {
  Derivation d = {.run = run, .options = run->options, .arena = run->arena, .deadline = UINT64_MAX};
  d.scope = env_view(&d);
  if (run_is_traced(run))
    tree_record(&d, derive_sentence, tactic, goals);
  else
    derive_sentence(&d, tactic, goals);
}

const Engine natural_engine = {
    .id = ENGINE_NATURAL,
    .rule_names = natural_rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = natural_rule_applies,
    .execute = execute,
};
