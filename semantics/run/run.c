#include "semantics/run/run.h"

#include "semantics/base/hash.h"
#include "semantics/base/limits.h"
#include "semantics/logic/atomic.h"
#include "semantics/logic/memo.h"
#include "semantics/syntax/ltac2/program.h"

// ---- Rules and traces

enum {
  // Between two events an engine descends through the program once, and unwinds what the events
  // before have built. One that takes more steps than this is going round in circles.
  IDLE_STEPS = 200000,
  IDLE_STEPS_PER_EVENT = 256,
  IDLE_STEPS_PER_EXPRESSION = 8, // of Ltac2, which builds data without any event
};

void run_watch(Run *run, size_t rule) {
  const Observer *observer = run->settings->observer;
  const size_t events = run_event_count(run);
  const bool observed = observer && observer->on_rule;
  if (observed)
    observer->on_rule(observer->context, rule, events);
  run->steps_until_watch = observed ? 1 : RUN_WATCH_INTERVAL;

  run->idle_steps = events == run->events_at_watch ? run->idle_steps + run->steps_until_watch : 0;
  run->events_at_watch = events;
  const size_t expressions = run->ltac2 ? run->ltac2->size : 0;
  if (run->idle_steps >
      IDLE_STEPS + IDLE_STEPS_PER_EVENT * events + IDLE_STEPS_PER_EXPRESSION * expressions)
    run_stuck(run, "the engine keeps stepping and never reaches an event");
  if ((const char *)__builtin_frame_address(0) < run->stack_floor)
    halt_with(&run->halt, HALT_EXHAUSTED, "the derivation is past the limit on depth");
}

void run_trace(Run *run, size_t depth, const char *rule, const char *text) {
  const Observer *observer = run->settings->observer;
  observer->on_step(observer->context, &(Step){depth, rule, text, run_event_count(run)});
}

void run_print_goal(Run *run, Text *text, const Goal *goal) {
  const PrintedGoal printed = goal_printed(run->logic, text->arena, goal);
  text_add(text, printed_goal_string(text->arena, &printed));
}

// ---- Ends

void run_answer(Run *run, Answer answer) {
  answer.at = run->at;
  answer.messages = run->result.messages.count;
  LIST_PUSH(run->arena, &run->result.answers, answer);
}

bool run_success(Run *run, Goals goals) {
  if (goals.count > LIMIT_GOALS)
    halt_with(&run->halt, HALT_UNSUPPORTED, "the case is past the limit on open goals");
  // The list may be on the engine's stack.
  goals.items = arena_copy(run->arena, goals.items, goals.count * sizeof *goals.items);
  run_answer(run, (Answer){.kind = OUTCOME_GOALS, .goals = goals});
  return run->result.answers.count < run->successes_wanted;
}

void run_failure(Run *run, int64_t level, const char *exception) {
  run_answer(run, (Answer){.kind = OUTCOME_FAILURE, .level = level, .exception = exception});
}

void run_stuck(Run *run, const char *reason) {
  halt_with(&run->halt, HALT_STUCK, reason);
}

void run_unsupported(Run *run, const Node *tactic) {
  halt_with(&run->halt, HALT_UNSUPPORTED, tactic->children[0]->name);
}

// ---- Events

// Fuel is spent before the work, so the detail is filled in after it.
static inline Event *spend(Run *run, EventKind kind, const Goal *goal) {
  if (run_event_count(run) >= run->settings->fuel)
    halt_with(&run->halt, HALT_OUT_OF_FUEL, NULL);
  LIST_PUSH(run->arena, &run->result.events, (Event){kind, goal, 0});
  return &run->result.events.items[run_event_count(run) - 1];
}

void run_event(Run *run, EventKind kind, const Goal *goal) {
  spend(run, kind, goal);
}

static uint64_t mix_goals(uint64_t hash, Goals goals) {
  for (size_t i = 0; i < goals.count; i++)
    hash = hash_mix(hash, goal_hash(goals.items[i]));
  return hash_mix(hash, goals.count);
}

// ---- Leaves

typedef struct Effect {
  bool applies;
  Goals subgoals;
  uint64_t hash;
} Effect;

// Without operands, a tactic is the same wherever it stands. Its kind and number each fit 16 bits.
static inline uint64_t bare_identity(const Node *tactic) {
  return (uint64_t)tactic->flags << 32 | tactic->kind << 16 | (uint64_t)tactic->number;
}

static const Effect *effect_of(Run *run, const Node *tactic, const Scope *scope, const Goal *goal) {
  const bool is_bare = tactic->count == 0;
  const Question question = {
      .node = is_bare ? NULL : tactic, .goal = goal, .variant = is_bare * bare_identity(tactic)};
  const Memo *known = memo_find(run->logic, question, scope);
  if (known)
    return known->answer;
  Memo *memo = memo_begin(run->logic, question, scope);
  Effect *effect =
      NEW(run->arena, Effect, .hash = hash_mix(tactic->kind, (uint64_t)tactic->number));
  effect->applies = atomic_run(run->logic, tactic, &memo->scope, goal, &effect->subgoals);
  if (effect->applies)
    effect->hash = mix_goals(effect->hash, effect->subgoals);
  memo_keep(memo, effect);
  return effect;
}

