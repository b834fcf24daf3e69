// Where the report of a search goes, and the exit status that it calls for.
#pragma once

#include "cli/command.h"
#include "reports/report.h"

// The path of --out, with `name` added if that is a folder, or else `fallback`, which may be NULL.
// Complains if nothing can be written there. Then `*path` is NULL, and it returns false unless the
// path was only the fallback.
bool output_destination(const Arguments *arguments, const char *name, const char *fallback,
                        const char **path);

// The same for a report, which in a folder is called report.yaml.
bool report_destination(const Arguments *arguments, const char *fallback, const char **path);

// Prints the report, and writes it to `path` unless that is NULL.
Status report_deliver(const Arguments *arguments, const Report *report, const char *path);
