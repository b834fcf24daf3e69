// tacdiff replay: do the divergences of a report still happen?
#include "cli/delivery.h"
#include "cli/subjects.h"
#include "fuzz/shrinker.h"
#include "oracles/judge.h"
#include "reports/outcome_format.h"
#include "semantics/base/limits.h"

#include <stdio.h>

// A report may come from anyone, so the only program that it can start unasked is Coq by its name.
static bool may_start(const Arguments *arguments, const Divergence *divergence) {
  for (size_t i = 0; i < divergence->subjects.count; i++) {
    const char *name = divergence->subjects.items[i];
    const bool is_program = string_starts_with(name, "exec:") || string_starts_with(name, "coq:");
    if (is_program && !string_equal(name, "coq:coqtop") && !flag_given(arguments, OPT_ALLOW_EXEC)) {
      complain("the report names the program '%s'; pass --allow-exec to run it",
               printable(arguments->arena, name));
      return false;
    }
  }
  return true;
}

static bool is_stuck(const Outcome *outcome) {
  return outcome && (outcome->kind == OUTCOME_STUCK || is_stuck(outcome->next));
}

static bool are_all_stuck(const Divergence *divergence) {
  for (size_t i = 0; i < divergence->sides.count; i++)
    if (!is_stuck(&divergence->sides.items[i].outcome))
      return false;
  return true;
}

// Adds the divergence to `now`, with today's outcomes, if its script still diverges.
static Status replay_one(const Arguments *arguments, const Report *stored, const Divergence *old,
                         Report *now) {
  Arena *arena = arguments->arena;
  Contest contest;
  Case c;
  if (!may_start(arguments, old) ||
      !contest_of(arguments, old->subjects, stored->proposals, &contest))
    return STATUS_TROUBLE;
  if (!case_of_script(arena, old->script, &c))
    return complain("the script of %s does not parse", printable(arena, old->id));
  contest.fuel = old->fuel < LIMIT_FUEL ? old->fuel : LIMIT_FUEL;
  contest.successes = old->successes;
  contest.check_decomposition = contest.subject_count == 1 && old->kind == DIVERGENCE_STUCK;
  // Unless that was the finding, engines may be stuck together as they may under --vary.
  contest.varies = contest_can_vary(&contest) && !are_all_stuck(old);

  Judge *judge = judge_new(&contest);
  judge_isolate(judge, true);
  Outcome rejection;
  const Verdict verdict =
      judge_rejects(judge, arena, &c, &rejection)
          ? (Verdict){FINDING_NOT_COMPARED, ENDING_REJECTED, .reason = rejection.reason}
          : judge_case(judge, arena, &c, NULL);
  Summary summary = {.subjects = old->subjects, .cases = 1, .nodes = case_size(arena, &c)};
  summary.endings[verdict.ending] = 1;
  if (verdict.finding == FINDING_NOT_COMPARED)
    tallies_add(arena, &summary.not_compared, verdict.reason, 1);
  report_add_summary(arena, now, &summary);
  if (verdict.finding == FINDING_DIVERGENCE) {
    Divergence again = *old;
    again.count = 1;
    again.sides.count = again.sides.capacity = 0;
    judge_describe(judge, arena, &verdict, &again);
    judge_add_excerpts(judge, arena, &verdict, &again);
    report_add_divergence(arena, now, &again);
  }
  judge_free(judge);
  if (!wants_yaml(arguments))
    printf("%s  %s\n", printable(arena, old->id),
           verdict.finding == FINDING_DIVERGENCE  ? "reproduced"
           : verdict.finding == FINDING_AGREEMENT ? "no longer diverges"
                                                  : "not compared");
  return verdict.finding == FINDING_NOT_COMPARED ? STATUS_TROUBLE : STATUS_SAME;
}

static Status replay(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  Diagnostic error = {0};
  Report stored;
  if (!report_load(arena, arguments->operands.items[0], &stored, &error))
    return complain_of(arena, &error);

  const Strings wanted = {arguments->operands.items + 1, arguments->operands.count - 1, 0};
  Strings ids = {0};
  for (size_t i = 0; i < stored.divergences.count; i++)
    LIST_PUSH(arena, &ids, stored.divergences.items[i].id);
  for (size_t i = 0; i < wanted.count; i++)
    if (!strings_contain(ids, wanted.items[i]))
      return complain("%s has no divergence %s", arguments->operands.items[0], wanted.items[i]);

  Report now = {.kind = "replay", .proposals = stored.proposals};
  Status status = STATUS_SAME;
  for (size_t i = 0; i < ids.count; i++)
    if (wanted.count == 0 || strings_contain(wanted, ids.items[i]))
      status = worse(status, replay_one(arguments, &stored, &stored.divergences.items[i], &now));
  if (!wants_yaml(arguments) && ids.count > 0)
    putchar('\n');
  return worse(status, report_deliver(arguments, &now, NULL));
}

const Command replay_command = {
    .name = "replay",
    .operands = "REPORT.yaml [ID...]",
    .fewest_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "run the divergences of a report again",
    .details = "Runs the shrunk script of each divergence, or of those named, on its subjects.\n"
               "The report carries its proposals, so no other file is needed. Exits 1 if any\n"
               "still diverges.",
    .flags = {OPT_ALLOW_EXEC, OPT_TIMEOUT, OPT_FORMAT},
    .run = replay,
};
