// Configurations of the classic machine in the paper's notation.
#include "semantics/machine/classic.h"
#include "semantics/machine/trace.h"

#include <inttypes.h>

static void print_stack(Text *line, const Frame *frame) {
  static const char *const names[] = {
#define FRAME(kind, name, function) name,
#include "semantics/machine/classic_frames.def"
#undef FRAME
  };
  for (size_t shown = 0; frame && shown < TRACE_FRAMES; shown++, frame = frame->below)
    text_format(line, "%s : ", names[frame->kind]);
  text_add(line, frame ? "…" : "Nil");
}

static void print_goal_list(const Classic *m, Text *line) {
  const Goal *first = m->goals.count > 0 ? m->goals.first->goal : NULL;
  machine_print_goals(m->run, line, first, m->goals.count);
}

static void print_result(const Classic *m, Text *line) {
  switch (m->mode) {
  case MODE_VALUE:
    machine_print_value(m->run, line, &m->value, m->control.goal);
    break;
  case MODE_VALUES:
    machine_print_values(line, m->values);
    break;
  case MODE_GOALS:
    print_goal_list(m, line);
    break;
  default:
    text_format(line, "⊥%" PRId64, m->level);
  }
}

static void print_control(const Classic *m, Text *line) {
  const Cursor *control = &m->control;
  const Node *node = control->node;
  if (m->mode == MODE_CLAUSES || m->mode == MODE_PATTERN) {
    machine_print_child(line, node, control->index);
  } else if (m->mode == MODE_ARGS) {
    text_format(line, "%zu left of ", node->count - 1 - control->index);
    machine_print_node(line, node);
  } else if (node->kind == NODE_DO && (m->mode == MODE_ROUNDS || m->mode == MODE_SEQ)) {
    text_format(line, "do %zu ", control->index);
    machine_print_node(line, node->children[1]);
  } else if (m->mode == MODE_EXEC && control->index > 0) {
    text_format(line, "%s [ … | ", node_title(node));
    machine_print_child(line, node, control->index);
    text_add(line, control->index + 1 < node->count ? " | … ]" : " ]");
  } else {
    const bool is_right_side = m->mode == MODE_SEQ && node->kind == NODE_THEN;
    const Closure closure = {is_right_side ? node->children[1] : node, control->env};
    machine_print_closure(m->run, line, closure, control->goal);
  }
}

void machine_trace_classic(const Classic *m, Text *line, const char *rule) {
  static const char *const marks[] = {
      [MODE_RUN] = "ee",    [MODE_EXTENDED] = "vx", [MODE_EVAL] = "v",
      [MODE_EXEC] = "x",    [MODE_ARGS] = "as",     [MODE_CLAUSES] = "v",
      [MODE_PATTERN] = "p", [MODE_SEQ] = "s",       [MODE_ROUNDS] = "x",
  };
  line->length = 0;
  text_add(line, "⟨");
  if (m->mode < MODE_VALUE) {
    if (m->mode == MODE_SEQ)
      print_goal_list(m, line);
    else
      machine_print_goal(m->run, line, m->control.goal);
    text_add(line, " ▷ ");
    print_control(m, line);
    text_add(line, ", ");
    print_stack(line, m->stack);
    text_format(line, "⟩%s", marks[m->mode]);
  } else {
    print_stack(line, m->stack);
    text_add(line, ", ");
    print_result(m, line);
    text_add(line, "⟩");
  }
  run_trace(m->run, 0, rule, text_string(line));
}
