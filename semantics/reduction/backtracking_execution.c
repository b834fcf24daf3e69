// Executing a value in backtracking Ltac.
#include "semantics/reduction/backtracking.h"

// `timeout n` allows n times this many events.
enum { EVENTS_PER_SECOND = 100 };

static const Task *running_part(Reducer *r, const Task *k, size_t index) {
  return running(r, k, expr_part(k->expr, index));
}

// y ▷ run e, for an operand e
static Stream operand(Reducer *r, const Task *k, Yield y, size_t index) {
  return given(y, running_part(r, k, index));
}

// filter(handler, y ▷ run e), for the last operand e
static Stream filtered_body(Reducer *r, const Task *k, Yield y, LevelRule handler) {
  return stream_filter(r, handler, operand(r, k, y, k->expr.node->count - 1));
}

static Stream once(Reducer *r, Stream m) {
  return framed(r, STREAM_ONCE, m);
}

static bool read_number(const Task *k, size_t index, int64_t *number) {
  const Scope scope = SCOPE_OF(k);
  return run_integer(k->expr.node->children[index], &scope, number);
}

Rewrite task_exec_value(Reducer *r, const Task *k, const Stream *m) {
  const Value *value = m->yield.goals.value;
  if (value->kind == VALUE_DONE)
    return TO(exec_done, succeeds(m->yield));
  if (value->kind != VALUE_TACTIC)
    return TO(exec_bad, fails(0, MARK_NONE));
  return task_exec(r, task_about(r, TASK_EXEC, k, value->expr), m);
}

// ---- idtac and fail

static bool message_needs_goal(const Task *k) {
  const Node *tactic = k->expr.node;
  for (size_t i = 0; i < tactic->count; i++) {
    if (tactic->children[i]->kind != NODE_NAME)
      continue;
    const Value *value = substitution_find(k->expr.pending, tactic->children[i]->name);
    if (!value)
      return false;
    if (datum_needs_goal(value->datum))
      return true;
  }
  return false;
}

Rewrite task_speak(Reducer *r, const Task *k, const Stream *m) {
  const Node *tactic = k->expr.node;
  const Goal *goal = first_goal(m->yield);
  const Scope scope = SCOPE_OF(k);
  Message message;
  if (!run_read_message(r->run, tactic, &scope, goal, &message))
    return TO(message_bad, fails(0, MARK_NONE));
  if (tactic->kind == NODE_IDTAC) {
    run_idtac(r->run, &message);
    return TO(exec_idtac, succeeds(m->yield));
  }

  int64_t level;
  if (!read_number(k, 0, &level))
    return TO(number_bad, misuse(r));
  if (!goal && !node_has(tactic, FLAG_GLOBAL))
    return TO(fail_no_goal, succeeds(m->yield));
  if (level < 0)
    run_unsupported(r->run, tactic);
  run_fail(r->run, goal, level);
  return TO(exec_fail, fails(level, MARK_NONE));
}

// ---- Atomic tactics

static Rewrite atomic_result(bool applies, const Goals *subgoals) {
  return applies ? TO(exec_atom, succeeds(yield_of(*subgoals)))
                 : TO(exec_atom_bot, fails(0, MARK_NONE));
}

static Rewrite exec_atomic(Reducer *r, const Task *k, Yield y) {
  const Scope scope = SCOPE_OF(k);
  Goals subgoals;
  return atomic_result(run_atomic(r->run, k->expr.node, &scope, first_goal(y), &subgoals),
                       &subgoals);
}

Rewrite task_constructor(Reducer *r, const Task *k, const Stream *m) {
  Goals subgoals;
  return atomic_result(run_constructor(r->run, first_goal(m->yield), k->index, &subgoals),
                       &subgoals);
}

static const Task *constructors_from(Reducer *r, const Task *k, size_t index, size_t count) {
  Task *rest = task_at(r, TASK_CONSTRUCTORS, k, index);
  rest->count = count;
  return rest;
}

