// What the page and the JUnit file share: text that stays text, and what a report warns of.
#pragma once

#include "reports/report.h"

// Fit for an element or a quoted attribute, in HTML and in XML. A control character becomes its
// picture, and whatever else XML forbids becomes U+FFFD.
const char *escaped(Arena *arena, const char *text);

// "1 case", "12,000 cases"
const char *counted(Arena *arena, uint64_t count, const char *noun);

// "paper", "coq8.4 against coq8.5"
const char *subjects_title(Arena *arena, Strings subjects);

// The ways in which a run fell short of what was asked, so that its silence proves less.
Notes report_shortfalls(Arena *arena, const Report *report);

// The divergence's own command, or else one that replays it. `files` gives a report by id.
const char *divergence_command(Arena *arena, const Divergence *divergence, Notes files);
