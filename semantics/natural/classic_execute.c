// G ▷ t ↓x r: tactic execution (Fig. 2, and the tacticals of section 7).
#include "semantics/natural/classic_trace.h"

static Verdict unchanged(Derivation *d, const Goal *goal) {
  return gives_goals(subgoals_one(d->arena, goal));
}

static Verdict handled(LevelRule handler, Verdict failure) {
  return fails_at(level_after(handler, failure.level));
}

// ---- Leaves

typedef struct Operands {
  int64_t number;
  Message message;
} Operands;

static bool takes_number(const Node *t) {
  return t->kind == NODE_FAIL || t->kind == NODE_DO;
}

static bool takes_message(const Node *t) {
  return t->kind == NODE_FAIL || t->kind == NODE_IDTAC;
}

static bool has_suspended_number(const Node *t, const Environment *env) {
  return takes_number(t) && classic_suspension(t->children[0], env);
}

// Returns false if the tactic is ill-formed.
static inline bool read_operands(Derivation *d, const Goal *goal, const Node *t,
                                 const Environment *env, Operands *operands) {
  if (has_suspended_number(t, env))
    run_stuck(d->run, "no rule applies: an expression stands in the place of a number");
  const Scope *scope = env_scope(d, env);
  return (!takes_number(t) || run_integer(t->children[0], scope, &operands->number)) &&
         (!takes_message(t) || run_read_message(d->run, t, scope, goal, &operands->message));
}

// Numerals and strings can always be read.
static bool reads_a_name(const Node *t) {
  const size_t count = takes_message(t) ? t->count : takes_number(t);
  for (size_t i = 0; i < count; i++)
    if (t->children[i]->kind != NODE_INTEGER && t->children[i]->kind != NODE_STRING)
      return true;
  return false;
}

bool classic_is_ill_formed(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  Operands operands;
  return reads_a_name(t) && !has_suspended_number(t, env) &&
         !read_operands(d, goal, t, env, &operands);
}

static Verdict execute_idtac(Derivation *d, const Goal *goal, const Node *t,
                             const Environment *env) {
  Operands operands = {0};
  if (!read_operands(d, goal, t, env, &operands))
    return by(d, BAD, fails_at(0));
  by_rule(d, IDTAC);
  run_idtac(d->run, &operands.message);
  return unchanged(d, goal);
}

static Verdict execute_fail(Derivation *d, const Goal *goal, const Node *t,
                            const Environment *env) {
  Operands operands = {0};
  if (!read_operands(d, goal, t, env, &operands))
    return by(d, BAD, fails_at(0));
  by_rule(d, FAIL);
  run_fail(d->run, goal, operands.number);
  return fails_at(operands.number);
}

static Verdict execute_atomic(Derivation *d, const Goal *goal, const Node *t,
                              const Environment *env) {
  by_rule(d, ATOM);
  Goals goals;
  if (!run_atomic(d->run, t, env_scope(d, env), goal, &goals))
    return fails_at(0);
  return gives_goals(subgoals_of(d->arena, goals));
}

static Verdict execute_unknown(Derivation *d, const Goal *goal, const Node *t) {
  by_rule(d, UNKNOWN);
  const Goals focus = subgoals_list(d->arena, subgoals_one(d->arena, goal));
  const UnknownAnswer answer = run_unknown(d->run, t, focus, 0, 0);
  return answer.succeeds ? gives_goals(subgoals_of(d->arena, answer.goals))
                         : fails_at(answer.level);
}

// ---- Sequencing

static Verdict execute_by(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  const Verdict made = classic_execute(d, goal, t->children[0], env);
  if (is_failure(made))
    return by(d, BY1, made);
  const Goals goals = subgoals_list(d->arena, made.goals);
  const Verdict r = classic_run(d, goals.items[0], t->children[1], env);
  if (is_failure(r))
    return by(d, BY1, r);
  if (r.goals->count > 0)
    return by(d, BY3, fails_at(0));
  return by(d, BY2, gives_goals(subgoals_of(d->arena, goals_between(goals, 1, goals.count))));
}

static Verdict execute_then(Derivation *d, const Goal *goal, const Node *t,
                            const Environment *env) {
  const Verdict r = classic_run(d, goal, t->children[0], env);
  if (is_failure(r))
    return by(d, SEMI1, handled(d->options->then_level, r));
  by_rule(d, SEMI2);
  return classic_each(d, r.goals, t->children[1], env);
}

