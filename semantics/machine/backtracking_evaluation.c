// Evaluation in backtracking Ltac: variables, data, `let`, and calls of functions and notations.
#include "semantics/logic/names.h"
#include "semantics/machine/backtracking.h"

// `cut` is a function, so evaluating `cut t` evaluates `t`; and `exfalso` is the call of such a
// function on `False`.
static bool atomic_is_call(const Node *atomic) {
  return (atomic->number == ATOMIC_CUT || atomic->number == ATOMIC_EXFALSO) &&
         !node_has(atomic, FLAG_IMPLICIT);
}

static bool is_tactic(const Node *e) {
  switch (e->kind) {
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_CALL:
  case NODE_FUN:
  case NODE_LET:
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
  case NODE_NUMGOALS:
  case NODE_LTAC2_VALUE:
    return false;
  case NODE_ATOMIC:
    return !atomic_is_call(e);
  case NODE_LTAC2:
    return e->count > 1; // it has variables
  default:
    return node_sort(e) == SORT_TACTIC;
  }
}

// ---- Running

Rule machine_bt_run(Machine *m) {
  if (is_tactic(m->control.node)) {
    m->mode = MODE_EXEC;
    return BT_RUN_TACTIC;
  }
  push(m, FRAME_EEXPR);
  m->mode = MODE_EVAL;
  return BT_RUN_EXPRESSION;
}

Rule machine_bt_pop_eexpr(Machine *m, const Frame *frame) {
  (void)frame;
  switch (m->value->kind) {
  case VALUE_TACTIC:
    enter_closure(m, MODE_EXEC, m->value->closure);
    return BT_EEXPR_TACTIC;
  case VALUE_DONE:
    m->mode = MODE_GOALS;
    return BT_EEXPR_DONE;
  default:
    fail_at(m, 0);
    return BT_EEXPR_VALUE;
  }
}

// ---- Leaves

static bool is_entered(const Machine *m) {
  return m->mode == MODE_ENTERED || can_skip_enter(m);
}

static Rule eval_on_each_goal(Machine *m) {
  on_each_goal(m, MODE_ENTERED);
  return BT_EVAL_EACH;
}

static void return_literal(Machine *m, const Node *literal) {
  const Scope scope = CURRENT_SCOPE(m);
  return_new_value(m, value_of_datum(datum_evaluate(m->run->logic, literal, &scope, NULL)));
}

static Rule eval_data(Machine *m) {
  const Node *e = m->control.node;
  const bool is_literal = datum_is_literal(m->run->logic, e);
  if (!is_entered(m) && (!is_literal || m->options->literal_focus == FOCUS_EACH))
    return eval_on_each_goal(m);
  if (is_literal) {
    return_literal(m, e);
    return BT_EVAL_LITERAL;
  }
  const Scope scope = CURRENT_SCOPE(m);
  const Datum *datum = run_data(m->run, e, &scope, focus_first(m->focus));
  if (!datum) {
    fail_at(m, 0);
    return BT_EVAL_DATA_ERROR;
  }
  return_new_value(m, value_of_datum(datum));
  return BT_EVAL_DATA;
}

static Rule eval_numgoals(Machine *m) {
  const int64_t count = (int64_t)focus_count(m->focus);
  return_new_value(m, value_of_datum(NEW(m->arena, Datum, DATUM_INTEGER, .integer = count)));
  return BT_EVAL_NUMGOALS;
}

static const Node *as_argument(Logic *logic, const Node *term, const Scope *scope) {
  const bool is_name_alone = term->kind == NODE_NAME && !node_has(term, FLAG_EXPLICIT);
  if (is_name_alone && scope_find(scope, term->name))
    return node_named(&logic->arena, NODE_VARIABLE, term->name);
  if (is_name_alone && (name_is_introduced(logic, term) || !global_find(logic, term->name)))
    return node_as(&logic->arena, term, NODE_REFERENCE);
  return NODE_OF(&logic->arena, NODE_CONSTR, term);
}

// `let $1 := t in cut $1`, where that `cut` is the tactic itself.
static const Node *atomic_as_call(Logic *logic, const Node *call, const Scope *scope) {
  Arena *arena = &logic->arena;
  // No variable or hypothesis can hide a qualified name.
  const Node *term =
      call->count > 0 ? call->children[0] : node_named(arena, NODE_NAME, "Logic.False");
  Node *binding = NODE_OF(arena, NODE_BINDING, as_argument(logic, term, scope));
  binding->name = "$1";
  Node *tactic = node_copy(arena, call);
  tactic->flags |= FLAG_IMPLICIT;
  if (call->count > 0)
    tactic->children[0] = node_named(arena, NODE_NAME, binding->name);
  return NODE_OF(arena, NODE_LET, binding, tactic);
}

