// Whole cases: a statement, sentences, selectors, bullets and braces.
#include "fuzz/generator/making.h"
#include "semantics/base/hash.h"

typedef struct Proof {
  Generator *g;
  NodeList parts; // the statement, then the steps
} Proof;

static void add_step(Proof *proof, const Node *step) {
  LIST_PUSH(proof->g->arena, &proof->parts, step);
}

// What a case has before its own program, and may share with others.
struct Opening {
  unsigned spreading;
  bool first_order;
  const Node *statement;
  Sketch goal; // after `intros`
  bool is_provable;
  const Node *intros; // the sentence, or NULL
};

static Generator generator_for(Arena *arena, const Profile *profile, Choices *choices) {
  return (Generator){
      .arena = arena, .profile = profile, .choices = choices, .suggestion = NO_SUGGESTION};
}

// Draws what the statement depends on.
static void begin_statement(Generator *g) {
  const Profile *profile = g->profile;
  g->mix.spreading =
      (unsigned)(profile->backtracking ? ROLL_AMONG(g, 0, 30, 60, 60) : ROLL_AMONG(g, 0, 20, 60));
  g->first_order = !profile->core_only && chance(g, 15);
}

static void begin_program(Generator *g) {
  const Profile *profile = g->profile;
  mix_draw(&g->mix, profile, g->choices);
  g->growing = !profile->core_only && (chance(g, 35) || g->first_order);
  allow_atomics(g);
  g->newer_syntax = profile->ltac2 && chance(g, 25) && profile->syntax[FEATURE_LTAC2_ROCQ9] &&
                    !profile->for_live_coq;
}

static const Node *as_sentence(Generator *g, const Node *quotation) {
  return flagged(node_copy(g->arena, quotation), FLAG_IMPLICIT);
}

static Made make_root(Generator *g, Place place) {
  if (!g->profile->ltac2)
    return make_expression(g, place);
  const Made made = make_ltac2(g, &place);
  return as_made(as_sentence(g, made.node), made);
}

// Sizes are spread evenly around the mean. The last operands of a program overdraw their budget,
// and others leave theirs unused; the constants were fitted to cancel both.
static int draw_size(Generator *g) {
  const size_t size = g->profile->size;
  const size_t hundredths = size * (g->profile->ltac2 ? 103 : g->profile->core_only ? 105 : 108);
  const size_t overdraft = !g->profile->ltac2 ? 240 : size < 14 ? size * 56 : 800;
  const size_t mean = hundredths > overdraft ? hundredths - overdraft : 0;
  return (int)((mean / 4 + roll(g, mean * 3 / 2 + 1) + 50) / 100);
}

static Place root_place(Generator *g, const Sketch *goal, bool is_provable) {
  const Aim aim =
      is_provable && odds(g, g->profile->backtracking ? 68 : 52)
          ? AIM_SOLVE
          : ROLL_AMONG(g, AIM_PASS, AIM_PASS, AIM_PASS, AIM_CHANGE, AIM_CHOICE, 0, 1, 1, 2, 2, 3);
  return (Place){.type = &plain_types[VALUE_TACTIC],
                 .goals = {goal, 1},
                 .aim = aim,
                 .end = draw_size(g),
                 .traits = TRAIT_RUN};
}

// ---- Sentences

// NULL for none. `start` and `count` get the goals that it selects.
static const Node *make_selector(Generator *g, const Place *place, size_t *start, size_t *count) {
  const Sketches goals = place->goals;
  const bool needs_all = g->profile->backtracking &&
                         (goals.count == 0 || (goals.count > 1 && place->aim == AIM_SOLVE));
  *start = 0;
  *count = goals.count > 0;
  if (g->profile->core_only || !chance(g, needs_all ? 95 : goals.count == 1 ? 8 : 70))
    return NULL;
  if (!g->profile->backtracking) {
    const size_t index = decide(g, MAX_SKETCHES, roll(g, goals.count));
    *start = index < goals.count ? index : 0;
    const Node *range = NODE_OF(g->arena, NODE_RANGE, integer(g->arena, (int64_t)index + 1));
    return numbered(NODE_OF(g->arena, NODE_SELECTOR, range), SELECTOR_RANGES);
  }
  const int proposal = odds(g, needs_all ? 92 : 50)          ? SELECTOR_ALL
                       : odds(g, 75)                         ? SELECTOR_RANGES
                       : odds(g, goals.count == 1 ? 70 : 30) ? SELECTOR_SOLE
                                                             : SELECTOR_PARALLEL;
  SelectorKind kind = (SelectorKind)decide(g, SELECTOR_SOLE + 1, (size_t)proposal);
  if (kind == SELECTOR_RANGES)
    return make_ranges(g, place, start, count);
  // Coq runs `par:` in other processes, whose messages come in any order.
  if ((kind == SELECTOR_PARALLEL && (g->profile->for_live_coq || g->profile->ltac2)) ||
      (kind == SELECTOR_SOLE && !g->profile->syntax[FEATURE_SOLE_SELECTOR]))
    kind = SELECTOR_ALL;
  *count = goals.count;
  return node_numbered(g->arena, NODE_SELECTOR, kind);
}

