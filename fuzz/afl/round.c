#include "fuzz/afl/round.h"

#include "fuzz/afl/child.h"
#include "fuzz/afl/score.h"
#include "fuzz/afl/setting.h"
#include "fuzz/afl/store.h"
#include "fuzz/generator/generator.h"
#include "oracles/process.h"
#include "semantics/base/hash.h"
#include "semantics/base/system.h"

#include <inttypes.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SEEDS = 16 };
#define PAUSE_SECONDS 0.05
#define LONGEST_START_SECONDS 60.0

static const char *const afl_variables[] = {
    "AFL_CUSTOM_MUTATOR_ONLY=1",
    "AFL_FAST_CAL=1",
    "AFL_NO_UI=1",
    "AFL_SHUFFLE_QUEUE=1", // a round may be too short to get through the queue
    // What lets it run on a shared machine, and without root.
    "AFL_NO_AFFINITY=1",
    "AFL_SKIP_CPUFREQ=1",
    "AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1",
    // It refuses to start under settings that were meant for other programs. These unset them.
    "ASAN_OPTIONS",
    "LSAN_OPTIONS",
    "MSAN_OPTIONS",
};

typedef struct Fuzzer {
  pid_t pid; // 0 once it has ended
  Score *score;
  const char *log;
} Fuzzer;

typedef struct Running {
  Arena *arena;
  const AflRound *round;
  Strings variables; // the AflSetting
  LIST(Fuzzer) fuzzers;
  Diagnostic error;
} Running;

static const char *in_store(const Running *running, const char *name) {
  return string_format(running->arena, "%s/%s",
                       path_absolute(running->arena, running->round->store), name);
}

// ---- Before

// The target gets its own copy of a proposal, whose file may change during the night.
static bool pass_subject(Running *running, const char *variable, const Subject *subject) {
  Arena *arena = running->arena;
  const Dialect *dialect = subject->dialect;
  const char *name = dialect->name;
  if (!dialect_is_builtin(dialect)) {
    const char *text = dialect_string(arena, dialect);
    name = in_store(running, string_format(arena, "proposal-%08" PRIx64 ".yaml",
                                           hash_string(dialect->name) >> 32));
    if (!file_replace(arena, name, text, strlen(text), &running->error))
      return false;
  }
  LIST_PUSH(arena, &running->variables,
            subject->has_one_engine
                ? string_format(arena, "%s=%s/%s", variable, name, engine_names[subject->engine])
                : string_format(arena, "%s=%s", variable, name));
  return true;
}

static bool pass_setting(Running *running) {
  Arena *arena = running->arena;
  const Contest *contest = &running->round->hunt.contest;
  LIST_PUSH(arena, &running->variables, RIVAL_VARIABLE "=");
  LIST_PUSH(arena, &running->variables, contest->varies ? VARY_VARIABLE "=1" : VARY_VARIABLE "=");
  LIST_PUSH(arena, &running->variables,
            string_format(arena, SIZE_VARIABLE "=%zu", running->round->size));
  return pass_subject(running, SUBJECT_VARIABLE, &contest->subjects[0]) &&
         (contest->subject_count == 1 ||
          pass_subject(running, RIVAL_VARIABLE, &contest->subjects[1]));
}

// afl-fuzz needs a case to start from on which the subjects agree. The first is the simplest.
static bool seed_queue(Running *running) {
  Arena *arena = running->arena;
  const AflRound *round = running->round;
  const bool is_empty = folder_names(arena, in_store(running, "queue")).count == 0;
  for (uint64_t i = 0; i < (is_empty ? SEEDS : 1); i++) {
    ChoiceLog log = {.arena = arena};
    Choices choices = i == 0 ? choices_from_bytes(NULL, 0) : choices_from_seed(round->seed, i);
    choices_record(&choices, &log);
    supply_read(arena, &round->hunt.supply, &choices, 0, &(Variation){0});
    if (!store_add_to_queue(arena, round->store, (Tape){log.bytes.items, log.bytes.count},
                            &running->error))
      return false;
  }
  return true;
}

