#include "cli/profile_format.h"

#include "reports/fields.h"
#include "reports/outcome_format.h"
#include "reports/wording.h"
#include "semantics/base/table.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct Row {
  const char *name;
  uint64_t local;
  uint64_t total;
  uint64_t calls;
  const CallTree *tree; // NULL in the table by name
  size_t depth;
} Row;

typedef LIST(Row) Rows;

static int dearest_first(const void *one, const void *other) {
  const Row *a = one;
  const Row *b = other;
  if (a->total != b->total)
    return a->total > b->total ? -1 : 1;
  return strcmp(a->name, b->name);
}

static Rows sorted(Rows rows) {
  if (rows.count > 1)
    qsort(rows.items, rows.count, sizeof *rows.items, dearest_first);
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
    const double share = percentage(row->total, events);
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
  text_format(text, ": %" PRIu64 " event%s\n", events, plural(events));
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
    const Field fields[] = {
        {"name", doc_text(arena, row->name)},
        {"depth", row->tree ? doc_count(arena, row->depth) : NULL},
        {"local", doc_count(arena, row->local)},
        {"total", doc_count(arena, row->total)},
        {"calls", doc_count(arena, row->calls)},
    };
    doc_add(arena, list, doc_one_line(MAPPING_OF(arena, fields)));
  }
  return list;
}

Doc *profile_doc(Arena *arena, const ProfileView *view) {
  Rows walk = {0};
  add_callees(arena, &walk, view->root, 0);
  const Field fields[] = {
      {"file", doc_text(arena, view->file)},
      {"line", view->line > 0 ? doc_count(arena, view->line) : NULL},
      {"events", doc_count(arena, call_tree_total(view->root))},
      {"tactics", rows_doc(arena, selected(arena, view, by_name(arena, walk)))},
      {"tree", rows_doc(arena, selected(arena, view, walk))},
  };
  return MAPPING_OF(arena, fields);
}
