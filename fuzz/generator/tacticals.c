// The tacticals of classic Ltac. Each turns its own aim into aims for its operands, so that a
// failure is just high enough to get past the handlers around it.
#include "fuzz/generator/making.h"

// ---- Sequences

// The aim of an operand that runs before the one that decides.
static Aim preparing_aim(Generator *g, const Place *place) {
  Aim aim = pick(odds(g, 30 + g->mix.spreading), AIM_CHANGE, AIM_PASS);
  if (g->profile->backtracking)
    aim = pick(odds(g, place->aim >= 0 ? 40 : 15), AIM_CHOICE, aim);
  return pick((place->aim == AIM_SOLVE) & (budget(g, place) < 6), AIM_CHANGE, aim);
}

static size_t propose_branch_count(Generator *g, const Place *place) {
  size_t goals = place->goals.count;
  if (odds(g, place->aim == 0 ? 40 : place->aim > 0 ? 15 : 5))
    goals = odds(g, 50) ? goals + 1 + roll(g, 2) : goals - (goals > 0);
  return goals == 0 ? 1 : goals;
}

static Made make_branch(Generator *g, Place place) {
  if (!chance(g, place.aim == AIM_PASS ? 15 : 0))
    return make_expression(g, place);
  g->nodes++;
  return leaving(flagged(node_new(g->arena, NODE_IDTAC, 0), FLAG_IMPLICIT), place.goals);
}

Made make_branches(Generator *g, const Place *place, NodeKind kind, const Node *before) {
  const Sketches goals = place->goals;
  const size_t count = 1 + decide(g, MAX_SKETCHES + 2, propose_branch_count(g, place) - 1);
  const bool repeats = g->profile->syntax[FEATURE_ELLIPSIS] && chance(g, count == goals.count ? 15
                                                                         : place->aim < 0     ? 85
                                                                                              : 35);
  const size_t repeated = repeats ? choose(g->choices, count) : count;
  const bool fits = repeats ? goals.count + 1 >= count : goals.count == count;
  const size_t skip = before ? 1 : 0;
  Node *node = node_new(g->arena, kind, skip + count);
  node->number = repeats ? (int64_t)repeated : NO_REPEATED_BRANCH;
  node->children[0] = before;

  const size_t decisive = roll(g, count);
  Forecast forecast = {.level = fits ? SUCCEEDS : 0};
  for (size_t i = 0, next = 0; i < count; i++) {
    const size_t left = goals.count - next;
    const size_t taken = i == repeated && fits ? goals.count + 1 - count : left > 0;
    const Aim aim = place->aim == AIM_SOLVE || i == decisive ? place->aim
                    : odds(g, 15)                            ? AIM_SOLVE
                                                             : preparing_aim(g, place);
    Place own = operand_place(place, aim, share(g, place, count - i), 0);
    own.goals = sketches_slice(goals, next, taken);
    next += taken;
    const Made branch = make_branch(g, own);
    node->children[skip + i] = branch.node;
    if (forecast.level == SUCCEEDS && taken > 0)
      forecast = (Forecast){branch.forecast.level,
                            sketches_join(g->arena, forecast.goals, branch.forecast.goals)};
  }
  return forecast.level == SUCCEEDS ? leaving(node, forecast.goals)
                                    : failing(node, place, forecast.level);
}

static unsigned branching_odds(const Generator *g, const Place *place, Sketches subgoals) {
  if (subgoals.count <= place->goals.count)
    return 6;
  return place->aim != AIM_SOLVE ? 30 : g->profile->backtracking ? 50 : 90;
}

Made make_then(Generator *g, const Place *place) {
  const int early_if_solving = pick(place->aim == AIM_SOLVE, g->profile->backtracking ? 15 : 5, 0);
  const bool decides_early = odds(g, (unsigned)pick(place->aim >= 0, 15, early_if_solving));
  const bool can_spread =
      (place->goals.count == 1) & is_infix(first_goal(place)->conclusion, OPERATOR_AND);
  const bool spreads = odds_if(g, can_spread & !decides_early, g->mix.spreading);
  const bool branches_early = odds_if(g, place->aim == AIM_CHOICE, 50);
  Aim first_aim = pick(decides_early | branches_early, place->aim, preparing_aim(g, place));
  first_aim = pick(spreads, AIM_CHANGE, first_aim);
  // A step that spreads comes first and is small, so that the rest meets several goals.
  const bool is_one_step = odds_if(g, first_aim == AIM_CHANGE, 40);
  int end = pick(decides_early, place->end - 1, share(g, place, 2));
  end = pick(spreads | is_one_step, g->nodes + 1, end);
  const Made first = make_operand(g, place, first_aim, end, 0);

  Place rest = operand_place(place, pick(decides_early, any_aim(g), place->aim), place->end, 0);
  rest.goals = first.forecast.goals;
  Made second;
  if (!g->profile->core_only && chance(g, branching_odds(g, place, rest.goals))) {
    if (place->goals.count > 1)
      rest.goals.count = (rest.goals.count + place->goals.count - 1) / place->goals.count;
    second = make_branches(g, &rest, NODE_THEN_EACH, first.node);
  } else {
    second = make_expression(g, rest);
    second.node = NODE_OF(g->arena, NODE_THEN, first.node, second.node);
  }
  const int level = pick(succeeds(first), second.forecast.level, first.forecast.level);
  return ending(second.node, place, level, &second.forecast.goals);
}

