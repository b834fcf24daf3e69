#include "oracles/agreement.h"
#include "oracles/isolation.h"
#include "oracles/judge_internal.h"
#include "oracles/process.h"
#include "oracles/stand_in.h"
#include "semantics/base/limits.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

enum { HASTE = 50 }; // how many times sooner a hurried judge calls it a hang

// ---- The judge

Judge *judge_new(const Contest *contest) {
  Judge *judge = calloc(1, sizeof *judge);
  if (!judge)
    abort();
  judge->contest = contest;
  judge->participants = contest_participants(&judge->arena, contest);
  judge->runner = runner_new();
  for (size_t i = 0; i < judge->participants.count; i++)
    judge->first_of[judge->participants.items[i].subject + 1] = i + 1;
  for (size_t i = 0; i < contest->subject_count; i++)
    if (!contest->subjects[i].dialect)
      judge->externals[i] = external_open(&contest->subjects[i]);
  return judge;
}

void judge_free(Judge *judge) {
  for (size_t i = 0; i < COUNT_OF(judge->externals); i++)
    if (judge->externals[i])
      judge->externals[i]->close(judge->externals[i]);
  runner_free(judge->runner);
  arena_free(&judge->arena);
  free(judge);
}

const Participants *judge_participants(const Judge *judge) {
  return &judge->participants;
}

void judge_isolate(Judge *judge, bool isolated) {
  judge->isolated = isolated;
}

bool judge_is_isolated(const Judge *judge) {
  return judge->isolated;
}

void judge_hurry(Judge *judge, bool hurried) {
  judge->hurried = hurried;
}

void judge_vary(Judge *judge, const Variation *variation) {
  if (!judge->contest->varies)
    return;
  judge->varied = dialect_varied(judge->contest->dialect, variation);
  for (size_t i = 0; i < judge->participants.count; i++)
    judge->participants.items[i].dialect = &judge->varied;
}

void judge_set_heartbeat(Judge *judge, volatile uint64_t *heartbeat) {
  judge->heartbeat = heartbeat;
}

void judge_observe(Judge *judge, const Observer observers[MAX_PARTICIPANTS]) {
  judge->observers = observers;
}

bool judge_rejects(const Judge *judge, Arena *arena, const Case *c, Outcome *outcome) {
  const Contest *contest = judge->contest;
  const Dialect *first = contest->subjects[0].dialect;
  const Dialect *second = contest->subject_count > 1 ? contest->subjects[1].dialect : NULL;
  return (first && runner_rejection(arena, first, c, outcome)) ||
         (second && runner_rejection(arena, second, c, outcome)) ||
         (!first && !second && runner_rejection(arena, contest->dialect, c, outcome));
}

// ---- Running

typedef struct Trial {
  Judge *judge;
  size_t from;
  size_t to;
} Trial;

static void run_trial(void *context) {
  const Trial *trial = context;
  Judge *judge = trial->judge;
  const Participant *participants = judge->participants.items;
  for (size_t i = trial->from; i < trial->to; i++)
    if (participants[i].dialect)
      runner_run(judge->runner, participants[i].dialect, participants[i].engine, &judge->settings);
}

// Why the engines in [from, to) did not live through the case in a child process, or NULL.
static const char *try_apart(Judge *judge, Arena *arena, size_t from, size_t to) {
  const double seconds = contest_hang_seconds(judge->contest) / (judge->hurried ? HASTE : 1);
  const int status = run_in_child(run_trial, &(Trial){judge, from, to}, seconds);
  if (status <= 0)
    return NULL;
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF)
    return "it hangs";
  return string_format(arena, "it %s", wait_status_string(arena, status));
}

static void run_engines(Judge *judge, Arena *arena, Coverage *coverage) {
  // Most variants of a fatal case are harmless, and one child process can show that for all
  // engines.
  const bool is_risky =
      judge->isolated && (!judge->hurried || try_apart(judge, arena, 0, judge->participants.count));
  for (size_t i = 0; i < judge->participants.count; i++) {
    const Participant *participant = &judge->participants.items[i];
    Attempt *attempt = &judge->attempts[i];
    attempt->has_result = attempt->has_outcome = false;
    if (!participant->dialect)
      continue;
    judge->settings.coverage = coverage ? coverage->fired[i] : NULL;
    judge->settings.observer = judge->observers ? &judge->observers[i] : NULL;
    const char *death = is_risky ? try_apart(judge, arena, i, i + 1) : NULL;
    if (death) {
      *attempt = (Attempt){.has_outcome = true, .outcome = {OUTCOME_CRASH, .reason = death}};
      continue;
    }
    attempt->result =
        runner_run(judge->runner, participant->dialect, participant->engine, &judge->settings);
    attempt->has_result = true;
  }
  judge->settings.coverage = NULL;
  judge->settings.observer = NULL;
}

