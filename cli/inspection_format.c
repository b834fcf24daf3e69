#include "cli/inspection_format.h"

#include "reports/outcome_format.h"
#include "semantics/base/table.h"

#include <inttypes.h>
#include <stdlib.h>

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

// ---- Profiles

typedef struct Row {
  const char *name;
  uint64_t local;
  uint64_t total;
  uint64_t calls;
  const CallTree *tree; // NULL in the table by name
  size_t depth;
} Row;

typedef LIST(Row) Rows;

static int compare_rows(const void *one, const void *other) {
  const Row *a = one;
  const Row *b = other;
  return a->total != b->total ? (a->total < b->total) - (a->total > b->total)
                              : strcmp(a->name, b->name);
}

static Rows sorted(Rows rows) {
  if (rows.count > 1)
    qsort(rows.items, rows.count, sizeof *rows.items, compare_rows);
  return rows;
}

// In the order of a walk, with the dearest callee first.
static void add_callees(Arena *arena, Rows *rows, const CallTree *tree, size_t depth) {
  Rows callees = {0};
  for (size_t i = 0; i < tree->callees.count; i++) {
    const CallTree *callee = tree->callees.items[i];
    LIST_PUSH(
        arena, &callees,
        (Row){callee->name, callee->events, call_tree_total(callee), callee->calls, callee, depth});
  }
  callees = sorted(callees);
  for (size_t i = 0; i < callees.count; i++) {
    LIST_PUSH(arena, rows, callees.items[i]);
    add_callees(arena, rows, callees.items[i].tree, depth + 1);
  }
}

// No name stands twice on one path, so no event is counted twice.
static Rows by_name(Arena *arena, Rows walk) {
  Rows rows = {NEW_ZEROED(arena, Row, walk.count), 0, walk.count};
  Table found = {0};
  for (size_t i = 0; i < walk.count; i++) {
    const Row *row = &walk.items[i];
    Row *sum = (Row *)table_get(&found, row->name);
    if (!sum) {
      sum = &rows.items[rows.count++];
      table_set(&found, arena, row->name, sum);
    }
    *sum = (Row){row->name, sum->local + row->local, sum->total + row->total,
                 .calls = sum->calls + row->calls};
  }
  return sorted(rows);
}

static bool has_prefix(const char *name, const char *prefix) {
  const size_t length = strlen(name);
  return !prefix || string_starts_with(name, prefix) ||
         (string_starts_with(prefix, name) && string_equal(prefix + length, "."));
}

// A tactic with the prefix is shown with its callees, and as a root.
static Rows selected(Arena *arena, const ProfileView *view, Rows rows) {
  const uint64_t events = call_tree_total(view->root);
  Rows shown = {0};
  size_t root = SIZE_MAX;
  for (size_t i = 0; i < rows.count; i++) {
    Row row = rows.items[i];
    if (row.depth <= root)
      root = has_prefix(row.name, view->prefix) ? row.depth : SIZE_MAX;
    if (root == SIZE_MAX || 100 * row.total < view->cutoff * events)
      continue;
    row.depth -= root;
    LIST_PUSH(arena, &shown, row);
  }
  return shown;
}

static void print_rows(Text *text, const char *heading, Rows rows, uint64_t events) {
  text_format(text, "  %7s %7s %7s %7s  %s\n", "local", "total", "share", "calls", heading);
  for (size_t i = 0; i < rows.count; i++) {
    const Row *row = &rows.items[i];
    const double share = events > 0 ? 100.0 * (double)row->total / (double)events : 0;
    text_format(text, "  %7" PRIu64 " %7" PRIu64 " %6.1f%% %7" PRIu64 "  %*s%s\n", row->local,
                row->total, share, row->calls, 2 * (int)row->depth, "",
                printable(text->arena, row->name));
  }
}

void profile_print(Text *text, const ProfileView *view) {
  Arena *arena = text->arena;
  const uint64_t events = call_tree_total(view->root);
  Rows walk = {0};
  add_callees(arena, &walk, view->root, 0);
  if (view->line > 0)
    text_format(text, "profile at line %u", view->line);
  else
    text_format(text, "profile of %s", printable(arena, view->file));
  text_format(text, ": %" PRIu64 " event%s\n", events, events == 1 ? "" : "s");
  const Rows tactics = selected(arena, view, by_name(arena, walk));
  const Rows tree = selected(arena, view, walk);
  if (tactics.count > 0)
    print_rows(text, "tactic", tactics, events);
  if (tree.count > 0)
    print_rows(text, "call tree", tree, events);
}

static Doc *rows_doc(Arena *arena, Rows rows) {
  Doc *list = doc_sequence(arena);
  for (size_t i = 0; i < rows.count; i++) {
    const Row *row = &rows.items[i];
    Doc *doc = doc_one_line(doc_mapping(arena));
    doc_set(arena, doc, "name", doc_text(arena, row->name));
    doc_set(arena, doc, "depth", row->tree ? doc_count(arena, row->depth) : NULL);
    doc_set(arena, doc, "local", doc_count(arena, row->local));
    doc_set(arena, doc, "total", doc_count(arena, row->total));
    doc_set(arena, doc, "calls", doc_count(arena, row->calls));
    doc_add(arena, list, doc);
  }
  return list;
}

Doc *profile_doc(Arena *arena, const ProfileView *view) {
  Rows walk = {0};
  add_callees(arena, &walk, view->root, 0);
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "file", doc_text(arena, view->file));
  doc_set(arena, doc, "line", view->line > 0 ? doc_count(arena, view->line) : NULL);
  doc_set(arena, doc, "events", doc_count(arena, call_tree_total(view->root)));
  doc_set(arena, doc, "tactics", rows_doc(arena, selected(arena, view, by_name(arena, walk))));
  doc_set(arena, doc, "tree", rows_doc(arena, selected(arena, view, walk)));
  return doc;
}
