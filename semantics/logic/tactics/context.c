#include "semantics/logic/tactics/context.h"

#include "semantics/logic/names.h"

// `value` is NULL if the name stands for itself.
static bool add_name(Logic *logic, const Hypothesis *context, const char *name, const Datum *value,
                     Strings *names) {
  const char *held = value ? name_held_by(value) : name;
  const bool is_term = value && value->kind == DATUM_TERM;
  if (!held || !(is_term || hypothesis_find(context, held)))
    return false;
  LIST_PUSH(&logic->arena, names, held);
  return true;
}

bool hypotheses_mentioned(const Step *step, const Node *node, const Hypothesis *context,
                          Strings *names) {
  for (size_t i = 0; i < node->count; i++) {
    const char *name = node->children[i]->name;
    const Datum *value = scope_find(step->scope, name);
    const bool is_list = value && value->kind == DATUM_LIST;
    for (size_t j = 0; j < (is_list ? value->list.count : 1); j++)
      if (!add_name(step->logic, context, name, is_list ? value->list.items[j] : value, names))
        return false;
  }
  return true;
}

bool hypotheses_named(const Step *step, const Node *node, const Hypothesis *context,
                      Strings *names) {
  if (!hypotheses_mentioned(step, node, context, names))
    return false;
  for (size_t i = 0; i < names->count; i++)
    if (!hypothesis_find(context, names->items[i]))
      return false;
  return true;
}

Spot context_spot_of(const Hypothesis *context, const char *name) {
  Spot spot = {.kind = SPOT_BOTTOM};
  for (; context && !string_equal(context->name, name); context = context->older)
    spot = (Spot){SPOT_ABOVE, context->name};
  return spot;
}

// ---- Moving

static const Hypothesis *stack_on(Logic *logic, const Hypothesis *base,
                                  HypothesisList newest_first) {
  for (size_t i = newest_first.count; i-- > 0;) {
    const Hypothesis *next = newest_first.items[i];
    base = hypothesis_add(logic, base, next->name, next->type, next->body);
  }
  return base;
}

static bool any_mentions(HypothesisList hypotheses, const char *name) {
  for (size_t i = 0; i < hypotheses.count; i++)
    if (hypothesis_mentions(hypotheses.items[i], name))
      return true;
  return false;
}

// The hypotheses that a rising declaration meets, newest first.
typedef struct Ascent {
  HypothesisList carried; // itself, and what it needs
  HypothesisList passed;
} Ascent;

static Ascent ascend(Logic *logic, Declaration rising, const Hypothesis *from,
                     const Hypothesis *to) {
  Ascent ascent = {0};
  LIST_PUSH(&logic->arena, &ascent.carried,
            NEW(&logic->arena, Hypothesis, .name = rising.name, .type = rising.type,
                .body = rising.body));
  for (; from != to; from = from->older) {
    logic_spend(logic, ascent.carried.count);
    HypothesisList *side =
        any_mentions(ascent.carried, from->name) ? &ascent.carried : &ascent.passed;
    LIST_PUSH(&logic->arena, side, from);
  }
  return ascent;
}

static const Hypothesis *settle(Logic *logic, const Hypothesis *base, Ascent ascent) {
  return stack_on(logic, stack_on(logic, base, ascent.carried), ascent.passed);
}

bool context_insert(Logic *logic, const Hypothesis **context, Declaration declaration, Spot spot) {
  if (spot.kind == SPOT_BOTTOM) {
    *context =
        hypothesis_add(logic, *context, declaration.name, declaration.type, declaration.body);
    return true;
  }
  const Hypothesis *base = NULL;
  if (spot.kind != SPOT_TOP) {
    const Hypothesis *neighbour = hypothesis_find(*context, spot.neighbour);
    if (!neighbour)
      return false;
    base = spot.kind == SPOT_ABOVE ? neighbour->older : neighbour;
  }
  const Ascent ascent = ascend(logic, declaration, *context, base);
  if (spot.kind == SPOT_ABOVE && any_mentions(ascent.carried, spot.neighbour))
    return false;
  *context = settle(logic, base, ascent);
  return true;
}

bool context_redeclare(Logic *logic, const Hypothesis **context, Declaration declaration) {
  const Hypothesis *old = hypothesis_find(*context, declaration.name);
  if (old->type == declaration.type && old->body == declaration.body)
    return true;
  const Ascent ascent = ascend(logic, declaration, *context, old);
  if (any_mentions(ascent.carried, declaration.name))
    return false;
  *context = settle(logic, old->older, ascent);
  return true;
}

// ---- Clearing

// Whether another hypothesis, or the conclusion, mentions this one.
static bool sequent_depends_on(Sequent goal, const char *name) {
  for (const Hypothesis *h = goal.context; h && !string_equal(h->name, name); h = h->older)
    if (hypothesis_mentions(h, name))
      return true;
  return term_mentions(goal.conclusion, name);
}

bool sequent_clear(Logic *logic, Sequent *goal, const char *name) {
  if (sequent_depends_on(*goal, name))
    return false;
  HypothesisList newer = {0};
  const Hypothesis *cleared = goal->context;
  for (; cleared && !string_equal(cleared->name, name); cleared = cleared->older)
    LIST_PUSH(&logic->arena, &newer, cleared);
  if (cleared)
    goal->context = stack_on(logic, cleared->older, newer);
  return true;
}

bool sequent_clear_all(Logic *logic, Sequent *goal, Strings names) {
  if (names.count == 1)
    return sequent_clear(logic, goal, names.items[0]);
  HypothesisList kept = {0};
  for (const Hypothesis *h = goal->context; h; h = h->older) {
    logic_spend(logic, names.count + kept.count);
    if (!strings_contain(names, h->name))
      LIST_PUSH(&logic->arena, &kept, h);
    else if (any_mentions(kept, h->name) || term_mentions(goal->conclusion, h->name))
      return false;
  }
  goal->context = stack_on(logic, NULL, kept);
  return true;
}

bool sequent_assume(Logic *logic, Sequent *goal, const char *name, const Term *type,
                    const char *source) {
  if (string_equal(name, source))
    return !sequent_depends_on(*goal, name) &&
           context_redeclare(logic, &goal->context, (Declaration){name, type, NULL});
  if (hypothesis_find(goal->context, name))
    return false;
  goal->context = hypothesis_add(logic, goal->context, name, type, NULL);
  return true;
}

const Term *hypothesis_bind(Logic *logic, const Hypothesis *hypothesis, const Term *term) {
  const Term *body = term_mentions(term, hypothesis->name)
                         ? term_abstract(logic, term, hypothesis->variable)
                         : term;
  if (!hypothesis->body)
    return term_binder(logic, TERM_PRODUCT, hypothesis->name, hypothesis->type, body);
  return term_binder(logic, TERM_LET, hypothesis->name,
                     term_cast(logic, hypothesis->body, hypothesis->type), body);
}
