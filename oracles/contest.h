// What is held against what, and within which limits.
#pragma once

#include "oracles/subject.h"

// When one subject runs out of fuel and the other does not, both try again with this much more.
enum { FUEL_RAISE = 10 };

// One subject, whose engines must agree with each other, or two, which must agree as well.
typedef struct Contest {
  Subject subjects[2];
  size_t subject_count;
  const Dialect *dialect; // that other programs are told the cases are written for
  size_t fuel;
  size_t successes;
  bool check_decomposition;
  bool varies;     // its cases may change the options, and unknown tactics have a stand-in
  double patience; // seconds that another program may take over a case
} Contest;

// Finds the subjects of these names, one or two, and sets the usual limits. Proposals are looked
// for among `stored` first. `dialect` names the one for two other programs. Returns false and fills
// `error` if a subject cannot be had.
bool contest_open(Arena *arena, Strings names, Notes stored, const char *dialect, Contest *contest,
                  Diagnostic *error);

// Its two halves. Only the second starts a program.
bool contest_parse(Arena *arena, Strings names, Notes stored, const char *dialect, Contest *contest,
                   Diagnostic *error);
bool contest_probe(Arena *arena, Contest *contest, Diagnostic *error);

// The start of a command line that searches in this contest.
const char *contest_command(Arena *arena, const Contest *contest);

// Whether it holds the engines of one dialect against each other, which must agree under any
// options.
bool contest_can_vary(const Contest *contest);

// Makes it vary, if it can.
void contest_vary(Contest *contest);

Strings contest_names(Arena *arena, const Contest *contest);

// Processor seconds after which an engine is taken to hang on one case.
double contest_hang_seconds(const Contest *contest);

// Each engine of a subject, or the other program that it is.
typedef struct Participant {
  const char *name;
  size_t subject;
  const Dialect *dialect; // NULL for another program
  EngineId engine;
} Participant;

enum { MAX_PARTICIPANTS = 2 * ENGINE_COUNT };

typedef struct Participants {
  Participant items[MAX_PARTICIPANTS];
  size_t count;
} Participants;

Participants contest_participants(Arena *arena, const Contest *contest);
