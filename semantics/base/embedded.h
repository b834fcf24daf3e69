// Data files that the build puts into the program, so that it needs nothing from the checkout.
#pragma once

#include "semantics/base/source.h"

// Each is named by its path in the repository. They are sorted by name.
extern const Source embedded_files[];
extern const size_t embedded_file_count;

// NULL when there is none.
const Source *embedded_find(const char *path);