Rewrite task_constructors(Reducer *r, const Task *k, const Stream *m) {
  const bool is_last = k->index + 1 >= k->count;
  if (is_last && !r->options->constructor_last_is_handled)
    return task_constructor(r, k, m);
  const Stream first = given(m->yield, task_at(r, TASK_CONSTRUCTOR, k, k->index));
  const Task *others = is_last ? &bottom_task : constructors_from(r, k, k->index + 1, k->count);
  const Choice *choice = stream_handler(r, r->options->constructor_level, m->yield, others);
  return TO(constructor_or, stream_else(r, first, choice));
}

static Rewrite exec_constructor(Reducer *r, const Task *k, Yield y) {
  const Stream all =
      given(y, constructors_from(r, k, 0, run_constructor_count(r->run, first_goal(y))));
  return TO(exec_constructor,
            r->options->constructor_successes == SUCCESSES_FIRST ? once(r, all) : all);
}

Rewrite task_by(Reducer *r, const Task *k, const Stream *m) {
  const Goals goals = goals_of(r, m->yield);
  const Stream proof = stream_complete(r, operand(r, k, yield_of((Goals){goals.items, 1}), 1));
  const Task *others = NEW_TASK(r, TASK_PUT_BACK, .after = goals_after(goals, 1));
  return TO(by_first, stream_bind(r, stream_unmark(r, MARK_COUNT, proof), others));
}

// ---- Tacticals that take one goal at a time

static Stream changed_if(Reducer *r, bool must_progress, Yield y, Stream m) {
  return must_progress ? stream_changed(r, y, m) : m;
}

static Rewrite exec_alternatives(Reducer *r, const Task *k, Yield y) {
  if (k->index == k->expr.node->count)
    return TO(first_end, fails(0, MARK_NONE));
  const Stream first = operand(r, k, y, k->index);
  const Task *others = task_at(r, TASK_ON_GOAL, k, k->index + 1);
  if (k->expr.node->kind == NODE_FIRST)
    return TO(exec_first,
              stream_if(r, first, NULL, stream_handler(r, r->options->first_level, y, others)));
  const Choice *otherwise = stream_handler(r, r->options->solve_level, y, others);
  return TO(exec_solve, stream_if(r, stream_complete(r, first), NULL, otherwise));
}

static Stream orelse(Reducer *r, const Task *k, Yield y) {
  const OrelseProgress progress = r->options->orelse_progress;
  const Stream left = changed_if(r, progress != ORELSE_NONE, y, operand(r, k, y, 0));
  Expr right = expr_last(k->expr);
  if (progress == ORELSE_BOTH)
    right.node = NODE_OF(r->arena, NODE_PROGRESS, right.node);
  return stream_if(r, left, NULL,
                   stream_handler(r, r->options->orelse_level, y, running(r, k, right)));
}

static Stream repeat(Reducer *r, const Task *k, Yield y) {
  stream_tick(r, EVENT_ROUND, y);
  const Stream round = changed_if(r, r->options->repeat_needs_progress, y, operand(r, k, y, 0));
  const Choice *stop = stream_handler(r, r->options->repeat_level, y, &same_task);
  return stream_if(r, round, running(r, k, k->expr), stop);
}

static bool guard_holds(const Task *k) {
  int64_t a;
  int64_t b;
  if (!read_number(k, 0, &a) || !read_number(k, 1, &b))
    return false;
  switch ((Comparison)k->expr.node->number) {
  case COMPARISON_EQUAL:
    return a == b;
  case COMPARISON_LESS:
    return a < b;
  case COMPARISON_AT_MOST:
    return a <= b;
  case COMPARISON_GREATER:
    return a > b;
  default:
    return a >= b;
  }
}

