#include "fuzz/worker.h"

#include "fuzz/generator/generator.h"
#include "fuzz/shrinker.h"
#include "semantics/syntax/printer.h"

enum {
  CLAIM_FOR_ENGINES = 256,
  CLAIM_FOR_PROGRAMS = 4,
  MOST_REASONS = 40,
  MOST_MISHAPS_IN_A_ROW = 5,
  // A case gets a second try with each engine apart, and a third only to be printed.
  DEATHS_BEFORE_PRINTING = 2,
};

typedef struct Worker {
  const Hunt *hunt;
  Queue *queue;
  Ledger *ledger;
  Triage triage;
  Arena arena; // for one case, or one batch
  Batch batch;
  size_t mishaps_in_a_row;
} Worker;

// The user's files have any number of terms and names, which would each make a reason of its own.
static const char *in_general(Arena *arena, const char *reason) {
  const char *open = strpbrk(reason, "`'");
  const char *close = open ? strchr(open + 1, *open) : NULL;
  if (close && string_starts_with(reason, "the term")) // which may itself hold such a quote
    close = strrchr(open, *open);
  if (close)
    reason = string_format(arena, "%.*s..%s", (int)(open + 1 - reason), reason, close);
  const char *place = strstr(reason, " on line ");
  return place ? string_slice(arena, reason, (size_t)(place - reason)) : reason;
}

static void count_case(Worker *worker, size_t size, Ending ending, const char *not_compared) {
  Summary *summary = &worker->ledger->summary;
  summary->cases++;
  summary->nodes += size;
  summary->endings[ending]++;
  if (!not_compared)
    return;
  Tallies *reasons = &summary->not_compared;
  bool listed = reasons->count < MOST_REASONS;
  for (size_t i = 0; i < reasons->count && !listed; i++)
    listed = string_equal(reasons->items[i].name, not_compared);
  tallies_add(&worker->ledger->arena, reasons, listed ? not_compared : "other reasons", 1);
}

static void note_mishaps(Worker *worker, const Verdict *verdict) {
  const Participant *odd = &judge_participants(worker->triage.judge)->items[verdict->odd];
  const bool is_mishap =
      verdict->finding == FINDING_DIVERGENCE && verdict->kind == DIVERGENCE_CRASH && !odd->dialect;
  worker->mishaps_in_a_row = is_mishap ? worker->mishaps_in_a_row + 1 : 0;
  if (worker->mishaps_in_a_row < MOST_MISHAPS_IN_A_ROW)
    return;
  // The cases may be to blame, unless it fails on the simplest of all too.
  worker->mishaps_in_a_row = 0;
  Case simplest;
  if (case_of_script(&worker->arena, "Goal True. Abort.", &simplest) &&
      judge_case(worker->triage.judge, &worker->arena, &simplest, NULL).finding ==
          FINDING_DIVERGENCE) {
    worker->ledger->gave_up =
        string_format(&worker->ledger->arena, "%s answers no case at all", odd->name);
    worker->queue->abandoned = true;
  }
}

static size_t size_of(Worker *worker, const Case *c) {
  return c->made_size > 0 ? c->made_size : case_size(&worker->arena, c);
}

static void record_crash(Worker *worker, const char *name, const char *script, const char *reason) {
  triage_fatal_case(&worker->triage, &worker->arena, name, script, reason);
  if (worker->hunt->stop_at_first)
    worker->queue->abandoned = true;
}

static Finding examine(Worker *worker, uint64_t index, Coverage *coverage) {
  Arena *arena = &worker->arena;
  Judge *judge = worker->triage.judge;
  Variation variation = {0};
  const Case c = supply_case(arena, &worker->hunt->supply, index, &variation);
  judge_vary(judge, &variation);
  Outcome rejection;
  if (c.source && judge_rejects(judge, arena, &c, &rejection)) {
    count_case(worker, 0, ENDING_REJECTED, in_general(arena, rejection.reason));
    return FINDING_NOT_COMPARED;
  }
  const Verdict verdict = judge_case(judge, arena, &c, coverage);
  if (verdict.finding == FINDING_DIVERGENCE) {
    triage_case(&worker->triage, arena, &c, &variation, &verdict);
    if (worker->hunt->stop_at_first)
      worker->queue->abandoned = true;
  }
  const char *reason = verdict.finding == FINDING_NOT_COMPARED ? verdict.reason : NULL;
  count_case(worker, size_of(worker, &c), verdict.ending,
             reason && c.source ? in_general(arena, reason) : reason);
  if (verdict.finding != FINDING_NOT_COMPARED)
    note_mishaps(worker, &verdict);
  return verdict.finding;
}

static bool is_in_shard(const Hunt *hunt, uint64_t index) {
  return hunt->shard_count <= 1 || index % hunt->shard_count == hunt->shard;
}

