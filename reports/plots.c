#include "reports/plots.h"

#include "reports/wording.h"

#include <inttypes.h>
#include <math.h>

// ---- Coverage over time

// Most rules fire in the first seconds of a night, so the scale is logarithmic.
static double time_position(double seconds, double end) {
  const double unit = 0.1;
  return end > 0 ? 100 * log1p(fmax(seconds, 0) / unit) / log1p(end / unit) : 100;
}

static void add_tick(Text *text, double x, const char *anchor, const char *label) {
  text_format(text,
              "<line x1=\"%.2f%%\" x2=\"%.2f%%\" y2=\"100%%\"/>"
              "<text x=\"%.2f%%\" y=\"100%%\" dy=\"1.4em\" text-anchor=\"%s\">%s</text>\n",
              x, x, x, anchor, label);
}

static void add_axes(Text *text, double end, uint64_t rules) {
  static const struct {
    double seconds;
    const char *label;
  } ticks[] = {{0.1, "0.1 s"}, {1, "1 s"},      {10, "10 s"},
               {60, "1 min"},  {600, "10 min"}, {3600, "1 h"}};
  for (uint64_t quarter = 0; quarter <= 4; quarter++) {
    const uint64_t count = quarter == 4 ? rules : rules / 4 * quarter;
    const double y = 100 - percentage(count, rules);
    text_format(text,
                "<line x2=\"100%%\" y1=\"%.2f%%\" y2=\"%.2f%%\"/><text x=\"-8\" y=\"%.2f%%\" "
                "dy=\".35em\" text-anchor=\"end\">%" PRIu64 "</text>\n",
                y, y, y, count);
  }
  add_tick(text, 0, "middle", "0");
  for (size_t i = 0; i < COUNT_OF(ticks); i++) {
    const double x = time_position(ticks[i].seconds, end);
    if (x > 12 && x < 78) // clear of the labels at the ends
      add_tick(text, x, "middle", ticks[i].label);
  }
  add_tick(text, 100, "end", duration_string(text->arena, end));
}

void plot_timeline(Text *text, const Report *report) {
  const Milestone *milestones = report->timeline.items;
  const uint64_t rules = report_total(text->arena, report).rule_count;
  double end = 0;
  for (size_t i = 0; i < report->timeline.count; i++)
    end = fmax(end, milestones[i].seconds);
  text_add(text, "<figure><svg class=\"timeline\" role=\"img\" aria-label=\"Rules fired over "
                 "time\">\n");
  add_axes(text, end, rules);
  text_add(text, "<svg viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\"><path d=\"");
  for (size_t i = 0; i < report->timeline.count; i++) {
    const bool starts_line = i == 0 || milestones[i].shard != milestones[i - 1].shard ||
                             milestones[i].seconds < milestones[i - 1].seconds;
    text_format(text, "%sL%.2f %.2f", starts_line ? "M0 100" : "",
                time_position(milestones[i].seconds, end),
                100 - percentage(milestones[i].rules_fired, rules));
  }
  text_format(text,
              "\"/></svg></svg>\n<figcaption>Rules fired, of %s over all subjects and engines, "
              "against time on a logarithmic scale.%s</figcaption></figure>\n",
              counted(text->arena, rules, "rule"),
              report->pieces.count > 1 ? " Each shard has a line." : "");
}

// ---- Bars

static void add_segment(Text *text, const char *name, double from, double width) {
  text_format(text, "<rect class=\"%s\" x=\"%.3f%%\" width=\"%.3f%%\" height=\"100%%\"/>", name,
              from, width);
}

void plot_outcomes(Text *text, const Summary *summary) {
  Text legend = {.arena = text->arena};
  double from = 0;
  text_add(text, "<svg class=\"bar outcomes\" role=\"img\" aria-label=\"Outcomes\">");
  for (size_t i = 0; i < ENDING_COUNT; i++) {
    const double share = percentage(summary->endings[i], summary->cases);
    if (summary->endings[i] == 0)
      continue;
    add_segment(text, ending_names[i], from, share);
    from += share;
    text_format(&legend, "<li class=\"%s\" title=\"%s\">%s %s%.1f%%</li>", ending_names[i],
                counted(text->arena, summary->endings[i], "case"), ending_names[i],
                share < 0.1 ? "&lt;" : "", fmax(share, 0.1));
  }
  text_format(text, "</svg>\n<ul class=\"legend\">%s</ul>\n", text_string(&legend));
}

void plot_rules(Text *text, const Summary *summary) {
  const uint64_t fired = summary_fired(summary);
  text_add(text, "<svg class=\"bar\" role=\"img\" aria-label=\"Rules fired\">");
  add_segment(text, "fired", 0, percentage(fired, summary->rule_count));
  text_format(text,
              "</svg>\n<ul class=\"legend\"><li class=\"fired\">%" PRIu64 " of %" PRIu64
              " rules fired</li></ul>\n",
              fired, summary->rule_count);
}