// Nothing in it may make the goal grow, and what is bound outside might.
static void keep_from_growing(Generator *g, Place *place) {
  place->traits |= TRAIT_REPEATED;
  if (g->growing)
    place->scope = scope_hide(g->arena, place->scope, CODE_KINDS);
}

Made make_do(Generator *g, const Place *place) {
  int rounds = 0;
  const size_t proposal = place->aim == AIM_PASS ? roll(g, 4) : 1 + roll(g, 3);
  const Node *count = make_count(g, place, 3, proposal, &rounds);
  const Aim aim = place->aim == AIM_CHANGE && rounds > 1 && odds(g, 60) ? AIM_PASS : place->aim;
  Place round = operand_place(place, aim, place->end, TRAIT_COUNTED);
  // Under several of these, a tactic that doubles the goals would leave millions.
  if (has_trait(place, TRAIT_COUNTED))
    keep_from_growing(g, &round);
  const Made body = make_expression(g, round);
  const Node *node = NODE_OF(g->arena, NODE_DO, count, body.node);
  return rounds == 0 ? leaving(node, place->goals) : as_made(node, body);
}

// ---- Handlers

// A failure at level 0 can come from a higher one, or from running out of alternatives.
static Aim decisive_aim(Generator *g, Aim aim) {
  return pick(odds_if(g, aim == 0, 50), 0, lifted(aim));
}

static Made make_alternatives(Generator *g, const Place *place, NodeKind kind) {
  const int room = budget(g, place);
  const int some = ROLL_AMONG(g, 1, 2, 2, 2, 3, 4);
  const int wanted = pick(odds_if(g, place->aim == 0, 6), 0, some);
  const size_t count = decide(g, 5, (size_t)pick(wanted > room + 1, 1, wanted));
  Node *node = node_new(g->arena, kind, count);
  const size_t decisive = choose_decisive(g, count, 60);
  const bool must_solve = kind == NODE_SOLVE;
  Made outcomes[2] = {failing(node, place, 0)}; // the second takes those that do not decide
  bool decided = false;
  for (size_t i = 0; i < count; i++) {
    const Aim early = must_solve && odds(g, 50) ? preparing_aim(g, place) : 0;
    const Aim deciding = must_solve && place->aim < 0 ? AIM_SOLVE : decisive_aim(g, place->aim);
    const Aim aim = pick(i < decisive, early, pick(decided, any_aim(g), deciding));
    const int end = alternative_end(g, place, i, count, decisive, decided);
    const Made made = make_operand(g, place, aim, end, TRAIT_HANDLED);
    node->children[i] = made.node;
    const bool suffices = !must_solve || made.forecast.goals.count == 0;
    const bool ends = (succeeds(made) & suffices) | (made.forecast.level > 0);
    outcomes[decided | !ends] = lowering(node, made);
    decided |= ends;
  }
  return outcomes[0];
}

Made make_first(Generator *g, const Place *place) {
  return make_alternatives(g, place, NODE_FIRST);
}

// Where the goal is meant to stay, the tactical that solves it goes under `try`.
static Made make_solving(Generator *g, const Place *place,
                         Made (*make)(Generator *, const Place *)) {
  const bool is_out_of_reach = place->aim < 0 && place->aim != AIM_SOLVE;
  if (!chance(g, is_out_of_reach ? 85 : 0))
    return make(g, place);
  g->nodes++;
  const Place tried = operand_place(place, 0, place->end, TRAIT_HANDLED);
  const Made made = make(g, &tried);
  const Node *node = NODE_OF(g->arena, NODE_TRY, made.node);
  return catching(node, place, made);
}

static Made make_bare_solve(Generator *g, const Place *place) {
  return make_alternatives(g, place, NODE_SOLVE);
}

Made make_solve(Generator *g, const Place *place) {
  return make_solving(g, place, make_bare_solve);
}

Made make_try(Generator *g, const Place *place) {
  const Aim aim = place->aim == AIM_PASS && odds(g, 55) ? 0 : lifted(place->aim);
  const Made body = make_operand(g, place, aim, place->end, TRAIT_HANDLED);
  const Node *node = NODE_OF(g->arena, NODE_TRY, body.node);
  return catching(node, place, body);
}

static bool changes(const Place *place, Made made) {
  return succeeds(made) & (made.forecast.goals.items != place->goals.items);
}

static Aim changing(Aim aim) {
  return pick(aim == AIM_PASS, AIM_CHANGE, aim);
}

Made make_orelse(Generator *g, const Place *place) {
  const bool left_decides = odds(g, 40);
  const Aim left_aim = left_decides ? changing(lifted(place->aim)) : odds(g, 35) ? AIM_PASS : 0;
  const Made left = make_operand(g, place, left_aim,
                                 left_decides ? place->end - 1 : share(g, place, 2), TRAIT_HANDLED);
  const bool decided = changes(place, left) || left.forecast.level > 0;
  const Made right = make_operand(g, place, decided ? any_aim(g) : place->aim, place->end, 0);
  const Node *node = NODE_OF(g->arena, NODE_ORELSE, left.node, right.node);
  return decided ? lowering(node, left) : as_made(node, right);
}

