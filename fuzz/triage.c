#include "fuzz/triage.h"

#include "fuzz/shrinker.h"
#include "semantics/base/hash.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>
#include <math.h>

enum {
  NO_RULE = ENGINE_MAX_RULES,
  // More than this in one engine are nearly always one fault, in code that several rules share.
  MOST_CAUSES_OF_A_KIND = 2,
};

// A case under study.
typedef struct Study {
  const Triage *triage;
  Verdict verdict;
  Variation variation; // under which the judge runs
  const char *option;
  bool involves_program;
  unsigned obscurity;
  bool
      is_rejection; // the odd side refuses the script, which shrinking must not bring about or undo
  size_t suspect;   // the participant whose rules are watched; MAX_PARTICIPANTS if all are programs
  // For each rule, how many candidates of the shrinker fired it.
  uint32_t in_diverging[ENGINE_MAX_RULES];
  uint32_t in_others[ENGINE_MAX_RULES];
} Study;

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

static bool is_engine_fault(const Study *study) {
  return !study->verdict.between_subjects && !study->option;
}

// One fault in an engine shows now in a result and now in a message, and is still one fault.
// Between two subjects, the kind is part of what the user asks about.
static uint64_t family_of(const Study *study) {
  const Verdict *verdict = &study->verdict;
  const bool kind_counts = verdict->between_subjects || verdict->kind == DIVERGENCE_CRASH ||
                           (verdict->kind == DIVERGENCE_STUCK && !is_engine_fault(study));
  const uint64_t hash = hash_mix(hash_string(study->option), verdict->odd);
  return hash_mix(hash, hash_string(kind_counts ? divergence_kind_names[verdict->kind] : NULL));
}

static const char *id_of(Arena *arena, const Contest *contest, const Cause *cause,
                         const char *rule) {
  const uint64_t parts[] = {hash_subjects(arena, contest), cause->family, hash_string(rule),
                            cause->atomics};
  Text words = {.arena = arena};
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    text_format(&words, "%" PRIx64 " ", parts[i]);
  return string_format(arena, "%012" PRIx64, hash_string(text_string(&words)) >> 16);
}

static bool is_named_by_option(const Study *study) {
  return study->option && !string_equal(study->option, "language");
}

static uint64_t atomics_in(const Node *node) {
  uint64_t atomics = node->kind == NODE_ATOMIC ? UINT64_C(1) << node->number : 0;
  for (size_t i = 0; i < node->count; i++)
    atomics |= atomics_in(node->children[i]);
  return atomics;
}

// ---- Shrinking, and finding the rule

static const uint64_t *fired_rules(const Study *study) {
  return study->triage->causes->trial.fired[study->suspect % MAX_PARTICIPANTS];
}

static Verdict judge_watching(const Study *study, Arena *arena, const Case *c) {
  Coverage *trial = &study->triage->causes->trial;
  memset(trial->fired[study->suspect % MAX_PARTICIPANTS], 0, sizeof trial->fired[0]);
  return judge_case(study->triage->judge, arena, c, trial);
}

// An engine's wrong answer may become any other that is as plain to see.
static bool shows_alike(const Study *study, const Divergence *candidate) {
  const DivergenceKind kind = study->verdict.kind;
  if (!is_engine_fault(study))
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
  const Verdict verdict = judge_watching(study, arena, candidate);
  const bool diverges = verdict.finding == FINDING_DIVERGENCE;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    (diverges ? study->in_diverging : study->in_others)[rule] += fired_rules(study)[rule] > 0;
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
    if (fired_rules(study)[rule] > 0 && score > best) {
      likeliest = rule;
      best = score;
    }
  }
  return likeliest;
}

static ShrinkTest shrink_test(Study *study) {
  const Contest *contest = study->triage->contest;
  ShrinkTest test = {diverges_alike, study, .attempts = 20000};
  // Isolation and other programs make each attempt slow, and a program that hangs very slow.
  const bool is_crash = study->verdict.kind == DIVERGENCE_CRASH;
  if (is_crash && study->involves_program)
    test.seconds = 4 * contest->patience;
  else if (judge_is_isolated(study->triage->judge) || study->involves_program)
    test.attempts = 1500;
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

// The rules that the last case fired, less those of programs that do next to nothing.
static RuleSet needed_rules(const Study *study, Arena *arena) {
  static const char *const plainest[] = {
      "Goal True /\\ True. idtac \"m\". split; idtac. fail. Abort.",
      "From Ltac2 Require Import Ltac2. Goal True /\\ True. "
      "Message.print (Message.of_int 0); split. fail. Abort."};
  Judge *judge = study->triage->judge;
  RuleSet needed;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    needed.has[rule] = fired_rules(study)[rule] > 0;
  judge_hurry(judge, true);
  for (size_t i = 0; i < COUNT_OF(plainest); i++) {
    Case plain;
    if (!case_of_script(arena, plainest[i], &plain) ||
        judge_rejects(judge, arena, &plain, &(Outcome){0}))
      continue;
    judge_watching(study, arena, &plain);
    for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
      needed.has[rule] &= fired_rules(study)[rule] == 0;
  }
  judge_hurry(judge, false);
  return needed;
}

static const char *rule_name(const Study *study, Arena *arena, size_t rule) {
  const EngineId engine = participant(study, study->suspect)->engine;
  return string_format(arena, "%s/%s", engine_names[engine], engine_get(engine)->rule_names[rule]);
}

// A shrunk example has other variants than the case that it came from, and so may suggest another
// rule. This finds the one that gave it its id, or else one that gave any kept id.
static size_t kept_rule(const Study *study, Arena *arena, const Case *c, const Cause *cause) {
  const Triage *triage = study->triage;
  size_t kept = NO_RULE;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES && triage->kept_ids.count > 0; rule++) {
    if (fired_rules(study)[rule] == 0)
      continue;
    const char *id = id_of(arena, triage->contest, cause, rule_name(study, arena, rule));
    if (strstr(c->source->name, id))
      return rule;
    kept = strings_contain(triage->kept_ids, id) ? rule : kept;
  }
  return kept;
}

