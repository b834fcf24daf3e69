// The parts of a judgment as text, with long ones elided. For observers only.
#pragma once

#include "semantics/natural/environment.h"

void show_arrow(Text *text, Arrow arrow);
void show_goal(Derivation *d, Text *text, const Goal *goal);
void show_goals(Derivation *d, Text *text, Goals goals);

// `e`, and then the data that its variables hold: "exact h {h := H0}". `goal` may be NULL.
void show_expression(Derivation *d, Text *text, const Node *e, const Environment *env,
                     const Goal *goal);

// The same for a `first`, a `solve` or a match, without its alternatives before child `from`.
void show_rest(Derivation *d, Text *text, const Node *e, size_t from, const Environment *env,
               const Goal *goal);

void show_expressions(Text *text, const Node *const *es, size_t count, const char *separator);
void show_core(Text *text, const Core *core);
void show_ltac2_value(Derivation *d, Text *text, const Ltac2Value *value);
void show_value(Derivation *d, Text *text, const Value *value, const Goal *goal);
void show_values(Derivation *d, Text *text, const Value *const *values, size_t count,
                 const Goal *goal);
