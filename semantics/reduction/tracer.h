// Lines of a trace: the pieces that the terms of every part of the engine are printed from.
#pragma once

#include "semantics/reduction/substitution.h"
#include "semantics/run/run.h"

// Goals are printed as G1, G2..., and each is spelled out on a line of its own when it is new.
typedef struct Tracer {
  Run *run;
  Text line;
  Text legend;
  LIST(const Goal *) named;
} Tracer;

// How many frames are shown around the part of a term that a step changed.
enum { TRACED_FRAMES = 5 };

// NULL when nobody traces.
Tracer *tracer_new(Run *run);

void tracer_add(Tracer *tracer, const char *string);
void tracer_add_goal(Tracer *tracer, const Goal *goal);
void tracer_add_goals(Tracer *tracer, GoalList goals);
void tracer_add_level(Tracer *tracer, int64_t level);

// With its substitution carried out, and cut short if it is long.
void tracer_add_expr(Tracer *tracer, Expr expr);
void tracer_add_value(Tracer *tracer, const Value *value);
void tracer_add_values(Tracer *tracer, Values values);

// Cuts short what has been added since the line had this length, if that is long.
void tracer_cut(Tracer *tracer, size_t start);

// The children from `first` to before `end`, or the first few of them; "ε" if there are none.
void tracer_add_parts(Tracer *tracer, Expr expr, size_t first, size_t end, const char *separator);

// A tactic; for `first` and `solve`, what is left from one alternative on.
void tracer_add_tactic(Tracer *tracer, Expr tactic, size_t alternative);

// The last child, under the binders of `expr`.
void tracer_add_last(Tracer *tracer, Expr expr);

// The name that a `let` binds after `taken` others.
void tracer_add_binder(Tracer *tracer, const Node *let, size_t taken);

// "E7[" and "]" stand for the seven outer frames that are not shown, when a change is this deep.
void tracer_open_context(Tracer *tracer, size_t depth);
void tracer_close_context(Tracer *tracer, size_t depth);

void tracer_end_line(Tracer *tracer, const char *rule);
