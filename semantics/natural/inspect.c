// The stack of judgments that are under way, and the calls among them. The profile is kept here,
// and the other parts of the inspector are told what happens.
#include "semantics/natural/backtracking.h"
#include "semantics/natural/inspect_state.h"

// A loop of calls in tail position would make a tactic ever dearer to run.
enum { MOST_CALLS_REMEMBERED = 200 };

Inspector *inspector_new(Derivation *d, const Node *tactic, Goals goals) {
  const Inspection *asked = d->run->settings->inspection;
  Inspector *inspector = NEW(d->arena, Inspector, asked, .events_counted = run_event_count(d->run),
                             .messages_seen = d->run->result.messages.count,
                             .pace = {asked->on_stop ? PACE_STEPS : PACE_FINISH, .steps = 1});
  LIST_PUSH(d->arena, &inspector->stack,
            (Activation){{ARROW_RUN, goals, .node = tactic}, .within.tally = asked->profile});
  return inspector;
}

static void count_events(Derivation *d) {
  Inspector *inspector = d->inspector;
  CallTree *tally = innermost(d)->within.tally;
  if (tally)
    tally->events += run_event_count(d->run) - inspector->events_counted;
  inspector->events_counted = run_event_count(d->run);
}

// What has happened since the last judgment began or ended belongs to the innermost.
static void catch_up(Derivation *d) {
  Inspector *inspector = d->inspector;
  count_events(d);
  for (; inspector->messages_seen < d->run->result.messages.count; inspector->messages_seen++) {
    info_message(d, inspector->messages_seen);
    step_message(d, inspector->messages_seen);
  }
}

void inspector_report(Derivation *d, bool is_halted) {
  const Inspector *inspector = d->inspector;
  const Inspection *asked = inspector->asked;
  count_events(d);
  if (!is_halted && !inspector->failure) {
    if (asked->on_info)
      asked->on_info(asked->context, info_script(d, empty_scratch(d)));
  } else if (asked->on_backtrace && inspector->pace.kind != PACE_ABANDON) {
    asked->on_backtrace(asked->context,
                        (is_halted ? halt_backtrace : failure_backtrace)(d, empty_scratch(d)));
  }
}

// ---- Beginning

// The context of a new premise. The arguments of a call are evaluated outside it.
static Context context_for(Derivation *d, const Subject *subject) {
  Activation *owner = place_of(d, innermost(d));
  if (owner->is_call && (subject->node || subject->core || subject->arrow == ARROW_APPLY))
    owner->is_in_operand = is_operand_of(subject, &owner->subject);
  return owner->is_in_operand ? owner->around : owner->within;
}

static void push(Derivation *d, Subject subject, size_t serial, bool is_new) {
  Inspector *inspector = d->inspector;
  const size_t index = inspector->stack.count;
  const Context around = context_for(d, &subject);
  const char *callee = callee_name(d->arena, &subject);
  Activation a = {subject, serial, as_written(&subject) ? index : innermost(d)->place,
                  around,  around, .is_call = callee != NULL};
  if (callee)
    a.within.call = index;
  const Node *atomic = atomic_tactic(&subject);
  if (around.tally && (callee || atomic)) {
    a.within.tally = call_tree_callee(around.tally, callee ? callee : node_title(atomic));
    a.within.tally->calls += is_new && subject.arrow != ARROW_CALLED;
  }
  LIST_PUSH(d->arena, &inspector->stack, a);
}

// The operator of a call is part of the call, and MT3 has its own conclusion as a premise.
static bool repeats(const Subject *subject, const Subject *owner) {
  return subject->arrow == ARROW_EVALUATE && owner->arrow == ARROW_EVALUATE && subject->node &&
         ((owner->node->kind == NODE_CALL && subject->node == owner->node->children[0]) ||
          (owner->node->kind == NODE_MATCH_TERM && subject->node == owner->node &&
           subject->env == owner->env));
}

void inspect_begin(Derivation *d, Subject subject) {
  catch_up(d);
  failure_caught(d);
  if (repeats(&subject, &place_of(d, innermost(d))->subject))
    subject.node = NULL;
  push(d, subject, ++d->inspector->serials, true);
  info_begin(d);
  step_begin(d);
}

size_t inspect_calls_behind(Derivation *d, Goals goals, const Value *tactic) {
  size_t count = 0;
  for (const Calls *calls = tactic->calls; calls; calls = calls->inner, count++)
    inspect_begin(d, (Subject){ARROW_CALLED, goals, calls->call, .env = calls->env,
                               .is_unfolded = calls->is_unfolded});
  return count;
}

// ---- Concluding

