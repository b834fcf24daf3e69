#include "reports/merge.h"

#include "reports/survey.h"
#include "semantics/base/hash.h"

#include <inttypes.h>
#include <stdlib.h>

static bool has_shard(Pieces pieces, const char *run, uint64_t shard) {
  for (size_t i = 0; i < pieces.count; i++)
    if (pieces.items[i].shard == shard && string_equal(pieces.items[i].run, run))
      return true;
  return false;
}

Strings report_runs(Arena *arena, const Report *report) {
  Strings runs = {0};
  for (size_t i = 0; i < report->pieces.count; i++)
    if (!strings_contain(runs, report->pieces.items[i].run))
      LIST_PUSH(arena, &runs, report->pieces.items[i].run);
  return runs;
}

Strings report_missing_shards(Arena *arena, const Report *report) {
  const Strings runs = report_runs(arena, report);
  Strings missing = {0};
  for (size_t i = 0; i < runs.count; i++) {
    const Piece *first = report->pieces.items;
    while (!string_equal(first->run, runs.items[i]))
      first++;
    const char *of_run = runs.count > 1 ? string_format(arena, " of %s", first->run) : "";
    for (uint64_t shard = 1; shard <= first->shard_count; shard++)
      if (!has_shard(report->pieces, first->run, shard))
        LIST_PUSH(
            arena, &missing,
            string_format(arena, "%" PRIu64 "/%" PRIu64 "%s", shard, first->shard_count, of_run));
  }
  return missing;
}

typedef struct Input {
  Report report;
  uint64_t cases;
  const char *text; // without the time that it took
} Input;

// Those that hold more come first, so that a later one can only repeat them.
static int by_extent(const void *a, const void *b) {
  const Input *x = a;
  const Input *y = b;
  if (x->report.pieces.count != y->report.pieces.count)
    return x->report.pieces.count > y->report.pieces.count ? -1 : 1;
  if (x->cases != y->cases)
    return x->cases > y->cases ? -1 : 1;
  const int order = strcmp(x->text, y->text);
  return order != 0
             ? order
             : (x->report.seconds > y->report.seconds) - (x->report.seconds < y->report.seconds);
}

static int by_place(const void *a, const void *b) {
  const Piece *x = a;
  const Piece *y = b;
  return string_equal(x->run, y->run) ? (x->shard > y->shard) - (x->shard < y->shard)
                                      : strcmp(x->run, y->run);
}

static Input input_of(Arena *arena, const Report *report) {
  Report timeless = *report;
  timeless.seconds = 0;
  Input input = {*report, report_total(arena, report).cases,
                 doc_string(arena, report_doc(arena, &timeless))};
  // A report from outside a campaign is known by what it says.
  if (report->pieces.count == 0)
    LIST_PUSH(arena, &input.report.pieces,
              (Piece){string_format(arena, "%016" PRIx64, hash_string(input.text)), 1, 1});
  return input;
}

static const char *add_input(Arena *arena, Report *merged, const Report *report) {
  size_t repeated = 0;
  for (size_t i = 0; i < report->pieces.count; i++) {
    const Piece *piece = &report->pieces.items[i];
    repeated += has_shard(merged->pieces, piece->run, piece->shard);
    for (size_t j = 0; j < merged->pieces.count; j++)
      if (string_equal(merged->pieces.items[j].run, piece->run) &&
          merged->pieces.items[j].shard_count != piece->shard_count)
        return string_format(arena, "%s was cut into shards in two ways, whose cases overlap",
                             piece->run);
  }
  if (repeated > 0 && repeated < report->pieces.count)
    return "two merged reports share some shards and not others; merge the shards themselves";
  if (repeated == 0) {
    report_add(arena, merged, report);
    merged->survey = surveys_sum(arena, merged->survey, report->survey);
  }
  return NULL;
}

const char *reports_merge(Arena *arena, const Report *reports, size_t count, Report *merged) {
  Input *inputs = NEW_ARRAY(arena, Input, count);
  for (size_t i = 0; i < count; i++)
    inputs[i] = input_of(arena, &reports[i]);
  qsort(inputs, count, sizeof *inputs, by_extent);
  *merged = (Report){.kind = inputs[0].report.kind};
  const char *complaint = NULL;
  for (size_t i = 0; i < count && !complaint; i++)
    complaint = add_input(arena, merged, &inputs[i].report);
  qsort(merged->pieces.items, merged->pieces.count, sizeof *merged->pieces.items, by_place);
  return complaint;
}