// ---- afl-fuzz

static bool start_fuzzer(Running *running, size_t index) {
  Arena *arena = running->arena;
  const AflRound *round = running->round;
  // By process, since the afl-fuzz of a run that was just killed may still be writing.
  const char *folder = in_store(running, string_format(arena, "work/%d-%zu", getpid(), index));
  const char *score_path = string_format(arena, "%s/score", folder);
  Fuzzer fuzzer = {.log = in_store(running, string_format(arena, "afl-fuzz-%zu.log", index + 1))};
  if (folder_make(arena, folder, &running->error))
    fuzzer.score = score_open(arena, score_path, &running->error);
  if (!fuzzer.score)
    return false;
  fuzzer.score->stops_at_first = round->hunt.stop_at_first;

  Strings variables = strings_copy(arena, running->variables);
  for (size_t i = 0; i < COUNT_OF(afl_variables); i++)
    LIST_PUSH(arena, &variables, afl_variables[i]);
  LIST_PUSH(arena, &variables, string_format(arena, SCORE_VARIABLE "=%s", score_path));
  LIST_PUSH(arena, &variables,
            string_format(arena, "AFL_CUSTOM_MUTATOR_LIBRARY=%s", round->tools->mutator));
  const char *seed = string_format(arena, "%" PRIu64, hash_mix(round->seed, index) >> 33);
  const char *milliseconds =
      string_format(arena, "%.0f", 1000 * contest_hang_seconds(&round->hunt.contest));
  const char *const command[] = {
      "afl-fuzz",   "-i", "../../queue",        "-o", "out", "-s", seed, "-t",
      milliseconds, "--", round->tools->target, NULL};
  const pid_t pid = child_start(command, variables, folder, fuzzer.log);
  fuzzer.pid = pid > 0 ? pid : 0;
  LIST_PUSH(arena, &running->fuzzers, fuzzer);
  return pid > 0 ||
         diagnose(&running->error, arena, NULL, (Position){0}, "afl-fuzz could not be started");
}

// Its last words, if it says why it gave up.
static const char *obituary(Arena *arena, const Fuzzer *fuzzer, int status) {
  static const char *const marks[] = {"PROGRAM ABORT : ", "SYSTEM ERROR : "};
  const Source *log = source_read(arena, fuzzer->log, &(Diagnostic){0});
  const char *words = "";
  for (size_t i = 0; log && i < COUNT_OF(marks); i++)
    if (strstr(log->text, marks[i]))
      words = strstr(log->text, marks[i]) + strlen(marks[i]);
  while (*words == '\033' && strchr(words, 'm'))
    words = strchr(words, 'm') + 1;
  return string_format(arena, "afl-fuzz %s%s%.*s; see %s", wait_status_string(arena, status),
                       *words ? ": " : "", (int)strcspn(words, "\n\033"), words, fuzzer->log);
}

static const char *watch_fuzzers(Running *running) {
  const AflRound *round = running->round;
  const Progress *progress = &round->hunt.progress;
  for (const double start = clock_seconds();;) {
    if (interrupts_await(PAUSE_SECONDS))
      return "interrupted";
    uint64_t cases = 0;
    for (size_t i = 0; i < running->fuzzers.count; i++) {
      Fuzzer *fuzzer = &running->fuzzers.items[i];
      int status = 0;
      cases += fuzzer->score->cases;
      if (fuzzer->score->has_stopped)
        return NULL;
      if (waitpid(fuzzer->pid, &status, WNOHANG) == 0)
        continue;
      fuzzer->pid = 0;
      return obituary(running->arena, fuzzer, status);
    }
    if (progress->show)
      progress->show(progress->context, cases, 0);
    // However short the round, an afl-fuzz that cannot work must come to light.
    const double seconds = clock_seconds() - start;
    if (cases >= round->cases || (cases > 0 && seconds >= round->hunt.seconds))
      return NULL;
    if (cases == 0 && seconds >= LONGEST_START_SECONDS)
      return string_format(running->arena, "afl-fuzz runs no cases; see %s",
                           running->fuzzers.items[0].log);
  }
}

