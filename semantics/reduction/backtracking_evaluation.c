// Evaluation in backtracking Ltac: variables, definitions, `let` and application.
#include "semantics/reduction/backtracking.h"

#include "semantics/logic/names.h"

const Value done_value = {.kind = VALUE_DONE, .datum = &datum_tactic};

// Whether the expression is a tactic as it stands, and so its own value.
static bool is_tactic(const Node *node) {
  switch (node->kind) {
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
  case NODE_LTAC2:
    return node->count > 1;
  case NODE_ATOMIC:
    return (node->number != ATOMIC_CUT && node->number != ATOMIC_EXFALSO) ||
           node_has(node, FLAG_IMPLICIT);
  default:
    return node_sort(node) == SORT_TACTIC;
  }
}

const Task *running(Reducer *r, const Task *from, Expr expr) {
  return task_about(r, is_tactic(expr.node) ? TASK_EXEC : TASK_RUN, from, expr);
}

const Task *evaluating(Reducer *r, const Task *from, Expr expr) {
  return task_about(r, TASK_EVAL, from, unwrapped(expr));
}

void backtracking_reduce(Run *run, const Node *tactic, Goals goals) {
  Reducer r = {.run = run, .arena = run->arena, .options = run->options};
  const Task sentence = {.expr = {.node = tactic}};
  stream_reduce(&r, given(yield_of(goals), running(&r, &sentence, sentence.expr)));
}

// ---- The two shapes

Stream one_value(Reducer *r, Yield y, Value value) {
  y.goals.value = arena_copy(r->arena, &value, sizeof value);
  y.per_goal = false;
  return succeeds(y);
}

Stream with_value(Reducer *r, Stream m, const Task *k) {
  return stream_bind(r, m, NEW_TASK(r, TASK_WITH, .inner = k));
}

Rewrite task_with(Reducer *r, const Task *k, const Stream *m) {
  const Yield y = m->yield;
  if (!y.per_goal)
    return TO(with_one, given(y, k->inner));
  // Without this rule, each of n nested matches would go through all the goals to do nothing.
  if (y.goals.value == &done_value &&
      (k->inner->kind == TASK_EXEC_VALUE || k->inner->kind == TASK_BRANCH))
    return TO(with_done, succeeds(y));
  return TO(with_each, given(y, entering(r, k->inner)));
}

// x ← (y ▷ eval e); k
static Stream with_value_of(Reducer *r, Yield y, Expr expr, const Task *k) {
  return with_value(r, given(y, evaluating(r, k, expr)), k);
}

Rewrite task_run(Reducer *r, const Task *k, const Stream *m) {
  return TO(run_expr, with_value_of(r, m->yield, k->expr, task_at(r, TASK_EXEC_VALUE, k, 0)));
}

// ---- Data

Rewrite task_literal(Reducer *r, const Task *k, const Stream *m) {
  const Scope scope = SCOPE_OF(k);
  const Datum *datum = datum_evaluate(r->run->logic, k->expr.node, &scope, NULL);
  return TO(eval_literal, one_value(r, m->yield, datum_value(datum)));
}

static Stream one_integer(Reducer *r, Yield y, int64_t integer) {
  return one_value(r, y,
                   datum_value(NEW(r->arena, Datum, .kind = DATUM_INTEGER, .integer = integer)));
}

Rewrite task_number(Reducer *r, const Task *k, const Stream *m) {
  const Scope scope = SCOPE_OF(k);
  int64_t number;
  if (run_lacks_integer(k->expr.node, &scope))
    return TO(number_bad, misuse(r));
  if (k->expr.node->kind == NODE_LIST || !run_integer(k->expr.node, &scope, &number))
    return task_literal(r, k, m);
  return TO(eval_literal, one_integer(r, m->yield, number));
}

