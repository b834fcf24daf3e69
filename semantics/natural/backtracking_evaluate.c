// Gs ▷ e ↓v m: evaluation, which gives one value for all the goals or a value for each.
#include "semantics/natural/backtracking_trace.h"

// `judgment` on all the goals at once, or else on each separately.
static Stream in_focus(Derivation *d, Goals goals, Focusing focus, Judgment *judgment,
                       const Node *e, const Environment *env) {
  return focus == FOCUS_EACH ? natural_enter(d, goals, later(d, judgment, e, env), NULL)
                             : judgment(d, goals, e, env);
}

// ---- Data

Stream evaluate_constant(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  const Datum *datum = datum_evaluate(d->run->logic, e, env_scope(d, env), first_goal(goals));
  return one_value(d, goals, data_value(d, datum));
}

static Stream data_on_goal(Derivation *d, Goals goal, const Node *e, const Environment *env) {
  const Datum *datum = run_data(d->run, e, env_scope(d, env), goal.items[0]);
  return datum ? one_value(d, goal, data_value(d, datum)) : fails(&failure_zero);
}

static Stream evaluate_numgoals(Derivation *d, Goals goals) {
  const Datum *count = NEW(d->arena, Datum, DATUM_INTEGER, .integer = (int64_t)goals.count);
  return derived(d, NUMGOALS, one_value(d, goals, data_value(d, count)));
}

// ---- Names

static Stream unfold(Derivation *d, Goals goals, const Node *body, const Environment *env) {
  const Failure *expired = backtracking_event(d, EVENT_CALL, goals);
  return expired ? fails(expired) : backtracking_evaluate(d, goals, body, env);
}

static Stream evaluate_variable(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  const Value *held = env_variable(d, env, e);
  if (held->kind != VALUE_RECURSIVE)
    return derived(d, VAR, one_value(d, goals, held));
  by_rule(d, REC);
  return in_focus(d, goals, d->options->call_focus, unfold, held->code, held->env);
}

// The rest of a stream, which has its caller again whenever it is re-entered.
typedef struct Called {
  Rest base;
  const Rest *rest;
  const Environment *caller;
} Called;

static Stream resume_called(Derivation *d, const void *self, const Failure *failure);

static Stream return_to(Derivation *d, const Environment *outer_caller, Stream m) {
  if (m.first && m.rest)
    m.rest = CLOSURE(d, Called, resume_called, m.rest, d->caller);
  d->caller = outer_caller;
  return m;
}

static Stream resume_called(Derivation *d, const void *self, const Failure *failure) {
  const Called *called = self;
  const Environment *outer_caller = d->caller;
  d->caller = called->caller;
  return return_to(d, outer_caller, natural_reenter(d, called->rest, failure));
}

Stream called_from(Derivation *d, const Environment *caller, Judgment *judgment, Goals goals,
                   const Node *e, const Environment *env) {
  const Environment *outer_caller = d->caller;
  d->caller = caller;
  return return_to(d, outer_caller, judgment(d, goals, e, env));
}

static Stream call_definition(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  const Environment *caller = d->options->fresh_avoids_caller ? env : NULL;
  return called_from(d, caller, unfold, goals, run_definition(d->run, e), NULL);
}

// ---- Bindings

// A `let` of which `done` bindings are in `inner`.
typedef struct Let {
  Action base;
  const Node *e;
  size_t done;
  const Environment *outer;
  const Environment *inner;
} Let;

static const Node *next_binding(const Derivation *d, const Node *e, size_t done) {
  return e->children[d->options->let_order == ORDER_LEFT_TO_RIGHT ? done : e->count - 2 - done];
}

static Stream bind_next(Derivation *d, const void *self, Goals goals, const Value *x);

static Stream let_from(Derivation *d, Goals goals, const Node *e, size_t done,
                       const Environment *outer, const Environment *inner) {
  if (done + 1 == e->count)
    return backtracking_evaluate(d, goals, node_last(e), inner);
  const Stream m = backtracking_evaluate(d, goals, next_binding(d, e, done)->children[0], outer);
  return natural_with(d, m, CLOSURE(d, Let, bind_next, e, done, outer, inner));
}

static Stream bind_next(Derivation *d, const void *self, Goals goals, const Value *x) {
  const Let *let = self;
  const Environment *inner = env_bind(d, let->inner, next_binding(d, let->e, let->done)->name, x);
  return let_from(d, goals, let->e, let->done + 1, let->outer, inner);
}

static Stream evaluate_let(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  if (node_has(e, FLAG_RECURSIVE)) {
    by_rule(d, LETREC);
    return backtracking_evaluate(d, goals, node_last(e), env_bind_recursive(d, env, e));
  }
  by_rule(d, LET);
  return let_from(d, goals, e, 0, env, env);
}

static Stream evaluate(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  switch (e->kind) {
  case NODE_VARIABLE:
    return evaluate_variable(d, goals, e, env);
  case NODE_GLOBAL:
    by_rule(d, GLOBAL);
    return in_focus(d, goals, d->options->call_focus, call_definition, e, env);
  case NODE_LTAC:
  case NODE_DELAYED:
    return evaluate(d, goals, e->children[0], env);
  case NODE_FUN:
    return derived(d, VAL, one_value(d, goals, function_value(d, e, env, 0)));
  case NODE_NUMGOALS:
    return evaluate_numgoals(d, goals);
  case NODE_LET:
    return evaluate_let(d, goals, e, env);
  case NODE_CALL:
    return evaluate_call(d, goals, e, env);
  case NODE_MATCH_GOAL:
    return evaluate_match_goal(d, goals, e, env);
  case NODE_MATCH_TERM:
    return evaluate_match_term(d, goals, e, env);
  case NODE_LTAC2:
    return evaluate_ltac2(d, goals, e, env);
  case NODE_LTAC2_VALUE:
    return evaluate_ltac2_value(d, goals, e, env);
  default:
    if (e->kind == NODE_ATOMIC && (e->number == ATOMIC_CUT || e->number == ATOMIC_EXFALSO))
      return evaluate_cut(d, goals, e, env);
    if (node_sort(e) != SORT_DATA)
      return derived(d, VAL, one_value(d, goals, tactic_value(d, e, env)));
    if (datum_is_literal(d->run->logic, e)) {
      by_rule(d, LITERAL);
      return in_focus(d, goals, d->options->literal_focus, evaluate_constant, e, env);
    }
    by_rule(d, DATA);
    return natural_enter(d, goals, later(d, data_on_goal, e, env), NULL);
  }
}

Stream backtracking_evaluate(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  claim_stream(d, ARROW_EVALUATE, goals, e, env);
  return conclude_stream(d, evaluate(d, goals, e, env));
}
