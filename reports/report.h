// The report of a search for divergences: of `fuzz`, `compare`, `shrink`, `replay` or `campaign`.
#pragma once

#include "semantics/base/document.h"
#include "semantics/run/outcome.h"

enum { REPORT_FORMAT = 1, MAX_SHARDS = 10000 };

// The first way in which two outcomes differ.
#define DIVERGENCE_KINDS(X) \
  X(CRASH, "crash")         \
  X(STUCK, "stuck")         \
  X(RESULT, "result")       \
  X(LEVEL, "level")         \
  X(MESSAGES, "messages")   \
  X(EVENTS, "events")

typedef enum DivergenceKind {
#define X(kind, name) DIVERGENCE_##kind,
  DIVERGENCE_KINDS(X)
#undef X
      DIVERGENCE_KIND_COUNT
} DivergenceKind;

extern const char *const divergence_kind_names[DIVERGENCE_KIND_COUNT];
extern const char *const divergence_headlines[DIVERGENCE_KIND_COUNT];

// How a case ended, for the summary: an OutcomeKind, with its first two split.
#define ENDINGS(X)                    \
  X(SOLVED, "solved")                 \
  X(GOALS, "goals")                   \
  X(FAILURE_0, "failure-0")           \
  X(FAILURE_HIGHER, "failure-higher") \
  X(OUT_OF_FUEL, "out-of-fuel")       \
  X(STUCK, "stuck")                   \
  X(UNSUPPORTED, "unsupported")       \
  X(REJECTED, "rejected")             \
  X(CRASH, "crash")

typedef enum Ending {
#define X(ending, name) ENDING_##ending,
  ENDINGS(X)
#undef X
      ENDING_COUNT
} Ending;

extern const char *const ending_names[ENDING_COUNT];

Ending ending_of(OutcomeKind kind, size_t goal_count, int64_t level);

typedef struct ExcerptStep {
  const char *rule; // or NULL
  uint64_t depth;
  const char *text;
} ExcerptStep;

// Some steps of an engine's trace, which are numbered from 1.
typedef struct Excerpt {
  const char *engine;
  uint64_t first;
  uint64_t parting; // the step at which this side leaves the others
  bool continues;   // past the last of `steps`
  LIST(ExcerptStep) steps;
} Excerpt;

typedef struct Side {
  const char *subject;
  Outcome outcome;
  const char *event; // its first event that the others lack, or NULL
  Excerpt excerpt;   // without steps if there is none
} Side;

// One cause of disagreement, with its smallest example.
typedef struct Divergence {
  const char *id;
  DivergenceKind kind;
  Strings subjects;   // as they were named: one whose engines disagree, or two
  const char *odd;    // the side that stands alone
  const char *option; // the rule option that is responsible, or NULL
  const char *rule;   // where the sides part, as ENGINE/RULE, or NULL
  uint64_t count;
  const char *script;
  uint64_t size; // of the script, in tactic nodes
  LIST(Side) sides;
  uint64_t fuel;
  uint64_t successes;

  // The case that was shrunk.
  const char *case_name;
  uint64_t case_size;
  uint64_t seed;
  const char *command;
  const char *strategy; // of a campaign, or NULL
  Strings places;       // FILE:LINE of each of the user's cases that shows it
} Divergence;

typedef LIST(Divergence) DivergenceList;

typedef struct Tally {
  const char *name;
  uint64_t count;
} Tally;

typedef LIST(Tally) Tallies;

// How much was tried on one subject, or on one pair.
typedef struct Summary {
  Strings subjects;
  uint64_t cases;
  uint64_t nodes; // in all the cases
  uint64_t endings[ENDING_COUNT];
  Tallies not_compared; // by reason
  uint64_t rule_count;
  Strings missed_rules;
} Summary;

// A text under a name, such as a proposal under its path.
typedef struct Note {
  const char *name;
  const char *text;
} Note;

typedef LIST(Note) Notes;

// One shard of one run. An unsharded run is shard 1 of 1.
typedef struct Piece {
  const char *run; // the same for all shards of it
  uint64_t shard;
  uint64_t shard_count;
} Piece;

