// The little that this program asks of the operating system in more than one place.
#pragma once

#include "semantics/base/source.h"

// Seconds since some fixed moment.
double clock_seconds(void);

// Writes to a temporary name and renames, so that a reader never sees half a file and a failure
// leaves the old one. A device or a pipe is written in place.
bool file_replace(Arena *arena, const char *path, const char *bytes, size_t length,
                  Diagnostic *error);

// Whether file_replace can be expected to work, so that a long run can find out before it starts.
bool file_is_replaceable(Arena *arena, const char *path, Diagnostic *error);

// Makes a folder and those above it, as far as they are missing.
bool folder_make(Arena *arena, const char *path, Diagnostic *error);

// The names in a folder that do not begin with a dot, sorted; none if it cannot be read.
Strings folder_names(Arena *arena, const char *path);

// With symbolic links followed. A path that leads nowhere stays as it is.
const char *path_absolute(Arena *arena, const char *path);

// `path` as seen from the folder of the file `base`.
const char *path_beside(Arena *arena, const char *base, const char *path);

// Calls `function` on a stack with room for the deepest derivation that fuel allows.
void stack_call_with_room(void (*function)(void *), void *context);

// The lowest address of this thread's stack, which grows towards it.
const char *stack_end(void);
