#include "semantics/run/proof.h"

#include "semantics/run/ltac2_primitive.h"

// Goals that are set aside while others are worked on.
typedef struct Focus Focus;
struct Focus {
  const char *bullet; // NULL for a brace or a selector
  Goals before;
  Goals after;
  const Focus *outer;
};

typedef struct Proof {
  Run *run;
  Goals goals; // in focus
  const Focus *focus;
  size_t open_braces;
} Proof;

static Goals slice(Goals goals, size_t from, size_t to) {
  return from == to ? (Goals){0} : (Goals){goals.items + from, to - from};
}

static Goals surround(Arena *arena, const Focus *focus, Goals goals) {
  if (focus->before.count + focus->after.count == 0)
    return goals;
  const Goals parts[] = {focus->before, goals, focus->after};
  const Goal **items =
      NEW_ARRAY(arena, const Goal *, parts[0].count + goals.count + parts[2].count);
  size_t count = 0;
  for (size_t part = 0; part < COUNT_OF(parts); part++)
    for (size_t i = 0; i < parts[part].count; i++)
      items[count++] = parts[part].items[i];
  return (Goals){items, count};
}

// Goals are numbered from 1.
static bool focus_on(Proof *proof, int64_t number, const char *bullet) {
  const Goals goals = proof->goals;
  if (number < 1 || (uint64_t)number > goals.count)
    return false;
  const size_t index = (size_t)number - 1;
  proof->focus = NEW(proof->run->arena, Focus, bullet, slice(goals, 0, index),
                     slice(goals, index + 1, goals.count), proof->focus);
  proof->goals = slice(goals, index, index + 1);
  return true;
}

static void unfocus(Proof *proof) {
  proof->goals = surround(proof->run->arena, proof->focus, proof->goals);
  proof->focus = proof->focus->outer;
}

// Leaves every focus up to and including `last`. Each must have no goal left.
static bool close_through(Proof *proof, const Focus *last) {
  while (proof->focus != last->outer) {
    if (proof->goals.count > 0)
      return false;
    unfocus(proof);
  }
  return true;
}

// The innermost focus that is a brace or this bullet, or NULL.
static const Focus *find_focus(const Proof *proof, const char *bullet) {
  const Focus *focus = proof->focus;
  while (focus && focus->bullet && !string_equal(focus->bullet, bullet))
    focus = focus->outer;
  return focus;
}

static bool enter_bullet(Proof *proof, const char *bullet) {
  const Focus *sibling = find_focus(proof, bullet);
  if (sibling && sibling->bullet && !close_through(proof, sibling))
    return false;
  return focus_on(proof, 1, bullet);
}

static bool close_brace(Proof *proof) {
  const Focus *brace = find_focus(proof, NULL);
  return brace && close_through(proof, brace);
}

enum { NO_SINGLE_GOAL = -1 };

// The goal that a selector such as `2:` names. Without a selector, that is the first.
static int64_t single_goal(const Node *selector) {
  if (!selector)
    return 1;
  if (selector->number != SELECTOR_RANGES || selector->count != 1 ||
      selector->children[0]->count != 1)
    return NO_SINGLE_GOAL;
  return selector->children[0]->children[0]->number;
}

// ---- Sentences

static bool fail(Proof *proof) {
  run_failure(proof->run, 0, NULL);
  return false;
}

static bool uses_assertion(const Node *node) {
  bool uses = node->kind == NODE_ASSERT_FAILS || node->kind == NODE_ASSERT_SUCCEEDS;
  for (size_t i = 0; i < node->count && !uses; i++)
    uses = uses_assertion(node->children[i]);
  return uses;
}

static void execute(Run *run, const Node *tactic, Goals goals, bool has_own_goal) {
  // Ltac2 reads its sentences without looking at the goal.
  const bool is_ltac2 = tactic->kind == NODE_LTAC2;
  logic_begin_sentence(run->logic, has_own_goal && !is_ltac2 ? goals.items[0] : NULL);
  // A generated case is well scoped by construction, and is spared the walk.
  if (run->current->source && !logic_resolves_patterns(run->logic, tactic))
    run_failure(run, 0, NULL);
  else
    run->engine->execute(run, tactic, goals);
  if (run->result.answers.count == 0)
    run_stuck(run, "the engine stopped without an answer");
}

// `par:` gives each goal a run of its own, which must solve it or leave it as it is.
static void execute_apart(Proof *proof, const Node *tactic) {
  Run *run = proof->run;
  LIST(const Goal *) left = {0};
  run->successes_wanted = 1;
  for (size_t i = 0; i < proof->goals.count; i++) {
    execute(run, tactic, slice(proof->goals, i, i + 1), true);
    const Answer answer = run->result.answers.items[0];
    if (answer.kind != OUTCOME_GOALS)
      return;
    run->result.answers.count = 0;
    if (answer.goals.count == 0)
      continue;
    if (answer.goals.count > 1 || answer.goals.items[0] != proof->goals.items[i]) {
      fail(proof);
      return;
    }
    LIST_PUSH(run->arena, &left, proof->goals.items[i]);
  }
  run_success(run, (Goals){left.items, left.count});
}

