// Which option accounts for a divergence: found by running the case under dialects that lie between
// the two sides.
#include "oracles/agreement.h"
#include "oracles/judge_internal.h"
#include "semantics/dialect/option_table.h"

typedef struct Inquiry {
  Judge *judge;
  Arena *arena;
  const Verdict *verdict;
  EngineId engine;
  const Dialect *from;
  const Dialect *to;
  Options from_options;
  Options to_options;
} Inquiry;

// Whether the case, under `dialect`, ends as it did for the participant.
static bool ends_like(const Inquiry *inquiry, const Dialect *dialect, size_t participant) {
  Judge *judge = inquiry->judge;
  const Result result = runner_run(judge->runner, dialect, inquiry->engine, &judge->settings);
  if (result_equal(&result, &judge->attempts[participant].result))
    return true;
  if (!inquiry->verdict->between_subjects)
    return false;
  const Outcome ours = result_outcome(runner_logic(judge->runner), inquiry->arena,
                                      &dialect->engines[inquiry->engine], &result);
  const Outcome theirs = judge_outcome(judge, inquiry->arena, participant);
  DivergenceKind kind = DIVERGENCE_RESULT;
  return !outcomes_differ(&ours, &theirs, STRICT_SUBJECTS, &kind);
}

// Changes 0 to option_count - 1 each take one option from the odd side; the last takes its
// `define`. Returns whether that alters the dialect.
static bool make_change(const Inquiry *inquiry, Dialect *dialect, size_t change) {
  if (change == option_count) {
    dialect->redefinitions = inquiry->to->redefinitions;
    return inquiry->from != inquiry->to &&
           inquiry->from->redefinitions.count + inquiry->to->redefinitions.count > 0;
  }
  const OptionInfo *option = &option_table[change];
  if (!option_applies(option, inquiry->to_options.language))
    return false;
  Options *options = &dialect->engines[inquiry->engine];
  const size_t wanted = option_get(&inquiry->to_options, option);
  const bool differs = option_get(options, option) != wanted;
  option_set(options, option, wanted);
  return differs;
}

static const char *change_name(size_t change) {
  return change == option_count ? "define" : option_table[change].key;
}

const char *judge_blame(Judge *judge, Arena *arena, const Verdict *verdict) {
  const Participant *odd = &judge->participants.items[verdict->odd];
  const Participant *reference = &judge->participants.items[verdict->reference];
  if (!judge->attempts[verdict->odd].has_result || !judge->attempts[verdict->reference].has_result)
    return NULL;
  const Inquiry inquiry = {judge,
                           arena,
                           verdict,
                           odd->engine,
                           reference->dialect,
                           odd->dialect,
                           reference->dialect->engines[reference->engine],
                           odd->dialect->engines[odd->engine]};
  // Options of the other language are idle, so they may as well have the odd side's values.
  Dialect start = *inquiry.from;
  start.engines[inquiry.engine] = inquiry.from_options;
  for (size_t change = 0; change < option_count; change++)
    if (!option_applies(&option_table[change], inquiry.from_options.language))
      make_change(&inquiry, &start, change);
  if (!ends_like(&inquiry, &start, verdict->reference))
    return NULL; // the engines differ under the same options

  // `language` is the first option and the least telling answer, so it is tried last.
  const size_t changes = option_count + 1;
  for (size_t i = 1; i <= changes; i++) {
    Dialect single = start;
    if (make_change(&inquiry, &single, i % changes) && ends_like(&inquiry, &single, verdict->odd))
      return change_name(i % changes);
  }
  // No one change gives the odd outcome: blame the first, on the way there, that has any effect.
  for (size_t i = 1; i <= changes; i++)
    if (make_change(&inquiry, &start, i % changes) &&
        !ends_like(&inquiry, &start, verdict->reference))
      return change_name(i % changes);
  return NULL;
}

typedef struct RuleLog {
  Arena *arena;
  LIST(size_t) rules;
} RuleLog;

static void log_rule(void *context, size_t rule, size_t events) {
  RuleLog *log = context;
  (void)events;
  LIST_PUSH(log->arena, &log->rules, rule);
}

size_t judge_parting_rule(Judge *judge, Arena *arena, const Verdict *verdict) {
  const EngineId engine = judge->participants.items[verdict->odd].engine;
  const size_t sides[] = {verdict->odd, verdict->reference};
  RuleLog logs[] = {{.arena = arena}, {.arena = arena}};
  for (size_t i = 0; i < COUNT_OF(sides); i++) {
    const Participant *side = &judge->participants.items[sides[i]];
    Dialect dialect = *side->dialect;
    dialect.engines[engine] = dialect.engines[side->engine];
    RunSettings settings = judge->settings;
    settings.observer = &(Observer){.context = &logs[i], .on_rule = log_rule};
    runner_run(judge->runner, &dialect, engine, &settings);
  }
  for (size_t i = 0; i < logs[0].rules.count; i++)
    if (i == logs[1].rules.count || logs[0].rules.items[i] != logs[1].rules.items[i])
      return logs[0].rules.items[i];
  return logs[0].rules.count < logs[1].rules.count ? logs[1].rules.items[logs[0].rules.count]
                                                   : ENGINE_MAX_RULES;
}
