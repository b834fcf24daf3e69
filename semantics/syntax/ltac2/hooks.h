// Where the grammar of scripts and of Ltac1 hands over to Ltac2. Internal to the parser.
#pragma once

#include "semantics/syntax/commands.h"

// After the keyword `Ltac2`.
Command read_ltac2_command;

// Each returns false, and reads nothing, unless the command is about Ltac2.
bool read_ltac2_import(ScriptReader *s);     // after `From`, `Require`, `Import` or `Export`
bool read_ltac2_flag(ScriptReader *s);       // after `Set` or `Unset`
bool read_ltac2_print(ScriptReader *s);      // after `Print`
bool read_ltac2_proof_mode(ScriptReader *s); // after `Proof`

// Before the innermost module or section ends.
void close_ltac2_block(ScriptReader *s);

// Does nothing unless the script has a module of this name that holds Ltac2.
void import_ltac2_module(ScriptReader *s, const char *name);

// What stands between the parentheses of `ltac2:( )` or `ltac2val:( )`.
const Node *read_ltac2_in_ltac1(Parser *p, const Token *keyword);

// Refuses a resolved command or tactic whose Ltac2 is ill typed.
void check_ltac2(Parser *p, const Node *node);

// Lets a fragment use what this command of another script defines.
void adopt_ltac2(Parser *p, const Node *command);

// An expression as the tactic that runs it. Each free name is a function from `()` to an unknown
// tactic.
const Node *read_ltac2_schema(Parser *p);
