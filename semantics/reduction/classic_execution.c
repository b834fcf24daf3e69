// The contractions of tactic closures and of sequences: Fig. 9, and its extensions.
#include "semantics/reduction/classic.h"

// [G]
static void unchanged(Run *run, Closure *c) {
  goals_result(c, (Goals){NEW(run->arena, const Goal *, c->site.goal), 1});
}

static Closure *on_goal(Closure *c, const Goal *goal) {
  c->site = (Site){goal, c->site.caller};
  return c;
}

// The failure in the hole, as it leaves a handler.
static void handled(LevelRule handler, Closure *c) {
  bottom(c, level_after(handler, left_of(c)->level));
}

static bool has_goals(const Closure *c) {
  return left_of(c)->form == FORM_GOALS;
}

static Goals goals_in(Run *run, const Closure *c) {
  return goal_list_flatten(run->arena, left_of(c)->goals);
}

Rule contract_exec(Run *run, Closure *c) {
  (void)run;
  if (is_value_of(left_of(c), VALUE_TACTIC))
    return BY(execg_tac, execute_from(c, left_of(c)->value.expr, 0));
  if (left_of(c)->form == FORM_VALUE)
    return BY(execg_val, bottom(c, 0));
  return BY(execg_res, result(c, left_of(c)));
}

// ---- Sequences

// Gs ▷ e
static void each(Closure *c, Goals goals, Expr expr) {
  c->form = FORM_EACH;
  c->waiting = goals;
  c->expr = expr;
}

// Gs ▷ [es]
static void branches(Closure *c, Goals goals, Expr dispatch, uint32_t branch) {
  c->form = FORM_BRANCHES;
  c->index = branch;
  c->waiting = goals;
  c->expr = dispatch;
}

// (exec G ▷ e); s, where G is the first of the goals that wait and s is the right
static void join(Closure *c, Expr expr) {
  exec(on_goal(under(c, FORM_JOIN), c->waiting.items[0]), expr);
}

Rule contract_each(Run *run, Closure *c) {
  if (c->waiting.count == 0)
    return BY(seq_end, goals_result(c, (Goals){0}));
  if (c->waiting.count == 1)
    return BY(seq_last, exec(on_goal(c, c->waiting.items[0]), c->expr));
  each(new_right(run, c), goals_after(c->waiting, 1), c->expr);
  return BY(seq_cons, join(c, c->expr));
}

Rule contract_branches(Run *run, Closure *c) {
  const Node *dispatch = c->expr.node;
  if (c->waiting.count == 0)
    return BY(branch_end, goals_result(c, (Goals){0}));
  const size_t branches_left = dispatch->count - 1 - c->index;
  if (branches_left == 0)
    return BY(dispatch_many, bottom(c, 0));

  // The branch marked `..` stays for as long as there are more goals than branches after it.
  const bool is_marked = dispatch->number == c->index;
  const bool stays = is_marked && c->waiting.count >= branches_left;
  const uint32_t taken = is_marked && !stays ? c->index + 1 : c->index;
  branches(new_right(run, c), goals_after(c->waiting, 1), c->expr, stays ? taken : taken + 1);
  return BY(branch_cons, join(c, expr_part(c->expr, 1 + taken)));
}

// Gs ⊕ Gs'
static void appended(Run *run, Closure *c) {
  c->form = FORM_GOALS;
  c->goals = goal_list_append(run->arena, left_of(c)->goals, right_of(c)->goals);
}

Rule contract_join(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(seq_bot_s, result(c, left_of(c)));
  if (right_of(c)->form == FORM_BOTTOM)
    return BY(seq_bot_r, result(c, right_of(c)));
  return BY(seq_app, appended(run, c));
}

static Rule dispatch(Run *run, Closure *c) {
  const Goals goals = goals_in(run, c);
  const bool has_marked = c->expr.node->number != NO_REPEATED_BRANCH;
  const size_t needed = c->expr.node->count - (has_marked ? 2 : 1);
  if (goals.count < needed)
    return BY(dispatch_few, bottom(c, 0));
  if (goals.count > needed && !has_marked && run->options->dispatch_counts_early)
    return BY(dispatch_many, bottom(c, 0));
  return BY(dispatch_gs, branches(c, goals, c->expr, 0));
}

Rule contract_semi(Run *run, Closure *c) {
  if (!has_goals(c))
    return BY(seq_bot_l, handled(run->options->then_level, c));
  if (c->expr.node->kind == NODE_THEN_EACH)
    return dispatch(run, c);
  return BY(seq_gs, each(c, goals_in(run, c), expr_last(c->expr)));
}

// ---- progress, repeat and do

// progress G (exec G ▷ e), or just the inside
static void exec_progressing(Closure *c, Expr expr, bool must_progress) {
  exec(must_progress ? under(c, FORM_PROGRESS) : c, expr);
}

