// Calls between Ltac1 and Ltac2. Both are tasks of one calculus, so only values need converting.
#include "semantics/reduction/backtracking.h"
#include "semantics/reduction/ltac2.h"

static Value held_by(const Ltac2Value *value) {
  return value->kind == LTAC2_DATUM ? datum_value(value->datum) : *(const Value *)value->own;
}

static const Ltac2Value *holding(Reducer *r, const Value *value) {
  if (value->kind == VALUE_DATUM)
    return NEW(r->arena, Ltac2Value, .kind = LTAC2_DATUM, .datum = value->datum);
  return NEW(r->arena, Ltac2Value, .kind = LTAC2_TACTIC, .own = value);
}

// ---- Ltac1 in Ltac2

Rewrite rewrite_ltac1(Reducer *r, const Core *quotation, Yield y,
                      const Ltac2Value *const *operands) {
  static const Task return_unit = {.kind = TASK_RETURN_UNIT};
  static const Task no_caller = {0};
  Expr expr = {.node = quotation->syntax};
  for (size_t i = 0; i < quotation->count; i++)
    expr.pending = substitute(r->arena, expr.pending, quotation->names[i], held_by(operands[i]));
  if (quotation->kind == CORE_LTAC1)
    return TO(l2_ltac1, stream_bind(r, given(y, running(r, &no_caller, expr)), &return_unit));
  const Value value = expr.node->kind == NODE_FUN ? function_value(expr, 0) : tactic_value(expr);
  return TO(l2_ltac1_value, returns(y, holding(r, arena_copy(r->arena, &value, sizeof value))));
}

Rewrite task_return_unit(Reducer *r, const Task *k, const Stream *m) {
  (void)r, (void)k;
  return TO(l2_return_unit, returns(m->yield, &ltac2_unit));
}

// ---- Ltac2 in Ltac1

// The quoted code, applied to the values of the variables before `|-`.
static Stream quoted(Reducer *r, Expr quotation, Yield y) {
  const Stream code = computing(r, y, (Code){.core = ltac2_quoted(r->run, quotation.node)});
  const size_t count = quotation.node->count - 1;
  if (count == 0)
    return code;
  const Ltac2Value **arguments = NEW_ARRAY(r->arena, const Ltac2Value *, count);
  for (size_t i = 0; i < count; i++)
    arguments[i] = holding(r, value_of_variable(r, expr_part(quotation, i)));
  return stream_bind(r, code, calling(r, NULL, arguments, count));
}

Rewrite exec_quotation(Reducer *r, Expr quotation, Yield y) {
  return TO(exec_ltac2, quoted(r, quotation, y));
}

Rewrite eval_quotation(Reducer *r, Expr quotation, Yield y) {
  static const Task return_done = {.kind = TASK_RETURN_DONE};
  static const Task return_held = {.kind = TASK_RETURN_HELD};
  if (quotation.node->kind == NODE_LTAC2)
    return TO(eval_ltac2, stream_bind(r, quoted(r, quotation, y), &return_done));
  return TO(eval_ltac2_value, stream_bind(r, quoted(r, quotation, y), &return_held));
}

Rewrite task_return_done(Reducer *r, const Task *k, const Stream *m) {
  (void)k;
  return TO(return_done, one_value(r, m->yield, done_value));
}

Rewrite task_return_held(Reducer *r, const Task *k, const Stream *m) {
  (void)k;
  return TO(return_held, one_value(r, m->yield, held_by(m->yield.value)));
}
