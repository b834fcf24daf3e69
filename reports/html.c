// A report as a page: the verdict, then what was found, then how much was tried.
#include "reports/export.h"
#include "reports/markup.h"
#include "reports/outcome_format.h"
#include "reports/plots.h"
#include "reports/survey.h"
#include "reports/wording.h"
#include "semantics/base/embedded.h"

#include <inttypes.h>

// `tag` may go on with attributes, and is ours. `content` may be anyone's.
static void add_element(Text *text, const char *tag, const char *content) {
  text_format(text, "<%s>%s</%.*s>\n", tag, escaped(text->arena, content), (int)strcspn(tag, " "),
              tag);
}

static void add_fact(Text *text, const char *name, const char *value) {
  if (!value)
    return;
  add_element(text, "dt", name);
  add_element(text, "dd", value);
}

static void add_list(Text *text, const char *heading, Strings items) {
  if (items.count == 0)
    return;
  add_element(text, "h2", heading);
  text_add(text, "<ul>\n");
  for (size_t i = 0; i < items.count; i++)
    add_element(text, "li", items.items[i]);
  text_add(text, "</ul>\n");
}

// ---- The verdict

static const char *verdict_of(Arena *arena, const Report *report) {
  const size_t fresh = report_new_count(report);
  const size_t changed = report_changed_count(report);
  const bool has_known = fresh < report->divergences.count;
  Strings findings = {0};
  if (fresh > 0)
    LIST_PUSH(arena, &findings, counted(arena, fresh, "new divergence"));
  if (changed > 0)
    LIST_PUSH(arena, &findings,
              string_format(arena, "%s may change", counted(arena, changed, "definition")));
  if (report->laws_broken.count > 0)
    LIST_PUSH(arena, &findings, counted(arena, report->laws_broken.count, "broken law"));
  if (findings.count > 0)
    return string_join(arena, findings, ", ");
  return string_format(arena, "No %sdivergence%s", has_known ? "new " : "",
                       report_shortfalls(arena, report).count > 0 ? ", but the run is incomplete"
                                                                  : "");
}

static void add_verdict(Text *text, const Report *report) {
  Arena *arena = text->arena;
  const Summary total = report_total(arena, report);
  const Notes shortfalls = report_shortfalls(arena, report);
  const size_t known = report->divergences.count - report_new_count(report);
  const size_t gone = report_no_longer_seen(arena, report).count;
  const bool has_findings = report_new_count(report) > 0 || report->laws_broken.count > 0 ||
                            report_changed_count(report) > 0;
  text_format(text, "<header class=\"%s\">\n<p>tacdiff %s</p>\n",
              has_findings           ? "bad"
              : shortfalls.count > 0 ? "incomplete"
                                     : "good",
              report->kind);
  add_element(text, "h1", verdict_of(arena, report));
  text_format(text, "<p>%s compared in %s.", counted(arena, summary_compared(&total), "case"),
              duration_string(arena, report->seconds));
  if (known > 0)
    text_format(text, " %s.", counted(arena, known, "known divergence"));
  if (gone > 0)
    text_format(text, " %zu no longer seen.", gone);
  text_add(text, "</p>\n");
  for (size_t i = 0; i < shortfalls.count; i++)
    text_format(text, "<p class=\"shortfall\"><strong>%s:</strong> %s</p>\n",
                shortfalls.items[i].name, escaped(arena, shortfalls.items[i].text));
  text_add(text, "</header>\n");
}

// ---- Divergences

static void open_side(Text *text, const char *name, bool is_odd, const char *remark) {
  text_format(text, "<div class=\"side%s\"><h5>%s <small>%s</small></h5>\n", is_odd ? " odd" : "",
              escaped(text->arena, name), escaped(text->arena, remark));
}

static void add_outcome(Text *text, const Side *side, bool is_odd) {
  Text lines = {.arena = text->arena};
  outcome_print(&lines, "", &side->outcome);
  open_side(text, side->subject, is_odd, is_odd ? "stands alone" : "");
  add_element(text, "pre", text_string(&lines));
  if (side->event)
    add_element(text, "p", string_format(text->arena, "First different event: %s", side->event));
  text_add(text, "</div>\n");
}

