// What a target has counted. It lies in a mapped file, which outlasts the target's crashes and
// which the campaign reads while it grows.
#pragma once

#include "oracles/judge.h"

enum { SCORE_REASONS = 16, SCORE_REASON_BYTES = 120 };

typedef struct Score {
  bool stops_at_first;
  bool is_in_doubt; // a case has begun and not ended in agreement
  bool has_stopped; // it is set when the next input comes, so afl-fuzz has dealt with the finding
  uint64_t cases;
  uint64_t nodes;
  uint64_t endings[ENDING_COUNT];
  struct {
    char reason[SCORE_REASON_BYTES];
    uint64_t count;
  } not_compared[SCORE_REASONS];
  Coverage coverage;
} Score;

// Makes the file if it is missing. Returns NULL and fills `error` if it cannot.
Score *score_open(Arena *arena, const char *path, Diagnostic *error);
void score_close(Score *score);

// Whether to run another case.
bool score_admits_case(Score *score);

void score_count(Score *score, size_t size, const Verdict *verdict);
Summary score_summary(Arena *arena, const Score *score, const Contest *contest);
