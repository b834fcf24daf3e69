// A report for people: each divergence, then how much was tried, then the verdict.
#include "reports/outcome_format.h"
#include "reports/survey.h"
#include "reports/wording.h"

#include <inttypes.h>

const char *const divergence_headlines[DIVERGENCE_KIND_COUNT] = {
    [DIVERGENCE_CRASH] = "a crash",
    [DIVERGENCE_STUCK] = "a stuck engine",
    [DIVERGENCE_RESULT] = "different results",
    [DIVERGENCE_LEVEL] = "different failure levels",
    [DIVERGENCE_MESSAGES] = "different messages",
    [DIVERGENCE_EVENTS] = "a different order of events",
};

static const char *side_lines(Arena *arena, const char *indent, const Side *side, bool with_event) {
  Text lines = {.arena = arena};
  outcome_print(&lines, indent, &side->outcome);
  if (with_event && side->event)
    text_format(&lines, "%sfirst different event: %s\n", indent, printable(arena, side->event));
  return text_string(&lines);
}

// Sides with one outcome share a heading.
void sides_print(Text *text, const char *indent, const Divergence *divergence) {
  Arena *arena = text->arena;
  const char *deeper = string_format(arena, "%s  ", indent);
  Strings lines = {0};
  for (size_t i = 0; i < divergence->sides.count; i++)
    LIST_PUSH(arena, &lines,
              side_lines(arena, deeper, &divergence->sides.items[i],
                         divergence->kind == DIVERGENCE_EVENTS));
  for (size_t i = 0; i < lines.count; i++) {
    if (strings_contain((Strings){lines.items, i, 0}, lines.items[i]))
      continue;
    Strings names = {0};
    for (size_t j = i; j < lines.count; j++)
      if (string_equal(lines.items[i], lines.items[j]))
        LIST_PUSH(arena, &names, divergence->sides.items[j].subject);
    text_format(text, "%s%s:\n%s", indent, printable(arena, string_join(arena, names, ", ")),
                lines.items[i]);
  }
}

static void print_field(Text *text, const char *label, const char *value) {
  if (value)
    text_format(text, "  %s: %s\n", label, printable(text->arena, value));
}

void script_print(Text *text, const char *script) {
  Arena *arena = text->arena;
  text_add_char(text, '\n');
  for (const char *line = script; *line;) {
    const size_t length = strcspn(line, "\n");
    if (length > 0)
      text_format(text, "    %s\n", printable(arena, string_slice(arena, line, length)));
    line += length + (line[length] == '\n');
  }
  text_add_char(text, '\n');
}

void divergence_print(Text *text, const Divergence *divergence) {
  Arena *arena = text->arena;
  text_format(text, "%s  %s, in %" PRIu64 " case%s\n", printable(arena, divergence->id),
              divergence_headlines[divergence->kind], divergence->count, plural(divergence->count));
  print_field(text, "option", divergence->option);
  print_field(text, "rule", divergence->rule);
  for (size_t i = 0; i < divergence->places.count; i++)
    print_field(text, "in", divergence->places.items[i]);
  print_field(text, "reproduce", divergence->command);
  script_print(text, divergence->script);
  sides_print(text, "  ", divergence);
  text_add_char(text, '\n');
}

static void print_summary(Text *text, const Summary *summary) {
  enum { MOST_RULES_NAMED = 8 };
  Arena *arena = text->arena;
  const Strings missed = summary->missed_rules;
  text_format(text, "%s: %" PRIu64 " case%s of mean size %.1f",
              printable(arena, subjects_title(arena, summary->subjects)), summary->cases,
              plural(summary->cases), summary_mean_size(summary));
  if (summary->rule_count > 0)
    text_format(text, ", %" PRIu64 " of %" PRIu64 " rules fired", summary_fired(summary),
                summary->rule_count);
  text_add_char(text, '\n');

  Strings shares = {0};
  for (size_t i = 0; i < ENDING_COUNT; i++)
    if (summary->endings[i] > 0)
      LIST_PUSH(arena, &shares,
                string_format(arena, "%s %.1f%%", ending_names[i],
                              percentage(summary->endings[i], summary->cases)));
  print_field(text, "outcomes", shares.count > 0 ? string_join(arena, shares, ", ") : NULL);
  if (missed.count > 0 && missed.count <= MOST_RULES_NAMED)
    print_field(text, "not fired", string_join(arena, missed, ", "));
  for (size_t i = 0; i < summary->not_compared.count; i++) {
    const Tally *tally = &summary->not_compared.items[i];
    print_field(text, string_format(arena, "%" PRIu64 " not compared", tally->count), tally->name);
  }
}

