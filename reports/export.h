// A report for other programs to show. `files` names, by the id of a divergence, a stored report
// from which it can be replayed.
#pragma once

#include "reports/report.h"

// Makes `path` the file of each of the report's divergences that has none yet.
void report_note_file(Arena *arena, Notes *files, const Report *report, const char *path);

// The ways in which a run fell short of what was asked, so that its silence proves less.
Notes report_shortfalls(Arena *arena, const Report *report);

// The divergence's own command, or else one that replays it.
const char *divergence_command(Arena *arena, const Divergence *divergence, Notes files);

// One page, with no script and no outside resource.
void report_print_html(Text *text, const Report *report, Notes files);

// JUnit XML: a test for each subject or pair, and one for each finding.
void report_print_junit(Text *text, const Report *report, Notes files);
