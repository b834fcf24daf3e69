#include "fuzz/campaign/campaign.h"

#include "fuzz/afl/round.h"
#include "fuzz/afl/setting.h"
#include "fuzz/afl/store.h"
#include "fuzz/campaign/corpus.h"
#include "semantics/base/hash.h"

#include <inttypes.h>
#include <math.h>

enum { RANDOM_PER_ENUMERATED = 10 };

static const struct {
  double share;
  double shortest;
  double longest;
} paces[METHOD_COUNT] = {
#define X(kind, name, share, shortest, longest) {share, shortest, longest},
    METHODS(X)
#undef X
};

typedef struct Night {
  Arena *arena;
  const Plan *plan;
  State *state;
  Supply *supplies; // for each contest
  Progress progress;
  uint64_t cases;    // so far
  const char *store; // of AFL++, whose findings the next checkpoint will hold; or NULL
  Arena scratch;     // for one hunt and its checkpoint
} Night;

// ---- Hunts

static void show_progress(void *context, uint64_t cases, size_t causes) {
  const Night *night = context;
  const size_t known = night->state->report.divergences.count;
  night->progress.show(night->progress.context, night->cases + cases,
                       causes > known ? causes : known);
}

static Hunt hunt_in(Night *night, const Contest *contest) {
  return (Hunt){.contest = *contest,
                .stop_at_first = night->plan->stop_at_first,
                .workers = night->plan->workers,
                .earlier = night->state->report.divergences,
                .progress = {night->progress.show ? show_progress : NULL, night}};
}

// A milestone is worth keeping when a rule has fired, or the time has grown by a tenth.
static void mark_progress(Night *night) {
  Report *report = &night->state->report;
  const Summary total = report_total(&night->scratch, report);
  const Milestone now = {night->plan->shard, report->seconds, total.cases,
                         total.rule_count - total.missed_rules.count};
  const size_t count = report->timeline.count;
  if (count > 1 && report->timeline.items[count - 2].rules_fired == now.rules_fired &&
      now.seconds < 1.1 * report->timeline.items[count - 2].seconds)
    report->timeline.items[count - 1] = now;
  else
    LIST_PUSH(night->arena, &report->timeline, now);
  night->cases = total.cases;
}

// Adds a hunt's findings to the night's. One that was cut short is dropped, to be run again.
static bool keep(Night *night, Report *found, const char *strategy) {
  Report *report = &night->state->report;
  if (string_equal(found->stopped, "interrupted")) {
    report->stopped = found->stopped;
    return false;
  }
  for (size_t i = 0; i < found->divergences.count; i++)
    found->divergences.items[i].strategy = strategy;
  tallies_add(&night->scratch, &found->strategies, strategy,
              report_total(&night->scratch, found).cases);
  report_add(night->arena, report, found);
  mark_progress(night);
  return true;
}

static bool has_found_enough(const Night *night) {
  return night->plan->stop_at_first && night->state->report.divergences.count > 0;
}

static void replay_corpus(Night *night) {
  Report found = {0};
  for (size_t i = 0; i < night->plan->contests.count && !found.stopped; i++) {
    Hunt hunt = hunt_in(night, &night->plan->contests.items[i]);
    hunt.supply = corpus_supply(&night->scratch, night->state, &hunt.contest);
    hunt.end = hunt.supply.given.count;
    hunt.kept_ids = night->state->report.earlier;
    if (hunt.end > 0)
      hunt_run(&night->scratch, &hunt, &found);
  }
  night->state->has_replayed = found.parts.count == 0 || keep(night, &found, "corpus");
}

// The number after tonight's last case.
static uint64_t lane_end(const Night *night, size_t index) {
  const Plan *plan = night->plan;
  const uint64_t first = night->state->lanes[index].first;
  if (lane_method(index) == METHOD_RANDOM)
    return plan->cases > 0 ? first + plan->cases : INT64_MAX;
  if (lane_method(index) == METHOD_AFL) {
    if (!afl_can_search(&plan->contests.items[lane_contest(index)]))
      return first;
    return plan->cases > 0 ? first + (plan->cases - 1) / plan->shard_count + 1 : INT64_MAX;
  }
  const uint64_t all = enumerator_case_count(night->supplies[lane_contest(index)].enumerator);
  const uint64_t share =
      plan->uses[METHOD_RANDOM] ? plan->cases / RANDOM_PER_ENUMERATED : plan->cases;
  return plan->cases > 0 && first + share < all ? first + share : all;
}

static void hunt_along(Night *night, size_t index, double seconds) {
  const Plan *plan = night->plan;
  const Method method = lane_method(index);
  Lane *lane = &night->state->lanes[index];
  Hunt hunt = hunt_in(night, &plan->contests.items[lane_contest(index)]);
  hunt.supply = night->supplies[lane_contest(index)];
  hunt.first = lane->next;
  hunt.end = lane_end(night, index);
  hunt.supply.enumerated = method == METHOD_ENUMERATION ? hunt.end : 0;
  hunt.shard = plan->shard - 1;
  hunt.shard_count = plan->shard_count;
  hunt.seconds = seconds;
  hunt.command =
      string_format(&night->scratch, "%s --seed %" PRIu64 " --size %" PRIu64,
                    contest_command(&night->scratch, &hunt.contest), plan->seed, plan->size);
  Report found = {0};
  const uint64_t reached = hunt_run(&night->scratch, &hunt, &found);
  if (keep(night, &found, method_names[method])) {
    lane->next = reached;
    lane->seconds += found.seconds;
  }
}

