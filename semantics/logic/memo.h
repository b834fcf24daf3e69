// The answers that the logic has given in this case. Every engine asks it the same questions, and
// a loop asks them again. A question includes the value of each variable that was read for it, so
// an engine that binds one wrongly gets an answer of its own.
#pragma once

#include "semantics/logic/datum.h"

typedef struct Question {
  const Node *node;
  const Goal *goal;
  const Term *subject; // of a `match` on a term
  uint64_t variant;    // whatever else the answer depends on
} Question;

typedef struct Reading Reading;

typedef struct Memo {
  void *answer; // for the asker to fill in
  Scope scope;  // to work it out in: the asker's own, but it notes what is read

  Question question;
  uint64_t hash;
  Logic *logic;
  const Goal *sentence_goal;
  const Scope *asker;
  const Reading *readings;
} Memo;

// The memo that has been kept for this question and these variables, or NULL.
const Memo *memo_find(const Logic *logic, Question question, const Scope *scope);

// A memo without an answer, which is not found until it is kept.
Memo *memo_begin(Logic *logic, Question question, const Scope *scope);
void memo_keep(Memo *memo, void *answer);
