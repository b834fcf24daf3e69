#include "fuzz/law_hunt.h"

#include "oracles/equivalence/catalogue.h"
#include "oracles/isolation.h"

#include <unistd.h>

enum {
  FEWEST_CASES_PER_LAW = 10,
  MOST_CASES_FOR_A_QUICK_LOOK = 10000,
  SECONDS_FOR_A_QUICK_LOOK = 2,
};

typedef LIST(Hunt) Hunts;

// How many of t, u and v the tree needs, or more than three if it has any other unknown.
static size_t operands_in(const Node *node) {
  static const char names[] = "tuv";
  const char *place =
      node->kind == NODE_UNKNOWN && !node->name[1] ? strchr(names, node->name[0]) : NULL;
  size_t count = place                        ? (size_t)(place - names) + 1
                 : node->kind == NODE_UNKNOWN ? sizeof names
                                              : 0;
  for (size_t i = 0; i < node->count; i++) {
    const size_t below = operands_in(node->children[i]);
    count = below > count ? below : count;
  }
  return count;
}

// The dialect twice, with a common tactical redefined as each side. Returns false if the law does
// not lend itself to that.
static bool contest_for(Arena *arena, const Law *law, const Dialect *dialect, Contest *contest) {
  static const char *const heads[] = {"try t", "try t", "t; u", "first [ t | u | v ]"};
  static const char *const sides[] = {"left", "right"};
  Conjecture conjecture;
  if (!law_is_claimed(law, dialect) || !law->keeps_messages || law->is_ltac2 ||
      law->terms.restrictions.count > 0 || !law_conjecture(arena, law, dialect, &conjecture))
    return false;
  const size_t operands = operands_in(
      NODE_OF(arena, NODE_THEN, conjecture.sides[0].tactic, conjecture.sides[1].tactic));
  for (size_t side = 0; side < 2; side++) {
    Dialect *rewriting = arena_copy(arena, dialect, sizeof *dialect);
    rewriting->name =
        string_format(arena, "%s with the %s side of %s", dialect->name, sides[side], law->name);
    rewriting->redefinitions.capacity = 0;
    if (operands >= COUNT_OF(heads) ||
        !dialect_add_redefinition(
            rewriting, arena, string_format(arena, "%s := %s", heads[operands], law->sides[side]),
            NULL, (Position){0}, &(Diagnostic){0}))
      return false;
    // The engines have just been held against each other, so one will do.
    contest->subjects[side] =
        (Subject){string_format(arena, "%s/%s", rewriting->name, engine_names[ENGINE_MACHINE]),
                  .dialect = rewriting, .has_one_engine = true, .engine = ENGINE_MACHINE};
  }
  return true;
}

static Hunts hunts_for(Arena *arena, const LawHunt *law_hunt) {
  const Dialect *dialect = law_hunt->dialect;
  const Laws laws = catalogue_builtin(arena);
  LIST(Contest) contests = {0};
  for (size_t i = 0; i < laws.count; i++) {
    Contest contest = {.subject_count = 2,
                       .dialect = dialect,
                       .fuel = 4 * fuel_for_size(dialect, law_hunt->size),
                       .successes = 1};
    if (contest_for(arena, &laws.items[i], dialect, &contest))
      LIST_PUSH(arena, &contests, contest);
  }
  // The two sides spend fuel differently, so there must be no `timeout` to notice that.
  const ProfileSettings settings = {&dialect, 1, law_hunt->size, .for_live_coq = true};
  Hunt hunt = {.supply = {.profile = profile_new(arena, &settings), .seed = law_hunt->seed}};
  Hunts hunts = {0};
  for (size_t i = 0; i < contests.count && hunt.end < law_hunt->cases; i++) {
    const uint64_t share = law_hunt->cases / contests.count;
    hunt.contest = contests.items[(i + law_hunt->seed) % contests.count];
    hunt.first = hunt.end;
    hunt.end += share > FEWEST_CASES_PER_LAW ? share : FEWEST_CASES_PER_LAW;
    LIST_PUSH(arena, &hunts, hunt);
  }
  return hunts;
}

// Run in a child process, which ends with status 1 at the first divergence.
static void look_quickly(void *context) {
  const Hunts *hunts = context;
  Arena arena = {0};
  for (const Hunt *hunt = hunts->items; hunt < hunts->items + hunts->count; hunt++) {
    Judge *judge = judge_new(&hunt->contest);
    for (uint64_t index = hunt->first; index < hunt->end; index++) {
      arena_reset(&arena);
      const Case c = supply_case(&arena, &hunt->supply, index, &(Variation){0});
      if (judge_case(judge, &arena, &c, NULL).finding == FINDING_DIVERGENCE)
        _exit(1);
    }
    judge_free(judge);
  }
}

void law_hunt_run(Arena *arena, const LawHunt *law_hunt, Report *report) {
  if (law_hunt->cases < FEWEST_CASES_PER_LAW)
    return;
  Hunts hunts = hunts_for(arena, law_hunt);
  if (hunts.count == 0)
    return;
  // A worker for each law would cost more than a few cases do, so one process looks at them first.
  if (law_hunt->cases <= MOST_CASES_FOR_A_QUICK_LOOK &&
      run_in_child(look_quickly, &hunts, SECONDS_FOR_A_QUICK_LOOK) == 0) {
    report->law_cases += hunts.items[hunts.count - 1].end;
    return;
  }
  for (size_t i = 0; i < hunts.count && !report->stopped; i++) {
    Report own = {0};
    hunt_run(arena, &hunts.items[i], &own);
    report->law_cases += report_total(arena, &own).cases;
    report->seconds += own.seconds;
    report->stopped = own.stopped;
    for (size_t j = 0; j < own.divergences.count; j++)
      report_add_divergence(arena, report, &own.divergences.items[j]);
    for (size_t j = 0; j < own.proposals.count && own.divergences.count > 0; j++)
      notes_add(arena, &report->proposals, own.proposals.items[j].name,
                own.proposals.items[j].text);
  }
}