// Leaves the engine's answers in the result, with the goals that they are about in focus.
static void execute_selected(Proof *proof, const Node *sentence) {
  Run *run = proof->run;
  const Node *tactic = sentence->children[0];
  const Node *selector = node_part(sentence, NODE_SELECTOR);
  const int64_t number = single_goal(selector);
  const bool is_in_focus = number == 1 && proof->goals.count == 1;
  const SelectorKind kind = selector ? (SelectorKind)selector->number : SELECTOR_RANGES;
  // Where the assertions are not yet defined, Coq refuses the sentence before it runs any of it.
  if ((!run->options->syntax[FEATURE_ASSERTIONS] && run->options->language != LANGUAGE_CLASSIC &&
       uses_assertion(tactic)) ||
      (number != NO_SINGLE_GOAL && !is_in_focus && !focus_on(proof, number, NULL)) ||
      (kind == SELECTOR_SOLE && proof->goals.count != 1))
    fail(proof);
  else if (number != NO_SINGLE_GOAL || kind == SELECTOR_SOLE)
    execute(run, tactic, proof->goals, true);
  else if (kind == SELECTOR_PARALLEL)
    execute_apart(proof, tactic);
  else if (kind == SELECTOR_RANGES)
    execute(run, NODE_OF(run->arena, NODE_ONLY, selector, tactic), proof->goals, false);
  else
    execute(run, tactic, proof->goals, false);
}

// Returns whether the proof goes on. The answers of its last step stay in the result.
static bool run_sentence(Proof *proof, const Node *sentence, bool is_last) {
  Run *run = proof->run;
  const Observer *observer = run->settings->observer;
  if (observer && observer->on_sentence)
    observer->on_sentence(observer->context, sentence);
  const Proof before = *proof;
  const bool must_fail = node_has(sentence, FLAG_MUST_FAIL);
  run->successes_wanted = is_last && !must_fail ? run->settings->successes : 1;
  execute_selected(proof, sentence);

  const Answer first = run->result.answers.items[0];
  const bool succeeded = first.kind == OUTCOME_GOALS;
  if (!must_fail && (is_last || !succeeded))
    return false;
  run->result.answers.count = 0;
  if (must_fail) {
    *proof = before;
    return !succeeded || fail(proof);
  }
  proof->goals = first.goals;
  if (proof->focus != before.focus)
    unfocus(proof);
  return true;
}

static bool run_step(Proof *proof, const Node *step, bool is_last) {
  proof->run->at = step->at;
  switch (step->kind) {
  case NODE_SENTENCE:
    return run_sentence(proof, step, is_last);
  case NODE_BULLET:
    return enter_bullet(proof, step->name) || fail(proof);
  case NODE_OPEN_BRACE:
    proof->open_braces++;
    return focus_on(proof, single_goal(node_part(step, NODE_SELECTOR)), NULL) || fail(proof);
  case NODE_CLOSE_BRACE:
    proof->open_braces--;
    return close_brace(proof) || fail(proof);
  default:
    return true;
  }
}

static void run_steps(void *context) {
  Proof *proof = context;
  Run *run = proof->run;
  const Node *steps = run->current->proof;
  const char *cause = NULL;
  run->at = steps->at;
  const Goal *goal = logic_statement(run->logic, &cause);
  if (!goal) {
    run_answer(run, (Answer){.kind = OUTCOME_REJECTED, .reason = cause});
    return;
  }
  if (!ltac2_prepare(run))
    return;
  if (!node_has(steps, FLAG_IMPLICIT))
    proof->goals = (Goals){arena_copy(run->arena, &goal, sizeof goal), 1};
  for (size_t i = 1; i < steps->count; i++)
    if (!run_step(proof, steps->children[i], i + 1 == steps->count))
      return;
  run_success(run, proof->goals);
}

// ---- The end

static void record_halt(Run *run) {
  static const OutcomeKind kinds[] = {
      [HALT_OUT_OF_FUEL] = OUTCOME_OUT_OF_FUEL,
      [HALT_STUCK] = OUTCOME_STUCK,
      [HALT_UNSUPPORTED] = OUTCOME_UNSUPPORTED,
      [HALT_EXHAUSTED] = OUTCOME_UNSUPPORTED,
  };
  if (run->halt.kind != HALT_OUT_OF_FUEL)
    logic_forget_answers(run->logic);
  run->result.exhausted = run->halt.kind == HALT_EXHAUSTED;
  run_answer(run, (Answer){.kind = kinds[run->halt.kind], .reason = run->halt.reason});
}

static void finish(const Proof *proof) {
  Run *run = proof->run;
  Answer *answers = run->result.answers.items;
  for (size_t i = 0; i < run->result.answers.count && answers[i].kind == OUTCOME_GOALS; i++)
    for (const Focus *focus = proof->focus; focus; focus = focus->outer)
      answers[i].goals = surround(run->arena, focus, answers[i].goals);

  if (run->current->proof->number == PROOF_QED && answers[0].kind == OUTCOME_GOALS &&
      (answers[0].goals.count > 0 || proof->open_braces > 0)) {
    answers[0] = (Answer){OUTCOME_FAILURE, .at = answers[0].at, .messages = answers[0].messages};
    run->result.answers.count = 1;
  }
}

void proof_run(Run *run) {
  Proof proof = {.run = run};
  run->arena->halt = &run->halt;
  const bool completed = halt_guard(&run->halt, run_steps, &proof);
  run->arena->halt = NULL;
  if (!completed)
    record_halt(run);
  finish(&proof);
}
