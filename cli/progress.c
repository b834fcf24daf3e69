#include "cli/progress.h"

#include "reports/wording.h"
#include "semantics/base/system.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"

enum { SECONDS_BETWEEN_LOG_LINES = 10 };

ProgressLine progress_begin(const char *title) {
  const double now = clock_seconds();
  return (ProgressLine){title, .start = now, .last_logged = now};
}

static void show_cases(void *context, uint64_t cases, size_t causes) {
  const ProgressLine *line = context;
  const double seconds = clock_seconds() - line->start;
  fprintf(stderr, CLEAR_LINE "%.30s: %" PRIu64 " cases, %.0f a second, %zu divergence%s",
          line->title, cases, (double)cases / (seconds > 0 ? seconds : 1), causes, plural(causes));
}

Progress progress_of_hunt(ProgressLine *line) {
  return (Progress){isatty(STDERR_FILENO) ? show_cases : NULL, line};
}

void progress_show_share(ProgressLine *line, size_t done, size_t total, const char *what) {
  const double now = clock_seconds();
  const bool is_terminal = isatty(STDERR_FILENO);
  if (!is_terminal && now - line->last_logged < SECONDS_BETWEEN_LOG_LINES)
    return;
  line->last_logged = now;
  fprintf(stderr, "%s%.30s: %zu of %zu %s, after %.0f s%s", is_terminal ? CLEAR_LINE : "",
          line->title, done, total, what, now - line->start, is_terminal ? "" : "\n");
}

void progress_end(void) {
  if (isatty(STDERR_FILENO))
    fputs(CLEAR_LINE, stderr);
}
