#include "semantics/syntax/spelling.h"

bool word_among(const char *word, const char *list) {
  const size_t length = strlen(word);
  for (const char *at = list; length > 0 && (at = strstr(at, word)); at++)
    if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
      return true;
  return false;
}