Outcome judge_outcome(Judge *judge, Arena *arena, size_t participant) {
  const Participant *who = &judge->participants.items[participant];
  Attempt *attempt = &judge->attempts[participant];
  if (attempt->has_outcome)
    return attempt->outcome;
  if (!attempt->has_result)
    return (Outcome){OUTCOME_UNSUPPORTED, .reason = "it was not asked"};
  return result_outcome(runner_logic(judge->runner), arena, &who->dialect->engines[who->engine],
                        &attempt->result);
}

static const Answer *last_answer(const Result *result) {
  return &result->answers.items[result->answers.count - 1];
}

static bool is_stuck(const Result *result) {
  return last_answer(result)->kind == OUTCOME_STUCK;
}

static Ending result_ending(const Result *result) {
  const Answer *first = result->answers.items;
  return ending_of(first->kind, first->goals.count, first->level);
}

static Ending first_ending(const Attempt *attempt) {
  if (attempt->has_outcome)
    return ending_of(attempt->outcome.kind, attempt->outcome.goals.count, attempt->outcome.level);
  return result_ending(&attempt->result);
}

// ---- Engines of one subject

// Two options bring back slips of the paper, whose rules leave some programs stuck. A search that
// varies the options has asked for that, so there it is one more outcome to agree on.
static bool may_stick(const Judge *judge) {
  const Options *rules = &judge->participants.items[0].dialect->rules;
  return rules->app_operator_as_written || rules->app_substitutes_expressions;
}

static bool is_broken(const Judge *judge, const Attempt *attempt) {
  return !attempt->has_result ||
         (is_stuck(&attempt->result) && !(judge->contest->varies && may_stick(judge)));
}

static bool attempts_agree(const Judge *judge, const Attempt *a, const Attempt *b) {
  return !is_broken(judge, a) && !is_broken(judge, b) && result_equal(&a->result, &b->result);
}

static Verdict engines_diverge(Judge *judge, Arena *arena, size_t odd, size_t reference) {
  const Outcome a = judge_outcome(judge, arena, odd);
  const Outcome b = judge_outcome(judge, arena, reference);
  Verdict verdict = {.finding = FINDING_DIVERGENCE, .odd = odd, .reference = reference};
  if (!outcomes_differ(&a, &b, STRICT_ENGINES, &verdict.kind))
    verdict.kind = DIVERGENCE_EVENTS;
  return verdict;
}

// Judges the engines in [from, to), which have one dialect.
static Verdict judge_engines(Judge *judge, Arena *arena, size_t from, size_t to) {
  const Attempt *attempts = judge->attempts;
  const size_t last = to - 1;
  for (size_t i = from; i < to; i++) {
    if (is_broken(judge, &attempts[i]))
      return engines_diverge(judge, arena, i, i == last ? from : i + 1);
    if (attempts[i].result.exhausted)
      return (Verdict){FINDING_NOT_COMPARED, .odd = i,
                       .reason = last_answer(&attempts[i].result)->reason};
  }
  for (size_t i = from + 1; i < to; i++) {
    if (attempts_agree(judge, &attempts[from], &attempts[i]))
      continue;
    const bool first_is_odd = i < last && attempts_agree(judge, &attempts[i], &attempts[last]);
    return engines_diverge(judge, arena, first_is_odd ? from : i, first_is_odd ? i : from);
  }
  return (Verdict){.finding = FINDING_AGREEMENT};
}

// ---- Two subjects

static bool have_one_dialect(const Contest *contest) {
  const Dialect *a = contest->subjects[0].dialect;
  const Dialect *b = contest->subjects[1].dialect;
  return a && b && string_equal(a->name, b->name);
}

// Why an outcome cannot be held against the other subject, or NULL.
static const char *reason_to_skip(const Judge *judge, const Outcome *outcome, size_t other) {
  if (outcome->kind == OUTCOME_UNSUPPORTED)
    return outcome->reason ? outcome->reason : "unsupported";
  const External *external = judge->externals[other];
  if (outcome->kind == OUTCOME_OUT_OF_FUEL && external && !external->has_fuel)
    return "the program ran out of fuel";
  return NULL;
}

static Verdict judge_subjects(Judge *judge, Arena *arena, const Case *c) {
  const size_t *first = judge->first_of;
  const Attempt *attempts = judge->attempts;
  if (attempts[0].has_result && attempts[first[1]].has_result &&
      result_equal(&attempts[0].result, &attempts[first[1]].result) &&
      attempts[0].result.messages.count == 0 && first_ending(&attempts[0]) <= ENDING_OUT_OF_FUEL)
    return (Verdict){.finding = FINDING_AGREEMENT};

  // Engines answer first, so that another program is not asked what cannot be compared.
  Outcome outcomes[2];
  const size_t leader = judge->externals[0] ? 1 : 0;
  for (size_t turn = 0; turn < 2; turn++) {
    const size_t subject = turn == 0 ? leader : 1 - leader;
    External *external = judge->externals[subject];
    const Question question = {c, judge->contest->dialect, judge->settings.fuel,
                               judge->settings.successes, judge->contest->patience};
    if (external)
      judge->attempts[first[subject]] =
          (Attempt){.has_outcome = true, .outcome = external->ask(external, arena, &question)};
    outcomes[subject] = judge_outcome(judge, arena, first[subject]);
    const char *reason = reason_to_skip(judge, &outcomes[subject], 1 - subject);
    if (reason)
      return (Verdict){FINDING_NOT_COMPARED, .odd = first[subject], .reason = reason};
  }
  const size_t odd = outcomes[0].kind == OUTCOME_CRASH || outcomes[0].kind == OUTCOME_STUCK ? 0 : 1;
  Verdict verdict = {.odd = first[odd], .reference = first[1 - odd], .between_subjects = true};
  if (outcomes_differ(&outcomes[0], &outcomes[1], STRICT_SUBJECTS, &verdict.kind))
    verdict.finding = FINDING_DIVERGENCE;
  return verdict;
}

