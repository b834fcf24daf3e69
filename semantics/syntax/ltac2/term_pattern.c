#include "semantics/syntax/ltac2/term_pattern.h"

#include <stdlib.h>

bool is_spliced_pattern(const Node *node) {
  return node->kind == NODE_NAME && string_starts_with(node->name, "$pattern:");
}

static void collect(Arena *arena, Strings *names, const Node *node) {
  if (node->kind == NODE_METAVARIABLE || node->kind == NODE_SECOND_ORDER)
    LIST_PUSH(arena, names, node->name);
  for (size_t i = 0; i < node->count; i++)
    collect(arena, names, node->children[i]);
}

static int compare_names(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

Strings pattern_variables(Arena *arena, const Node *pattern) {
  Strings all = {0};
  collect(arena, &all, pattern);
  if (all.count > 1)
    qsort(all.items, all.count, sizeof *all.items, compare_names);
  Strings distinct = {0};
  for (size_t i = 0; i < all.count; i++)
    if (i == 0 || !string_equal(all.items[i], all.items[i - 1]))
      LIST_PUSH(arena, &distinct, all.items[i]);
  return distinct;
}
