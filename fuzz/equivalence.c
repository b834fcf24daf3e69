#include "fuzz/equivalence.h"

#include "fuzz/generator/enumerator.h"
#include "fuzz/generator/generator.h"
#include "fuzz/witness.h"
#include "oracles/equivalence/behaviour.h"
#include "semantics/syntax/printer.h"

enum {
  FEWEST_DEVIATIONS = 2, // a search that does not get through these has no verdict
  HIGHEST_COST_ON_OTHER_GOALS = 3,
  SAMPLE_SIZE = 4,
  SIMPLE_INSTANCES = 6000,
  HASTY_INSTANCES = 400,
  FAILED_WITNESSES = 50, // after which a difference is taken to have no script
};

typedef struct Search {
  Stage *stage;
  const Effort *effort;
  Equivalence *report;
  const Profile *profile;
  const Globals *definitions;
  Contexts contexts; // those in hand: the ones that run the tactic, or the ones that bind it
  Trial trial;
  Behaviour behaviour;
  Unknowns oracle;
  Arena scratch;
  size_t failed_witnesses;
} Search;

static bool is_over(const Search *search) {
  return search->report->judgement == JUDGEMENT_DIFFERENT ||
         search->failed_witnesses >= FAILED_WITNESSES;
}

// The first doubt is kept. It becomes the verdict unless a difference turns up.
static void doubt(Search *search, const char *reason) {
  if (!search->report->reason)
    search->report->reason = string_copy(search->stage->arena, reason);
}

// A difference that was seen and has no verdict matters more than any doubt.
static void warn_of(Search *search, const char *reason) {
  search->report->reason = reason;
}

static size_t everyday_attempts(const Search *search) {
  return search->effort->is_hasty ? HASTY_INSTANCES : SIMPLE_INSTANCES;
}

// ---- One trial

static bool accept_instance(Search *search, const Instance *instance) {
  search->trial.settings.unknowns = NULL;
  const Instance small =
      search->effort->skips_witness
          ? *instance
          : instance_shrink(search->stage, &search->trial, search->contexts, *instance);
  if (!witness_make(search->stage, &search->trial, &small, &search->report->witness))
    return false;
  search->report->judgement = JUDGEMENT_DIFFERENT;
  return true;
}

// Everyday tactics make a better witness than the instance that the search came upon.
static void conclude(Search *search, const Instance *found) {
  Instance simple;
  search->trial.settings.unknowns = NULL;
  if (!search->effort->skips_witness && search->failed_witnesses == 0 &&
      instance_find_simple(search->stage, &search->trial, found->context, found->start,
                           everyday_attempts(search), &simple) &&
      accept_instance(search, &simple))
    return;
  if (!accept_instance(search, found)) {
    search->failed_witnesses++;
    warn_of(search, "they differ on a behaviour for which no script was found");
  }
}

static void prepare_behaviour(Search *search, Start start, const Context *context) {
  arena_reset(&search->scratch);
  search->trial.settings.unknowns = &search->oracle;
  for (size_t side = 0; side < 2; side++)
    search->trial.cases[side] =
        (Case){.globals = search->definitions,
               .visible = globals_count(search->definitions),
               .proof = scenario_proof(&search->scratch, search->stage, start, context, side)};
}

static void conclude_from_behaviour(Search *search, Start start, const Context *context) {
  const Stage *stage = search->stage;
  Behaviour *behaviour = &search->behaviour;
  behaviour_restart(behaviour, false);
  behaviour->describing = true;
  trial_run(&search->trial);
  behaviour->describing = false;
  const Node **tactics = NEW_ARRAY(stage->arena, const Node *, stage->unknowns.count);
  for (size_t i = 0; i < stage->unknowns.count; i++)
    tactics[i] = stage_tactic(stage, behaviour_as_ltac(behaviour, i));
  start.statement = node_clone(stage->arena, start.statement);
  start.setup = start.setup ? node_clone(stage->arena, start.setup) : NULL;
  conclude(search, &(Instance){start, context, tactics});
}

