// Stepping: where to stop, and what to show there.
#include "semantics/natural/inspect_state.h"

enum { MOST_GOALS_SHOWN = 8, MOST_CALLS_SHOWN = 8 };

// Whatever does some work: values, variables and plain arguments do none.
static bool is_step(const Activation *a) {
  const Subject *subject = &a->subject;
  const Node *e = as_written(subject);
  if (!e || e->kind == NODE_LTAC2)
    return false;
  if (subject->core) {
    const CoreKind kind = subject->core->kind;
    return kind >= CORE_APPLY && kind != CORE_BUILD && kind != CORE_LTAC1_VALUE &&
           e->kind != NODE_L2_TERM && e->kind != NODE_L2_HYPOTHESIS;
  }
  if (subject->arrow != ARROW_EVALUATE)
    return subject->arrow == ARROW_EXECUTE;
  if (node_sort(e) == SORT_DATA)
    return e->kind == NODE_FRESH || (e->count > 0 && !node_has(e, FLAG_IMPLICIT));
  return a->is_call || e->kind == NODE_LET || e->kind == NODE_MATCH_GOAL ||
         e->kind == NODE_MATCH_TERM;
}

static bool is_idtac_of(const Subject *subject, const char *message) {
  if (!is_executing(subject, NODE_IDTAC) || subject->node->count == 0)
    return false;
  const Node *token = subject->node->children[0];
  return token->kind == NODE_STRING && string_equal(token->name, message);
}

static Stop stop_here(Derivation *d, Arena *arena) {
  const Activation *stack = d->inspector->stack.items;
  const Subject *subject = &innermost(d)->subject;
  Stop stop = {d->inspector->steps, as_written(subject)->at, subject_string(d, arena, subject),
               .goal_count = subject->goals.count};
  for (size_t i = 0; i < subject->goals.count && i < MOST_GOALS_SHOWN; i++)
    LIST_PUSH(arena, &stop.goals, goal_printed(d->run->logic, arena, subject->goals.items[i]));
  for (size_t call = innermost(d)->around.call; call > 0; call = stack[call].around.call)
    if (stop.call_count++ < MOST_CALLS_SHOWN)
      LIST_PUSH(arena, &stop.calls, callee_name(arena, &stack[call].subject));
  return stop;
}

void step_begin(Derivation *d) {
  Inspector *inspector = d->inspector;
  Pace *pace = &inspector->pace;
  if (pace->kind == PACE_FINISH || !is_step(innermost(d)))
    return;
  inspector->steps++;
  if (pace->kind == PACE_STEPS ? --pace->steps > 0
                               : !is_idtac_of(&innermost(d)->subject, pace->message))
    return;
  const Stop stop = stop_here(d, empty_scratch(d));
  *pace = inspector->asked->on_stop(inspector->asked->context, &stop);
  if (pace->kind == PACE_ABANDON)
    halt_with(&d->run->halt, HALT_OUT_OF_FUEL, NULL);
}

// A message that was put together, as all of Ltac2's are, is known only once it is printed.
void step_message(Derivation *d, size_t index) {
  Inspector *inspector = d->inspector;
  if (!inspector->asked->on_stop)
    return;
  Text text = {.arena = empty_scratch(d)};
  message_print(d->run->logic, &text, &d->run->result.messages.items[index]);
  inspector->asked->on_message(inspector->asked->context, text_string(&text));
  if (inspector->pace.kind == PACE_MESSAGE &&
      string_equal(text_string(&text), inspector->pace.message))
    inspector->pace = (Pace){PACE_STEPS, .steps = 1};
}
