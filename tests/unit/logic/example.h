// Runs one tactic on the goal `n : nat, H : P a, m := 1 + 1 : nat |- True`.
#pragma once

#include "semantics/base/list.h"
#include "semantics/run/outcome.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

typedef struct Example {
  const char *tactic;
  const char *expected; // the messages, and then "error" if it fails, joined by " | "
} Example;

Outcome example_outcome(const char *dialect, const char *commands, const char *tactic);

void expect_examples(const char *dialect, const Example *examples, size_t count);

// The same where each "tactic" is an expression, whose value is printed.
void expect_values(const Example *examples, size_t count);
