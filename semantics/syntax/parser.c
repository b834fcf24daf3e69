#include "semantics/syntax/parser.h"

#include "semantics/syntax/commands.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"

static Parser parser_new(Arena *arena, const Source *source, const Globals *outer) {
  return (Parser){.arena = arena,
                  .lexer = lexer_new(arena, source),
                  .environment = environment_new(arena, outer),
                  .proof_mode = read_ltac1_sentence};
}

// ---- Scripts

static const Node *sentence(Parser *p) {
  read_sentence((ScriptReader *)p);
  return NULL;
}

// Inside a proof, an error rejects that proof alone.
static void read_or_report(ScriptReader *s) {
  Parser *p = &s->parser;
  const Block *block = p->environment.block;
  const size_t exports = block->exports.count;
  const Node *nothing = NULL;
  s->keyword = NULL;
  if (attempt(p, sentence, &nothing))
    return;
  resolve_reset(p);
  s->interface.unread += s->keyword && token_is(s->keyword, "Ltac");
  environment_withdraw(&p->environment, exports);
  const Diagnostic error = p->lexer.flaw.cause ? p->lexer.flaw : p->error;
  if (s->proof.state == PROOF_STATE_OPEN)
    reject_proof(s, error);
  else
    LIST_PUSH(p->arena, &s->errors, error);
}

// script := sentence*
Script parse_script(Arena *arena, const Source *source) {
  ScriptReader s = {.parser = parser_new(arena, source, NULL)};
  while (begin_sentence(&s.parser, true))
    read_or_report(&s);
  abandon_proof(&s);
  const NodeList commands = s.parser.environment.commands;
  return (Script){.root = node_with(arena, NODE_SCRIPT, commands.items, commands.count),
                  .globals = s.parser.environment.globals,
                  .cases = s.cases,
                  .errors = s.errors,
                  .comments = s.parser.lexer.comments,
                  .directives = s.directives,
                  .interface = s.interface};
}

// ---- Fragments

static void expect_no_more(Parser *p) {
  if (!begin_sentence(p, false))
    return;
  check_flaw(p);
  expected(p, "the end of the input");
}

// fragment := (tactic | term) '.'?
static const Node *finish_fragment(Parser *p, const Node *node) {
  if (!at_kind(p, TOKEN_END))
    expected(p, "the end of the input");
  node = resolve(p, node, STRICTNESS_SCHEMA).node;
  expect_no_more(p);
  return node;
}

static const Node *tactic_fragment(Parser *p) {
  check_flaw(p);
  return finish_fragment(p, read_tactic(p));
}

static const Node *term_fragment(Parser *p) {
  check_flaw(p);
  return finish_fragment(p, read_term(p, ""));
}

static const Node *parse_fragment(Parser *p, Rule *rule, Diagnostic *error) {
  const Node *node = NULL;
  begin_sentence(p, false);
  if (!attempt(p, rule, &node))
    *error = p->error;
  return node;
}

const Node *parse_tactic(Arena *arena, const Source *source, const Globals *globals,
                         Diagnostic *error) {
  Parser p = parser_new(arena, source, globals);
  if (globals)
    adopt_globals(&p, globals);
  return parse_fragment(&p, tactic_fragment, error);
}

static const Node *ltac2_fragment(Parser *p) {
  check_flaw(p);
  const Node *tactic = read_ltac2_schema(p);
  expect_no_more(p);
  return tactic;
}

const Node *parse_ltac2_tactic(Arena *arena, const Source *source, const Globals *globals,
                               Diagnostic *error) {
  Parser p = parser_new(arena, source, globals);
  adopt_ltac2(&p, node_named(arena, NODE_L2_IMPORT, "Ltac2"));
  if (globals)
    adopt_globals(&p, globals);
  return parse_fragment(&p, ltac2_fragment, error);
}

const Node *parse_term(Arena *arena, const Source *source, Diagnostic *error) {
  Parser p = parser_new(arena, source, NULL);
  return parse_fragment(&p, term_fragment, error);
}
