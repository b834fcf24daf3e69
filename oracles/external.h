// A subject that is another program. It starts at the first question, and again after a mishap.
#pragma once

#include "oracles/subject.h"

typedef struct Question {
  const Case *asked;
  const Dialect *dialect; // that the case was written for
  size_t fuel;
  size_t successes;
  double seconds; // how long to wait for the answer
} Question;

typedef struct External External;
struct External {
  // A case that it cannot answer is `unsupported`, with a reason; a mishap is a `crash`.
  Outcome (*ask)(External *self, Arena *arena, const Question *question);
  void (*close)(External *self);
  bool has_fuel; // whether it can stop a program that loops
};

External *external_open(const Subject *subject);

// Whether the program can be started at all. If not, fills `error`. It also finds
// the version of a Coq.
bool external_exists(Arena *arena, Subject *subject, Diagnostic *error);
