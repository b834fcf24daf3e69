// The tacticals of backtracking Ltac: several successes, and several goals.
#include "fuzz/generator/making.h"

// ---- Successes

// Both sides may succeed, for a later failure to come back to the second.
Made make_plus(Generator *g, const Place *place) {
  const Aim aim = place->aim == AIM_CHOICE ? (odds(g, 40) ? AIM_CHANGE : AIM_PASS) : place->aim;
  const Aim left_aim = odds(g, place->aim == AIM_CHOICE ? 5 : 45) ? 0 : lifted(aim);
  const Made left = make_operand(g, place, left_aim, share(g, place, 2), TRAIT_HANDLED);
  if (odds(g, g->mix.ill_kinded > 0 ? 15 : place->aim == AIM_CHOICE ? 2 : 0))
    g->suggestion = FORM_MISUSE;
  const Aim right_aim = left.forecast.level != 0 && odds(g, 25) ? any_aim(g) : aim;
  const Made right = make_operand(g, place, right_aim, place->end, 0);
  const Node *node = NODE_OF(g->arena, NODE_PLUS, left.node, right.node);
  return left.forecast.level == 0 ? as_made(node, right) : lowering(node, left);
}

static Made make_wrapped(Generator *g, const Place *place, NodeKind kind, Aim aim) {
  const Made body = make_operand(g, place, aim, place->end, 0);
  return as_made(NODE_OF(g->arena, kind, body.node), body);
}

static Aim with_choices(Generator *g, Aim aim) {
  return aim == AIM_PASS && odds(g, 60) ? AIM_CHOICE : aim;
}

Made make_once(Generator *g, const Place *place) {
  return make_wrapped(g, place, NODE_ONCE, with_choices(g, place->aim));
}

Made make_exactly_once(Generator *g, const Place *place) {
  if (!chance(g, place->aim == 0 ? 60 : 10))
    return make_wrapped(g, place, NODE_EXACTLY_ONCE,
                        place->aim == AIM_CHOICE ? AIM_PASS : place->aim);
  if (!chance(g, 25))
    return failing(make_wrapped(g, place, NODE_EXACTLY_ONCE, AIM_CHOICE).node, place, 0);

  // The search for a second success meets a failure of any kind.
  g->nodes++;
  const Made first = make_operand(g, place, AIM_PASS, share(g, place, 2), TRAIT_HANDLED);
  g->suggestion = odds(g, 40) ? FORM_MISUSE : NO_SUGGESTION;
  const Made second = make_operand(g, place, (Aim)roll(g, 3), place->end, 0);
  return as_made(
      NODE_OF(g->arena, NODE_EXACTLY_ONCE, NODE_OF(g->arena, NODE_PLUS, first.node, second.node)),
      first);
}

Made make_tryif(Generator *g, const Place *place) {
  const Aim test_aim = place->aim >= 0 && odds(g, 25)
                           ? lifted(place->aim)
                           : ROLL_AMONG(g, 0, 0, 0, AIM_PASS, AIM_CHANGE, AIM_CHOICE, AIM_CHOICE);
  const Made test = make_operand(g, place, test_aim, share(g, place, 2), TRAIT_HANDLED);
  Place after = operand_place(place, place->aim, succeeds(test) ? place->end - 1 : g->nodes + 1, 0);
  after.goals = test.forecast.goals;
  const Made then = make_expression(g, after);
  const Made otherwise = make_operand(g, place, place->aim, place->end, 0);
  const Node *node = NODE_OF(g->arena, NODE_TRYIF, test.node, then.node, otherwise.node);
  if (test.forecast.level > 0)
    return lowering(node, test);
  return as_made(node, succeeds(test) ? then : otherwise);
}

Made make_assert_fails(Generator *g, const Place *place) {
  const Aim aim = place->aim < 0                   ? 0
                  : place->aim == 0 && odds(g, 70) ? ROLL_AMONG(g, AIM_PASS, AIM_CHOICE, AIM_SOLVE)
                                                   : lifted(place->aim);
  const Made made = make_wrapped(g, place, NODE_ASSERT_FAILS, aim);
  const int level = made.forecast.level;
  return failing(made.node, place, level == SUCCEEDS ? 0 : level - 1);
}

Made make_assert_succeeds(Generator *g, const Place *place) {
  const Aim aim = place->aim >= 0 ? place->aim + (place->aim < 4 ? (Aim)roll(g, 3) : 0)
                                  : ROLL_AMONG(g, AIM_PASS, AIM_CHANGE, AIM_CHOICE, AIM_SOLVE);
  const Made made = make_wrapped(g, place, NODE_ASSERT_SUCCEEDS, aim);
  return failing(made.node, place, made.forecast.level);
}

// ---- Goals

Made make_dispatch(Generator *g, const Place *place) {
  return make_branches(g, place, NODE_DISPATCH, NULL);
}

// Now and then a number is out of range, or a range runs backwards.
static const Node *make_range(Generator *g, const Place *place, size_t *start, size_t *count) {
  const size_t goals = place->goals.count;
  const unsigned astray = place->aim == 0 ? 25 : 2;
  enum { NUMBERS = MAX_SKETCHES + 2 };
  const bool has_ranges = g->profile->syntax[FEATURE_RANGES];
  const size_t first = 1 + decide(g, NUMBERS, odds(g, astray) ? goals : roll(g, goals));
  size_t last = first;
  const Node *range = NODE_OF(g->arena, NODE_RANGE, integer(g->arena, (int64_t)first));
  if (has_ranges && chance(g, 35)) {
    last =
        1 + decide(g, NUMBERS,
                   odds(g, 2 * astray) || first > goals ? roll(g, goals + 2)
                                                        : first - 1 + roll(g, goals - first + 1));
    range = NODE_OF(g->arena, NODE_RANGE, range->children[0], integer(g->arena, (int64_t)last));
  }
  const bool is_valid = first <= last && last <= goals;
  *start = is_valid ? first - 1 : 0;
  *count = is_valid ? last - first + 1 : 0;
  return range;
}

