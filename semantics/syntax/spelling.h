// Words and names as text.
#pragma once

#include <stdbool.h>
#include <string.h>

// Whether `word` is in a list of words that are separated by single spaces.
bool word_among(const char *word, const char *list);

// The name without its modules.
static inline const char *unqualified(const char *name) {
  const char *dot = strrchr(name, '.');
  return dot ? dot + 1 : name;
}
