// The contractions of expression closures and of argument lists: Fig. 8, and its extensions.
#include "semantics/reduction/classic.h"

static void value_result(Closure *c, const Value *value) {
  c->form = FORM_VALUE;
  c->value = *value;
}

static void datum_result(Closure *c, const Datum *datum) {
  c->form = FORM_VALUE;
  c->value = (Value){.kind = VALUE_DATUM, .datum = datum};
}

static void tactic_result(Closure *c, Expr tactic) {
  c->form = FORM_VALUE;
  c->value = (Value){.kind = VALUE_TACTIC, .datum = &datum_tactic, .expr = tactic};
}

static void function_result(Closure *c, Expr fun, size_t first_parameter) {
  c->form = FORM_VALUE;
  c->value = function_value(fun, first_parameter);
}

static void values_result(Closure *c, Values values) {
  c->form = FORM_VALUES;
  c->values = values;
}

// ---- The application rules as extracted

const Value *suspended_variable(Expr expr) {
  if (expr.node->kind != NODE_VARIABLE)
    return NULL;
  const Value *value = substitution_find(expr.pending, expr.node->name);
  return value && value->kind == VALUE_SUSPENDED ? value : NULL;
}

// The compound expression that stands here after substitution. Its node is NULL if there is none.
static Expr compound_expression(Expr written) {
  const Expr expr = unwrapped(written);
  const NodeKind kind = expr.node->kind;
  if (kind == NODE_LET || kind == NODE_CALL || kind == NODE_MATCH_GOAL || kind == NODE_MATCH_TERM)
    return expr;
  const Value *suspended = suspended_variable(expr);
  return suspended ? suspended->expr : (Expr){0};
}

static void check_operator(Run *run, Expr head) {
  if (run->options->app_operator_as_written && compound_expression(head).node)
    run_stuck(run, "no rule applies an operator that is not a value");
}

static void suspend_arguments(Expr call, Values values) {
  for (size_t i = 0; i < values.count; i++) {
    const Expr compound = compound_expression(expr_part(call, 1 + i));
    if (compound.node)
      values.items[i] =
          (Value){.kind = VALUE_SUSPENDED, .datum = values.items[i].datum, .expr = compound};
  }
}

// ---- Application

// G ▷ es
static void arguments_from(Closure *c, Expr call, uint32_t taken) {
  c->form = FORM_ARGUMENTS;
  c->index = taken;
  c->expr = call;
}

static Rule propagate_application(Run *run, Closure *c) {
  const Expr head = expr_part(c->expr, 0);
  check_operator(run, head);
  arguments_from(new_right(run, c), c->expr, 0);
  return BY(prop_app, evaluate(under(c, FORM_APPLY), head));
}

static size_t argument_count(const Closure *c) {
  return c->expr.node->count - 1;
}

Rule contract_arguments(Run *run, Closure *c) {
  const size_t count = argument_count(c);
  if (c->index == count) {
    // An empty list, with room on the side where the values before it will come.
    Value *room = NEW_ARRAY(run->arena, Value, count);
    const Values none = {run->options->app_order == ORDER_LEFT_TO_RIGHT ? room + count : room, 0};
    return BY(prop_args_nil, values_result(c, none));
  }
  const Expr argument =
      expr_part(c->expr, 1 + operand_at(run->options->app_order, count, c->index));
  arguments_from(new_right(run, c), c->expr, c->index + 1);
  Closure *first = under(c, FORM_CONS);
  if (run->options->ltac_variable_must_be_tactic && argument.node->kind == NODE_LTAC &&
      argument.node->children[0]->kind == NODE_VARIABLE)
    first = under(first, FORM_LTAC);
  return BY(prop_args_cons, evaluate(first, argument));
}

Rule contract_ltac(Run *run, Closure *c) {
  (void)run;
  return is_value_of(left_of(c), VALUE_DATUM) ? BY(ltac_data, bottom(c, 0))
                                              : BY(ltac_res, result(c, left_of(c)));
}

Rule contract_cons(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(args_bot, result(c, left_of(c)));
  if (right_of(c)->form == FORM_BOTTOM)
    return BY(varg_bot, result(c, right_of(c)));
  if (left_of(c)->form == FORM_GOALS)
    return BY(args_goals, bottom(c, 0));
  Values values = right_of(c)->values;
  if (run->options->app_order == ORDER_LEFT_TO_RIGHT)
    *--values.items = left_of(c)->value;
  else
    values.items[values.count] = left_of(c)->value;
  values.count++;
  return BY(varg_vals, values_result(c, values));
}

