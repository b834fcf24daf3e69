// Reading what `coqtop -emacs` prints in answer to one sentence.
#pragma once

#include "semantics/run/outcome.h"

typedef struct CoqReply {
  const char *output; // all that came before the error
  const char *error;  // after "Error:", or NULL
} CoqReply;

// `failed` is known from the prompt, so no message can pass for an error.
CoqReply coq_reply(Arena *arena, const char *text, bool failed);

// Adds what `idtac` and Ltac2's `print` printed.
void coq_add_messages(Arena *arena, const char *output, Strings *messages);

// The level of a failure, and its Ltac2 exception if it has one to speak of.
void coq_read_failure(Arena *arena, const char *error, Outcome *outcome);

typedef LIST(uint64_t) CoqGoalIds;

// The ids in the answer to `Show`, in order.
CoqGoalIds coq_goal_ids(Arena *arena, const char *output);

// The goal that the output shows with its hypotheses. Returns false if there is none.
bool coq_read_goal(Arena *arena, const char *output, PrintedGoal *goal);

// Whether a string of a script could be taken for Coq's own words once it is printed.
bool coq_text_is_ambiguous(const char *text, bool is_printed_bare);
