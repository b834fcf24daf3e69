#include "semantics/natural/show.h"

#include "semantics/syntax/printer.h"

enum {
  WIDEST_PART = 72, // in bytes
  MOST_ITEMS = 4,
  DEEPEST_SHOWN = 4,
  MOST_BINDINGS_SEARCHED = 64,
};

static size_t character_start(const char *string, size_t offset) {
  while (((unsigned char)string[offset] & 0xC0) == 0x80)
    offset--;
  return offset;
}

// Leaves out the middle, since a goal ends in its conclusion and a `let` in its body.
static void add_elided(Text *text, const Text *part) {
  const char *string = text_string(part);
  if (part->length > WIDEST_PART) {
    text_add_bytes(text, string, character_start(string, WIDEST_PART / 2));
    text_add(text, " ... ");
    string += character_start(string, part->length - WIDEST_PART / 3);
  }
  text_add(text, string);
}

// Begins item `index` of `count`. Returns false, and says how many are left, past the last shown.
static bool begin_item(Text *text, size_t index, size_t count, const char *separator) {
  if (index == count)
    return false;
  if (index > 0)
    text_add(text, separator);
  if (index == MOST_ITEMS)
    text_format(text, "and %zu more", count - index);
  return index < MOST_ITEMS;
}

void show_arrow(Text *text, Arrow arrow) {
  static const char *const arrows[] = {
      [ARROW_RUN] = "⇓",         [ARROW_EXTENDED] = "↓vx",    [ARROW_EXECUTE] = "↓x",
      [ARROW_EVALUATE] = "↓v",   [ARROW_ARGUMENTS] = "↓args", [ARROW_APPLY] = "↓app",
      [ARROW_SEQUENCE] = "↓seq", [ARROW_PATTERN] = "↓pat",    [ARROW_CORE] = "↓2",
      [ARROW_CONTROL] = "↓ctl",
  };
  text_format(text, "  %s", arrows[arrow]);
}

void show_goal(Derivation *d, Text *text, const Goal *goal) {
  Text part = {.arena = text->arena};
  run_print_goal(d->run, &part, goal);
  add_elided(text, &part);
}

void show_goals(Derivation *d, Text *text, Goals goals) {
  text_add_char(text, '[');
  for (size_t i = 0; begin_item(text, i, goals.count, "; "); i++)
    show_goal(d, text, goals.items[i]);
  text_add_char(text, ']');
}

static void show_node(Text *text, const Node *node) {
  Text part = {.arena = text->arena};
  print_node(&part, node);
  add_elided(text, &part);
}

static void show_datum(Derivation *d, Text *text, const Datum *datum, const Goal *goal) {
  Text part = {.arena = text->arena};
  datum_print(d->run->logic, &part, datum, goal);
  add_elided(text, &part);
}

static bool mentions(const Node *node, const char *name) {
  // Ltac2 writes a variable in a term as `$x`.
  if (node->name && node->kind != NODE_STRING && node->kind != NODE_L2_STRING &&
      string_equal(node->name + (node->name[0] == '$'), name))
    return true;
  for (size_t i = 0; i < node->count; i++)
    if (mentions(node->children[i], name))
      return true;
  return false;
}

static bool is_first_order(const Value *value) {
  return value->kind == VALUE_DATA ||
         (value->kind == VALUE_LTAC2 && value->ltac2->kind < LTAC2_FUNCTION);
}

void show_expression(Derivation *d, Text *text, const Node *e, const Environment *env,
                     const Goal *goal) {
  show_node(text, e);
  size_t shown = 0;
  const Environment *binding = env;
  for (size_t i = 0; i < MOST_BINDINGS_SEARCHED && binding && binding->value;
       i++, binding = binding->outer) {
    if (shown == MOST_ITEMS || !binding->name || !is_first_order(binding->value) ||
        env_find(env, binding->name) != binding->value || !mentions(e, binding->name))
      continue;
    text_format(text, "%s%s := ", shown++ == 0 ? " {" : ", ", binding->name);
    show_value(d, text, binding->value, goal);
  }
  if (shown > 0)
    text_add_char(text, '}');
}

void show_rest(Derivation *d, Text *text, const Node *e, size_t from, const Environment *env,
               const Goal *goal) {
  Node *rest = node_copy(text->arena, e);
  rest->count = e->kind == NODE_MATCH_TERM ? 1 : 0;
  for (size_t i = from; i < e->count; i++)
    rest->children[rest->count++] = e->children[i];
  show_expression(d, text, rest, env, goal);
}

void show_expressions(Text *text, const Node *const *es, size_t count, const char *separator) {
  text_add_char(text, '[');
  for (size_t i = 0; begin_item(text, i, count, separator); i++)
    show_node(text, es[i]);
  text_add_char(text, ']');
}

void show_core(Text *text, const Core *core) {
  Text part = {.arena = text->arena};
  core_print(&part, core, DEEPEST_SHOWN, (CoreHook){0});
  add_elided(text, &part);
}

void show_ltac2_value(Derivation *d, Text *text, const Ltac2Value *value) {
  Text part = {.arena = text->arena};
  ltac2_print_value(d->run, &part, value, DEEPEST_SHOWN);
  add_elided(text, &part);
}

void show_value(Derivation *d, Text *text, const Value *value, const Goal *goal) {
  if (value->kind == VALUE_DATA)
    show_datum(d, text, value->datum, goal);
  else if (value->kind == VALUE_LTAC2)
    show_ltac2_value(d, text, value->ltac2);
  else if (!value->code)
    text_add(text, "done");
  else if (value->kind == VALUE_FUNCTION)
    show_rest(d, text, value->code, value->applied, value->env, goal);
  else
    show_expression(d, text, value->code, value->env, goal);
}

void show_values(Derivation *d, Text *text, const Value *const *values, size_t count,
                 const Goal *goal) {
  text_add_char(text, '[');
  for (size_t i = 0; begin_item(text, i, count, ", "); i++)
    show_value(d, text, values[i], goal);
  text_add_char(text, ']');
}