typedef LIST(Piece) Pieces;

// How far one shard had come at one moment.
typedef struct Milestone {
  uint64_t shard;
  double seconds;
  uint64_t cases;
  uint64_t rules_fired;
} Milestone;

typedef struct Survey Survey;

typedef struct Report {
  const char *kind;
  const char *stopped; // why it ended early, or NULL
  double seconds;
  Notes proposals; // their text, so that the report replays without their files
  Notes versions;  // of each real Coq
  LIST(Summary) parts;
  DivergenceList divergences;
  uint64_t law_cases;   // programs that were also run rewritten by a law
  bool has_law_changes; // whether the catalogue was checked under both subjects
  Strings laws_broken;  // hold for the first subject and not for the second
  Strings laws_gained;
  const Survey *survey; // of the definitions in the user's files, or NULL

  // Of a campaign.
  Pieces pieces;
  Notes known;        // why each of these ids is no news
  Strings earlier;    // the ids in its corpus, from earlier nights
  Tallies strategies; // cases
  LIST(Milestone) timeline;
} Report;

// ---- Adding up. No result depends on the order in which things are added.

void tallies_add(Arena *arena, Tallies *tallies, const char *name, uint64_t count);
void tallies_add_all(Arena *arena, Tallies *tallies, Tallies more);
uint64_t tallies_total(Tallies tallies);

// The first text under a name stays.
void notes_add(Arena *arena, Notes *notes, const char *name, const char *text);

// The text under this name, or NULL.
const char *notes_find(Notes notes, const char *name);

void report_add_summary(Arena *arena, Report *report, const Summary *summary);

// Entries with one id become one, with the example that `divergence_precedes` prefers.
void report_add_divergence(Arena *arena, Report *report, const Divergence *divergence);

// 0 for a difference that is plain to see; more if a side runs out of fuel or only events differ.
unsigned divergence_obscurity(const Divergence *divergence);

// Whether `a` comes from the better case: the less obscure, and then the smaller.
bool divergence_precedes(const Divergence *a, const Divergence *b);

// Copies that need nothing from the original's arena.
Outcome outcome_copy(Arena *arena, const Outcome *outcome);
Divergence divergence_copy(Arena *arena, const Divergence *divergence);

// Adds all of `part` to `report`.
void report_add(Arena *arena, Report *report, const Report *part);

// ---- What a report says

uint64_t summary_compared(const Summary *summary);
uint64_t summary_fired(const Summary *summary); // of its rules
double summary_mean_size(const Summary *summary);

// The divergences that are not known.
size_t report_new_count(const Report *report);

// The definitions that may change.
size_t report_changed_count(const Report *report);

// Those that its pieces belong to.
Strings report_runs(Arena *arena, const Report *report);

// The ids that are known or were seen earlier, and are not among the divergences.
Strings report_no_longer_seen(Arena *arena, const Report *report);

// "2/4" for each shard that the report lacks of a run that it has a part of.
Strings report_missing_shards(Arena *arena, const Report *report);

Summary report_total(Arena *arena, const Report *report);

// ---- Formats

// The first keys of every report.
Doc *report_heading(Arena *arena, const char *kind);

Doc *report_doc(Arena *arena, const Report *report);
Doc *tallies_doc(Arena *arena, Tallies tallies);
Doc *notes_doc(Arena *arena, Notes notes);
Doc *sides_doc(Arena *arena, const Divergence *divergence);

// Keys that it does not know are passed over. Check `doc_failed` afterwards.
Report report_read(DocReader *reader, const Doc *root);

// Reads a file. Returns false and fills `error` if it cannot.
bool report_load(Arena *arena, const char *path, Report *report, Diagnostic *error);

// Indented between blank lines, with no control character left to reach a terminal.
void script_print(Text *text, const char *script);

void report_print(Text *text, const Report *report);
void divergence_print(Text *text, const Divergence *divergence);
void sides_print(Text *text, const char *indent, const Divergence *divergence);
