// The supervisor. It runs no case itself, so nothing that a case does can harm it.
#include "fuzz/hunt.h"

#include "fuzz/worker.h"
#include "oracles/isolation.h"
#include "oracles/process.h"
#include "semantics/base/system.h"

#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Room for one worker's findings. Only the pages that are used take memory.
#define LEDGER_BYTES ((size_t)32 << 20)

enum { MOST_DEATHS_ON_ONE_CASE = 4 };
#define SECONDS_TO_WIND_DOWN 2.0

// Linked only into the build that gathers a profile for the compiler, which `_exit` would lose.
extern void save_profile(void) __asm__("__gcov_dump") __attribute__((weak));

typedef struct Post {
  Ledger *ledger;
  pid_t pid;          // 0 once its work is done
  uint64_t heartbeat; // when last seen
  double busy_since;  // the worker's processor time at that moment
  bool hung;
} Post;

typedef struct Supervisor {
  Arena *arena;
  const Hunt *hunt;
  Report *report;
  Queue *queue;
  Post posts[MAX_WORKERS];
  size_t post_count;
  double abandoned_at;
} Supervisor;

static sigset_t awaited_signals(bool with_children) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  // Under nohup it must stay ignored, and a blocked signal is not.
  struct sigaction hangup;
  if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
    sigaddset(&signals, SIGHUP);
  if (with_children)
    sigaddset(&signals, SIGCHLD);
  return signals;
}

void interrupts_hold(void) {
  const sigset_t signals = awaited_signals(false);
  pthread_sigmask(SIG_BLOCK, &signals, NULL);
}

bool interrupts_await(double seconds) {
  const sigset_t signals = awaited_signals(false);
  return sigtimedwait(&signals, NULL, &(struct timespec){.tv_nsec = (long)(seconds * 1e9)}) > 0;
}

static void abandon(Supervisor *supervisor, const char *reason) {
  if (!supervisor->report->stopped)
    supervisor->report->stopped = reason;
  supervisor->queue->abandoned = true;
}

// ---- Workers

static void start_worker(Supervisor *supervisor, Post *post) {
  const pid_t parent = getpid();
  fflush(NULL);
  *post = (Post){.ledger = post->ledger, .pid = fork()};
  if (post->pid == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    if (getppid() == parent)
      worker_run(supervisor->hunt, supervisor->queue, post->ledger);
    if (save_profile)
      save_profile();
    _exit(0);
  }
  if (post->pid < 0) {
    post->pid = 0;
    abandon(supervisor, "a worker process could not be started");
  }
}

static void open_posts(Supervisor *supervisor) {
  const size_t wanted = supervisor->hunt->workers > 0 ? supervisor->hunt->workers : 1;
  while (supervisor->post_count < wanted) {
    Ledger *ledger = shared_memory_new(LEDGER_BYTES);
    if (!ledger)
      break;
    // A limit of one byte: the arena must never add a block, which would not be shared.
    ledger->arena =
        (Arena){.next = (char *)(ledger + 1), .end = (char *)ledger + LEDGER_BYTES, .limit = 1};
    Post *post = &supervisor->posts[supervisor->post_count++];
    post->ledger = ledger;
    start_worker(supervisor, post);
  }
  if (supervisor->post_count == 0)
    abandon(supervisor, "there is no memory for a worker");
}

