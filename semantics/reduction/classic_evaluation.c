// The contractions of expression closures and of argument lists: Fig. 8, and its extensions.
#include "semantics/reduction/classic.h"

static Closure value_result(Value value) {
  return (Closure){.form = FORM_VALUE, .value = value};
}

static Closure values_result(Values values) {
  return (Closure){.form = FORM_VALUES, .values = values};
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

static Closure arguments_from(const Closure *call, uint32_t taken) {
  return (Closure){.form = FORM_ARGUMENTS, .index = taken, .site = call->site, .expr = call->expr};
}

static Contraction propagate_application(Run *run, const Closure *c) {
  const Expr head = expr_part(c->expr, 0);
  check_operator(run, head);
  Closure application = around(run, FORM_APPLY, c, evaluate(c->site, head));
  application.right = boxed(run, arguments_from(c, 0));
  return BY(prop_app, application);
}

static size_t argument_count(const Closure *c) {
  return c->expr.node->count - 1;
}

Contraction contract_arguments(Run *run, const Closure *c) {
  const size_t count = argument_count(c);
  if (c->index == count) {
    // An empty list, with room on the side where the values before it will come.
    Value *room = NEW_ARRAY(run->arena, Value, count);
    const Values none = {run->options->app_order == ORDER_LEFT_TO_RIGHT ? room + count : room, 0};
    return BY(prop_args_nil, values_result(none));
  }
  const Expr argument =
      expr_part(c->expr, 1 + operand_at(run->options->app_order, count, c->index));
  Closure first = evaluate(c->site, argument);
  if (run->options->ltac_variable_must_be_tactic && argument.node->kind == NODE_LTAC &&
      argument.node->children[0]->kind == NODE_VARIABLE)
    first = around(run, FORM_LTAC, c, first);
  Closure list = around(run, FORM_CONS, c, first);
  list.right = boxed(run, arguments_from(c, c->index + 1));
  return BY(prop_args_cons, list);
}

Contraction contract_ltac(Run *run, const Closure *c) {
  (void)run;
  return is_value_of(c->left, VALUE_DATUM) ? BY(ltac_data, bottom(0)) : BY(ltac_res, *c->left);
}

Contraction contract_cons(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(args_bot, *c->left);
  if (c->right->form == FORM_BOTTOM)
    return BY(varg_bot, *c->right);
  if (c->left->form == FORM_GOALS)
    return BY(args_goals, bottom(0));
  Values values = c->right->values;
  if (run->options->app_order == ORDER_LEFT_TO_RIGHT)
    *--values.items = c->left->value;
  else
    values.items[values.count] = c->left->value;
  values.count++;
  return BY(varg_vals, values_result(values));
}

static Closure beta(Run *run, const Closure *c) {
  const Value *function = &c->left->value;
  const Values values = c->right->values;
  const size_t arity = function_arity(function);
  if (values.count < arity) {
    const Expr fun = substitute_parameters(run->arena, function, values, ORDER_LEFT_TO_RIGHT);
    return value_result(function_value(fun, function->index + values.count));
  }

  run_event(run, EVENT_CALL, c->site.goal);
  if (run->options->app_substitutes_expressions && values.count == arity &&
      arity == argument_count(c))
    suspend_arguments(c->expr, values);
  const Values used = {values.items, arity};
  const Expr body =
      expr_last(substitute_parameters(run->arena, function, used, ORDER_LEFT_TO_RIGHT));
  if (values.count == arity)
    return evaluate(c->site, body);

  check_operator(run, body);
  const Values surplus = {values.items + arity, values.count - arity};
  Closure application = around(run, FORM_APPLY, c, evaluate(c->site, body));
  application.right = boxed(run, values_result(surplus));
  return application;
}

Contraction contract_apply(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(app_l_bot, *c->left);
  if (c->right->form == FORM_BOTTOM)
    return BY(beta_bot, *c->right);
  if (!is_value_of(c->left, VALUE_FUNCTION))
    return BY(app_l_nval, bottom(0));
  return BY(beta_v, beta(run, c));
}

// ---- let

static const Node *let_binding(const Run *run, const Node *let, size_t taken) {
  return let->children[operand_at(run->options->let_order, let->count - 1, taken)];
}

static Closure let_at(Run *run, const Closure *c, uint32_t taken, const Substitution *bound) {
  const Expr right_side = {let_binding(run, c->expr.node, taken)->children[0], c->expr.pending};
  Closure let = around(run, FORM_LET, c, evaluate(c->site, right_side));
  let.index = taken;
  let.bound = bound;
  return let;
}

Contraction contract_let(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(let_bot, *c->left);
  if (c->left->form == FORM_GOALS)
    return BY(let_gs, bottom(0));
  const Node *let = c->expr.node;
  const char *name = let_binding(run, let, c->index)->name;
  const Substitution *bound = substitute(run->arena, c->bound, name, c->left->value);
  if (c->index + 2 < let->count)
    return BY(let_with, let_at(run, c, c->index + 1, bound));
  return BY(let_v, evaluate(c->site, (Expr){node_last(let), bound}));
}

// ---- Matching

static Closure clauses_from(const Closure *c, uint32_t clause, const Term *subject) {
  return (Closure){
      .form = FORM_CLAUSES, .index = clause, .site = c->site, .expr = c->expr, .subject = subject};
}

static Closure mgoal(const Closure *c, const Matching *matching) {
  return (Closure){.form = FORM_MGOAL,
                   .index = c->index,
                   .site = c->site,
                   .expr = c->expr,
                   .matching = matching};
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

Contraction contract_subject(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(mt_bot, *c->left);
  const Term *subject = is_value_of(c->left, VALUE_DATUM)
                            ? datum_as_term(run->logic, c->left->value.datum, c->site.goal)
                            : NULL;
  if (!subject)
    return BY(mt_nterm, bottom(0));
  if (!patterns_are_readable(run, c, 1))
    return BY(mg_unreadable, bottom(0));
  return BY(mt_term, clauses_from(c, 1, subject));
}

Contraction contract_clauses(Run *run, const Closure *c) {
  const Node *match = c->expr.node;
  if (c->index == match->count)
    return BY(mg_nil, bottom(0));
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending});
  const Node *pattern = pattern_of(c, c->index);
  const Goal *goal = c->site.goal;
  Matcher *matcher = c->subject ? matcher_for_term(run->logic, pattern, &scope, goal, c->subject)
                                : matcher_for_goal(run->logic, pattern, &scope, goal,
                                                   node_has(match, FLAG_REVERSE));
  return BY(prop_mg, mgoal(c, NEW(run->arena, Matching, c->subject, matcher, 0)));
}