static Forecast add_sentence(Proof *proof, Place place) {
  Generator *g = proof->g;
  const OpenSpan span = span_open(g->choices, SPAN_SENTENCE);
  const Sketches goals = place.goals;
  size_t start = 0;
  size_t count = 0;
  const Node *parts[2] = {NULL, make_selector(g, &place, &start, &count)};
  const bool must_fail =
      g->profile->syntax[FEATURE_STRUCTURED_PROOFS] && chance(g, place.aim == AIM_PASS ? 8
                                                                 : place.aim == 0      ? 2
                                                                                       : 0);
  if (must_fail)
    place.aim = place.aim == 0 ? AIM_PASS : (Aim)roll(g, 3);
  place.goals = sketches_slice(goals, start, count);
  const Made made = make_root(g, place);
  parts[0] = made.node;
  add_step(proof, flagged(node_with(g->arena, NODE_SENTENCE, parts, parts[1] ? 2 : 1),
                          must_fail ? FLAG_MUST_FAIL : 0));
  span_close(g->choices, span);
  if (must_fail)
    return (Forecast){succeeds(made) ? 0 : SUCCEEDS, goals};
  return (Forecast){made.forecast.level,
                    succeeds(made) ? replace_goals(g, goals, start, count, made.forecast.goals)
                                   : goals};
}

static Forecast add_steps(Proof *proof, Place place, size_t nesting);

// Each goal under a bullet of its own, or the first between braces. All but the last are to be
// solved, for the proof to go on. In Ltac2, Coq 8.16 takes a brace for the start of a record.
static Forecast add_focused_steps(Proof *proof, Place place, size_t nesting) {
  static const char *const bullets[] = {"-", "+", "*"};
  Generator *g = proof->g;
  const bool by_braces = !g->profile->ltac2 && chance(g, 40);
  const Sketches goals = place.goals;
  Forecast forecast = {SUCCEEDS, goals};
  for (size_t i = 0; i < goals.count && forecast.level == SUCCEEDS; i++) {
    const bool is_last = i + 1 == goals.count;
    Place own = operand_place(&place, is_last ? place.aim : AIM_SOLVE,
                              share(g, &place, goals.count - i), 0);
    own.goals = sketches_slice(goals, i, 1);
    if (!by_braces)
      add_step(proof, node_named(g->arena, NODE_BULLET, bullets[nesting]));
    else if (g->profile->syntax[FEATURE_NUMBERED_BRACES] && chance(g, 30))
      add_step(proof, NODE_OF(g->arena, NODE_OPEN_BRACE,
                              NODE_OF(g->arena, NODE_SELECTOR,
                                      NODE_OF(g->arena, NODE_RANGE, integer(g->arena, 1)))));
    else
      add_step(proof, node_new(g->arena, NODE_OPEN_BRACE, 0));
    forecast = add_steps(proof, own, nesting + 1);
    const bool is_solved = forecast.level == SUCCEEDS && forecast.goals.count == 0;
    if (!is_solved && !chance(g, 10))
      break;
    if (by_braces)
      add_step(proof, node_new(g->arena, NODE_CLOSE_BRACE, 0));
  }
  return forecast;
}

static Forecast add_steps(Proof *proof, Place place, size_t nesting) {
  enum { MAX_NESTING = 3, MAX_SENTENCES = 40 };
  Generator *g = proof->g;
  while (proof->parts.count < MAX_SENTENCES) {
    const size_t goals = place.goals.count;
    if (goals > 1 && nesting < MAX_NESTING && g->profile->syntax[FEATURE_STRUCTURED_PROOFS] &&
        chance(g, place.aim == AIM_SOLVE ? 50 : 10))
      return add_focused_steps(proof, place, nesting);
    const bool has_more_to_solve = place.aim == AIM_SOLVE && goals > 1 && !g->profile->backtracking;
    if (!chance(g, has_more_to_solve                     ? 100
                   : budget(g, &place) < 4 || goals == 0 ? 0
                                                         : 15 + g->mix.spreading / 2))
      break;
    const Aim aim = has_more_to_solve ? AIM_SOLVE : odds(g, 65) ? AIM_CHANGE : AIM_PASS;
    const int end = aim == AIM_CHANGE && odds(g, 60) ? g->nodes + 1 : share(g, &place, 2);
    const Forecast forecast = add_sentence(proof, operand_place(&place, aim, end, 0));
    if (has_more_to_solve && forecast.goals.count >= goals)
      place.aim = AIM_PASS;
    place.goals = forecast.goals;
  }
  return add_sentence(proof, place);
}

