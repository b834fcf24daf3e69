// The core of Ltac2: call by value, from the operands to the rule that takes their values.
#include "semantics/reduction/ltac2.h"

// ---- Substitution

static const Replacement *replace(Reducer *r, const Replacement *rest, const char *name,
                                  const Ltac2Value *value) {
  return name ? NEW(r->arena, Replacement, name, value, rest) : rest;
}

const Ltac2Value *replacement_find(const Replacement *replacement, const char *name) {
  for (const Replacement *s = replacement; s; s = s->rest)
    if (string_equal(s->name, name))
      return s->value;
  return NULL;
}

// Each function is closed by the very substitution that puts them all in.
static Code with_recursive_functions(Reducer *r, Code let) {
  const size_t count = let.core->count - 1;
  Function *functions = NEW_ARRAY(r->arena, Function, count);
  for (size_t i = 0; i < count; i++)
    let.pending = replace(r, let.pending, let.core->names[i], function_of(r, &functions[i]));
  for (size_t i = 0; i < count; i++)
    functions[i] = (Function){.fun = {let.core->children[i], let.pending}};
  return (Code){core_last(let.core), let.pending};
}

// The value that an expression is once its substitution is carried out, or NULL if it is none.
static const Ltac2Value *as_value(Reducer *r, Code code) {
  switch (code.core->kind) {
  case CORE_VARIABLE:
    return replacement_find(code.pending, code.core->name);
  case CORE_INTEGER:
  case CORE_STRING:
  case CORE_IDENTIFIER:
    return ltac2_literal(r->run, code.core);
  case CORE_FUN:
    return function_of(r, NEW(r->arena, Function, .fun = code));
  default:
    return NULL;
  }
}

// ---- Application

// m, and then its value applied to the arguments after the first
static Stream then_others(Reducer *r, Stream m, const Ltac2Value *const *arguments, size_t count) {
  return count == 1 ? m : stream_bind(r, m, calling(r, NULL, arguments + 1, count - 1));
}

static Rewrite apply(Reducer *r, Yield y, const Ltac2Value *callee,
                     const Ltac2Value *const *arguments, size_t count) {
  const Function *function = callee->own;
  const Core *fun = function->fun.core;
  if (!fun) {
    stream_tick(r, EVENT_CALL, y);
    const Stream rest = resume(function->choice, failure_of_exception(arguments[0]));
    return TO(l2_resume, then_others(r, rest, arguments, count));
  }
  const Code body = {fun->children[0], replace(r, function->fun.pending, fun->name, arguments[0])};
  if (body.core->kind == CORE_FUN)
    return TO(l2_beta_part, then_others(r, returns(y, as_value(r, body)), arguments, count));
  stream_tick(r, EVENT_CALL, y);
  return TO(l2_beta, then_others(r, computing(r, y, body), arguments, count));
}

Rewrite task_call(Reducer *r, const Task *k, const Stream *m) {
  return apply(r, m->yield, k->callee ? k->callee : m->yield.value, k->arguments,
               k->argument_count);
}

// ---- Patterns

static bool fits(Reducer *r, const CorePattern *pattern, const Ltac2Value *value,
                 const Replacement **bound);

static bool shape_fits(Reducer *r, const CorePattern *pattern, const Ltac2Value *value,
                       const Replacement **bound) {
  switch (pattern->kind) {
  case CORE_PATTERN_INTEGER:
    return value->integer == pattern->number;
  case CORE_PATTERN_STRING:
    return ltac2_string_is(value, pattern->text);
  case CORE_PATTERN_DATA:
    if (value->data.constructor != pattern->constructor)
      return false;
    for (size_t i = 0; i < pattern->count; i++)
      if (!fits(r, pattern->parts[i], value->data.items[i], bound))
        return false;
    return true;
  case CORE_PATTERN_OR:
    for (size_t i = 0; i < pattern->count; i++)
      if (fits(r, pattern->parts[i], value, bound))
        return true;
    return false;
  default:
    return true;
  }
}

// Adds to `bound` only if the pattern fits.
static bool fits(Reducer *r, const CorePattern *pattern, const Ltac2Value *value,
                 const Replacement **bound) {
  const Replacement *extended = *bound;
  if (!shape_fits(r, pattern, value, &extended))
    return false;
  *bound = replace(r, extended, pattern->name, value);
  return true;
}

static Code branch_for(Reducer *r, Code match, const Ltac2Value *subject) {
  size_t i = 0;
  while (!fits(r, match.core->patterns[i], subject, &match.pending))
    i++;
  return (Code){match.core->children[1 + i], match.pending};
}

// ---- Shared primitives

