// Streams in the notation of stream.h. A choice is printed as ⟨the alternative that comes next⟩.
#include "semantics/reduction/stream.h"

#include "semantics/reduction/ltac2.h"
#include "semantics/reduction/tracer.h"

static void add_failure(Tracer *tracer, Failure failure) {
  static const char *const marked[] = {[MARK_COUNT] = "⊥count",
                                       [MARK_MANY] = "⊥many",
                                       [MARK_EXCEPTION] = "⊥",
                                       [MARK_FATAL] = "⊥fatal"};
  if (failure.mark == MARK_NONE)
    tracer_add_level(tracer, failure.level);
  else
    tracer_add(tracer, marked[failure.mark]);
  if (failure.exception) {
    tracer_add(tracer, "[");
    trace_ltac2_value(tracer, failure.exception);
    tracer_add(tracer, "]");
  }
}

// ---- Tasks

static void add_task(Tracer *tracer, const Task *k);

static void add_task_field(Tracer *tracer, const Task *k, char field) {
  switch (field) {
  case 'e':
    tracer_add_expr(tracer, k->expr);
    break;
  case 't':
    tracer_add_tactic(tracer, k->expr, k->index);
    break;
  case 'b':
    tracer_add_last(tracer, k->expr);
    break;
  case 'x':
    tracer_add_binder(tracer, k->expr.node, k->index);
    break;
  case 'a':
    tracer_add_parts(tracer, k->expr, 1, k->expr.node->count, ", ");
    break;
  case 'B':
    tracer_add_parts(tracer, k->expr, k->expr.node->kind == NODE_THEN_EACH ? 1 : 0,
                     k->expr.node->count, " | ");
    break;
  case '|':
    tracer_add_parts(tracer, k->expr, k->index, k->expr.node->count, " | ");
    break;
  case 'c':
    trace_code(tracer, k->code, NULL);
    break;
  case 'o':
    trace_code(tracer, k->code, k);
    break;
  case 'C':
    trace_call(tracer, k);
    break;
  case 'i':
    add_task(tracer, k->inner);
    break;
  case 'f':
    add_failure(tracer, k->failure);
    break;
  case 'v':
    tracer_add_value(tracer, k->value);
    break;
  case 'g':
    tracer_add_goals(tracer, goal_list_of(k->goals));
    break;
  case 'w':
    tracer_add_goals(tracer, goal_list_of(goals_after(k->tour->goals, k->index)));
    break;
  case 'p':
    tracer_add_goals(tracer, goal_list_of(k->before));
    tracer_add(tracer, " • ");
    tracer_add_goals(tracer, goal_list_of(k->after));
    break;
  case 'm':
    text_format(&tracer->line, "m%zu", k->search->next);
    break;
  default:
    text_format(&tracer->line, "%u", k->index + 1);
  }
}

static void add_task(Tracer *tracer, const Task *k) {
  static const char *const templates[] = {
#define TASK(kind, function, shown) shown,
#include "semantics/reduction/tasks.def"
#undef TASK
  };
  for (const char *at = templates[k->kind]; *at; at++) {
    if (*at == '%')
      add_task_field(tracer, k, *++at);
    else
      text_add_char(&tracer->line, *at);
  }
}

// ---- Streams

// A yield keeps the last value that it had, which matters only to a task that reads it.
typedef enum Reading { READS_GOALS, READS_LTAC1, READS_LTAC2 } Reading;

static Reading reading_of(const Task *k) {
  switch (k->kind) {
  case TASK_WITH:
  case TASK_LET:
  case TASK_OPERATOR:
  case TASK_ARGUMENT:
  case TASK_APPLY:
  case TASK_APPLY_TO:
  case TASK_SUBJECT:
  case TASK_BRANCH:
  case TASK_EXEC_VALUE:
  case TASK_NOT:
  case TASK_NOTATION:
    return READS_LTAC1;
  case TASK_OPERAND:
  case TASK_RETURN_HELD:
    return READS_LTAC2;
  case TASK_CALL:
    return k->callee ? READS_GOALS : READS_LTAC2;
  default:
    return k->kind == TASK_EACH ? reading_of(k->inner) : READS_GOALS;
  }
}

