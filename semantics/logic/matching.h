// The ways in which a pattern fits a goal or a term, in Coq's order: the paper's start and next.
#pragma once

#include "semantics/logic/datum.h"

typedef struct MatchBinding {
  const char *name;
  const Datum *value;
} MatchBinding;

// What one way of matching binds. No name appears twice. Besides `?X`, hypotheses and contexts,
// a named binder of the pattern is bound to the name of the binder that it meets, if that has one.
typedef struct Match {
  const MatchBinding *bindings;
  size_t count;
  uint64_t hash; // of its number and its values
  // Whether each hypothesis pattern took the last of the hypotheses that were left for it.
  bool last_candidate;
} Match;

typedef struct Matcher Matcher;

// Whether the variables that a clause's pattern mentions hold values that a pattern can use.
bool pattern_is_readable(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal);

// `pattern` is the first child of a CLAUSE. Both return NULL when it is not readable.
Matcher *matcher_for_goal(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal,
                          bool reverse);
Matcher *matcher_for_term(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal,
                          const Term *subject);

// As in Ltac2, no `?X` then mentions a bound variable, and no binder of the pattern is bound.
void matcher_keep_closed(Matcher *matcher);

// Match number `index`, from 0, or NULL past the last. Matches are found on demand and remembered.
const Match *matcher_get(Logic *logic, Matcher *matcher, size_t index);
