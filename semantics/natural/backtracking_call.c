// Arguments, and the application of functions, of `cut` and of notations to them.
#include "semantics/logic/names.h"
#include "semantics/natural/backtracking_trace.h"

// ---- Gs ▷ es ↓args m

// The arguments of one call, and how each is evaluated.
typedef struct Arguments {
  const Node *const *es;
  size_t count;
  const Environment *env;
  Order order;
  Judgment *evaluate;
} Arguments;

// The values so far are a list that successes can share, with the latest first.
typedef struct Gathering {
  Action base;
  const Arguments *arguments;
  size_t done;
  const Environment *values;
} Gathering;

static size_t argument_index(const Arguments *a, size_t done) {
  return a->order == ORDER_LEFT_TO_RIGHT ? done : a->count - 1 - done;
}

static const Value *list_of(Derivation *d, const Arguments *a, size_t done,
                            const Environment *values) {
  const Value **items = NEW_ARRAY(d->arena, const Value *, done);
  for (; done > 0; done--, values = values->outer)
    items[argument_index(a, done - 1)] = values->value;
  return NEW(d->arena, Value, VALUE_LIST, .items = items);
}

static Stream gather(Derivation *d, const void *self, Goals goals, const Value *x);

static Stream arguments_from(Derivation *d, Goals goals, const Arguments *a, size_t done,
                             const Environment *values) {
  by_combinator(d, ARGS);
  if (done == a->count)
    return one_value(d, goals, list_of(d, a, done, values));
  const Stream m = a->evaluate(d, goals, a->es[argument_index(a, done)], a->env);
  return natural_with(d, m, CLOSURE(d, Gathering, gather, a, done, values));
}

static Stream gather(Derivation *d, const void *self, Goals goals, const Value *x) {
  const Gathering *g = self;
  return arguments_from(d, goals, g->arguments, g->done + 1, env_bind(d, g->values, NULL, x));
}

// ---- Gs ▷ g vs ↓app m

// Values that wait for the function to which they go.
typedef struct Surplus {
  Action base;
  const Value *const *values;
  size_t count;
} Surplus;

static Stream apply(Derivation *d, Goals goals, const Value *g, const Value *const *values,
                    size_t count);

static Stream apply_to_surplus(Derivation *d, const void *self, Goals goals, const Value *h) {
  const Surplus *surplus = self;
  return apply(d, goals, h, surplus->values, surplus->count);
}

// Whether it is the `idtac; e` of an `ltac1val:(e)`.
static bool is_suspended(const Value *g) {
  return g->kind == VALUE_TACTIC && g->code && node_has(g->code, FLAG_SUSPENDED);
}

static Stream application(Derivation *d, Goals goals, const Value *g, const Value *const *values,
                          size_t count) {
  if (is_suspended(g)) {
    by_rule(d, APPLY_SUSPENDED);
    const Stream h = backtracking_evaluate(d, goals, node_last(g->code), g->env);
    return natural_with(d, h, CLOSURE(d, Surplus, apply_to_surplus, values, count));
  }
  if (g->kind != VALUE_FUNCTION)
    return derived(d, APPLY_BAD, fails(&failure_zero));
  const size_t arity = parameters_left(g);
  if (count > arity) {
    by_rule(d, APPLY_MORE);
    return natural_with(d, apply(d, goals, g, values, arity),
                        CLOSURE(d, Surplus, apply_to_surplus, values + arity, count - arity));
  }
  const Environment *env = env_bind_parameters(d, g, values, count);
  if (count < arity)
    return derived(d, APPLY_PART,
                   one_value(d, goals, function_value(d, g->code, env, g->applied + count)));
  by_rule(d, APPLY);
  const Failure *expired = backtracking_event(d, EVENT_CALL, goals);
  return expired ? fails(expired) : backtracking_evaluate(d, goals, node_last(g->code), env);
}

static Stream apply(Derivation *d, Goals goals, const Value *g, const Value *const *values,
                    size_t count) {
  claim_of_value(d, ARROW_APPLY, goals, g, values, count);
  return conclude_stream(d, application(d, goals, g, values, count));
}

// ---- Calls

// An operator's value that waits for its `count` arguments.
typedef struct Callee {
  Action base;
  const Value *g;
  size_t count;
} Callee;