// One branch for each of `count` goals, of which the branch marked `..` takes those in the middle.
static const Node *const *spread_branches(Derivation *d, const Node *t, size_t count) {
  const Node *const *branches = t->children + 1;
  if (t->number == NO_REPEATED_BRANCH)
    return branches;
  const size_t repeated = (size_t)t->number;
  const size_t after = t->count - 2 - repeated;
  const Node **spread = NEW_ARRAY(d->arena, const Node *, count);
  for (size_t i = 0; i < count; i++)
    spread[i] = i < repeated        ? branches[i]
                : i < count - after ? branches[repeated]
                                    : t->children[t->count - (count - i)];
  return spread;
}

static Verdict execute_then_each(Derivation *d, const Goal *goal, const Node *t,
                                 const Environment *env) {
  const Verdict r = classic_run(d, goal, t->children[0], env);
  if (is_failure(r))
    return by(d, DISP1, handled(d->options->then_level, r));
  const Goals goals = subgoals_list(d->arena, r.goals);
  const bool repeats = t->number != NO_REPEATED_BRANCH;
  const size_t needed = t->count - (repeats ? 2 : 1);
  if (goals.count < needed)
    return by(d, DISP2, fails_at(0));
  if (repeats || goals.count == needed) {
    by_rule(d, DISP4);
    return classic_pairwise(d, goals, spread_branches(d, t, goals.count), env);
  }
  by_rule(d, DISP3);
  if (d->options->dispatch_counts_early)
    return fails_at(0);
  const Verdict ran = classic_pairwise(d, goals_between(goals, 0, needed), t->children + 1, env);
  return is_failure(ran) ? ran : fails_at(0);
}

// ---- Alternatives

// `first` and `solve` have the alternatives of `t` from index `from` on.
static Verdict execute_first(Derivation *d, const Goal *goal, const Node *t, size_t from,
                             const Environment *env) {
  if (from == t->count)
    return by(d, FIRST1, fails_at(0));
  const Verdict r = classic_run(d, goal, t->children[from], env);
  if (!is_failure(r))
    return by(d, FIRST2, r);
  if (!is_caught(d->options->first_level, r.level))
    return by(d, FIRST3, handled(d->options->first_level, r));
  by_rule(d, FIRST4);
  claim_rest(d, ARROW_EXECUTE, goal, t, from + 1, env);
  return conclude(d, execute_first(d, goal, t, from + 1, env));
}

static Verdict execute_solve(Derivation *d, const Goal *goal, const Node *t, size_t from,
                             const Environment *env) {
  if (from == t->count)
    return by(d, SOLVE1, fails_at(0));
  const Verdict r = classic_run(d, goal, t->children[from], env);
  if (!is_failure(r) && r.goals->count == 0)
    return by(d, SOLVE2, r);
  if (is_failure(r) && !is_caught(d->options->solve_level, r.level))
    return by(d, SOLVE3, handled(d->options->solve_level, r));
  by_rule(d, SOLVE4);
  claim_rest(d, ARROW_EXECUTE, goal, t, from + 1, env);
  return conclude(d, execute_solve(d, goal, t, from + 1, env));
}

static Verdict execute_try(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  const Verdict r = classic_run(d, goal, t->children[0], env);
  if (!is_failure(r))
    return by(d, TRY1, r);
  if (!is_caught(d->options->try_level, r.level))
    return by(d, TRY2, handled(d->options->try_level, r));
  return by(d, TRY3, unchanged(d, goal));
}

static Verdict execute_progress(Derivation *d, const Goal *goal, const Node *t,
                                const Environment *env) {
  const Verdict r = classic_run(d, goal, t->children[0], env);
  if (is_failure(r))
    return by(d, PROGR1, handled(d->options->progress_level, r));
  if (subgoals_unchanged(d->arena, r.goals, (Goals){&goal, 1}))
    return by(d, PROGR2, fails_at(0));
  return by(d, PROGR3, r);
}

// The premise `progress e`, or just `e`.
static Verdict run_operand(Derivation *d, const Goal *goal, const Node *e, bool must_progress,
                           const Environment *env) {
  return must_progress ? classic_execute(d, goal, NODE_OF(d->arena, NODE_PROGRESS, e), env)
                       : classic_run(d, goal, e, env);
}

static Verdict execute_orelse(Derivation *d, const Goal *goal, const Node *t,
                              const Environment *env) {
  const OrelseProgress sides = d->options->orelse_progress;
  const Verdict r = run_operand(d, goal, t->children[0], sides != ORELSE_NONE, env);
  if (!is_failure(r))
    return by(d, OR1, r);
  if (!is_caught(d->options->orelse_level, r.level))
    return by(d, OR2, handled(d->options->orelse_level, r));
  by_rule(d, OR3);
  return run_operand(d, goal, t->children[1], sides == ORELSE_BOTH, env);
}

// ---- Loops