static const char *fuzz(Running *running, Report *report) {
  Arena *arena = running->arena;
  const AflRound *round = running->round;
  bool started = pass_setting(running) && seed_queue(running);
  for (size_t i = 0; started && i < round->hunt.workers; i++)
    started = start_fuzzer(running, i);
  const char *cut_short =
      started ? watch_fuzzers(running) : diagnostic_string(arena, &running->error);
  for (size_t i = 0; i < running->fuzzers.count; i++) {
    const Fuzzer *fuzzer = &running->fuzzers.items[i];
    if (fuzzer->pid > 0)
      child_stop(fuzzer->pid);
    const Summary summary = score_summary(arena, fuzzer->score, &round->hunt.contest);
    report_add_summary(arena, report, &summary);
    score_close(fuzzer->score);
  }
  return cut_short;
}

// ---- After

// The target moves to crashes/ what diverges in the queue: afl-fuzz only passes over such a seed.
static const char *minimise(const Running *running) {
  const char *const command[] = {running->round->tools->target, "--minimise", "queue", "crashes",
                                 NULL};
  const char *log = in_store(running, "minimise.log");
  const pid_t pid = child_start(command, running->variables, running->round->store, log);
  int status = -1;
  while (pid > 0 && waitpid(pid, &status, WNOHANG) == 0) {
    if (interrupts_await(PAUSE_SECONDS)) {
      child_stop(pid);
      return "interrupted";
    }
  }
  return status == 0 ? NULL
                     : string_format(running->arena, "the queue was not minimised; see %s", log);
}

// Returns how many of the cases do not diverge here.
static uint64_t examine(const Running *running, const char *shelf, Report *report) {
  Hunt hunt = running->round->hunt;
  hunt.supply.streams = store_streams(running->arena, running->round->store, shelf);
  hunt.end = hunt.supply.streams.count;
  hunt.seconds = 0;
  hunt.progress.show = NULL;
  if (hunt.end == 0 || report->stopped)
    return 0;
  Report found = {0};
  uint64_t agreeing = hunt_run(running->arena, &hunt, &found);
  for (size_t i = 0; i < found.divergences.count; i++)
    agreeing -= found.divergences.items[i].count;
  report_add(running->arena, report, &found);
  return found.stopped ? 0 : agreeing;
}

const char *afl_round_run(Arena *arena, const AflRound *round, Report *report) {
  const double start = clock_seconds();
  const double seconds_before = report->seconds;
  const Contest *contest = &round->hunt.contest;
  Running running = {arena, round, .error = {0}};
  if (!store_open(arena, round->store, &running.error))
    return diagnostic_string(arena, &running.error);
  store_harvest(arena, round->store);
  const char *cut_short = fuzz(&running, report);
  store_harvest(arena, round->store);
  const bool has_enough =
      round->hunt.stop_at_first && (folder_names(arena, in_store(&running, "crashes")).count > 0 ||
                                    folder_names(arena, in_store(&running, "hangs")).count > 0);
  if (!string_equal(cut_short, "interrupted") && !has_enough) {
    const char *trouble = minimise(&running);
    cut_short = cut_short ? cut_short : trouble;
  }

  // A busy machine makes false hangs. A false crash is a fault in the target, or a stale one.
  examine(&running, "hangs", report);
  const uint64_t unconfirmed = examine(&running, "crashes", report);
  if (unconfirmed > 0) {
    store_keep_unconfirmed(arena, round->store);
    tallies_add(arena, &report->parts.items[0].not_compared,
                "it crashed the target of AFL++ but not tacdiff; see afl/*/unconfirmed",
                unconfirmed);
  }
  for (size_t i = 0; i < contest->subject_count; i++)
    subject_store(arena, &contest->subjects[i], report);
  report->seconds = seconds_before + clock_seconds() - start;
  return cut_short;
}
