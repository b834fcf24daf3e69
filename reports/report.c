// Adding findings and counts to a report. Its lists are kept sorted, so that two reports of the
// same cases are the same whatever the order in which the cases were run.
#include "reports/report.h"

#include "reports/survey.h"

#include <stdlib.h>

const char *const divergence_kind_names[DIVERGENCE_KIND_COUNT] = {
#define X(kind, name) name,
    DIVERGENCE_KINDS(X)
#undef X
};

const char *const ending_names[ENDING_COUNT] = {
#define X(ending, name) name,
    ENDINGS(X)
#undef X
};

Ending ending_of(OutcomeKind kind, size_t goal_count, int64_t level) {
  switch (kind) {
  case OUTCOME_GOALS:
    return goal_count == 0 ? ENDING_SOLVED : ENDING_GOALS;
  case OUTCOME_FAILURE:
    return level == 0 ? ENDING_FAILURE_0 : ENDING_FAILURE_HIGHER;
  case OUTCOME_OUT_OF_FUEL:
    return ENDING_OUT_OF_FUEL;
  case OUTCOME_STUCK:
    return ENDING_STUCK;
  case OUTCOME_UNSUPPORTED:
    return ENDING_UNSUPPORTED;
  case OUTCOME_REJECTED:
    return ENDING_REJECTED;
  default:
    return ENDING_CRASH;
  }
}

#define SORT(list, compare) qsort((list).items, (list).count, sizeof *(list).items, compare)

// For strings, and for structs whose first member is their name.
static int by_name(const void *a, const void *b) {
  return strverscmp(*(const char *const *)a, *(const char *const *)b);
}

// ---- Counts

void tallies_add(Arena *arena, Tallies *tallies, const char *name, uint64_t count) {
  for (size_t i = 0; i < tallies->count; i++) {
    if (string_equal(tallies->items[i].name, name)) {
      tallies->items[i].count += count;
      return;
    }
  }
  LIST_PUSH(arena, tallies, (Tally){string_copy(arena, name), count});
  SORT(*tallies, by_name);
}

void tallies_add_all(Arena *arena, Tallies *tallies, Tallies more) {
  for (size_t i = 0; i < more.count; i++)
    tallies_add(arena, tallies, more.items[i].name, more.items[i].count);
}

uint64_t tallies_total(Tallies tallies) {
  uint64_t total = 0;
  for (size_t i = 0; i < tallies.count; i++)
    total += tallies.items[i].count;
  return total;
}

uint64_t summary_compared(const Summary *summary) {
  return summary->cases - tallies_total(summary->not_compared);
}

uint64_t summary_fired(const Summary *summary) {
  return summary->rule_count - summary->missed_rules.count;
}

double summary_mean_size(const Summary *summary) {
  return summary->cases > 0 ? (double)summary->nodes / (double)summary->cases : 0;
}

static void add_counts(Arena *arena, Summary *sum, const Summary *part) {
  sum->cases += part->cases;
  sum->nodes += part->nodes;
  for (size_t i = 0; i < ENDING_COUNT; i++)
    sum->endings[i] += part->endings[i];
  tallies_add_all(arena, &sum->not_compared, part->not_compared);
}

static int by_subjects(const void *a, const void *b) {
  const Strings x = ((const Summary *)a)->subjects;
  const Strings y = ((const Summary *)b)->subjects;
  for (size_t i = 0; i < x.count && i < y.count; i++)
    if (!string_equal(x.items[i], y.items[i]))
      return strverscmp(x.items[i], y.items[i]);
  return (x.count > y.count) - (x.count < y.count);
}

void report_add_summary(Arena *arena, Report *report, const Summary *summary) {
  for (size_t i = 0; i < report->parts.count; i++) {
    Summary *sum = &report->parts.items[i];
    if (!strings_equal(sum->subjects, summary->subjects))
      continue;
    add_counts(arena, sum, summary);
    size_t still_missed = 0;
    for (size_t rule = 0; rule < sum->missed_rules.count; rule++)
      if (strings_contain(summary->missed_rules, sum->missed_rules.items[rule]))
        sum->missed_rules.items[still_missed++] = sum->missed_rules.items[rule];
    sum->missed_rules.count = still_missed;
    return;
  }
  Summary first = {.subjects = strings_copy(arena, summary->subjects),
                   .rule_count = summary->rule_count,
                   .missed_rules = strings_copy(arena, summary->missed_rules)};
  add_counts(arena, &first, summary);
  LIST_PUSH(arena, &report->parts, first);
  SORT(report->parts, by_subjects);
}

