// Numbers and names as a report puts them for people.
#pragma once

#include "semantics/base/text.h"

// "" for one, and "s" for any other count.
const char *plural(uint64_t count);

// "1 case", "12,000 cases"
const char *counted(Arena *arena, uint64_t count, const char *noun);

// From 0 to 100, even for the counts of a damaged report.
double percentage(uint64_t part, uint64_t whole);

// "0.4 s", "12 min", "8.0 h"
const char *duration_string(Arena *arena, double seconds);

// "paper", "coq8.4 against coq8.5"
const char *subjects_title(Arena *arena, Strings subjects);
