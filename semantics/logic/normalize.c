// Reduction everywhere in a term: `compute`, `simpl` and `unfold`. Arithmetic is done in binary.
#include "semantics/logic/normalize.h"

#include "semantics/logic/reduce.h"

// What is reduced besides applications of `fun`.
typedef enum Reach {
  REACH_BETA,   // nothing
  REACH_ONE,    // `let`, and one chosen definition
  REACH_USEFUL, // `let`, the functions of the prelude, and definitions that let these compute
  REACH_ALL,
} Reach;

typedef struct Normalizer {
  Logic *logic;
  const Hypothesis *context;
  Reach reach;
  const Term *chosen;
} Normalizer;

static const Term *normalize(const Normalizer *self, const Term *term);

void refuse_to_unfold(Logic *logic, const Term *constant) {
  logic_unsupported(logic, "a reduction that shows the `%s` in the definition of `%s`",
                    constant->number == BUILTIN_ADD || constant->number == BUILTIN_MUL ? "fix"
                                                                                       : "match",
                    constant->name);
}

const Term *boolean_result(Logic *logic, Builtin function, const Term *first, const Term *second) {
  const bool is_true = term_is(first, BUILTIN_BOOL_TRUE);
  if (!is_true && !term_is(first, BUILTIN_BOOL_FALSE))
    return NULL;
  if (function == BUILTIN_NEGB)
    return term_builtin(logic, is_true ? BUILTIN_BOOL_FALSE : BUILTIN_BOOL_TRUE);
  return is_true == (function == BUILTIN_ANDB) ? second : first;
}

// ---- Arithmetic

// `S` applied `count` times to `rest`, or to 0 if that is NULL.
typedef struct Tally {
  int64_t count;
  const Term *rest;
} Tally;

static bool is_constructor(const Term *term) {
  const Builtin head = term_head_builtin(term);
  return term->kind == TERM_NUMERAL || head == BUILTIN_S || head == BUILTIN_BOOL_TRUE ||
         head == BUILTIN_BOOL_FALSE;
}

// A normal form that a function inspects. For this, `simpl` unfolds whatever hides a constructor.
static const Term *inspected(const Normalizer *self, const Term *term) {
  if (self->reach != REACH_USEFUL || is_constructor(term))
    return term;
  const Term *head = reduce_head(self->logic, self->context, term);
  return is_constructor(head) ? normalize(self, head) : term;
}

static Tally tally(const Normalizer *self, const Term *term) {
  for (int64_t count = 0;; count++) {
    logic_spend(self->logic, 1);
    term = inspected(self, term);
    if (term->kind == TERM_NUMERAL)
      return (Tally){count + term->number, NULL};
    if (term->kind != TERM_APPLY || !term_is(term->function, BUILTIN_S))
      return (Tally){count, term};
    term = term->argument;
  }
}

static bool computes(const Normalizer *self, Builtin builtin) {
  if (self->reach == REACH_ONE)
    return self->chosen && term_is(self->chosen, builtin) && builtin_computes(builtin);
  return self->reach != REACH_BETA && builtin_computes(builtin);
}

static const Term *sum(Logic *logic, Tally first, const Term *second) {
  const Term *rest = first.rest ? TERM_OF(logic, BUILTIN_ADD, first.rest, second) : second;
  return term_successor(logic, rest, first.count);
}

static const Term *product(const Normalizer *self, Tally first, const Term *second) {
  Logic *logic = self->logic;
  const Term *result =
      first.rest ? TERM_OF(logic, BUILTIN_MUL, first.rest, second) : term_numeral(logic, 0);
  const Tally addend = computes(self, BUILTIN_ADD) ? tally(self, second) : (Tally){0, second};
  if (!addend.rest)
    return term_successor(logic, result, first.count * addend.count);
  for (int64_t i = 0; i < first.count; i++)
    result = sum(logic, addend, result);
  return result;
}

// The normal form of a call with all its arguments.
static const Term *compute(const Normalizer *self, Builtin function, const Term *call) {
  Logic *logic = self->logic;
  const bool is_unary = function == BUILTIN_NEGB;
  const Term *first = normalize(self, is_unary ? call->argument : call->function->argument);
  if (function == BUILTIN_ADD)
    return sum(logic, tally(self, first), normalize(self, call->argument));
  if (function == BUILTIN_MUL) {
    const Tally times = tally(self, first);
    return times.count == 0 && !times.rest ? term_numeral(logic, 0)
                                           : product(self, times, normalize(self, call->argument));
  }
  const Term *result = boolean_result(logic, function, inspected(self, first), call->argument);
  if (result)
    return normalize(self, result);
  return is_unary ? TERM_OF(logic, function, first)
                  : TERM_OF(logic, function, first, normalize(self, call->argument));
}

static bool is_saturated(const Term *call, Builtin function) {
  return term_argument_count(call) == (function == BUILTIN_NEGB ? 1U : 2U);
}

// ---- The walk

