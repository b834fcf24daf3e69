// The commands that load Ltac2, and those that choose the proof mode.
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/ltac2/program.h"

static void load(Parser *p) {
  if (!p->ltac2.checker)
    p->ltac2.checker = checker_new(p->arena);
  p->lexer.has_antiquotations = true;
  p->proof_mode = read_either_sentence;
}

void adopt_ltac2(Parser *p, const Node *command) {
  if (command->kind == NODE_L2_IMPORT)
    load(p);
  if (!p->ltac2.checker || command->kind == NODE_PROOF)
    return;
  checker_add(p->ltac2.checker, command);
  update_notations(p);
}

void add_ltac2_command(Parser *p, const Node *command) {
  adopt_ltac2(p, command);
  environment_add(&p->environment, command);
}

// A case prints its commands before its proof, so the mode cannot change inside one.
static void set_default_mode(ScriptReader *s, bool is_ltac2) {
  Parser *p = &s->parser;
  if (is_ltac2 != p->ltac2.is_default && s->proof.state == PROOF_STATE_OPEN) {
    add_unsupported_step(s, "a change of the default proof mode inside a proof");
    const bool was_switched = p->ltac2.switched_proof == p->environment.proofs_begun;
    p->ltac2.switched_proof = was_switched ? 0 : p->environment.proofs_begun;
  }
  if (is_ltac2 != p->ltac2.is_default && p->environment.block->outer)
    put_in_doubt(s, RELIES_ON_DEFAULTS);
  p->ltac2.is_default = is_ltac2;
}

// The module of Ltac2's library that a word names, or NULL.
static const char *library_module(const Parser *p, const Token *token, bool needs_prefix) {
  const char *name = token->word->text;
  if (word_among(name, "Unsafe Binder") && p->ltac2.checker &&
      checker_has_imported(p->ltac2.checker, "Constr"))
    name = string_format(p->arena, "Constr.%s", name);
  const bool has_prefix = string_starts_with(name, "Ltac2.");
  name += has_prefix ? strlen("Ltac2.") : 0;
  return (has_prefix || !needs_prefix) && !token->word->module && library_has_module(name) ? name
                                                                                           : NULL;
}

// import := ('From' 'Ltac2')? ('Require' ('Import' | 'Export')? | 'Import' | 'Export') module+
bool read_ltac2_import(ScriptReader *s) {
  Parser *p = &s->parser;
  const Token *token = s->keyword;
  const bool is_from = token_is(token, "From") && token_is(token + 1, "Ltac2");
  token += is_from ? 2 : 0;
  const bool requires = token_is(token, "Require");
  token += requires;
  const bool imports = token_among(token, "Import Export");
  token += imports;
  if ((!requires && !(imports && p->ltac2.checker)) || token->kind == TOKEN_END)
    return false;
  const bool needs_prefix = requires && !is_from;
  for (const Token *each = token; each->kind != TOKEN_END; each++)
    if (!library_module(p, each, needs_prefix))
      return false;

  if (imports)
    open_ltac2_import(s, token_is(token - 1, "Export"));
  for (; token->kind != TOKEN_END; token++) {
    Node *import = make_leaf(p, s->keyword, NODE_L2_IMPORT);
    flagged(named(import, library_module(p, token, needs_prefix)), imports ? 0 : FLAG_EXPLICIT);
    add_ltac2_command(p, import);
    if (imports && word_among(import->name, "Ltac2 Init"))
      set_default_mode(s, true);
  }
  return true;
}

// mode := '"Classic"' | '"Ltac2"'
static bool read_mode(Parser *p) {
  const Token *mode = p->token;
  if (!word_among(read_string(p), "Classic Ltac2"))
    refuse(p, TROUBLE_SCOPE, mode->at, "the proof mode is \"Classic\" or \"Ltac2\"");
  expect_end(p);
  return string_equal(mode->word->text, "Ltac2");
}

// flag := 'Default' 'Proof' 'Mode' mode | 'Ltac2' 'Typed' 'Notations' | 'Ltac2' ..., which is
// ignored
bool read_ltac2_flag(ScriptReader *s) {
  Parser *p = &s->parser;
  if (p->ltac2.checker && at(p, "Ltac2") && token_is(ahead(p, 1), "Typed")) {
    open_ltac2_blocks(s);
    add_ltac2_command(p, flagged(make_leaf(p, s->keyword, NODE_L2_TYPING_FLAG),
                                 token_is(s->keyword, "Set") ? 0 : FLAG_EXPLICIT));
    return true;
  }
  if (p->ltac2.checker && at(p, "Ltac2")) {
    skip_command(s);
    return true;
  }
  if (!p->ltac2.checker || !at(p, "Default") || !token_is(ahead(p, 2), "Mode"))
    return false;
  p->token += 3;
  const bool is_ltac2 = token_is(s->keyword, "Set") && read_mode(p);
  set_default_mode(s, is_ltac2);
  environment_add(&p->environment,
                  named(make_leaf(p, s->keyword, NODE_L2_MODE), is_ltac2 ? "Ltac2" : "Classic"));
  return true;
}

bool read_ltac2_proof_mode(ScriptReader *s) {
  Parser *p = &s->parser;
  if (!p->ltac2.checker || !accept(p, "Mode"))
    return false;
  p->ltac2.switched_proof = read_mode(p) == p->ltac2.is_default ? 0 : p->environment.proofs_begun;
  return true;
}