Rewrite task_data(Reducer *r, const Task *k, const Stream *m) {
  const Scope scope = SCOPE_OF(k);
  const Datum *datum = run_data(r->run, k->expr.node, &scope, first_goal(m->yield));
  if (!datum)
    return TO(eval_data_bot, fails(0, MARK_NONE));
  return TO(eval_data, one_value(r, m->yield, datum_value(datum)));
}

// ---- Definitions and variables

const Value *value_of_variable(Reducer *r, Expr variable) {
  const Value *value = substitution_find(variable.pending, variable.node->name);
  if (!value)
    run_stuck(r->run, "a variable is free");
  return value;
}

Rewrite task_unfold(Reducer *r, const Task *k, const Stream *m) {
  stream_tick(r, EVENT_CALL, m->yield);
  if (k->expr.node->kind == NODE_VARIABLE) {
    const Expr right_side = recursive_unfolding(r->arena, value_of_variable(r, k->expr));
    return TO(eval_rec, given(m->yield, evaluating(r, k, right_side)));
  }
  const Task callee = {.caller = r->options->fresh_avoids_caller ? k->expr.pending : NULL};
  const Expr body = {.node = run_definition(r->run, k->expr.node)};
  return TO(eval_global, given(m->yield, evaluating(r, &callee, body)));
}

// ---- let

static const Node *let_binding(const Reducer *r, const Node *let, size_t taken) {
  return let->children[operand_at(r->options->let_order, let->count - 1, taken)];
}

static Stream let_at(Reducer *r, const Task *let, Yield y, size_t taken,
                     const Substitution *bound) {
  Task *k = task_at(r, TASK_LET, let, taken);
  k->bound = bound;
  const Node *right_side = let_binding(r, let->expr.node, taken)->children[0];
  return with_value_of(r, y, (Expr){right_side, let->expr.pending}, k);
}

Rewrite task_let(Reducer *r, const Task *k, const Stream *m) {
  const Node *let = k->expr.node;
  const char *name = let_binding(r, let, k->index)->name;
  const Substitution *bound = substitute(r->arena, k->bound, name, *m->yield.goals.value);
  if (k->index + 2 < let->count)
    return TO(let_next, let_at(r, k, m->yield, k->index + 1, bound));
  return TO(let_body, given(m->yield, evaluating(r, k, (Expr){node_last(let), bound})));
}

// ---- Arguments

static bool is_notation(const Task *call) {
  return call->expr.node->kind == NODE_NOTATION_CALL;
}

static size_t argument_count(const Task *call) {
  return call->expr.node->count - (is_notation(call) ? 0 : 1);
}

// The place among the arguments of the one that is evaluated after `taken` others.
static size_t argument_place(const Reducer *r, const Task *call, size_t taken) {
  return is_notation(call) ? taken : operand_at(r->options->app_order, argument_count(call), taken);
}

static const Task *evaluating_argument(Reducer *r, const Task *call, size_t place) {
  if (!is_notation(call))
    return evaluating(r, call, expr_part(call->expr, 1 + place));
  const Expr argument = expr_part(call->expr, place);
  const NodeKind kind = argument.node->kind;
  const Task *k;
  if (kind == NODE_INTEGER || kind == NODE_VARIABLE || node_has(argument.node, FLAG_LITERAL))
    k = task_about(r, TASK_NUMBER, call, argument);
  else if (kind == NODE_STRING)
    k = task_about(r, TASK_LITERAL, call, argument);
  else
    k = evaluating(r, call, argument);
  return r->options->notation_focus == FOCUS_EACH ? entering(r, k) : k;
}

// `earlier` has the values so far, the latest first.
static Stream arguments_from(Reducer *r, const Task *call, Yield y, size_t taken,
                             const Substitution *earlier) {
  const size_t count = argument_count(call);
  if (taken == count) {
    const Values list = {NEW_ARRAY(r->arena, Value, count), count};
    for (const Substitution *s = earlier; s; s = s->rest)
      list.items[argument_place(r, call, --taken)] = s->value;
    return one_value(r, y, (Value){.kind = VALUE_LIST, .list = list});
  }
  Task *k = task_at(r, TASK_ARGUMENT, call, taken);
  k->bound = earlier;
  return with_value(r, given(y, evaluating_argument(r, call, argument_place(r, call, taken))), k);
}

