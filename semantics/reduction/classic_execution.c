// The contractions of tactic closures and of sequences: Fig. 9, and its extensions.
#include "semantics/reduction/classic.h"

// [G]
static Closure unchanged(Run *run, const Closure *c) {
  return goals_result(goal_list_single(run->arena, c->site.goal));
}

static Site on_goal(const Closure *c, const Goal *goal) {
  return (Site){goal, c->site.caller};
}

static Closure exec_part(Run *run, const Closure *c, size_t index) {
  return exec(run, c->site, expr_part(c->expr, index));
}

// The failure in the hole, as it leaves a handler.
static Closure handled(LevelRule handler, const Closure *c) {
  return bottom(level_after(handler, c->left->level));
}

static bool has_goals(const Closure *c) {
  return c->left->form == FORM_GOALS;
}

static Goals goals_in(Run *run, const Closure *c) {
  return goal_list_flatten(run->arena, c->left->goals);
}

Contraction contract_exec(Run *run, const Closure *c) {
  (void)run;
  if (is_value_of(c->left, VALUE_TACTIC))
    return BY(execg_tac, execute_from(c->site, c->left->value.expr, 0));
  if (c->left->form == FORM_VALUE)
    return BY(execg_val, bottom(0));
  return BY(execg_res, *c->left);
}

// ---- Sequences

// Gs ▷ e
static Closure each(const Closure *c, Goals goals, Expr expr) {
  return (Closure){.form = FORM_EACH, .site = c->site, .expr = expr, .waiting = goals};
}

// Gs ▷ [es]
static Closure branches(const Closure *c, Goals goals, uint32_t branch) {
  return (Closure){
      .form = FORM_BRANCHES, .index = branch, .site = c->site, .expr = c->expr, .waiting = goals};
}

// (exec G ▷ e); s, where G is the first of the goals that wait
static Closure join(Run *run, const Closure *c, Expr expr, Closure rest) {
  const Closure first = exec(run, on_goal(c, c->waiting.items[0]), expr);
  return (Closure){.form = FORM_JOIN, .left = boxed(run, first), .right = boxed(run, rest)};
}

Contraction contract_each(Run *run, const Closure *c) {
  if (c->waiting.count == 0)
    return BY(seq_end, goals_result((GoalList){0}));
  if (c->waiting.count == 1)
    return BY(seq_last, exec(run, on_goal(c, c->waiting.items[0]), c->expr));
  return BY(seq_cons, join(run, c, c->expr, each(c, goals_after(c->waiting, 1), c->expr)));
}

Contraction contract_branches(Run *run, const Closure *c) {
  const Node *dispatch = c->expr.node;
  if (c->waiting.count == 0)
    return BY(branch_end, goals_result((GoalList){0}));
  const size_t branches_left = dispatch->count - 1 - c->index;
  if (branches_left == 0)
    return BY(dispatch_many, bottom(0));

  // The branch marked `..` stays for as long as there are more goals than branches after it.
  const bool is_marked = dispatch->number == c->index;
  const bool stays = is_marked && c->waiting.count >= branches_left;
  const uint32_t taken = is_marked && !stays ? c->index + 1 : c->index;
  const Closure rest = branches(c, goals_after(c->waiting, 1), stays ? taken : taken + 1);
  return BY(branch_cons, join(run, c, expr_part(c->expr, 1 + taken), rest));
}

Contraction contract_join(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(seq_bot_s, *c->left);
  if (c->right->form == FORM_BOTTOM)
    return BY(seq_bot_r, *c->right);
  return BY(seq_app, goals_result(goal_list_append(run->arena, c->left->goals, c->right->goals)));
}

