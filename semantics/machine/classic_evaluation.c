// Expression evaluation: the left of Fig. 4, and the frames of Fig. 6 for `let` and for running.
#include "semantics/machine/classic.h"

static Rule eval_tactic(Classic *m) {
  if (m->run->options->tactic_checked_on_evaluation && machine_is_ill_formed(m)) {
    return_failure(m, 0);
    return EVAL_ILL_FORMED;
  }
  return_value(m, value_of_closure(VALUE_TACTIC, m->control.node, m->control.env));
  return EVAL_TACTIC;
}

static Rule eval_literal(Classic *m) {
  const Scope scope = CURRENT_SCOPE(m);
  const Datum *datum = datum_evaluate(m->run->logic, m->control.node, &scope, m->control.goal);
  return_value(m, value_of_datum(datum));
  return EVAL_LITERAL;
}

static Rule eval_data(Classic *m) {
  const Scope scope = CURRENT_SCOPE(m);
  const Datum *datum = run_data(m->run, m->control.node, &scope, m->control.goal);
  if (!datum) {
    return_failure(m, 0);
    return EVAL_DATA_ERROR;
  }
  return_value(m, value_of_datum(datum));
  return EVAL_DATA;
}

static Rule eval_variable(Classic *m) {
  const Value *held = environment_find(m->control.env, m->control.node->name);
  if (!held)
    run_stuck(m->run, "a variable is not bound");
  switch (held->kind) {
  case VALUE_RECURSIVE:
    run_event(m->run, EVENT_CALL, m->control.goal);
    enter_closure(m, MODE_EVAL, held->closure);
    return EVAL_VAR_REC;
  case VALUE_GOALS:
    return_goals(m, machine_list_goals(m->run->arena, held->goals));
    return EVAL_VAR_GOALS;
  case VALUE_SUSPENDED:
    enter_closure(m, MODE_EVAL, held->suspension->expression);
    return EVAL_VAR_SUSPENDED;
  default:
    return_value(m, *held);
    return EVAL_VAR;
  }
}

static Rule eval_global(Classic *m) {
  run_event(m->run, EVENT_CALL, m->control.goal);
  if (m->run->options->fresh_avoids_caller) {
    push(m, FRAME_CALLER)->inner = m->caller;
    m->caller = m->control.env;
  }
  enter_closure(m, MODE_EVAL, (Closure){.node = run_definition(m->run, m->control.node)});
  return EVAL_GLOBAL;
}

Rule machine_pop_caller(Classic *m, const Frame *frame) {
  m->caller = frame->inner;
  return CALLER_RETURN;
}

static Rule eval_ltac(Classic *m) {
  const Node *node = m->control.node;
  const Node *e = node->children[0];
  enter(m, MODE_EVAL, e);
  if (m->run->options->ltac_variable_must_be_tactic && node->kind == NODE_LTAC &&
      e->kind == NODE_VARIABLE) {
    push(m, FRAME_LTAC);
    return EVAL_LTAC_VAR;
  }
  return EVAL_LTAC;
}

Rule machine_pop_ltac(Classic *m, const Frame *frame) {
  (void)frame;
  if (m->mode == MODE_VALUE && m->value.kind == VALUE_DATUM) {
    return_failure(m, 0);
    return LTAC_DATA;
  }
  return LTAC_RETURN;
}

// ---- let

static const Node *current_binding(const Classic *m) {
  const Node *let = m->control.node;
  const bool forwards = m->run->options->let_order == ORDER_LEFT_TO_RIGHT;
  return let->children[forwards ? m->control.index : let->count - 2 - m->control.index];
}

// The right sides all see the outer environment; `inner` grows for the body.
static void enter_binding(Classic *m, const Environment *inner) {
  push(m, FRAME_LET)->inner = inner;
  enter(m, MODE_EVAL, current_binding(m)->children[0]);
}

static Rule eval_let(Classic *m) {
  const Node *let = m->control.node;
  if (node_has(let, FLAG_RECURSIVE)) {
    m->control.env = machine_bind_recursively(m->run->arena, m->control.env, let);
    enter(m, MODE_EVAL, node_last(let));
    return EVAL_LET_REC;
  }
  enter_binding(m, m->control.env);
  return EVAL_LET;
}

Rule machine_pop_let(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return LET_FAIL;
  if (m->mode == MODE_GOALS) {
    return_failure(m, 0);
    return LET_GOALS;
  }
  m->control = frame->control;
  const Node *let = m->control.node;
  const Environment *inner =
      environment_bind(m->run->arena, frame->inner, current_binding(m)->name, m->value);
  if (++m->control.index < let->count - 1) {
    enter_binding(m, inner);
    return LET_NEXT;
  }
  enter_closure(m, MODE_EVAL, (Closure){node_last(let), inner});
  return LET_BODY;
}

// ---- ⟨G, e, Sv⟩v

Rule machine_step_eval(Classic *m) {
  const Node *e = m->control.node;
  switch (e->kind) {
  case NODE_VARIABLE:
    return eval_variable(m);
  case NODE_GLOBAL:
    return eval_global(m);
  case NODE_LTAC:
  case NODE_DELAYED:
    return eval_ltac(m);
  case NODE_FUN:
    return_value(m, value_of_closure(VALUE_FUNCTION, e, m->control.env));
    return EVAL_FUN;
  case NODE_CALL:
    return machine_eval_app(m);
  case NODE_LET:
    return eval_let(m);
  case NODE_MATCH_GOAL:
    return machine_eval_mgoal(m);
  case NODE_MATCH_TERM:
    push(m, FRAME_SUBJECT);
    enter(m, MODE_EVAL, e->children[0]);
    return EVAL_MATCH;
  case NODE_INTEGER:
  case NODE_UNIT:
    return eval_literal(m);
  default:
    return node_sort(e) == SORT_DATA ? eval_data(m) : eval_tactic(m);
  }
}

// ---- From evaluation to execution

static void execute_value(Classic *m, const Frame *frame) {
  m->control.goal = frame->control.goal;
  enter_closure(m, MODE_EXEC, m->value.closure);
}

Rule machine_pop_eexpr(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return EEXPR_FAIL;
  if (m->mode == MODE_GOALS)
    return EEXPR_GOALS;
  if (m->value.kind != VALUE_TACTIC) {
    return_failure(m, 0);
    return EEXPR_VALUE;
  }
  execute_value(m, frame);
  return EEXPR_TACTIC;
}

Rule machine_pop_eexec1(Classic *m, const Frame *frame) {
  if (m->mode == MODE_FAILURE)
    return EEXEC1_FAIL;
  if (m->mode == MODE_GOALS)
    return EEXEC1_GOALS;
  if (m->value.kind != VALUE_TACTIC)
    return EEXEC1_VALUE;
  execute_value(m, frame);
  push(m, FRAME_EEXEC2);
  return EEXEC1_TACTIC;
}

// The result passes from the execution stack to the evaluation stack as it is.
Rule machine_pop_eexec2(Classic *m, const Frame *frame) {
  (void)m;
  (void)frame;
  return EEXEC2_RETURN;
}
