// The core of Ltac2: call by value, with operands in the order that the options give.
#include "semantics/machine/ltac2.h"

// ---- Operands

static size_t operand_count(const Core *e) {
  return e->kind == CORE_LET ? e->count - 1 : e->count;
}

static size_t in_order(Order order, size_t turn, size_t count) {
  return order == ORDER_LEFT_TO_RIGHT ? turn : count - 1 - turn;
}

// The child that is evaluated in turn number `turn`. The operator of an application is an operand.
static size_t operand_position(const Machine *m, size_t turn) {
  const Options *options = m->options;
  const Core *e = m->control.core;
  const size_t count = operand_count(e);
  switch (e->kind) {
  case CORE_APPLY: {
    const size_t operators_turn = options->ltac2_operator_is_last ? count - 1 : 0;
    if (turn == operators_turn)
      return 0;
    const size_t arguments_before = turn > operators_turn ? turn - 1 : turn;
    return 1 + in_order(options->ltac2_app_order, arguments_before, count - 1);
  }
  case CORE_LET:
    return in_order(options->ltac2_let_order, turn, count);
  case CORE_BUILD:
    return in_order(options->ltac2_data_order, turn, count);
  default:
    return in_order(options->ltac2_app_order, turn, count);
  }
}

static const Ltac2Value *const *as_written(const Machine *m, const Operands *last_first) {
  size_t turn = operand_count(m->control.core);
  const Ltac2Value **values = NEW_ARRAY(m->arena, const Ltac2Value *, turn);
  for (const Operands *operand = last_first; operand; operand = operand->next)
    values[operand_position(m, --turn)] = operand->value;
  return values;
}

static Rule start_application(Machine *m, const Ltac2Value *const *values) {
  const Operands *arguments = NULL;
  for (size_t i = m->control.core->count - 1; i > 0; i--)
    arguments = NEW(m->arena, Operands, values[i], arguments);
  push(m, FRAME_APPLY)->operands = arguments;
  return_result(m, values[0]);
  return L2_APP;
}

static Rule enter_let_body(Machine *m, const Ltac2Value *const *values) {
  const Core *let = m->control.core;
  const Bindings *bindings = m->control.bindings;
  for (size_t i = 0; i < operand_count(let); i++)
    bindings = bindings_add(m->arena, bindings, let->names[i], values[i]);
  enter_core(m, core_last(let), bindings);
  return L2_LET;
}

static bool is_focused_enough(Needs needs, size_t goals) {
  return needs == NEEDS_NOTHING || goals == 1 || (needs == NEEDS_AT_MOST_ONE_GOAL && goals == 0);
}

static Rule run_primitive(Machine *m, const Ltac2Value *const *values) {
  const Core *call = m->control.core;
  if (!is_focused_enough(call->primitive->needs, focus_count(m->focus))) {
    throw_exception(m, &ltac2_not_focussed);
    return L2_PRIMITIVE_UNFOCUSED;
  }
  const Ltac2Answer answer = ltac2_primitive(m->run, call, values, focus_first(m->focus));
  switch (answer.verdict) {
  case LTAC2_RETURNS:
    return_result(m, answer.value);
    return L2_PRIMITIVE_RETURN;
  case LTAC2_REFINES:
    m->focus = machine_focus_of(m->arena, answer.goals);
    return_result(m, answer.value);
    return L2_PRIMITIVE_REFINE;
  case LTAC2_FAILS:
    machine_l2_raise(m, answer.value);
    return L2_PRIMITIVE_FAIL;
  default:
    throw_exception(m, answer.value);
    return L2_PRIMITIVE_THROW;
  }
}

// Evaluates operand `index`, or after the last gives their values to the expression.
static Rule next_operand(Machine *m, const Operands *earlier) {
  const Core *e = m->control.core;
  if (m->control.index < operand_count(e)) {
    push(m, FRAME_OPERAND)->operands = earlier;
    enter_core(m, e->children[operand_position(m, m->control.index)], m->control.bindings);
    return L2_OPERAND;
  }
  const Ltac2Value *const *values = as_written(m, earlier);
  switch (e->kind) {
  case CORE_APPLY:
    return start_application(m, values);
  case CORE_LET:
    return enter_let_body(m, values);
  case CORE_BUILD:
    return_result(m, ltac2_build(m->run, e->constructor, values, e->count));
    return L2_BUILD;
  case CORE_PRIMITIVE:
    return run_primitive(m, values);
  case CORE_CONTROL:
    return machine_l2_control(m, values);
  default:
    return machine_l2_ltac1(m, values);
  }
}

