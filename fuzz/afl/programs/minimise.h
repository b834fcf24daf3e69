// Corpus minimisation.
#pragma once

#include "fuzz/afl/programs/feedback.h"

// Goes through the folder `queue` from the shortest file on, and deletes each that reaches no new
// edge or pair of rules. One that diverges, crashes or hangs moves to the folder `findings`.
// Returns false, with errno set, if it cannot do its work.
bool minimise(Arena *arena, Target *target, const char *queue, const char *findings);