// Whether a trial that has just ended so counts as an agreement on all engines. Trouble casts doubt
// only if the trial is `owed`: one that the bounds promise.
static bool settle(Search *search, TrialEnd end, bool owed) {
  if ((end == TRIAL_SAME && !search->effort->is_hasty && !trial_engines_agree(&search->trial)) ||
      end == TRIAL_ENGINES_DISAGREE)
    warn_of(search, "the engines disagree with each other");
  else if (end == TRIAL_OUT_OF_FUEL && owed)
    doubt(search, "a run ran out of fuel, so one side or both may loop");
  else if (end == TRIAL_UNSUPPORTED && owed)
    doubt(search, string_format(&search->scratch, "unsupported: %s", search->trial.reason));
  else if (end == TRIAL_VOID && search->report->behaviours == 1) // the first goal must be fit
    doubt(search, search->trial.reason);
  return end == TRIAL_SAME;
}

// ---- In order

// Tries the behaviours with exactly this many deviations. Returns whether it got through them.
static bool sweep(Search *search, Start start, const Context *context, size_t deviations,
                  uint64_t limit, bool *cut) {
  Behaviour *behaviour = &search->behaviour;
  behaviour->random = 0;
  search->trial.right_first = false;
  behaviour_restart(behaviour, true);
  do {
    if (search->report->behaviours >= limit || is_over(search))
      return false;
    prepare_behaviour(search, start, context);
    const TrialEnd end = trial_run(&search->trial);
    if (behaviour_deviations(behaviour) < deviations)
      continue; // an earlier sweep has counted it
    search->report->behaviours++;
    if (end == TRIAL_DIFFERENT)
      conclude_from_behaviour(search, start, context);
    else
      settle(search, end, !behaviour->may_cycle);
  } while (behaviour_advance(behaviour, deviations, cut));
  return true;
}

// Everything on one goal that costs exactly `cost`, between its context and its behaviour.
static bool sweep_contexts(Search *search, Start start, size_t cost, uint64_t limit, bool *cut) {
  for (size_t i = 0; i < search->contexts.count; i++) {
    const Context *context = &search->contexts.items[i];
    *cut |= context->cost > cost;
    if (context->cost <= cost && !sweep(search, start, context, cost - context->cost, limit, cut))
      return false;
  }
  return true;
}

static void deepen(Search *search, uint64_t limit) {
  Equivalence *report = search->report;
  const Start start = stage_plain_start(search->stage);
  size_t cost = 0;
  for (bool cut = true; cut; cost++) {
    cut = false;
    if (!sweep_contexts(search, start, cost, limit, &cut))
      break;
    report->exhaustive = !cut;
  }
  report->bounds.deviations = cost > 0 ? cost - 1 : 0;
  if (!report->exhaustive && cost <= FEWEST_DEVIATIONS && !is_over(search))
    doubt(search, "the budget ran out before the simplest behaviours were all tried");
}

// A goal gets its behaviours of each cost in the round whose number is its own times this, so that
// early goals get more. Without unknown tactics cost 1 is only a few contexts, which all goals get.
static size_t delay_for(const Stage *stage, size_t cost) {
  static const size_t delays[][HIGHEST_COST_ON_OTHER_GOALS + 1] = {{1, 1, 12, 144},
                                                                   {1, 2, 24, 288}};
  return delays[stage->unknowns.count > 0][cost];
}

// Goals in order of size, after those that suit the programs.
static void widen(Search *search, uint64_t limit) {
  enum { CONNECTIVES = 3 };
  const Stage *stage = search->stage;
  Starts starts = stage_telling_starts(stage);
  bool cut = false;
  uint64_t enumerated = 0;
  for (size_t round = 0; enumerated < enumerator_goal_count(CONNECTIVES) || round < starts.count;
       round++) {
    if (round == starts.count)
      starts_add(stage->arena, stage, &starts, enumerate_goal(stage->arena, enumerated++));
    search->report->bounds.goals++;
    for (size_t cost = 0; cost <= HIGHEST_COST_ON_OTHER_GOALS; cost++) {
      const size_t delay = delay_for(stage, cost);
      if (round % delay == 0 &&
          !sweep_contexts(search, starts.items[round / delay], cost, limit, &cut))
        return;
    }
  }
}