static void add_yield(Tracer *tracer, Yield y, Reading reading) {
  tracer_add_goals(tracer, y.goals);
  if (reading == READS_LTAC1 && y.goals.value) {
    tracer_add(tracer, " ↦ (");
    tracer_add_value(tracer, y.goals.value);
    tracer_add(tracer, ")");
  } else if (reading == READS_LTAC2 && y.value) {
    tracer_add(tracer, " ↦ (");
    trace_ltac2_value(tracer, y.value);
    tracer_add(tracer, ")");
  }
}

static void add_choice(Tracer *tracer, const Choice *choice) {
  bool has_more = false;
  for (; choice->kind == CHOICE_BIND || choice->kind == CHOICE_ELSE; choice = choice->first)
    has_more = true;
  tracer_add(tracer, "⟨");
  add_yield(tracer, choice->yield, READS_GOALS);
  tracer_add(tracer, " ▷ ");
  add_task(tracer, choice->task);
  tracer_add(tracer, has_more ? ", …⟩" : "⟩");
}

static void add_stream(Tracer *tracer, const Stream *m, Reading reading);

static void add_inner(Tracer *tracer, const char *before, const Stream *m, Reading reading) {
  const bool is_bare = is_settled(m->inner) && !m->inner->choice;
  tracer_add(tracer, before);
  tracer_add(tracer, is_bare ? "" : "(");
  add_stream(tracer, m->inner, reading);
  tracer_add(tracer, is_bare ? "" : ")");
}

static void add_leaf(Tracer *tracer, const Stream *m, Reading reading) {
  switch (m->kind) {
  case STREAM_FAILURE:
    add_failure(tracer, m->failure);
    break;
  case STREAM_SUCCESS:
    add_yield(tracer, m->yield, reading);
    if (m->choice) {
      tracer_add(tracer, " :: ");
      add_choice(tracer, m->choice);
    }
    break;
  case STREAM_TASK:
    add_yield(tracer, m->yield, reading_of(m->task));
    tracer_add(tracer, " ▷ ");
    add_task(tracer, m->task);
    break;
  default:
    add_choice(tracer, m->choice);
    tracer_add(tracer, " ↩ ");
    add_failure(tracer, m->failure);
  }
}

static void add_stream(Tracer *tracer, const Stream *m, Reading reading) {
  if (!m->inner) {
    add_leaf(tracer, m, reading);
    return;
  }
  switch (m->kind) {
  case STREAM_BIND:
    add_inner(tracer, "", m, reading_of(m->task));
    tracer_add(tracer, " ▹ ");
    add_task(tracer, m->task);
    break;
  case STREAM_ELSE:
    add_inner(tracer, "", m, reading);
    tracer_add(tracer, " ⊕ ");
    add_choice(tracer, m->choice);
    break;
  case STREAM_IF:
    add_inner(tracer, "if ", m, READS_GOALS);
    if (m->task) {
      tracer_add(tracer, " then ");
      add_task(tracer, m->task);
    }
    tracer_add(tracer, " else ");
    add_choice(tracer, m->choice);
    break;
  case STREAM_ONCE:
    add_inner(tracer, "once ", m, reading);
    break;
  case STREAM_EXACTLY:
    add_inner(tracer, "exactly ", m, READS_GOALS);
    break;
  case STREAM_PROBE:
    add_yield(tracer, m->yield, READS_GOALS);
    add_inner(tracer, " unless ", m, READS_GOALS);
    break;
  case STREAM_CASE:
    add_inner(tracer, "case ", m, READS_LTAC2);
    break;
  case STREAM_UNMARK:
    add_inner(tracer, "unmark ", m, READS_GOALS);
    break;
  default:
    text_format(&tracer->line, "deadline %zu", m->deadline);
    add_inner(tracer, " ", m, READS_GOALS);
  }
}

void stream_trace(Tracer *tracer, const char *rule, const Stream *term) {
  const Stream *shown = term;
  size_t depth = 0;
  for (const Stream *m = term; m->inner; m = m->inner)
    if (++depth > TRACED_FRAMES)
      shown = shown->inner;
  tracer_open_context(tracer, depth);
  add_stream(tracer, shown, READS_GOALS);
  tracer_close_context(tracer, depth);
  tracer_end_line(tracer, rule);
}
