// Ltac2 in a script: its sentences, queries and definitions, and what they leave behind.
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/ltac2/program.h"

// ---- Type checking

void check_ltac2(Parser *p, const Node *node) {
  if (!p->ltac2.checker)
    return;
  Finding finding = checker_add(p->ltac2.checker, node);
  if (finding.verdict == VERDICT_UNBOUND && p->environment.has_imports)
    refuse(p, TROUBLE_FOREIGN, finding.at, "%s in this file", finding.cause);
  if (finding.verdict == VERDICT_UNBOUND || finding.verdict == VERDICT_ILL_TYPED)
    refuse(p, TROUBLE_SCOPE, finding.at, "%s", finding.cause);
}

// After a failed attempt: whether Coq might know better.
static bool may_be_valid(const Parser *p) {
  return p->trouble == TROUBLE_FOREIGN ||
         (p->environment.has_imports && p->trouble == TROUBLE_SYNTAX);
}

// ---- Sentences

static Node *sentence_of(Parser *p, const Token *first, const Node *expression) {
  return flagged(MAKE(p, first, NODE_LTAC2, expression), FLAG_IMPLICIT);
}

static const Node *resolved_step(Parser *p, const Token *first, const Node *tactic) {
  const Resolved resolved = resolve(p, tactic, STRICTNESS_PROOF);
  const char *doubt = environment_doubt(&p->environment, resolved.reliances);
  if (doubt)
    refuse(p, TROUBLE_FOREIGN, first->at, "%s", doubt);
  return resolved.node;
}

// A sentence in the other language than the file's default keeps that, as a quotation.
static const Node *sentence(Parser *p) {
  const Token *first = p->token;
  const bool is_switched = p->ltac2.switched_proof == p->environment.proofs_begun;
  const bool is_ltac2 = p->ltac2.is_default != is_switched;
  if (is_ltac2 && first == p->lexer.sentence.items && at_kind(p, TOKEN_NUMBER))
    refuse(p, TROUBLE_SYNTAX, first->at, "syntax error: a number here must be a goal selector");
  const Node *body = is_ltac2 ? read_expression(p, L2_LEVEL_SEQUENCE)
                              : MAKE(p, first, NODE_L2_LTAC1, read_tactic(p));
  expect_end(p);
  if (string_equal(p->token->word->text, "...") && ((const ScriptReader *)p)->proof.ending.node)
    refuse(p, TROUBLE_FOREIGN, p->token->at, "'...' after Ltac2");
  return resolved_step(p, first,
                       p->ltac2.is_default ? sentence_of(p, first, body)
                                           : MAKE(p, first, NODE_LTAC2, body));
}

// Reads a step with `rule`. One that Coq may accept, though the model does not, is UNSUPPORTED.
static const Node *step_or_unsupported(Parser *p, Rule *rule, const Token *first) {
  const Node *step = NULL;
  if (attempt(p, rule, &step))
    return step;
  resolve_reset(p);
  if (!may_be_valid(p))
    refuse_again(p);
  p->token = sentence_end(p);
  return make_foreign_tactic(p, (Span){first, p->token}, p->error.cause);
}

const Node *read_either_sentence(Parser *p) {
  if (!p->ltac2.is_default && p->ltac2.switched_proof != p->environment.proofs_begun)
    return read_ltac1_sentence(p);
  return step_or_unsupported(p, sentence, p->token);
}

// ---- Queries

// query := 'Ltac2' ('Eval' | 'Check') expression | 'Print' 'Ltac2' 'Type'? qualid
static const Node *query(Parser *p) {
  const Token *first = p->token - 1;
  Node *asked = NULL;
  if (accept(p, "Ltac2")) {
    asked = flagged(make_leaf(p, first, NODE_L2_PRINT), accept(p, "Type") ? FLAG_EXPLICIT : 0);
    asked->name = read_qualified(p);
  } else {
    const NodeKind kind = token_is(p->token++, "Eval") ? NODE_L2_EVAL : NODE_L2_CHECK;
    asked = MAKE(p, first, kind, read_expression(p, L2_LEVEL_SEQUENCE));
  }
  expect_end(p);
  return resolved_step(p, first, sentence_of(p, first, asked));
}

// Outside a proof, a query is a case of its own, without a goal.
static void read_query(ScriptReader *s) {
  Parser *p = &s->parser;
  const Token *first = s->keyword;
  const bool is_in_proof = s->proof.state == PROOF_STATE_OPEN;
  const bool needs_goal = is_in_proof && at(p, "Eval");
  const Node *all = numbered(make_leaf(p, first, NODE_SELECTOR), SELECTOR_ALL);
  const Node *parts[] = {step_or_unsupported(p, query, first),
                         needs_goal ? s->default_selector : all};
  const Node *step = make_list(p, first, NODE_SENTENCE, (NodeList){parts, parts[1] ? 2 : 1, 2});
  if (is_in_proof) {
    LIST_PUSH(p->arena, &s->proof.parts, step);
    return;
  }
  const Node *statement =
      named(make_leaf(p, first, NODE_NAME), lexer_word(&p->lexer, "True")->text);
  const Node *proof = flagged(MAKE(p, first, NODE_PROOF, statement, step), FLAG_IMPLICIT);
  p->lexer.cases_begun++;
  LIST_PUSH(p->arena, &s->cases,
            (Case){.name = string_format(p->arena, "line %u", first->at.line),
                   .globals = p->environment.globals,
                   .visible = globals_count(p->environment.globals),
                   .proof = proof,
                   .source = p->lexer.source});
  environment_add(&p->environment, proof);
}

