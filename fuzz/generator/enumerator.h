// All small programs over a small alphabet, and all small goals: in order of size, without repeats,
// and each found from its index alone.
#pragma once

#include "fuzz/generator/profile.h"

// It never changes, so threads may share it.
typedef struct Enumerator Enumerator;

const Enumerator *enumerator_new(Arena *arena, const Profile *profile);

// How many of a run's `budget` cases are worth enumerating before random ones begin. For a run that
// is limited by time, pass 0.
uint64_t enumerator_share(const Enumerator *enumerator, uint64_t budget);

// Each tactic on each of a few goals. The lemma of index 17 is e17.
uint64_t enumerator_case_count(const Enumerator *enumerator);
Case enumerate_case(Arena *arena, const Enumerator *enumerator, uint64_t index);

// The tactics alone, with the profile's unknowns among their leaves, and how many of them have at
// most `size` nodes.
uint64_t enumerator_tactic_count(const Enumerator *enumerator, size_t size);
const Node *enumerate_tactic(Arena *arena, const Enumerator *enumerator, uint64_t index);

// Propositional statements over the prelude, and how many have at most `size` connectives.
uint64_t enumerator_goal_count(size_t size);
const Node *enumerate_goal(Arena *arena, uint64_t index);
