// The primitives on terms and goals, which the logic carries out.
#include "semantics/base/table.h"
#include "semantics/logic/elaborate.h"
#include "semantics/logic/names.h"
#include "semantics/logic/print.h"
#include "semantics/logic/typing.h"
#include "semantics/run/ltac2_primitive.h"

static Ltac2Answer fails(Run *run) {
  return (Ltac2Answer){.verdict = LTAC2_FAILS, .value = ltac2_internal(run, 0, LTAC2_UNMARKED)};
}

static const Ltac2Value *term_value(Run *run, Ltac2Kind kind, const Term *term) {
  return term ? NEW(run->arena, Ltac2Value, kind, .term = term) : NULL;
}

// Fails where there is no term.
static Ltac2Answer term_answer(Run *run, const Term *term) {
  return term ? ltac2_returns(ltac2_term(run, term)) : fails(run);
}

// ---- Values as the logic and Ltac1 know them

static const Datum *datum_of(Run *run, const Ltac2Value *value) {
  switch (value->kind) {
  case LTAC2_INTEGER:
    return NEW(run->arena, Datum, DATUM_INTEGER, .integer = value->integer);
  case LTAC2_IDENTIFIER:
    return NEW(run->arena, Datum, DATUM_NAME, .text = value->identifier);
  case LTAC2_TERM:
    return NEW(run->arena, Datum, DATUM_TERM, .term = value->term);
  case LTAC2_DATUM:
    return value->datum;
  case LTAC2_DATA:
    break;
  default:
    ltac2_unsupported(run, "a list of Ltac1 values that holds a tactic");
  }
  const Ltac2Values elements = ltac2_elements(run, value);
  const Datum **items = NEW_ARRAY(run->arena, const Datum *, elements.count);
  for (size_t i = 0; i < elements.count; i++) {
    items[i] = datum_of(run, elements.items[i]);
    if (items[i]->kind == DATUM_LIST)
      ltac2_unsupported(run, "a list of Ltac1 values that holds a list");
  }
  return NEW(run->arena, Datum, DATUM_LIST, .list = {items, elements.count});
}

static const Ltac2Value *ltac1_value(Run *run, const Datum *datum) {
  return NEW(run->arena, Ltac2Value, LTAC2_DATUM, .datum = datum);
}

// NULL if the Ltac1 value is of another kind than the primitive asks for. What `fresh` returns is
// an intro pattern, and so no identifier.
static const Ltac2Value *from_ltac1(const Ltac2Call *call) {
  Run *run = call->run;
  if (call->operands[0]->kind != LTAC2_DATUM)
    return NULL;
  const Datum *datum = call->operands[0]->datum;
  if (call->id == PRIMITIVE_LTAC1_TO_TERM)
    return datum->kind == DATUM_TERM ? term_value(run, LTAC2_TERM, datum->term) : NULL;
  if (call->id == PRIMITIVE_LTAC1_TO_IDENT)
    return datum->kind == DATUM_NAME ? ltac2_identifier(run, datum->text) : NULL;
  if (datum->kind != DATUM_LIST)
    return NULL;
  Ltac2Values items = {0};
  for (size_t i = 0; i < datum->list.count; i++) {
    if (datum->list.items[i]->kind >= DATUM_TACTIC)
      ltac2_unsupported(run, "a list of Ltac1 values that holds a tactic");
    LIST_PUSH(run->arena, &items, ltac1_value(run, datum->list.items[i]));
  }
  return ltac2_list(run, items.items, items.count);
}

// The prelude passes a value of Ltac2 through Ltac1 as its number in a table.
static const Ltac2Value *hidden(Run *run, const Ltac2Value *value) {
  LIST_PUSH(run->arena, &run->hidden_values, value);
  const int64_t index = (int64_t)run->hidden_values.count - 1;
  return ltac1_value(run, NEW(run->arena, Datum, DATUM_INTEGER, .integer = index));
}

// ---- Quotations

static const Datum *find_antiquotation(const void *bindings, const char *name) {
  const Ltac2Call *call = bindings;
  if (name[0] == '&') {
    const Hypothesis *hypothesis = hypothesis_find(goal_context(call->goal), name + 1);
    return hypothesis ? NEW(call->run->arena, Datum, DATUM_TERM, .term = hypothesis->variable)
                      : NULL;
  }
  for (int64_t i = 0; i < call->core->number; i++)
    if (string_equal(call->core->names[i], name))
      return datum_of(call->run, call->operands[i]);
  return NULL;
}

static Ltac2Answer quote(const Ltac2Call *call) {
  Run *run = call->run;
  const Node *leaf = call->core->syntax;
  const Scope scope = {call, find_antiquotation, NULL};
  const Datum *datum = run_data(run, leaf, &scope, call->goal);
  if (datum)
    return term_answer(run, datum->term);
  Unifier holes = {.logic = run->logic, .context = goal_context(call->goal)};
  if (node_has(leaf, FLAG_IMPLICIT) &&
      elaborate_with_holes(&holes, leaf->children[0], &scope, NULL).term)
    ltac2_unsupported(run, "existential variables, for the holes of an open term");
  return fails(run);
}

static const Ltac2Value *untyped(const Ltac2Call *call) {
  const Scope scope = {call, find_antiquotation, NULL};
  const Datum *datum = run_data(call->run, call->core->syntax, &scope, call->goal);
  if (!datum)
    ltac2_unsupported(call->run, "a `preterm` with a name that means nothing yet");
  return ltac1_value(call->run, datum);
}

