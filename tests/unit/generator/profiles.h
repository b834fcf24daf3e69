// Profiles for the tests, in the test's arena.
#pragma once

#include "fuzz/generator/profile.h"

enum { DIALECT_COUNT = 7 };

extern const char *const dialect_names[DIALECT_COUNT];

const Dialect *builtin_dialect(const char *name);

// `settings` with that one dialect.
const Profile *profile_with(const char *dialect, ProfileSettings settings);

// Fails the test unless the case's text parses back to the same tree.
void assert_reads_back(Arena *arena, const Case *c);
