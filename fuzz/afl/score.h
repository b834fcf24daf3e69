// What a target has counted. It lies in a mapped file, which outlasts the target's crashes and
// which the campaign reads while it grows.
#pragma once

#include "oracles/judge.h"

enum { SCORE_REASONS = 16, SCORE_REASON_BYTES = 120 };

typedef struct Score {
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

void score_count(Score *score, size_t size, const Verdict *verdict);
Summary score_summary(Arena *arena, const Score *score, const Contest *contest);