Rule machine_bt_pop_operand(Machine *m, const Frame *frame) {
  m->control.index++;
  return next_operand(m, NEW(m->arena, Operands, m->result, frame->operands));
}

// ---- Application

// The body starts with no choice points, and ends at a delimiter, wherever `case` once ran it.
static Rule resume(Machine *m, const Choice *rest, const Ltac2Value *exception) {
  machine_bt_delimit(m, DELIMITER_REENTERED);
  m->choices = rest;
  machine_l2_raise(m, exception);
  return L2_APPLY_RESUME;
}

Rule machine_bt_pop_apply(Machine *m, const Frame *frame) {
  const Function *function = m->result->own;
  const Core *fun = function->fun;
  const Operands *arguments = frame->operands;
  const bool is_partial = fun && fun->children[0]->kind == CORE_FUN;
  if (!is_partial && !machine_bt_spend(m, EVENT_CALL))
    return BT_DEADLINE;
  if (arguments->next)
    push(m, FRAME_APPLY)->operands = arguments->next;
  if (!fun)
    return resume(m, function->rest, arguments->value);
  enter_core(m, fun->children[0],
             bindings_add(m->arena, function->bindings, fun->name, arguments->value));
  return is_partial ? L2_APPLY_PARTIAL : L2_APPLY_BETA;
}

// ---- match

Rule machine_bt_pop_match(Machine *m, const Frame *frame) {
  (void)frame;
  const Core *match = m->control.core;
  for (size_t i = 1; i < match->count; i++) {
    const Bindings *bindings = m->control.bindings;
    if (machine_l2_fits(m->arena, match->patterns[i - 1], m->result, &bindings)) {
      enter_core(m, match->children[i], bindings);
      return L2_MATCH_BRANCH;
    }
  }
  run_stuck(m->run, "no pattern fits the value");
}

// ---- eval

static Rule eval_variable(Machine *m) {
  for (const Bindings *binding = m->control.bindings; binding; binding = binding->outer)
    if (string_equal(binding->name, m->control.core->name)) {
      return_result(m, binding->value);
      return L2_EVAL_VAR;
    }
  run_stuck(m->run, "a variable is not bound");
}

// Each function is closed over the whole group, so the bindings form a cycle.
static Rule eval_let_rec(Machine *m) {
  const Core *let = m->control.core;
  const size_t count = let->count - 1;
  Bindings *group = NEW_ARRAY(m->arena, Bindings, count);
  for (size_t i = 0; i < count; i++)
    group[i] = (Bindings){
        .name = let->names[i],
        .value = function_value(m->arena, (Function){let->children[i], .bindings = group}),
        .outer = i + 1 < count ? &group[i + 1] : m->control.bindings,
    };
  enter_core(m, core_last(let), group);
  return L2_EVAL_LET_REC;
}

Rule machine_l2_eval(Machine *m) {
  const Core *e = m->control.core;
  switch (e->kind) {
  case CORE_VARIABLE:
    return eval_variable(m);
  case CORE_GLOBAL:
    enter_core(m, ltac2_global(m->run, e), NULL);
    return L2_EVAL_GLOBAL;
  case CORE_INTEGER:
  case CORE_STRING:
  case CORE_IDENTIFIER:
    return_result(m, ltac2_literal(m->run, e));
    return L2_EVAL_LITERAL;
  case CORE_FUN:
    return_result(m, function_value(m->arena, (Function){e, .bindings = m->control.bindings}));
    return L2_EVAL_FUN;
  case CORE_LET_REC:
    return eval_let_rec(m);
  case CORE_MATCH:
    push(m, FRAME_MATCH);
    enter_core(m, e->children[0], m->control.bindings);
    return L2_EVAL_MATCH;
  default:
    return next_operand(m, NULL);
  }
}
