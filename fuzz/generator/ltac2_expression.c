// Picks the form of each Ltac2 expression.
#include "fuzz/generator/ltac2.h"

typedef enum Ltac2Form {
#define X(name, ...) L2_##name,
  LTAC2_FORMS(X)
#undef X
      L2_FORM_COUNT
} Ltac2Form;

static const struct {
  Made (*make)(Generator *, const Place *);
  unsigned weight;
  int nodes;
  bool needs_unit;
} forms[L2_FORM_COUNT] = {
#define X(name, ...) {__VA_ARGS__},
    LTAC2_FORMS(X)
#undef X
};

enum { MAX_DEPTH = 100, PROOF_CREDIT = 8 };

// The mix holds lots from an urn, which here are read as Ltac2 forms.
static Ltac2Form form_of_lot(size_t lot) {
#define X(name, maker, weight, ...) +(weight) // NOLINT(bugprone-macro-parentheses): a term of a sum
  const size_t total = 0 LTAC2_FORMS(X);
#undef X
  size_t left = lot * total / URN_SIZE;
  Ltac2Form form = L2_PLAIN;
  for (; left >= forms[form].weight; form++)
    left -= forms[form].weight;
  return form;
}

static Ltac2Form propose_leaf(Generator *g, const Place *place) {
  const Sketch *goal = first_goal(place);
  const bool may_use = place->scope && budget(g, place) > -4;
  if (place->aim >= 0)
    return L2_RAISE;
  if (place->type->kind != VALUE_UNIT)
    return may_use && odds(g, 50) ? L2_USE : L2_PLAIN;
  if (place->aim == AIM_SOLVE && budget(g, place) > -PROOF_CREDIT && place->goals.count > 0) {
    if (place->goals.count > 1)
      return L2_DISPATCH;
    if (sketch_closing_move(goal).kind == NO_MOVE && sketch_is_provable(goal))
      return L2_SEQUENCE;
  }
  if (place->aim == AIM_SOLVE || place->aim == AIM_CHANGE)
    return L2_STEP;
  if (place->aim == AIM_CHOICE && budget(g, place) > 0 && odds(g, 60))
    return L2_PLUS;
  return may_use && odds(g, 70) ? L2_USE : odds(g, 35) ? L2_STEP : L2_PLAIN;
}

static Ltac2Form propose_form(Generator *g, const Place *place) {
  const int left = budget(g, place);
  const ValueKind kind = place->type->kind;
  // The rules of Ltac1 are this dialect's too.
  if (g->depth == 0 && odds(g, 12))
    return L2_LTAC1;
  const bool has_parts = kind == VALUE_FUNCTION || kind >= VALUE_TREE;
  if (left > 1 && has_parts && odds(g, 70))
    return L2_PLAIN;
  for (size_t attempt = 0; attempt < 3 && left > 2; attempt++) {
    if (kind == VALUE_UNIT && odds(g, g->depth == 0 ? g->mix.spreading : 15))
      return L2_SEQUENCE;
    if (place->scope && left < 12 && odds(g, 25))
      return L2_USE;
    const Ltac2Form form =
        form_of_lot(odds(g, 15) ? roll(g, URN_SIZE) : g->mix.lots[roll(g, MIX_SIZE)]);
    if (forms[form].nodes <= left && (kind == VALUE_UNIT || !forms[form].needs_unit))
      return form;
  }
  return left > 5 ? L2_SEQUENCE : propose_leaf(g, place);
}

static SpanKind span_kind(const ValueType *type) {
  return type->kind == VALUE_UNIT       ? SPAN_TACTIC
         : type->kind == VALUE_FUNCTION ? SPAN_FUNCTION
         : type->kind == VALUE_INTEGER  ? SPAN_INTEGER
                                        : SPAN_OTHER_VALUE;
}

Made l2_make(Generator *g, Place place) {
  const OpenSpan span = span_open(g->choices, span_kind(place.type));
  if (span.redrawn)
    place.end = g->nodes + 1 + (int)roll(g, 16);
  if (span.redrawn || odds(g, g->mix.wayward / 2))
    place.aim = any_aim(g);
  // Nothing catches what is thrown, so most aims at a high level become catchable.
  if (place.aim > 0 && odds(g, g->depth == 0 ? 50 : 10))
    place.aim = 0;

  Ltac2Form form = (Ltac2Form)decide(g, L2_FORM_COUNT, propose_form(g, &place));
  if (g->depth >= MAX_DEPTH || (forms[form].needs_unit && place.type->kind != VALUE_UNIT))
    form = L2_PLAIN;
  g->depth++;
  const Made made = forms[form].make(g, &place);
  g->depth--;
  span_close(g->choices, span);
  return made;
}

const Node *l2_make_operand(Generator *g, const Place *place, const ValueType *type, size_t parts) {
  enum { PLAIN, LOUD, EITHER, WAYS };
  const bool has_effect = budget(g, place) > 0 && odds(g, 10 + g->mix.effects);
  const size_t way = decide(g, WAYS,
                            !has_effect || odds(g, 35) ? PLAIN
                            : odds(g, 70)              ? LOUD
                                                       : EITHER);
  const bool is_large = type->kind == VALUE_FUNCTION || (has_effect && way == PLAIN);
  const int end = is_large               ? share(g, place, parts)
                  : budget(g, place) < 0 ? place->end
                                         : g->nodes + 1;
  const Aim aim = has_effect && place->aim == 0 && odds(g, 15) ? 0 : AIM_PASS;
  const Node *first = way == LOUD ? l2_make_message(g) : NULL;
  if (way == EITHER)
    first = l2_make(g, l2_place(place, type, AIM_PASS, g->nodes + 1)).node;
  const Node *value = l2_make(g, l2_place(place, type, aim, end)).node;
  return first ? L2_CALL(g, way == LOUD ? "loud" : "either", first, value) : value;
}

Made make_ltac2(Generator *g, const Place *place) {
  Place own = l2_place(place, TYPE_OF(UNIT), place->aim, place->end);
  own.scope = NULL;
  const Made made = l2_make(g, own);
  return as_made(NODE_OF(g->arena, NODE_LTAC2, made.node), made);
}
