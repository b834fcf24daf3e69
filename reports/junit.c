// A report as JUnit XML. Tests keep their names from night to night, so that a dashboard can follow
// a divergence from failed to skipped, when it is known, or to passed, when it is no longer seen.
#include "reports/export.h"
#include "reports/markup.h"
#include "reports/survey.h"
#include "reports/wording.h"

typedef enum Mark { MARK_PASSED, MARK_FAILURE, MARK_ERROR, MARK_SKIPPED, MARK_COUNT } Mark;

typedef struct Suite {
  Text cases;
  size_t count;
  size_t marked[MARK_COUNT];
} Suite;

static void add_case(Suite *suite, const char *group, const char *name, Mark mark,
                     const char *message, const char *details) {
  static const char *const tags[MARK_COUNT] = {NULL, "failure", "error", "skipped"};
  Text *text = &suite->cases;
  Arena *arena = text->arena;
  suite->count++;
  suite->marked[mark]++;
  text_format(text, "    <testcase classname=\"tacdiff.%s\" name=\"%s\"", group,
              escaped(arena, name));
  if (mark == MARK_PASSED)
    text_add(text, "/>\n");
  else
    text_format(text, ">\n      <%s message=\"%s\">%s</%s>\n    </testcase>\n", tags[mark],
                escaped(arena, message), escaped(arena, details), tags[mark]);
}

static void add_part(Suite *suite, const Report *report, const Summary *part) {
  Arena *arena = suite->cases.arena;
  Strings ids = {0};
  for (size_t i = 0; i < report->divergences.count; i++) {
    const Divergence *divergence = &report->divergences.items[i];
    if (strings_equal(divergence->subjects, part->subjects) &&
        !notes_find(report->known, divergence->id))
      LIST_PUSH(arena, &ids, divergence->id);
  }
  const char *name = subjects_title(arena, part->subjects);
  if (ids.count > 0)
    add_case(suite, "subjects", name, MARK_FAILURE, counted(arena, ids.count, "new divergence"),
             string_join(arena, ids, "\n"));
  else
    add_case(suite, "subjects", name, summary_compared(part) > 0 ? MARK_PASSED : MARK_SKIPPED,
             "nothing was compared", "");
}

static void add_divergence(Suite *suite, const Report *report, const Divergence *divergence,
                           Notes files) {
  Arena *arena = suite->cases.arena;
  const char *reason = notes_find(report->known, divergence->id);
  Divergence shown = *divergence;
  shown.command = divergence_command(arena, divergence, files);
  Text details = {.arena = arena};
  divergence_print(&details, &shown);
  add_case(suite, "divergences", divergence->id, reason ? MARK_SKIPPED : MARK_FAILURE,
           reason ? string_format(arena, "known: %s", reason)
                  : string_format(arena, "%s: %s", subjects_title(arena, divergence->subjects),
                                  divergence_headlines[divergence->kind]),
           text_string(&details));
}

void report_print_junit(Text *text, const Report *report, Notes files) {
  Arena *arena = text->arena;
  const Strings gone = report_no_longer_seen(arena, report);
  const Notes shortfalls = report_shortfalls(arena, report);
  Suite suite = {.cases = {.arena = arena}};
  for (size_t i = 0; i < shortfalls.count; i++)
    add_case(&suite, "run", shortfalls.items[i].name, MARK_ERROR, shortfalls.items[i].text, "");
  for (size_t i = 0; i < report->parts.count; i++)
    add_part(&suite, report, &report->parts.items[i]);
  for (size_t i = 0; i < report->divergences.count; i++)
    add_divergence(&suite, report, &report->divergences.items[i], files);
  for (size_t i = 0; i < gone.count; i++)
    add_case(&suite, "divergences", gone.items[i], MARK_PASSED, "", "");
  for (size_t i = 0; i < report->laws_broken.count; i++)
    add_case(&suite, "laws", report->laws_broken.items[i], MARK_FAILURE, "the law is broken", "");
  for (size_t i = 0; i < report_changed_count(report); i++) {
    const ChangedDefinition *definition = &report->survey->changed.items[i];
    add_case(&suite, "definitions",
             string_format(arena, "%s: %s", definition->file, definition->name), MARK_FAILURE,
             "the definition may change", definition->witness.script);
  }
  if (report->survey && report->survey->changed.count == 0)
    add_case(&suite, "definitions", "all", MARK_PASSED, "", "");

  const char *totals = string_format(
      arena, "tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" time=\"%.3f\"", suite.count,
      suite.marked[MARK_FAILURE], suite.marked[MARK_ERROR], report->seconds);
  text_format(text,
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"tacdiff\" %s>\n"
              "  <testsuite name=\"tacdiff %s\" %s skipped=\"%zu\">\n%s  </testsuite>\n"
              "</testsuites>\n",
              totals, report->kind, totals, suite.marked[MARK_SKIPPED], text_string(&suite.cases));
}
