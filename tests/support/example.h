// For the tests that go through a table of texts.
#pragma once

#include <stddef.h>

// A text, and what a test expects of it.
typedef struct Example {
  const char *text;
  const char *expected;
} Example;

// It is in the test's arena.
const char *repeated(const char *text, size_t times);