Summary report_total(Arena *arena, const Report *report) {
  Summary total = {0};
  for (size_t i = 0; i < report->parts.count; i++) {
    const Summary *part = &report->parts.items[i];
    add_counts(arena, &total, part);
    total.rule_count += part->rule_count;
    for (size_t rule = 0; rule < part->missed_rules.count; rule++)
      LIST_PUSH(arena, &total.missed_rules, part->missed_rules.items[rule]);
  }
  return total;
}

// ---- Notes

const char *notes_find(Notes notes, const char *name) {
  for (size_t i = 0; i < notes.count; i++)
    if (string_equal(notes.items[i].name, name))
      return notes.items[i].text;
  return NULL;
}

void notes_add(Arena *arena, Notes *notes, const char *name, const char *text) {
  size_t place = 0;
  for (size_t end = notes->count; place < end;) {
    const size_t middle = place + (end - place) / 2;
    const int order = strcmp(notes->items[middle].name, name);
    if (order == 0)
      return;
    if (order < 0)
      place = middle + 1;
    else
      end = middle;
  }
  LIST_PUSH(arena, notes, (Note){0});
  memmove(notes->items + place + 1, notes->items + place,
          (notes->count - 1 - place) * sizeof(Note));
  notes->items[place] = (Note){string_copy(arena, name), string_copy(arena, text)};
}

// ---- Divergences

Outcome outcome_copy(Arena *arena, const Outcome *outcome) {
  Outcome first = *outcome;
  for (Outcome *copy = &first; copy;) {
    const PrintedGoals goals = copy->goals;
    copy->goals = (PrintedGoals){0};
    for (size_t i = 0; i < goals.count; i++)
      LIST_PUSH(arena, &copy->goals,
                (PrintedGoal){strings_copy(arena, goals.items[i].hypotheses),
                              string_copy(arena, goals.items[i].conclusion)});
    copy->exception = string_copy(arena, copy->exception);
    copy->reason = string_copy(arena, copy->reason);
    copy->messages = strings_copy(arena, copy->messages);
    Outcome *next = copy->next ? arena_copy(arena, copy->next, sizeof *next) : NULL;
    copy->next = next;
    copy = next;
  }
  return first;
}

static Excerpt excerpt_copy(Arena *arena, const Excerpt *excerpt) {
  Excerpt copy = *excerpt;
  copy.engine = string_copy(arena, excerpt->engine);
  copy.steps.count = copy.steps.capacity = 0;
  for (size_t i = 0; i < excerpt->steps.count; i++) {
    const ExcerptStep *step = &excerpt->steps.items[i];
    LIST_PUSH(
        arena, &copy.steps,
        (ExcerptStep){string_copy(arena, step->rule), step->depth, string_copy(arena, step->text)});
  }
  return copy;
}

Divergence divergence_copy(Arena *arena, const Divergence *divergence) {
  Divergence copy = *divergence;
  const char **strings[] = {&copy.id,     &copy.odd,       &copy.option,  &copy.rule,
                            &copy.script, &copy.case_name, &copy.command, &copy.strategy};
  for (size_t i = 0; i < COUNT_OF(strings); i++)
    *strings[i] = string_copy(arena, *strings[i]);
  copy.subjects = strings_copy(arena, copy.subjects);
  copy.places = strings_copy(arena, copy.places);
  copy.sides.count = copy.sides.capacity = 0;
  for (size_t i = 0; i < divergence->sides.count; i++) {
    const Side *side = &divergence->sides.items[i];
    LIST_PUSH(arena, &copy.sides,
              (Side){string_copy(arena, side->subject), outcome_copy(arena, &side->outcome),
                     string_copy(arena, side->event), excerpt_copy(arena, &side->excerpt)});
  }
  return copy;
}

unsigned divergence_obscurity(const Divergence *divergence) {
  bool runs_out = false;
  for (size_t i = 0; i < divergence->sides.count; i++)
    for (const Outcome *outcome = &divergence->sides.items[i].outcome; outcome;
         outcome = outcome->next)
      runs_out |= outcome->kind == OUTCOME_OUT_OF_FUEL;
  return (divergence->kind == DIVERGENCE_EVENTS ? 2U : 0U) + (runs_out ? 1U : 0U);
}

