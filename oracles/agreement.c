#include "oracles/agreement.h"

static bool same_goals(PrintedGoals a, PrintedGoals b) {
  for (size_t i = 0; i < a.count && i < b.count; i++)
    if (!strings_equal(a.items[i].hypotheses, b.items[i].hypotheses) ||
        !string_equal(a.items[i].conclusion, b.items[i].conclusion))
      return false;
  return a.count == b.count;
}

// Coq puts parentheses round every argument, and spaces where it breaks a line.
static bool same_exception(const char *a, const char *b) {
  for (; a && b; a++, b++) {
    a += strspn(a, "() ");
    b += strspn(b, "() ");
    if (*a != *b || !*a)
      return *a == *b;
  }
  return a == b;
}

static bool either_is(const Outcome *a, const Outcome *b, OutcomeKind kind) {
  return a->kind == kind || b->kind == kind;
}

static bool answers_differ(const Outcome *a, const Outcome *b, Strictness strictness,
                           DivergenceKind *kind) {
  const bool counts_messages = strictness == STRICT_ENGINES || a->kind <= OUTCOME_FAILURE;
  if (either_is(a, b, OUTCOME_CRASH))
    *kind = DIVERGENCE_CRASH;
  else if (either_is(a, b, OUTCOME_STUCK))
    *kind = DIVERGENCE_STUCK;
  else if (a->kind != b->kind || !same_goals(a->goals, b->goals))
    *kind = DIVERGENCE_RESULT;
  else if (a->level != b->level || !same_exception(a->exception, b->exception))
    *kind = DIVERGENCE_LEVEL;
  else if (counts_messages && !strings_equal(a->messages, b->messages))
    *kind = DIVERGENCE_MESSAGES;
  else
    return false;
  return true;
}

static bool is_unreached(const Outcome *later) {
  return !later || later->kind == OUTCOME_OUT_OF_FUEL || later->kind == OUTCOME_UNSUPPORTED;
}

bool outcomes_differ(const Outcome *a, const Outcome *b, Strictness strictness,
                     DivergenceKind *kind) {
  while (a && b) {
    if (answers_differ(a, b, strictness, kind))
      return true;
    a = a->next;
    b = b->next;
    if (strictness == STRICT_SUBJECTS && (is_unreached(a) || is_unreached(b)))
      return false;
  }
  *kind = DIVERGENCE_RESULT;
  return a || b;
}