Made make_progress(Generator *g, const Place *place) {
  const Aim aim = pick(odds_if(g, place->aim == 0, 50), AIM_PASS, changing(place->aim));
  const Made body = make_operand(g, place, aim, place->end, 0);
  const Node *node = NODE_OF(g->arena, NODE_PROGRESS, body.node);
  const bool idles = succeeds(body) & (body.forecast.goals.items == place->goals.items);
  return ending(node, place, pick(idles, 0, body.forecast.level), &body.forecast.goals);
}

// ---- repeat

// A step that works for some rounds, and then the failure that the place aims at.
static Made make_late_failure(Generator *g, const Place *round) {
  g->nodes++;
  const Made step = make_operand(g, round, AIM_CHANGE, g->nodes + 1, 0);
  const Made last = make_operand(g, round, lifted(round->aim), round->end, 0);
  return lowering(NODE_OF(g->arena, NODE_FIRST, step.node, last.node), last);
}

Made make_repeat(Generator *g, const Place *place) {
  const bool may_loop = !g->profile->for_live_coq && chance(g, g->mix.looping);
  const Aim aim = pick(place->aim == AIM_PASS, ROLL_AMONG(g, AIM_CHANGE, AIM_CHANGE, AIM_PASS, 0),
                       lifted(place->aim));
  Place round = operand_place(place, aim, place->end, TRAIT_HANDLED);
  if (!may_loop)
    keep_from_growing(g, &round);
  const bool fails_late = chance_if(g, (budget(g, place) > 2) & (place->aim != AIM_SOLVE), 30);
  if (fails_late && aim < 0)
    round.aim = (Aim)roll(g, 2);
  Made body = fails_late ? make_late_failure(g, &round) : make_expression(g, round);
  const bool may_idle = succeeds(body) && !changes(place, body);
  if (g->profile->repeat_can_idle &&
      (g->profile->for_live_coq || !chance(g, may_idle         ? 5
                                              : succeeds(body) ? 15
                                                               : 70))) {
    g->nodes++;
    body.node = NODE_OF(g->arena, NODE_PROGRESS, body.node);
  }
  const Node *node = NODE_OF(g->arena, NODE_REPEAT, body.node);
  return catching(node, place, body);
}

// ---- Tacticals that must solve a goal

static Aim solving_aim(Generator *g, Aim aim) {
  return aim < 0 ? AIM_SOLVE : aim == 0 && odds(g, 50) ? AIM_PASS : aim;
}

static Made make_bare_abstract(Generator *g, const Place *place) {
  const Made body = make_operand(g, place, solving_aim(g, place->aim), place->end, 0);
  Node *node = NODE_OF(g->arena, NODE_ABSTRACT, body.node);
  // Coq refuses the name the second time that the tactic runs, which the model does not.
  if (g->may_define && !g->profile->for_live_coq && chance(g, 10))
    node->name = next_definition_name(g);
  return succeeds(body) && body.forecast.goals.count > 0 ? failing(node, place, 0)
                                                         : as_made(node, body);
}

Made make_abstract(Generator *g, const Place *place) {
  return make_solving(g, place, make_bare_abstract);
}

Made make_by(Generator *g, const Place *place) {
  if (!g->growing || has_trait(place, TRAIT_REPEATED))
    return make_then(g, place);
  Arena *arena = g->arena;
  const Node *truth = constant(arena, CONSTANT_TRUE);
  const Node *claim = !chance(g, 60)   ? truth
                      : !chance(g, 50) ? infix(arena, OPERATOR_AND, truth, truth)
                      : !chance(g, 25) ? make_proposition(g, place, 1)
                                       : constant(arena, CONSTANT_I);
  const Move move = {.kind = ATOMIC_POSE_PROOF, .formula = claim};
  g->nodes++;
  Place proof = operand_place(place, solving_aim(g, place->aim), place->end, 0);
  proof.goals = (Sketches){NEW(arena, Sketch, first_goal(place)->facts, claim), 1};
  const Made body = make_expression(g, proof);
  const Node *node = NODE_OF(
      arena, NODE_BY, numbered(NODE_OF(arena, NODE_ATOMIC, claim), ATOMIC_ASSERT), body.node);
  Sketches goals = place->goals;
  if (!succeeds(body) || body.forecast.goals.count > 0)
    return failing(node, place, succeeds(body) ? 0 : body.forecast.level);
  sketches_after(arena, goals, &move, &goals);
  return leaving(node, goals);
}

// Coq dies on `info` before anything but a tactic, so its operand is a sequence.
Made make_info(Generator *g, const Place *place) {
  g->nodes++;
  const Made body = make_then(g, place);
  return g->profile->syntax[FEATURE_INFO] ? as_made(NODE_OF(g->arena, NODE_INFO, body.node), body)
                                          : body;
}