// Coq defines `cut` as a function, so its term is evaluated as an argument is.
static Rule eval_atomic_call(Machine *m) {
  const Scope scope = CURRENT_SCOPE(m);
  enter(m, MODE_EVAL, atomic_as_call(m->run->logic, m->control.node, &scope));
  return BT_EVAL_CUT;
}

// ---- Names

static bool must_call_on_each_goal(const Machine *m) {
  return m->options->call_focus == FOCUS_EACH && !is_entered(m);
}

static Rule eval_variable(Machine *m) {
  const Value *held = environment_find(m->control.env, m->control.node->name);
  if (!held)
    run_stuck(m->run, "a variable is not bound");
  if (held->kind != VALUE_RECURSIVE) {
    return_value(m, held);
    return BT_EVAL_VAR;
  }
  if (must_call_on_each_goal(m))
    return eval_on_each_goal(m);
  if (!machine_bt_spend(m, EVENT_CALL))
    return BT_DEADLINE;
  enter_closure(m, MODE_EVAL, held->closure);
  return BT_EVAL_VAR_REC;
}

// No frame is needed to restore the caller: whatever goes on after the body has kept its own.
static Rule eval_global(Machine *m) {
  if (must_call_on_each_goal(m))
    return eval_on_each_goal(m);
  if (!machine_bt_spend(m, EVENT_CALL))
    return BT_DEADLINE;
  if (m->options->fresh_avoids_caller)
    m->control.caller = m->control.env;
  enter_closure(m, MODE_EVAL, (Closure){.node = run_definition(m->run, m->control.node)});
  return BT_EVAL_GLOBAL;
}

// ---- let

static const Node *current_binding(const Machine *m) {
  const Node *let = m->control.node;
  const bool forwards = m->options->let_order == ORDER_LEFT_TO_RIGHT;
  return let->children[forwards ? m->control.index : let->count - 2 - m->control.index];
}

// The right sides all see the outer environment; `inner` grows for the body.
static void enter_binding(Machine *m, const Environment *inner) {
  push(m, FRAME_LET)->inner = inner;
  enter(m, MODE_EVAL, current_binding(m)->children[0]);
}

static Rule eval_let(Machine *m) {
  const Node *let = m->control.node;
  if (node_has(let, FLAG_RECURSIVE)) {
    m->control.env = machine_bind_recursively(m->arena, m->control.env, let);
    enter(m, MODE_EVAL, node_last(let));
    return BT_EVAL_LET_REC;
  }
  enter_binding(m, m->control.env);
  return BT_EVAL_LET;
}

Rule machine_bt_pop_let(Machine *m, const Frame *frame) {
  const Node *let = m->control.node;
  const Environment *inner =
      environment_bind(m->arena, frame->inner, current_binding(m)->name, *m->value);
  if (++m->control.index < let->count - 1) {
    enter_binding(m, inner);
    return BT_LET_NEXT;
  }
  enter_closure(m, MODE_EVAL, (Closure){node_last(let), inner});
  return BT_LET_BODY;
}

// ---- Arguments, of an application or of a notation

static size_t argument_count(const Node *call) {
  return call->kind == NODE_CALL ? call->count - 1 : call->count;
}

// Where the argument that is evaluated in turn number `turn` stands among the arguments.
static size_t argument_position(const Machine *m, size_t turn) {
  const Node *call = m->control.node;
  const bool backwards = call->kind == NODE_CALL && m->options->app_order == ORDER_RIGHT_TO_LEFT;
  return backwards ? argument_count(call) - 1 - turn : turn;
}

static void return_vector(Machine *m, size_t count) {
  Value *items = NEW_ARRAY(m->arena, Value, count);
  size_t turn = count;
  for (const Arguments *argument = m->earlier; argument; argument = argument->earlier)
    items[argument_position(m, --turn)] = *argument->value;
  return_new_value(m, (Value){.kind = VALUE_VECTOR, .vector = {items, count}});
}

// A variable stands there for a number. Where no goal is entered, nothing reads it.
static Rule eval_notation_argument(Machine *m) {
  const Node *argument = m->control.node;
  const bool enters = m->options->notation_focus == FOCUS_EACH;
  const Scope scope = CURRENT_SCOPE(m);
  if ((m->focus || !enters) && run_lacks_integer(argument, &scope)) {
    fail_as(m, FAILURE_FATAL);
    return BT_BAD_NUMBER;
  }
  if (enters) {
    on_each_goal(m, MODE_ENTERED);
    return BT_ARGS_EACH;
  }
  if (datum_is_literal(m->run->logic, argument)) {
    return_literal(m, argument);
    return BT_ARGS_LITERAL;
  }
  return BT_ARGS_CONS;
}

Rule machine_bt_args(Machine *m) {
  const Node *call = m->control.node;
  const size_t count = argument_count(call);
  if (m->control.index == count) {
    return_vector(m, count);
    return BT_ARGS_NIL;
  }
  const size_t first = call->count - count;
  const Node *argument = call->children[first + argument_position(m, m->control.index)];
  push(m, FRAME_ARGS)->earlier = m->earlier;
  enter(m, MODE_EVAL, argument);
  return call->kind == NODE_NOTATION_CALL ? eval_notation_argument(m) : BT_ARGS_CONS;
}

