// The study of one diverging case: its smallest example, the rule to suspect, and its identity.
#pragma once

#include "fuzz/triage.h"

enum { NO_RULE = ENGINE_MAX_RULES };

typedef struct Study {
  const Triage *triage;
  Verdict verdict;
  Variation variation; // under which the judge runs
  const char *option;
  bool involves_program;
  unsigned obscurity;
  bool is_rejection; // the odd side refuses the script, and shrinking must not change that
  size_t suspect; // the participant whose rules are watched; MAX_PARTICIPANTS if all are programs
  // For each rule, how many candidates of the shrinker fired it.
  uint32_t in_diverging[ENGINE_MAX_RULES];
  uint32_t in_others[ENGINE_MAX_RULES];
} Study;

// Begins on the case that the judge has just given this verdict, and describes it in `cause`.
void study_begin(Study *study, Arena *arena, const Case *c, Cause *cause);

// Fills in the example, the rule and the id.
void study_finish(Study *study, Arena *arena, const Case *c, Cause *cause);

// Engines that have the same options disagree.
bool study_is_engine_fault(const Study *study);
bool study_is_named_by_option(const Study *study);
uint64_t study_family(const Study *study);

// Judges a case, and keeps what the suspect fires on it for the two functions that follow.
Verdict study_watch(const Study *study, Arena *arena, const Case *c);
bool study_fired(const Study *study, size_t rule);

// The rules that were fired, less those of programs that do next to nothing.
RuleSet study_needed_rules(const Study *study, Arena *arena);

// "ENGINE/RULE"
const char *study_rule_name(const Study *study, Arena *arena, size_t rule);

// A bit for each AtomicKind in the case's script.
uint64_t case_atomics(Arena *arena, const Case *c);

const char *cause_id(Arena *arena, const Contest *contest, const Cause *cause, const char *rule);