const Node *make_ranges(Generator *g, const Place *place, size_t *start, size_t *count) {
  const bool is_list =
      g->profile->syntax[FEATURE_RANGES] && chance(g, place->goals.count > 1 ? 30 : 8);
  Node *selector = numbered(node_new(g->arena, NODE_SELECTOR, is_list ? 2 : 1), SELECTOR_RANGES);
  for (size_t i = selector->count; i-- > 0;)
    selector->children[i] = make_range(g, place, start, count);
  return selector;
}

Sketches replace_goals(Generator *g, Sketches goals, size_t start, size_t count, Sketches with) {
  if (with.items == sketches_slice(goals, start, count).items && with.count == count)
    return goals;
  const Sketches front = sketches_join(g->arena, sketches_slice(goals, 0, start), with);
  return sketches_join(g->arena, front,
                       sketches_slice(goals, start + count, goals.count - start - count));
}

Made make_only(Generator *g, const Place *place) {
  size_t start = 0;
  size_t count = 0;
  const Node *selector = make_ranges(g, place, &start, &count);
  Place selected = operand_place(place, place->aim, place->end, 0);
  selected.goals = sketches_slice(place->goals, start, count);
  const Made body = make_expression(g, selected);
  const Node *node = NODE_OF(g->arena, NODE_ONLY, selector, body.node);
  if (count == 0 || !succeeds(body))
    return failing(node, place, count == 0 ? 0 : body.forecast.level);
  return leaving(node, replace_goals(g, place->goals, start, count, body.forecast.goals));
}

static const Node *make_position(Generator *g, const Place *place) {
  int value = 0;
  const Node *count = make_count(g, place, 4, roll(g, 5), &value);
  return count->kind == NODE_INTEGER && chance(g, 25) ? integer(g->arena, -value) : count;
}

// The sketches keep their order, which only makes what follows less well aimed.
Made make_reorder(Generator *g, const Place *place) {
  static const NodeKind kinds[] = {NODE_REVGOALS, NODE_CYCLE, NODE_SWAP};
  const size_t operands = CHOOSE_AMONG(g, 3, 0, 1, 1, 2, 2);
  Node *node = node_new(g->arena, kinds[operands], operands);
  for (size_t i = 0; i < operands; i++)
    node->children[i] = make_position(g, place);
  return leaving(node, place->goals);
}

static bool holds(Comparison comparison, int a, int b) {
  const bool outcomes[] = {a == b, a<b, a <= b, a> b, a >= b};
  return outcomes[comparison];
}

Made make_guard(Generator *g, const Place *place) {
  enum { COMPARISONS = COMPARISON_AT_LEAST + 1 };
  int a = 0;
  int b = 0;
  const Node *left = make_count(g, place, 3, roll(g, 4), &a);
  const Node *right = make_count(g, place, 3, odds(g, 40) && a < 4 ? (size_t)a : roll(g, 4), &b);
  size_t proposal = roll(g, COMPARISONS);
  while (holds((Comparison)proposal, a, b) != (place->aim < 0))
    proposal = (proposal + 1) % COMPARISONS;
  const Comparison comparison = (Comparison)decide(g, COMPARISONS, proposal);
  return failing(numbered(NODE_OF(g->arena, NODE_GUARD, left, right), comparison), place,
                 holds(comparison, a, b) ? SUCCEEDS : 0);
}

// ---- Time

Made make_optimize_heap(Generator *g, const Place *place) {
  return leaving(node_new(g->arena, NODE_OPTIMIZE_HEAP, 0), place->goals);
}

Made make_time(Generator *g, const Place *place) {
  const Made body = make_operand(g, place, place->aim, place->end, 0);
  return as_made(named(NODE_OF(g->arena, NODE_TIME, body.node), chance(g, 30) ? "t" : NULL), body);
}

// Rounds of `do` cost two events each, so that about 50 of them reach a deadline of one second.
static Made make_delay(Generator *g, const Place *place) {
  const Made body = make_operand(g, place, AIM_PASS, place->end - 3, 0);
  const int64_t rounds = 40 + (int64_t)choose(g->choices, 70);
  g->nodes += 3;
  const Node *delay =
      NODE_OF(g->arena, NODE_DO, integer(g->arena, rounds), node_new(g->arena, NODE_IDTAC, 0));
  return failing(NODE_OF(g->arena, NODE_THEN, body.node, delay), place, 0);
}

Made make_timeout(Generator *g, const Place *place) {
  int seconds = 0;
  const Node *limit = make_count(g, place, 3, (size_t)ROLL_AMONG(g, 0, 1, 1, 1, 1, 2), &seconds);
  const Made body = chance(g, place->aim == 0 ? 40 : 4)
                        ? make_delay(g, place)
                        : make_operand(g, place, with_choices(g, place->aim), place->end, 0);
  return as_made(NODE_OF(g->arena, NODE_TIMEOUT, limit, body.node), body);
}
