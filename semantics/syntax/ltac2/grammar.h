// The grammar of Ltac2, file by file. Internal to the parser.
#pragma once

#include "semantics/syntax/commands.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/levels.h"

// ---- read_expression.c

// An expression of this level. As in Coq, a looser one is taken where none of this level starts.
const Node *read_expression(Parser *p, ExpressionLevel level);

// The same, but NULL where none of this level starts.
const Node *read_optional_expression(Parser *p, ExpressionLevel level);

// What `left`, which began at `first`, grows into with the operators of `level` or less.
const Node *read_operators(Parser *p, const Token *first, const Node *left, ExpressionLevel level);

// pattern0* (':' type)? ':=' expression, as the L2_BINDING of `head`
const Node *read_ltac2_binding(Parser *p, const Node *head);

// ---- read_name.c

bool at_qualified(const Parser *p);
bool at_constructor(const Parser *p);
const char *read_variable(Parser *p);
const char *read_qualified(Parser *p);
bool at_ltac2_integer(const Parser *p);
int64_t read_ltac2_integer(Parser *p);

// fields := (qualid (':=' value)? ';')* '}', the last `;` being optional. A field without a value
// stands for a leaf of kind `pun`.
void read_fields(Parser *p, NodeList *fields, Rule *read_value, NodeKind pun);

// One part, or a node of `kind` for several with `separator` between them.
const Node *read_separated(Parser *p, Rule *part, const char *separator, NodeKind kind);

// ---- read_pattern.c and read_type.c

bool at_simple_pattern(const Parser *p);
const Node *read_simple_pattern(Parser *p);
const Node *read_branch_pattern(Parser *p);
const Node *read_type(Parser *p);

// ---- read_quotation.c

// Each gives NULL where its construct does not start.
const Node *read_quotation(Parser *p);
const Node *read_builtin_notation(Parser *p);

// After `left >`.
const Node *read_dispatch(Parser *p, const Token *first, const Node *left);

// ---- read_notation.c

// All that follows `Ltac2 Notation`.
const Node *read_ltac2_notation(Parser *p);
// Takes over from the checker which notations are in force.
void update_notations(Parser *p);

// A use of a notation of `level` or less, or NULL. With `left`, of one that starts with `self`.
const Node *read_notation_use(Parser *p, const Node *left, ExpressionLevel level);

// ---- read_definition.c

// A command that defines something, from the word after `Ltac2`, resolved and checked.
const Node *read_ltac2_definition(Parser *p);

// ---- read_blocks.c

// Before a command of Ltac2, or an import, which end with the blocks that they stand in.
void open_ltac2_blocks(ScriptReader *s);
void open_ltac2_import(ScriptReader *s, bool is_export);

// ---- read_import.c

// One that cannot be ill typed.
void add_ltac2_command(Parser *p, const Node *command);

// ---- read_script.c

// The `proof_mode` once Ltac2 is loaded.
const Node *read_either_sentence(Parser *p);

// The commands of a file of the prelude, which nothing checks yet.
NodeList parse_ltac2_module(Arena *arena, const Source *source, Diagnostic *error);
