#include "oracles/equivalence/trial.h"

#include "oracles/equivalence/scenario.h"

Trial trial_open(const Conjecture *conjecture, size_t fuel) {
  return (Trial){conjecture, {.fuel = fuel}, .runners = {runner_new(), runner_new()}};
}

void trial_close(Trial *trial) {
  runner_free(trial->runners[0]);
  runner_free(trial->runners[1]);
}

// Each side has a logic of its own, so goals and data are compared by their hashes.

static bool same_goals(Goals a, Goals b) {
  for (size_t i = 0; i < a.count && i < b.count; i++)
    if (goal_hash(a.items[i]) != goal_hash(b.items[i]))
      return false;
  return a.count == b.count;
}

// The next message that counts, from `*index` on, or NULL.
static const Message *next_observed(const Trial *trial, const Result *result, size_t *index) {
  while (*index < result->messages.count) {
    const Message *message = &result->messages.items[(*index)++];
    const Datum *first = message->tokens[0];
    if (trial->conjecture->observes_messages ||
        (first->kind == DATUM_STRING && string_starts_with(first->text, CONTEXT_MARK)))
      return message;
  }
  return NULL;
}

static bool is_closure(const Datum *datum) {
  return datum->kind == DATUM_TACTIC || datum->kind == DATUM_FUNCTION;
}

static bool same_tokens(const Message *a, const Message *b) {
  for (size_t i = 0; i < a->count && i < b->count; i++)
    if (datum_hash(a->tokens[i]) != datum_hash(b->tokens[i]) &&
        !(is_closure(a->tokens[i]) && is_closure(b->tokens[i])))
      return false;
  return a->count == b->count;
}

// One text can be printed from different tokens, so a difference is settled by printing.
static bool same_message(const Trial *trial, const Message *const *messages) {
  if (same_tokens(messages[0], messages[1]))
    return true;
  Arena arena = {0};
  const char *texts[2];
  for (size_t side = 0; side < 2; side++) {
    Answer end = {.kind = OUTCOME_FAILURE, .messages = 1};
    const Result alone = {.answers = {&end, 1, 1}, .messages = {(Message *)messages[side], 1, 1}};
    const Outcome outcome = result_outcome(runner_logic(trial->runners[side]), &arena,
                                           &trial->conjecture->sides[side].dialect->rules, &alone);
    texts[side] = outcome.messages.count > 0 ? outcome.messages.items[0] : NULL;
  }
  const bool same = string_equal(texts[0], texts[1]);
  arena_free(&arena);
  return same;
}

static bool same_messages(const Trial *trial) {
  for (size_t read[2] = {0, 0};;) {
    const Message *next[] = {next_observed(trial, &trial->results[0], &read[0]),
                             next_observed(trial, &trial->results[1], &read[1])};
    if (!next[0] || !next[1])
      return next[0] == next[1];
    if (!same_message(trial, next))
      return false;
  }
}

// Ltac1 has no exceptions, so between it and Ltac2 a failure is only its level.
static bool same_failure(const Conjecture *conjecture, const Answer *a, const Answer *b) {
  const bool one_language =
      conjecture->sides[0].dialect->rules.language == conjecture->sides[1].dialect->rules.language;
  return !conjecture->observes_levels ||
         (a->level == b->level && (!one_language || string_equal(a->exception, b->exception)));
}

TrialEnd trial_run(Trial *trial) {
  const Answer *answers[2];
  for (size_t turn = 0; turn < 2; turn++) {
    const size_t side = trial->right_first ? 1 - turn : turn;
    runner_begin_case(trial->runners[side], &trial->cases[side]);
    trial->results[side] = runner_run(trial->runners[side], trial->conjecture->sides[side].dialect,
                                      ENGINE_NATURAL, &trial->settings);
    answers[side] = &trial->results[side].answers.items[0];
    trial->reason = answers[side]->reason;
    switch (answers[side]->kind) {
    case OUTCOME_GOALS:
    case OUTCOME_FAILURE:
      break;
    case OUTCOME_REJECTED:
      return TRIAL_VOID;
    case OUTCOME_OUT_OF_FUEL:
      return TRIAL_OUT_OF_FUEL;
    case OUTCOME_UNSUPPORTED:
      return TRIAL_UNSUPPORTED;
    default:
      return TRIAL_ENGINES_DISAGREE;
    }
  }
  const bool same = answers[0]->kind == answers[1]->kind &&
                    same_goals(answers[0]->goals, answers[1]->goals) &&
                    same_failure(trial->conjecture, answers[0], answers[1]) && same_messages(trial);
  return same ? TRIAL_SAME : TRIAL_DIFFERENT;
}

bool trial_engines_agree(Trial *trial) {
  for (size_t side = 0; side < 2; side++) {
    for (EngineId engine = ENGINE_NATURAL + 1; engine < ENGINE_COUNT; engine++) {
      const Result result = runner_run(trial->runners[side], trial->conjecture->sides[side].dialect,
                                       engine, &trial->settings);
      if (!result_equal(&result, &trial->results[side]))
        return false;
    }
  }
  return true;
}

Outcome trial_outcome(const Trial *trial, Arena *arena, size_t side) {
  return result_outcome(runner_logic(trial->runners[side]), arena,
                        &trial->conjecture->sides[side].dialect->engines[ENGINE_NATURAL],
                        &trial->results[side]);
}
