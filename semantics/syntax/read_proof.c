// Proofs: their statements, their steps and their ends.
#include "semantics/syntax/commands.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"

static void add_step(ScriptReader *s, const Node *step) {
  LIST_PUSH(s->parser.arena, &s->proof.parts, step);
}

static void add_unsupported_text(ScriptReader *s, const char *text, const char *needs) {
  Parser *p = &s->parser;
  const Token *first = p->lexer.sentence.items;
  const Node *reason = named(make_leaf(p, first, NODE_STRING), needs);
  add_step(s, MAKE(p, first, NODE_SENTENCE, named(MAKE(p, first, NODE_UNSUPPORTED, reason), text)));
}

void add_unsupported_step(ScriptReader *s, const char *needs) {
  Parser *p = &s->parser;
  add_unsupported_text(s, text_between(p, p->lexer.sentence.items, sentence_end(p)), needs);
}

// ---- Beginning and end

void reject_proof(ScriptReader *s, Diagnostic error) {
  if (!s->proof.rejection)
    s->proof.rejection = arena_copy(s->parser.arena, &error, sizeof error);
}

static void finish_proof(ScriptReader *s, ProofEnd end) {
  Parser *p = &s->parser;
  Environment *environment = &p->environment;
  const Proof proof = s->proof;
  s->proof = (Proof){0};
  Node *node = NULL;
  if (!proof.rejection) {
    node = node_with(p->arena, NODE_PROOF, proof.parts.items, proof.parts.count);
    numbered(named(node, proof.name), end)->at = proof.at;
  }
  LIST_PUSH(
      p->arena, &s->cases,
      (Case){.name = proof.name ? proof.name : string_format(p->arena, "line %u", proof.at.line),
             .globals = environment->globals,
             .visible = globals_count(environment->globals),
             .proof = node,
             .source = p->lexer.source,
             .rejection = proof.rejection});
  const bool declares = proof.name && end != PROOF_ABORT;
  const bool is_usable =
      declares && node && declare_constant(s, proof.name, node->children[0]) && proof.is_usable;
  if (node)
    environment_add(environment, node);
  if (declares && !is_usable && (node || !word_of(proof.name)->declared_in))
    obscure_constant(s, proof.keyword, proof.name);
}

void abandon_proof(ScriptReader *s) {
  if (s->proof.state != PROOF_STATE_OPEN)
    return;
  reject_proof(s, (Diagnostic){s->parser.lexer.source, s->proof.at,
                               "this proof is not closed by Qed, Defined, Admitted or Abort"});
  finish_proof(s, PROOF_ABORT);
}

void interrupt_proof(ScriptReader *s) {
  if (s->proof.state == PROOF_STATE_NONE || !s->parser.environment.allows_nested_proofs)
    return;
  s->outer_proofs++;
  if (s->proof.state == PROOF_STATE_OPEN) {
    add_unsupported_text(s, "idtac", "a nested proof");
    s->proof.is_usable = false;
    finish_proof(s, PROOF_ADMITTED);
  }
}

// proof_end := 'Qed' | 'Defined' name? | 'Save' name? | 'Admitted' | 'Abort' ('All' | name)?
void read_proof_end(ScriptReader *s) {
  Parser *p = &s->parser;
  if (s->proof.state == PROOF_STATE_NONE)
    refuse(p, TROUBLE_SCOPE, s->keyword->at, "there is no proof to end here");
  const ProofEnd end = token_is(s->keyword, "Abort")      ? PROOF_ABORT
                       : token_is(s->keyword, "Admitted") ? PROOF_ADMITTED
                                                          : PROOF_QED;
  const char *saved = at_identifier(p) && !token_among(s->keyword, "Qed Admitted") ? take(p) : NULL;
  expect_end(p);
  if (s->proof.state == PROOF_STATE_OPEN)
    finish_proof(s, end);
  if (saved && end == PROOF_QED)
    obscure_constant(s, s->keyword->word->text, saved);
  s->proof = (Proof){.state = s->outer_proofs > 0 ? PROOF_STATE_SKIPPED : PROOF_STATE_NONE};
  s->outer_proofs -= s->outer_proofs > 0;
}

static void begin_proof(ScriptReader *s) {
  interrupt_proof(s);
  abandon_proof(s);
  s->proof = (Proof){.state = PROOF_STATE_OPEN,
                     .keyword = s->keyword->word->text,
                     .at = s->keyword->at,
                     .is_usable = true};
  s->parser.lexer.cases_begun++;
  s->parser.environment.proofs_begun++;
  add_step(s, NULL); // the place of the statement
}

static void set_statement(ScriptReader *s, const Node *term, const Token *first) {
  s->proof.parts.items[0] = resolve_statement(s, term, first);
  const char *doubt = environment_doubt(
      &s->parser.environment, reliance_bit(RELIES_ON_DEFAULTS) | reliance_bit(RELIES_ON_CONTEXT));
  if (doubt)
    add_unsupported_text(s, "idtac", doubt);
}

// Coq introduces the binders of a lemma before the first sentence.
static void introduce_binders(ScriptReader *s, NodeList binders) {
  Parser *p = &s->parser;
  NodeList names = {0};
  for (size_t i = 0; i < binders.count; i++) {
    s->proof.is_usable &= !node_has(binders.items[i], FLAG_IMPLICIT);
    LIST_PUSH(p->arena, &names,
              named(make_leaf(p, s->keyword, NODE_INTRO_NAME), binders.items[i]->name));
  }
  const Node *intros = numbered(make_list(p, s->keyword, NODE_ATOMIC, names), ATOMIC_INTROS);
  if (binders.count > 0)
    add_step(s, flagged(MAKE(p, s->keyword, NODE_SENTENCE, intros), FLAG_IMPLICIT));
}

