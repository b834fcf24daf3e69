#include "semantics/machine/trace.h"

#include "semantics/syntax/printer.h"

enum { NODE_BYTES = 48, GOAL_BYTES = 40, DATUM_BYTES = 24, BINDINGS = 2, LTAC2_DEPTH = 4 };

static bool continues_character(char byte) {
  return ((unsigned char)byte & 0xC0) == 0x80;
}

// Keeps the head of what was added from `start` on.
static void keep_head(Text *line, size_t start, size_t limit) {
  if (line->length - start <= limit)
    return;
  line->length = start + limit;
  while (continues_character(line->bytes[line->length]))
    line->length--;
  text_add(line, "…");
}

// Keeps its tail, which in a goal has the conclusion and the newest hypotheses.
static void keep_tail(Text *line, size_t start, size_t limit) {
  static const char ellipsis[] = "…";
  const size_t mark = sizeof ellipsis - 1;
  if (line->length - start <= limit + mark)
    return;
  size_t from = line->length - limit;
  while (continues_character(line->bytes[from]))
    from++;
  const size_t kept = line->length - from;
  memcpy(line->bytes + start, ellipsis, mark);
  memmove(line->bytes + start + mark, line->bytes + from, kept);
  line->length = start + mark + kept;
}

void machine_print_node(Text *line, const Node *node) {
  const size_t start = line->length;
  print_node(line, node);
  if (line->length == start) // an empty branch
    text_add(line, node_title(node));
  keep_head(line, start, NODE_BYTES);
}

void machine_print_core(Text *line, const Core *core) {
  const size_t start = line->length;
  core_print(line, core, LTAC2_DEPTH, (CoreHook){0});
  keep_head(line, start, NODE_BYTES);
}

void machine_print_ltac2_value(Run *run, Text *line, const Ltac2Value *value) {
  const size_t start = line->length;
  ltac2_print_value(run, line, value, LTAC2_DEPTH);
  keep_head(line, start, NODE_BYTES);
}

void machine_print_child(Text *line, const Node *node, size_t index) {
  if (index < node->count)
    machine_print_node(line, node->children[index]);
  else
    text_add(line, "ε");
}

void machine_print_goal(Run *run, Text *line, const Goal *goal) {
  const size_t start = line->length;
  run_print_goal(run, line, goal);
  keep_tail(line, start, GOAL_BYTES);
}

void machine_print_goals(Run *run, Text *line, const Goal *first, size_t count) {
  text_add_char(line, '[');
  if (count > 0)
    machine_print_goal(run, line, first);
  if (count > 1)
    text_format(line, "; %zu more", count - 1);
  text_add_char(line, ']');
}

static void print_datum(Run *run, Text *line, const Datum *datum, const Goal *goal) {
  const size_t start = line->length;
  datum_print(run->logic, line, datum, goal);
  keep_head(line, start, DATUM_BYTES);
}

void machine_print_value(Run *run, Text *line, const Value *value, const Goal *goal) {
  if (value->kind == VALUE_DATUM)
    print_datum(run, line, value->datum, goal);
  else if (value->kind == VALUE_VECTOR)
    machine_print_values(line, value->vector);
  else if (value->kind == VALUE_DONE)
    text_add(line, "done");
  else
    machine_print_closure(run, line, value->closure, goal);
}

void machine_print_values(Text *line, Values values) {
  text_format(line, "%zu value%s", values.count, values.count == 1 ? "" : "s");
}

void machine_print_closure(Run *run, Text *line, Closure closure, const Goal *goal) {
  machine_print_node(line, closure.node);
  size_t shown = 0;
  for (const Environment *env = closure.env; env && env->value.kind != VALUE_BARRIER;
       env = env->outer) {
    if (!env->name)
      continue;
    if (shown == BINDINGS) {
      text_add(line, ", …");
      break;
    }
    text_format(line, "%s%s := ", shown++ == 0 ? " {" : ", ", env->name);
    if (env->value.kind == VALUE_DATUM)
      print_datum(run, line, env->value.datum, goal);
    else
      text_add(line, env->value.kind == VALUE_FUNCTION ? "<fun>" : "<tactic>");
  }
  if (shown > 0)
    text_add_char(line, '}');
}
