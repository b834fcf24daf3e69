// Commands that are not modelled. Each is passed over, but for the names that it declares and for
// what it puts in doubt, so that no later proof is run on a false assumption.
#include "semantics/base/limits.h"
#include "semantics/syntax/commands.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/prelude.h"

static void record(ScriptReader *s, const char *keyword, Strings names, unsigned flags) {
  Parser *p = &s->parser;
  Node *command = placed(node_new(p->arena, NODE_SKIPPED, names.count), s->keyword);
  for (size_t i = 0; i < names.count; i++) {
    command->children[i] = named(make_leaf(p, s->keyword, NODE_BINDER), names.items[i]);
    Word *word = lexer_word(&p->lexer, names.items[i]);
    if (!word->declared_in)
      word->declared_in = &p->environment.elsewhere;
  }
  environment_add(&p->environment, flagged(named(command, keyword), flags));
}

void add_skipped(ScriptReader *s, Strings names) {
  record(s, s->keyword->word->text, names, 0);
}

void obscure_constant(ScriptReader *s, const char *keyword, const char *name) {
  record(s, keyword, (Strings){&name, 1, 1}, FLAG_IMPLICIT);
}

void put_in_doubt(ScriptReader *s, Reliance reliance) {
  s->parser.environment.doubts[reliance] =
      string_format(s->parser.arena, "the effect of '%s' on line %u", s->keyword->word->text,
                    s->keyword->at.line);
}

static void expect_proof(ScriptReader *s) {
  if (s->proof.state != PROOF_STATE_OPEN)
    s->proof.state = PROOF_STATE_SKIPPED;
}

static bool mentions(const Parser *p, const char *words) {
  for (const Token *token = p->token; token->kind != TOKEN_END; token++)
    if (token_among(token, words))
      return true;
  return false;
}

void skip_command(ScriptReader *s) {
  add_skipped(s, (Strings){0});
}

// A command of a plugin, or one that defines names which it does not show.
void skip_foreign_command(ScriptReader *s) {
  s->parser.environment.has_imports = true;
  expect_proof(s);
  skip_command(s);
}

static void skip_disruptive(ScriptReader *s) {
  if (s->proof.state == PROOF_STATE_SKIPPED && !token_among(s->keyword, "Load Reset Back"))
    return;
  if (s->proof.state == PROOF_STATE_OPEN) {
    add_unsupported_step(s, string_format(s->parser.arena, "'%s'", s->keyword->word->text));
    return;
  }
  put_in_doubt(s, RELIES_ON_DEFAULTS);
  skip_foreign_command(s);
}

// ---- Declarations

bool has_body(const Parser *p) {
  int depth = 0;
  size_t lets = 0; // each has a `:=` of its own
  for (const Token *token = p->token; token->kind != TOKEN_END; token++) {
    depth += bracket_step(token);
    lets += depth == 0 && token_among(token, "let fix cofix");
    if (depth == 0 && token_is(token, ":=") && lets-- == 0)
      return true;
  }
  return false;
}

// The name after the keyword, and those after `with`. In a type, also constructors and fields.
static Strings declared_names(ScriptReader *s, bool is_type) {
  static const char *const schemes[] = {"ind", "rec", "rect", "sind"};
  Parser *p = &s->parser;
  Strings names = {0};
  int depth = 0;
  for (const Token *token = p->token; token->kind != TOKEN_END; depth += bracket_step(token++)) {
    const bool is_head = token == p->token || (depth == 0 && token_is(token - 1, "with"));
    const bool is_member =
        is_type && depth <= 1 && token_among(token - 1, depth == 0 ? ":= |" : "{ ;");
    if (token->kind != TOKEN_IDENTIFIER || !(is_head || is_member))
      continue;
    LIST_PUSH(p->arena, &names, token->word->text);
    for (size_t i = 0; is_type && is_head && i < COUNT_OF(schemes); i++)
      LIST_PUSH(p->arena, &names, string_format(p->arena, "%s_%s", token->word->text, schemes[i]));
    if (is_type && is_head)
      LIST_PUSH(p->arena, &names, string_format(p->arena, "Build_%s", token->word->text));
  }
  return names;
}