bool divergence_precedes(const Divergence *a, const Divergence *b) {
  if (divergence_obscurity(a) != divergence_obscurity(b))
    return divergence_obscurity(a) < divergence_obscurity(b);
  if (a->case_size != b->case_size)
    return a->case_size < b->case_size;
  if (a->seed != b->seed)
    return a->seed < b->seed;
  return strverscmp(a->case_name, b->case_name) < 0;
}

static int by_frequency(const void *a, const void *b) {
  const Divergence *x = a;
  const Divergence *y = b;
  if (x->count != y->count)
    return x->count > y->count ? -1 : 1;
  return strcmp(x->id, y->id);
}

void report_add_divergence(Arena *arena, Report *report, const Divergence *divergence) {
  DivergenceList *list = &report->divergences;
  size_t index = 0;
  while (index < list->count && !string_equal(list->items[index].id, divergence->id))
    index++;
  const Divergence known = index < list->count ? list->items[index] : (Divergence){0};
  if (index == list->count)
    LIST_PUSH(arena, list, divergence_copy(arena, divergence));
  else if (divergence_precedes(divergence, &known))
    list->items[index] = divergence_copy(arena, divergence);

  Divergence *entry = &list->items[index];
  entry->count = known.count + divergence->count;
  entry->places = known.places;
  for (size_t i = 0; i < divergence->places.count; i++)
    LIST_PUSH(arena, &entry->places, string_copy(arena, divergence->places.items[i]));
  if (entry->places.count > 0)
    SORT(entry->places, by_name);
  SORT(*list, by_frequency);
}

// ---- Whole reports

static void add_notes(Arena *arena, Notes *notes, Notes more) {
  for (size_t i = 0; i < more.count; i++)
    notes_add(arena, notes, more.items[i].name, more.items[i].text);
}

static void add_strings(Arena *arena, Strings *set, Strings more) {
  for (size_t i = 0; i < more.count; i++) {
    if (!strings_contain(*set, more.items[i])) {
      LIST_PUSH(arena, set, string_copy(arena, more.items[i]));
      SORT(*set, by_name);
    }
  }
}

void report_add(Arena *arena, Report *report, const Report *part) {
  report->seconds += part->seconds;
  report->law_cases += part->law_cases;
  report->has_law_changes |= part->has_law_changes;
  if (!report->stopped)
    report->stopped = string_copy(arena, part->stopped);
  add_notes(arena, &report->proposals, part->proposals);
  add_notes(arena, &report->versions, part->versions);
  add_notes(arena, &report->known, part->known);
  add_strings(arena, &report->earlier, part->earlier);
  add_strings(arena, &report->laws_broken, part->laws_broken);
  add_strings(arena, &report->laws_gained, part->laws_gained);
  for (size_t i = 0; i < part->parts.count; i++)
    report_add_summary(arena, report, &part->parts.items[i]);
  for (size_t i = 0; i < part->divergences.count; i++)
    report_add_divergence(arena, report, &part->divergences.items[i]);
  tallies_add_all(arena, &report->strategies, part->strategies);
  for (size_t i = 0; i < part->timeline.count; i++)
    LIST_PUSH(arena, &report->timeline, part->timeline.items[i]);
  for (size_t i = 0; i < part->pieces.count; i++) {
    const Piece *piece = &part->pieces.items[i];
    LIST_PUSH(arena, &report->pieces,
              (Piece){string_copy(arena, piece->run), piece->shard, piece->shard_count});
  }
}

size_t report_new_count(const Report *report) {
  size_t count = 0;
  for (size_t i = 0; i < report->divergences.count; i++)
    count += !notes_find(report->known, report->divergences.items[i].id);
  return count;
}

size_t report_changed_count(const Report *report) {
  return report->survey ? report->survey->changed.count : 0;
}

Strings report_no_longer_seen(Arena *arena, const Report *report) {
  Strings seen = {0};
  Strings expected = {0};
  Strings gone = {0};
  for (size_t i = 0; i < report->divergences.count; i++)
    LIST_PUSH(arena, &seen, report->divergences.items[i].id);
  for (size_t i = 0; i < report->known.count; i++)
    LIST_PUSH(arena, &expected, report->known.items[i].name);
  add_strings(arena, &expected, report->earlier);
  for (size_t i = 0; i < expected.count; i++)
    if (!strings_contain(seen, expected.items[i]))
      LIST_PUSH(arena, &gone, expected.items[i]);
  return gone;
}
