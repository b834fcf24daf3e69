// Backtraces and the debugger's stops, as YAML and as lines for people. A Doc holds copies of their
// strings.
#pragma once

#include "semantics/base/document.h"
#include "semantics/run/inspection.h"

void incident_print(Text *text, const char *indent, const Incident *incident);
Doc *incident_doc(Arena *arena, const Incident *incident);

void stop_print(Text *text, const Stop *stop);
Doc *stop_doc(Arena *arena, const Stop *stop);
