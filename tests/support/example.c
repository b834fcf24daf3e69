#include "tests/support/example.h"

#include "semantics/base/text.h"
#include "tests/support/fixture.h"

const char *repeated(const char *text, size_t times) {
  Text result = {.arena = &test_arena};
  for (size_t i = 0; i < times; i++)
    text_add(&result, text);
  return text_string(&result);
}
