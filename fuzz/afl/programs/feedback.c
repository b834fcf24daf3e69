#include "fuzz/afl/programs/feedback.h"

#include "fuzz/generator/generator.h"
#include "semantics/base/hash.h"

// NOLINTBEGIN(bugprone-reserved-identifier): the names are those of AFL++'s runtime
extern uint8_t *__afl_area_ptr;
extern uint32_t __afl_final_loc;
// NOLINTEND(bugprone-reserved-identifier)

enum { PAIR_SLOTS = 1 << 15, START_OF_SENTENCE = ENGINE_MAX_RULES };

// At start-up the runtime gives each guard in this section its own place in the map, so pairs never
// collide with edges. Nothing writes to them after that.
static volatile uint32_t pair_guards[PAIR_SLOTS] __attribute__((section("__sancov_guards"), used));

static void note_sentence(void *context, const Node *sentence) {
  (void)sentence;
  ((RuleTrail *)context)->previous = START_OF_SENTENCE;
}

// How often a pair fires is left out: it would fill the queue with longer runs of the same loops.
static void note_rule(void *context, size_t rule, size_t events) {
  (void)events;
  RuleTrail *trail = context;
  const uint64_t pair = hash_mix(hash_mix(trail->engine, trail->previous), rule);
  __afl_area_ptr[pair_guards[pair % PAIR_SLOTS]] = 1;
  trail->previous = rule;
}

void target_prepare(Target *target) {
  target->judge = judge_new(&target->setting.contest);
  const Participants *participants = judge_participants(target->judge);
  for (size_t i = 0; i < participants->count; i++) {
    target->trails[i] = (RuleTrail){participants->items[i].engine, START_OF_SENTENCE};
    target->observers[i] = (Observer){&target->trails[i], note_sentence, note_rule, NULL};
  }
  judge_observe(target->judge, target->observers);
}

Case target_case(Target *target, Tape stream) {
  arena_reset(&target->arena);
  Choices choices = choices_from_bytes(stream.bytes, stream.length);
  const Case c =
      supply_read(&target->arena, &target->setting.supply, &choices, 0, &target->variation);
  judge_vary(target->judge, &target->variation);
  return c;
}

bool target_agrees(Target *target, const Case *c) {
  Score *score = target->score;
  const Verdict verdict =
      judge_case(target->judge, &target->arena, c, score ? &score->coverage : NULL);
  if (score)
    score_count(score, case_size(&target->arena, c), &verdict);
  return verdict.finding != FINDING_DIVERGENCE;
}

uint8_t *feedback_map(size_t *length) {
  *length = __afl_final_loc + 1;
  return __afl_area_ptr;
}