// Behaviours fail only with a level. Where a dialect can tell more about a failure, real tactics
// must.
static void try_everyday_tactics(Search *search) {
  const Start start = stage_plain_start(search->stage);
  search->trial.settings.unknowns = NULL;
  for (size_t i = 0; i < search->contexts.count && !is_over(search); i++) {
    Instance instance;
    if (instance_find_simple(search->stage, &search->trial, &search->contexts.items[i], start,
                             everyday_attempts(search) / search->contexts.count, &instance))
      accept_instance(search, &instance);
  }
}

// ---- At random

static const Node *at_level_0(Arena *arena, const Node *node) {
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = node->kind == NODE_FAIL && i == 0 ? node_numbered(arena, NODE_INTEGER, 0)
                                                          : at_level_0(arena, node->children[i]);
  return copy;
}

// Makes any tactic keep what is assumed of the unknown, and be a value whose evaluation does
// nothing.
static const Node *standing_for(Arena *arena, const Stage *stage, const Unknown *unknown,
                                const Node *tactic) {
  if (unknown->assumed[ASSUME_LEVEL_0])
    tactic = at_level_0(arena, tactic);
  if (unknown->assumed[ASSUME_PROGRESSES])
    tactic = NODE_OF(arena, NODE_PROGRESS, tactic);
  if (unknown->assumed[ASSUME_ONE_SUCCESS] && stage->backtracks)
    tactic = NODE_OF(arena, NODE_ONCE, tactic);
  if (unknown->assumed[ASSUME_PER_GOAL] && stage->backtracks)
    tactic = NODE_OF(arena, NODE_DISPATCH, tactic);
  return NODE_OF(arena, NODE_THEN, node_new(arena, NODE_IDTAC, 0), tactic);
}

static Start random_start(Search *search, Arena *arena, Choices *choices) {
  if (search->stage->conjecture->statement)
    return stage_plain_start(search->stage);
  Starts starts = {0};
  starts_add(arena, search->stage, &starts, generate_goal(arena, search->profile, choices));
  return starts.items[choose_chance(choices, 25) ? starts.count - 1 : 0];
}

static void sample_behaviour(Search *search, Arena *arena, const Context *context,
                             Choices *choices) {
  const Start start = search->stage->inspects_goals ? random_start(search, arena, choices)
                                                    : stage_plain_start(search->stage);
  behaviour_restart(&search->behaviour, true);
  search->behaviour.random = (uint64_t)choices_noise(choices) << 1 | 1;
  search->trial.right_first = choose_chance(choices, 50);
  prepare_behaviour(search, start, context);
  const TrialEnd end = trial_run(&search->trial);
  if (end == TRIAL_DIFFERENT)
    conclude_from_behaviour(search, start, context);
  search->report->samples += end == TRIAL_DIFFERENT || settle(search, end, false);
}

// Returns false if what it drew is no instance.
static bool sample_instance(Search *search, Arena *arena, const Context *context,
                            Choices *choices) {
  const Stage *stage = search->stage;
  const Node **tactics = NEW_ARRAY(arena, const Node *, stage->unknowns.count);
  const Instance instance = {random_start(search, arena, choices), context, tactics};
  for (size_t i = 0; i < stage->unknowns.count; i++) {
    tactics[i] =
        standing_for(arena, stage, &stage->unknowns.items[i],
                     generate_tactic(arena, search->profile, choices, instance.start.statement));
    if (change_exposure(&stage->change, tactics[i]) != EXPOSURE_NONE)
      return false;
  }
  search->trial.settings.unknowns = NULL;
  instance_prepare(arena, stage, &instance, &search->trial);
  const TrialEnd end = trial_run(&search->trial);
  if (end == TRIAL_DIFFERENT)
    conclude(search, &instance);
  search->report->samples += end == TRIAL_DIFFERENT || settle(search, end, false);
  return true;
}

