// The commands of a script. Internal to the parser.
#pragma once

#include "semantics/syntax/resolve.h"

typedef enum ProofState {
  PROOF_STATE_NONE,
  PROOF_STATE_OPEN,
  PROOF_STATE_SKIPPED, // the last command was passed over, and a proof of it may follow
} ProofState;

typedef struct Proof {
  ProofState state;
  const char *keyword;
  Position at;
  const char *name;
  NodeList parts; // the statement, then the steps
  const Diagnostic *rejection;
  Resolved ending; // the tactic of `Proof with`
  bool is_usable;  // whether later proofs see its statement as it is written
} Proof;

typedef struct ScriptReader {
  Parser parser; // first, so that a Rule can find the rest
  Proof proof;
  const Node *default_selector;
  CaseList cases;
  DiagnosticList errors;
  DirectiveList directives;
  Interface interface;
  size_t outer_proofs; // that nested ones have interrupted, and whose rest is passed over

  // Of the current command.
  const Token *keyword;
  bool is_local;
  bool is_refined; // its body has holes, which a proof fills
} ScriptReader;

// What `Fail` and the like, before a sentence, ask for.
typedef struct Controls {
  bool must_fail;
  bool is_undone;
  const Node *timeout;
} Controls;

// A command is read from the token after its keyword.
typedef void Command(ScriptReader *s);

// ---- read_command.c

// Reads one sentence, whatever it is.
void read_sentence(ScriptReader *s);

// ---- read_definition.c

Command read_parameters, read_ltac, read_tactic_notation, read_print;

// Notes that later commands see this constant. Returns false if they cannot rely on its type.
bool declare_constant(ScriptReader *s, const char *name, const Node *type);
void check_undeclared(ScriptReader *s, const Token *name);

// A statement or a type, which is OPAQUE if a skipped command has put its meaning in doubt.
const Node *resolve_statement(ScriptReader *s, const Node *term, const Token *first);

// Lets the script use the definitions and notations of another one.
void adopt_globals(Parser *p, const Globals *globals);

// ---- read_proof.c

Command read_lemma, read_goal, read_proof_start, read_proof_end;

// A tactic, a bullet or a brace.
void read_step(ScriptReader *s, Controls controls);

// The `proof_mode` of Ltac1.
const Node *read_ltac1_sentence(Parser *p);

// Makes the whole sentence a step that cannot be run.
void add_unsupported_step(ScriptReader *s, const char *needs);

void reject_proof(ScriptReader *s, Diagnostic error);
void abandon_proof(ScriptReader *s);

// Makes way for a nested proof, if the script allows those. The outer one is then unsupported.
void interrupt_proof(ScriptReader *s);

// ---- read_directive.c

// Returns whether the command is one for debugging, which it has then read.
bool read_directive(ScriptReader *s);

// ---- read_skipped.c

// NULL if the word starts no command of Coq's that is passed over.
Command *find_skipped_command(const char *keyword);
Command skip_command, skip_foreign_command, skip_variables;

// Whether the rest of the command gives a body after `:=`, so that no proof follows.
bool has_body(const Parser *p);

// Records a SKIPPED command that declares these names.
void add_skipped(ScriptReader *s, Strings names);

// From here on, the name is a constant of which nothing is known.
void obscure_constant(ScriptReader *s, const char *keyword, const char *name);

void put_in_doubt(ScriptReader *s, Reliance reliance);
