// Random Ltac1 programs and goals. A tree is what the parser gives for its printed text, except
// that it has no positions and that one node may stand in several places.
#pragma once

#include "fuzz/generator/choices.h"
#include "fuzz/generator/profile.h"
#include "semantics/dialect/variation.h"

// Span.kind: what the subprogram evaluates to, or which other part of a case it is.
typedef enum SpanKind {
  SPAN_TACTIC,
  SPAN_FUNCTION,
  SPAN_TERM,
  SPAN_IDENTIFIER,
  SPAN_INTEGER,
  SPAN_OTHER_VALUE,
  SPAN_GOAL,
  SPAN_PATTERN,
  SPAN_SENTENCE,
  SPAN_VARIATION,
} SpanKind;

// `number` only gives names: the lemma is c17, and its definitions are c17_1, c17_2 and so on, so
// that cases with different numbers can stand in one script.
Case generate_case(Arena *arena, const Profile *profile, Choices *choices, uint64_t number);

// This many seeded cases in a row have one goal, so that they can be judged as a batch. A live Coq
// tests the logic too, so it gets a new goal with every case.
enum { CASES_PER_GOAL = 16 };
size_t cases_per_goal(const Profile *profile);

// A pure function of its last three arguments.
Case generate_seeded_case(Arena *arena, const Profile *profile, uint64_t seed, uint64_t index);

// The same, for several cases with one goal. The first makes `*opening`, which begins as NULL, and
// the others use it.
typedef struct Opening Opening;
Case generate_alike_case(Arena *arena, const Profile *profile, uint64_t seed, uint64_t index,
                         const Opening **opening);

// Empty half of the time. In a stream it follows the case.
Variation generate_variation(const Dialect *dialect, Choices *choices);

// A statement over the prelude: its hypotheses are its premises.
const Node *generate_goal(Arena *arena, const Profile *profile, Choices *choices);

// One tactic expression that needs no definitions, of the profile's mean size. It is aimed at the
// statement `goal` after `intros`, or with NULL at no goal in particular.
const Node *generate_tactic(Arena *arena, const Profile *profile, Choices *choices,
                            const Node *goal);