Rule machine_bt_pop_args(Machine *m, const Frame *frame) {
  m->mode = MODE_ARGS;
  m->earlier = NEW(m->arena, Arguments, m->value, frame->earlier);
  m->control.index++;
  return BT_ARGS_VALUE;
}

// ---- Application

Rule machine_bt_pop_app(Machine *m, const Frame *frame) {
  (void)frame;
  if (m->value->kind == VALUE_DATUM && m->control.node->children[0]->kind == NODE_VARIABLE) {
    fail_as(m, FAILURE_FATAL);
    return BT_APP_DATA;
  }
  push(m, FRAME_ARGS1)->value = m->value;
  m->mode = MODE_ARGS;
  m->earlier = NULL;
  return BT_APP_OPERATOR;
}

// Of two parameters with one name the earlier wins, if one application gives both.
static Value supply(Machine *m, const Value *function, Values arguments) {
  return machine_bind_parameters(m->arena, *function, arguments, ORDER_RIGHT_TO_LEFT);
}

Rule machine_bt_pop_args1(Machine *m, const Frame *frame) {
  const Value *function = frame->value;
  const Values arguments = m->value->vector;
  if (function->kind == VALUE_TACTIC && node_has(function->closure.node, FLAG_SUSPENDED)) {
    push(m, FRAME_SURPLUS)->value = m->value;
    enter_closure(m, MODE_EVAL,
                  (Closure){node_last(function->closure.node), function->closure.env});
    return L2_ARGS1_SUSPENDED;
  }
  if (function->kind != VALUE_FUNCTION) {
    fail_at(m, 0);
    return BT_ARGS1_NO_FUNCTION;
  }
  const size_t arity = value_arity(function);
  if (arguments.count < arity) {
    return_new_value(m, supply(m, function, arguments));
    return BT_ARGS1_PARTIAL;
  }
  if (!machine_bt_spend(m, EVENT_CALL))
    return BT_DEADLINE;
  const Closure call = supply(m, function, (Values){arguments.items, arity}).closure;
  enter_closure(m, MODE_EVAL, (Closure){node_last(call.node), call.env});
  if (arguments.count == arity)
    return BT_ARGS1_EXACT;
  const Values surplus = {arguments.items + arity, arguments.count - arity};
  push(m, FRAME_SURPLUS)->value = NEW(m->arena, Value, .kind = VALUE_VECTOR, .vector = surplus);
  return BT_ARGS1_SURPLUS;
}

Rule machine_bt_pop_surplus(Machine *m, const Frame *frame) {
  push(m, FRAME_ARGS1)->value = m->value;
  return_value(m, frame->value);
  return BT_SURPLUS_OPERATOR;
}

Rule machine_bt_pop_notation(Machine *m, const Frame *frame) {
  (void)frame;
  if (!machine_bt_spend(m, EVENT_CALL))
    return BT_DEADLINE;
  enter_closure(m, MODE_RUN,
                machine_notation_body(m->run, m->control.node, m->control.env, m->value->vector));
  return BT_NOTATION_BODY;
}

// ---- eval

Rule machine_bt_eval(Machine *m) {
  const Node *e = m->control.node;
  if (is_tactic(e)) {
    return_new_value(m, value_of_closure(VALUE_TACTIC, e, m->control.env));
    return BT_EVAL_TACTIC;
  }
  switch (e->kind) {
  case NODE_VARIABLE:
    return eval_variable(m);
  case NODE_GLOBAL:
    return eval_global(m);
  case NODE_LTAC:
  case NODE_DELAYED:
    enter(m, MODE_EVAL, e->children[0]);
    return BT_EVAL_LTAC;
  case NODE_FUN:
    return_new_value(m, value_of_closure(VALUE_FUNCTION, e, m->control.env));
    return BT_EVAL_FUN;
  case NODE_CALL:
    push(m, FRAME_APP);
    enter(m, MODE_EVAL, e->children[0]);
    return BT_EVAL_APP;
  case NODE_LET:
    return eval_let(m);
  case NODE_MATCH_GOAL:
    return is_entered(m) ? machine_bt_eval_mgoal(m) : eval_on_each_goal(m);
  case NODE_MATCH_TERM:
    push(m, FRAME_CLAUSES);
    push(m, FRAME_SUBJECT);
    enter(m, MODE_EVAL, e->children[0]);
    return BT_EVAL_MATCH;
  case NODE_NUMGOALS:
    return eval_numgoals(m);
  case NODE_ATOMIC:
    return eval_atomic_call(m);
  case NODE_LTAC2:
  case NODE_LTAC2_VALUE:
    return machine_l2_quotation(m);
  default:
    return eval_data(m);
  }
}