static void skip_definition(ScriptReader *s) {
  if (token_is(s->keyword, "Let"))
    put_in_doubt(s, RELIES_ON_CONTEXT);
  if (token_among(s->keyword, "Instance Existing"))
    put_in_doubt(s, RELIES_ON_RELATIONS);
  if (token_among(s->keyword, "Coercion Canonical SubClass"))
    put_in_doubt(s, RELIES_ON_TYPING);
  s->parser.environment.has_notations |= mentions(&s->parser, "where");
  const bool is_new = !token_among(s->keyword, "Existing Next Obligation Solve Admit");
  if (s->is_refined || !has_body(&s->parser)) {
    if (token_among(s->keyword, "Definition Fixpoint CoFixpoint Let Instance"))
      interrupt_proof(s);
    expect_proof(s);
  }
  add_skipped(s, is_new ? declared_names(s, false) : (Strings){0});
}

static void skip_type(ScriptReader *s) {
  s->parser.environment.has_notations |= mentions(&s->parser, "where");
  add_skipped(s, declared_names(s, true));
}

// The names that come before a colon.
void skip_variables(ScriptReader *s) {
  Parser *p = &s->parser;
  if (p->environment.block->is_section)
    put_in_doubt(s, RELIES_ON_CONTEXT);
  Strings names = {0};
  int depth = 0;
  bool is_in_type = false;
  for (const Token *token = p->token; token->kind != TOKEN_END; token++) {
    const int step = bracket_step(token);
    depth += step;
    is_in_type = token_among(token, ": :>") ||
                 (is_in_type && !(step < 0 && depth == 0 && p->token->kind == TOKEN_SYMBOL));
    if (!is_in_type && token->kind == TOKEN_IDENTIFIER)
      LIST_PUSH(p->arena, &names, token->word->text);
  }
  add_skipped(s, names);
}

// Arguments, Opaque and the like change only the constants that they name.
static void skip_setting_of_constants(ScriptReader *s) {
  Parser *p = &s->parser;
  if (token_among(p->token, "Type Types") && token_is(s->keyword, "Implicit"))
    put_in_doubt(s, RELIES_ON_TYPING);
  const bool names_one = token_among(s->keyword, "Arguments Implicit");
  accept(p, "Arguments");
  Strings names = {0};
  for (const Token *token = p->token; token->kind != TOKEN_END; token++) {
    if (token->kind == TOKEN_IDENTIFIER && is_constant(p, token->word)) {
      if (!token->word->declared_in)
        put_in_doubt(s, RELIES_ON_DEFAULTS);
      LIST_PUSH(p->arena, &names, token->word->text);
    }
    if (names_one)
      break;
  }
  add_skipped(s, names);
}

// ---- Notations, scopes, hints and flags

// What a command that ends in `: name` goes into, or NULL.
static const Token *destination(const Parser *p) {
  const Token *end = sentence_end(p);
  const bool is_there =
      end - p->token >= 2 && token_is(end - 2, ":") && end[-1].kind == TOKEN_IDENTIFIER;
  return is_there ? end - 1 : NULL;
}

// Returns whether the notation has only symbols that the modelled terms use, and so changes them.
static bool learn_symbols(Parser *p, const char *notation) {
  bool has_modelled = false;
  bool has_new = false;
  for (const char *at = notation; *(at += strspn(at, " \n")) != '\0'; at += strcspn(at, " \n")) {
    const char *symbol = string_slice(p->arena, at, strcspn(at, " \n"));
    const bool is_variable = (*at >= 'a' && *at <= 'z') || (*at >= 'A' && *at <= 'Z') || *at == '_';
    if (word_among(symbol, "-> <-> /\\ \\/ = <> < <= > >= + * ~ 'exists'") ||
        (*at >= '0' && *at <= '9'))
      has_modelled = true;
    else if (!is_variable && !word_among(symbol, ".. ,"))
      has_new = true;
    // Brackets must stay tokens of their own, to be matched up.
    if (!is_variable && !strpbrk(symbol, "()[]{}.'"))
      lexer_add_symbol(&p->lexer, symbol);
  }
  return has_modelled && !has_new;
}