static void print_law_changes(Text *text, const Report *report) {
  if (report->laws_broken.count + report->laws_gained.count == 0)
    text_add(text, "No law of the catalogue is broken or gained.\n");
  for (size_t i = 0; i < report->laws_broken.count; i++)
    text_format(text, "Breaks the law %s\n", printable(text->arena, report->laws_broken.items[i]));
  for (size_t i = 0; i < report->laws_gained.count; i++)
    text_format(text, "Gains the law %s\n", printable(text->arena, report->laws_gained.items[i]));
}

static void print_campaign(Text *text, const Report *report) {
  Arena *arena = text->arena;
  for (size_t i = 0; i < report->strategies.count; i++)
    text_format(text, "Strategy %s: %" PRIu64 " cases.\n",
                printable(arena, report->strategies.items[i].name),
                report->strategies.items[i].count);
  for (size_t i = 0; i < report->divergences.count; i++) {
    const Divergence *divergence = &report->divergences.items[i];
    const char *reason = notes_find(report->known, divergence->id);
    if (reason)
      text_format(text, "Known: %s, in %" PRIu64 " case%s: %s\n", printable(arena, divergence->id),
                  divergence->count, plural(divergence->count), printable(arena, reason));
  }
  const Strings gone = report_no_longer_seen(arena, report);
  const Strings missing = report_missing_shards(arena, report);
  if (gone.count > 0)
    text_format(text, "No longer seen: %s.\n", printable(arena, string_join(arena, gone, ", ")));
  if (missing.count > 0)
    text_format(text, "Shards not in this report: %s.\n",
                printable(arena, string_join(arena, missing, ", ")));
}

static void print_verdict(Text *text, const Report *report) {
  const Summary total = report_total(text->arena, report);
  const uint64_t compared = summary_compared(&total);
  const size_t count = report->divergences.count;
  uint64_t diverging = 0;
  for (size_t i = 0; i < count; i++)
    diverging += report->divergences.items[i].count;
  if (report->survey)
    text_format(text, "%" PRIu64 " proof%s: %" PRIu64 " could not be compared. ", total.cases,
                plural(total.cases), total.cases - compared);
  if (count == 0)
    text_add(text, "No divergence in");
  else
    text_format(text, "%zu divergence%s%s, in %" PRIu64 " (%.2f%%) of", count, plural(count),
                report->known.count > 0
                    ? string_format(text->arena, " (%zu new)", report_new_count(report))
                    : "",
                diverging, percentage(diverging, compared));
  text_format(text, " %" PRIu64 " compared case%s (%.1f s).\n", compared, plural(compared),
              report->seconds);
}

void report_print(Text *text, const Report *report) {
  for (size_t i = 0; i < report->divergences.count; i++)
    if (!notes_find(report->known, report->divergences.items[i].id))
      divergence_print(text, &report->divergences.items[i]);
  if (report->survey)
    survey_print_changes(text, report->survey);
  for (size_t i = 0; i < report->parts.count && !report->survey; i++)
    print_summary(text, &report->parts.items[i]);
  for (size_t i = 0; i < report->versions.count; i++)
    print_field(text, printable(text->arena, report->versions.items[i].name),
                string_format(text->arena, "Coq %s", report->versions.items[i].text));
  if (report->law_cases > 0)
    text_format(text, "%" PRIu64 " more cases were run as rewritten by each side of a law.\n",
                report->law_cases);
  if (report->has_law_changes)
    print_law_changes(text, report);
  if (report->pieces.count > 0)
    print_campaign(text, report);
  if (report->stopped)
    text_format(text, "Stopped early: %s.\n", printable(text->arena, report->stopped));

  if (!report->survey || report->parts.count > 0)
    print_verdict(text, report);
  if (report->survey)
    survey_print_counts(text, report->survey);
}