static Contraction propagate_match_goal(Run *run, const Closure *c) {
  if (!patterns_are_readable(run, c, 0))
    return BY(mg_unreadable, bottom(0));
  const Closure clauses = clauses_from(c, 0, NULL);
  return contract_clauses(run, &clauses);
}

Contraction contract_mgoal(Run *run, const Closure *c) {
  const Matching *m = c->matching;
  const Match *match = run_match(run, m->matcher, m->next, c->site.goal);
  if (!match)
    return BY(mg_none, clauses_from(c, c->index + 1, m->subject));

  Expr branch = expr_last(expr_part(c->expr, c->index));
  branch.pending = substitute_match(run->arena, branch.pending, match);
  const BranchRule rule = node_has(c->expr.node, FLAG_LAZY) ? run->options->lazymatch_branch
                                                            : run->options->match_branch;
  const Closure evaluation = evaluate(c->site, branch);
  Closure meval = around(run, FORM_MEVAL, c,
                         rule == BRANCH_RUN ? around(run, FORM_EXEC1, c, evaluation) : evaluation);
  meval.matching = NEW(run->arena, Matching, m->subject, m->matcher, m->next + 1);
  return BY(mg_match, meval);
}

Contraction contract_meval(Run *run, const Closure *c) {
  if (c->left->form == FORM_VALUE)
    return BY(mg_val, *c->left);
  if (c->left->form == FORM_GOALS)
    return BY(mg_gs, *c->left);

  const Options *options = run->options;
  const LevelRule handler =
      node_has(c->expr.node, FLAG_LAZY) ? options->lazymatch_level : options->match_level;
  const Term *subject = c->matching->subject;
  if (!is_caught(handler, c->left->level))
    return BY(mg_botS, bottom(level_after(handler, c->left->level)));
  if (options->match_wildcard_is_final && subject && pattern_of(c, c->index)->kind == NODE_ANY)
    return BY(mg_final, bottom(0));
  return BY(mg_bot0, options->match_retries_next_clause ? clauses_from(c, c->index + 1, subject)
                                                        : mgoal(c, c->matching));
}

