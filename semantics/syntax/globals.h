// The commands of a script in order, indexed by the names that they define.
#pragma once

#include "semantics/syntax/node.h"

typedef enum Namespace {
  NAMESPACE_TERM,     // gives the PARAMETER, the PROOF of a lemma, or the SKIPPED command
  NAMESPACE_TACTIC,   // gives the BINDING
  NAMESPACE_NOTATION, // gives the NOTATION
  NAMESPACE_LTAC2,    // gives the command, whatever sort of thing the name is
  NAMESPACE_COUNT
} Namespace;

typedef struct Globals Globals;

// `outer`, if any, comes first and must not grow any more. Generated cases share one.
Globals *globals_new(Arena *arena, const Globals *outer);
void globals_add(Globals *globals, const Node *command);

// How many commands there are, those of `outer` included.
size_t globals_count(const Globals *globals);

const Node *globals_command(const Globals *globals, size_t index);

// The latest definition of `name` among the first `visible` commands, or NULL.
const Node *globals_find(const Globals *globals, size_t visible, Namespace space, const char *name);

typedef LIST(size_t) CommandIndices;

// Adds each command from `first` up to `visible` that defines the name, since a later one may need
// the one that it replaces.
void globals_list_definitions(const Globals *globals, size_t first, size_t visible, Namespace space,
                              const char *name, Arena *arena, CommandIndices *found);

// The commands among the first `visible` that a case needs even if it does not name them.
CommandIndices globals_declarations(const Globals *globals, size_t visible, Arena *arena);
bool globals_are_all_declarations(const Globals *globals);
