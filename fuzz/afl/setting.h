// What the target and the mutator work on. afl-fuzz passes them nothing but the environment:
//   TACDIFF_SUBJECT  a dialect, a proposal or DIALECT/ENGINE; the newest Ltac1 dialect if unset
//   TACDIFF_RIVAL    a second subject to compare it with, if any
//   TACDIFF_SIZE     as --size
//   TACDIFF_VARY     anything but the empty string, as --vary
//   TACDIFF_SCORE    a file in which the target keeps its Score, if any
#pragma once

#include "fuzz/supply.h"

#define SUBJECT_VARIABLE "TACDIFF_SUBJECT"
#define RIVAL_VARIABLE "TACDIFF_RIVAL"
#define SIZE_VARIABLE "TACDIFF_SIZE"
#define VARY_VARIABLE "TACDIFF_VARY"
#define SCORE_VARIABLE "TACDIFF_SCORE"

typedef struct AflSetting {
  Contest contest;
  Supply supply;
  size_t size;
} AflSetting;

// Whether it is a contest of dialects and proposals. Another program gives AFL++ no feedback.
bool afl_can_search(const Contest *contest);

// Returns false and fills `error` on bad input.
bool afl_setting_read(Arena *arena, AflSetting *setting, Diagnostic *error);