static const Value *remembering(Derivation *d, const Value *value) {
  if (!value || value->kind != VALUE_TACTIC || !value->code)
    return value;
  const Activation *call = innermost(d);
  const Calls *inner = value->calls;
  if (inner && inner->count == MOST_CALLS_REMEMBERED)
    inner = inner->inner;
  Value *copy = arena_copy(d->arena, value, sizeof *value);
  copy->calls = NEW(d->arena, Calls, call->subject.node, call->subject.env, info_has_acted(call),
                    inner ? inner->count + 1 : 1, inner);
  return copy;
}

// What the evaluation of a call gives. `*has_run` says whether that has left nothing to run.
static const Success *result_of_call(Derivation *d, const Success *success, bool *has_run) {
  if (success->value) {
    *has_run = success->value == &value_done;
    return NEW(d->arena, Success, success->goals, remembering(d, success->value));
  }
  const Goals goals = subgoals_list(d->arena, success->goals);
  const Value *const *values = subgoals_values(d->arena, success->goals);
  const Subgoals *remembered = &no_subgoals;
  for (size_t i = 0; i < goals.count; i++) {
    const Subgoals *goal = subgoals_of(d->arena, goals_between(goals, i, i + 1));
    *has_run &= !values[i] || values[i] == &value_done;
    remembered = subgoals_join(d->arena, remembered,
                               subgoals_valued(d->arena, goal, remembering(d, values[i])));
  }
  return NEW(d->arena, Success, remembered, NULL);
}

const Success *inspect_success(Derivation *d, const Success *success) {
  catch_up(d);
  failure_caught(d);
  bool has_run = true;
  if (innermost(d)->is_call && innermost(d)->subject.arrow == ARROW_EVALUATE)
    success = result_of_call(d, success, &has_run);
  info_conclude(d, has_run);
  d->inspector->stack.count--;
  return success;
}

void inspect_failure(Derivation *d, const Failure *failure) {
  catch_up(d);
  failure_seen(d, failure);
  if (innermost(d)->is_call && !innermost(d)->is_in_operand)
    failure_crosses(d, INCIDENT_CALL);
  d->inspector->stack.count--;
}

void inspect_handler(Derivation *d, const Failure *failure, const Failure *passed) {
  catch_up(d);
  if (!d->inspector->failure)
    failure_seen(d, failure);
  if (passed)
    failure_seen(d, passed);
  else
    failure_caught(d);
}

// ---- Re-entry

// The rest of a stream, with the judgment as it was at its success.
typedef struct Suspended {
  Rest base;
  const Rest *rest;
  Subject subject;
  size_t serial;
  const Passage *caught;
  const Deed *deeds;
  // Of its conclusion.
  size_t outer_serial;
  const Deed *before;
  const Deed *after;
} Suspended;

static Stream resume_suspended(Derivation *d, const void *self, const Failure *failure) {
  const Suspended *s = self;
  run_mind_stack(d->run);
  catch_up(d);
  failure_seen(d, failure);
  info_undo(d, s->outer_serial, s->before, s->after);
  push(d, s->subject, s->serial, false);
  innermost(d)->caught = s->caught;
  innermost(d)->deeds = s->deeds;
  if (innermost(d)->is_call)
    failure_crosses(d, INCIDENT_REENTERED);
  return inspect_stream(d, s->rest ? s->rest->code(d, s->rest, failure) : fails(failure));
}

// A plain success too must hear of a failure, if it has deeds to undo.
Stream inspect_stream(Derivation *d, Stream m) {
  if (!m.first) {
    inspect_failure(d, m.failure);
    return m;
  }
  const Activation *a = innermost(d);
  const Activation *outer = a - 1;
  const Deed *before = outer->deeds;
  m.first = inspect_success(d, m.first);
  if (m.rest || outer->deeds != before)
    m.rest = CLOSURE(d, Suspended, resume_suspended, m.rest, a->subject, a->serial, a->caught,
                     a->deeds, outer->serial, before, outer->deeds);
  return m;
}

// ---- Steps that are no judgments in the derivation tree

Stream inspect_branch(Derivation *d, const Action *action, Goals goal, const Value *x,
                      size_t goals_left) {
  inspect_begin(d, (Subject){ARROW_BRANCH, goal, .goals_left = goals_left});
  return inspect_stream(d, perform(d, action, goal, x));
}

Stream inspect_constructor(Derivation *d, Goals goal, size_t index, Stream m) {
  Node *chosen =
      NODE_OF(d->arena, NODE_ATOMIC, node_numbered(d->arena, NODE_INTEGER, (int64_t)index + 1));
  chosen->number = ATOMIC_CONSTRUCTOR;
  inspect_begin(d, (Subject){ARROW_CHOICE, goal, .node = chosen});
  return inspect_stream(d, m);
}
