#include "cli/cases.h"

#include "reports/report.h"
#include "semantics/syntax/printer.h"

#include <stdio.h>

const char *sentence_string(Arena *arena, const Node *sentence) {
  const char *text = node_string(arena, sentence);
  return string_slice(arena, text, strlen(text) - string_ends_with(text, "\n"));
}

Status complain_if_refused(Arena *arena, const Case *c, const Outcome *outcome) {
  if (outcome->kind != OUTCOME_REJECTED && outcome->kind != OUTCOME_UNSUPPORTED)
    return STATUS_SAME;
  const char *cause = outcome->kind == OUTCOME_REJECTED
                          ? outcome->reason
                          : string_format(arena, "unsupported: %s", outcome->reason);
  return complain_of(arena, &(Diagnostic){c->source, outcome->at, cause});
}

Status status_of_run(Arena *arena, const Case *c, const Outcome *outcome) {
  return outcome->kind == OUTCOME_STUCK ? STATUS_DIFFERENT : complain_if_refused(arena, c, outcome);
}

void print_cases_report(Arena *arena, const char *kind, Doc *cases, Doc *profiles) {
  Doc *report = report_heading(arena, kind);
  doc_set(arena, report, "cases", cases);
  if (profiles && profiles->items.count > 0)
    doc_set(arena, report, "profiles", profiles);
  fputs(doc_string(arena, report), stdout);
}
