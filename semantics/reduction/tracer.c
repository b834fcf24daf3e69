#include "semantics/reduction/tracer.h"

#include "semantics/syntax/printer.h"

#include <inttypes.h>

enum { EXPR_BYTES = 48, SHOWN_GOALS = 6, SHOWN_PARTS = 3 };

Tracer *tracer_new(Run *run) {
  if (!run_is_traced(run))
    return NULL;
  return NEW(run->arena, Tracer, .run = run, .line = {.arena = run->arena},
             .legend = {.arena = run->arena});
}

void tracer_add(Tracer *tracer, const char *string) {
  text_add(&tracer->line, string);
}

void tracer_add_level(Tracer *tracer, int64_t level) {
  text_format(&tracer->line, "⊥%" PRId64, level);
}

void tracer_add_binder(Tracer *tracer, const Node *let, size_t taken) {
  const bool is_forward = tracer->run->options->let_order == ORDER_LEFT_TO_RIGHT;
  const char *name = let->children[is_forward ? taken : let->count - 2 - taken]->name;
  tracer_add(tracer, name ? name : "_");
}

void tracer_open_context(Tracer *tracer, size_t depth) {
  if (depth > TRACED_FRAMES)
    text_format(&tracer->line, "E%zu[", depth - TRACED_FRAMES);
}

void tracer_close_context(Tracer *tracer, size_t depth) {
  tracer_add(tracer, depth > TRACED_FRAMES ? "]" : "");
}

void tracer_end_line(Tracer *tracer, const char *rule) {
  run_trace(tracer->run, 0, rule, text_string(&tracer->line));
  tracer->line.length = 0;
}

// ---- Goals

static size_t goal_number(Tracer *tracer, const Goal *goal) {
  for (size_t number = tracer->named.count; number > 0; number--)
    if (tracer->named.items[number - 1] == goal)
      return number;
  LIST_PUSH(tracer->run->arena, &tracer->named, goal);
  tracer->legend.length = 0;
  text_format(&tracer->legend, "G%zu = ", tracer->named.count);
  run_print_goal(tracer->run, &tracer->legend, goal);
  run_trace(tracer->run, 0, NULL, text_string(&tracer->legend));
  return tracer->named.count;
}

void tracer_add_goal(Tracer *tracer, const Goal *goal) {
  text_format(&tracer->line, "G%zu", goal_number(tracer, goal));
}

void tracer_add_goals(Tracer *tracer, GoalList goals) {
  tracer_add(tracer, "[");
  for (size_t i = 0; i < goals.count && i < SHOWN_GOALS; i++) {
    tracer_add(tracer, i == 0 ? "" : ", ");
    tracer_add_goal(tracer, goal_list_at(&goals, i));
  }
  if (goals.count > SHOWN_GOALS)
    text_format(&tracer->line, ", %zu more", goals.count - SHOWN_GOALS);
  tracer_add(tracer, "]");
}

// ---- Expressions

static bool pattern_binds(const Node *pattern, const char *name) {
  const NodeKind kind = pattern->kind;
  if ((kind == NODE_FORALL || kind == NODE_EXISTS || kind == NODE_LAMBDA ||
       kind == NODE_METAVARIABLE || kind == NODE_SECOND_ORDER || kind == NODE_CONTEXT_PATTERN ||
       kind == NODE_HYPOTHESIS_PATTERN) &&
      string_equal(pattern->name, name))
    return true;
  for (size_t i = 0; i < pattern->count; i++)
    if (pattern_binds(pattern->children[i], name))
      return true;
  return false;
}

static bool binds_in_child(const Node *node, size_t child, const char *name) {
  const bool in_body = child + 1 == node->count;
  switch (node->kind) {
  case NODE_FUN:
  case NODE_LET:
    for (size_t i = 0; i + 1 < node->count; i++)
      if (string_equal(node->children[i]->name, name))
        return in_body || node_has(node, FLAG_RECURSIVE);
    return false;
  case NODE_CLAUSE:
    return in_body && pattern_binds(node->children[0], name);
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
  case NODE_LET_IN:
    return in_body && string_equal(node->name, name);
  default:
    return false;
  }
}

static bool occurs_free(const Node *variable, const Node *tree) {
  if (tree == variable)
    return true;
  for (size_t i = 0; i < tree->count; i++)
    if (occurs_free(variable, tree->children[i]) && !binds_in_child(tree, i, variable->name))
      return true;
  return false;
}

typedef struct Printing {
  Tracer *tracer;
  Expr expr;
  size_t end; // the length of the line past which all will be cut
} Printing;

static void print_value(Tracer *tracer, const Value *value, size_t end);