Contraction contract_exec1(Run *run, const Closure *c) {
  if (is_value_of(c->left, VALUE_TACTIC))
    return BY(exec1_tac, around(run, FORM_EVAL, c, execute_from(c->site, c->left->value.expr, 0)));
  if (c->left->form == FORM_VALUE)
    return BY(exec1_val, *c->left);
  return BY(exec1_res, *c->left);
}

Contraction contract_eval(Run *run, const Closure *c) {
  (void)run;
  return BY(eval_res, *c->left);
}

// ---- G ▷ e

static Contraction evaluate_variable(Run *run, const Closure *c) {
  const Value *value = substitution_find(c->expr.pending, c->expr.node->name);
  if (!value)
    run_stuck(run, "a variable is free");
  switch (value->kind) {
  case VALUE_RECURSIVE:
    run_event(run, EVENT_CALL, c->site.goal);
    return BY(unfold_rec, evaluate(c->site, recursive_unfolding(run->arena, value)));
  case VALUE_GOALS:
    return BY(var_gs, goals_result(goal_list_of(value->goals)));
  case VALUE_SUSPENDED:
    return BY(var_expr, evaluate(c->site, value->expr));
  default:
    return BY(goal_val, value_result(*value));
  }
}

static Contraction unfold_global(Run *run, const Closure *c) {
  run_event(run, EVENT_CALL, c->site.goal);
  const Site site = {c->site.goal, run->options->fresh_avoids_caller ? c->expr.pending : NULL};
  return BY(unfold_global, evaluate(site, (Expr){.node = run_definition(run, c->expr.node)}));
}

static Contraction evaluate_data(Run *run, const Closure *c) {
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending, .caller = c->site.caller});
  const Node *leaf = c->expr.node;
  if (leaf->kind == NODE_INTEGER || leaf->kind == NODE_UNIT)
    return BY(goal_val,
              value_result(datum_value(datum_evaluate(run->logic, leaf, &scope, c->site.goal))));
  const Datum *datum = run_data(run, leaf, &scope, c->site.goal);
  return datum ? BY(data_val, value_result(datum_value(datum))) : BY(data_bot, bottom(0));
}

Contraction contract_evaluate(Run *run, const Closure *c) {
  const Node *node = c->expr.node;
  switch (node->kind) {
  case NODE_LTAC:
  case NODE_DELAYED: {
    const Closure inside = evaluate(c->site, expr_part(c->expr, 0));
    return contract_evaluate(run, &inside);
  }
  case NODE_VARIABLE:
    return evaluate_variable(run, c);
  case NODE_GLOBAL:
    return unfold_global(run, c);
  case NODE_CALL:
    return propagate_application(run, c);
  case NODE_FUN:
    return BY(goal_val, value_result(function_value(c->expr, 0)));
  case NODE_LET:
    if (node_has(node, FLAG_RECURSIVE))
      return BY(let_rec, evaluate(c->site, recursive_body(run->arena, c->expr)));
    return BY(prop_let, let_at(run, c, 0, c->expr.pending));
  case NODE_MATCH_GOAL:
    return propagate_match_goal(run, c);
  case NODE_MATCH_TERM:
    return BY(prop_mt, around(run, FORM_SUBJECT, c, evaluate(c->site, expr_part(c->expr, 0))));
  default:
    if (node_sort(node) == SORT_DATA)
      return evaluate_data(run, c);
    if (run->options->tactic_checked_on_evaluation && is_ill_formed(run, c))
      return BY(goal_bad, bottom(0));
    return BY(goal_val, value_result(tactic_value(c->expr)));
  }
}
