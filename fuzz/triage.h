// From diverging cases to a few entries of a report: one for each cause, with a shrunk example.
//
// A cause is a rule option where one accounts for the case. That is quick to find, so every case is
// counted exactly. Otherwise it is the rule that best tells the diverging variants of the shrunk
// case from the others, and a later case is put down to a known cause if it fires that rule. One
// fault in an engine can show at several rules, so such causes join if their examples are akin.
#pragma once

#include "oracles/judge.h"

enum { MAX_CAUSES = 256 };

typedef struct RuleSet {
  bool has[ENGINE_MAX_RULES];
} RuleSet;

typedef struct Cause {
  Divergence divergence;
  uint64_t family;  // a hash of all that identifies it but the rule
  size_t rule;      // of the suspected engine; ENGINE_MAX_RULES for none
  RuleSet joined;   // the rules of the causes that have joined it
  RuleSet needed;   // those that all their examples fire, and the plainest programs do not
  uint64_t atomics; // that a case must use to be put down to it, one bit each
} Cause;

// It may live in shared memory: a cause is complete before the pointer to it is stored.
typedef struct Causes {
  Cause *items[MAX_CAUSES];
  size_t count;
  Coverage trial; // of the case or the candidate in hand
} Causes;

typedef struct Triage {
  const Contest *contest;
  Judge *judge;
  Arena *arena; // for the causes
  Causes *causes;
  uint64_t seed;
  const char *command; // that reproduces a generated case once `--case NAME` is added, or NULL
  Strings kept_ids; // if the cases are the examples of earlier entries, in files named by these ids
} Triage;

// Counts a case that the judge has just found to diverge. It uses the judge for other cases.
void triage_case(const Triage *triage, Arena *scratch, const Case *c, const Variation *variation,
                 const Verdict *verdict);

// Takes up an entry of an earlier search, uncounted, so that its fault gets no second entry. It
// passes over one of other subjects.
void triage_recall(const Triage *triage, Arena *scratch, const Divergence *entry);

// Counts a case that ends the process outside any engine, and so cannot be run or shrunk.
void triage_fatal_case(const Triage *triage, Arena *scratch, const char *name, const char *script,
                       const char *reason);
