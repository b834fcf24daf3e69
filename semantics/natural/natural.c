#include "semantics/natural/natural.h"

#include "semantics/natural/backtracking.h"
#include "semantics/natural/classic.h"
#include "semantics/natural/inspect.h"

typedef struct Sentence {
  Derivation *d;
  const Node *tactic;
  Goals goals;
} Sentence;

static void derive(void *context) {
  const Sentence *sentence = context;
  if (sentence->d->options->language == LANGUAGE_CLASSIC)
    classic_sentence(sentence->d, sentence->tactic, sentence->goals.items[0]);
  else
    backtracking_sentence(sentence->d, sentence->tactic, sentence->goals);
}

// The tree and the inspector have their say after a halt too.
static void derive_observed(Sentence *sentence) {
  Derivation *d = sentence->d;
  d->is_observed = true;
  if (run_is_traced(d->run))
    d->tree = tree_new(d->run);
  else
    d->inspector = inspector_new(d, sentence->tactic, sentence->goals);
  Halt *halt = &d->run->halt;
  const Halt outer = *halt;
  const bool is_halted = !halt_guard(halt, derive, sentence);
  const Halt inner = *halt;
  *halt = outer;
  if (d->tree)
    tree_finish(d->tree);
  else
    inspector_report(d, is_halted);
  if (is_halted)
    halt_with(halt, inner.kind, inner.reason);
}

static void execute(Run *run, const Node *tactic, Goals goals) {
  Derivation d = {.run = run, .options = run->options, .arena = run->arena, .deadline = UINT64_MAX};
  d.scope = env_view(&d);
  Sentence sentence = {&d, tactic, goals};
  if (run_is_traced(run) || run->settings->inspection)
    derive_observed(&sentence);
  else
    derive(&sentence);
}

const Engine natural_engine = {
    .id = ENGINE_NATURAL,
    .rule_names = natural_rule_names,
    .rule_count = RULE_COUNT,
    .rule_applies = natural_rule_applies,
    .execute = execute,
};
