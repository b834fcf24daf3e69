// It is sent one sentence at a time. Its prompt carries a state number, which stays the same after
// an error and to which `BackTo` returns.
#include "oracles/coq_subject.h"

#include "oracles/coq_output.h"
#include "oracles/process.h"
#include "semantics/base/system.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
  CASES_PER_LIFE = 1000, // coqtop grows and slows with every proof that it has seen
  SECONDS_TO_START = 60,
};

// A command that coqtop has accepted, and that the next case may begin with too.
typedef struct Loaded {
  const Node *command;
  uint64_t state_before;
} Loaded;

typedef struct Coq {
  External external;
  const char *path;
  Process process;
  Arena life; // emptied at each restart
  size_t cases;
  uint64_t state;
  uint64_t state_before_proof;
  LIST(Loaded) loaded;

  // Of the question in hand.
  Arena *arena;
  const Question *question;
  double deadline;
  Halt unanswerable;
  Outcome outcome;
} Coq;

// ---- Speaking to it

static void stop(Coq *coq) {
  process_stop(&coq->process);
  arena_reset(&coq->life);
  coq->loaded.count = coq->loaded.capacity = coq->cases = 0;
}

static _Noreturn void give_up(Coq *coq, const char *reason) {
  stop(coq);
  halt_with(&coq->unanswerable, HALT_UNSUPPORTED, reason);
}

static void check(Coq *coq, Exchange state) {
  if (state != EXCHANGE_DONE)
    give_up(coq, state == EXCHANGE_TIMED_OUT ? "Coq passed the time limit"
                 : state == EXCHANGE_FLOODED ? "Coq printed too much"
                                             : "Coq died");
}

// The output up to the next prompt, which is "<prompt>NAME < STATE |PROOFS| 0 < </prompt>".
static const char *await_prompt(Coq *coq) {
  const char *output = NULL;
  const char *prompt = NULL;
  check(coq, process_receive(&coq->process, "<prompt>", coq->deadline, coq->arena, &output));
  check(coq, process_receive(&coq->process, "</prompt>", coq->deadline, coq->arena, &prompt));
  const char *state = strstr(prompt, " < ");
  coq->state = state ? strtoull(state + strlen(" < "), NULL, 10) : 0;
  return output;
}

static CoqReply say(Coq *coq, const char *sentence) {
  const uint64_t before = coq->state;
  const char *line = string_format(coq->arena, "%s\n", sentence);
  check(coq, process_send(&coq->process, line, strlen(line), coq->deadline));
  const char *output = await_prompt(coq);
  const CoqReply reply = coq_reply(coq->arena, output, coq->state == before);
  if (reply.error && string_starts_with(reply.error, "Stack overflow"))
    give_up(coq, "Coq overflowed its stack");
  if (reply.error && (string_starts_with(reply.error, "Anomaly") ||
                      string_starts_with(reply.error, "Out of memory")))
    give_up(coq, "Coq raised an anomaly");
  return reply;
}

static void start(Coq *coq) {
  static const char *const settings[] = {"Set Silent.", "Set Printing Unfocused.",
                                         "Set Printing Width 100000000.",
                                         "Set Printing Depth 100000000."};
  // By default coqtop takes a nursery of 256 MiB, and spends a third of its time on fresh pages.
  const char *const arguments[] = {"/bin/sh", "-c",   "OCAMLRUNPARAM=s=1M,o=200 exec \"$0\" \"$@\"",
                                   coq->path, "-q",   "-emacs",
                                   "-w",      "none", NULL};
  if (process_start(&coq->process, arguments, true) != 0)
    give_up(coq, "Coq did not start");
  coq->deadline = clock_seconds() + SECONDS_TO_START;
  await_prompt(coq);
  for (size_t i = 0; i < COUNT_OF(settings); i++)
    say(coq, settings[i]);
  coq->state_before_proof = coq->state;
}

// ---- One case

static void reject(Coq *coq, const char *error) {
  coq->outcome = (Outcome){.kind = OUTCOME_REJECTED, .reason = error};
}

// Coq 8.16 cannot undo the loading of Ltac2: if it is loaded again, `Ltac2 Notation` is lost.
static bool loads_ltac2_since(const Coq *coq, size_t kept) {
  for (size_t i = 0; i < coq->loaded.count; i++)
    if (coq->loaded.items[i].command->kind == NODE_L2_IMPORT)
      return i >= kept;
  return false;
}

