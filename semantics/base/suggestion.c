// The word that a misspelt one was meant to be.
#include "semantics/base/text.h"

#include <ctype.h>

enum { LONGEST_SUGGESTED = 63 };

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Edits that turn `a` into `b`, ignoring case. Swapping two neighbours is one edit.
static size_t edit_distance(const char *a, const char *b) {
  const size_t rows = strlen(a);
  const size_t columns = strlen(b);
  if (rows > LONGEST_SUGGESTED || columns > LONGEST_SUGGESTED)
    return rows + columns;
  size_t cost[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1];
  for (size_t i = 0; i <= rows; i++) {
    for (size_t j = 0; j <= columns; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      const bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
      cost[i][j] = smaller(cost[i - 1][j - 1] + !same, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[rows][columns];
}

const char *string_suggestion(Arena *arena, const char *word, const char *const *candidates,
                              size_t count) {
  const char *closest = NULL;
  size_t too_far = strlen(word) / 3 + 2; // one edit is allowed, and one more for three letters
  for (size_t i = 0; i < count; i++) {
    const size_t distance = edit_distance(word, candidates[i]);
    if (distance < too_far) {
      closest = candidates[i];
      too_far = distance;
    }
  }
  return closest ? string_format(arena, "; did you mean '%s'?", closest) : "";
}