// Unlike Ltac1, Ltac2 hands `clear` its names unchecked, and that ignores those which are absent.
static const Node *without_absent_names(const Ltac2Call *call, const Scope *scope) {
  Node *clear = node_copy(call->run->arena, call->core->syntax);
  clear->count = 0;
  for (size_t i = 0; i < call->core->syntax->count; i++) {
    const Node *name = call->core->syntax->children[i];
    if (name_to_hypothesis(scope, goal_context(call->goal), name->name))
      clear->children[clear->count++] = name;
  }
  const bool is_idle = clear->count == 0 && call->core->syntax->count > 0;
  return is_idle && !node_has(clear, FLAG_EXCEPT) ? NULL : clear;
}

static Ltac2Answer tactic(const Ltac2Call *call) {
  Ltac2Answer answer = {LTAC2_REFINES, &ltac2_unit, {0}};
  const Scope scope = {call, find_antiquotation, NULL};
  const Node *atomic = call->core->syntax;
  if (atomic->number == ATOMIC_CLEAR && !(atomic = without_absent_names(call, &scope))) {
    run_event(call->run, EVENT_ATOMIC, call->goal);
    return ltac2_returns(&ltac2_unit);
  }
  return run_atomic(call->run, atomic, &scope, call->goal, &answer.goals) ? answer
                                                                          : fails(call->run);
}

// ---- Goals and terms

static const Ltac2Value *hypotheses(Run *run, const Goal *goal) {
  const Ltac2Value *list = ltac2_constant(run, KNOWN_NIL);
  for (const Hypothesis *each = goal_context(goal); each; each = each->older) {
    const Ltac2Value *triple = LTAC2_OF(run, KNOWN_TUPLE, ltac2_identifier(run, each->name),
                                        ltac2_option(run, term_value(run, LTAC2_TERM, each->body)),
                                        term_value(run, LTAC2_TERM, each->type));
    list = LTAC2_OF(run, KNOWN_CONS, triple, list);
  }
  return list;
}

static const char *name_away_from(Run *run, const Ltac2Value *avoided, const char *name) {
  const Ltac2Values names = ltac2_elements(run, avoided);
  Table taken = {0};
  for (size_t i = 0; i < names.count; i++)
    table_set(&taken, run->arena, names.items[i]->identifier, avoided);
  while (table_get(&taken, name))
    name = name_successor(run->logic, name);
  return name;
}

// Coq does not check the result, but the logic holds only terms that have a type.
static const Term *filled(const Ltac2Call *call) {
  Logic *logic = call->run->logic;
  const Term *term =
      term_replace(logic, call->operands[0]->term, term_gap(logic), call->operands[1]->term);
  if (!type_check(logic, goal_context(call->goal), term))
    ltac2_unsupported(call->run, "a term without a type, from `Pattern.instantiate`");
  return term;
}

static const Ltac2Value *message_of(const Ltac2Call *call) {
  Text text = {.arena = call->run->arena};
  term_print(call->run->logic, &text, call->operands[0]->term, goal_context(call->goal),
             PLACE_ARGUMENT);
  return ltac2_text(call->run, LTAC2_MESSAGE, text_string(&text), text.length);
}

// The primitives that always return.
static const Ltac2Value *consult(const Ltac2Call *call) {
  Run *run = call->run;
  const Ltac2Value *const *operands = call->operands;
  switch (call->id) {
  case PRIMITIVE_IDENT_AWAY_FROM:
    return ltac2_identifier(run, name_away_from(run, operands[0], operands[1]->identifier));
  case PRIMITIVE_QUOTE_UNTYPED:
    return untyped(call);
  case PRIMITIVE_MESSAGE_OF_TERM:
    return message_of(call);
  case PRIMITIVE_GOAL:
    return term_value(run, LTAC2_TERM, call->goal->conclusion);
  case PRIMITIVE_HYPOTHESES:
    return hypotheses(run, call->goal);
  case PRIMITIVE_CONTEXT_EMPTY:
    return term_value(run, LTAC2_CONTEXT, term_gap(run->logic));
  case PRIMITIVE_CONTEXT_FILL:
    return term_value(run, LTAC2_TERM, filled(call));
  case PRIMITIVE_LTAC1_OF_VALUE:
    return ltac1_value(run, datum_of(run, operands[0]));
  case PRIMITIVE_LTAC1_HIDE:
    return hidden(run, operands[0]);
  case PRIMITIVE_LTAC1_REVEAL:
    return run->hidden_values.items[operands[0]->datum->integer];
  default:
    return ltac2_option(run, from_ltac1(call));
  }
}

static void require_closed_terms(const Ltac2Call *call) {
  for (size_t i = 0; call->id != PRIMITIVE_LTAC1_HIDE && i < call->core->count; i++)
    if (call->operands[i]->kind == LTAC2_TERM && call->operands[i]->term->reach > 0)
      ltac2_unsupported(call->run, "a term with a variable whose binder is outside it");
}

Ltac2Answer ltac2_consult_logic(const Ltac2Call *call) {
  if (call->id >= PRIMITIVE_TERM_EQUAL && call->id <= PRIMITIVE_TERM_OF_PARTS)
    return ltac2_returns(ltac2_inspect_term(call));
  require_closed_terms(call);
  if (call->id >= PRIMITIVE_PATTERN && call->id <= PRIMITIVE_SEARCH_RESULT)
    return ltac2_returns(ltac2_match(call));
  const Hypothesis *context = goal_context(call->goal);
  switch (call->id) {
  case PRIMITIVE_QUOTE:
    return quote(call);
  case PRIMITIVE_TACTIC:
    return tactic(call);
  case PRIMITIVE_HYPOTHESIS: {
    const Hypothesis *found = hypothesis_find(context, call->operands[0]->identifier);
    return term_answer(call->run, found ? found->variable : NULL);
  }
  case PRIMITIVE_TERM_TYPE:
    return term_answer(call->run, type_check(call->run->logic, context, call->operands[0]->term));
  default:
    return ltac2_returns(consult(call));
  }
}
