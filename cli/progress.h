// A line on standard error that follows a long job.
#pragma once

#include "fuzz/hunt.h"

typedef struct ProgressLine {
  const char *title;
  double start;
  double last_logged;
} ProgressLine;

ProgressLine progress_begin(const char *title);

// Shows the cases of a hunt, on a terminal only: a night's log needs no such line.
Progress progress_of_hunt(ProgressLine *line);

// Shows how much of a job of known size is done. A log gets a line every ten seconds.
void progress_show_share(ProgressLine *line, size_t done, size_t total, const char *what);

// Clears the line on a terminal.
void progress_end(void);
