// Whether patterns leave a value out, by splitting a matrix of them on its first column.
#include "semantics/syntax/ltac2/checker.h"

// The patterns that a sequence of values has to fit, first to last.
typedef struct Row Row;
struct Row {
  const CorePattern *pattern;
  const Row *rest;
};

typedef LIST(const Row *) Rows;

static const CorePattern anything = {.kind = CORE_PATTERN_ANY};

// Adds what is left of `row` when the first value is built like `sample`, or, if that is NULL, by a
// constructor that no row names.
static void narrow(Checker *c, Rows *rows, const Row *row, const CorePattern *sample) {
  const CorePattern *first = row->pattern;
  check_descend(c);
  if (first->kind == CORE_PATTERN_OR) {
    for (size_t i = 0; i < first->count; i++)
      narrow(c, rows, &(Row){first->parts[i], row->rest}, sample);
  } else if (first->kind == CORE_PATTERN_ANY ||
             (sample && first->constructor == sample->constructor)) {
    const Row *rest = row->rest;
    for (size_t i = sample ? sample->count : 0; i-- > 0; c->effort++)
      rest =
          NEW(c->arena, Row, first->kind == CORE_PATTERN_ANY ? &anything : first->parts[i], rest);
    LIST_PUSH(c->arena, rows, rest);
  }
  check_ascend(c);
}

// A pattern with this constructor, or with any if that is NULL.
static const CorePattern *find_data(const CorePattern *pattern, const Constructor *constructor) {
  if (pattern->kind == CORE_PATTERN_DATA)
    return !constructor || pattern->constructor == constructor ? pattern : NULL;
  const CorePattern *found = NULL;
  for (size_t i = 0; i < pattern->count && !found; i++)
    found = find_data(pattern->parts[i], constructor);
  return found;
}

static const CorePattern *find_in_column(Checker *c, Rows rows, const Constructor *constructor) {
  const CorePattern *found = NULL;
  for (size_t i = 0; i < rows.count && !found; i++, c->effort++)
    found = find_data(rows.items[i]->pattern, constructor);
  return found;
}

static const char *find_gap(Checker *c, Rows rows);

static const char *gap_under(Checker *c, Rows rows, const CorePattern *sample) {
  Rows narrowed = {0};
  for (size_t i = 0; i < rows.count; i++)
    narrow(c, &narrowed, rows.items[i], sample);
  check_descend(c);
  const char *gap = find_gap(c, narrowed);
  check_ascend(c);
  return gap;
}

// NULL if some row fits every sequence. Otherwise a constructor that is missed, or "".
static const char *find_gap(Checker *c, Rows rows) {
  if (rows.count == 0)
    return "";
  if (!rows.items[0])
    return NULL;
  const CorePattern *sample = find_in_column(c, rows, NULL);
  if (!sample || !sample->variants)
    return gap_under(c, rows, sample);
  const TypeDefinition *type = sample->variants;
  if (type->form == FORM_OPEN)
    return gap_under(c, rows, NULL);
  for (size_t i = 0; i < type->members.count; i++) {
    const Member *member = type->members.items[i];
    if (!find_in_column(c, rows, member->constructor))
      return gap_under(c, rows, NULL) ? member->name : NULL;
  }
  const char *gap = NULL;
  for (size_t i = 0; i < type->members.count && !gap; i++)
    gap = gap_under(c, rows, find_in_column(c, rows, type->members.items[i]->constructor));
  return gap;
}

void check_coverage(Checker *c, const Node *node, const CorePattern *const *patterns,
                    size_t count) {
  if (patterns[count - 1]->kind == CORE_PATTERN_ANY)
    return;
  Rows rows = {0};
  for (size_t i = 0; i < count; i++)
    LIST_PUSH(c->arena, &rows, NEW(c->arena, Row, patterns[i], NULL));
  const char *gap = find_gap(c, rows);
  if (gap)
    check_fail(c, VERDICT_ILL_TYPED, node,
               "this matching is not exhaustive: it needs a case for `%s`", *gap ? gap : "_");
}