bool run_atomic(Run *run, const Node *tactic, const Scope *scope, const Goal *goal,
                Goals *subgoals) {
  Event *event = spend(run, EVENT_ATOMIC, goal);
  const Effect *effect = effect_of(run, tactic, scope, goal);
  event->detail = effect->hash;
  *subgoals = effect->subgoals;
  return effect->applies;
}

size_t run_constructor_count(Run *run, const Goal *goal) {
  return atomic_constructor_count(run->logic, goal);
}

bool run_constructor(Run *run, const Goal *goal, size_t index, Goals *subgoals) {
  Event *event = spend(run, EVENT_ATOMIC, goal);
  const bool applies = atomic_run_constructor(run->logic, goal, index, subgoals);
  event->detail = applies ? mix_goals(index, *subgoals) : index;
  return applies;
}

const Datum *run_data(Run *run, const Node *leaf, const Scope *scope, const Goal *goal) {
  Event *event = spend(run, EVENT_DATA, goal);
  const Datum *value = datum_evaluate(run->logic, leaf, scope, goal);
  event->detail = value ? datum_hash(value) : 0;
  return value;
}

bool run_integer(const Node *operand, const Scope *scope, int64_t *value) {
  if (operand->kind == NODE_INTEGER) {
    *value = operand->number;
    return true;
  }
  const Datum *held = scope_find(scope, operand->name);
  if (!held || held->kind != DATUM_INTEGER)
    return false;
  *value = held->integer;
  return true;
}

bool run_lacks_integer(const Node *argument, const Scope *scope) {
  int64_t value;
  for (size_t i = 0; argument->kind == NODE_LIST && i < argument->count; i++)
    if (run_lacks_integer(argument->children[i], scope))
      return true;
  return argument->kind == NODE_VARIABLE && !run_integer(argument, scope, &value);
}

bool run_read_message(Run *run, const Node *tactic, const Scope *scope, const Goal *goal,
                      Message *message) {
  const size_t first = tactic->kind == NODE_FAIL ? 1 : 0;
  const size_t count = tactic->count - first;
  const Datum **tokens = NEW_ARRAY(run->arena, const Datum *, count);
  *message = (Message){tokens, count, goal};
  for (size_t i = 0; i < count; i++) {
    tokens[i] = datum_of_token(run->logic, tactic->children[first + i], scope);
    if (!tokens[i])
      return false;
  }
  return true;
}

void run_idtac(Run *run, const Message *message) {
  Event *event = spend(run, EVENT_IDTAC, message->goal);
  for (size_t i = 0; i < message->count; i++) {
    // The detail stands for the text, and these three print as an option says.
    const DatumKind kind = message->tokens[i]->kind;
    const bool has_placeholder =
        kind == DATUM_TACTIC || kind == DATUM_FUNCTION || kind == DATUM_CONTEXT;
    event->detail =
        hash_mix(event->detail + (has_placeholder && run->options->placeholders_are_long),
                 datum_hash(message->tokens[i]));
  }
  if (message->count > 0)
    LIST_PUSH(run->arena, &run->result.messages, *message);
}

void run_fail(Run *run, const Goal *goal, int64_t level) {
  spend(run, EVENT_FAIL, goal)->detail = (uint64_t)level;
}

const Match *run_match(Run *run, Matcher *matcher, size_t index, const Goal *goal) {
  Event *event = spend(run, EVENT_MATCH, goal);
  const Match *match = matcher_get(run->logic, matcher, index);
  event->detail = match ? match->hash : 0;
  return match;
}

UnknownAnswer run_unknown(Run *run, const Node *unknown, Goals goals, size_t index, int64_t level) {
  const Unknowns *unknowns = run->settings->unknowns;
  if (!unknowns)
    halt_with(&run->halt, HALT_UNSUPPORTED,
              string_format(run->arena, "the tactic `%s` is not modelled", unknown->name));
  spend(run, EVENT_UNKNOWN, goals.count == 1 ? goals.items[0] : NULL)->detail =
      mix_goals(hash_mix(hash_mix(hash_string(unknown->name), index), (uint64_t)level), goals);
  return unknowns->answer(unknowns->context, &(UnknownQuestion){unknown, goals, index, level,
                                                                run->logic, &run->result});
}

const Node *run_definition(Run *run, const Node *reference) {
  const bool is_tactic = reference->kind == NODE_GLOBAL;
  const Node *definition =
      case_find(run->current, is_tactic ? NAMESPACE_TACTIC : NAMESPACE_NOTATION, reference->name);
  if (!definition)
    run_stuck(run, string_format(run->arena, "`%s` has no definition", reference->name));
  return is_tactic ? definition->children[0] : definition;
}
