#include "cli/inspection_format.h"

#include "reports/outcome_format.h"

#include <inttypes.h>

static Doc *doc_copy_of(Arena *arena, const char *text) {
  return doc_text(arena, string_copy(arena, text));
}

static void write_place(Arena *arena, Doc *doc, Position at, const char *tactic) {
  doc_set(arena, doc, "line", doc_count(arena, at.line));
  doc_set(arena, doc, "column", doc_count(arena, at.column));
  doc_set(arena, doc, "tactic", doc_copy_of(arena, tactic));
}

// ---- Incidents

static const char *incident_verb(Arena *arena, const Incident *incident) {
  switch (incident->kind) {
  case INCIDENT_FAILURE:
    return incident->exception ? string_format(arena, "raises %s", incident->exception)
                               : string_format(arena, "fails at level %" PRId64, incident->level);
  case INCIDENT_ABSORBED:
    return string_format(arena, "lowered to level %" PRId64 " by", incident->level);
  case INCIDENT_CAUGHT:
    return "caught by";
  case INCIDENT_CALL:
    return "in the call";
  case INCIDENT_REENTERED:
    return "backtracks into";
  default:
    return "halts in";
  }
}

void incident_print(Text *text, const char *indent, const Incident *incident) {
  Arena *arena = text->arena;
  if (incident->kind == INCIDENT_OMITTED) {
    text_format(text, "%s... and %zu more\n", indent, incident->times);
    return;
  }
  const char *place = string_format(arena, "%u:%u", incident->at.line, incident->at.column);
  text_format(text, "%s%-6s %s: %s", indent, place,
              printable(arena, incident_verb(arena, incident)), printable(arena, incident->tactic));
  if (incident->times > 1)
    text_format(text, "  (%zu times)", incident->times);
  text_add_char(text, '\n');
}

Doc *incident_doc(Arena *arena, const Incident *incident) {
  static const char *const kinds[] = {
#define X(kind, name) name,
      INCIDENT_KINDS(X)
#undef X
  };
  Doc *doc = doc_one_line(doc_mapping(arena));
  doc_set(arena, doc, "kind", doc_word(arena, kinds[incident->kind]));
  if (incident->kind == INCIDENT_FAILURE || incident->kind == INCIDENT_ABSORBED)
    doc_set(arena, doc, "level", doc_count(arena, (uint64_t)incident->level));
  if (incident->kind == INCIDENT_FAILURE)
    doc_set(arena, doc, "exception", doc_copy_of(arena, incident->exception));
  if (incident->kind != INCIDENT_OMITTED)
    write_place(arena, doc, incident->at, incident->tactic);
  if (incident->times > 1 || incident->kind == INCIDENT_OMITTED)
    doc_set(arena, doc, "times", doc_count(arena, incident->times));
  return doc;
}

// ---- Stops

void stop_print(Text *text, const Stop *stop) {
  Arena *arena = text->arena;
  text_format(text, "step %zu at %u:%u", stop->number, stop->at.line, stop->at.column);
  for (size_t i = 0; i < stop->calls.count; i++)
    text_format(text, ", in %s", printable(arena, stop->calls.items[i]));
  if (stop->call_count > stop->calls.count)
    text_format(text, " and %zu more", stop->call_count - stop->calls.count);
  text_format(text, ": %s\n", printable(arena, stop->tactic));
  for (size_t i = 0; i < stop->goals.count; i++)
    text_format(text, "  goal %s\n",
                printable(arena, printed_goal_string(arena, &stop->goals.items[i])));
  if (stop->goal_count > stop->goals.count)
    text_format(text, "  and %zu more\n", stop->goal_count - stop->goals.count);
  if (stop->goal_count == 0)
    text_add(text, "  no goal\n");
}

Doc *stop_doc(Arena *arena, const Stop *stop) {
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "step", doc_count(arena, stop->number));
  write_place(arena, doc, stop->at, stop->tactic);
  doc_set(arena, doc, "calls", doc_one_line(doc_texts(arena, strings_copy(arena, stop->calls))));
  doc_set(arena, doc, "call_count", doc_count(arena, stop->call_count));
  PrintedGoals goals = {0};
  for (size_t i = 0; i < stop->goals.count; i++)
    LIST_PUSH(arena, &goals,
              (PrintedGoal){strings_copy(arena, stop->goals.items[i].hypotheses),
                            string_copy(arena, stop->goals.items[i].conclusion)});
  doc_set(arena, doc, "goals", goals_doc(arena, goals));
  doc_set(arena, doc, "goal_count", doc_count(arena, stop->goal_count));
  return doc;
}
