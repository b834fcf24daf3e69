// Picks the form of each expression, from what its place aims at and from its budget.
#include "fuzz/generator/making.h"

// Bytes could nest without end. A seed stays far below this.
enum { MAX_DEPTH = 120 };

// How far past its budget a place may go to finish a proof, or to call a function.
enum { PROOF_CREDIT = 8, CALL_CREDIT = 1 };

const Sketch *first_goal(const Place *place) {
  static const Node atom = {.kind = NODE_NAME, .name = constant_names[CONSTANT_A]};
  static const Sketch none = {.conclusion = &atom};
  return place->goals.count > 0 ? place->goals.items : &none;
}

Aim any_aim(Generator *g) {
  return ROLL_AMONG(g, AIM_SOLVE, AIM_CHOICE, AIM_CHANGE, AIM_CHANGE, AIM_PASS, AIM_PASS, 0, 0, 1,
                    1, 2, 3);
}

static Form propose_finish(Generator *g, const Place *place) {
  const Sketch *goal = first_goal(place);
  if (place->goals.count == 0)
    return FORM_PLAIN;
  if (place->goals.count > 1 && g->profile->backtracking && budget(g, place) > -PROOF_CREDIT)
    return FORM_DISPATCH;
  return sketch_closing_move(goal).kind == NO_MOVE && budget(g, place) > -PROOF_CREDIT &&
                 sketch_is_provable(goal)
             ? FORM_THEN
             : FORM_STEP;
}

static Form propose_passing_leaf(Generator *g, const Place *place) {
  if (g->profile->backtracking && odds(g, place->goals.count > 1 ? 25 : 5))
    return (Form)ROLL_AMONG(g, FORM_REORDER, FORM_REORDER, FORM_REORDER, FORM_REORDER, FORM_GUARD,
                            FORM_GUARD, FORM_GUARD, FORM_OPTIMIZE_HEAP);
  if (g->first_order && odds(g, 40))
    return FORM_ATOMIC;
  return odds(g, 35) ? FORM_STEP : odds(g, 6) ? FORM_ATOMIC : FORM_PLAIN;
}

static Form propose_tactic_leaf(Generator *g, const Place *place) {
  if (g->profile->forms[FORM_UNKNOWN] && odds(g, 65))
    return FORM_UNKNOWN;
  if (g->mix.ill_kinded > 0 && budget(g, place) >= 0 &&
      odds(g, (place->aim == 0 ? 2 : 1) * g->mix.ill_kinded / 2))
    return FORM_MISUSE;
  const bool may_use = place->scope && budget(g, place) >= -CALL_CREDIT;
  switch (place->aim) {
  case AIM_SOLVE:
    return propose_finish(g, place);
  case AIM_CHANGE:
    return g->first_order && odds(g, 25) ? FORM_ATOMIC : FORM_STEP;
  case AIM_CHOICE:
    if (is_infix(first_goal(place)->conclusion, OPERATOR_OR) && odds(g, 60))
      return FORM_STEP;
    if (g->profile->backtracking && budget(g, place) >= 0 && odds(g, 70))
      return FORM_PLUS;
    return may_use ? FORM_USE : FORM_PLAIN;
  case AIM_PASS:
    return may_use && odds(g, 65) ? FORM_USE : propose_passing_leaf(g, place);
  case 0:
    if (odds(g, g->first_order ? 50 : 25))
      return g->profile->backtracking && odds(g, 15) ? FORM_GUARD : FORM_ATOMIC;
    return may_use && odds(g, 25) ? FORM_USE : FORM_FAIL;
  default:
    return may_use && odds(g, 25) ? FORM_USE : FORM_FAIL;
  }
}

static Form propose_compound(Generator *g, const Place *place) {
  const bool is_tactic = place->type->kind == VALUE_TACTIC;
  const uint32_t noise = choices_noise(g->choices);
  const size_t slot = noise >> 24;
  const size_t source = (noise >> 20) & 15;
  const Form form = g->profile->tactic_urn[g->mix.lots[slot % MIX_SIZE]];
  if (!is_tactic)
    return form_table[form].gives_any_value ? form : g->profile->value_urn[slot];
  if (source < 4)
    return FORM_THEN;
  if (source < 6)
    return g->profile->tactic_urn[slot];
  if (source < 8 && budget(g, place) < 8 && scope_may_have(place->scope, KIND(FUNCTION)))
    return FORM_USE;
  if (source < 11 && place->aim == AIM_CHOICE && g->profile->backtracking)
    return FORM_PLUS;
  return form;
}

static Form propose_form(Generator *g, const Place *place) {
  const int left = budget(g, place);
  const ValueKind kind = place->type->kind;
  if (g->depth == 0 && left > 3 && place->goals.count == 1 && odds(g, g->mix.spreading))
    return FORM_THEN;
  if (left > 0 && (kind != VALUE_FUNCTION || odds(g, 15 + g->mix.effects / 2))) {
    for (size_t attempt = 0; attempt < 2; attempt++) {
      const Form form = propose_compound(g, place);
      if (form_table[form].operands <= left)
        return form;
    }
    if (left > 1 && kind == VALUE_TACTIC)
      return FORM_THEN;
  }
  if (kind == VALUE_TACTIC)
    return propose_tactic_leaf(g, place);
  const bool may_use =
      left >= -CALL_CREDIT && left < 4 && scope_may_have(place->scope, KIND(FUNCTION) | 1U << kind);
  return may_use && odds(g, 50) ? FORM_USE : FORM_PLAIN;
}

static SpanKind span_kind(const ValueType *type) {
  static const SpanKind kinds[VALUE_KIND_COUNT] = {
      [VALUE_TACTIC] = SPAN_TACTIC,       [VALUE_FUNCTION] = SPAN_FUNCTION,
      [VALUE_PROPOSITION] = SPAN_TERM,    [VALUE_PROOF] = SPAN_TERM,
      [VALUE_NUMBER] = SPAN_TERM,         [VALUE_IDENTIFIER] = SPAN_IDENTIFIER,
      [VALUE_INTEGER] = SPAN_INTEGER,     [VALUE_UNIT] = SPAN_OTHER_VALUE,
      [VALUE_UNTYPED] = SPAN_OTHER_VALUE,
  };
  return kinds[type->kind];
}

Made make_expression(Generator *g, Place place) {
  static Made (*const makers[FORM_COUNT])(Generator *, const Place *) = {
#define FORM(name, maker, ...) maker,
#include "fuzz/generator/forms.def"
#undef FORM
  };
  const OpenSpan span = span_open(g->choices, span_kind(place.type));
  g->nodes++;
  if (span.redrawn)
    place.end = g->nodes + (int)roll(g, 12);
  if (span.redrawn || odds(g, g->mix.wayward))
    place.aim = any_aim(g);

  const Form proposal = g->suggestion == NO_SUGGESTION ? propose_form(g, &place) : g->suggestion;
  g->suggestion = NO_SUGGESTION;
  Form form = (Form)decide(g, FORM_COUNT, proposal);
  if (!g->profile->forms[form] || g->depth >= MAX_DEPTH ||
      (place.type->kind != VALUE_TACTIC && !form_table[form].gives_any_value))
    form = FORM_PLAIN;
  g->depth++;
  const Made made = makers[form](g, &place);
  g->depth--;
  span_close(g->choices, span);
  return made;
}
