// The modelled commands outside proofs.
#include "semantics/syntax/commands.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/prelude.h"

static const Node *latest(const Environment *environment, Namespace space, const char *name) {
  return globals_find(environment->globals, globals_count(environment->globals), space, name);
}

// ---- Constants

void check_undeclared(ScriptReader *s, const Token *name) {
  if (name->word->declared_in == environment_module(&s->parser.environment))
    refuse(&s->parser, TROUBLE_SCOPE, name->at, "'%s' is already defined", name->word->text);
}

bool declare_constant(ScriptReader *s, const char *name, const Node *type) {
  Environment *environment = &s->parser.environment;
  Word *word = word_of(name);
  // Earlier definitions go on meaning the constant that this one hides.
  const Node *hidden = word->declared_in ? latest(environment, NAMESPACE_TERM, name) : NULL;
  Block *module = environment_module(environment);
  word->declared_in = module;
  if (module->outer)
    LIST_PUSH(environment->arena, &module->constants, name);
  return (!hidden || hidden->kind == NODE_SKIPPED) && type->kind != NODE_OPAQUE &&
         !environment->doubts[RELIES_ON_CONTEXT] &&
         !(environment->has_implicit_arguments && type->kind == NODE_FORALL);
}

const Node *resolve_statement(ScriptReader *s, const Node *term, const Token *first) {
  Parser *p = &s->parser;
  const Resolved resolved = resolve(p, term, STRICTNESS_DEFINITION);
  if (!environment_doubt(&p->environment, resolved.reliances & ~reliance_bit(RELIES_ON_DEFAULTS)))
    return resolved.node;
  return named(make_leaf(p, first, NODE_OPAQUE), text_between(p, first, p->token));
}

// group := name+ ':' term
static void parameter_group(ScriptReader *s) {
  Parser *p = &s->parser;
  const Token *first = p->token;
  do
    read_identifier(p);
  while (at_identifier(p));
  const Token *colon = p->token;
  expect(p, ":");
  const Node *term = read_term(p, "");
  if (!at(p, ")"))
    expect_end(p);
  const Node *type = resolve_statement(s, term, colon + 1);
  const bool is_axiom = token_among(s->keyword, "Axiom Axioms");
  for (const Token *name = first; name < colon; name++) {
    check_undeclared(s, name);
    Node *parameter = named(MAKE(p, name, NODE_PARAMETER, type), name->word->text);
    if (declare_constant(s, parameter->name, type))
      environment_add(&p->environment, flagged(parameter, is_axiom ? FLAG_AXIOM : 0));
    else
      obscure_constant(s, s->keyword->word->text, parameter->name);
  }
}

// parameters := ('Parameter' | 'Axiom' | ...) (group | ('(' group ')')+)
void read_parameters(ScriptReader *s) {
  Parser *p = &s->parser;
  const Token *after_names = p->token;
  while (after_names->kind == TOKEN_IDENTIFIER)
    after_names++;
  const bool is_in_section =
      p->environment.block->is_section && token_among(s->keyword, "Variable Variables Hypothesis "
                                                                  "Hypotheses");
  if (is_in_section || at(p, "Inline") || token_among(after_names, "@ :>")) {
    skip_variables(s);
    return;
  }
  if (!at(p, "("))
    parameter_group(s);
  while (accept(p, "(")) {
    parameter_group(s);
    expect(p, ")");
  }
  expect_end(p);
}

// ---- Ltac

// A definition in a module or a section may have the name of another. Its BINDING must not.
static const char *unused_name(Parser *p, Word *word) {
  const char *name = word->text;
  while (latest(&p->environment, NAMESPACE_TACTIC, name))
    name = string_format(p->arena, "%s_%zu", word->text, ++word->homonyms + 1);
  return name;
}

static void define(ScriptReader *s, Node *binding) {
  Parser *p = &s->parser;
  Word *word = word_of(binding->name);
  const Block *module = environment_module(&p->environment);
  if (word->tactic && word->tactic->module == module)
    refuse(p, TROUBLE_SCOPE, binding->at, "there is already an Ltac named '%s'", word->text);
  if (strchr(word->text, '.'))
    refuse(p, TROUBLE_SYNTAX, binding->at, "the name of a new tactic cannot be qualified");
  binding->name = unused_name(p, word);
  environment_bind(&p->environment, word,
                   NEW(p->arena, Tactic, .name = binding->name, .module = module), s->is_local);
}

