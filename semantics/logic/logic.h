// Synthetic goals: all that the rest of the program knows of the logic.
#pragma once

#include "semantics/dialect/options.h"
#include "semantics/syntax/case.h"

// Both are hash-consed: within one case, identical terms or goals are one pointer.
typedef struct Term Term;
typedef struct Goal Goal;

// Never changed once it is built, so slices may share their items.
typedef struct Goals {
  const Goal *const *items;
  size_t count;
} Goals;

// The terms and goals of one case at a time. It owns their memory.
typedef struct Logic Logic;

Logic *logic_new(void);
void logic_free(Logic *logic);

// Forgets every term, goal and datum of the case before.
void logic_begin_case(Logic *logic, const Case *c);

// Goes on with a case that has the same declarations and the same statement, and forgets nothing.
void logic_switch_case(Logic *logic, const Case *c);

// Names the options that later calls follow, and where they go for what is outside the model.
void logic_begin_run(Logic *logic, const Options *options, Halt *halt);

// For after a halt, which may have left a search half done. See memo.h.
void logic_forget_answers(Logic *logic);

// Names the goal (or NULL) against which the REFERENCEs of the next sentence are read.
void logic_begin_sentence(Logic *logic, const Goal *goal);

// Whether every name in the patterns of that sentence stands for something. Coq fails it otherwise.
bool logic_resolves_patterns(Logic *logic, const Node *tactic);

// The case's own goal, or NULL and the cause when its statement is ill-typed.
const Goal *logic_statement(Logic *logic, const char **cause);

// Whether `progress` sees no change: the goals differ at most in the names of bound variables.
bool goal_unchanged(const Goal *before, const Goal *after);

// By structure, so that it can be compared between cases and runs.
uint64_t goal_hash(const Goal *goal);

// As Coq prints them. Hypotheses come oldest first, one name each: "H : A", "n := 1 : nat".
// The list stops short once it is past LIMIT_OUTPUT_BYTES.
Strings goal_hypothesis_strings(Logic *logic, Arena *arena, const Goal *goal);
const char *goal_conclusion_string(Logic *logic, Arena *arena, const Goal *goal);