static void beta(Run *run, Closure *c) {
  const Value *function = &left_of(c)->value;
  const Values values = right_of(c)->values;
  const size_t arity = function_arity(function);
  if (values.count < arity) {
    const Expr fun = substitute_parameters(run->arena, function, values, ORDER_LEFT_TO_RIGHT);
    function_result(c, fun, function->index + values.count);
    return;
  }

  run_event(run, EVENT_CALL, c->site.goal);
  if (run->options->app_substitutes_expressions && values.count == arity &&
      arity == argument_count(c))
    suspend_arguments(c->expr, values);
  const Values used = {values.items, arity};
  const Expr body =
      expr_last(substitute_parameters(run->arena, function, used, ORDER_LEFT_TO_RIGHT));
  if (values.count == arity) {
    evaluate(c, body);
    return;
  }

  check_operator(run, body);
  const Values surplus = {values.items + arity, values.count - arity};
  values_result(new_right(run, c), surplus);
  evaluate(under(c, FORM_APPLY), body);
}

Rule contract_apply(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(app_l_bot, result(c, left_of(c)));
  if (right_of(c)->form == FORM_BOTTOM)
    return BY(beta_bot, result(c, right_of(c)));
  if (!is_value_of(left_of(c), VALUE_FUNCTION))
    return BY(app_l_nval, bottom(c, 0));
  return BY(beta_v, beta(run, c));
}

// ---- let

static const Node *let_binding(const Run *run, const Node *let, size_t taken) {
  return let->children[operand_at(run->options->let_order, let->count - 1, taken)];
}

static void let_at(Run *run, Closure *c, uint32_t taken, const Substitution *bound) {
  const Expr right_side = {let_binding(run, c->expr.node, taken)->children[0], c->expr.pending};
  c->index = taken;
  c->bound = bound;
  evaluate(under(c, FORM_LET), right_side);
}

Rule contract_let(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(let_bot, result(c, left_of(c)));
  if (left_of(c)->form == FORM_GOALS)
    return BY(let_gs, bottom(c, 0));
  const Node *let = c->expr.node;
  const char *name = let_binding(run, let, c->index)->name;
  const Substitution *bound = substitute(run->arena, c->bound, name, left_of(c)->value);
  if (c->index + 2 < let->count)
    return BY(let_with, let_at(run, c, c->index + 1, bound));
  return BY(let_v, evaluate(c, (Expr){node_last(let), bound}));
}

// ---- Matching

static void clauses_from(Closure *c, uint32_t clause, const Term *subject) {
  c->form = FORM_CLAUSES;
  c->index = clause;
  c->subject = subject;
}

static void mgoal(Closure *c, Matching *matching) {
  c->form = FORM_MGOAL;
  c->matching = matching;
}

static const Node *pattern_of(const Closure *c, size_t clause) {
  return c->expr.node->children[clause]->children[0];
}

static bool patterns_are_readable(Run *run, const Closure *c, size_t first_clause) {
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending});
  for (size_t i = first_clause; i < c->expr.node->count; i++)
    if (!pattern_is_readable(run->logic, pattern_of(c, i), &scope, c->site.goal))
      return false;
  return true;
}

Rule contract_subject(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(mt_bot, result(c, left_of(c)));
  const Term *subject = is_value_of(left_of(c), VALUE_DATUM)
                            ? datum_as_term(left_of(c)->value.datum, c->site.goal)
                            : NULL;
  if (!subject)
    return BY(mt_nterm, bottom(c, 0));
  if (!patterns_are_readable(run, c, 1))
    return BY(mg_unreadable, bottom(c, 0));
  return BY(mt_term, clauses_from(c, 1, subject));
}

Rule contract_clauses(Run *run, Closure *c) {
  const Node *match = c->expr.node;
  if (c->index == match->count)
    return BY(mg_nil, bottom(c, 0));
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending});
  const Node *pattern = pattern_of(c, c->index);
  const Goal *goal = c->site.goal;
  Matcher *matcher = c->subject ? matcher_for_term(run->logic, pattern, &scope, goal, c->subject)
                                : matcher_for_goal(run->logic, pattern, &scope, goal,
                                                   node_has(match, FLAG_REVERSE));
  return BY(prop_mg, mgoal(c, NEW(run->arena, Matching, c->subject, matcher, 0)));
}

static Rule propagate_match_goal(Run *run, Closure *c) {
  if (!patterns_are_readable(run, c, 0))
    return BY(mg_unreadable, bottom(c, 0));
  clauses_from(c, 0, NULL);
  return contract_clauses(run, c);
}

