// Picks the form of each expression, from what its place aims at and from its budget.
#include "fuzz/generator/making.h"

// Bytes could nest without end. A seed stays far below this.
enum { MAX_DEPTH = 120 };

// How far past its budget a place may go to finish a proof, or to call a function.
enum { PROOF_CREDIT = 8, CALL_CREDIT = 1 };

static const Node any_atom = {.kind = NODE_NAME, .name = constant_names[CONSTANT_A]};
const Sketch no_goal = {.conclusion = &any_atom};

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

static Form pick_form(bool condition, Form yes, Form no) {
  return (Form)pick(condition, (int)yes, (int)no);
}

// What only backtracking Ltac has for a leaf, or NO_SUGGESTION.
static Form propose_backtracking_leaf(Generator *g, const Place *place) {
  if (place->aim == AIM_CHOICE) {
    if (is_infix(first_goal(place)->conclusion, OPERATOR_OR) && odds(g, 60))
      return FORM_STEP;
    return budget(g, place) >= 0 && odds(g, 70) ? FORM_PLUS : NO_SUGGESTION;
  }
  if (place->aim == AIM_PASS && odds(g, place->goals.count > 1 ? 15 : 3))
    return (Form)ROLL_AMONG(g, FORM_REORDER, FORM_REORDER, FORM_REORDER, FORM_REORDER, FORM_GUARD,
                            FORM_GUARD, FORM_GUARD, FORM_OPTIMIZE_HEAP);
  return place->aim == 0 && odds(g, 5) ? FORM_GUARD : NO_SUGGESTION;
}

// The odds of each kind of leaf, if those before it are not drawn.
typedef struct LeafOdds {
  uint8_t use;
  uint8_t atomic[2]; // in a propositional case, and in a first-order one
  uint8_t step;
  Form otherwise;
} LeafOdds;

static const LeafOdds leaf_odds[] = {
    [AIM_CHOICE - AIM_SOLVE] = {90, {0, 0}, 25, FORM_PLAIN},
    [AIM_CHANGE - AIM_SOLVE] = {0, {0, 25}, 0, FORM_STEP},
    [AIM_PASS - AIM_SOLVE] = {65, {4, 42}, 36, FORM_PLAIN},
    [0 - AIM_SOLVE] = {19, {28, 54}, 0, FORM_FAIL},
    [1 - AIM_SOLVE] = {25, {0, 0}, 0, FORM_FAIL}, // and every higher level
};

static Form propose_tactic_leaf(Generator *g, const Place *place) {
  const int left = budget(g, place);
  if (g->profile->forms[FORM_UNKNOWN] && odds(g, 65))
    return FORM_UNKNOWN;
  if (odds_if(g, left >= 0, g->mix.ill_kinded >> (place->aim != 0)))
    return FORM_MISUSE;
  if (place->aim == AIM_SOLVE)
    return propose_finish(g, place);
  Form form = g->profile->backtracking ? propose_backtracking_leaf(g, place) : NO_SUGGESTION;
  if (form != NO_SUGGESTION)
    return form;
  const LeafOdds *leaf = &leaf_odds[pick(place->aim > 1, 1, place->aim) - AIM_SOLVE];
  const bool may_use = (place->scope != NULL) & (left >= -CALL_CREDIT);
  form = pick_form(odds(g, leaf->step), FORM_STEP, leaf->otherwise);
  form = pick_form(odds(g, leaf->atomic[g->first_order]), FORM_ATOMIC, form);
  return pick_form(odds_if(g, may_use, leaf->use), FORM_USE, form);
}

// Most come from the case's own mix.
static inline Form propose_compound(Generator *g, const Place *place) {
  const uint32_t noise = choices_noise(g->choices);
  const size_t slot = noise >> 24;
  const size_t source = (noise >> 20) & 15;
  Form form = g->profile->tactic_urn[g->mix.lots[slot % MIX_SIZE]];
  if (place->type->kind != VALUE_TACTIC)
    return pick_form(form_table[form].gives_any_value, form, g->profile->value_urn[slot]);
  const bool is_short = budget(g, place) < 8;
  const bool may_call = is_short & scope_may_have(place->scope, KIND(FUNCTION));
  if (g->profile->backtracking)
    form = pick_form((source < 11) & (place->aim == AIM_CHOICE), FORM_PLUS, form);
  form = pick_form((source < 8) & may_call, FORM_USE, form);
  form = pick_form(source < 6, g->profile->tactic_urn[slot], form);
  return pick_form(source < 4, FORM_THEN, form);
}

static Form propose_form(Generator *g, const Place *place) {
  const int left = budget(g, place);
  const ValueKind kind = place->type->kind;
  if (g->depth == 0 && odds_if(g, (left > 3) & (place->goals.count == 1), g->mix.spreading))
    return FORM_THEN;
  if (odds_if(g, left > 0, kind == VALUE_FUNCTION ? 15 + g->mix.effects / 2 : 100)) {
    const Form first = propose_compound(g, place);
    if (form_table[first].operands <= left)
      return first;
    const Form second = propose_compound(g, place);
    const Form last_resort = pick_form(kind == VALUE_TACTIC, FORM_THEN, second);
    const Form form = pick_form(form_table[second].operands <= left, second, last_resort);
    if (form_table[form].operands <= left)
      return form;
  }
  if (kind == VALUE_TACTIC)
    return propose_tactic_leaf(g, place);
  const bool may_use = (left >= -CALL_CREDIT) & (left < 4) &
                       scope_may_have(place->scope, KIND(FUNCTION) | 1U << kind);
  return pick_form(odds_if(g, may_use, 50), FORM_USE, FORM_PLAIN);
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
  const bool gives_its_type = (place.type->kind == VALUE_TACTIC) | form_table[form].gives_any_value;
  if (!(g->profile->forms[form] & gives_its_type) || g->depth >= MAX_DEPTH)
    form = FORM_PLAIN;
  g->depth++;
  const Made made = makers[form](g, &place);
  g->depth--;
  span_close(g->choices, span);
  return made;
}
