// Hashes that are the same on every run and machine, so that ids made from them can be stored.
#pragma once

#include <stddef.h>
#include <stdint.h>

uint64_t hash_bytes(const void *bytes, size_t length);

// NULL hashes to 0.
uint64_t hash_string(const char *string);

// 2^64 divided by the golden ratio, which spreads the low bits of a factor over the high ones.
#define HASH_MULTIPLIER UINT64_C(0x9E3779B97F4A7C15)

// Folds a word into a hash. Too small a job for a call into xxHash.
static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
  hash = (((hash << 27) | (hash >> 37)) + word + 1) * HASH_MULTIPLIER;
  return hash ^ (hash >> 32);
}
