// The entry points of the printer, and the small things that all its files print.
#include "semantics/syntax/ltac2/printing.h"
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/printing.h"

#include <inttypes.h>

void put_integer(Printer *p, int64_t integer) {
  if (integer >= 0 && integer <= 9)
    text_add_char(p->text, (char)('0' + integer));
  else
    text_format(p->text, "%" PRId64, integer);
}

void put_string(Printer *p, const char *string) {
  put(p, "\"");
  for (; *string; string++) {
    text_add_char(p->text, *string);
    if (*string == '"')
      text_add_char(p->text, '"');
  }
  put(p, "\"");
}

void put_name(Printer *p, const char *name) {
  put(p, name ? name : "_");
}

void guard_subject(Printer *p, size_t start) {
  const char *subject = text_string(p->text) + start;
  const char *word = subject + (string_starts_with(subject, "reverse ") ? strlen("reverse ") : 0);
  if (!string_starts_with(word, "goal") || !strchr(" ;", word[strlen("goal")]))
    return;
  subject = string_copy(p->text->arena, subject);
  p->text->length = start;
  text_format(p->text, "(%s)", subject);
}

static void collect_bound(Printer *p, const Node *node) {
  if (node->name && node->kind != NODE_NAME && node->kind != NODE_STRING)
    table_set(&p->bound, p->text->arena, node->name, node);
  for (size_t i = 0; i < node->count; i++)
    collect_bound(p, node->children[i]);
}

bool reads_as_constant(Printer *p, const char *name) {
  if (p->hook.print)
    return true; // a trace, which nobody reads back
  if (!p->knows_bound)
    collect_bound(p, p->root);
  p->knows_bound = true;
  return !table_get(&p->bound, name) && !prelude_has_tactic(name) &&
         (!p->constants || table_get(p->constants, name) || prelude_has_constant(name));
}

// ---- Any node

void print_node_with(Text *text, const Node *node, PrintHook hook) {
  Printer p = {.text = text, .hook = hook, .root = node};
  // An engine's own forms may have kinds that no table lists.
  const NodeSort sort = node->kind < NODE_KIND_COUNT ? node_sort(node) : SORT_TACTIC;
  if (sort == SORT_TACTIC || sort == SORT_DATA)
    print_tactic(&p, node, LEVEL_BINDER, FOLLOWER_NONE);
  else if (sort == SORT_TERM)
    print_term(&p, node, TERM_LEVEL_BINDER);
  else if (sort == SORT_COMMAND)
    print_command(&p, node);
  else if (node_is_ltac2(node))
    print_ltac2(&p, node);
  else if (node->kind == NODE_PRODUCTION)
    print_production(&p, node, NULL);
  else if (node->kind == NODE_SLOT)
    print_production_item(&p, node, NULL);
  else if (!print_tactic_part(&p, node))
    print_atomic_part(&p, node);
}

void print_node(Text *text, const Node *node) {
  print_node_with(text, node, (PrintHook){0});
}

const char *node_string(Arena *arena, const Node *node) {
  Text text = {.arena = arena};
  print_node(&text, node);
  return text_string(&text);
}

const char *case_string(Arena *arena, const Case *c) {
  return node_string(arena, case_script(arena, c));
}
