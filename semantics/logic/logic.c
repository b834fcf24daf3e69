// The life of a Logic: its builtins, its cases and its runs.
#include "semantics/logic/logic.h"

#include "semantics/logic/elaborate.h"
#include "semantics/logic/prelude.h"

// Enough for a usual batch of cases, and small enough to stay in the cache.
enum { TERM_SLOTS = 1024, MEMO_SLOTS = 1024, OTHER_SLOTS = 512 };

Logic *logic_new(void) {
  Arena lasting = {0};
  Logic *logic = NEW_ZEROED(&lasting, Logic, 1);
  logic->terms = interner_new(&lasting, TERM_SLOTS);
  logic->hypotheses = interner_new(&lasting, OTHER_SLOTS);
  logic->goals = interner_new(&lasting, OTHER_SLOTS);
  logic->globals = interner_new(&lasting, OTHER_SLOTS);
  logic->memos = interner_new(&lasting, MEMO_SLOTS);
  logic->prelude = interner_new(&lasting, OTHER_SLOTS);
  logic->steps_left = LIMIT_LOGIC_STEPS;

  logic->arena = lasting;
  logic->blank = term_metavariable(logic, NULL, false);
  prelude_build(logic);
  interner_keep(&logic->terms);
  logic->lasting = logic->arena;
  logic->arena = (Arena){.limit = LIMIT_CASE_BYTES};
  return logic;
}

void logic_free(Logic *logic) {
  if (!logic)
    return;
  Arena lasting = logic->lasting; // holds `logic` itself
  arena_free(&logic->arena);
  arena_free(&lasting);
}

void logic_begin_case(Logic *logic, const Case *c) {
  arena_reset(&logic->arena);
  interner_empty(&logic->terms);
  interner_empty(&logic->hypotheses);
  interner_empty(&logic->goals);
  interner_empty(&logic->globals);
  logic_forget_answers(logic);
  logic->current = c;
  logic->statement = logic->sentence_goal = NULL;
  logic->has_open_terms = false;
}

static void renew_limits(Logic *logic) {
  logic->declaration = NULL;
  logic->steps_left = LIMIT_LOGIC_STEPS;
  logic->nesting = 0;
}

void logic_switch_case(Logic *logic, const Case *c) {
  logic->current = c;
  renew_limits(logic);
}

void logic_begin_run(Logic *logic, const Options *options, Halt *halt) {
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): a false difference only costs time
  if (memcmp(options, &logic->memo_options, sizeof *options) != 0) {
    logic_forget_answers(logic);
    memcpy(&logic->memo_options, options, sizeof *options);
  }
  logic->options = options;
  logic->halt = logic->arena.halt = halt;
  renew_limits(logic);
}

void logic_forget_answers(Logic *logic) {
  interner_empty(&logic->memos);
}

void logic_begin_sentence(Logic *logic, const Goal *goal) {
  logic->sentence_goal = goal;
}

const Goal *logic_statement(Logic *logic, const char **cause) {
  if (!logic->statement) {
    const Term *statement = elaborate_statement(logic, logic->current->proof->children[0], cause);
    logic->statement = statement ? goal_new(logic, NULL, statement) : NULL;
  }
  return logic->statement;
}

void logic_unsupported(Logic *logic, const char *format, ...) {
  Text reason = {.arena = &logic->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&reason, format, arguments);
  va_end(arguments);
  halt_with(logic->halt, HALT_UNSUPPORTED, text_string(&reason));
}