static void skip_notation(ScriptReader *s) {
  Parser *p = &s->parser;
  p->environment.has_notations = true;
  p->token += token_is(s->keyword, "Reserved") && at_kind(p, TOKEN_IDENTIFIER);
  if (!at_kind(p, TOKEN_STRING)) {
    add_skipped(s, declared_names(s, false));
    return;
  }
  // A notation in a scope of its own stays out of the way until that scope is opened.
  const Token *scope = destination(p);
  const bool is_apart =
      scope && !token_among(scope, "type_scope nat_scope core_scope function_scope");
  if (learn_symbols(p, p->token->word->text) && !token_is(s->keyword, "Reserved")) {
    if (is_apart)
      p->environment.has_rival_scope = true;
    if (!is_apart || p->environment.doubts[RELIES_ON_NAT])
      put_in_doubt(s, RELIES_ON_TYPING);
  }
  skip_command(s);
}

static void skip_scope(ScriptReader *s) {
  Parser *p = &s->parser;
  const bool is_harmless =
      token_is(s->keyword, "Open") &&
      mentions(p, "nat_scope type_scope list_scope bool_scope string_scope char_scope");
  if (!is_harmless)
    put_in_doubt(s, p->environment.has_rival_scope ? RELIES_ON_TYPING : RELIES_ON_NAT);
  skip_command(s);
}

static void skip_hint(ScriptReader *s) {
  Parser *p = &s->parser;
  const Token *database = destination(p);
  const bool is_apart = database && !token_is(database, "core");
  if (mentions(p, "typeclass_instances"))
    put_in_doubt(s, RELIES_ON_RELATIONS);
  if (!is_apart && !at(p, "Rewrite"))
    put_in_doubt(s, RELIES_ON_HINTS);
  skip_command(s);
}

static void skip_addition(ScriptReader *s) {
  if (mentions(&s->parser, "Relation Setoid"))
    put_in_doubt(s, RELIES_ON_RELATIONS);
  skip_foreign_command(s);
}

static void set_default_selector(ScriptReader *s) {
  Parser *p = &s->parser;
  const char *value = ahead(p, 3)->kind == TOKEN_STRING ? ahead(p, 3)->word->text : "1";
  s->default_selector = NULL;
  if (p->environment.block->outer || !word_among(value, "1 all !"))
    put_in_doubt(s, RELIES_ON_DEFAULTS);
  else if (!string_equal(value, "1"))
    s->default_selector = numbered(make_leaf(p, s->keyword, NODE_SELECTOR),
                                   string_equal(value, "all") ? SELECTOR_ALL : SELECTOR_SOLE);
}

static void skip_flag(ScriptReader *s) {
  Parser *p = &s->parser;
  if (read_ltac2_flag(s))
    return;
  const bool is_harmless =
      mentions(p, "Warnings Silent Search Debug Diffs Profiling Backtrace Universe Universes "
                  "Polymorphic Template Using Schemes Projections Asymmetric Extraction Width "
                  "Depth Program Obligations Typeclasses Firstorder Intuition Keyed Timeout Info");
  if (at(p, "Default") && token_is(ahead(p, 1), "Goal"))
    set_default_selector(s);
  else if (at(p, "Nested"))
    p->environment.allows_nested_proofs = token_is(s->keyword, "Set");
  else if (mentions(p, "Implicit") && !at(p, "Printing"))
    p->environment.has_implicit_arguments |= token_is(s->keyword, "Set");
  else if (!is_harmless)
    put_in_doubt(s, RELIES_ON_DEFAULTS);
  skip_command(s);
}

// ---- Other files, sections and modules

static void skip_require(ScriptReader *s) {
  Parser *p = &s->parser;
  if (read_ltac2_import(s))
    return;
  if (mentions(p, "Ltac2 Ltac2.Ltac2 ssreflect ssr.ssreflect Coq.ssr.ssreflect"))
    put_in_doubt(s, RELIES_ON_DEFAULTS);
  const char *root = token_is(s->keyword, "From") && at_kind(p, TOKEN_IDENTIFIER)
                         ? string_format(p->arena, "%s.", p->token->word->text)
                         : "";
  for (const Token *token = p->token; token->kind != TOKEN_END; token++) {
    if (token->kind == TOKEN_IDENTIFIER && !token_among(token, "Require Import Export") &&
        !(*root && token == p->token))
      LIST_PUSH(p->arena, &s->interface.required,
                string_format(p->arena, "%s%s", root, token->word->text));
    if (!word_among(unqualified(token->word->text), "Coq Require Import Export Utf8 Utf8_core")) {
      p->environment.has_imports = true;
      put_in_doubt(s, RELIES_ON_HINTS);
    }
  }
  skip_command(s);
}

