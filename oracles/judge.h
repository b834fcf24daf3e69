// Runs a case on every side of a contest, and says whether they agree.
#pragma once

#include "oracles/contest.h"
#include "semantics/dialect/variation.h"
#include "semantics/run/runner.h"

// How often each participant fired each of its rules.
typedef struct Coverage {
  uint64_t fired[MAX_PARTICIPANTS][ENGINE_MAX_RULES];
} Coverage;

typedef enum Finding { FINDING_AGREEMENT, FINDING_DIVERGENCE, FINDING_NOT_COMPARED } Finding;

typedef struct Verdict {
  Finding finding;
  Ending ending;      // of the first participant
  const char *reason; // NOT_COMPARED
  // DIVERGENCE: the participant that stands alone, and one that it differs from.
  DivergenceKind kind;
  size_t odd;
  size_t reference;
  bool between_subjects;
} Verdict;

typedef struct Judge Judge;

Judge *judge_new(const Contest *contest);
void judge_free(Judge *judge);
const Participants *judge_participants(const Judge *judge);

// From now on each engine first tries a case in a child process, so that a crash or a hang is an
// outcome. It is slow. A Coverage then counts that try only if it is in shared memory.
void judge_isolate(Judge *judge, bool isolated);
bool judge_is_isolated(const Judge *judge);

// From now on an isolated engine is taken to hang after a small part of the usual time. That is for
// trying many variants of a known hang, and what it finds must be confirmed without it.
void judge_hurry(Judge *judge, bool hurried);

// From now on the engines run with these changes to their options, if the contest varies.
void judge_vary(Judge *judge, const Variation *variation);

// Makes it add one to `*heartbeat` for each case, so that a supervisor can tell that it lives.
void judge_set_heartbeat(Judge *judge, volatile uint64_t *heartbeat);

// Shows each participant's runs to its own observer. They must last as long as the judge.
void judge_observe(Judge *judge, const Observer observers[MAX_PARTICIPANTS]);

// Whether the parser or one of the dialects rejects the case, which judge_case does not ask.
bool judge_rejects(const Judge *judge, Arena *arena, const Case *c, Outcome *outcome);

// `coverage` may be NULL.
Verdict judge_case(Judge *judge, Arena *arena, const Case *c, Coverage *coverage);

typedef enum Accord {
  ACCORD_AGREED,
  ACCORD_DIFFERED,
  ACCORD_EXHAUSTED, // an engine ran out of memory or stack
} Accord;

// Cases that have one goal and the same declarations.
enum { LARGEST_BATCH = 16 };
typedef struct Batch {
  Case cases[LARGEST_BATCH];
  size_t count;
  Accord accords[LARGEST_BATCH]; // unless they agreed, only judge_case can say more
  Ending endings[LARGEST_BATCH];
} Batch;

// Whether the contest is only between all engines of one Ltac1 dialect, which judge_batch needs.
bool judge_takes_batches(const Judge *judge);

// Each engine runs all the cases in turn, so that its code stays in the processor's cache, and the
// logic does only once what they have in common.
void judge_batch(Judge *judge, Batch *batch, Coverage *coverage);

// ---- About the last case

Outcome judge_outcome(Judge *judge, Arena *arena, size_t participant);

// Fills in what a verdict says: the kind, the odd side, and the outcome of every side.
void judge_describe(Judge *judge, Arena *arena, const Verdict *verdict, Divergence *divergence);

// Gives each side of a described divergence, if it is an engine, its trace around the parting.
void judge_add_excerpts(Judge *judge, Arena *arena, const Verdict *verdict, Divergence *divergence);

// The rule option (or `define`) that accounts for the divergence, or NULL if none does.
const char *judge_blame(Judge *judge, Arena *arena, const Verdict *verdict);

// The first rule that the odd side's engine fires under its own options and not under those of the
// other side. ENGINE_MAX_RULES if it fires the same rules, as when only a level differs.
size_t judge_parting_rule(Judge *judge, Arena *arena, const Verdict *verdict);
