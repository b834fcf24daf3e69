// Backtraces, the debugger's stops and profiles, as YAML and as lines for people. A Doc holds
// copies of their strings.
#pragma once

#include "semantics/base/document.h"
#include "semantics/run/inspection.h"

void incident_print(Text *text, const char *indent, const Incident *incident);
Doc *incident_doc(Arena *arena, const Incident *incident);

void stop_print(Text *text, const Stop *stop);
Doc *stop_doc(Arena *arena, const Stop *stop);

// The part of a profile that is asked for.
typedef struct ProfileView {
  const CallTree *root;
  const char *file;
  uint32_t line;      // of the command that asks, or 0
  uint64_t cutoff;    // the percentage of all events below which a tactic is left out
  const char *prefix; // of the names to show, or NULL. With a final `.` it is the whole name.
} ProfileView;

void profile_print(Text *text, const ProfileView *view);
Doc *profile_doc(Arena *arena, const ProfileView *view);
