#include "semantics/base/hash.h"

#include <string.h>
#include <xxhash.h>

uint64_t hash_bytes(const void *bytes, size_t length) {
  return XXH3_64bits(bytes, length);
}

uint64_t hash_string(const char *string) {
  return string ? hash_bytes(string, strlen(string)) : 0;
}
