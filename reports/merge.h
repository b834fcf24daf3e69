// Several reports as one.
#pragma once

#include "reports/report.h"

// The result depends neither on the order of the reports nor on one being there twice. Returns why
// they cannot be merged, or NULL.
const char *reports_merge(Arena *arena, const Report *reports, size_t count, Report *merged);
