// Which definitions of a development call which, within a file and across its `Require`s.
#pragma once

#include "semantics/syntax/parser.h"

typedef struct Vertex Vertex;

typedef struct Call {
  Vertex *caller;
  bool is_hidden; // in text that is not modelled, so that a run of the caller never makes it
} Call;

struct Vertex {
  const Definition *definition;
  const ScriptFile *file;
  LIST(Call) calls; // of this definition
};

typedef LIST(Vertex) CallGraph;

// A vertex for each definition, in order. Hidden calls are found by name, so some may be false.
CallGraph call_graph_of(Arena *arena, const ScriptFile *files, size_t count);
