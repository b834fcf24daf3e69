// Calls of functions and of notations: Fig. 5, and the App and Args frames of Fig. 6.
#include "semantics/machine/classic.h"

// The value or the goals that the machine is returning, for a frame or a variable to hold.
static Value held_result(const Classic *m) {
  if (m->mode == MODE_VALUE)
    return m->value;
  return (Value){.kind = VALUE_GOALS, .goals = machine_gather_goals(m->run->arena, m->goals)};
}

// ---- The rules as extracted, which only `app.operator` and `app.substitute` turn on

bool machine_is_suspended(const Node *e, const Environment *env) {
  const Value *held = e->kind == NODE_VARIABLE ? environment_find(env, e->name) : NULL;
  return held && held->kind == VALUE_SUSPENDED;
}

// Whether `e` would be a compound expression in a semantics that substitutes.
static bool is_compound(const Node *e, const Environment *env) {
  while (e->kind == NODE_LTAC)
    e = e->children[0];
  return e->kind == NODE_LET || e->kind == NODE_CALL || e->kind == NODE_MATCH_GOAL ||
         e->kind == NODE_MATCH_TERM || machine_is_suspended(e, env);
}

static void enter_operator(Classic *m, Closure head) {
  if (m->run->options->app_operator_as_written && is_compound(head.node, head.env))
    run_stuck(m->run, "the operator of an application is not a value");
  enter_closure(m, MODE_EVAL, head);
}

static void suspend_arguments(Classic *m, const Cursor *call) {
  for (size_t i = 0; i < m->values.count; i++) {
    const Closure argument = {call->node->children[i + 1], call->env};
    if (is_compound(argument.node, argument.env)) {
      const Suspension *suspension = NEW(m->run->arena, Suspension, argument, m->values.items[i]);
      m->values.items[i] = (Value){.kind = VALUE_SUSPENDED, .suspension = suspension};
    }
  }
}

// ---- The operator

Rule machine_eval_app(Classic *m) {
  push(m, FRAME_APP);
  enter_operator(m, (Closure){m->control.node->children[0], m->control.env});
  return EVAL_APP;
}

static bool is_refused_at_once(const Classic *m, const Node *written, const Value *value) {
  if (m->run->options->app_checks_operator_early)
    return value->kind != VALUE_FUNCTION;
  return value->kind == VALUE_DATUM && written->kind == NODE_VARIABLE;
}

Rule machine_pop_app(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return APP_FAIL;
  const Value value = held_result(m);
  if (is_refused_at_once(m, frame->control.node->children[0], &value)) {
    return_failure(m, 0);
    return APP_NO_FUNCTION;
  }
  resume(m, MODE_ARGS, frame);
  push(m, FRAME_ARGS1)->value = value;
  return APP_OPERATOR;
}

// ---- The arguments

// Where the argument that is evaluated in turn number `index` stands among the arguments.
static size_t argument_position(const Classic *m, const Cursor *call) {
  const bool forwards = m->run->options->app_order == ORDER_LEFT_TO_RIGHT;
  return forwards ? call->index : call->node->count - 2 - call->index;
}

// The vector starts out with room for all the values, which the Args2 frames then put in.
Rule machine_step_args(Classic *m) {
  const Node *call = m->control.node;
  const size_t count = call->count - 1;
  if (m->control.index == count) {
    m->mode = MODE_VALUES;
    m->values = (Values){NEW_ARRAY(m->run->arena, Value, count), count};
    return ARGS_NIL;
  }
  push(m, FRAME_ARGS);
  enter(m, MODE_EVAL, call->children[argument_position(m, &m->control) + 1]);
  return ARGS_CONS;
}

Rule machine_pop_args(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return ARGS_FAIL;
  if (m->mode == MODE_GOALS && m->run->options->app_refuses_goals_early) {
    return_failure(m, 0);
    return ARGS_GOALS;
  }
  const Value value = held_result(m);
  resume(m, MODE_ARGS, frame);
  push(m, FRAME_ARGS2)->value = value;
  m->control.index++;
  return ARGS_VALUE;
}

Rule machine_pop_args2(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return ARGS2_FAIL;
  if (frame->value.kind == VALUE_GOALS) {
    return_failure(m, 0);
    return ARGS2_GOALS;
  }
  m->values.items[argument_position(m, &frame->control)] = frame->value;
  return ARGS2_VALUES;
}

// ---- The call

static Value supply(Classic *m, const Value *function, Values arguments) {
  return machine_bind_parameters(m->run->arena, *function, arguments, ORDER_LEFT_TO_RIGHT);
}

static Closure call_body(Classic *m, const Value *function) {
  run_event(m->run, EVENT_CALL, m->control.goal);
  const Value saturated = supply(m, function, (Values){m->values.items, value_arity(function)});
  return (Closure){node_last(saturated.closure.node), saturated.closure.env};
}

Rule machine_pop_args1(Classic *m, const Frame *frame) {
  const Value *function = &frame->value;
  if (m->mode == MODE_FAILURE)
    return ARGS1_FAIL;
  if (function->kind != VALUE_FUNCTION) {
    return_failure(m, 0);
    return ARGS1_NO_FUNCTION;
  }
  const Values arguments = m->values;
  const size_t arity = value_arity(function);
  if (arguments.count < arity) {
    return_value(m, supply(m, function, arguments));
    return ARGS1_PARTIAL;
  }
  m->control = frame->control;
  if (arguments.count > arity) {
    push(m, FRAME_SURPLUS)->values = (Values){arguments.items + arity, arguments.count - arity};
    enter_operator(m, call_body(m, function));
    return ARGS1_SURPLUS;
  }
  const bool has_all_arguments = arguments.count == frame->control.node->count - 1;
  if (m->run->options->app_substitutes_expressions && has_all_arguments)
    suspend_arguments(m, &frame->control);
  enter_closure(m, MODE_EVAL, call_body(m, function));
  return ARGS1_EXACT;
}

// The paper's App(G, vs): its arguments are values already.
Rule machine_pop_surplus(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return SURPLUS_FAIL;
  const Value value = held_result(m);
  resume(m, MODE_VALUES, frame);
  push(m, FRAME_ARGS1)->value = value;
  m->values = frame->values;
  return SURPLUS_OPERATOR;
}

// ---- Notations

// Evaluates argument `index` of the notation, or after the last runs its body. Returns false if
// that argument should be a number and is none.
static bool continue_notation(Classic *m, Values arguments) {
  const Node *call = m->control.node;
  if (m->control.index == call->count) {
    run_event(m->run, EVENT_CALL, m->control.goal);
    enter_closure(m, MODE_RUN, machine_notation_body(m->run, call, m->control.env, arguments));
    return true;
  }
  const Scope scope = CURRENT_SCOPE(m);
  if (run_lacks_integer(call->children[m->control.index], &scope)) {
    return_failure(m, 0);
    return false;
  }
  push(m, FRAME_NOTATION)->values = arguments;
  enter(m, MODE_EVAL, call->children[m->control.index]);
  return true;
}

Rule machine_exec_notation(Classic *m) {
  const size_t count = m->control.node->count;
  const Values room = {NEW_ARRAY(m->run->arena, Value, count), count};
  return continue_notation(m, room) ? EXEC_NOTATION : NOTATION_NO_NUMBER;
}

Rule machine_pop_notation(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return NOTATION_FAIL;
  m->control = frame->control;
  frame->values.items[m->control.index++] = held_result(m);
  return continue_notation(m, frame->values) ? NOTATION_ARGUMENT : NOTATION_NO_NUMBER;
}