Rewrite task_on_goal(Reducer *r, const Task *k, const Stream *m) {
  const Options *options = r->options;
  const Yield y = m->yield;
  switch (k->expr.node->kind) {
  case NODE_ATOMIC:
    return exec_atomic(r, k, y);
  case NODE_CONSTRUCTOR:
    return exec_constructor(r, k, y);
  case NODE_BY:
    return TO(exec_by, stream_bind(r, operand(r, k, y, 0), task_at(r, TASK_BY, k, 0)));
  case NODE_THEN_EACH: {
    const Stream first = stream_filter(r, options->then_level, operand(r, k, y, 0));
    return TO(exec_thens, stream_bind(r, first, task_at(r, TASK_BRANCHES, k, 0)));
  }
  case NODE_PLUS: {
    const Choice *right = stream_handler(r, options->plus_level, y, running_part(r, k, 1));
    return TO(exec_plus, stream_else(r, operand(r, k, y, 0), right));
  }
  case NODE_FIRST:
  case NODE_SOLVE:
    return exec_alternatives(r, k, y);
  case NODE_TRY: {
    const Choice *skip = stream_handler(r, options->try_level, y, &same_task);
    return TO(exec_try, stream_if(r, operand(r, k, y, 0), NULL, skip));
  }
  case NODE_ORELSE:
    return TO(exec_orelse, orelse(r, k, y));
  case NODE_TRYIF: {
    const Choice *otherwise = stream_handler(r, options->tryif_level, y, running_part(r, k, 2));
    return TO(exec_tryif, stream_if(r, operand(r, k, y, 0), running_part(r, k, 1), otherwise));
  }
  case NODE_PROGRESS:
    return TO(exec_progress, stream_changed(r, y, operand(r, k, y, 0)));
  case NODE_REPEAT:
    return TO(exec_repeat, repeat(r, k, y));
  case NODE_ABSTRACT: {
    const Stream proof = stream_complete(r, filtered_body(r, k, y, options->abstract_level));
    return TO(exec_abstract, stream_unmark(r, MARK_FATAL, once(r, proof)));
  }
  case NODE_GUARD:
    return guard_holds(k) ? TO(guard_true, succeeds(y)) : TO(guard_false, fails(0, MARK_NONE));
  default:
    run_stuck(r->run, "backtracking Ltac has no rule for this tactic");
  }
}

// ---- Assertions

static const Task *negation(Reducer *r, LevelRule handler, const Task *k) {
  return entering(r, NEW_TASK(r, TASK_NOT, .inner = k, .handler = handler));
}

Rewrite task_not(Reducer *r, const Task *k, const Stream *m) {
  const Stream attempt = given(m->yield, k->inner);
  const Task *refuse = r->options->assert_uses_gfail ? &bottom_task : entering(r, &bottom_task);
  const Choice *accept = stream_handler(r, k->handler, m->yield, &same_task);
  return TO(negate,
            stream_if(r, r->options->assert_successes == SUCCESSES_ALL ? attempt : once(r, attempt),
                      refuse, accept));
}

static Rewrite exec_assertion(Reducer *r, const Task *k, Yield y) {
  const Options *options = r->options;
  const bool must_fail = k->expr.node->kind == NODE_ASSERT_FAILS;
  if (!must_fail && !options->assert_succeeds_is_negation) {
    const Stream trial = once(r, filtered_body(r, k, y, options->assert_succeeds_level));
    return TO(assert_succeeds,
              stream_bind(r, trial, NEW_TASK(r, TASK_RESTORE, .goals = goals_of(r, y))));
  }
  const Stream value = given(y, evaluating(r, k, expr_last(k->expr)));
  const Task *negated = negation(r, options->assert_fails_level, task_at(r, TASK_EXEC_VALUE, k, 0));
  if (must_fail)
    return TO(assert_fails, with_value(r, value, negated));
  return TO(assert_twice,
            with_value(r, value, negation(r, options->assert_succeeds_level, negated)));
}

// ---- Notations

Rewrite task_notation(Reducer *r, const Task *k, const Stream *m) {
  stream_tick(r, EVENT_CALL, m->yield);
  const Node *notation = run_definition(r->run, k->expr.node);
  const Expr body = notation_body(r->arena, notation, k->expr, m->yield.goals.value->list.items);
  return TO(notation_body, given(m->yield, running(r, k, body)));
}

// ---- Tacticals that take a number

static Rewrite exec_do(Reducer *r, const Task *k, Yield y, int64_t count) {
  if (count <= 0)
    return TO(do_end, count == 0 ? succeeds(y) : fails(0, MARK_NONE));
  stream_tick(r, EVENT_ROUND, y);
  const Task *later = running(r, k, do_with_count(r->arena, k->expr, count - 1));
  return TO(exec_do, stream_bind(r, filtered_body(r, k, y, r->options->do_level), later));
}