static Contraction dispatch(Run *run, const Closure *c) {
  const Goals goals = goals_in(run, c);
  const bool has_marked = c->expr.node->number != NO_REPEATED_BRANCH;
  const size_t needed = c->expr.node->count - (has_marked ? 2 : 1);
  if (goals.count < needed)
    return BY(dispatch_few, bottom(0));
  if (goals.count > needed && !has_marked && run->options->dispatch_counts_early)
    return BY(dispatch_many, bottom(0));
  return BY(dispatch_gs, branches(c, goals, 0));
}

Contraction contract_semi(Run *run, const Closure *c) {
  if (!has_goals(c))
    return BY(seq_bot_l, handled(run->options->then_level, c));
  if (c->expr.node->kind == NODE_THEN_EACH)
    return dispatch(run, c);
  return BY(seq_gs, each(c, goals_in(run, c), expr_last(c->expr)));
}

// ---- progress, repeat and do

// progress G (exec G ▷ e), or just the inside
static Closure exec_progressing(Run *run, const Closure *c, size_t index, bool must_progress) {
  const Closure inside = exec_part(run, c, index);
  return must_progress ? around(run, FORM_PROGRESS, c, inside) : inside;
}

Contraction contract_progress(Run *run, const Closure *c) {
  if (!has_goals(c))
    return BY(progress_bot, handled(run->options->progress_level, c));
  if (c->left->goals.count == 1 && goal_unchanged(c->site.goal, goals_in(run, c).items[0]))
    return BY(progress_eq, bottom(0));
  return BY(progress_neq, *c->left);
}

static Contraction propagate_repeat(Run *run, const Closure *c) {
  run_event(run, EVENT_ROUND, c->site.goal);
  const Closure round = exec_progressing(run, c, 0, run->options->repeat_needs_progress);
  return BY(prop_repeat, around(run, FORM_REPEAT, c, round));
}

Contraction contract_repeat(Run *run, const Closure *c) {
  if (has_goals(c)) {
    const Closure later = each(c, goals_in(run, c), c->expr);
    return BY(repeat_gs,
              run->options->repeat_handles_later_rounds ? around(run, FORM_REST, c, later) : later);
  }
  if (is_caught(run->options->repeat_level, c->left->level))
    return BY(repeat_bot0, unchanged(run, c));
  return BY(repeat_botS, handled(run->options->repeat_level, c));
}

Contraction contract_rest(Run *run, const Closure *c) {
  if (has_goals(c))
    return BY(rest_gs, *c->left);
  if (is_caught(run->options->repeat_level, c->left->level))
    return BY(rest_bot0, unchanged(run, c));
  return BY(rest_botS, handled(run->options->repeat_level, c));
}

static Contraction propagate_do(Run *run, const Closure *c, int64_t count) {
  if (count == 0)
    return BY(do_zero, unchanged(run, c));
  run_event(run, EVENT_ROUND, c->site.goal);
  Closure loop = around(run, FORM_DO, c, exec_part(run, c, 1));
  loop.expr = do_with_count(run->arena, c->expr, count - 1);
  return BY(prop_do, loop);
}

Contraction contract_do(Run *run, const Closure *c) {
  if (has_goals(c))
    return BY(do_gs, each(c, goals_in(run, c), c->expr));
  return BY(do_bot, handled(run->options->do_level, c));
}

// ---- Alternatives

static Closure next_alternative(const Closure *c) {
  return execute_from(c->site, c->expr, c->index + 1);
}

Contraction contract_first(Run *run, const Closure *c) {
  if (has_goals(c))
    return BY(first_gs, *c->left);
  if (is_caught(run->options->first_level, c->left->level))
    return BY(first_bot0, next_alternative(c));
  return BY(first_botS, handled(run->options->first_level, c));
}

Contraction contract_solve(Run *run, const Closure *c) {
  if (has_goals(c) && c->left->goals.count == 0)
    return BY(solve_solved, *c->left);
  if (has_goals(c))
    return BY(solve_unsolved, next_alternative(c));
  if (is_caught(run->options->solve_level, c->left->level))
    return BY(solve_bot0, next_alternative(c));
  return BY(solve_botS, handled(run->options->solve_level, c));
}

