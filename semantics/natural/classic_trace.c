#include "semantics/natural/classic_trace.h"

#include "semantics/natural/show.h"

#include <inttypes.h>

static const char *const arrows[] = {
    [ARROW_RUN] = "  ⇓",       [ARROW_EXTENDED] = "  ↓vx",    [ARROW_EXECUTE] = "  ↓x",
    [ARROW_EVALUATE] = "  ↓v", [ARROW_ARGUMENTS] = "  ↓args",
};

static Text *open_on(Derivation *d, const Goal *goal) {
  Text *text = tree_open(d->tree);
  if (text) {
    show_goal(d, text, goal);
    text_add(text, "  ▷ ");
  }
  return text;
}

static void show_verdict(Derivation *d, Text *text, Verdict r) {
  if (is_failure(r))
    text_format(text, "⊥%" PRId64, r.level);
  else if (r.kind == VERDICT_GOALS)
    show_goals(d, text, subgoals_list(text->arena, r.goals));
  else if (r.value)
    show_value(d, text, r.value, NULL);
  else
    text_add(text, "[]");
}

static size_t first_argument_left(const Derivation *d, size_t done) {
  return d->options->app_order == ORDER_LEFT_TO_RIGHT ? done : 0;
}

void classic_trace_claim(Derivation *d, Arrow arrow, const Goal *goal, const Node *e,
                         const Environment *env) {
  Text *text = open_on(d, goal);
  if (!text)
    return;
  show_expression(d, text, e, env, goal);
  text_add(text, arrows[arrow]);
}

void classic_trace_rest(Derivation *d, Arrow arrow, const Goal *goal, const Node *e, size_t from,
                        const Environment *env) {
  Text *text = open_on(d, goal);
  if (!text)
    return;
  if (arrow == ARROW_ARGUMENTS)
    show_expressions(text, e->children + 1 + first_argument_left(d, from), e->count - 1 - from,
                     ", ");
  else
    show_rest(d, text, e, from, env, goal);
  text_add(text, arrows[arrow]);
}

void classic_trace_sequence(Derivation *d, Goals goals, const Node *const *es, size_t stride,
                            const Environment *env) {
  Text *text = tree_open(d->tree);
  if (!text)
    return;
  show_goals(d, text, goals);
  text_add(text, "  ▷ ");
  if (stride == 0)
    show_expression(d, text, *es, env, NULL);
  else
    show_expressions(text, es, goals.count, " | ");
  text_add(text, "  ↓seq");
}

void classic_trace_application(Derivation *d, const Goal *goal, Verdict callee,
                               const Value *const *values, size_t count) {
  Text *text = open_on(d, goal);
  if (!text)
    return;
  text_add_char(text, '(');
  show_verdict(d, text, callee);
  text_add(text, ") ");
  show_values(d, text, values, count, goal);
  text_add(text, arrows[ARROW_EVALUATE]);
}

void classic_trace_pattern(Derivation *d, const Goal *goal, const Node *clause, size_t index,
                           const Environment *env) {
  Text *text = open_on(d, goal);
  if (!text)
    return;
  text_format(text, "match %zu of ", index + 1);
  show_expression(d, text, clause, env, goal);
  text_add(text, "  ↓pat");
}

void classic_trace_verdict(Derivation *d, Verdict r) {
  Text *text = tree_close(d->tree);
  if (text)
    show_verdict(d, text, r);
}

void classic_trace_values(Derivation *d, const Value *const *values, size_t count, size_t done) {
  Text *text = tree_close(d->tree);
  if (text)
    show_values(d, text, values + first_argument_left(d, done), count - done, NULL);
}