static Rewrite apply_primitive(Reducer *r, const Core *call, Yield y,
                               const Ltac2Value *const *operands) {
  const Needs needs = call->primitive->needs;
  if ((needs != NEEDS_NOTHING && y.goals.count > 1) ||
      (needs == NEEDS_ONE_GOAL && y.goals.count == 0))
    return TO(l2_prim_focus, throws(&ltac2_not_focussed));
  const Ltac2Answer answer = ltac2_primitive(r->run, call, operands, first_goal(y));
  switch (answer.verdict) {
  case LTAC2_RETURNS:
    return TO(l2_prim_returns, returns(y, answer.value));
  case LTAC2_REFINES:
    return TO(l2_prim_refines, returns(yield_of(answer.goals), answer.value));
  case LTAC2_FAILS:
    return TO(l2_prim_fails, fails_with(failure_of_exception(answer.value)));
  default:
    return TO(l2_prim_throws, throws(answer.value));
  }
}

// ---- Operands

static size_t operand_count(const Core *core) {
  if (core->kind == CORE_MATCH)
    return 1;
  return core->kind == CORE_LET ? core->count - 1 : core->count;
}

size_t operand_place(const Options *options, const Core *core, size_t taken) {
  const size_t count = operand_count(core);
  switch (core->kind) {
  case CORE_APPLY:
    if (taken == (options->ltac2_operator_is_last ? count - 1 : 0))
      return 0;
    return 1 + operand_at(options->ltac2_app_order, count - 1,
                          options->ltac2_operator_is_last ? taken : taken - 1);
  case CORE_LET:
    return operand_at(options->ltac2_let_order, count, taken);
  case CORE_BUILD:
    return operand_at(options->ltac2_data_order, count, taken);
  default:
    return operand_at(options->ltac2_app_order, count, taken);
  }
}

// The rule of an expression whose operands are all values.
static Rewrite conclude(Reducer *r, Code code, Yield y, const Ltac2Value *const *values) {
  const Core *core = code.core;
  switch (core->kind) {
  case CORE_APPLY:
    return apply(r, y, values[0], values + 1, core->count - 1);
  case CORE_LET:
    for (size_t i = 0; i < operand_count(core); i++)
      code.pending = replace(r, code.pending, core->names[i], values[i]);
    return TO(l2_let, computing(r, y, (Code){core_last(core), code.pending}));
  case CORE_BUILD:
    return TO(l2_build, returns(y, ltac2_build(r->run, core->constructor, values, core->count)));
  case CORE_MATCH:
    return TO(l2_match, computing(r, y, branch_for(r, code, values[0])));
  case CORE_PRIMITIVE:
    return apply_primitive(r, core, y, values);
  case CORE_CONTROL:
    return rewrite_control(r, core->control, y, values);
  default:
    return rewrite_ltac1(r, core, y, values);
  }
}

static const Replacement *with_operand(Reducer *r, const Replacement *earlier,
                                       const Ltac2Value *value) {
  return NEW(r->arena, Replacement, .value = value, .rest = earlier);
}

// Takes out the next operand that is no value yet.
static Rewrite operands_from(Reducer *r, Code code, Yield y, uint32_t taken,
                             const Replacement *earlier) {
  const size_t count = operand_count(code.core);
  for (; taken < count; taken++) {
    const Code operand = {code.core->children[operand_place(r->options, code.core, taken)],
                          code.pending};
    const Ltac2Value *value = as_value(r, operand);
    if (!value) {
      const Task *k = NEW_TASK(r, TASK_OPERAND, .index = taken, .code = code, .operands = earlier);
      return TO(l2_operand, stream_bind(r, computing(r, y, operand), k));
    }
    earlier = with_operand(r, earlier, value);
  }
  const Ltac2Value **values = NEW_ARRAY(r->arena, const Ltac2Value *, count);
  for (const Replacement *s = earlier; s; s = s->rest)
    values[operand_place(r->options, code.core, --taken)] = s->value;
  return conclude(r, code, y, values);
}

Rewrite task_operand(Reducer *r, const Task *k, const Stream *m) {
  return operands_from(r, k->code, m->yield, k->index + 1,
                       with_operand(r, k->operands, m->yield.value));
}

// ---- y ▷ e

Rewrite task_compute(Reducer *r, const Task *k, const Stream *m) {
  const Ltac2Value *value = as_value(r, k->code);
  if (value)
    return TO(l2_value, returns(m->yield, value));
  switch (k->code.core->kind) {
  case CORE_VARIABLE:
    run_stuck(r->run, "a variable is free");
  case CORE_GLOBAL:
    return TO(l2_global,
              computing(r, m->yield, (Code){.core = ltac2_global(r->run, k->code.core)}));
  case CORE_LET_REC:
    return TO(l2_let_rec, computing(r, m->yield, with_recursive_functions(r, k->code)));
  default:
    return operands_from(r, k->code, m->yield, 0, NULL);
  }
}