static void sample(Search *search, uint64_t count) {
  const Stage *stage = search->stage;
  const bool is_closed = stage->unknowns.count == 0;
  if (is_closed && (stage->conjecture->statement || !stage->inspects_goals))
    return; // there is nothing left to vary
  Arena arena = {0};
  for (uint64_t i = 0; i < count && !is_over(search); i++) {
    arena_reset(&arena);
    Choices choices = choices_from_seed(search->effort->seed, i);
    const Context *context =
        &search->contexts.items[choices_roll(&choices, search->contexts.count)];
    if (i % 2 == 0 || is_closed || !sample_instance(search, &arena, context, &choices))
      sample_behaviour(search, &arena, context, &choices);
  }
  arena_free(&arena);
}

// ---- The whole search

static void explore(Search *search, Contexts contexts, uint64_t behaviours, uint64_t samples) {
  const bool varies_goals = search->stage->inspects_goals && !search->stage->conjecture->statement;
  const uint64_t before = search->report->behaviours;
  search->contexts = contexts;
  search->report->exhaustive = false;
  search->report->bounds.goals = 1;
  deepen(search, before + (varies_goals ? behaviours / 2 : behaviours));
  if (varies_goals && !is_over(search))
    widen(search, before + behaviours);
  search->report->exhaustive &= !varies_goals;
  if (search->stage->marks_failures && samples > 0)
    try_everyday_tactics(search);
  sample(search, samples);
}

static NodeList shapes_of(const Stage *stage) {
  static const char *const shapes[] = {"True", "A /\\ B", "A \\/ B", "A -> A"};
  NodeList list = {0};
  const Start start = stage_plain_start(stage);
  if (!start.setup)
    LIST_PUSH(stage->arena, &list, start.statement);
  for (size_t i = 0; i < COUNT_OF(shapes) && stage->inspects_goals; i++)
    LIST_PUSH(stage->arena, &list, stage_term(stage, shapes[i]));
  return list;
}

static void search_both_ways(Search *search) {
  const Effort *effort = search->effort;
  Equivalence *report = search->report;
  const Contexts all = stage_contexts(search->stage);
  size_t running = 0;
  while (running < all.count && !all.items[running].takes_value)
    running++;
  search->definitions = behaviour_definitions(search->stage);
  search->behaviour.shapes = shapes_of(search->stage);

  explore(search, (Contexts){all.items, running, 0}, effort->behaviours, effort->samples);
  if (running < all.count && !is_over(search)) {
    const Equivalence when_run = *report;
    explore(search, (Contexts){all.items + running, all.count - running, 0}, effort->behaviours / 2,
            effort->samples / 4);
    report->only_as_values = report->judgement == JUDGEMENT_DIFFERENT && !when_run.reason;
    if (report->only_as_values || when_run.bounds.deviations < report->bounds.deviations ||
        report->exhaustive)
      report->bounds = when_run.bounds;
    report->exhaustive = when_run.exhaustive && (report->exhaustive || report->only_as_values);
  }
  report->bounds.contexts = report->only_as_values ? running : all.count;
}

static Equivalence describe(Arena *arena, const Conjecture *conjecture) {
  Equivalence report = {0};
  for (size_t side = 0; side < 2; side++) {
    report.tactics[side] = node_string(arena, conjecture->sides[side].tactic);
    report.dialects[side] = conjecture->sides[side].dialect->name;
  }
  LIST_PUSH(arena, &report.observed, "results");
  if (conjecture->observes_levels)
    LIST_PUSH(arena, &report.observed, "levels");
  if (conjecture->observes_messages)
    LIST_PUSH(arena, &report.observed, "messages");
  for (size_t i = 0; i < conjecture->restrictions.count; i++)
    LIST_PUSH(arena, &report.assumed, restriction_string(arena, conjecture->restrictions.items[i]));
  return report;
}

