// Calls from Ltac1 into Ltac2, and from Ltac2 into Ltac1.
#include "semantics/machine/ltac2.h"

static const Ltac2Value *to_ltac2(Arena *arena, const Value *value) {
  if (value->kind == VALUE_DATUM)
    return NEW(arena, Ltac2Value, LTAC2_DATUM, .datum = value->datum);
  return NEW(arena, Ltac2Value, LTAC2_TACTIC, .own = value);
}

static Value to_ltac1(const Ltac2Value *value) {
  return value->kind == LTAC2_DATUM ? value_of_datum(value->datum) : *(const Value *)value->own;
}

// ---- ltac2:(xs |- e) and ltac2val:(xs |- e)

Rule machine_l2_quotation(Machine *m) {
  const Node *quotation = m->control.node;
  const Operands *arguments = NULL;
  for (size_t i = quotation->count - 1; i > 0; i--) {
    const Value *held = environment_find(m->control.env, quotation->children[i - 1]->name);
    if (!held)
      run_stuck(m->run, "a variable is not bound");
    arguments = NEW(m->arena, Operands, to_ltac2(m->arena, held), arguments);
  }
  push(m, FRAME_QUOTE);
  if (arguments)
    push(m, FRAME_APPLY)->operands = arguments;
  enter_core(m, ltac2_quoted(m->run, quotation), NULL);
  return L2_QUOTATION;
}

Rule machine_bt_pop_quote(Machine *m, const Frame *frame) {
  const Node *quotation = frame->control.node;
  if (quotation->kind == NODE_LTAC2_VALUE) {
    return_new_value(m, to_ltac1(m->result));
    return L2_QUOTE_VALUE;
  }
  if (quotation->count == 1) {
    return_value(m, &machine_done);
    return L2_QUOTE_DONE;
  }
  m->mode = MODE_GOALS;
  return L2_QUOTE_GOALS;
}

// ---- ltac1:(xs |- e) and ltac1val:(xs |- e)

Rule machine_l2_ltac1(Machine *m, const Ltac2Value *const *operands) {
  const Core *quotation = m->control.core;
  const Node *e = quotation->syntax;
  const Environment *env = NULL;
  for (size_t i = 0; i < quotation->count; i++)
    env = environment_bind(m->arena, env, quotation->names[i], to_ltac1(operands[i]));
  if (quotation->kind == CORE_LTAC1_VALUE) {
    const ValueKind kind = e->kind == NODE_FUN ? VALUE_FUNCTION : VALUE_TACTIC;
    return_result(m, to_ltac2(m->arena, NEW(m->arena, Value, kind, .closure = {e, env})));
    return L2_LTAC1_VALUE;
  }
  push(m, FRAME_UNIT);
  m->mode = MODE_RUN;
  m->control = (Cursor){.node = e, .env = env};
  return L2_LTAC1;
}