static Stream with_arguments(Derivation *d, const void *self, Goals goals, const Value *list) {
  const Callee *callee = self;
  return apply(d, goals, callee->g, list->items, callee->count);
}

static Stream with_operator(Derivation *d, const void *self, Goals goals, const Value *g) {
  const Closure *call = self;
  if (call->e->children[0]->kind == NODE_VARIABLE && g->kind == VALUE_DATA)
    return derived(d, APP_DATA, fails(failure_of_misuse(d)));
  const Arguments *a = NEW(d->arena, Arguments, call->e->children + 1, call->e->count - 1,
                           call->env, d->options->app_order, backtracking_evaluate);
  return natural_with(d, arguments_from(d, goals, a, 0, NULL),
                      CLOSURE(d, Callee, with_arguments, g, a->count));
}

Stream evaluate_call(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  by_rule(d, APP);
  return natural_with(d, backtracking_evaluate(d, goals, e->children[0], env),
                      CLOSURE(d, Closure, with_operator, e, env));
}

// ---- `cut` and `exfalso`, which evaluate a term before they are tactics

static const char *const cut_parameter = "claim";

// A bare name is a variable, a constant, or else a hypothesis or an identifier.
static const Node *as_argument(Derivation *d, const Node *term, const Environment *env) {
  if (term->kind != NODE_NAME || node_has(term, FLAG_EXPLICIT))
    return NODE_OF(d->arena, NODE_CONSTR, term);
  if (env_find(env, term->name))
    return node_named(d->arena, NODE_VARIABLE, term->name);
  if (!name_is_introduced(d->run->logic, term) && global_find(d->run->logic, term->name))
    return NODE_OF(d->arena, NODE_CONSTR, term);
  return node_as(d->arena, term, NODE_REFERENCE);
}

// FLAG_IMPLICIT tells the logic that the term has been evaluated.
static Stream with_claim(Derivation *d, const void *self, Goals goals, const Value *claim) {
  const Closure *call = self;
  Node *atomic = node_copy(d->arena, call->e);
  atomic->flags |= FLAG_IMPLICIT;
  if (atomic->number == ATOMIC_CUT)
    atomic->children[0] = node_named(d->arena, NODE_NAME, cut_parameter);
  return one_value(d, goals, tactic_value(d, atomic, env_bind(d, NULL, cut_parameter, claim)));
}

Stream evaluate_cut(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  by_rule(d, CUT);
  const Node *argument =
      e->number == ATOMIC_CUT
          ? as_argument(d, e->children[0], env)
          : NODE_OF(d->arena, NODE_CONSTR, node_named(d->arena, NODE_NAME, "Logic.False"));
  return natural_with(d, backtracking_evaluate(d, goals, argument, env),
                      CLOSURE(d, Closure, with_claim, e, NULL));
}

// ---- Notations

static Stream notation_argument(Derivation *d, Goals goals, const Node *e, const Environment *env) {
  // A variable stands bare only in the place of a number.
  if (run_lacks_integer(e, env_scope(d, env)))
    return derived(d, NUMBER_BAD, fails(failure_of_misuse(d)));
  if (datum_is_literal(d->run->logic, e))
    return evaluate_constant(d, goals, e, env);
  return backtracking_evaluate(d, goals, e, env);
}

static Stream notation_argument_on_each(Derivation *d, Goals goals, const Node *e,
                                        const Environment *env) {
  return natural_enter(d, goals, later(d, notation_argument, e, env), NULL);
}

static Stream run_notation(Derivation *d, const void *self, Goals goals, const Value *list) {
  const Closure *use = self;
  const Failure *expired = backtracking_event(d, EVENT_CALL, goals);
  if (expired)
    return fails(expired);
  const Node *notation = run_definition(d->run, use->e);
  const Environment *env = env_bind_notation(d, use->env, notation, list->items, use->e->count);
  return backtracking_run(d, goals, node_last(notation), env);
}

Stream execute_notation(Derivation *d, Goals goals, const Node *t, const Environment *env) {
  by_rule(d, NOTATION);
  const Arguments *a =
      NEW(d->arena, Arguments, t->children, t->count, env, ORDER_LEFT_TO_RIGHT,
          d->options->notation_focus == FOCUS_EACH ? notation_argument_on_each : notation_argument);
  return natural_with(d, arguments_from(d, goals, a, 0, NULL),
                      CLOSURE(d, Closure, run_notation, t, env));
}