// Fills in the example and the rule. The case's own fields are already there.
static void study_case(Study *study, Arena *arena, const Case *c, Cause *cause) {
  Divergence *divergence = &cause->divergence;
  Case example = *c;
  divergence->script = shrink_example(study, arena, &example);
  const Verdict verdict = judge_watching(study, arena, &example);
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
  cause->rule = is_engine_fault(study) ? kept_rule(study, arena, c, cause) : NO_RULE;
  if (is_named_by_option(study) && verdict.finding == FINDING_DIVERGENCE)
    cause->rule = judge_parting_rule(study->triage->judge, arena, &verdict);
  if (cause->rule == NO_RULE && !blames_program)
    cause->rule = likeliest_rule(study);
  if (cause->rule != NO_RULE)
    divergence->rule = rule_name(study, arena, cause->rule);
  if (is_engine_fault(study))
    cause->needed = needed_rules(study, arena);
  // Against another program the fault may be in an atomic tactic, and those all share one rule.
  if (study->involves_program && !blames_program)
    cause->atomics = atomics_in(case_script(arena, &example));
  divergence->id = id_of(arena, study->triage->contest, cause,
                         is_named_by_option(study) ? NULL : divergence->rule);
}

// ---- The list of causes

static bool fired_rule_of(const Study *study, const Cause *cause) {
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    if (fired_rules(study)[rule] > 0 && (rule == cause->rule || cause->joined.has[rule]))
      return true;
  return false;
}

static Cause **find_explanation(const Study *study, Arena *arena, const Case *c, uint64_t family) {
  Causes *causes = study->triage->causes;
  bool watched = false;
  for (size_t i = 0; i < causes->count; i++) {
    const Cause *cause = causes->items[i];
    if (cause->family != family)
      continue;
    if (is_named_by_option(study) || cause->rule == NO_RULE)
      return &causes->items[i];
    if (!watched) {
      judge_hurry(study->triage->judge, true);
      judge_watching(study, arena, c);
      judge_hurry(study->triage->judge, false);
    }
    watched = true;
    if (fired_rule_of(study, cause) && (cause->atomics & ~atomics_in(case_script(arena, c))) == 0)
      return &causes->items[i];
  }
  return NULL;
}

// Narrows `set` to what it has in common with `other`, unless that is nothing.
static bool narrow(RuleSet *set, const RuleSet *other) {
  RuleSet common;
  bool is_empty = true;
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++) {
    common.has[rule] = set->has[rule] && other->has[rule];
    is_empty &= !common.has[rule];
  }
  *set = is_empty ? *set : common;
  return !is_empty;
}

// A shrunk example holds nothing idle, so two that need the same rule are taken for one fault.
// Returns the cause that this one has joined, or NULL.
static Cause **join_kin(Causes *causes, const Cause *cause) {
  Cause **kin = NULL;
  Cause **last_of_kind = NULL;
  size_t of_kind = 0;
  for (size_t i = 0; i < causes->count && !kin; i++) {
    Cause *known = causes->items[i];
    if (known->family != cause->family)
      continue;
    if (narrow(&known->needed, &cause->needed))
      kin = &causes->items[i];
    if (known->divergence.kind == cause->divergence.kind && ++of_kind >= MOST_CAUSES_OF_A_KIND)
      last_of_kind = &causes->items[i];
  }
  kin = kin ? kin : last_of_kind;
  if (kin && cause->rule != NO_RULE)
    (*kin)->joined.has[cause->rule] = true;
  return kin;
}

// Returns where the cause now stands. With the list full, that is under the last one.
static Cause **store(const Triage *triage, const Cause *cause) {
  Causes *causes = triage->causes;
  size_t index = 0;
  while (index < causes->count &&
         !string_equal(causes->items[index]->divergence.id, cause->divergence.id))
    index++;
  if (index == MAX_CAUSES)
    return &causes->items[index - 1];
  const Cause *known = index < causes->count ? causes->items[index] : NULL;
  if (known && !divergence_precedes(&cause->divergence, &known->divergence))
    return &causes->items[index];
  Cause *stored = arena_copy(triage->arena, cause, sizeof *cause);
  stored->divergence = divergence_copy(triage->arena, &cause->divergence);
  stored->divergence.count = known ? known->divergence.count : 0;
  stored->divergence.places = known ? known->divergence.places : (Strings){0};
  causes->items[index] = stored;
  causes->count += !known;
  return &causes->items[index];
}

