// What a Logic holds. Only the files of the logic include this.
#pragma once

#include "semantics/base/limits.h"
#include "semantics/logic/intern.h"
#include "semantics/logic/logic.h"

typedef enum Builtin {
#define BUILTIN(kind, ...) BUILTIN_##kind,
#include "semantics/logic/builtins.def"
#undef BUILTIN
  BUILTIN_COUNT,
  BUILTIN_NONE = BUILTIN_COUNT
} Builtin;

// Nodes in a term when it is written out. Terms are walked as trees, however much they share.
#define LIMIT_TERM_SIZE ((size_t)100000)

// Hypotheses in one goal, which most tactics walk.
#define LIMIT_HYPOTHESES ((size_t)10000)

// Bytes in a name that `fresh` joins from others, which can double at each call.
#define LIMIT_NAME_BYTES ((size_t)1000)

// Steps of building, reducing and matching terms in one run: a few seconds.
#define LIMIT_LOGIC_STEPS ((size_t)200000000)

struct Logic {
  Arena arena; // emptied for each case
  const Case *current;
  const Options *options;
  Halt *halt;
  const Goal *statement;
  const Goal *sentence_goal;
  const Node *declaration; // the one whose type is being elaborated
  bool has_open_terms;     // whether a pattern has bound one in this case
  const Term *builtins[BUILTIN_COUNT];
  const Term *blank; // `_`

  Interner terms;
  Interner hypotheses;
  Interner goals;
  Interner globals; // the constants, by the names that have been looked up
  Interner memos;
  Options memo_options; // under which those were made; a copy, since `options` may change or go
  size_t steps_left;
  size_t nesting;

  Arena lasting; // the builtins, which outlive the cases
  Interner prelude;
};

_Noreturn void logic_unsupported(Logic *logic, const char *format, ...) PRINTF_LIKE(2, 3);

// Every loop that the size of a term or a goal does not bound pays here.
static inline void logic_spend(Logic *logic, size_t steps) {
  if (logic->steps_left < steps)
    logic_unsupported(logic, "the case is past the limit on work with terms");
  logic->steps_left -= steps;
}

// These bracket a recursion that the depth of one term does not bound.
static inline void logic_descend(Logic *logic) {
  logic_spend(logic, 1);
  if (++logic->nesting > 2 * LIMIT_NESTING)
    logic_unsupported(logic, "a computation on terms is past the limit on nesting");
}

static inline void logic_ascend(Logic *logic) {
  logic->nesting--;
}
