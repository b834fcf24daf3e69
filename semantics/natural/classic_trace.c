#include "semantics/natural/classic_trace.h"

#include "semantics/natural/inspect.h"
#include "semantics/natural/show.h"

#include <inttypes.h>

static Goals alone(Derivation *d, const Goal *goal) {
  return subgoals_list(d->arena, subgoals_one(d->arena, goal));
}

// Returns the text to which the rest of the left side is to be added, if it will be shown.
static Text *open_on(Derivation *d, const Goal *goal, Subject subject) {
  if (d->inspector) {
    subject.goals = alone(d, goal);
    inspect_begin(d, subject);
    return NULL;
  }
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
  Text *text = open_on(d, goal, (Subject){arrow, .node = without_wrappers(e), .env = env});
  if (!text)
    return;
  show_expression(d, text, e, env, goal);
  show_arrow(text, arrow);
}

void classic_trace_rest(Derivation *d, Arrow arrow, const Goal *goal, const Node *e, size_t from,
                        const Environment *env) {
  // SOLVE4 takes an alternative that leaves goals as one that fails.
  if (d->inspector && e->kind == NODE_SOLVE)
    inspect_handler(d, &failure_zero, NULL);
  Text *text = open_on(d, goal, (Subject){.arrow = arrow});
  if (!text)
    return;
  if (arrow == ARROW_ARGUMENTS)
    show_expressions(text, e->children + 1 + first_argument_left(d, from), e->count - 1 - from,
                     ", ");
  else
    show_rest(d, text, e, from, env, goal);
  show_arrow(text, arrow);
}

void classic_trace_sequence(Derivation *d, Goals goals, const Node *const *es, size_t stride,
                            const Environment *env) {
  if (d->inspector)
    inspect_begin(d, (Subject){ARROW_SEQUENCE, .goals = goals});
  Text *text = d->tree ? tree_open(d->tree) : NULL;
  if (!text)
    return;
  show_goals(d, text, goals);
  text_add(text, "  ▷ ");
  if (stride == 0)
    show_expression(d, text, *es, env, NULL);
  else
    show_expressions(text, es, goals.count, " | ");
  show_arrow(text, ARROW_SEQUENCE);
}

void classic_trace_application(Derivation *d, const Goal *goal, Verdict callee,
                               const Value *const *values, size_t count) {
  Text *text = open_on(d, goal, (Subject){.arrow = ARROW_APPLY});
  if (!text)
    return;
  text_add_char(text, '(');
  show_verdict(d, text, callee);
  text_add(text, ") ");
  show_values(d, text, values, count, goal);
  show_arrow(text, ARROW_EVALUATE);
}

void classic_trace_pattern(Derivation *d, const Goal *goal, const Node *clause, size_t index,
                           const Environment *env) {
  Text *text = open_on(d, goal, (Subject){.arrow = ARROW_PATTERN});
  if (!text)
    return;
  text_format(text, "match %zu of ", index + 1);
  show_expression(d, text, clause, env, goal);
  show_arrow(text, ARROW_PATTERN);
}

static Verdict inspected(Derivation *d, Verdict r) {
  if (is_failure(r))
    inspect_failure(d, NEW(d->arena, Failure, FAILURE_LEVEL, .level = r.level));
  else if (r.kind == VERDICT_GOALS)
    inspect_success(d, &(Success){.goals = r.goals});
  else
    r.value = inspect_success(d, &(Success){&no_subgoals, r.value})->value;
  return r;
}

Verdict classic_trace_verdict(Derivation *d, Verdict r) {
  if (d->inspector)
    return inspected(d, r);
  Text *text = tree_close(d->tree);
  if (text)
    show_verdict(d, text, r);
  return r;
}

Verdict classic_trace_called(Derivation *d, const Goal *goal, const Value *tactic) {
  const size_t calls = inspect_calls_behind(d, alone(d, goal), tactic);
  const Verdict r = classic_execute(d, goal, tactic->code, tactic->env);
  for (size_t i = 0; i < calls; i++)
    inspected(d, r);
  return r;
}

void classic_trace_values(Derivation *d, const Value *const *values, size_t count, size_t done) {
  Text *text = tree_close(d->tree);
  if (text)
    show_values(d, text, values + first_argument_left(d, done), count - done, NULL);
}