Contraction contract_try(Run *run, const Closure *c) {
  if (has_goals(c))
    return BY(try_gs, *c->left);
  if (is_caught(run->options->try_level, c->left->level))
    return BY(try_bot0, unchanged(run, c));
  return BY(try_botS, handled(run->options->try_level, c));
}

Contraction contract_orelse(Run *run, const Closure *c) {
  if (has_goals(c))
    return BY(orelse_gs, *c->left);
  if (is_caught(run->options->orelse_level, c->left->level))
    return BY(orelse_bot0,
              exec_progressing(run, c, 1, run->options->orelse_progress == ORELSE_BOTH));
  return BY(orelse_botS, handled(run->options->orelse_level, c));
}

// ---- Tactics that must solve their goal

Contraction contract_abstract(Run *run, const Closure *c) {
  if (!has_goals(c))
    return BY(abstract_bot, handled(run->options->abstract_level, c));
  if (c->left->goals.count == 0)
    return BY(abstract_solved, *c->left);
  return BY(abstract_unsolved, bottom(0));
}

static bool run_leaf(Run *run, Site site, Expr atomic, Goals *subgoals) {
  const Scope scope = scope_of(&(Sight){.pending = atomic.pending});
  return run_atomic(run, atomic.node, &scope, site.goal, subgoals);
}

static Contraction propagate_by(Run *run, const Closure *c) {
  Goals goals;
  if (!run_leaf(run, c->site, expr_part(c->expr, 0), &goals))
    return BY(atom_bot, bottom(0));
  Closure by = around(run, FORM_BY, c, exec(run, on_goal(c, goals.items[0]), expr_last(c->expr)));
  by.waiting = goals_after(goals, 1);
  return BY(prop_by, by);
}

Contraction contract_by(Run *run, const Closure *c) {
  (void)run;
  if (!has_goals(c))
    return BY(by_bot, *c->left);
  if (c->left->goals.count == 0)
    return BY(by_solved, goals_result(goal_list_of(c->waiting)));
  return BY(by_unsolved, bottom(0));
}

// ---- Notations

static Contraction notation_at(Run *run, const Closure *c, uint32_t argument, Value *arguments) {
  if (argument == c->expr.node->count) {
    run_event(run, EVENT_CALL, c->site.goal);
    const Node *notation = run_definition(run, c->expr.node);
    const Expr body = notation_body(run->arena, notation, c->expr, arguments);
    return BY(notation_call, exec(run, c->site, body));
  }
  Closure call = around(run, FORM_NOTATION, c, evaluate(c->site, expr_part(c->expr, argument)));
  call.index = argument;
  call.arguments = arguments;
  return BY(notation_arg, call);
}

Contraction contract_notation(Run *run, const Closure *c) {
  if (c->left->form == FORM_BOTTOM)
    return BY(notation_bot, *c->left);
  c->arguments[c->index] =
      has_goals(c) ? (Value){.kind = VALUE_GOALS, .datum = &datum_tactic, .goals = goals_in(run, c)}
                   : c->left->value;
  return notation_at(run, c, c->index + 1, c->arguments);
}

// ---- G ▷ t

// What `idtac`, `fail` and `do` read from their substitution.
typedef struct Operands {
  int64_t number;
  Message message;
} Operands;

static bool has_number(const Node *tactic) {
  return tactic->kind == NODE_FAIL || tactic->kind == NODE_DO;
}

static bool number_is_suspended(const Closure *c) {
  return has_number(c->expr.node) && suspended_variable(expr_part(c->expr, 0));
}

static bool read_operands(Run *run, const Closure *c, Operands *operands) {
  const Node *tactic = c->expr.node;
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending});
  if (has_number(tactic) && !run_integer(tactic->children[0], &scope, &operands->number))
    return false;
  if (tactic->kind == NODE_IDTAC || tactic->kind == NODE_FAIL)
    return run_read_message(run, tactic, &scope, c->site.goal, &operands->message);
  return true;
}