bool read_ltac2_print(ScriptReader *s) {
  const Parser *p = &s->parser;
  if (!p->ltac2.checker || !at(p, "Ltac2") || token_is(ahead(p, 1), "Signatures"))
    return false;
  read_query(s);
  return true;
}

// ---- Definitions

// Its names are unknown, but a later use of one is not an error.
static void skip_definition(ScriptReader *s) {
  if (at(&s->parser, "Set"))
    put_in_doubt(s, RELIES_ON_LTAC2);
  s->parser.environment.has_imports = true;
  skip_command(s);
}

void read_ltac2_command(ScriptReader *s) {
  Parser *p = &s->parser;
  if (!p->ltac2.checker && !p->environment.has_imports)
    refuse(p, TROUBLE_SCOPE, s->keyword->at, "Ltac2 needs `From Ltac2 Require Import Ltac2` first");
  if (p->ltac2.checker && (at(p, "Eval") || at(p, "Check"))) {
    read_query(s);
    return;
  }
  if (at(p, "Globalize")) {
    skip_command(s);
    return;
  }
  if (at(p, "Set") && s->proof.state == PROOF_STATE_OPEN)
    add_unsupported_step(s, "'Ltac2 Set' inside a proof");

  open_ltac2_blocks(s);
  const Node *command = NULL;
  if (!p->ltac2.checker || p->environment.doubts[RELIES_ON_LTAC2]) {
    skip_definition(s);
  } else if (attempt(p, read_ltac2_definition, &command)) {
    if (command->kind == NODE_L2_TYPES && hides_library_name(p->ltac2.checker, command))
      flagged((Node *)command, FLAG_HIDES);
    update_notations(p);
    environment_add(&p->environment, command);
  } else if (may_be_valid(p)) {
    resolve_reset(p);
    skip_definition(s);
  } else {
    refuse_again(p);
  }
}

// ---- Fragments

static const Node *with_unknown(Parser *p, const Token *first, const char *name, const Node *body) {
  const Node *unknown =
      MAKE(p, first, NODE_L2_LTAC1, named(make_leaf(p, first, NODE_UNKNOWN), name));
  const Node *thunk =
      MAKE(p, first, NODE_L2_FUN, make_leaf(p, first, NODE_L2_PATTERN_TUPLE), unknown);
  const Node *variable = named(make_leaf(p, first, NODE_L2_PATTERN_VARIABLE), name);
  return MAKE(p, first, NODE_L2_LET, MAKE(p, first, NODE_L2_BINDING, variable, thunk), body);
}

const Node *read_ltac2_schema(Parser *p) {
  const Token *first = p->token;
  const Node *tactic = sentence_of(p, first, read_expression(p, L2_LEVEL_SEQUENCE));
  if (!at_kind(p, TOKEN_END))
    expected(p, "the end of the input");
  Checker *checker = p->ltac2.checker;
  p->ltac2.checker = NULL;
  tactic = resolve(p, tactic, STRICTNESS_SCHEMA).node;
  p->ltac2.checker = checker;
  for (;;) {
    const Finding finding = checker_add(checker, tactic);
    if (finding.verdict != VERDICT_UNBOUND || finding.culprit->kind != NODE_L2_NAME ||
        strchr(finding.culprit->name, '.'))
      break;
    spend_effort(p, p->lexer.sentence.count);
    tactic =
        sentence_of(p, first, with_unknown(p, first, finding.culprit->name, node_last(tactic)));
  }
  check_ltac2(p, tactic);
  return tactic;
}

static const Node *module_command(Parser *p) {
  check_flaw(p);
  expect(p, "Ltac2");
  return read_ltac2_definition(p);
}

NodeList parse_ltac2_module(Arena *arena, const Source *source, Diagnostic *error) {
  Parser p = {.arena = arena,
              .lexer = lexer_new(arena, source),
              .environment = environment_new(arena, NULL),
              .ltac2 = {.has_notations = true}};
  p.lexer.has_antiquotations = true;
  NodeList commands = {0};
  const Node *command = NULL;
  while (begin_sentence(&p, false) && attempt(&p, module_command, &command))
    LIST_PUSH(arena, &commands, command);
  if (p.token->kind != TOKEN_END)
    *error = p.error;
  return commands;
}