static Divergence origin_of(const Triage *triage, Arena *arena, const char *name) {
  return (Divergence){.case_name = name,
                      .seed = triage->seed,
                      .command = triage->command
                                     ? string_format(arena, "%s --case %s", triage->command, name)
                                     : NULL};
}

void triage_case(const Triage *triage, Arena *scratch, const Case *c, const Variation *variation,
                 const Verdict *verdict) {
  Study study = {triage, *verdict, *variation,
                 .option = judge_blame(triage->judge, scratch, verdict)};
  const bool odd_is_engine = participant(&study, verdict->odd)->dialect;
  const bool reference_is_engine = participant(&study, verdict->reference)->dialect;
  study.involves_program = !odd_is_engine || !reference_is_engine;
  study.suspect = odd_is_engine         ? verdict->odd
                  : reference_is_engine ? verdict->reference
                                        : MAX_PARTICIPANTS;
  study.is_rejection = judge_outcome(triage->judge, scratch, verdict->odd).kind == OUTCOME_REJECTED;

  Cause cause = {origin_of(triage, scratch, c->name), .family = family_of(&study)};
  cause.divergence.option = study.option;
  cause.divergence.case_size = case_size(scratch, c);
  judge_describe(triage->judge, scratch, verdict, &cause.divergence);
  study.obscurity = divergence_obscurity(&cause.divergence);

  const bool may_keep_id = triage->kept_ids.count > 0 && is_engine_fault(&study);
  Cause **entry = may_keep_id ? NULL : find_explanation(&study, scratch, c, cause.family);
  if (!entry || (is_named_by_option(&study) &&
                 divergence_precedes(&cause.divergence, &(*entry)->divergence))) {
    study_case(&study, scratch, c, &cause);
    const bool may_join =
        is_engine_fault(&study) && !strings_contain(triage->kept_ids, cause.divergence.id);
    entry = may_join ? join_kin(triage->causes, &cause) : NULL;
    entry = entry ? entry : store(triage, &cause);
  }
  (*entry)->divergence.count++;
  if (c->source)
    LIST_PUSH(
        triage->arena, &(*entry)->divergence.places,
        string_format(triage->arena, "%s:%u: %s", c->source->name, c->proof->at.line, c->name));
}

void triage_recall(const Triage *triage, Arena *scratch, const Divergence *entry) {
  const Contest *contest = triage->contest;
  const char *name = entry->subjects.items[0];
  if (entry->option || !entry->rule || entry->subjects.count > 1 || contest->subject_count > 1 ||
      !string_starts_with(name, contest->subjects[0].name))
    return;
  const char *changes = name + strlen(contest->subjects[0].name);
  Study study = {.triage = triage};
  Case example;
  if ((*changes && (*changes != '+' || !contest->varies)) ||
      !variation_parse(scratch, changes, contest->dialect->rules.language, &study.variation,
                       &(Diagnostic){0}) ||
      !case_of_script(scratch, entry->script, &example))
    return;
  judge_vary(triage->judge, &study.variation);
  judge_isolate(triage->judge, entry->kind == DIVERGENCE_CRASH);
  judge_hurry(triage->judge, true);
  memset(&triage->causes->trial, 0, sizeof(Coverage));
  study.verdict = judge_case(triage->judge, scratch, &example, &triage->causes->trial);
  judge_hurry(triage->judge, false);
  if (study.verdict.finding != FINDING_DIVERGENCE)
    return;
  study.suspect = study.verdict.odd;
  Cause cause = {*entry, family_of(&study), .rule = NO_RULE};
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    if (fired_rules(&study)[rule] > 0 &&
        string_equal(rule_name(&study, scratch, rule), entry->rule))
      cause.rule = rule;
  cause.needed = needed_rules(&study, scratch);
  if (cause.rule != NO_RULE)
    store(triage, &cause);
}

void triage_fatal_case(const Triage *triage, Arena *scratch, const char *name, const char *script,
                       const char *reason) {
  Cause cause = {origin_of(triage, scratch, name), .family = hash_string(reason), .rule = NO_RULE};
  Divergence *divergence = &cause.divergence;
  divergence->id = id_of(scratch, triage->contest, &cause, NULL);
  divergence->kind = DIVERGENCE_CRASH;
  divergence->subjects = contest_names(scratch, triage->contest);
  divergence->odd = "tacdiff";
  divergence->script = script;
  divergence->fuel = triage->contest->fuel;
  divergence->successes = triage->contest->successes;
  LIST_PUSH(scratch, &divergence->sides,
            (Side){"tacdiff", .outcome = {OUTCOME_CRASH, .reason = reason}});
  (*store(triage, &cause))->divergence.count++;
}