// Named by the subjects, so that a queue stays with them when the campaign file changes.
static const char *store_path(Arena *arena, const State *state, const Contest *contest) {
  const char *names = string_join(arena, contest_names(arena, contest), "\n");
  return string_format(arena, "%s/afl/%s-%08" PRIx64, state->folder, contest->dialect->base,
                       hash_string(names) >> 32);
}

static void fuzz_along(Night *night, size_t index, double seconds) {
  const Plan *plan = night->plan;
  Report *report = &night->state->report;
  Lane *lane = &night->state->lanes[index];
  const Contest *contest = &plan->contests.items[lane_contest(index)];
  AflRound round = {&plan->afl_tools,
                    store_path(&night->scratch, night->state, contest),
                    hunt_in(night, contest),
                    plan->size,
                    hash_mix(hash_mix(plan->seed, plan->shard), lane->next),
                    lane_end(night, index) - lane->next};
  round.hunt.supply = night->supplies[lane_contest(index)];
  round.hunt.seconds = seconds;
  Report found = {0};
  const char *cut_short = afl_round_run(&night->scratch, &round, &found);
  if (keep(night, &found, method_names[METHOD_AFL])) {
    lane->next += report_total(&night->scratch, &found).cases;
    lane->seconds += found.seconds;
    // After a stop, the store may hold findings that no report has yet.
    night->store = found.stopped || has_found_enough(night) ? NULL : round.store;
  }
  if (!report->stopped)
    report->stopped = string_copy(night->arena, cut_short);
}

// ---- The night

// The lane with work left that would be furthest behind its share after a short hunt, or
// `lane_count`.
static size_t next_lane(const Night *night) {
  const State *state = night->state;
  size_t chosen = state->lane_count;
  double least = INFINITY;
  for (size_t i = 0; i < state->lane_count; i++) {
    const double had =
        (state->lanes[i].seconds + paces[lane_method(i)].shortest) / paces[lane_method(i)].share;
    if (night->plan->uses[lane_method(i)] && state->lanes[i].next < lane_end(night, i) &&
        had < least) {
      chosen = i;
      least = had;
    }
  }
  return chosen;
}

// Each night goes on from the cases of the one before. Enumeration starts again once it is through.
static void begin_night(const Night *night) {
  State *state = night->state;
  state->night++;
  state->is_finished = state->has_replayed = false;
  for (size_t i = 0; i < state->lane_count; i++) {
    const bool is_through =
        lane_method(i) == METHOD_ENUMERATION &&
        state->lanes[i].next >= enumerator_case_count(night->supplies[lane_contest(i)].enumerator);
    const uint64_t first = is_through ? 0 : state->lanes[i].next;
    state->lanes[i] = (Lane){first, first, 0};
  }
  state->report = (Report){.kind = "campaign", .earlier = corpus_ids(night->arena, state)};
  LIST_PUSH(night->arena, &state->report.pieces,
            (Piece){string_format(night->arena, "%s night %" PRIu64, state->identity, state->night),
                    night->plan->shard, night->plan->shard_count});
}

static void follow_lane(Night *night, size_t index, double seconds_left) {
  const Method method = lane_method(index);
  const double wanted = paces[method].shortest + night->state->lanes[index].seconds / 4;
  const double seconds = fmin(seconds_left, fmin(paces[method].longest, wanted));
  if (method == METHOD_AFL)
    fuzz_along(night, index, seconds);
  else
    hunt_along(night, index, seconds);
}

// Returns false when nothing is left to do.
static bool take_step(Night *night) {
  const double spent = night->state->report.seconds;
  const double left = night->plan->seconds > 0 ? night->plan->seconds - spent : INFINITY;
  const size_t lane = next_lane(night);
  if (!night->state->has_replayed)
    replay_corpus(night);
  else if (left > 0 && lane < night->state->lane_count && !has_found_enough(night))
    follow_lane(night, lane, left);
  else
    return false;
  return true;
}

bool campaign_run(Arena *arena, const Plan *plan, State *state, Progress progress,
                  Diagnostic *error) {
  Night night = {arena, plan, state, NEW_ARRAY(arena, Supply, plan->contests.count),
                 .progress = progress};
  for (size_t i = 0; i < plan->contests.count; i++)
    night.supplies[i] =
        supply_generated(arena, &plan->contests.items[i], plan->size, plan->seed, 0);
  if (state->is_finished)
    begin_night(&night);
  state->report.known = plan->known;
  state->report.stopped = NULL;
  bool saved = true;
  while (saved && !state->report.stopped && take_step(&night)) {
    saved = state_save(&night.scratch, state, error);
    if (!saved)
      diagnose(error, arena, NULL, (Position){0},
               "%s; the last checkpoint stands, and the same command resumes from it",
               diagnostic_string(&night.scratch, error));
    if (saved && night.store)
      store_forget_findings(&night.scratch, night.store);
    night.store = NULL;
    arena_reset(&night.scratch);
  }
  arena_free(&night.scratch);
  return saved;
}

bool campaign_finish(Arena *arena, State *state, Diagnostic *error) {
  const DivergenceList found = state->report.divergences;
  for (size_t i = 0; i < found.count; i++)
    if (!corpus_add(arena, state, &found.items[i], error))
      return false;
  state->is_finished = true;
  return state_save(arena, state, error);
}