static bool print_substituted(Text *text, const Node *node, void *context) {
  const Printing *printing = context;
  if (text->length > printing->end)
    return true;
  if (node->kind != NODE_VARIABLE && node->kind != NODE_NAME)
    return false;
  const Value *value = substitution_find(printing->expr.pending, node->name);
  if (!value || value->kind == VALUE_RECURSIVE || !occurs_free(node, printing->expr.node))
    return false;
  const bool is_enclosed = value->kind != VALUE_DATUM && node != printing->expr.node;
  text_add(text, is_enclosed ? "(" : "");
  print_value(printing->tracer, value, printing->end);
  text_add(text, is_enclosed ? ")" : "");
  return true;
}

static void print_expr(Tracer *tracer, Expr expr, size_t end) {
  Printing printing = {tracer, expr, end};
  print_node_with(&tracer->line, expr.node, (PrintHook){print_substituted, &printing});
}

static void print_function(Tracer *tracer, const Value *function, size_t end) {
  const Node *fun = function->expr.node;
  tracer_add(tracer, "fun ");
  for (size_t i = function->index; i + 1 < fun->count; i++)
    text_format(&tracer->line, "%s ", fun->children[i]->name ? fun->children[i]->name : "_");
  tracer_add(tracer, "=> ");
  // With no parameter supplied, all of them shadow the substitution.
  Printing printing = {tracer, function->index == 0 ? function->expr : expr_last(function->expr),
                       end};
  print_node_with(&tracer->line, node_last(fun), (PrintHook){print_substituted, &printing});
}

static void print_value(Tracer *tracer, const Value *value, size_t end) {
  if (value->kind == VALUE_DATUM)
    datum_print(tracer->run->logic, &tracer->line, value->datum, NULL);
  else if (value->kind == VALUE_GOALS)
    tracer_add_goals(tracer, goal_list_of(value->goals));
  else if (value->kind == VALUE_DONE)
    tracer_add(tracer, "done");
  else if (value->kind == VALUE_LIST)
    tracer_add_values(tracer, value->list);
  else if (value->kind == VALUE_FUNCTION)
    print_function(tracer, value, end);
  else
    print_expr(tracer, value->expr, end);
}

// Cuts at the start of a character, and closes the brackets that are open there.
void tracer_cut(Tracer *tracer, size_t start) {
  Text *line = &tracer->line;
  size_t end = start + EXPR_BYTES;
  if (line->length <= end)
    return;
  while (((unsigned char)line->bytes[end] & 0xC0) == 0x80)
    end--;
  char closers[EXPR_BYTES];
  size_t open = 0;
  for (size_t i = start; i < end; i++) {
    const char c = line->bytes[i];
    if (c == '(' || c == '[')
      closers[open++] = c == '(' ? ')' : ']';
    else if (open > 0 && c == closers[open - 1])
      open--;
  }
  line->length = end;
  text_add(line, "…");
  while (open > 0)
    text_add_char(line, closers[--open]);
}

void tracer_add_expr(Tracer *tracer, Expr expr) {
  const size_t start = tracer->line.length;
  print_expr(tracer, expr, start + EXPR_BYTES);
  tracer_cut(tracer, start);
}

void tracer_add_last(Tracer *tracer, Expr expr) {
  const size_t start = tracer->line.length;
  Printing printing = {tracer, expr, start + EXPR_BYTES};
  print_node_with(&tracer->line, node_last(expr.node), (PrintHook){print_substituted, &printing});
  tracer_cut(tracer, start);
}

void tracer_add_value(Tracer *tracer, const Value *value) {
  const size_t start = tracer->line.length;
  print_value(tracer, value, start + EXPR_BYTES);
  tracer_cut(tracer, start);
}

void tracer_add_values(Tracer *tracer, Values values) {
  if (values.count == 0)
    tracer_add(tracer, "ε");
  for (size_t i = 0; i < values.count && i < SHOWN_PARTS; i++) {
    tracer_add(tracer, i == 0 ? "" : ", ");
    tracer_add_value(tracer, &values.items[i]);
  }
  tracer_add(tracer, values.count > SHOWN_PARTS ? ", …" : "");
}

void tracer_add_parts(Tracer *tracer, Expr expr, size_t first, size_t end, const char *separator) {
  if (first >= end)
    tracer_add(tracer, "ε");
  const size_t full = tracer->line.length + EXPR_BYTES;
  for (size_t i = first; i < end; i++) {
    tracer_add(tracer, i == first ? "" : separator);
    if (i == first + SHOWN_PARTS || tracer->line.length > full) {
      tracer_add(tracer, "…");
      return;
    }
    tracer_add_expr(tracer, expr_part(expr, i));
  }
}

void tracer_add_tactic(Tracer *tracer, Expr tactic, size_t alternative) {
  if (alternative == 0) {
    tracer_add_expr(tracer, tactic);
    return;
  }
  text_format(&tracer->line, "%s [ ", node_title(tactic.node));
  tracer_add_parts(tracer, tactic, alternative, tactic.node->count, " | ");
  tracer_add(tracer, " ]");
}
