// One night of a campaign: short hunts in turn, with a checkpoint after each. A hunt counts only
// once it is in a checkpoint, so whatever ends the process, no case is lost or counted twice.
#pragma once

#include "fuzz/campaign/state.h"
#include "fuzz/hunt.h"

// Goes on with an unfinished night, or begins the next. It returns when the night's work is done,
// or with `state->report.stopped` set. Returns false and fills `error` if a checkpoint fails.
bool campaign_run(Arena *arena, const Plan *plan, State *state, Progress progress,
                  Diagnostic *error);

// Once the report is safe: keeps tonight's scripts for later nights, and closes the night.
bool campaign_finish(Arena *arena, State *state, Diagnostic *error);