Rule contract_mgoal(Run *run, Closure *c) {
  Matching *m = c->matching;
  const Match *match = run_match(run, m->matcher, m->next, c->site.goal);
  if (!match)
    return BY(mg_none, clauses_from(c, c->index + 1, m->subject));

  Expr branch = expr_last(expr_part(c->expr, c->index));
  branch.pending = substitute_match(run->arena, branch.pending, match);
  const BranchRule rule = node_has(c->expr.node, FLAG_LAZY) ? run->options->lazymatch_branch
                                                            : run->options->match_branch;
  m->next++;
  Closure *inside = under(c, FORM_MEVAL);
  return BY(mg_match, evaluate(rule == BRANCH_RUN ? under(inside, FORM_EXEC1) : inside, branch));
}

Rule contract_meval(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_VALUE)
    return BY(mg_val, result(c, left_of(c)));
  if (left_of(c)->form == FORM_GOALS)
    return BY(mg_gs, result(c, left_of(c)));

  const Options *options = run->options;
  const LevelRule handler =
      node_has(c->expr.node, FLAG_LAZY) ? options->lazymatch_level : options->match_level;
  const Term *subject = c->matching->subject;
  if (!is_caught(handler, left_of(c)->level))
    return BY(mg_botS, bottom(c, level_after(handler, left_of(c)->level)));
  if (options->match_wildcard_is_final && subject && pattern_of(c, c->index)->kind == NODE_ANY)
    return BY(mg_final, bottom(c, 0));
  return BY(mg_bot0, options->match_retries_next_clause ? clauses_from(c, c->index + 1, subject)
                                                        : mgoal(c, c->matching));
}

Rule contract_exec1(Run *run, Closure *c) {
  (void)run;
  if (is_value_of(left_of(c), VALUE_TACTIC))
    return BY(exec1_tac, execute_from(under(c, FORM_EVAL), left_of(c)->value.expr, 0));
  if (left_of(c)->form == FORM_VALUE)
    return BY(exec1_val, result(c, left_of(c)));
  return BY(exec1_res, result(c, left_of(c)));
}

Rule contract_eval(Run *run, Closure *c) {
  (void)run;
  return BY(eval_res, result(c, left_of(c)));
}

// ---- G ▷ e

static Rule evaluate_variable(Run *run, Closure *c) {
  const Value *value = substitution_find(c->expr.pending, c->expr.node->name);
  if (!value)
    run_stuck(run, "a variable is free");
  switch (value->kind) {
  case VALUE_RECURSIVE:
    run_event(run, EVENT_CALL, c->site.goal);
    return BY(unfold_rec, evaluate(c, recursive_unfolding(run->arena, value)));
  case VALUE_GOALS:
    return BY(var_gs, goals_result(c, value->goals));
  case VALUE_SUSPENDED:
    return BY(var_expr, evaluate(c, value->expr));
  default:
    return BY(goal_val, value_result(c, value));
  }
}

static Rule unfold_global(Run *run, Closure *c) {
  run_event(run, EVENT_CALL, c->site.goal);
  c->site.caller = run->options->fresh_avoids_caller ? c->expr.pending : NULL;
  return BY(unfold_global, evaluate(c, (Expr){.node = run_definition(run, c->expr.node)}));
}

static Rule evaluate_data(Run *run, Closure *c) {
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending, .caller = c->site.caller});
  const Node *leaf = c->expr.node;
  if (leaf->kind == NODE_INTEGER || leaf->kind == NODE_UNIT)
    return BY(goal_val, datum_result(c, datum_evaluate(run->logic, leaf, &scope, c->site.goal)));
  const Datum *datum = run_data(run, leaf, &scope, c->site.goal);
  return datum ? BY(data_val, datum_result(c, datum)) : BY(data_bot, bottom(c, 0));
}

Rule contract_evaluate(Run *run, Closure *c) {
  c->expr = unwrapped(c->expr);
  const Node *node = c->expr.node;
  switch (node->kind) {
  case NODE_VARIABLE:
    return evaluate_variable(run, c);
  case NODE_GLOBAL:
    return unfold_global(run, c);
  case NODE_CALL:
    return propagate_application(run, c);
  case NODE_FUN:
    return BY(goal_val, function_result(c, c->expr, 0));
  case NODE_LET:
    if (node_has(node, FLAG_RECURSIVE))
      return BY(let_rec, evaluate(c, recursive_body(run->arena, c->expr)));
    return BY(prop_let, let_at(run, c, 0, c->expr.pending));
  case NODE_MATCH_GOAL:
    return propagate_match_goal(run, c);
  case NODE_MATCH_TERM:
    return BY(prop_mt, evaluate(under(c, FORM_SUBJECT), expr_part(c->expr, 0)));
  default:
    if (node_sort(node) == SORT_DATA)
      return evaluate_data(run, c);
    if (run->options->tactic_checked_on_evaluation && is_ill_formed(run, c))
      return BY(goal_bad, bottom(c, 0));
    return BY(goal_val, tactic_result(c, c->expr));
  }
}
