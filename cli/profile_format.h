// A profile by tactic and by call, as YAML and as tables for people.
#pragma once

#include "semantics/base/document.h"
#include "semantics/run/inspection.h"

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