static RunSettings settings_for(const Contest *contest, size_t fuel) {
  return (RunSettings){.fuel = fuel < LIMIT_FUEL ? fuel : LIMIT_FUEL,
                       .successes = contest->successes,
                       .check_decomposition = contest->check_decomposition,
                       .unknowns = contest->varies ? &stand_in : NULL};
}

static Verdict judge_with_fuel(Judge *judge, Arena *arena, const Case *c, Coverage *coverage,
                               size_t fuel) {
  const Contest *contest = judge->contest;
  judge->settings = settings_for(contest, fuel);
  runner_begin_case(judge->runner, c);
  run_engines(judge, arena, coverage);
  Verdict verdict = {.finding = FINDING_AGREEMENT};
  for (size_t i = 0; i < contest->subject_count && verdict.finding == FINDING_AGREEMENT; i++)
    if (contest->subjects[i].dialect)
      verdict = judge_engines(judge, arena, judge->first_of[i], judge->first_of[i + 1]);
  if (verdict.finding != FINDING_AGREEMENT || contest->subject_count == 1)
    return verdict;
  if (!have_one_dialect(contest))
    return judge_subjects(judge, arena, c);
  const size_t second = judge->first_of[1];
  return attempts_agree(judge, &judge->attempts[0], &judge->attempts[second])
             ? verdict
             : engines_diverge(judge, arena, second, 0);
}

static bool ran_out(const Attempt *attempt) {
  return (attempt->has_result || attempt->has_outcome) &&
         first_ending(attempt) == ENDING_OUT_OF_FUEL;
}

Verdict judge_case(Judge *judge, Arena *arena, const Case *c, Coverage *coverage) {
  const size_t fuel = judge->contest->fuel;
  const Attempt *attempts = judge->attempts;
  if (judge->heartbeat)
    ++*judge->heartbeat;
  Verdict verdict = judge_with_fuel(judge, arena, c, coverage, fuel);
  const bool unsettled = verdict.finding == FINDING_NOT_COMPARED ||
                         (verdict.finding == FINDING_DIVERGENCE && verdict.between_subjects &&
                          verdict.kind == DIVERGENCE_RESULT);
  if (unsettled && (ran_out(&attempts[verdict.odd]) || ran_out(&attempts[verdict.reference])))
    verdict = judge_with_fuel(judge, arena, c, coverage, FUEL_RAISE * fuel);
  const bool first_answered = attempts[0].has_result || attempts[0].has_outcome;
  verdict.ending = first_ending(&attempts[first_answered ? 0 : judge->first_of[1]]);
  return verdict;
}

// ---- Batches

bool judge_takes_batches(const Judge *judge) {
  const Contest *contest = judge->contest;
  const Dialect *dialect = contest->subjects[0].dialect;
  return contest->subject_count == 1 && judge->participants.count == ENGINE_COUNT && dialect &&
         dialect->rules.language != LANGUAGE_LTAC2 && !contest->varies && !judge->isolated &&
         !judge->observers;
}

static Accord accord_of(const Result *first, const Result *other) {
  if (first->exhausted || other->exhausted)
    return ACCORD_EXHAUSTED;
  return !is_stuck(first) && result_equal(first, other) ? ACCORD_AGREED : ACCORD_DIFFERED;
}

void judge_batch(Judge *judge, Batch *batch, Coverage *coverage) {
  RunSettings settings = settings_for(judge->contest, judge->contest->fuel);
  Result results[ENGINE_COUNT][LARGEST_BATCH];
  if (judge->heartbeat)
    ++*judge->heartbeat;
  runner_begin_case(judge->runner, &batch->cases[0]);
  for (size_t who = 0; who < ENGINE_COUNT; who++) {
    const Participant *participant = &judge->participants.items[who];
    settings.coverage = coverage->fired[who];
    runner_run_alike(judge->runner, participant->dialect, participant->engine, &settings,
                     batch->cases, batch->count, results[who]);
  }
  for (size_t i = 0; i < batch->count; i++) {
    batch->endings[i] = result_ending(&results[0][i]);
    batch->accords[i] = ACCORD_AGREED;
    for (size_t who = 1; who < ENGINE_COUNT && batch->accords[i] == ACCORD_AGREED; who++)
      batch->accords[i] = accord_of(&results[0][i], &results[who][i]);
  }
}