bool is_ill_formed(Run *run, const Closure *tactic) {
  Operands operands;
  return !number_is_suspended(tactic) && !read_operands(run, tactic, &operands);
}

static Contraction execute_with_operands(Run *run, const Closure *c) {
  if (number_is_suspended(c))
    run_stuck(run, "no rule takes an expression as the number of `fail` or `do`");
  Operands operands = {0};
  if (!read_operands(run, c, &operands))
    return BY(ill_formed, bottom(0));
  if (c->expr.node->kind == NODE_IDTAC) {
    run_idtac(run, &operands.message);
    return BY(idtac, unchanged(run, c));
  }
  if (c->expr.node->kind == NODE_FAIL) {
    run_fail(run, c->site.goal, operands.number);
    return BY(fail, bottom(operands.number));
  }
  return propagate_do(run, c, operands.number);
}

static Contraction execute_atomic(Run *run, const Closure *c) {
  Goals goals;
  if (run_leaf(run, c->site, c->expr, &goals))
    return BY(atom_gs, goals_result(goal_list_of(goals)));
  return BY(atom_bot, bottom(0));
}

static Contraction execute_unknown(Run *run, const Closure *c) {
  const Goals focus = {NEW(run->arena, const Goal *, c->site.goal), 1};
  const UnknownAnswer answer = run_unknown(run, c->expr.node, focus, 0);
  if (answer.succeeds)
    return BY(unknown_gs, goals_result(goal_list_of(answer.goals)));
  return BY(unknown_bot, bottom(answer.level));
}

Contraction contract_execute(Run *run, const Closure *c) {
  const Node *tactic = c->expr.node;
  switch (tactic->kind) {
  case NODE_IDTAC:
  case NODE_FAIL:
  case NODE_DO:
    return execute_with_operands(run, c);
  case NODE_ATOMIC:
  case NODE_CONSTRUCTOR:
    return execute_atomic(run, c);
  case NODE_UNKNOWN:
    return execute_unknown(run, c);
  case NODE_BY:
    return propagate_by(run, c);
  case NODE_THEN:
  case NODE_THEN_EACH:
    return BY(prop_semi, around(run, FORM_SEMI, c, exec_part(run, c, 0)));
  case NODE_FIRST:
    if (c->index == tactic->count)
      return BY(prop_first_nil, bottom(0));
    return BY(prop_first_cons, around(run, FORM_FIRST, c, exec_part(run, c, c->index)));
  case NODE_SOLVE:
    if (c->index == tactic->count)
      return BY(prop_solve_nil, bottom(0));
    return BY(prop_solve_cons, around(run, FORM_SOLVE, c, exec_part(run, c, c->index)));
  case NODE_TRY:
    return BY(prop_try, around(run, FORM_TRY, c, exec_part(run, c, 0)));
  case NODE_ORELSE: {
    const Closure left = exec_progressing(run, c, 0, run->options->orelse_progress != ORELSE_NONE);
    return BY(prop_orelse, around(run, FORM_ORELSE, c, left));
  }
  case NODE_PROGRESS:
    return BY(prop_progress, around(run, FORM_PROGRESS, c, exec_part(run, c, 0)));
  case NODE_REPEAT:
    return propagate_repeat(run, c);
  case NODE_ABSTRACT:
    return BY(prop_abstract, around(run, FORM_ABSTRACT, c, exec_part(run, c, 0)));
  case NODE_INFO:
    return BY(prop_info, exec_part(run, c, 0));
  case NODE_NOTATION_CALL:
    return notation_at(run, c, 0, NEW_ARRAY(run->arena, Value, tactic->count));
  case NODE_UNSUPPORTED:
  case NODE_TIMEOUT:
    run_unsupported(run, tactic);
  default:
    run_stuck(run, "classic Ltac has no rule for this tactic");
  }
}