Rule contract_progress(Run *run, Closure *c) {
  if (!has_goals(c))
    return BY(progress_bot, handled(run->options->progress_level, c));
  if (left_of(c)->goals.count == 1 && goal_unchanged(c->site.goal, goals_in(run, c).items[0]))
    return BY(progress_eq, bottom(c, 0));
  return BY(progress_neq, result(c, left_of(c)));
}

static Rule propagate_repeat(Run *run, Closure *c) {
  run_event(run, EVENT_ROUND, c->site.goal);
  return BY(prop_repeat, exec_progressing(under(c, FORM_REPEAT), expr_part(c->expr, 0),
                                          run->options->repeat_needs_progress));
}

Rule contract_repeat(Run *run, Closure *c) {
  if (has_goals(c)) {
    Closure *later = run->options->repeat_handles_later_rounds ? under(c, FORM_REST) : c;
    return BY(repeat_gs, each(later, goals_in(run, c), c->expr));
  }
  if (is_caught(run->options->repeat_level, left_of(c)->level))
    return BY(repeat_bot0, unchanged(run, c));
  return BY(repeat_botS, handled(run->options->repeat_level, c));
}

Rule contract_rest(Run *run, Closure *c) {
  if (has_goals(c))
    return BY(rest_gs, result(c, left_of(c)));
  if (is_caught(run->options->repeat_level, left_of(c)->level))
    return BY(rest_bot0, unchanged(run, c));
  return BY(rest_botS, handled(run->options->repeat_level, c));
}

static Rule propagate_do(Run *run, Closure *c, int64_t count) {
  if (count == 0)
    return BY(do_zero, unchanged(run, c));
  run_event(run, EVENT_ROUND, c->site.goal);
  c->expr = do_with_count(run->arena, c->expr, count - 1);
  return BY(prop_do, exec(under(c, FORM_DO), expr_part(c->expr, 1)));
}

Rule contract_do(Run *run, Closure *c) {
  if (has_goals(c))
    return BY(do_gs, each(c, goals_in(run, c), c->expr));
  return BY(do_bot, handled(run->options->do_level, c));
}

// ---- Alternatives

static void next_alternative(Closure *c) {
  execute_from(c, c->expr, c->index + 1);
}

Rule contract_first(Run *run, Closure *c) {
  if (has_goals(c))
    return BY(first_gs, result(c, left_of(c)));
  if (is_caught(run->options->first_level, left_of(c)->level))
    return BY(first_bot0, next_alternative(c));
  return BY(first_botS, handled(run->options->first_level, c));
}

Rule contract_solve(Run *run, Closure *c) {
  if (has_goals(c) && left_of(c)->goals.count == 0)
    return BY(solve_solved, result(c, left_of(c)));
  if (has_goals(c))
    return BY(solve_unsolved, next_alternative(c));
  if (is_caught(run->options->solve_level, left_of(c)->level))
    return BY(solve_bot0, next_alternative(c));
  return BY(solve_botS, handled(run->options->solve_level, c));
}

Rule contract_try(Run *run, Closure *c) {
  if (has_goals(c))
    return BY(try_gs, result(c, left_of(c)));
  if (is_caught(run->options->try_level, left_of(c)->level))
    return BY(try_bot0, unchanged(run, c));
  return BY(try_botS, handled(run->options->try_level, c));
}

Rule contract_orelse(Run *run, Closure *c) {
  if (has_goals(c))
    return BY(orelse_gs, result(c, left_of(c)));
  if (is_caught(run->options->orelse_level, left_of(c)->level))
    return BY(orelse_bot0, exec_progressing(c, expr_part(c->expr, 1),
                                            run->options->orelse_progress == ORELSE_BOTH));
  return BY(orelse_botS, handled(run->options->orelse_level, c));
}

// ---- Tactics that must solve their goal

Rule contract_abstract(Run *run, Closure *c) {
  if (!has_goals(c))
    return BY(abstract_bot, handled(run->options->abstract_level, c));
  if (left_of(c)->goals.count == 0)
    return BY(abstract_solved, result(c, left_of(c)));
  return BY(abstract_unsolved, bottom(c, 0));
}

static bool run_leaf(Run *run, Site site, Expr atomic, Goals *subgoals) {
  const Scope scope = scope_of(&(Sight){.pending = atomic.pending});
  return run_atomic(run, atomic.node, &scope, site.goal, subgoals);
}

static Rule propagate_by(Run *run, Closure *c) {
  Goals goals;
  if (!run_leaf(run, c->site, expr_part(c->expr, 0), &goals))
    return BY(atom_bot, bottom(c, 0));
  c->waiting = goals_after(goals, 1);
  return BY(prop_by, exec(on_goal(under(c, FORM_BY), goals.items[0]), expr_last(c->expr)));
}

