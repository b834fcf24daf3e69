#include "semantics/syntax/environment.h"

Environment environment_new(Arena *arena, const Globals *outer) {
  return (Environment){
      .arena = arena,
      .globals = globals_new(arena, outer),
      .block = NEW_ZEROED(arena, Block, 1),
      .doubts[RELIES_ON_RESULT] = "the value of a tactic that is defined elsewhere",
  };
}

void environment_add(Environment *environment, const Node *command) {
  globals_add(environment->globals, command);
  LIST_PUSH(environment->arena, &environment->commands, command);
}

Block *environment_module(const Environment *environment) {
  Block *block = environment->block;
  while (block->is_section)
    block = block->outer;
  return block;
}

void environment_bind(Environment *environment, Word *word, Tactic *tactic, bool is_local) {
  LIST_PUSH(environment->arena, &environment->block->exports,
            (Export){.word = word, .tactic = tactic, .hidden = word->tactic, .is_local = is_local});
  word->tactic = tactic;
}

void environment_activate(Environment *environment, Notation *notation, bool is_local) {
  if (notation->is_active)
    return;
  notation->is_active = true;
  LIST_PUSH(environment->arena, &environment->block->exports,
            (Export){.notation = notation, .is_local = is_local});
}

void environment_open(Environment *environment, const char *name, bool is_section) {
  environment->block = NEW(environment->arena, Block, .name = name, .is_section = is_section,
                           .context_doubt = environment->doubts[RELIES_ON_CONTEXT],
                           .depth = environment->block->depth + 1, .outer = environment->block);
}

static void withdraw_exports(const Block *block, size_t kept) {
  for (size_t i = block->exports.count; i-- > kept;) {
    const Export *export = &block->exports.items[i];
    if (export->notation)
      export->notation->is_active = false;
    else
      export->word->tactic = export->hidden;
  }
}

void environment_withdraw(Environment *environment, size_t kept) {
  withdraw_exports(environment->block, kept);
  environment->block->exports.count = kept;
}

// Outside module M, its tactic t is M.t.
static void qualify_exports(Environment *environment, Lexer *lexer, const Block *module) {
  for (size_t i = 0; i < module->exports.count; i++) {
    const Export *export = &module->exports.items[i];
    if (export->notation || export->is_local || export->tactic->module->depth < module->depth)
      continue;
    const char *name = string_format(environment->arena, "%s.%s", module->name, export->word->text);
    environment_bind(environment, lexer_word(lexer, name), export->tactic, false);
  }
}

const Block *environment_close(Environment *environment, Lexer *lexer) {
  const Block *block = environment->block;
  environment->block = block->outer;
  environment->doubts[RELIES_ON_CONTEXT] = block->context_doubt;
  if (block->has_local_redefinition)
    environment->doubts[RELIES_ON_DEFINITIONS] = "a '::=' that ended with its section or module";
  withdraw_exports(block, 0);
  if (!block->is_section) {
    lexer_word(lexer, block->name)->module = block;
    qualify_exports(environment, lexer, block);
  }
  if (block->is_imported)
    environment_import(environment, block, false);
  return block;
}

void environment_import(Environment *environment, const Block *module, bool is_local) {
  for (size_t i = 0; i < module->exports.count; i++) {
    const Export *export = &module->exports.items[i];
    if (export->is_local)
      continue;
    if (export->notation)
      environment_activate(environment, export->notation, is_local);
    else if (export->word->tactic != export->tactic)
      environment_bind(environment, export->word, export->tactic, is_local);
  }
}

const char *environment_doubt(const Environment *environment, Reliances reliances) {
  if (reliances & reliance_bit(RELIES_ON_DEFINITIONS))
    reliances |= environment->redefined;
  for (Reliance reliance = 0; reliance < RELIANCE_COUNT; reliance++)
    if ((reliances & reliance_bit(reliance)) && environment->doubts[reliance])
      return environment->doubts[reliance];
  return NULL;
}
