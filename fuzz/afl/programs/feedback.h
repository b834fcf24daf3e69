// What AFL++ learns of a case: the edges that its compiler has marked in the engines and the logic,
// and which rule followed which. Edges alone cannot tell `try` inside `first` from `first` inside
// `try`.
#pragma once

#include "fuzz/afl/score.h"
#include "fuzz/afl/setting.h"

// The rules that one participant fires.
typedef struct RuleTrail {
  EngineId engine;
  size_t previous;
} RuleTrail;

typedef struct Target {
  AflSetting setting;
  Judge *judge;
  Score *score;        // or NULL
  Arena arena;         // for one case
  Variation variation; // of the last case
  Observer observers[MAX_PARTICIPANTS];
  RuleTrail trails[MAX_PARTICIPANTS];
} Target;

// Makes the judge for its setting. The target must not move afterwards.
void target_prepare(Target *target);

// It also puts the judge under the stream's variation.
Case target_case(Target *target, Tape stream);
bool target_agrees(Target *target, const Case *c);

// AFL++'s map: a counter for each edge and each pair of rules.
uint8_t *feedback_map(size_t *length);
