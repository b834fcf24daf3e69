// The things that an unknown tactic can do, each of which plain Ltac can do too.
#pragma once

#include "oracles/equivalence/stage.h"
#include "semantics/run/result.h"

typedef enum ActKind { ACT_LEAVE, ACT_FAIL, ACT_REPLACE, ACT_REVERSE } ActKind;

// It holds syntax and no goals, so that it serves both sides, whose logics are not the same.
typedef struct Act {
  ActKind kind;
  int64_t level;        // FAIL
  const Node *goals[2]; // REPLACE: the conclusions that take the goal's place
  size_t goal_count;
  NodeList then; // REPLACE: atomic tactics that go on to change the hypotheses
} Act;

// What a goal can become besides a new conclusion: one that is known, as it is or with a twist.
typedef enum Twist { TWIST_NONE, TWIST_RENAMED, TWIST_ASSUMED } Twist;

// What turns `goal` into `model`, hypotheses and all. With TWIST_RENAMED they get other names, and
// with TWIST_ASSUMED the conclusion becomes one more.
Act act_restating(Arena *arena, Logic *logic, const Goal *goal, const Goal *model, Twist twist);

// The goal with only the hypotheses that its conclusion needs.
const Goal *goal_cleared(Logic *logic, const Goal *goal);

// What a REPLACE makes of the goal. Returns false if that is ill-typed there.
bool act_replace(Arena *arena, Logic *logic, const Act *act, const Goal *goal, Goals *made);

// As a tactic on one goal.
void act_print(Text *text, const Stage *stage, const Act *act);

// A goal pattern that the goal matches, and that a definition may hold.
const char *goal_as_pattern(Arena *arena, const PrintedGoal *goal);
