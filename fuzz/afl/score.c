#include "fuzz/afl/score.h"

#include "fuzz/hunt.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

Score *score_open(Arena *arena, const char *path, Diagnostic *error) {
  const int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  // The blocks are taken now, or a full disk would later look like a crash of the target.
  int cause = file < 0 ? errno : posix_fallocate(file, 0, sizeof(Score));
  Score *score = NULL;
  if (cause == 0) {
    score = mmap(NULL, sizeof *score, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    cause = score == MAP_FAILED ? errno : 0; // NOLINT(performance-no-int-to-ptr): the macro's cast
  }
  if (file >= 0)
    close(file);
  if (cause == 0)
    return score;
  diagnose(error, arena, source_of_string(arena, path, ""), (Position){0},
           "cannot write the file: %s", strerror(cause));
  return NULL;
}

void score_close(Score *score) {
  if (score)
    munmap(score, sizeof *score);
}

bool score_admits_case(Score *score) {
  score->has_stopped = score->stops_at_first && score->is_in_doubt;
  score->is_in_doubt = true;
  return !score->has_stopped;
}

void score_count(Score *score, size_t size, const Verdict *verdict) {
  score->is_in_doubt = verdict->finding == FINDING_DIVERGENCE;
  score->cases++;
  score->nodes += size;
  score->endings[verdict->ending]++;
  if (verdict->finding != FINDING_NOT_COMPARED)
    return;
  size_t slot = 0;
  while (slot + 1 < SCORE_REASONS && score->not_compared[slot].count > 0 &&
         !string_equal(score->not_compared[slot].reason, verdict->reason))
    slot++;
  const bool fits = slot + 1 < SCORE_REASONS && strlen(verdict->reason) < SCORE_REASON_BYTES;
  slot = fits ? slot : SCORE_REASONS - 1;
  snprintf(score->not_compared[slot].reason, SCORE_REASON_BYTES, "%s",
           fits ? verdict->reason : "other reasons");
  score->not_compared[slot].count++;
}

Summary score_summary(Arena *arena, const Score *score, const Contest *contest) {
  Summary summary = {contest_names(arena, contest), score->cases, .nodes = score->nodes};
  memcpy(summary.endings, score->endings, sizeof summary.endings);
  for (size_t i = 0; i < SCORE_REASONS; i++)
    if (score->not_compared[i].count > 0)
      tallies_add(arena, &summary.not_compared, score->not_compared[i].reason,
                  score->not_compared[i].count);
  summary_add_coverage(arena, &summary, contest, &score->coverage);
  return summary;
}