static const Node *statement(Parser *p) {
  NodeList binders = {0};
  const Node *term = read_statement(p, &binders);
  expect_end(p);
  LIST_PUSH(p->arena, &binders, term);
  return make_list(p, p->token, NODE_LIST, binders);
}

// lemma := ('Lemma' | 'Theorem' | ...) name statement
void read_lemma(ScriptReader *s) {
  Parser *p = &s->parser;
  if (token_is(s->keyword, "Example") && has_body(p)) {
    find_skipped_command("Definition")(s);
    return;
  }
  begin_proof(s);
  const Token *name = p->token;
  s->proof.name = read_identifier(p);
  check_flaw(p);
  check_undeclared(s, name);
  const Node *parts = NULL;
  if (attempt(p, statement, &parts)) {
    set_statement(s, node_last(parts), name + 1 + token_is(name + 1, ":"));
    introduce_binders(s, (NodeList){(const Node **)parts->children, parts->count - 1, 0});
    return;
  }
  // Binders that are not modelled, or several statements at once.
  if (!token_is(p->offender, "with") && (at(p, ":") || !may_be_notation(p)))
    refuse_again(p);
  Node *rest = named(make_leaf(p, name, NODE_OPAQUE), text_between(p, name + 1, sentence_end(p)));
  s->proof.parts.items[0] = flagged(rest, FLAG_IMPLICIT);
}

// goal := 'Goal' term
void read_goal(ScriptReader *s) {
  Parser *p = &s->parser;
  begin_proof(s);
  check_flaw(p);
  const Token *first = p->token;
  const Node *term = read_term(p, "");
  expect_end(p);
  set_statement(s, term, first);
}

// proof_start := 'Proof' ('using' ...)? ('with' tactic ('using' ...)?)? | 'Proof' term
void read_proof_start(ScriptReader *s) {
  Parser *p = &s->parser;
  if (s->proof.state == PROOF_STATE_NONE)
    refuse(p, TROUBLE_SCOPE, s->keyword->at, "there is no proof to begin here");
  const bool is_term = !at_kind(p, TOKEN_END) && !token_among(p->token, "using with Mode");
  if (s->proof.state == PROOF_STATE_SKIPPED) {
    s->proof.state = is_term ? PROOF_STATE_NONE : PROOF_STATE_SKIPPED;
    return;
  }
  if (read_ltac2_proof_mode(s))
    return;
  if (is_term || at(p, "Mode")) {
    add_unsupported_step(s, is_term ? "a proof term" : "a change of proof mode");
    if (is_term)
      finish_proof(s, PROOF_QED);
    return;
  }
  while (!at_kind(p, TOKEN_END) && !at(p, "with"))
    p->token++;
  if (accept(p, "with"))
    s->proof.ending =
        resolve(p, read_tactic_before(p, (Awaited){.word = "using"}), STRICTNESS_PROOF);
}

// ---- Steps

// ltac1_sentence := tactic ('.' | '...')
const Node *read_ltac1_sentence(Parser *p) {
  const ScriptReader *s = (const ScriptReader *)p;
  const Token *first = p->token;
  const Node *tactic = read_tactic(p);
  expect_end(p);
  Resolved resolved = resolve(p, tactic, STRICTNESS_PROOF);
  if (string_equal(p->token->word->text, "...") && s->proof.ending.node) {
    resolved.node = MAKE(p, first, NODE_THEN, resolved.node, s->proof.ending.node);
    resolved.reliances |= s->proof.ending.reliances;
  }
  const char *doubt = environment_doubt(&p->environment, resolved.reliances);
  return doubt ? make_foreign_tactic(p, (Span){first, p->token}, doubt) : resolved.node;
}

// step := bullet | selector? '{' | '}' | selector? sentence
void read_step(ScriptReader *s, Controls controls) {
  Parser *p = &s->parser;
  const Token *first = p->token;
  if (at_kind(p, TOKEN_BULLET) || at(p, "}")) {
    add_step(s, at(p, "}") ? make_leaf(p, first, NODE_CLOSE_BRACE) : take_leaf(p, NODE_BULLET));
    return;
  }
  const bool is_selected = at_selector(p);
  const Node *selector = is_selected ? read_selector(p) : NULL;
  if (is_selected && !selector) {
    add_unsupported_step(s, "a goal selected by name");
    return;
  }
  if (at(p, "{")) {
    add_step(s, make_list(p, first, NODE_OPEN_BRACE, (NodeList){&selector, is_selected, 1}));
    return;
  }
  if (is_selected && token_among(p->token, "Check Compute Eval About Search"))
    return;
  const bool has_info = accept(p, "Info");
  const int64_t info_depth = has_info ? read_natural(p) : 0;
  const Node *parts[] = {NULL, is_selected ? selector : s->default_selector};
  if (!attempt(p, p->proof_mode, &parts[0])) {
    resolve_reset(p);
    if (controls.must_fail && p->trouble == TROUBLE_SCOPE)
      return; // it has failed already
    refuse_again(p);
  }
  if (controls.timeout)
    parts[0] = MAKE(p, first, NODE_TIMEOUT, controls.timeout, parts[0]);
  Node *sentence = make_list(p, p->lexer.sentence.items, NODE_SENTENCE,
                             (NodeList){parts, parts[1] ? 2 : 1, COUNT_OF(parts)});
  flagged(sentence, (controls.must_fail ? FLAG_MUST_FAIL : 0) | (has_info ? FLAG_INFO : 0));
  add_step(s, numbered(sentence, info_depth));
}
