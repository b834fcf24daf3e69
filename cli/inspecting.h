// `Info`, backtraces and profiles for one script, as its own commands and the flags ask for them.
// Text goes to standard output at once.
#pragma once

#include "cli/scripts.h"
#include "semantics/base/document.h"
#include "semantics/run/inspection.h"

// What `debug` adds. Its functions are those of an Inspection.
typedef struct Stepper {
  void *context;
  void (*on_sentence)(void *context, const char *sentence);
  Pace (*on_stop)(void *context, const Stop *stop);
  void (*on_message)(void *context, const char *message);
  void (*on_incident)(void *context, const Incident *incident);
} Stepper;

typedef struct Inspecting Inspecting;

// `profiles` is the list of a YAML report, or NULL for text. `stepper` may be NULL.
Inspecting *inspecting_begin(const Arguments *arguments, const ScriptFile *file,
                             const Dialect *dialect, Doc *profiles, const Stepper *stepper);

// Obeys the commands that come before the case.
void inspecting_reach(Inspecting *self, const Case *c);

// Whether anything may be asked about the case.
bool inspecting_concerns(const Inspecting *self, const Case *c);

// Runs the case on the natural engine. For YAML, what there is to say goes into `entry`.
Outcome inspecting_run(Inspecting *self, Arena *arena, const Case *c, Doc *entry);

// Adds an item to a list in the YAML of the sentence that is running.
void inspecting_add(Inspecting *self, const char *key, const Doc *item);

// Obeys the remaining commands, shows the profile of --profile, and frees `self`.
void inspecting_end(Inspecting *self);