Stream evaluate_arguments(Reducer *r, const Task *call, Yield y) {
  return arguments_from(r, call, y, 0, NULL);
}

Rewrite task_argument(Reducer *r, const Task *k, const Stream *m) {
  const Substitution *earlier =
      NEW(r->arena, Substitution, .value = *m->yield.goals.value, .rest = k->bound);
  const Stream rest = arguments_from(r, k, m->yield, k->index + 1, earlier);
  return is_settled(&rest) ? TO(args_end, rest) : TO(args_next, rest);
}

// ---- Application

Rewrite task_operator(Reducer *r, const Task *k, const Stream *m) {
  const Value *function = m->yield.goals.value;
  if (function->kind == VALUE_DATUM && k->expr.node->children[0]->kind == NODE_VARIABLE)
    return TO(operator_data, misuse(r));
  Task *apply = task_at(r, TASK_APPLY, k, 0);
  apply->value = function;
  return TO(operator_args, with_value(r, evaluate_arguments(r, k, m->yield), apply));
}

// apply(•, vs)
static const Task *applying_to(Reducer *r, const Task *call, Values values) {
  Task *k = task_at(r, TASK_APPLY_TO, call, 0);
  k->value = NEW(r->arena, Value, .kind = VALUE_LIST, .list = values);
  return k;
}

// The `idtac; e` that `ltac1val:(e)` returns.
static bool is_suspension(const Value *value) {
  return value->kind == VALUE_TACTIC && node_has(value->expr.node, FLAG_SUSPENDED);
}

static Rewrite apply(Reducer *r, const Task *k, Yield y, const Value *function, Values values) {
  if (is_suspension(function)) {
    const Expr expr = expr_last(function->expr);
    return TO(l2_apply_suspended, with_value_of(r, y, expr, applying_to(r, k, values)));
  }
  if (function->kind != VALUE_FUNCTION)
    return TO(apply_bad, fails(0, MARK_NONE));
  const size_t arity = function_arity(function);
  if (values.count < arity) {
    const Expr fun = substitute_parameters(r->arena, function, values, ORDER_RIGHT_TO_LEFT);
    return TO(apply_part, one_value(r, y, function_value(fun, function->index + values.count)));
  }

  stream_tick(r, EVENT_CALL, y);
  const Values used = {values.items, arity};
  const Expr body = expr_last(substitute_parameters(r->arena, function, used, ORDER_RIGHT_TO_LEFT));
  if (values.count == arity)
    return TO(apply_all, given(y, evaluating(r, k, body)));
  const Values surplus = {values.items + arity, values.count - arity};
  return TO(apply_more, with_value_of(r, y, body, applying_to(r, k, surplus)));
}

Rewrite task_apply(Reducer *r, const Task *k, const Stream *m) {
  return apply(r, k, m->yield, k->value, m->yield.goals.value->list);
}

Rewrite task_apply_to(Reducer *r, const Task *k, const Stream *m) {
  return apply(r, k, m->yield, m->yield.goals.value, k->value->list);
}

// ---- `cut t` and `exfalso`, which are calls of functions

// What the call hands to its function. A name alone is read as in any argument.
static Expr atomic_argument(Reducer *r, Expr call) {
  if (call.node->number == ATOMIC_EXFALSO) {
    const Node *falsehood = node_named(r->arena, NODE_NAME, "Logic.False"); // which nothing hides
    return (Expr){.node = NODE_OF(r->arena, NODE_CONSTR, falsehood)};
  }
  const Node *term = call.node->children[0];
  if (term->kind == NODE_NAME && !node_has(term, FLAG_EXPLICIT)) {
    if (substitution_find(call.pending, term->name))
      return (Expr){node_named(r->arena, NODE_VARIABLE, term->name), call.pending};
    if (name_is_introduced(r->run->logic, term) || !global_find(r->run->logic, term->name))
      return (Expr){.node = node_as(r->arena, term, NODE_REFERENCE)};
  }
  return (Expr){NODE_OF(r->arena, NODE_CONSTR, term), call.pending};
}

