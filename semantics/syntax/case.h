// A case is one proof, with the commands that come before it in its script.
#pragma once

#include "semantics/syntax/globals.h"

typedef struct Case {
  const char *name;
  const Globals *globals;
  size_t visible; // how many of the commands come before the proof
  const Node *proof;
  const Source *source;        // NULL for a generated case
  const Diagnostic *rejection; // why the parser rejected it, or NULL; if set, `proof` may be NULL
  size_t prelude;              // how many of the commands every generated case shares
  size_t made_size;            // its case_size, if the generator has counted that; otherwise 0
} Case;

typedef LIST(Case) CaseList;

static inline const Node *case_find(const Case *c, Namespace space, const char *name) {
  return globals_find(c->globals, c->visible, space, name);
}

// A SCRIPT that stands alone: every declaration, the definitions that the proof reaches, the proof.
const Node *case_script(Arena *arena, const Case *c);

// The same without the declarations.
NodeList case_code(Arena *arena, const Case *c);

// The same with the commands that load Ltac2.
NodeList case_ltac2_code(Arena *arena, const Case *c);

// The cases of a SCRIPT. A `Goal` is named by its line.
CaseList script_cases(Arena *arena, const Node *script);

// `case_code` without the prelude.
NodeList case_own_code(Arena *arena, const Case *c);

// The tactic expressions in that.
size_t case_size(Arena *arena, const Case *c);