// Tries the sets of assumptions from the smallest up, and passes over those that hold an answer.
static void seek_agreements(Arena *arena, const Conjecture *conjecture, const Effort *effort,
                            Equivalence *report) {
  Effort again = *effort;
  again.skips_witness = true;
  again.seeks_agreements = false;
  const bool is_classic = conjecture->sides[0].dialect->rules.language == LANGUAGE_CLASSIC ||
                          conjecture->sides[1].dialect->rules.language == LANGUAGE_CLASSIC;
  const unsigned idle = is_classic ? 1U << ASSUME_ONE_SUCCESS | 1U << ASSUME_PER_GOAL : 0;
  LIST(unsigned) answers = {0};
  report->has_agreements = true;
  for (unsigned set = 1; set < 1U << ASSUMPTION_COUNT; set++) {
    bool is_needless = (set & idle) != 0;
    for (size_t i = 0; i < answers.count; i++)
      is_needless |= (set & answers.items[i]) == answers.items[i];
    Conjecture restricted = *conjecture;
    restricted.restrictions.capacity = 0;
    Strings names = {0};
    for (Assumption assumption = 0; assumption < ASSUMPTION_COUNT; assumption++) {
      if (set & 1U << assumption) {
        LIST_PUSH(arena, &restricted.restrictions, (Restriction){NULL, assumption});
        LIST_PUSH(arena, &names, restriction_string(arena, (Restriction){NULL, assumption}));
      }
    }
    if (is_needless)
      continue;
    const Equivalence verdict = equivalence_decide(arena, &restricted, &again);
    if (verdict.judgement == JUDGEMENT_EQUIVALENT ||
        (verdict.only_as_values && !report->only_as_values)) {
      LIST_PUSH(arena, &answers, set);
      LIST_PUSH(arena, &report->agreements, string_join(arena, names, ","));
    }
  }
}

// A misspelt name would otherwise leave the tactic that was meant unrestricted, without a word.
static const char *stranger_among_assumed(const Stage *stage) {
  const Restrictions restrictions = stage->conjecture->restrictions;
  for (size_t i = 0; i < restrictions.count; i++) {
    bool is_known = !restrictions.items[i].unknown;
    for (size_t j = 0; j < stage->unknowns.count && !is_known; j++)
      is_known = string_equal(restrictions.items[i].unknown, stage->unknowns.items[j].text);
    if (!is_known)
      return restrictions.items[i].unknown;
  }
  return NULL;
}

Equivalence equivalence_decide(Arena *arena, const Conjecture *conjecture, const Effort *effort) {
  Equivalence report = describe(arena, conjecture);
  const Dialect *dialects[] = {unknowns_dialect(arena, &conjecture->sides[0]),
                               unknowns_dialect(arena, &conjecture->sides[1])};
  Search search = {
      .effort = effort, .report = &report, .trial = trial_open(conjecture, effort->fuel)};
  search.profile =
      profile_new(arena, &(ProfileSettings){dialects, 2, SAMPLE_SIZE, .for_live_coq = true});
  search.stage = stage_new(arena, conjecture, dialects, profile_prelude(search.profile));
  search.behaviour = (Behaviour){.stage = search.stage, .arena = arena};
  search.oracle = behaviour_oracle(&search.behaviour);
  search_both_ways(&search);
  trial_close(&search.trial);
  arena_free(&search.behaviour.scratch);
  arena_free(&search.scratch);

  const Stage *stage = search.stage;
  const bool has_unknowns = stage->unknowns.count > 0;
  report.bounds.highest_level = has_unknowns ? (uint64_t)stage->highest_level : 0;
  report.bounds.most_goals = stage->backtracks && !conjecture->statement ? stage->most_goals : 1;
  report.bounds.most_successes = stage->backtracks ? MOST_SUCCESSES : 1;
  report.bounds.new_goals = has_unknowns ? FRESH_GOALS : 0;
  report.bounds.fuel = effort->fuel;
  if (report.judgement == JUDGEMENT_DIFFERENT)
    report.reason = NULL;
  else if (report.reason)
    report.judgement = JUDGEMENT_UNKNOWN;
  const char *stranger = stranger_among_assumed(stage);
  if (stranger) {
    report.judgement = JUDGEMENT_UNKNOWN;
    report.reason =
        string_format(arena, "an assumption names '%s', which is no unknown tactic here", stranger);
  }
  report.exhaustive &= !report.reason;
  if (report.judgement == JUDGEMENT_DIFFERENT && effort->seeks_agreements && has_unknowns)
    seek_agreements(arena, conjecture, effort, &report);
  return report;
}