Rule contract_by(Run *run, Closure *c) {
  (void)run;
  if (!has_goals(c))
    return BY(by_bot, result(c, left_of(c)));
  if (left_of(c)->goals.count == 0)
    return BY(by_solved, goals_result(c, c->waiting));
  return BY(by_unsolved, bottom(c, 0));
}

// ---- Notations

static Rule notation_at(Run *run, Closure *c, uint32_t argument, Value *arguments) {
  if (argument == c->expr.node->count) {
    run_event(run, EVENT_CALL, c->site.goal);
    const Node *notation = run_definition(run, c->expr.node);
    const Expr body = notation_body(run->arena, notation, c->expr, arguments);
    return BY(notation_call, exec(c, body));
  }
  const Scope scope = scope_of(&(Sight){.pending = c->expr.pending});
  if (run_lacks_integer(c->expr.node->children[argument], &scope))
    return BY(notation_nint, bottom(c, 0));
  c->index = argument;
  c->arguments = arguments;
  return BY(notation_arg, evaluate(under(c, FORM_NOTATION), expr_part(c->expr, argument)));
}

Rule contract_notation(Run *run, Closure *c) {
  if (left_of(c)->form == FORM_BOTTOM)
    return BY(notation_bot, result(c, left_of(c)));
  c->arguments[c->index] =
      has_goals(c) ? (Value){.kind = VALUE_GOALS, .datum = &datum_tactic, .goals = goals_in(run, c)}
                   : left_of(c)->value;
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

static Rule execute_with_operands(Run *run, Closure *c) {
  if (number_is_suspended(c))
    run_stuck(run, "no rule takes an expression as the number of `fail` or `do`");
  Operands operands = {0};
  if (!read_operands(run, c, &operands))
    return BY(ill_formed, bottom(c, 0));
  if (c->expr.node->kind == NODE_IDTAC) {
    run_idtac(run, &operands.message);
    return BY(idtac, unchanged(run, c));
  }
  if (c->expr.node->kind == NODE_FAIL) {
    run_fail(run, c->site.goal, operands.number);
    return BY(fail, bottom(c, operands.number));
  }
  return propagate_do(run, c, operands.number);
}

static Rule execute_atomic(Run *run, Closure *c) {
  Goals goals;
  if (run_leaf(run, c->site, c->expr, &goals))
    return BY(atom_gs, goals_result(c, goals));
  return BY(atom_bot, bottom(c, 0));
}

static Rule execute_unknown(Run *run, Closure *c) {
  const Goals focus = {NEW(run->arena, const Goal *, c->site.goal), 1};
  const UnknownAnswer answer = run_unknown(run, c->expr.node, focus, 0, 0);
  if (answer.succeeds)
    return BY(unknown_gs, goals_result(c, answer.goals));
  return BY(unknown_bot, bottom(c, answer.level));
}

Rule contract_execute(Run *run, Closure *c) {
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
    return BY(prop_semi, exec(under(c, FORM_SEMI), expr_part(c->expr, 0)));
  case NODE_FIRST:
    if (c->index == tactic->count)
      return BY(prop_first_nil, bottom(c, 0));
    return BY(prop_first_cons, exec(under(c, FORM_FIRST), expr_part(c->expr, c->index)));
  case NODE_SOLVE:
    if (c->index == tactic->count)
      return BY(prop_solve_nil, bottom(c, 0));
    return BY(prop_solve_cons, exec(under(c, FORM_SOLVE), expr_part(c->expr, c->index)));
  case NODE_TRY:
    return BY(prop_try, exec(under(c, FORM_TRY), expr_part(c->expr, 0)));
  case NODE_ORELSE:
    return BY(prop_orelse, exec_progressing(under(c, FORM_ORELSE), expr_part(c->expr, 0),
                                            run->options->orelse_progress != ORELSE_NONE));
  case NODE_PROGRESS:
    return BY(prop_progress, exec(under(c, FORM_PROGRESS), expr_part(c->expr, 0)));
  case NODE_REPEAT:
    return propagate_repeat(run, c);
  case NODE_ABSTRACT:
    return BY(prop_abstract, exec(under(c, FORM_ABSTRACT), expr_part(c->expr, 0)));
  case NODE_INFO:
    return BY(prop_info, exec(c, expr_part(c->expr, 0)));
  case NODE_NOTATION_CALL:
    return notation_at(run, c, 0, NEW_ARRAY(run->arena, Value, tactic->count));
  case NODE_UNSUPPORTED:
  case NODE_TIMEOUT:
    run_unsupported(run, tactic);
  default:
    run_stuck(run, "classic Ltac has no rule for this tactic");
  }
}
