// The modules and sections that hold Ltac2. The others leave no trace in a case.
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/ltac2/program.h"

static void add_named(ScriptReader *s, NodeKind kind, const char *name, unsigned flags) {
  add_ltac2_command(&s->parser,
                    flagged(named(make_leaf(&s->parser, s->keyword, kind), name), flags));
}

static void open_block(ScriptReader *s, Block *block) {
  if (!block->outer || block->holds_ltac2)
    return;
  open_block(s, block->outer);
  block->holds_ltac2 = true;
  block->exports_before_ltac2 = block->exports.count;
  add_named(s, NODE_L2_OPEN, block->name, block->is_section ? FLAG_LOCAL : 0);
}

void open_ltac2_blocks(ScriptReader *s) {
  if (s->parser.ltac2.checker)
    open_block(s, s->parser.environment.block);
}

// What a module exports of another is not followed.
void open_ltac2_import(ScriptReader *s, bool is_export) {
  open_ltac2_blocks(s);
  if (is_export && environment_module(&s->parser.environment)->outer)
    put_in_doubt(s, RELIES_ON_LTAC2);
}

void close_ltac2_block(ScriptReader *s) {
  const Block *block = s->parser.environment.block;
  if (!block->holds_ltac2)
    return;
  add_named(s, NODE_L2_CLOSE, block->name, 0);
  if (block->is_imported)
    add_named(s, NODE_L2_USE, block->name, 0);
  // A case names the tactics of Ltac1 without their modules, which would now hide them.
  if (!block->is_section && block->exports.count > block->exports_before_ltac2)
    put_in_doubt(s, RELIES_ON_DEFINITIONS);
}

void import_ltac2_module(ScriptReader *s, const char *name) {
  const Checker *checker = s->parser.ltac2.checker;
  if (!checker || !checker_has_module(checker, name))
    return;
  open_ltac2_import(s, token_is(s->keyword, "Export"));
  add_named(s, NODE_L2_USE, name, 0);
}