// `simpl` runs a local definition that only renames a function of the prelude, and folds the
// recursive calls back under the new name.
static void refuse_renamed_function(const Normalizer *self, const Term *call) {
  const Term *body = term_head(call);
  for (const Term *next; (next = unfold_head(self->logic, self->context, body));)
    body = next;
  while (body->kind == TERM_LAMBDA)
    body = body->body;
  while (body->kind == TERM_APPLY && body->argument->kind == TERM_BOUND)
    body = body->function;
  if (body->kind == TERM_CONSTANT && builtin_computes((Builtin)body->number))
    logic_unsupported(self->logic, "`simpl` on `%s`, which renames `%s`", term_head(call)->name,
                      body->name);
}

// One step at the head that is no computation, or NULL.
static const Term *contract(const Normalizer *self, const Term *term) {
  const Term *head = term_head(term);
  const bool is_redex = head->kind == TERM_CAST || (head->kind == TERM_LAMBDA && head != term);
  if (self->reach == REACH_BETA) {
    if (!is_redex || term->kind == TERM_CAST)
      return is_redex ? term->left : NULL;
    return term->function == head && head->kind == TERM_LAMBDA
               ? term_instantiate(self->logic, head->body, term->argument)
               : term_apply(self->logic, contract(self, term->function), term->argument);
  }
  if (is_redex || head->kind == TERM_LET)
    return reduce_head_beta(self->logic, term);
  if (self->reach == REACH_USEFUL && head->kind == TERM_VARIABLE && head != term)
    refuse_renamed_function(self, term);
  const bool unfolds = self->reach == REACH_ALL || head == self->chosen;
  return unfolds ? unfold_head(self->logic, self->context, term) : NULL;
}

static const Term *normalize_arguments(const Normalizer *self, const Term *term) {
  if (term->kind != TERM_APPLY)
    return term_has_children(term) ? normalize(self, term) : term;
  logic_descend(self->logic);
  const Term *function = normalize_arguments(self, term->function);
  const Term *result = term_with(self->logic, term, function, normalize(self, term->argument));
  logic_ascend(self->logic);
  return result;
}

// The term has no redex at its head, but for a call of a function of the prelude.
static const Term *normalize_inside(const Normalizer *self, const Term *term) {
  Logic *logic = self->logic;
  if (term_is_binder(term)) {
    const Term *domain = term->domain;
    domain = term->kind == TERM_LET ? term_with(logic, domain, normalize(self, domain->left),
                                                normalize(self, domain->right))
                                    : normalize(self, domain);
    return term_with(logic, term, domain, normalize(self, term->body));
  }
  const Builtin head = term_head_builtin(term);
  if (computes(self, head) && is_saturated(term, head))
    return compute(self, head, term);
  const Term *result = normalize_arguments(self, term);
  if (self->reach == REACH_USEFUL && builtin_computes(head) && result->kind == TERM_APPLY &&
      is_constructor(inspected(self, result->argument)))
    logic_unsupported(logic, "`simpl` on a partial application of `%s`", term_head(term)->name);
  return result;
}

static const Term *normalize(const Normalizer *self, const Term *term) {
  if (!term_may_reduce(term, self->context))
    return term;
  logic_descend(self->logic);
  for (const Term *next; (next = contract(self, term)); term = next)
    logic_spend(self->logic, 1);
  term = normalize_inside(self, term);
  logic_ascend(self->logic);
  return term;
}

// Halts if a function that was to be unfolded is still there.
static const Term *without_stuck_calls(const Normalizer *self, const Term *term) {
  if (term->kind == TERM_CONSTANT && computes(self, (Builtin)term->number))
    refuse_to_unfold(self->logic, term);
  if (term_has_children(term) && term_contains(term, CONTAINS_REDUCIBLE)) {
    without_stuck_calls(self, term->left);
    without_stuck_calls(self, term->right);
  }
  return term;
}

const Term *reduce_beta(Logic *logic, const Term *term) {
  return normalize(&(Normalizer){logic, NULL, REACH_BETA, NULL}, term);
}

const Term *reduce_simpl(Logic *logic, const Hypothesis *context, const Term *term) {
  return normalize(&(Normalizer){logic, context, REACH_USEFUL, NULL}, term);
}

const Term *reduce_fully(Logic *logic, const Hypothesis *context, const Term *term) {
  return normalize(&(Normalizer){logic, context, REACH_ALL, NULL}, term);
}

const Term *reduce_compute(Logic *logic, const Hypothesis *context, const Term *term) {
  const Normalizer self = {logic, context, REACH_ALL, NULL};
  return without_stuck_calls(&self, normalize(&self, term));
}

const Term *reduce_unfold(Logic *logic, const Hypothesis *context, const Term *term,
                          const Term *name) {
  const Normalizer self = {logic, context, REACH_ONE, name};
  return without_stuck_calls(&self, normalize(&self, term));
}

const Term *unfold_call(Logic *logic, const Term *call) {
  const Normalizer self = {logic, NULL, REACH_ONE, NULL};
  const Builtin function = term_head_builtin(call);
  if (is_saturated(call, function)) {
    const Term *first = normalize(&self, term_arguments(logic, call).items[0]);
    if (first->kind == TERM_NUMERAL || boolean_result(logic, BUILTIN_NEGB, first, NULL))
      return compute(&self, function, call);
  }
  refuse_to_unfold(logic, term_head(call));
}
