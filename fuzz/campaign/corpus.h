// A campaign's corpus: the script of every divergence that a night has found, by its id.
#pragma once

#include "fuzz/campaign/state.h"
#include "fuzz/supply.h"

Strings corpus_ids(Arena *arena, const State *state);

// The cases of earlier nights that every subject of the contest accepts.
Supply corpus_supply(Arena *arena, const State *state, const Contest *contest);

// Returns false and fills `error` if the file cannot be written.
bool corpus_add(Arena *arena, const State *state, const Divergence *divergence, Diagnostic *error);
