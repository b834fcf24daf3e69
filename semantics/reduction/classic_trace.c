// Classic closures in the paper's notation.
#include "semantics/reduction/classic.h"

#include "semantics/reduction/tracer.h"

// After a %, each letter is a field: see add_field.
static const char *const templates[FORM_COUNT] = {
    [FORM_VALUE] = "%v",
    [FORM_VALUES] = "%V",
    [FORM_GOALS] = "%S",
    [FORM_BOTTOM] = "%n",
    [FORM_EVALUATE] = "%G ▷ %e",
    [FORM_APPLY] = "%L %R",
    [FORM_LTAC] = "ltac:(%l)",
    [FORM_LET] = "let %x := %l in %G ▷ %b",
    [FORM_SUBJECT] = "match %l with …",
    [FORM_CLAUSES] = "%G ▷ mgoal (%|)",
    [FORM_MGOAL] = "mgoal (%m, %G ▷ %|)",
    [FORM_MEVAL] = "meval (%m, %l, %>)",
    [FORM_EXEC1] = "exec1 %G ▷ %L",
    [FORM_EVAL] = "eval %L",
    [FORM_ARGUMENTS] = "%G ▷ %a",
    [FORM_CONS] = "%L : %R",
    [FORM_EXEC] = "exec %G ▷ %L",
    [FORM_EXECUTE] = "%G ▷ %t",
    [FORM_SEMI] = "%L; %;",
    [FORM_EACH] = "%W ▷ %e",
    [FORM_BRANCHES] = "%W ▷ [ %> ]",
    [FORM_JOIN] = "%L; %R",
    [FORM_PROGRESS] = "progress %G %L",
    [FORM_REPEAT] = "repeat (%G, %b) %L",
    [FORM_REST] = "rest %G %L",
    [FORM_DO] = "%L; %e",
    [FORM_FIRST] = "first (%l, %G ▷ %>)",
    [FORM_SOLVE] = "solve (%l, %G ▷ %>)",
    [FORM_TRY] = "try %G %L",
    [FORM_ORELSE] = "orelse (%l, %G ▷ %b)",
    [FORM_ABSTRACT] = "abstract %L",
    [FORM_BY] = "by (%l, %W)",
    [FORM_NOTATION] = "notation (%l, %G ▷ %e)",
};

static void add_closure(Tracer *tracer, const Closure *c);

static void add_enclosed(Tracer *tracer, const Closure *c) {
  const bool is_bare =
      c->form == FORM_GOALS || c->form == FORM_BOTTOM || is_value_of(c, VALUE_DATUM);
  tracer_add(tracer, is_bare ? "" : "(");
  add_closure(tracer, c);
  tracer_add(tracer, is_bare ? "" : ")");
}

static void add_arguments(Tracer *tracer, const Closure *c) {
  const size_t end = c->expr.node->count;
  if (tracer->run->options->app_order == ORDER_LEFT_TO_RIGHT)
    tracer_add_parts(tracer, c->expr, 1 + c->index, end, ", ");
  else
    tracer_add_parts(tracer, c->expr, 1, end - c->index, ", ");
}

static void add_second(Tracer *tracer, Expr semi) {
  const bool has_branches = semi.node->kind == NODE_THEN_EACH;
  tracer_add(tracer, has_branches ? "[ " : "");
  tracer_add_parts(tracer, semi, 1, semi.node->count, " | ");
  tracer_add(tracer, has_branches ? " ]" : "");
}

static void add_field(Tracer *tracer, const Closure *c, char field) {
  switch (field) {
  case 'l':
    add_closure(tracer, left_of(c));
    break;
  case 'L':
    add_enclosed(tracer, left_of(c));
    break;
  case 'R':
    add_enclosed(tracer, right_of(c));
    break;
  case 'v':
    tracer_add_value(tracer, &c->value);
    break;
  case 'V':
    tracer_add_values(tracer, c->values);
    break;
  case 'n':
    tracer_add_level(tracer, c->level);
    break;
  case 'G':
    tracer_add_goal(tracer, c->site.goal);
    break;
  case 'S':
    tracer_add_goals(tracer, c->goals);
    break;
  case 'W':
    tracer_add_goals(tracer, goal_list_of(c->waiting));
    break;
  case 'e':
    tracer_add_expr(tracer, c->expr);
    break;
  case 't':
    tracer_add_tactic(tracer, c->expr, c->index);
    break;
  case 'b':
    tracer_add_last(tracer, c->expr);
    break;
  case 'x':
    tracer_add_binder(tracer, c->expr.node, c->index);
    break;
  case 'a':
    add_arguments(tracer, c);
    break;
  case 'm':
    text_format(&tracer->line, "m%zu", c->matching->next);
    break;
  case ';':
    add_second(tracer, c->expr);
    break;
  case '|': // the parts from `index` on
    tracer_add_parts(tracer, c->expr, c->index, c->expr.node->count, " | ");
    break;
  default: // the parts after `index`
    tracer_add_parts(tracer, c->expr, c->index + 1, c->expr.node->count, " | ");
  }
}

static void add_closure(Tracer *tracer, const Closure *c) {
  for (const char *at = templates[c->form]; *at; at++) {
    if (*at == '%')
      add_field(tracer, c, *++at);
    else
      text_add_char(&tracer->line, *at);
  }
}

// The way down to the last change. What lies off it is a result, or has not been touched yet.
static const Closure *towards(const Closure *c, const Closure *changed) {
  return left_of(c) == changed || !has_right(c) || !is_result(left_of(c)) ? left_of(c)
                                                                          : right_of(c);
}

void classic_trace(Tracer *tracer, const char *rule, const Closure *term, const Closure *changed) {
  const Closure *shown = term;
  size_t depth = 0;
  for (const Closure *c = term; c != changed; c = towards(c, changed))
    if (++depth > TRACED_FRAMES)
      shown = towards(shown, changed);
  tracer_open_context(tracer, depth);
  add_closure(tracer, shown);
  tracer_close_context(tracer, depth);
  tracer_end_line(tracer, rule);
}
