#include "fuzz/study.h"

#include "fuzz/shrinker.h"
#include "semantics/base/hash.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>
#include <math.h>

static const Participant *participant(const Study *study, size_t index) {
  return &judge_participants(study->triage->judge)->items[index];
}

// ---- Identity

// By what a subject is, not by where its file happens to be.
static uint64_t hash_subjects(Arena *arena, const Contest *contest) {
  uint64_t hash = 0;
  for (size_t i = 0; i < contest->subject_count; i++) {
    const Subject *subject = &contest->subjects[i];
    hash = hash_mix(hash, hash_string(subject->dialect ? dialect_string(arena, subject->dialect)
                                                       : subject->name));
    hash = hash_mix(hash, subject->has_one_engine ? 1 + subject->engine : 0);
  }
  return hash;
}

bool study_is_engine_fault(const Study *study) {
  return !study->verdict.between_subjects && !study->option;
}

// One fault in an engine shows now in a result and now in a message, and is still one fault.
// Between two subjects, the kind is part of what the user asks about.
uint64_t study_family(const Study *study) {
  const Verdict *verdict = &study->verdict;
  const bool kind_counts = verdict->between_subjects || verdict->kind == DIVERGENCE_CRASH ||
                           (verdict->kind == DIVERGENCE_STUCK && !study_is_engine_fault(study));
  const uint64_t hash = hash_mix(hash_string(study->option), verdict->odd);
  return hash_mix(hash, hash_string(kind_counts ? divergence_kind_names[verdict->kind] : NULL));
}

const char *cause_id(Arena *arena, const Contest *contest, const Cause *cause, const char *rule) {
  const uint64_t parts[] = {hash_subjects(arena, contest), cause->family, hash_string(rule),
                            cause->atomics};
  Text words = {.arena = arena};
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    text_format(&words, "%" PRIx64 " ", parts[i]);
  return string_format(arena, "%012" PRIx64, hash_string(text_string(&words)) >> 16);
}

bool study_is_named_by_option(const Study *study) {
  return study->option && !string_equal(study->option, "language");
}

static uint64_t atomics_in(const Node *node) {
  uint64_t atomics = node->kind == NODE_ATOMIC ? UINT64_C(1) << node->number : 0;
  for (size_t i = 0; i < node->count; i++)
    atomics |= atomics_in(node->children[i]);
  return atomics;
}

uint64_t case_atomics(Arena *arena, const Case *c) {
  return atomics_in(case_script(arena, c));
}

// ---- Shrinking, and finding the rule

static uint64_t *counters_of(const Study *study) {
  return study->triage->causes->trial.fired[study->suspect < MAX_PARTICIPANTS ? study->suspect : 0];
}

bool study_fired(const Study *study, size_t rule) {
  return counters_of(study)[rule] > 0;
}

Verdict study_watch(const Study *study, Arena *arena, const Case *c) {
  Coverage *trial = &study->triage->causes->trial;
  memset(counters_of(study), 0, sizeof trial->fired[0]);
  return judge_case(study->triage->judge, arena, c, trial);
}

// An engine's wrong answer may become any other that is as plain to see.
static bool shows_alike(const Study *study, const Divergence *candidate) {
  const DivergenceKind kind = study->verdict.kind;
  if (!study_is_engine_fault(study))
    return candidate->kind == kind && divergence_obscurity(candidate) == study->obscurity;
  if (kind <= DIVERGENCE_STUCK)
    return candidate->kind == kind;
  return candidate->kind > DIVERGENCE_STUCK && divergence_obscurity(candidate) <= study->obscurity;
}

static bool diverges_alike(void *context, Arena *arena, const Case *candidate) {
  Study *study = context;
  Judge *judge = study->triage->judge;
  Outcome rejection;
  if (judge_rejects(judge, arena, candidate, &rejection))
    return false;
  const Verdict verdict = study_watch(study, arena, candidate);
  const bool diverges = verdict.finding == FINDING_DIVERGENCE;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    (diverges ? study->in_diverging : study->in_others)[rule] += study_fired(study, rule);
  if (!diverges || verdict.odd != study->verdict.odd)
    return false;
  Divergence described = {0};
  judge_describe(judge, arena, &verdict, &described);
  return shows_alike(study, &described) &&
         (judge_outcome(judge, arena, verdict.odd).kind == OUTCOME_REJECTED) ==
             study->is_rejection &&
         string_equal(judge_blame(judge, arena, &verdict), study->option);
}

