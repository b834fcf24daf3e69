// Ltac2 in a script: what loads it, the proof mode, and what its commands and sentences leave
// behind.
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

static const Node *read_either_sentence(Parser *p) {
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

// ---- Loading, and the proof mode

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
