// The one parser. It reads the syntax of every dialect; each dialect then says what it accepts.
#pragma once

#include "semantics/syntax/case.h"

typedef LIST(Diagnostic) DiagnosticList;

typedef struct Comment {
  const char *text; // between the outermost brackets
  Position at;
  size_t cases_begun; // how many cases start before it
} Comment;

typedef LIST(Comment) CommentList;

typedef enum DirectiveKind {
  DIRECTIVE_INFO_LEVEL, // `number`
  DIRECTIVE_BACKTRACE,
  DIRECTIVE_LTAC2_BACKTRACE,
  DIRECTIVE_DEBUG,
  DIRECTIVE_PROFILING,
  DIRECTIVE_RESET_PROFILE,
  DIRECTIVE_SHOW_PROFILE, // `number` is the cutoff in percent; `prefix`, or NULL
  DIRECTIVE_KIND_COUNT
} DirectiveKind;

// A command for debugging. It changes no result, so it is no part of any case.
typedef struct Directive {
  DirectiveKind kind;
  Position at;
  bool is_on; // false for `Unset`
  uint64_t number;
  const char *prefix;
} Directive;

typedef LIST(Directive) DirectiveList;

// An Ltac or a Tactic Notation, as the text of other tactics may name it.
typedef struct Definition {
  const char *word; // its name as written, or the first token of the notation
  const Node *node; // the BINDING or the NOTATION
  size_t visible;   // how many commands it sees
  bool is_shared;   // with the files that require this one
} Definition;

typedef LIST(Definition) DefinitionList;

// What ties a script to the other files of a development.
typedef struct Interface {
  Strings required; // libraries, as written
  DefinitionList definitions;
  size_t unread; // `Ltac` commands that had an error
} Interface;

typedef struct Script {
  const Node *root;       // a SCRIPT of the commands that were read
  const Globals *globals; // the same commands, indexed
  CaseList cases;         // every proof, the rejected ones too
  DiagnosticList errors;  // of the commands outside proofs
  CommentList comments;
  DirectiveList directives;
  Interface interface;
} Script;

typedef struct ScriptFile {
  const Source *source;
  Script script;
} ScriptFile;

// Reads on after an error, so that one bad proof or definition does not hide the others.
Script parse_script(Arena *arena, const Source *source);

// One tactic expression, or one term, that may use `globals` (or NULL). A free name in the place of
// a tactic is an UNKNOWN. Both return NULL and fill `error` on bad input.
const Node *parse_tactic(Arena *arena, const Source *source, const Globals *globals,
                         Diagnostic *error);
const Node *parse_term(Arena *arena, const Source *source, Diagnostic *error);

// One expression of Ltac2, as the tactic that runs it, in a case that imports Ltac2. A free name is
// a function from `()` to an UNKNOWN of that name.
const Node *parse_ltac2_tactic(Arena *arena, const Source *source, const Globals *globals,
                               Diagnostic *error);