static Verdict execute_repeat(Derivation *d, const Goal *goal, const Node *t,
                              const Environment *env) {
  const LevelRule handler = d->options->repeat_level;
  run_event(d->run, EVENT_ROUND, goal);
  const Verdict r = run_operand(d, goal, t->children[0], d->options->repeat_needs_progress, env);
  if (is_failure(r))
    return is_caught(handler, r.level) ? by(d, REP1, unchanged(d, goal))
                                       : by(d, REP2, handled(handler, r));
  by_rule(d, REP3);
  const Verdict rest = classic_each(d, r.goals, t, env);
  if (!is_failure(rest) || !d->options->repeat_handles_later_rounds)
    return rest;
  return by(d, REP4, is_caught(handler, rest.level) ? unchanged(d, goal) : handled(handler, rest));
}

static Verdict execute_do(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  Operands operands = {0};
  if (!read_operands(d, goal, t, env, &operands))
    return by(d, BAD, fails_at(0));
  if (operands.number == 0)
    return by(d, DO1, unchanged(d, goal));
  run_event(d->run, EVENT_ROUND, goal);
  const Verdict r = classic_run(d, goal, t->children[1], env);
  if (is_failure(r))
    return by(d, DO2, handled(d->options->do_level, r));
  by_rule(d, DO3);
  const Node *fewer = node_numbered(d->arena, NODE_INTEGER, operands.number - 1);
  return classic_each(d, r.goals, NODE_OF(d->arena, NODE_DO, fewer, t->children[1]), env);
}

// ---- The rest

static Verdict execute_abstract(Derivation *d, const Goal *goal, const Node *t,
                                const Environment *env) {
  const Verdict r = classic_run(d, goal, t->children[0], env);
  if (is_failure(r))
    return by(d, ABS1, handled(d->options->abstract_level, r));
  return r.goals->count == 0 ? by(d, ABS2, r) : by(d, ABS3, fails_at(0));
}

static Verdict execute_notation(Derivation *d, const Goal *goal, const Node *t,
                                const Environment *env) {
  by_rule(d, NOTATION);
  const Node *notation = run_definition(d->run, t);
  const Value **values = NEW_ARRAY(d->arena, const Value *, t->count);
  for (size_t i = 0; i < t->count; i++) {
    if (run_lacks_integer(t->children[i], env_scope(d, env)))
      return fails_at(0);
    const Verdict r = classic_evaluate(d, goal, t->children[i], env);
    if (is_failure(r))
      return r;
    values[i] = r.kind == VERDICT_VALUE
                    ? r.value
                    : NEW(d->arena, Value, VALUE_GOALS, &datum_tactic, .goals = r.goals);
  }
  run_event(d->run, EVENT_CALL, goal);
  return classic_run(d, goal, node_last(notation),
                     env_bind_notation(d, env, notation, values, t->count));
}

static Verdict execute(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  switch (t->kind) {
  case NODE_IDTAC:
    return execute_idtac(d, goal, t, env);
  case NODE_FAIL:
    return execute_fail(d, goal, t, env);
  case NODE_ATOMIC:
  case NODE_CONSTRUCTOR:
    return execute_atomic(d, goal, t, env);
  case NODE_UNKNOWN:
    return execute_unknown(d, goal, t);
  case NODE_BY:
    return execute_by(d, goal, t, env);
  case NODE_THEN:
    return execute_then(d, goal, t, env);
  case NODE_THEN_EACH:
    return execute_then_each(d, goal, t, env);
  case NODE_FIRST:
    return execute_first(d, goal, t, 0, env);
  case NODE_SOLVE:
    return execute_solve(d, goal, t, 0, env);
  case NODE_TRY:
    return execute_try(d, goal, t, env);
  case NODE_PROGRESS:
    return execute_progress(d, goal, t, env);
  case NODE_ORELSE:
    return execute_orelse(d, goal, t, env);
  case NODE_REPEAT:
    return execute_repeat(d, goal, t, env);
  case NODE_DO:
    return execute_do(d, goal, t, env);
  case NODE_ABSTRACT:
    return execute_abstract(d, goal, t, env);
  case NODE_INFO:
    by_rule(d, INFO);
    return classic_run(d, goal, t->children[0], env);
  case NODE_NOTATION_CALL:
    return execute_notation(d, goal, t, env);
  case NODE_UNSUPPORTED:
    run_unsupported(d->run, t);
  default:
    run_stuck(d->run, string_format(d->arena, "no rule executes `%s`", node_title(t)));
  }
}

Verdict classic_execute(Derivation *d, const Goal *goal, const Node *t, const Environment *env) {
  claim(d, ARROW_EXECUTE, goal, t, env);
  return conclude(d, execute(d, goal, t, env));
}