static void add_excerpt(Text *text, const Side *side, bool is_odd) {
  enum { DEEPEST_INDENT = 8 };
  Arena *arena = text->arena;
  const Excerpt *excerpt = &side->excerpt;
  const bool names_engine = excerpt->engine && !string_ends_with(side->subject, excerpt->engine);
  open_side(text, side->subject, is_odd, names_engine ? excerpt->engine : "");
  if (excerpt->steps.count == 0) {
    text_add(text, "<p>No trace.</p></div>\n");
    return;
  }
  uint64_t shallowest = UINT64_MAX;
  for (size_t i = 0; i < excerpt->steps.count; i++)
    if (excerpt->steps.items[i].depth < shallowest)
      shallowest = excerpt->steps.items[i].depth;
  text_format(text, "<ol class=\"trace\" start=\"%" PRIu64 "\">\n", excerpt->first);
  for (size_t i = 0; i < excerpt->steps.count; i++) {
    const ExcerptStep *step = &excerpt->steps.items[i];
    const uint64_t depth = step->depth - shallowest;
    text_format(text, "<li%s style=\"padding-left:%dch\"><b>%s</b> %s</li>\n",
                excerpt->first + i == excerpt->parting ? " class=\"parting\"" : "",
                depth < DEEPEST_INDENT ? (int)depth : DEEPEST_INDENT,
                escaped(arena, step->rule ? step->rule : ""), escaped(arena, step->text));
  }
  text_format(text, "</ol>%s</div>\n", excerpt->continues ? "<p>The trace goes on.</p>" : "");
}

static void add_sides(Text *text, const char *heading, const Divergence *divergence,
                      void (*add_side)(Text *text, const Side *side, bool is_odd)) {
  text_format(text, "<h4>%s</h4>\n<div class=\"sides\">\n", heading);
  for (size_t i = 0; i < divergence->sides.count; i++) {
    const Side *side = &divergence->sides.items[i];
    add_side(text, side,
             divergence->sides.count > 2 && string_equal(side->subject, divergence->odd));
  }
  text_add(text, "</div>\n");
}

static void add_divergence(Text *text, const Divergence *divergence, const char *reason,
                           Notes files) {
  Arena *arena = text->arena;
  const char *id = escaped(arena, divergence->id);
  text_format(text,
              "<article class=\"%s\" id=\"d-%s\">\n<h3><a href=\"#d-%s\">%s</a> %s, in %s</h3>\n"
              "<dl>\n",
              reason ? "known" : "new", id, id, id, divergence_headlines[divergence->kind],
              counted(arena, divergence->count, "case"));
  add_fact(text, "Known", reason);
  add_fact(text, "Subjects", subjects_title(arena, divergence->subjects));
  add_fact(text, "Option", divergence->option);
  add_fact(text, "Rule", divergence->rule);
  add_fact(text, "Strategy", divergence->strategy);
  add_fact(text, "Seen in",
           divergence->places.count > 0 ? string_join(arena, divergence->places, "\n") : NULL);
  text_add(text, "</dl>\n");
  add_element(text, "pre class=\"script\"", divergence->script);
  add_sides(text, "Outcomes", divergence, add_outcome);
  bool has_excerpt = false;
  for (size_t i = 0; i < divergence->sides.count; i++)
    has_excerpt |= divergence->sides.items[i].excerpt.steps.count > 0;
  if (has_excerpt)
    add_sides(text, "Where the traces part", divergence, add_excerpt);
  text_add(text, "<h4>Reproduce it</h4>\n");
  add_element(text, "pre class=\"command\"", divergence_command(arena, divergence, files));
  text_add(text, "</article>\n");
}

static void add_index(Text *text, const Report *report) {
  enum { FEWEST_INDEXED = 3 };
  Arena *arena = text->arena;
  if (report_new_count(report) < FEWEST_INDEXED)
    return;
  text_add(text, "<nav><ul>\n");
  for (size_t i = 0; i < report->divergences.count; i++) {
    const Divergence *divergence = &report->divergences.items[i];
    const char *id = escaped(arena, divergence->id);
    const char *cause = divergence->rule ? divergence->rule : divergence->option;
    if (!notes_find(report->known, divergence->id))
      text_format(text, "<li><a href=\"#d-%s\">%s</a> %s <small>%s</small></li>\n", id, id,
                  divergence_kind_names[divergence->kind], escaped(arena, cause ? cause : ""));
  }
  text_add(text, "</ul></nav>\n");
}

static void add_divergences(Text *text, const Report *report, bool known, Notes files) {
  size_t shown = 0;
  for (size_t i = 0; i < report->divergences.count; i++) {
    const char *reason = notes_find(report->known, report->divergences.items[i].id);
    if ((reason != NULL) != known)
      continue;
    if (shown++ == 0)
      add_element(text, "h2", known ? "Known divergences" : "New divergences");
    add_divergence(text, &report->divergences.items[i], reason, files);
  }
}

static void add_no_longer_seen(Text *text, const Report *report) {
  Strings gone = report_no_longer_seen(text->arena, report);
  for (size_t i = 0; i < gone.count; i++) {
    const char *reason = notes_find(report->known, gone.items[i]);
    gone.items[i] = string_format(text->arena, "%s: %s", gone.items[i],
                                  reason ? reason : "found on an earlier night");
  }
  add_list(text, "No longer seen", gone);
}

// ---- The user's definitions

