// What every judgment is handed, and how it names the rule that derives it.
#pragma once

#include "semantics/natural/rules.h"
#include "semantics/natural/tree.h"

typedef struct Derivation Derivation;
typedef struct Environment Environment;
typedef struct Inspector Inspector;

// The judgments.
typedef enum Arrow {
  ARROW_RUN,
  ARROW_EXTENDED,
  ARROW_EXECUTE,
  ARROW_EVALUATE,
  ARROW_ARGUMENTS,
  ARROW_APPLY,
  ARROW_SEQUENCE,
  ARROW_PATTERN,
  ARROW_CORE,
  ARROW_CONTROL,
  // Only the inspector knows these.
  ARROW_BRANCH, // an action on one goal of several
  ARROW_CHOICE, // one of the constructors that `constructor` tries
  ARROW_CALLED, // executing the tactic that a call has given
} Arrow;

struct Derivation {
  Run *run;
  const Options *options;
  Arena *arena;
  bool is_observed; // by one of these two, which are otherwise NULL
  Tree *tree;
  Inspector *inspector;
  // The scope around the name of the definition whose body is being evaluated. `fresh` avoids its
  // identifiers. It follows calls and not the text, so closures do not capture it.
  const Environment *caller;
  // The count of events past which the earliest `timeout` in force expires.
  uint64_t deadline;
  // What the logic is handed at a leaf, and the variables that it then sees.
  Scope scope;
  const Environment *in_scope;
};

// Called as soon as the premises so far decide the rule, and before those that remain.
static inline void by_rule(Derivation *d, Rule rule) {
  run_rule(d->run, rule);
  if (d->tree)
    tree_name_rule(d->tree, natural_rule_names[rule]);
}

// For the combinators, of which the rule of a judgment uses several. They get no line in the tree.
static inline void by_combinator(Derivation *d, Rule rule) {
  run_rule(d->run, rule);
}

// Whether to record the judgment that begins here. Its rule may be known only after its premises.
static inline bool judgment_begins(const Derivation *d) {
  run_mind_stack(d->run);
  return d->is_observed;
}
