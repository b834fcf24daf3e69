// Our own readers, each with what a command goes on to do with what was read. None starts a
// program.
#pragma once

#include "semantics/base/list.h"

typedef struct Readers Readers;

Readers *readers_new(void);
void readers_free(Readers *readers);

// Returns what is wrong with how the input was handled, or NULL. Refusing it is not wrong.
typedef const char *Reading(Readers *readers, Arena *arena, const char *bytes, size_t length);

Strings reader_names(Arena *arena);

// NULL if no reader has the name.
Reading *reader_find(const char *name);
