// Dialects and proposals: YAML files of rule options.
#pragma once

#include "semantics/dialect/options.h"
#include "semantics/syntax/case.h"

typedef enum EngineId { ENGINE_NATURAL, ENGINE_MACHINE, ENGINE_REDUCTION, ENGINE_COUNT } EngineId;

extern const char *const engine_names[ENGINE_COUNT];

// A tactical that a proposal redefines in Ltac.
typedef struct Redefinition {
  const char *text;     // as written
  const Node *head;     // the tactical, applied to its parameters
  const Node *notation; // what a use of it calls
} Redefinition;

typedef struct Dialect {
  const char *name; // a built-in name, or the path of a proposal
  const char *description;
  const char *base; // the built-in dialect at the root of its `extends` chain
  Options rules;
  Options engines[ENGINE_COUNT]; // `rules` with each engine's own changes
  LIST(Redefinition) redefinitions;
} Dialect;

static inline bool dialect_is_builtin(const Dialect *dialect) {
  return string_equal(dialect->name, dialect->base);
}

// The built-in names, oldest first.
Strings dialect_builtin_names(Arena *arena);

// The newest Ltac1 dialect.
#define DEFAULT_DIALECT "coq8.16"

// A built-in dialect by name, or a proposal by path, with any changes after it (see variation.h).
// Returns NULL and fills `error` on bad input.
const Dialect *dialect_load(Arena *arena, const char *name, Diagnostic *error);
const Dialect *dialect_read(Arena *arena, const Source *source, Diagnostic *error);

// A proposal that needs no other file and reads back as this dialect, for a report to carry.
const char *dialect_string(Arena *arena, const Dialect *dialect);

// Whether the dialect has this construct. It looks at one node, not at its children.
bool options_accept(const Options *options, const Node *node);

typedef struct Foreign {
  const Node *node; // NULL when there is none
  const char *what; // completes "this dialect has no ..."
} Foreign;

// The first construct of the case, or of a definition that it reaches, that the dialect lacks.
// Unlike options_accept, this also sees what may stand only in some places.
Foreign options_find_foreign(const Options *options, Arena *arena, const Case *c);

// Reads one item of `define`, which stands at `at`. Returns false and fills `error` on bad input.
bool dialect_add_redefinition(Dialect *dialect, Arena *arena, const char *text,
                              const Source *source, Position at, Diagnostic *error);

// The case with each use of a redefined tactical replaced by its definition.
Case dialect_redefine(const Dialect *dialect, Arena *arena, const Case *c);