static void add_tallies(Text *text, const char *heading, Tallies tallies, const char *noun) {
  Strings lines = {0};
  for (size_t i = 0; i < tallies.count; i++)
    LIST_PUSH(text->arena, &lines,
              string_format(text->arena, "%s: %s", tallies.items[i].name,
                            counted(text->arena, tallies.items[i].count, noun)));
  add_fact(text, heading, lines.count > 0 ? string_join(text->arena, lines, "\n") : NULL);
}

static void add_survey(Text *text, const Survey *survey) {
  Arena *arena = text->arena;
  text_add(text, "<h2>Ltac definitions</h2>\n<dl>\n");
  add_fact(text, "May change", counted(arena, survey->changed.count, "definition"));
  add_fact(text, "Untouched", counted(arena, survey->untouched, "definition"));
  add_fact(text, "Unchanged within bounds", counted(arena, survey->unchanged, "definition"));
  add_tallies(text, "Not analysed", survey->not_analysed, "definition");
  text_add(text, "</dl>\n");
  for (size_t i = 0; i < survey->changed.count; i++) {
    const ChangedDefinition *definition = &survey->changed.items[i];
    text_add(text, "<article class=\"new\">\n");
    add_element(text, "h3", changed_definition_title(arena, definition));
    add_element(text, "pre class=\"script\"", definition->witness.script);
    text_add(text, "<h4>Outcomes</h4>\n<div class=\"sides\">\n");
    for (size_t side = 0; side < 2; side++)
      add_outcome(
          text,
          &(Side){.subject = survey->dialects[side], .outcome = definition->witness.outcomes[side]},
          false);
    text_add(text, "</div>\n</article>\n");
  }
}

// ---- How much was tried

static void add_folded(Text *text, const char *summary, const char *content) {
  text_add(text, "<details>");
  add_element(text, "summary", summary);
  add_element(text, "pre", content);
  text_add(text, "</details>\n");
}

static void add_part(Text *text, const Summary *part) {
  Arena *arena = text->arena;
  text_format(text, "<section class=\"part\">\n<h3>%s <small>%s</small></h3>\n",
              escaped(arena, subjects_title(arena, part->subjects)),
              counted(arena, part->cases, "case"));
  plot_outcomes(text, part);
  if (part->rule_count > 0)
    plot_rules(text, part);
  if (part->missed_rules.count > 0)
    add_folded(
        text,
        string_format(arena, "%s not fired", counted(arena, part->missed_rules.count, "rule")),
        string_join(arena, part->missed_rules, "\n"));
  text_add(text, "<dl>\n");
  add_tallies(text, "Not compared", part->not_compared, "case");
  text_add(text, "</dl>\n</section>\n");
}

static void add_effort(Text *text, const Report *report) {
  Arena *arena = text->arena;
  if (report->timeline.count > 0) {
    add_element(text, "h2", "Rule coverage over time");
    plot_timeline(text, report);
  }
  if (report->parts.count > 0)
    add_element(text, "h2", "Outcomes and coverage");
  for (size_t i = 0; i < report->parts.count; i++)
    add_part(text, &report->parts.items[i]);

  const Strings runs = report_runs(arena, report);
  text_add(text, "<footer>\n<dl>\n");
  add_fact(text, "Run", runs.count > 0 ? string_join(arena, runs, "\n") : NULL);
  add_tallies(text, "Strategies", report->strategies, "case");
  add_fact(text, "Rewritten by a law",
           report->law_cases > 0 ? counted(arena, report->law_cases, "more case") : NULL);
  for (size_t i = 0; i < report->versions.count; i++)
    add_fact(text, report->versions.items[i].name,
             string_format(arena, "Coq %s", report->versions.items[i].text));
  add_fact(text, "Page made by", "tacdiff " TACDIFF_VERSION);
  text_add(text, "</dl>\n");
  for (size_t i = 0; i < report->proposals.count; i++)
    add_folded(text, report->proposals.items[i].name, report->proposals.items[i].text);
  text_add(text, "</footer>\n");
}

void report_print_html(Text *text, const Report *report, Notes files) {
  text_format(text,
              "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
              "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
              "<meta http-equiv=\"Content-Security-Policy\" "
              "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
              "<title>%s · tacdiff %s</title>\n<style>\n%s</style>\n</head>\n<body>\n",
              verdict_of(text->arena, report), report->kind,
              embedded_find("reports/page/style.css")->text);
  add_verdict(text, report);
  add_index(text, report);
  add_divergences(text, report, false, files);
  if (report->survey)
    add_survey(text, report->survey);
  add_list(text, "Broken laws", report->laws_broken);
  add_list(text, "Gained laws", report->laws_gained);
  add_divergences(text, report, true, files);
  add_no_longer_seen(text, report);
  add_effort(text, report);
  text_add(text, "</body>\n</html>\n");
}
