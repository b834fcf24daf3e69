// A report for other programs to show. `files` names, by the id of a divergence, a stored report
// from which it can be replayed.
#pragma once

#include "reports/report.h"

// Makes `path` the file of each of the report's divergences that has none yet.
void report_note_file(Arena *arena, Notes *files, const Report *report, const char *path);

// One page, with no script and no outside resource.
void report_print_html(Text *text, const Report *report, Notes files);

// JUnit XML: a test for each subject or pair, and one for each finding.
void report_print_junit(Text *text, const Report *report, Notes files);