// Brings Coq to the state after these commands, keeping those that it already has.
static bool load(Coq *coq, const Node *const *commands, size_t count) {
  size_t kept = 0;
  while (kept < count && kept < coq->loaded.count &&
         node_equal(commands[kept], coq->loaded.items[kept].command))
    kept++;
  if (loads_ltac2_since(coq, kept)) {
    stop(coq);
    start(coq);
    kept = 0;
  }
  const uint64_t wanted =
      kept < coq->loaded.count ? coq->loaded.items[kept].state_before : coq->state_before_proof;
  if (wanted != coq->state)
    say(coq, string_format(coq->arena, "BackTo %" PRIu64 ".", wanted));
  coq->state_before_proof = coq->state;
  for (coq->loaded.count = kept; kept < count; kept++) {
    const Loaded loaded = {node_clone(&coq->life, commands[kept]), coq->state};
    const CoqReply reply = say(coq, node_string(coq->arena, loaded.command));
    if (reply.error) {
      reject(coq, reply.error);
      return false;
    }
    LIST_PUSH(&coq->life, &coq->loaded, loaded);
    coq->state_before_proof = coq->state;
  }
  return true;
}

// Whether Coq refuses the sentence even where it would never run.
static bool is_refused_unrun(Coq *coq, const Node *sentence, const char *error) {
  Arena *arena = coq->arena;
  if (strncasecmp(error, "Syntax error", strlen("Syntax error")) == 0)
    return true;
  if (string_starts_with(error, "Tactic failure") ||
      string_starts_with(error, "No matching clauses") ||
      string_starts_with(error, "Uncaught Ltac2") || string_starts_with(error, "No such goal"))
    return false;
  const Node *tactic = sentence->children[0];
  const Node *selector = node_part(sentence, NODE_SELECTOR);
  const bool is_ltac2 = tactic->kind == NODE_LTAC2 && node_has(tactic, FLAG_IMPLICIT);
  // Whether a name exists depends on the goal, so in Ltac its absence is a failure of the sentence.
  if (!is_ltac2 && string_starts_with(error, "The reference "))
    return false;
  // The selector decides whose hypotheses are in scope.
  const bool has_own_goal = !selector || selector->number != SELECTOR_ALL;
  const char *prefix =
      selector && selector->count == 1 && has_own_goal ? node_string(arena, selector) : NULL;
  const char *unrun =
      string_format(arena, is_ltac2 ? "%s: let _ := fun () => (%s) in ()." : "%s: do 0 (%s).",
                    prefix         ? prefix
                    : has_own_goal ? "1"
                                   : "all",
                    node_string(arena, is_ltac2 ? node_last(tactic) : tactic));
  const char *again = say(coq, unrun).error;
  return again && string_equal(again, error) && !strstr(error, "goal");
}

static void read_goals(Coq *coq) {
  Arena *arena = coq->arena;
  const char *shown = say(coq, "Show.").output;
  const CoqGoalIds ids = coq_goal_ids(arena, shown);
  for (size_t i = 0; i < ids.count; i++) {
    PrintedGoal goal;
    const char *query =
        string_format(arena, "Show Goal %" PRIu64 " at %" PRIu64 ".", ids.items[i], coq->state);
    if (!(i == 0 && coq_read_goal(arena, shown, &goal)) &&
        !coq_read_goal(arena, say(coq, query).output, &goal))
      give_up(coq, "Coq's goals could not be read");
    LIST_PUSH(arena, &coq->outcome.goals, goal);
  }
  // The model has no shelf, so this must show as a difference.
  if (strstr(shown, "(shelved: ") || strstr(shown, "on the shelf"))
    LIST_PUSH(arena, &coq->outcome.goals, (PrintedGoal){.conclusion = "(shelved goals)"});
}

// Returns whether the proof goes on.
static bool run_step(Coq *coq, const Node *step, const char *text) {
  const CoqReply reply = say(coq, text);
  const bool is_sentence = step && step->kind == NODE_SENTENCE;
  if (is_sentence)
    coq_add_messages(coq->arena, reply.output, &coq->outcome.messages);
  if (reply.error && is_sentence && is_refused_unrun(coq, step, reply.error))
    reject(coq, reply.error);
  else if (reply.error)
    coq_read_failure(coq->arena, reply.error, &coq->outcome);
  return !reply.error;
}

