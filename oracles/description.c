// A verdict of the judge, in the terms of a report.
#include "oracles/judge_internal.h"

// The participant's first event that `other` does not share.
static const char *parting_event(Judge *judge, Arena *arena, size_t participant, size_t other) {
  const Attempt *own = &judge->attempts[participant];
  if (!own->has_result || !judge->attempts[other].has_result)
    return NULL;
  const size_t index = result_common_events(&own->result, &judge->attempts[other].result);
  if (index == own->result.events.count)
    return index == judge->attempts[other].result.events.count ? NULL : "none";
  return string_format(
      arena, "number %zu, %s", index + 1,
      event_string(runner_logic(judge->runner), arena, &own->result.events.items[index]));
}

void judge_describe(Judge *judge, Arena *arena, const Verdict *verdict, Divergence *divergence) {
  const Contest *contest = judge->contest;
  const Participant *participants = judge->participants.items;
  const size_t odd_subject = participants[verdict->odd].subject;
  divergence->kind = verdict->kind;
  divergence->subjects = contest_names(arena, contest);
  divergence->odd = verdict->between_subjects ? contest->subjects[odd_subject].name
                                              : string_copy(arena, participants[verdict->odd].name);
  divergence->fuel = contest->fuel;
  divergence->successes = contest->successes;
  for (size_t i = 0; i < judge->participants.count; i++) {
    const size_t subject = participants[i].subject;
    Side side = {.subject = string_copy(arena, participants[i].name)};
    if (verdict->between_subjects && i == judge->first_of[subject])
      side.subject = contest->subjects[subject].name;
    else if (!verdict->between_subjects && (subject == odd_subject || i == verdict->reference))
      side.event =
          parting_event(judge, arena, i, i == verdict->odd ? verdict->reference : verdict->odd);
    else
      continue;
    side.outcome = judge_outcome(judge, arena, i);
    LIST_PUSH(arena, &divergence->sides, side);
  }
}