static void skip_import(ScriptReader *s) {
  Parser *p = &s->parser;
  if (read_ltac2_import(s))
    return;
  if (token_among(p->token, "Set Unset")) {
    s->keyword = p->token++;
    (read_directive(s) ? skip_command : skip_flag)(s);
    return;
  }
  for (const Token *token = p->token; token->kind != TOKEN_END; token++) {
    import_ltac2_module(s, token->word->text);
    if (token->word->module)
      environment_import(&p->environment, token->word->module, token_is(s->keyword, "Import"));
    else
      p->environment.has_imports = true;
  }
  skip_command(s);
}

// A module with parameters or a signature, or one that is a copy, has names that are not seen.
static void open_block(ScriptReader *s) {
  Parser *p = &s->parser;
  const bool is_section = token_is(s->keyword, "Section");
  const bool is_imported = accept(p, "Import") || accept(p, "Export");
  if (!is_section)
    accept(p, "Type");
  const char *name = read_identifier(p);
  p->environment.has_modules |= !is_section;
  p->environment.has_imports |= !at_kind(p, TOKEN_END);
  size_t constraints = 0; // each `with Definition x := t` has a `:=` that is no body
  bool has_body = false;
  for (; !at_kind(p, TOKEN_END); skip_balanced(p)) {
    constraints += at(p, "with");
    has_body |= at(p, ":=") && constraints-- == 0;
  }
  if (p->environment.block->depth >= LIMIT_BLOCK_NESTING)
    refuse(p, TROUBLE_LIMIT, s->keyword->at, "sections and modules are limited to %zu levels",
           LIMIT_BLOCK_NESTING);
  if (!has_body) {
    environment_open(&p->environment, name, is_section);
    p->environment.block->is_imported = is_imported;
  }
  skip_command(s);
}

// The constants of a module are not followed out of it.
static void close_block(ScriptReader *s) {
  Parser *p = &s->parser;
  const char *name = read_identifier(p);
  if (!string_equal(name, p->environment.block->name))
    refuse(p, TROUBLE_SCOPE, s->keyword->at, "'%s' is not the innermost open section or module",
           name);
  abandon_proof(s);
  close_ltac2_block(s);
  add_skipped(s, environment_close(&p->environment, &p->lexer)->constants);
}

Command *find_skipped_command(const char *keyword) {
  static const struct {
    const char *keywords;
    Command *skip;
  } commands[] = {
      {"Check Compute Eval About Locate Search SearchAbout SearchHead SearchPattern SearchRewrite "
       "Show Test Inspect Guarded Validate Comments Pwd Extraction Extract Recursive Separate "
       "Create Delimit Undelimit Universe Universes Constraint Register Typeclasses Optimize "
       "Preterm Obligations Collection Generalizable Prenex",
       skip_command},
      {"Definition Fixpoint CoFixpoint Let Instance Existing Coercion Canonical SubClass Next "
       "Obligation Solve Admit Primitive",
       skip_definition},
      {"Inductive CoInductive Variant Record Structure Class", skip_type},
      {"Context", skip_variables},
      {"Arguments Implicit Opaque Transparent Strategy", skip_setting_of_constants},
      {"Notation Infix Reserved", skip_notation},
      {"Open Close Bind Number Numeral String", skip_scope},
      {"Hint Remove", skip_hint},
      {"Add", skip_addition},
      {"Set Unset", skip_flag},
      {"Require From", skip_require},
      {"Import Export", skip_import},
      {"Section Module", open_block},
      {"End", close_block},
      {"Declare Include Scheme Combined Functional Function Derive Identity", skip_foreign_command},
      {"Load Reset Back Restart Undo Focus Unfocus Unfocused Unshelve Grab Existential",
       skip_disruptive},
  };
  for (size_t i = 0; i < COUNT_OF(commands); i++)
    if (word_among(keyword, commands[i].keywords))
      return commands[i].skip;
  return NULL;
}
