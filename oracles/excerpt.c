// The traces of a divergence, around the step at which its sides part. An engine is traced in a
// child process, into shared memory, so that one that crashes or hangs leaves its last steps.
#include "oracles/isolation.h"
#include "oracles/judge_internal.h"
#include "semantics/base/hash.h"
#include "semantics/base/utf8.h"
#include "semantics/syntax/printer.h"

#include <stdio.h>
#include <unistd.h>

enum {
  STEPS_BEFORE = 6,
  STEPS_AFTER = 3,
  MOST_STEPS = 4096, // a shrunk example that needs more is a loop
  RULE_BYTES = 64,
  TEXT_BYTES = 240,
  TRACING_SECONDS = 1,
};

typedef struct LoggedStep {
  size_t depth;
  size_t events;
  uint64_t hash; // of the rule and the whole text
  char rule[RULE_BYTES];
  char text[TEXT_BYTES];
} LoggedStep;

typedef struct Log {
  size_t count;
  LoggedStep steps[MOST_STEPS];
} Log;

// ---- Tracing

// Cuts between characters.
static void copy_shortened(char *to, size_t room, const char *from) {
  size_t length = strlen(from);
  const bool fits = length < room;
  if (!fits)
    for (length = room - sizeof "…"; length > 0 && utf8_is_continuation(from[length]);)
      length--;
  snprintf(to, room, "%.*s%s", (int)length, from, fits ? "" : "…");
}

typedef struct Tracing {
  Judge *judge;
  Arena *arena;
  const Dialect *dialect;
  EngineId engine;
  Log *log;
} Tracing;

static void log_step(void *context, const Step *step) {
  Log *log = ((Tracing *)context)->log;
  LoggedStep *logged = &log->steps[log->count];
  logged->depth = step->depth;
  logged->events = step->events;
  logged->hash = hash_mix(hash_string(step->rule), hash_string(step->text));
  copy_shortened(logged->rule, RULE_BYTES, step->rule ? step->rule : "");
  copy_shortened(logged->text, TEXT_BYTES, step->text);
  if (++log->count == MOST_STEPS)
    _exit(0);
}

static void log_sentence(void *context, const Node *sentence) {
  const Tracing *tracing = context;
  const Log *log = tracing->log;
  const char *text = node_string(tracing->arena, sentence);
  log_step(context,
           &(Step){.text = string_format(tracing->arena, "> %.*s", (int)strcspn(text, "\n"), text),
                   .events = log->count > 0 ? log->steps[log->count - 1].events : 0});
}

static void trace(void *context) {
  const Tracing *tracing = context;
  RunSettings settings = tracing->judge->settings;
  settings.observer = &(Observer){context, .on_sentence = log_sentence, .on_step = log_step};
  runner_run(tracing->judge->runner, tracing->dialect, tracing->engine, &settings);
}

static void trace_apart(Tracing tracing) {
  tracing.log->count = 0;
  run_in_child(trace, &tracing, TRACING_SECONDS);
}

// ---- Where they part. Both return the count of the log if it does not show the place.

// Of two traces by one engine. A line of a derivation holds its result, so it differs whenever a
// premise does, and the place is the first difference with none beneath it.
static size_t first_different_step(const Log *own, const Log *other) {
  size_t found = own->count;
  for (size_t i = 0; i < own->count; i++) {
    if (found < own->count && own->steps[i].depth <= own->steps[found].depth)
      break;
    if (i >= other->count || own->steps[i].depth != other->steps[i].depth)
      return i;
    if (own->steps[i].hash != other->steps[i].hash)
      found = i;
  }
  return found;
}

// Different engines have only their events in common.
static size_t last_step_within(const Log *log, size_t events) {
  size_t count = 0;
  while (count < log->count && log->steps[count].events <= events)
    count++;
  return count == MOST_STEPS || count == 0 ? log->count : count - 1;
}

// Leaves the participant's trace in logs[0].
static size_t parting_step(Judge *judge, Arena *arena, size_t own, size_t other, Log logs[2]) {
  const Participant *ours = &judge->participants.items[own];
  const Participant *theirs = &judge->participants.items[other];
  const Attempt *attempts = judge->attempts;
  trace_apart((Tracing){judge, arena, ours->dialect, ours->engine, &logs[0]});
  if (!attempts[own].has_result)
    return logs[0].count > 0 ? logs[0].count - 1 : 0;
  if (!attempts[other].has_result)
    return last_step_within(&logs[0], SIZE_MAX);

  // If options are to blame, this engine goes another way under those of the other side.
  Dialect twin = *theirs->dialect;
  twin.engines[ours->engine] = twin.engines[theirs->engine];
  if (twin.engines[ours->engine].language == ours->dialect->engines[ours->engine].language) {
    trace_apart((Tracing){judge, arena, &twin, ours->engine, &logs[1]});
    const size_t step = first_different_step(&logs[0], &logs[1]);
    if (step < logs[0].count)
      return step;
  }
  return last_step_within(&logs[0],
                          result_common_events(&attempts[own].result, &attempts[other].result));
}

// ---- Excerpts

static Excerpt excerpt_around(Arena *arena, const Log *log, size_t parting) {
  const size_t first = parting > STEPS_BEFORE ? parting - STEPS_BEFORE : 0;
  const size_t end = log->count - parting > STEPS_AFTER ? parting + STEPS_AFTER + 1 : log->count;
  Excerpt excerpt = {.first = first + 1,
                     .parting = parting + 1,
                     .continues = end < log->count || end == MOST_STEPS};
  for (size_t i = first; i < end; i++) {
    const LoggedStep *step = &log->steps[i];
    LIST_PUSH(arena, &excerpt.steps,
              (ExcerptStep){*step->rule ? string_copy(arena, step->rule) : NULL, step->depth,
                            string_copy(arena, step->text)});
  }
  return excerpt;
}

static size_t participant_of(const Judge *judge, const Verdict *verdict,
                             const Divergence *divergence, size_t side) {
  if (verdict->between_subjects)
    return judge->first_of[side];
  size_t index = 0;
  while (
      !string_equal(judge->participants.items[index].name, divergence->sides.items[side].subject))
    index++;
  return index;
}

void judge_add_excerpts(Judge *judge, Arena *arena, const Verdict *verdict,
                        Divergence *divergence) {
  Log *logs = shared_memory_new(2 * sizeof *logs);
  if (!logs)
    return;
  for (size_t i = 0; i < divergence->sides.count; i++) {
    const size_t own = participant_of(judge, verdict, divergence, i);
    const Participant *participant = &judge->participants.items[own];
    if (!participant->dialect)
      continue;
    const size_t other = own == verdict->odd ? verdict->reference : verdict->odd;
    const size_t parting = parting_step(judge, arena, own, other, logs);
    if (parting == logs[0].count)
      continue;
    Excerpt *excerpt = &divergence->sides.items[i].excerpt;
    *excerpt = excerpt_around(arena, &logs[0], parting);
    excerpt->engine = engine_names[participant->engine];
  }
  shared_memory_free(logs, 2 * sizeof *logs);
}
