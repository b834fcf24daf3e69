// Work in a copy of this process, whose crash or hang does no harm, and memory to report through.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Calls `work` in a copy, with no standard error, which SIGPROF ends after `seconds` of processor
// time. Returns the copy's wait status, or -1 if there could be no copy.
int run_in_child(void (*work)(void *context), void *context, double seconds);

// Zeroed memory that later copies share, or NULL. It lies between two fences, so that a faulty
// engine that writes on past its own memory dies before it spoils what others read here.
void *shared_memory_new(size_t bytes);
void shared_memory_free(void *memory, size_t bytes);
