// What the commands that search for divergences share: flags into a hunt, and the report out.
#pragma once

#include "cli/command.h"
#include "fuzz/hunt.h"

enum { DEFAULT_CASES = 100000, DEFAULT_CASES_WITH_PROGRAM = 2000 };

// A contest between one subject or two, with its fuel for cases of the user's own or generated
// ones. Complains and returns false if a subject cannot be had.
bool contest_of(const Arguments *arguments, Strings names, Notes stored, Contest *contest);

// Finds the generated case of this name. Complains and returns false if there is none.
bool select_case(Supply *supply, const char *name, uint64_t *index);

// Runs `cases` generated cases, or goes on for `seconds`, or both until the first is spent.
Status search_generated(const Arguments *arguments, Contest contest, uint64_t cases, double seconds,
                        Report *report);

// Runs the cases of the user's files.
Status search_files(const Arguments *arguments, Contest contest, Strings paths, Report *report);

// A line on standard error that follows a search, if that is a terminal, and its removal.
typedef struct ProgressLine {
  const char *title;
  double start;
} ProgressLine;

Progress progress_begin(ProgressLine *line, const char *title);
void progress_end(void);

// Where the report goes: --out, with `report.yaml` added to a folder, or `fallback`. Complains and
// returns false if nothing can be written there.
bool report_destination(const Arguments *arguments, const char *fallback, const char **path);

// The same for a file of another kind, which in a folder is called `name`.
bool output_destination(const Arguments *arguments, const char *name, const char *fallback,
                        const char **path);

// Prints the report, writes it to `path` unless that is NULL, and gives the status that it calls
// for.
Status report_deliver(const Arguments *arguments, const Report *report, const char *path);