// Of the rules that the last case fired, the one with the highest Ochiai score.
static size_t likeliest_rule(const Study *study) {
  size_t likeliest = NO_RULE;
  double best = 0;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES && study->suspect < MAX_PARTICIPANTS; rule++) {
    const double diverging = study->in_diverging[rule];
    const double score = diverging / sqrt(1 + diverging + study->in_others[rule]);
    if (study_fired(study, rule) && score > best) {
      likeliest = rule;
      best = score;
    }
  }
  return likeliest;
}

static ShrinkTest shrink_test(Study *study) {
  enum { ATTEMPTS = 20000, SLOW_ATTEMPTS = 1500 };
  const Contest *contest = study->triage->contest;
  ShrinkTest test = {diverges_alike, study, .attempts = ATTEMPTS};
  // Isolation and other programs make each attempt slow, and a program that hangs very slow.
  const bool is_crash = study->verdict.kind == DIVERGENCE_CRASH;
  if (is_crash && study->involves_program)
    test.seconds = 4 * contest->patience;
  else if (judge_is_isolated(study->triage->judge) || study->involves_program)
    test.attempts = SLOW_ATTEMPTS;
  return test;
}

// Takes back each change to the options that the divergence does not need, and says if there was
// any.
static bool shrink_variation(Study *study, Arena *arena, const Case *c) {
  bool shrunk = false;
  for (size_t i = 0; i < OPTION_COUNT; i++) {
    Variation fewer = study->variation;
    if (fewer.changes[i] == 0)
      continue;
    fewer.changes[i] = 0;
    judge_vary(study->triage->judge, &fewer);
    if (diverges_alike(study, arena, c)) {
      study->variation = fewer;
      shrunk = true;
    }
  }
  judge_vary(study->triage->judge, &study->variation);
  return shrunk;
}

// Returns the script of the example.
static const char *shrink_example(Study *study, Arena *arena, Case *example) {
  const ShrinkTest test = shrink_test(study);
  const char *script = NULL;
  judge_hurry(study->triage->judge, true);
  shrink_variation(study, arena, example);
  do {
    Case smaller;
    script = shrink_case(arena, example, &test);
    if (script && case_of_script(arena, script, &smaller))
      *example = smaller;
    else
      script = case_string(arena, example);
  } while (shrink_variation(study, arena, example));
  judge_hurry(study->triage->judge, false);
  return script;
}

// The changes become part of the dialect's name, so that every command can run the example.
static void name_variation(const Study *study, Arena *arena, Divergence *divergence) {
  if (variation_is_empty(&study->variation))
    return;
  const char *plain = divergence->subjects.items[0];
  const char *name =
      string_format(arena, "%s%s", plain, variation_string(arena, &study->variation));
  divergence->subjects.items[0] = name;
  divergence->odd = string_format(arena, "%s%s", name, divergence->odd + strlen(plain));
  for (size_t i = 0; i < divergence->sides.count; i++) {
    Side *side = &divergence->sides.items[i];
    side->subject = string_format(arena, "%s%s", name, side->subject + strlen(plain));
  }
}

RuleSet study_needed_rules(const Study *study, Arena *arena) {
  static const char *const plainest[] = {
      "Goal True /\\ True. idtac \"m\". split; idtac. fail. Abort.",
      "From Ltac2 Require Import Ltac2. Goal True /\\ True. "
      "Message.print (Message.of_int 0); split. fail. Abort."};
  Judge *judge = study->triage->judge;
  RuleSet needed;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    needed.has[rule] = study_fired(study, rule);
  judge_hurry(judge, true);
  for (size_t i = 0; i < COUNT_OF(plainest); i++) {
    Case plain;
    if (!case_of_script(arena, plainest[i], &plain) ||
        judge_rejects(judge, arena, &plain, &(Outcome){0}))
      continue;
    study_watch(study, arena, &plain);
    for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
      needed.has[rule] &= !study_fired(study, rule);
  }
  judge_hurry(judge, false);
  return needed;
}