static void redefine(ScriptReader *s, Node *binding) {
  Parser *p = &s->parser;
  const Tactic *tactic = word_of(binding->name)->tactic;
  Block *block = p->environment.block;
  block->has_local_redefinition |= block->is_section || s->is_local;
  if (tactic)
    binding->name = tactic->name;
  else if (prelude_has_tactic(binding->name))
    put_in_doubt(s, RELIES_ON_DEFAULTS);
  else if (!p->environment.has_imports)
    refuse(p, TROUBLE_SCOPE, binding->at, "there is no Ltac named '%s'", binding->name);
  if (s->proof.state == PROOF_STATE_OPEN)
    add_unsupported_step(s, "'::=' inside a proof");
}

// Follows the command that holds the definition.
static void offer(ScriptReader *s, const char *word, const Node *node) {
  const Environment *environment = &s->parser.environment;
  LIST_PUSH(s->parser.arena, &s->interface.definitions,
            (Definition){word, node, globals_count(environment->globals),
                         .is_shared = !s->is_local && !environment->block->is_section});
}

// ltac := 'Ltac' binding ('with' binding)*
void read_ltac(ScriptReader *s) {
  Parser *p = &s->parser;
  Environment *environment = &p->environment;
  NodeList bindings = {0};
  Strings words = {0};
  do {
    if (!at_kind(p, TOKEN_IDENTIFIER))
      expected(p, "a name");
    const Token *head = p->token++;
    const Node *binding = read_binding(p, head, (Awaited){.with = true}, true);
    LIST_PUSH(p->arena, &bindings, binding);
    LIST_PUSH(p->arena, &words, head->word->text);
  } while (accept(p, "with"));
  expect_end(p);

  const size_t first_export = environment->block->exports.count;
  bool redefines = false;
  for (size_t i = 0; i < bindings.count; i++) {
    redefines |= node_has(bindings.items[i], FLAG_REDEFINE);
    (node_has(bindings.items[i], FLAG_REDEFINE) ? redefine : define)(s, (Node *)bindings.items[i]);
  }
  const Resolved resolved =
      resolve(p, make_list(p, s->keyword, NODE_DEFINITION, bindings), STRICTNESS_DEFINITION);
  for (size_t i = first_export; i < environment->block->exports.count; i++)
    environment->block->exports.items[i].tactic->reliances = resolved.reliances;
  environment->redefined |= redefines ? resolved.reliances : 0;
  environment_add(environment, resolved.node);
  for (size_t i = 0; i < words.count; i++)
    offer(s, words.items[i], resolved.node->children[i]);
}

// tactic_notation := 'Tactic' 'Notation' notation
void read_tactic_notation(ScriptReader *s) {
  Parser *p = &s->parser;
  expect(p, "Notation");
  const Node *raw = read_notation(p);
  expect_end(p);
  const Resolved resolved = resolve(p, placed((Node *)raw, s->keyword), STRICTNESS_DEFINITION);
  declare_notation(p, resolved.node, s->is_local)->reliances = resolved.reliances;
  if (resolved.node->name)
    environment_add(&p->environment, resolved.node);
  else
    add_skipped(s, (Strings){0});
  offer(s, node_part(resolved.node->children[0], NODE_STRING)->name, resolved.node);
}

// print := 'Print' 'Ltac' name. What else can be printed is passed over.
void read_print(ScriptReader *s) {
  Parser *p = &s->parser;
  if (read_ltac2_print(s))
    return;
  const Token *name = ahead(p, 1);
  const bool is_ltac = at(p, "Ltac") && name->kind == TOKEN_IDENTIFIER;
  if (!is_ltac || !name->word->tactic) {
    if (is_ltac && !p->environment.has_imports && !token_is(name, "Signatures") &&
        !prelude_has_tactic(name->word->text))
      refuse(p, TROUBLE_SCOPE, name->at, "there is no Ltac named '%s'", name->word->text);
    skip_command(s);
    return;
  }
  p->token += 2;
  expect_end(p);
  const Node *print = named(make_leaf(p, s->keyword, NODE_PRINT_LTAC), name->word->tactic->name);
  if (s->proof.state == PROOF_STATE_OPEN)
    LIST_PUSH(p->arena, &s->proof.parts, print);
  else
    environment_add(&p->environment, print);
}

void adopt_globals(Parser *p, const Globals *globals) {
  for (size_t i = 0; i < globals_count(globals); i++) {
    const Node *command = globals_command(globals, i);
    adopt_ltac2(p, command);
    if (command->kind == NODE_NOTATION)
      declare_notation(p, command, false);
    for (size_t j = 0; command->kind == NODE_DEFINITION && j < command->count; j++) {
      const char *name = command->children[j]->name;
      lexer_word(&p->lexer, name)->tactic = NEW(p->arena, Tactic, .name = name);
    }
  }
}