// By processor time, so that a busy machine or a slow subject does not look like a hang.
static void watch_for_hang(const Supervisor *supervisor, Post *post) {
  clockid_t clock = 0;
  struct timespec used = {0};
  if (clock_getcpuclockid(post->pid, &clock) != 0 || clock_gettime(clock, &used) != 0)
    return;
  const double busy = (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
  if (post->heartbeat != post->ledger->heartbeat) {
    post->heartbeat = post->ledger->heartbeat;
    post->busy_since = busy;
  }
  if (busy - post->busy_since >
      (1 + (double)post->ledger->deaths * 10) * contest_hang_seconds(&supervisor->hunt->contest)) {
    post->hung = true;
    kill(post->pid, SIGKILL);
  }
}

// Returns whether the post is still manned.
static bool tend(Supervisor *supervisor, Post *post) {
  int status = 0;
  if (post->pid == 0)
    return false;
  if (waitpid(post->pid, &status, WNOHANG) == 0) {
    if (supervisor->queue->abandoned &&
        clock_seconds() > supervisor->abandoned_at + SECONDS_TO_WIND_DOWN)
      kill(post->pid, SIGKILL);
    watch_for_hang(supervisor, post);
    return true;
  }
  post->pid = 0;
  if (status == 0 || supervisor->queue->abandoned)
    return false;
  // The new worker is forked after this, so it can read the supervisor's memory.
  Arena *arena = supervisor->arena;
  post->ledger->last_death =
      post->hung ? "it hangs" : string_format(arena, "it %s", wait_status_string(arena, status));
  if (++post->ledger->deaths > MOST_DEATHS_ON_ONE_CASE)
    abandon(supervisor, "workers keep dying");
  else
    start_worker(supervisor, post);
  return post->pid != 0;
}

static void show_progress(const Supervisor *supervisor) {
  const Progress *progress = &supervisor->hunt->progress;
  uint64_t cases = 0;
  size_t causes = 0;
  for (size_t i = 0; i < supervisor->post_count; i++) {
    const Ledger *ledger = supervisor->posts[i].ledger;
    cases += ledger->summary.cases;
    causes = ledger->causes.count > causes ? ledger->causes.count : causes;
  }
  if (progress->show)
    progress->show(progress->context, cases, causes);
}

static void supervise(Supervisor *supervisor, const sigset_t *signals) {
  const double seconds = supervisor->hunt->seconds;
  const double deadline = clock_seconds() + seconds;
  for (bool manned = true; manned;) {
    const double left = deadline - clock_seconds();
    const double pause = seconds > 0 && left > 0 && left < 0.1 ? left : 0.1;
    const int signal =
        sigtimedwait(signals, NULL, &(struct timespec){.tv_nsec = (long)(pause * 1e9)});
    if (!supervisor->queue->abandoned || supervisor->abandoned_at == 0)
      supervisor->abandoned_at = clock_seconds();
    if (signal > 0 && signal != SIGCHLD)
      abandon(supervisor, "interrupted");
    if (seconds > 0 && clock_seconds() >= deadline)
      supervisor->queue->closed = true;
    manned = false;
    for (size_t i = 0; i < supervisor->post_count; i++)
      manned |= tend(supervisor, &supervisor->posts[i]);
    show_progress(supervisor);
  }
}

// ---- The report

void summary_add_coverage(Arena *arena, Summary *summary, const Contest *contest,
                          const Coverage *coverage) {
  const Participants participants = contest_participants(arena, contest);
  for (size_t i = 0; i < participants.count; i++) {
    const Participant *who = &participants.items[i];
    const Engine *engine = engine_get(who->engine);
    const char *prefix = contest->subject_count > 1 ? who->name : engine_names[who->engine];
    for (size_t rule = 0; who->dialect && rule < engine->rule_count; rule++) {
      if (!engine->rule_applies(rule, &who->dialect->engines[who->engine]))
        continue;
      summary->rule_count++;
      if (coverage->fired[i][rule] == 0)
        LIST_PUSH(arena, &summary->missed_rules,
                  string_format(arena, "%s/%s", prefix, engine->rule_names[rule]));
    }
  }
}

static void add_ledger(const Supervisor *supervisor, const Ledger *ledger) {
  const Contest *contest = &supervisor->hunt->contest;
  Report *report = supervisor->report;
  Arena scratch = {0};
  Summary summary = ledger->summary;
  summary.subjects = contest_names(&scratch, contest);
  summary_add_coverage(&scratch, &summary, contest, &ledger->coverage);
  report_add_summary(supervisor->arena, report, &summary);
  for (size_t i = 0; i < ledger->causes.count; i++)
    if (ledger->causes.items[i]->divergence.count > 0)
      report_add_divergence(supervisor->arena, report, &ledger->causes.items[i]->divergence);
  if (!report->stopped)
    report->stopped = string_copy(supervisor->arena, ledger->gave_up);
  arena_free(&scratch);
}

uint64_t hunt_run(Arena *arena, const Hunt *hunt, Report *report) {
  Supervisor supervisor = {arena, hunt, report, .queue = shared_memory_new(sizeof(Queue))};
  if (!supervisor.queue) {
    report->stopped = "there is no memory for a worker";
    return hunt->first;
  }
  const double start = clock_seconds();
  const sigset_t signals = awaited_signals(true);
  sigset_t before;
  pthread_sigmask(SIG_BLOCK, &signals, &before);
  supervisor.queue->next = hunt->first;
  open_posts(&supervisor);
  supervise(&supervisor, &signals);
  pthread_sigmask(SIG_SETMASK, &before, NULL);

  uint64_t reached = supervisor.queue->next < hunt->end ? supervisor.queue->next : hunt->end;
  for (size_t i = 0; i < supervisor.post_count; i++) {
    Ledger *ledger = supervisor.posts[i].ledger;
    if (ledger->index < ledger->claimed_end && ledger->index < reached)
      reached = ledger->index;
    add_ledger(&supervisor, ledger);
    shared_memory_free(ledger, LEDGER_BYTES);
  }
  shared_memory_free(supervisor.queue, sizeof(Queue));
  for (size_t i = 0; i < hunt->contest.subject_count; i++)
    subject_store(arena, &hunt->contest.subjects[i], report);
  report->seconds += clock_seconds() - start;
  return reached;
}
