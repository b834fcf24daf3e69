// Configurations of the backtracking machine: ⟨goals ▷ control, frames⟩, then what else is pending.
#include "semantics/machine/ltac2.h"
#include "semantics/machine/trace.h"

#include <inttypes.h>

static const char *const frame_names[] = {
#define VALUE_FRAME(kind, name, stem) name,
#define FRAME(kind, name, stem) name,
#include "semantics/machine/backtracking_frames.def"
};

static const char *const choice_names[] = {
#define CHOICE(kind, name, stem) name,
#include "semantics/machine/backtracking_frames.def"
};

static const char *const delimiter_names[] = {
#define DELIMITER(kind, name, stem) name,
#include "semantics/machine/backtracking_frames.def"
};

// The frames, and below them each delimiter in brackets with the frames that it has set aside.
static void print_frames(Text *line, const Frame *frame, const Delimiter *delimiter) {
  for (size_t shown = 0; (frame || delimiter) && shown < TRACE_FRAMES; shown++) {
    if (frame) {
      text_format(line, "%s : ", frame_names[frame->kind]);
      frame = frame->below;
    } else {
      text_format(line, "‹%s› : ", delimiter_names[delimiter->kind]);
      frame = delimiter->frames;
      delimiter = delimiter->below;
    }
  }
  text_add(line, frame || delimiter ? "…" : "Nil");
}

// The same for the choice points.
static void print_choices(Text *line, const Choice *choice, const Delimiter *delimiter) {
  for (size_t shown = 0; (choice || delimiter) && shown < TRACE_FRAMES; shown++) {
    if (choice) {
      text_format(line, "%s : ", choice_names[choice->kind]);
      choice = choice->below;
    } else {
      text_format(line, "‹%s› : ", delimiter_names[delimiter->kind]);
      choice = delimiter->choices;
      delimiter = delimiter->below;
    }
  }
  text_add(line, choice || delimiter ? "…" : "Nil");
}

static void print_focus(const Machine *m, Text *line, const Focus *focus) {
  machine_print_goals(m->run, line, focus_first(focus), focus_count(focus));
}

static void print_code(Text *line, const Cursor *control) {
  if (control->core)
    machine_print_core(line, control->core);
  else
    machine_print_node(line, control->node);
}

static void print_result(const Machine *m, Text *line) {
  const Function *function = m->result->kind == LTAC2_FUNCTION ? m->result->own : NULL;
  if (function && function->fun)
    machine_print_core(line, function->fun);
  else
    machine_print_ltac2_value(m->run, line, m->result);
}

static void print_failure(const Machine *m, Text *line) {
  static const char *const marks[] = {[FAILURE_COUNT] = "count",
                                      [FAILURE_MANY] = "many",
                                      [FAILURE_EXCEPTION] = "",
                                      [FAILURE_FATAL] = "fatal"};
  print_choices(line, m->choices, m->delimiters);
  if (m->failure.kind == FAILURE_PLAIN)
    text_format(line, ", ⊥%" PRId64, m->failure.level);
  else
    text_format(line, ", ⊥%s", marks[m->failure.kind]);
  if (m->failure.exception) {
    text_add(line, "[");
    machine_print_ltac2_value(m->run, line, m->failure.exception);
    text_add(line, "]");
  }
  text_add(line, "⟩");
  if (m->choices) {
    text_add(line, " ↩ re-enters ");
    print_code(line, &m->choices->control);
  }
}

static void print_success(const Machine *m, Text *line) {
  print_frames(line, m->frames, m->delimiters);
  text_add(line, ", ");
  if (m->mode == MODE_VALUE)
    machine_print_value(m->run, line, m->value, focus_first(m->focus));
  if (m->mode == MODE_RESULT)
    print_result(m, line);
  if (m->mode != MODE_GOALS)
    text_add(line, " on ");
  print_focus(m, line, m->focus);
  text_add(line, "⟩");
}

static void print_control(const Machine *m, Text *line) {
  const Cursor *control = &m->control;
  const Node *node = control->node;
  if (control->core) {
    machine_print_core(line, control->core);
  } else if (m->mode == MODE_CLAUSES || m->mode == MODE_PATTERN) {
    machine_print_child(line, node, control->index);
  } else if (m->mode == MODE_ROUNDS) {
    text_format(line, "do %zu ", control->index);
    machine_print_node(line, node->children[1]);
  } else if (m->mode == MODE_EACH && m->each.task == MODE_VALUE) {
    text_format(line, "its value to %s", frame_names[m->each.taker->kind]);
  } else {
    machine_print_closure(m->run, line, (Closure){node, control->env}, focus_first(m->focus));
    if (control->index > 0)
      text_format(line, " after %zu", control->index);
  }
}

static void print_work(const Machine *m, Text *line) {
  static const char *const marks[] = {
      [MODE_RUN] = "ee",     [MODE_EVAL] = "v",    [MODE_EXEC] = "x",    [MODE_EACH] = "s",
      [MODE_DISPATCH] = "d", [MODE_ARGS] = "as",   [MODE_CLAUSES] = "v", [MODE_PATTERN] = "p",
      [MODE_ROUNDS] = "x",   [MODE_ENTERED] = "v", [MODE_CORE] = "2",
  };
  print_focus(m, line, m->mode == MODE_EACH ? m->each.pending : m->focus);
  text_add(line, " ▷ ");
  print_control(m, line);
  text_add(line, ", ");
  print_frames(line, m->frames, m->delimiters);
  text_format(line, "⟩%s", marks[m->mode]);
}

void machine_trace_backtracking(const Machine *m, Text *line, const char *rule) {
  line->length = 0;
  text_add(line, "⟨");
  if (m->mode == MODE_FAILURE) {
    print_failure(m, line);
  } else {
    if (m->mode == MODE_VALUE || m->mode == MODE_GOALS || m->mode == MODE_RESULT)
      print_success(m, line);
    else
      print_work(m, line);
    if (m->choices) {
      text_add(line, " else ");
      print_choices(line, m->choices, m->delimiters);
    }
  }
  run_trace(m->run, 0, rule, text_string(line));
}