// The function gives the atomic tactic itself, which is marked implicit, with v as its term.
Rewrite task_cut(Reducer *r, const Task *k, const Stream *m) {
  const char *parameter = "•"; // no identifier, so neither a hypothesis nor a constant
  Node *atomic = node_copy(r->arena, k->expr.node);
  atomic->flags |= FLAG_IMPLICIT;
  if (atomic->number == ATOMIC_CUT)
    atomic->children[0] = node_named(r->arena, NODE_NAME, parameter);
  const Expr tactic = {atomic, substitute(r->arena, NULL, parameter, *m->yield.goals.value)};
  return TO(cut_value, one_value(r, m->yield, tactic_value(tactic)));
}

// ---- y ▷ eval e

static Rewrite enter(Reducer *r, TaskKind kind, const Task *k, Yield y) {
  return TO(eval_enter, given(y, entering(r, task_at(r, kind, k, 0))));
}

static Rewrite eval_call(Reducer *r, const Task *k, const Stream *m) {
  return r->options->call_focus == FOCUS_EACH ? enter(r, TASK_UNFOLD, k, m->yield)
                                              : task_unfold(r, k, m);
}

static Rewrite eval_match_term(Reducer *r, const Task *k, Yield y) {
  static const Task subject = {.kind = TASK_SUBJECT};
  const Stream scrutinee = given(y, evaluating(r, k, expr_part(k->expr, 0)));
  const Stream terms = with_value(r, scrutinee, entering(r, &subject));
  return TO(eval_match, with_value(r, terms, task_at(r, TASK_CLAUSES, k, 1)));
}

Rewrite task_eval(Reducer *r, const Task *k, const Stream *m) {
  const Expr e = k->expr;
  const Yield y = m->yield;
  if (is_tactic(e.node))
    return TO(eval_val, one_value(r, y, tactic_value(e)));
  switch (e.node->kind) {
  case NODE_FUN:
    return TO(eval_val, one_value(r, y, function_value(e, 0)));
  case NODE_VARIABLE: {
    const Value *value = value_of_variable(r, e);
    return value->kind == VALUE_RECURSIVE ? eval_call(r, k, m)
                                          : TO(eval_val, one_value(r, y, *value));
  }
  case NODE_GLOBAL:
    return eval_call(r, k, m);
  case NODE_NUMGOALS:
    return TO(eval_numgoals, one_integer(r, y, (int64_t)y.goals.count));
  case NODE_LET:
    if (node_has(e.node, FLAG_RECURSIVE))
      return TO(eval_let_rec, given(y, evaluating(r, k, recursive_body(r->arena, e))));
    return TO(eval_let, let_at(r, k, y, 0, e.pending));
  case NODE_CALL:
    return TO(eval_app, with_value_of(r, y, expr_part(e, 0), task_at(r, TASK_OPERATOR, k, 0)));
  case NODE_ATOMIC:
    return TO(eval_cut, with_value_of(r, y, atomic_argument(r, e), task_at(r, TASK_CUT, k, 0)));
  case NODE_MATCH_GOAL:
    return enter(r, TASK_CLAUSES, k, y);
  case NODE_MATCH_TERM:
    return eval_match_term(r, k, y);
  case NODE_LTAC2:
  case NODE_LTAC2_VALUE:
    return eval_quotation(r, e, y);
  default:
    if (!datum_is_literal(r->run->logic, e.node))
      return enter(r, TASK_DATA, k, y);
    return r->options->literal_focus == FOCUS_EACH ? enter(r, TASK_LITERAL, k, y)
                                                   : task_literal(r, k, m);
  }
}