// The cases up to `batch_end`. One on which the engines do not simply agree is run again alone.
static void examine_batch(Worker *worker) {
  _Static_assert((int)CASES_PER_GOAL <= (int)LARGEST_BATCH, "the cases of a goal fit in a batch");
  const Hunt *hunt = worker->hunt;
  Ledger *ledger = worker->ledger;
  Batch *batch = &worker->batch;
  const Opening *opening = NULL;
  batch->count = 0;
  for (uint64_t index = ledger->index; index < ledger->batch_end; index++)
    if (is_in_shard(hunt, index))
      batch->cases[batch->count++] =
          supply_alike_case(&worker->arena, &hunt->supply, index, &opening);
  if (batch->count > 0)
    judge_batch(worker->triage.judge, batch, &ledger->coverage);
  for (size_t i = 0; ledger->index < ledger->batch_end && !worker->queue->abandoned;
       ledger->index++) {
    if (!is_in_shard(hunt, ledger->index))
      continue;
    const Case *c = &batch->cases[i];
    if (batch->accords[i] == ACCORD_AGREED)
      count_case(worker, size_of(worker, c), batch->endings[i], NULL);
    else if (examine(worker, ledger->index, NULL) == FINDING_AGREEMENT &&
             batch->accords[i] == ACCORD_DIFFERED)
      record_crash(worker, c->name, case_string(&worker->arena, c),
                   "the engines differed on this case, and agreed when it was run again");
    i++;
  }
}

static void record_fatal(Worker *worker, uint64_t index) {
  Arena *arena = &worker->arena;
  const char *name = string_format(arena, "number %llu", (unsigned long long)index);
  const char *script = "(* This case could not be printed. *)\n";
  if (worker->ledger->deaths == DEATHS_BEFORE_PRINTING) {
    const Case c = supply_case(arena, &worker->hunt->supply, index, &(Variation){0});
    name = c.name;
    script = case_string(arena, &c);
  }
  record_crash(worker, name, script, worker->ledger->last_death);
  count_case(worker, 0, ENDING_CRASH, NULL);
}

static bool claim(Worker *worker) {
  const Hunt *hunt = worker->hunt;
  Ledger *ledger = worker->ledger;
  const bool is_slow = !hunt->supply.profile || !hunt->contest.subjects[0].dialect ||
                       !hunt->contest.subjects[hunt->contest.subject_count - 1].dialect;
  const uint64_t amount = is_slow ? CLAIM_FOR_PROGRAMS : CLAIM_FOR_ENGINES;
  if (worker->queue->closed)
    return false;
  const uint64_t first = atomic_fetch_add(&worker->queue->next, amount);
  ledger->index = first;
  ledger->claimed_end =
      first < hunt->end && hunt->end - first > amount ? first + amount : hunt->end;
  return first < hunt->end;
}

static void work(void *context) {
  Worker *worker = context;
  const Hunt *hunt = worker->hunt;
  Ledger *ledger = worker->ledger;
  Judge *judge = worker->triage.judge;
  while (ledger->recalled < hunt->earlier.count)
    triage_recall(&worker->triage, &worker->arena, &hunt->earlier.items[ledger->recalled++]);
  while (!worker->queue->abandoned && (ledger->index < ledger->claimed_end || claim(worker))) {
    arena_reset(&worker->arena);
    if (ledger->deaths > 0)
      ledger->isolated_end = ledger->batch_end;
    judge_isolate(judge, ledger->deaths > 0 || ledger->index < ledger->isolated_end);
    const uint64_t alike_end = ledger->index + supply_alike(&hunt->supply, ledger->index);
    if (alike_end > ledger->index + 1 && judge_takes_batches(judge)) {
      ledger->batch_end = alike_end < ledger->claimed_end ? alike_end : ledger->claimed_end;
      examine_batch(worker);
      continue;
    }
    if (ledger->deaths >= DEATHS_BEFORE_PRINTING)
      record_fatal(worker, ledger->index);
    else if (is_in_shard(hunt, ledger->index))
      examine(worker, ledger->index, &ledger->coverage);
    ledger->deaths = 0;
    ledger->index++;
  }
}

void worker_run(const Hunt *hunt, Queue *queue, Ledger *ledger) {
  Worker worker = {hunt, queue, ledger,
                   .triage = {&hunt->contest, judge_new(&hunt->contest), &ledger->arena,
                              &ledger->causes, hunt->supply.seed, hunt->command, hunt->kept_ids}};
  judge_set_heartbeat(worker.triage.judge, &ledger->heartbeat);
  ledger->arena.halt = &ledger->full;
  if (!halt_guard(&ledger->full, work, &worker)) {
    ledger->gave_up = "the findings fill all the room that there is for them";
    queue->abandoned = true;
  }
  judge_free(worker.triage.judge);
  arena_free(&worker.arena);
}