static Stream timeout(Reducer *r, const Task *k, Yield y, int64_t seconds) {
  const Stream body = once(r, filtered_body(r, k, y, r->options->timeout_level));
  if (seconds <= 0)
    return body;
  Stream limited = framed(r, STREAM_DEADLINE, body);
  limited.deadline = run_event_count(r->run) + EVENTS_PER_SECOND * (size_t)seconds;
  return limited;
}

static Rewrite exec_with_number(Reducer *r, const Task *k, Yield y) {
  const NodeKind kind = k->expr.node->kind;
  int64_t number;
  int64_t other = 0;
  if (!read_number(k, 0, &number) || (kind == NODE_SWAP && !read_number(k, 1, &other)))
    return TO(number_bad, misuse(r));
  switch (kind) {
  case NODE_DO:
    return exec_do(r, k, y, number);
  case NODE_TIMEOUT:
    return TO(exec_timeout, timeout(r, k, y, number));
  case NODE_CYCLE:
    return TO(exec_cycle, cycled(r, y, number));
  default:
    return TO(exec_swap, swapped(r, y, number, other));
  }
}

// ---- y ▷ t

// Whether the whole rule of the tactic is inside an `each`.
static bool takes_goals_singly(const Reducer *r, const Node *tactic) {
  if (tactic->kind == NODE_FIRST || tactic->kind == NODE_SOLVE)
    return tactic->count > 0;
  return tactic->kind != NODE_PROGRESS || r->options->progress_focus == FOCUS_EACH;
}

// Whether the tactic is `constructor n` with no integer for n.
static bool lacks_constructor_number(const Task *k) {
  int64_t number;
  return k->expr.node->kind == NODE_ATOMIC && k->expr.node->number == ATOMIC_CONSTRUCTOR &&
         !read_number(k, 0, &number);
}

Rewrite task_exec(Reducer *r, const Task *k, const Stream *m) {
  const Options *options = r->options;
  const Yield y = m->yield;
  switch (k->expr.node->kind) {
  case NODE_IDTAC:
  case NODE_FAIL:
    if (message_needs_goal(k))
      return stream_each(r, y, task_at(r, TASK_SPEAK, k, 0));
    return task_speak(r, k, m);
  case NODE_THEN: {
    const Stream first = stream_filter(r, options->then_level, operand(r, k, y, 0));
    return TO(exec_then, stream_bind(r, first, running_part(r, k, 1)));
  }
  case NODE_DISPATCH:
    return task_dispatch(r, k, m);
  case NODE_ONLY:
    return exec_only(r, k, y);
  case NODE_ONCE:
    return TO(exec_once, once(r, filtered_body(r, k, y, options->once_level)));
  case NODE_EXACTLY_ONCE:
    return TO(exec_exactly_once,
              framed(r, STREAM_EXACTLY, filtered_body(r, k, y, options->exactly_once_level)));
  case NODE_DO:
  case NODE_TIMEOUT:
  case NODE_CYCLE:
  case NODE_SWAP:
    return exec_with_number(r, k, y);
  case NODE_REVGOALS:
    return TO(exec_revgoals, reversed(r, y));
  case NODE_TIME:
  case NODE_INFO:
    return TO(exec_time, operand(r, k, y, 0));
  case NODE_OPTIMIZE_HEAP:
    return TO(exec_done, succeeds(y));
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
    return exec_assertion(r, k, y);
  case NODE_NOTATION_CALL:
    return TO(exec_notation,
              with_value(r, evaluate_arguments(r, k, y), task_at(r, TASK_NOTATION, k, 0)));
  case NODE_LTAC2:
    return exec_quotation(r, k->expr, y);
  case NODE_UNKNOWN:
    return task_unknown(r, k, m);
  case NODE_UNSUPPORTED:
    run_unsupported(r->run, k->expr.node);
  default:
    if (lacks_constructor_number(k))
      return TO(number_bad, misuse(r));
    if (y.goals.count != 1 && takes_goals_singly(r, k->expr.node))
      return stream_each(r, y, task_at(r, TASK_ON_GOAL, k, 0));
    return task_on_goal(r, k, m);
  }
}
