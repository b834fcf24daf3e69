#include "semantics/natural/backtracking_trace.h"

#include "semantics/natural/inspect.h"
#include "semantics/natural/show.h"

#include <inttypes.h>

static void show_failure(Derivation *d, Text *text, const Failure *failure) {
  static const char *const marks[] = {
      [FAILURE_COUNT] = "count", [FAILURE_MANY] = "many",       [FAILURE_EXCEPTION] = "",
      [FAILURE_FATAL] = "fatal", [FAILURE_EXPIRED] = "timeout",
  };
  if (failure->kind == FAILURE_LEVEL)
    text_format(text, "⊥%" PRId64, failure->level);
  else
    text_format(text, "⊥%s", marks[failure->kind]);
  if (failure->exception) {
    text_add_char(text, '[');
    show_ltac2_value(d, text, failure->exception);
    text_add_char(text, ']');
  }
}

static bool each_has_a_value(const Value *const *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!values[i])
      return false;
  return count > 0;
}

// One value is shown alone if it leaves the goals as they were `before`.
static void show_success(Derivation *d, Text *text, const Success *success, Goals before) {
  const Goals goals = subgoals_list(text->arena, success->goals);
  if (success->value) {
    show_value(d, text, success->value, first_goal(goals));
    if (!subgoals_unchanged(text->arena, success->goals, before)) {
      text_add(text, " on ");
      show_goals(d, text, goals);
    }
    return;
  }
  show_goals(d, text, goals);
  const Value *const *values = subgoals_values(text->arena, success->goals);
  if (each_has_a_value(values, goals.count)) {
    text_add(text, " with ");
    show_values(d, text, values, goals.count, NULL);
  }
}

// Returns the text to which the rest of the left side is to be added, if it will be shown.
static Text *open_on(Derivation *d, Subject subject) {
  if (d->inspector) {
    inspect_begin(d, subject);
    return NULL;
  }
  Text *text = tree_open(d->tree);
  if (text) {
    *tree_focus(d->tree) = subject.goals;
    show_goals(d, text, subject.goals);
    text_add(text, "  ▷ ");
  }
  return text;
}

void backtracking_trace_core(Derivation *d, Goals goals, const Core *e, const Environment *env) {
  Text *text = open_on(d, (Subject){ARROW_CORE, goals, .core = e, .env = env});
  if (!text)
    return;
  show_core(text, e);
  show_arrow(text, ARROW_CORE);
}

void backtracking_trace_control(Derivation *d, Goals goals, const Core *call,
                                const Value *const *operands) {
  Text *text =
      open_on(d, (Subject){ARROW_CONTROL, goals, .control = call->control, .operands = operands});
  if (!text)
    return;
  text_format(text, "%s ", control_name(call->control));
  show_values(d, text, operands, call->count, NULL);
  show_arrow(text, ARROW_CONTROL);
}

void backtracking_trace_claim(Derivation *d, Arrow arrow, Goals goals, const Node *e,
                              const Environment *env) {
  Text *text = open_on(d, (Subject){arrow, goals, without_wrappers(e), .env = env});
  if (!text)
    return;
  show_expression(d, text, e, env, first_goal(goals));
  show_arrow(text, arrow);
}

void backtracking_trace_value(Derivation *d, Arrow arrow, Goals goals, const Value *v,
                              const Value *const *arguments, size_t count) {
  Text *text = open_on(d, (Subject){arrow, .goals = goals});
  if (!text)
    return;
  text_add(text, count > 0 ? "(" : "");
  show_value(d, text, v, first_goal(goals));
  if (count > 0) {
    text_add(text, ") ");
    show_values(d, text, arguments, count, first_goal(goals));
  }
  show_arrow(text, arrow);
}

void backtracking_trace_search(Derivation *d, Goals goal, const Node *clause, size_t index,
                               const Environment *env) {
  Text *text = open_on(d, (Subject){ARROW_PATTERN, .goals = goal});
  if (!text)
    return;
  if (clause) {
    text_format(text, "match %zu of ", index + 1);
    show_expression(d, text, clause, env, goal.items[0]);
  } else {
    text_add(text, "no clause");
  }
  show_arrow(text, ARROW_PATTERN);
}

void backtracking_trace_handler(Derivation *d, const Failure *failure) {
  Text *text = d->tree ? tree_open(d->tree) : NULL;
  if (text)
    show_failure(d, text, failure);
}

void backtracking_trace_handled(Derivation *d, const Failure *failure, const Failure *passed) {
  if (d->inspector)
    inspect_handler(d, failure, passed);
  Text *text = d->tree ? tree_close(d->tree) : NULL;
  if (!text)
    return;
  text_add(text, passed ? "goes on as " : "is caught");
  if (passed)
    show_failure(d, text, passed);
}

// ---- Re-entry

// The rest of a stream, which remembers the judgment that it belongs to.
typedef struct Remembered {
  Rest base;
  const Rest *rest;
  const char *claim;
  Goals focus;
} Remembered;

static Stream conclude_as(Derivation *d, const char *claim, Stream m);

static Stream resume_remembered(Derivation *d, const void *self, const Failure *failure) {
  const Remembered *remembered = self;
  Text *text = tree_open(d->tree);
  if (text) {
    show_failure(d, text, failure);
    text_format(text, " re-enters  %s", remembered->claim);
    *tree_focus(d->tree) = remembered->focus;
  }
  tree_name_rule(d->tree, natural_rule_names[REENTER]);
  return conclude_as(d, remembered->claim, remembered->rest->code(d, remembered->rest, failure));
}

// A success that is not plain is marked with "+".
static Stream conclude_as(Derivation *d, const char *claim, Stream m) {
  const Goals before = *tree_focus(d->tree);
  Text *text = tree_close(d->tree);
  if (!text)
    return m;
  if (!m.first) {
    show_failure(d, text, m.failure);
    return m;
  }
  show_success(d, text, m.first, before);
  if (m.rest) {
    text_add(text, " + ...");
    m.rest = CLOSURE(d, Remembered, resume_remembered, m.rest, claim, before);
  }
  return m;
}

Stream backtracking_trace_stream(Derivation *d, Stream m) {
  return d->inspector ? inspect_stream(d, m) : conclude_as(d, tree_claim(d->tree), m);
}

Stream backtracking_trace_called(Derivation *d, Goals goals, const Value *tactic) {
  const size_t calls = inspect_calls_behind(d, goals, tactic);
  Stream m = backtracking_execute_tactic(d, goals, tactic->code, tactic->env);
  for (size_t i = 0; i < calls; i++)
    m = inspect_stream(d, m);
  return m;
}
