#include "fuzz/triage.h"

#include "fuzz/shrinker.h"
#include "fuzz/study.h"
#include "semantics/base/hash.h"

// More than this in one engine are nearly always one fault, in code that several rules share.
enum { MOST_CAUSES_OF_A_KIND = 2 };

static bool fired_rule_of(const Study *study, const Cause *cause) {
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    if (study_fired(study, rule) && (rule == cause->rule || cause->joined.has[rule]))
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
    if (study_is_named_by_option(study) || cause->rule == NO_RULE)
      return &causes->items[i];
    if (!watched) {
      judge_hurry(study->triage->judge, true);
      study_watch(study, arena, c);
      judge_hurry(study->triage->judge, false);
    }
    watched = true;
    if (fired_rule_of(study, cause) && (cause->atomics & ~case_atomics(arena, c)) == 0)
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
  Study study = {.triage = triage, .verdict = *verdict, .variation = *variation};
  Cause cause = {.divergence = origin_of(triage, scratch, c->name)};
  study_begin(&study, scratch, c, &cause);

  const bool may_keep_id = triage->kept_ids.count > 0 && study_is_engine_fault(&study);
  Cause **entry = may_keep_id ? NULL : find_explanation(&study, scratch, c, cause.family);
  if (!entry || (study_is_named_by_option(&study) &&
                 divergence_precedes(&cause.divergence, &(*entry)->divergence))) {
    study_finish(&study, scratch, c, &cause);
    const bool may_join =
        study_is_engine_fault(&study) && !strings_contain(triage->kept_ids, cause.divergence.id);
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
  Cause cause = {*entry, study_family(&study), .rule = NO_RULE};
  for (size_t rule = 0; rule < ENGINE_MAX_RULES; rule++)
    if (study_fired(&study, rule) &&
        string_equal(study_rule_name(&study, scratch, rule), entry->rule))
      cause.rule = rule;
  cause.needed = study_needed_rules(&study, scratch);
  if (cause.rule != NO_RULE)
    store(triage, &cause);
}

void triage_fatal_case(const Triage *triage, Arena *scratch, const char *name, const char *script,
                       const char *reason) {
  Cause cause = {origin_of(triage, scratch, name), .family = hash_string(reason), .rule = NO_RULE};
  Divergence *divergence = &cause.divergence;
  divergence->id = cause_id(scratch, triage->contest, &cause, NULL);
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