// The trace of `Info` could not be told from messages.
static const char *untraced(Arena *arena, const Node *step) {
  Node *copy = node_copy(arena, step);
  copy->flags &= ~(unsigned)FLAG_INFO;
  return node_string(arena, copy);
}

static void run_proof(Coq *coq, const Node *proof) {
  Arena *arena = coq->arena;
  const char *statement = node_string(arena, proof->children[0]);
  const CoqReply opened =
      say(coq, proof->name ? string_format(arena, "Lemma %s : %s.", proof->name, statement)
                           : string_format(arena, "Goal %s.", statement));
  if (opened.error) {
    reject(coq, opened.error);
    return;
  }
  for (size_t i = 1; i < proof->count; i++) {
    const Node *step = proof->children[i];
    if (step->kind != NODE_PRINT_LTAC && !run_step(coq, step, untraced(arena, step)))
      return;
  }
  if (proof->number == PROOF_QED)
    run_step(coq, NULL, "Qed.");
  else
    read_goals(coq);
}

// Why the script must not be sent, or NULL. What is not modelled could do anything, such as write
// files.
static const char *objection(const Node *node, bool in_ltac2) {
  if (node->kind == NODE_SKIPPED || node->kind == NODE_UNSUPPORTED || node->kind == NODE_UNKNOWN ||
      node->kind == NODE_OPAQUE)
    return "the script has parts that are not modelled";
  if ((node->kind == NODE_STRING || node->kind == NODE_L2_STRING) &&
      coq_text_is_ambiguous(node->name, in_ltac2))
    return "a string could be taken for Coq's own output";
  const char *found = NULL;
  for (size_t i = 0; i < node->count && !found; i++)
    found = objection(node->children[i], node_sort(node->children[i]) == SORT_LTAC2);
  return found;
}

static void answer(void *context) {
  Coq *coq = context;
  const Node *script = case_script(coq->arena, coq->question->asked);
  const char *reason = objection(script, false);
  if (reason)
    halt_with(&coq->unanswerable, HALT_UNSUPPORTED, reason);
  if (coq->cases++ == CASES_PER_LIFE)
    stop(coq);
  if (coq->process.pid == 0)
    start(coq);
  coq->deadline = clock_seconds() + SECONDS_TO_START; // a `Require` is slow, but it ends
  if (!load(coq, script->children, script->count - 1))
    return;
  coq->deadline = clock_seconds() + coq->question->seconds;
  run_proof(coq, node_last(script));
}

static Outcome ask(External *self, Arena *arena, const Question *question) {
  Coq *coq = (Coq *)self;
  coq->arena = arena;
  coq->question = question;
  coq->outcome = (Outcome){.kind = OUTCOME_GOALS};
  if (halt_guard(&coq->unanswerable, answer, coq))
    return coq->outcome;
  return (Outcome){.kind = OUTCOME_UNSUPPORTED, .reason = coq->unanswerable.reason};
}

static void close_coq(External *self) {
  Coq *coq = (Coq *)self;
  stop(coq);
  arena_free(&coq->life);
  free(coq);
}

External *coq_open(const char *path) {
  Coq *coq = malloc(sizeof *coq);
  if (!coq)
    abort();
  *coq = (Coq){.external = {ask, close_coq, false}, .path = path};
  return &coq->external;
}

const char *coq_version(Arena *arena, const char *path, Diagnostic *error) {
  static const char mark[] = ", version ";
  Process process = {0};
  const char *line = "";
  const int cause = process_start(&process, (const char *const[]){path, "--version", NULL}, true);
  if (cause == 0)
    process_receive(&process, "\n", clock_seconds() + SECONDS_TO_START, arena, &line);
  process_stop(&process);
  const char *version = strstr(line, mark);
  if (version && (strstr(line, "Coq") || strstr(line, "Rocq")))
    return string_slice(arena, version + strlen(mark), strcspn(version + strlen(mark), " "));
  diagnose(error, arena, NULL, (Position){0}, "cannot start '%s': %s", path,
           cause != 0 ? strerror(cause) : "it does not give its version as Coq does");
  return NULL;
}