const char *study_rule_name(const Study *study, Arena *arena, size_t rule) {
  const EngineId engine = participant(study, study->suspect)->engine;
  return string_format(arena, "%s/%s", engine_names[engine], engine_get(engine)->rule_names[rule]);
}

// A shrunk example has other variants than the case that it came from, and so may suggest another
// rule. This finds the one that gave it its id, or else one that gave any kept id.
static size_t kept_rule(const Study *study, Arena *arena, const Case *c, const Cause *cause) {
  const Triage *triage = study->triage;
  size_t kept = NO_RULE;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES && triage->kept_ids.count > 0; rule++) {
    if (!study_fired(study, rule))
      continue;
    const char *id = cause_id(arena, triage->contest, cause, study_rule_name(study, arena, rule));
    if (strstr(c->source->name, id))
      return rule;
    kept = strings_contain(triage->kept_ids, id) ? rule : kept;
  }
  return kept;
}

void study_begin(Study *study, Arena *arena, const Case *c, Cause *cause) {
  Judge *judge = study->triage->judge;
  const Verdict *verdict = &study->verdict;
  study->option = judge_blame(judge, arena, verdict);
  const bool odd_is_engine = participant(study, verdict->odd)->dialect;
  const bool reference_is_engine = participant(study, verdict->reference)->dialect;
  study->involves_program = !odd_is_engine || !reference_is_engine;
  study->suspect = odd_is_engine         ? verdict->odd
                   : reference_is_engine ? verdict->reference
                                         : MAX_PARTICIPANTS;
  study->is_rejection = judge_outcome(judge, arena, verdict->odd).kind == OUTCOME_REJECTED;

  cause->family = study_family(study);
  cause->divergence.option = study->option;
  cause->divergence.case_size = case_size(arena, c);
  judge_describe(judge, arena, verdict, &cause->divergence);
  study->obscurity = divergence_obscurity(&cause->divergence);
}

void study_finish(Study *study, Arena *arena, const Case *c, Cause *cause) {
  Divergence *divergence = &cause->divergence;
  Case example = *c;
  divergence->script = shrink_example(study, arena, &example);
  const Verdict verdict = study_watch(study, arena, &example);
  // Another program need not do the same twice; then the entry keeps what it did at first.
  if (verdict.finding == FINDING_DIVERGENCE) {
    divergence->sides.count = 0;
    judge_describe(study->triage->judge, arena, &verdict, divergence);
    judge_add_excerpts(study->triage->judge, arena, &verdict, divergence);
  } else {
    example = *c;
    divergence->script = case_string(arena, c);
  }
  divergence->size = case_size(arena, &example);
  name_variation(study, arena, divergence);

  const bool blames_program = study->involves_program && study->verdict.kind == DIVERGENCE_CRASH;
  cause->rule = study_is_engine_fault(study) ? kept_rule(study, arena, c, cause) : NO_RULE;
  if (study_is_named_by_option(study) && verdict.finding == FINDING_DIVERGENCE)
    cause->rule = judge_parting_rule(study->triage->judge, arena, &verdict);
  if (cause->rule == NO_RULE && !blames_program)
    cause->rule = likeliest_rule(study);
  if (cause->rule != NO_RULE)
    divergence->rule = study_rule_name(study, arena, cause->rule);
  if (study_is_engine_fault(study))
    cause->needed = study_needed_rules(study, arena);
  // Against another program the fault may be in an atomic tactic, and those all share one rule.
  if (study->involves_program && !blames_program)
    cause->atomics = case_atomics(arena, &example);
  divergence->id = cause_id(arena, study->triage->contest, cause,
                            study_is_named_by_option(study) ? NULL : divergence->rule);
}
