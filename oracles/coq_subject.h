// A real coqtop as a subject.
#pragma once

#include "oracles/external.h"

External *coq_open(const char *path);

// "8.16.1". Returns NULL and fills `error` if the program is not a Coq that can be spoken to.
const char *coq_version(Arena *arena, const char *path, Diagnostic *error);