// ---- Cases

static const Node *make_intros(Generator *g, const Sketch *goal) {
  const size_t count = sketch_fact_count(goal);
  if (count == 0)
    return NULL;
  Node *intros = numbered(node_new(g->arena, NODE_ATOMIC, count), ATOMIC_INTROS);
  for (size_t i = 0; i < count; i++)
    intros->children[i] = node_named(g->arena, NODE_INTRO_NAME, hypothesis_names[i]);
  const Node *tactic = intros;
  if (g->profile->ltac2)
    tactic =
        as_sentence(g, NODE_OF(g->arena, NODE_LTAC2, NODE_OF(g->arena, NODE_L2_ATOMIC, intros)));
  return NODE_OF(g->arena, NODE_SENTENCE, tactic);
}

static const Opening *make_opening(Arena *arena, const Profile *profile, Choices *choices) {
  Generator g = generator_for(arena, profile, choices);
  begin_statement(&g);
  Sketch goal;
  const Node *statement = make_statement(&g, &goal);
  return NEW(arena, Opening, g.mix.spreading, g.first_order, statement, goal,
             sketch_is_provable(&goal), make_intros(&g, &goal));
}

static Case make_case(Arena *arena, const Profile *profile, Choices *choices,
                      const Opening *opening, uint64_t number) {
  Generator g = generator_for(arena, profile, choices);
  g.mix.spreading = opening->spreading;
  g.first_order = opening->first_order;
  g.number = number;
  g.may_define = true;
  begin_program(&g);

  Proof proof = {.g = &g};
  add_step(&proof, opening->statement);
  if (opening->intros) {
    add_step(&proof, opening->intros);
    g.nodes++;
  }
  add_steps(&proof, root_place(&g, &opening->goal, opening->is_provable), 0);
  if (g.latest_definition && !profile->for_live_coq && chance(&g, 3))
    add_step(&proof, node_named(arena, NODE_PRINT_LTAC, g.latest_definition));
  for (size_t i = 0; i < g.redefinitions.count; i++)
    add_command(&g, g.redefinitions.items[i]);

  Node *node = node_with(arena, NODE_PROOF, proof.parts.items, proof.parts.count);
  node->name = numbered_name(arena, 'c', number, 0);
  node->number = PROOF_ABORT;
  const Globals *globals = g.globals ? g.globals : profile->globals;
  return (Case){.name = node->name,
                .globals = globals,
                .visible = globals_count(globals),
                .proof = node,
                .prelude = profile->prelude->count,
                // Outside the core, some forms count roughly.
                .made_size = profile->core_only ? (size_t)g.nodes : 0};
}

Case generate_case(Arena *arena, const Profile *profile, Choices *choices, uint64_t number) {
  return make_case(arena, profile, choices, make_opening(arena, profile, choices), number);
}

size_t cases_per_goal(const Profile *profile) {
  return profile->for_live_coq ? 1 : CASES_PER_GOAL;
}

Case generate_seeded_case(Arena *arena, const Profile *profile, uint64_t seed, uint64_t index) {
  return generate_alike_case(arena, profile, seed, index, &(const Opening *){NULL});
}

Case generate_alike_case(Arena *arena, const Profile *profile, uint64_t seed, uint64_t index,
                         const Opening **opening) {
  if (!*opening) {
    Choices shared = choices_from_seed(seed, 2 * (index / cases_per_goal(profile)));
    *opening = make_opening(arena, profile, &shared);
  }
  Choices own = choices_from_seed(seed, 2 * index + 1);
  return make_case(arena, profile, &own, *opening, index);
}

const Node *generate_goal(Arena *arena, const Profile *profile, Choices *choices) {
  return make_opening(arena, profile, choices)->statement;
}

// The tactic may be run on any goal, so no premise counts as sure to exist.
const Node *generate_tactic(Arena *arena, const Profile *profile, Choices *choices,
                            const Node *goal) {
  Generator g = generator_for(arena, profile, choices);
  begin_statement(&g);
  Sketch sketch = {.conclusion = goal};
  if (!goal)
    make_statement(&g, &sketch);
  begin_program(&g);
  Sketches goals = {&sketch, 1};
  if (goal)
    sketches_after(arena, goals, &(Move){.kind = ATOMIC_INTROS}, &goals);
  Place place = root_place(&g, goals.items, sketch_is_provable(goals.items));
  if (!goal)
    place.traits |= TRAIT_DEFINED;
  return make_root(&g, place).node;
}
