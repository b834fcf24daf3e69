#include "semantics/syntax/resolve.h"

#include "semantics/base/limits.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/resolving.h"

// ---- Scope

static void bind(Resolver *r, const char *name, Binding binding) {
  if (!name)
    return;
  Word *word = word_of(name);
  word->introduced_in = r->environment->proofs_begun;
  if (binding > word->binding) {
    LIST_PUSH(r->p->arena, &r->environment->scope, (Rebinding){word, word->binding});
    word->binding = binding;
  }
}

static void unbind_since(Environment *environment, size_t mark) {
  while (environment->scope.count > mark) {
    const Rebinding undone = environment->scope.items[--environment->scope.count];
    undone.word->binding = undone.before;
  }
}

void resolve_reset(Parser *p) {
  unbind_since(&p->environment, 0);
}

// Text that is not understood may introduce any name that it holds.
void bind_all_in(Resolver *r, Span span) {
  for (const Token *token = span.first; token < span.end; token++)
    if (token->kind == TOKEN_IDENTIFIER && !token->word->tactic &&
        !is_constant(r->p, token->word) && !r->environment->has_imports)
      bind(r, token->word->text, BINDING_HYPOTHESIS);
}

bool is_constant(const Parser *p, const Word *word) {
  const Globals *globals = p->environment.globals;
  return word->declared_in || prelude_has_constant(word->text) ||
         globals_find(globals, globals_count(globals), NAMESPACE_TERM, word->text);
}

// Whether a name that is not bound here could come from another file and not from the goal.
bool may_be_imported(const Resolver *r, const Word *word) {
  if (strchr(word->text, '.'))
    return r->environment->has_imports || r->environment->has_modules;
  // Coq makes up the names H, H0, H1 and so on.
  const char *digits = word->text + 1;
  const bool is_generated = word->text[0] == 'H' && digits[strspn(digits, "0123456789")] == '\0';
  return r->environment->has_imports &&
         (r->strictness == STRICTNESS_DEFINITION ||
          !(is_generated || word->introduced_in == r->environment->proofs_begun));
}

_Noreturn void refuse_unbound(Resolver *r, const Node *node, const char *what) {
  refuse(r->p, TROUBLE_SCOPE, node->at, "the %s '%s' was not found", what, node->name);
}

// Coq settles at this point whether a name is a constant or a hypothesis that is yet to come.
Node *note_surroundings(const Resolver *r, Node *name) {
  const Binding binding = word_of(name->name)->binding;
  if (r->strictness == STRICTNESS_DEFINITION)
    name->flags |= FLAG_IN_DEFINITION;
  if (binding == BINDING_INTRO)
    name->flags |= FLAG_BY_INTRO;
  if (binding == BINDING_INTRO || binding == BINDING_HYPOTHESIS)
    name->flags |= FLAG_INTRODUCED;
  return name;
}

// A name that only a variable or a hypothesis can have.
static void check_local(Resolver *r, const Node *node) {
  note_surroundings(r, (Node *)node);
  if (r->strictness == STRICTNESS_DEFINITION && word_of(node->name)->binding == BINDING_NONE &&
      !r->environment->has_imports && !r->environment->doubts[RELIES_ON_CONTEXT])
    refuse_unbound(r, node, "variable");
}

// ---- Children

static void resolve_child(Resolver *r, Node *node, size_t index, Place place) {
  const size_t mark = r->environment->scope.count;
  node->children[index] = resolve_node(r, node->children[index], place);
  unbind_since(r->environment, mark);
}

Node *resolve_children(Resolver *r, Node *node, size_t first, Place place) {
  for (size_t i = first; i < node->count; i++)
    resolve_child(r, node, i, place);
  return node;
}

// The names that the child introduces stay in scope: `intros x; exact x`.
static void resolve_leading_child(Resolver *r, Node *node, size_t index, Place place) {
  node->children[index] = resolve_node(r, node->children[index], place);
}

// ---- Terms

const Node *resolve_term_name(Resolver *r, Node *node) {
  const Word *word = word_of(node->name);
  if (r->is_in_ltac2 && strchr("$&", word->text[0]))
    return node;
  const bool is_lenient = r->strictness != STRICTNESS_DEFINITION && !may_be_imported(r, word);
  if (word->binding != BINDING_NONE || is_lenient || is_constant(r->p, word))
    return r->is_in_ltac2 ? node : note_surroundings(r, node);
  if (!may_be_imported(r, word))
    refuse_unbound(r, node, "name");
  if (node_has(node, FLAG_EXPLICIT))
    node->name = string_format(r->p->arena, "@%s", node->name);
  node->flags = 0;
  return turned_into(node, NODE_OPAQUE);
}

// In a pattern, a binder also binds an Ltac variable to the name of the binder that it matches.
static const Node *term_binder(Resolver *r, Node *node) {
  const size_t body = node->count - 1;
  for (size_t i = 0; i < body; i++)
    resolve_child(r, node, i, PLACE_OPERAND);
  if (r->is_in_pattern)
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
  const size_t mark = r->environment->scope.count;
  bind(r, node->name, BINDING_HYPOTHESIS);
  resolve_child(r, node, body, PLACE_OPERAND);
  unbind_since(r->environment, mark);
  return node;
}

static const Node *opaque(Resolver *r, Node *node) {
  const Span span = take_span(r->p, node);
  const Node *string = node_part(node, NODE_STRING);
  if (string && !r->environment->doubts[RELIES_ON_NAT])
    refuse(r->p, TROUBLE_SCOPE, string->at, "no notation makes a term of this string");
  for (const Token *token = span.first; r->is_in_pattern && token + 1 < span.end; token++)
    if (token_among(token, "forall exists fun") && token[1].kind == TOKEN_IDENTIFIER)
      LIST_PUSH(r->p->arena, &r->pattern_names,
                node_named(r->p->arena, NODE_NAME, token[1].word->text));
  return resolve_children(r, node, 0, PLACE_OPERAND);
}

// ---- Binders of Ltac

// FUN and NOTATION
static const Node *function(Resolver *r, Node *node, Place place) {
  const size_t mark = r->environment->scope.count;
  for (size_t i = 0; i + 1 < node->count; i++)
    bind(r, node->children[i]->name, BINDING_VARIABLE);
  resolve_child(r, node, node->count - 1, place);
  unbind_since(r->environment, mark);
  return node;
}

static void bind_let_names(Resolver *r, const Node *node) {
  Table seen = {0};
  for (size_t i = 0; i + 1 < node->count; i++) {
    const Node *binding = node->children[i];
    if (binding->name && node->count > 2) {
      if (table_get(&seen, binding->name))
        refuse(r->p, TROUBLE_SCOPE, binding->at, "'%s' is bound twice by this let", binding->name);
      table_set(&seen, r->p->arena, binding->name, binding);
    }
    bind(r, binding->name, BINDING_VARIABLE);
  }
}

static const Node *let(Resolver *r, Node *node, Place place) {
  const size_t mark = r->environment->scope.count;
  if (node_has(node, FLAG_RECURSIVE))
    bind_let_names(r, node);
  for (size_t i = 0; i + 1 < node->count; i++)
    resolve_child(r, node, i, PLACE_OPERAND);
  if (!node_has(node, FLAG_RECURSIVE))
    bind_let_names(r, node);
  resolve_child(r, node, node->count - 1, place);
  unbind_since(r->environment, mark);
  return node;
}

// What a pattern binds is in scope after all the patterns of its clause.
static void resolve_pattern(Resolver *r, Node *node, size_t index) {
  r->is_in_pattern = true;
  resolve_child(r, node, index, PLACE_OPERAND);
  r->is_in_pattern = false;
  for (size_t i = 0; i < r->pattern_names.count; i++)
    bind(r, r->pattern_names.items[i]->name, BINDING_VARIABLE);
  r->pattern_names.count = 0;
}

// ---- Atomic tactics and messages

// The NAMEs among the children are variables or hypotheses, never constants.
static const Node *with_local_names(Resolver *r, Node *node) {
  for (size_t i = 0; i < node->count; i++)
    if (node->children[i]->kind == NODE_NAME || node->children[i]->kind == NODE_VARIABLE)
      check_local(r, node->children[i]);
  return node;
}

static void check_unfoldable(Resolver *r, const Node *name) {
  const Word *word = word_of(name->name);
  const Globals *globals = r->environment->globals;
  const bool may_be_hypothesis =
      r->strictness != STRICTNESS_DEFINITION && word->introduced_in == r->environment->proofs_begun;
  if (word_among(word->text, "True False and or ex eq le nat bool unit I conj or_introl or_intror "
                             "ex_intro eq_refl le_n le_S O S true false tt") &&
      word->binding == BINDING_NONE && !may_be_hypothesis && !word->declared_in &&
      !r->environment->has_imports &&
      !globals_find(globals, globals_count(globals), NAMESPACE_TERM, word->text))
    refuse(r->p, TROUBLE_SCOPE, name->at, "'%s' has no definition to unfold", name->name);
}

static void check_cases(Resolver *r, const Node *pattern) {
  if (pattern->kind != NODE_INTRO_CASES &&
      !(pattern->name && word_of(pattern->name)->binding >= BINDING_HYPOTHESIS))
    refuse(r->p, TROUBLE_SCOPE, pattern->at, "'destruct' takes a pattern in brackets after 'as'");
}

static void rely_on_databases(Resolver *r, const Node *atomic) {
  if (atomic->number == ATOMIC_TRIVIAL)
    rely_on(r, RELIES_ON_HINTS);
  if (atomic->number == ATOMIC_REFLEXIVITY)
    rely_on(r, RELIES_ON_RELATIONS);
}

static const Node *atomic(Resolver *r, Node *node) {
  rely_on_databases(r, node);
  if (node->number == ATOMIC_CLEAR || node->number == ATOMIC_REVERT ||
      node->number == ATOMIC_CONSTRUCTOR)
    return with_local_names(r, node);
  if (node->number == ATOMIC_CHANGE && node->count > 1 && node->children[1]->kind != NODE_IN) {
    const size_t mark = r->environment->scope.count;
    resolve_pattern(r, node, 0);
    resolve_children(r, node, 1, PLACE_OPERAND);
    unbind_since(r->environment, mark);
    return node;
  }
  if (node->number == ATOMIC_DESTRUCT && node_part(node, NODE_AS))
    check_cases(r, node_part(node, NODE_AS)->children[0]);
  r->is_in_intro = node->number == ATOMIC_INTRO || node->number == ATOMIC_SPECIALIZE;
  for (size_t i = 0; i < node->count; i++)
    resolve_leading_child(r, node, i, PLACE_OPERAND);
  return node;
}

static const Node *notation_call(Resolver *r, Node *node) {
  const Notation *notation = table_get(&r->environment->notations, node->name);
  r->reliances |= notation->reliances | reliance_bit(RELIES_ON_DEFINITIONS);
  return resolve_children(r, node, 0, PLACE_OPERAND);
}

// ---- Ltac2, whose own names are left to its type checker

static bool names_hypotheses(const Node *node) {
  return node->kind == NODE_IN || (node->kind == NODE_ATOMIC &&
                                   (node->number == ATOMIC_CLEAR || node->number == ATOMIC_REVERT ||
                                    node->number == ATOMIC_DESTRUCT));
}

// What Ltac2 unfolds is a constant, unless it is antiquoted.
static void check_constant(Resolver *r, const Node *name) {
  if (name->kind == NODE_NAME && !strchr("$&", name->name[0]) &&
      !is_constant(r->p, word_of(name->name)) && !may_be_imported(r, word_of(name->name)) &&
      !r->environment->has_imports)
    refuse_unbound(r, name, "constant");
}

static const Node *inside_ltac2(Resolver *r, Node *node) {
  if (node->kind == NODE_L2_LTAC1 || node->kind == NODE_L2_LTAC1_VALUE) {
    r->is_in_ltac2 = false;
    function(r, node, node->kind == NODE_L2_LTAC1 ? PLACE_TACTIC : PLACE_RESULT);
    r->is_in_ltac2 = true;
    return node;
  }
  if (node->kind == NODE_ATOMIC)
    rely_on_databases(r, node);
  for (size_t i = 0; i < node->count; i++) {
    if (node->kind == NODE_STRATEGY && node->number == STRATEGY_UNFOLD)
      check_constant(r, node->children[i]);
    if (node->children[i]->kind != NODE_NAME || !names_hypotheses(node))
      resolve_child(r, node, i, PLACE_OPERAND);
    r->pattern_names.count = 0;
  }
  return node;
}

// It sees no variable of the Ltac1 around it.
static const Node *ltac2(Resolver *r, Node *node) {
  Environment *environment = r->environment;
  const size_t mark = environment->scope.count;
  spend_effort(r->p, mark);
  for (size_t i = 0; i < mark; i++) {
    Word *word = environment->scope.items[i].word;
    if (word->binding != BINDING_NONE)
      LIST_PUSH(r->p->arena, &environment->scope, (Rebinding){word, word->binding});
    word->binding = BINDING_NONE;
  }
  rely_on(r, RELIES_ON_LTAC2);
  r->is_in_ltac2 = true;
  inside_ltac2(r, node);
  r->is_in_ltac2 = false;
  unbind_since(environment, mark);
  return node;
}

// ---- Every kind of node

static const Node *resolve_term(Resolver *r, Node *node) {
  rely_on(r, RELIES_ON_TYPING);
  if (node->kind == NODE_NUMERAL || (node->kind == NODE_INFIX && node->number >= OPERATOR_LESS))
    rely_on(r, RELIES_ON_NAT);
  switch (node->kind) {
  case NODE_NAME:
    return resolve_term_name(r, node);
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
  case NODE_LET_IN:
    return term_binder(r, node);
  case NODE_METAVARIABLE:
  case NODE_SECOND_ORDER:
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
    return resolve_children(r, node, 0, PLACE_OPERAND);
  case NODE_OPAQUE:
    return opaque(r, node);
  default:
    return resolve_children(r, node, 0, PLACE_OPERAND);
  }
}

// Only a name or an unknown tactic that stands where a tactic may has a span in its `number`.
const Node *resolve_kind(Resolver *r, Node *node, Place place) {
  if (r->is_in_ltac2 && node_sort(node) != SORT_TERM)
    return inside_ltac2(r, node);
  if (node_is_ltac2(node))
    return ltac2(r, node);
  switch (node->kind) {
  case NODE_VARIABLE:
    if (node->number != 0)
      return resolve_isolated_name(r, node, place);
    check_local(r, node); // a count
    return node;
  case NODE_REFERENCE:
    return resolve_argument_name(r, node);
  case NODE_CALL:
    return resolve_call(r, node, place);
  case NODE_NOTATION_CALL:
    return notation_call(r, node);
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
    if (node->number == 0)
      return node;
    resolve_children(r, node, 1, PLACE_OPERAND);
    return resolve_foreign_tactic(r, node, take_span(r->p, node), place);
  case NODE_FUN:
    return function(r, node, PLACE_RESULT);
  case NODE_NOTATION:
    return function(r, node, PLACE_TACTIC);
  case NODE_LET:
    return let(r, node, place);
  case NODE_MATCH_TERM:
    resolve_child(r, node, 0, PLACE_OPERAND);
    return resolve_children(r, node, 1, place);
  case NODE_CLAUSE:
    resolve_pattern(r, node, 0);
    return resolve_children(r, node, 1, place);
  case NODE_HYPOTHESIS_PATTERN:
  case NODE_CONTEXT_PATTERN:
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
    return resolve_children(r, node, 0, place);
  case NODE_MATCH_GOAL:
  case NODE_BINDING:
  case NODE_LTAC:
  case NODE_LIST:
    return resolve_children(r, node, 0, place);
  case NODE_DEFINITION:
  case NODE_DELAYED:
    return resolve_children(r, node, 0, PLACE_RESULT);
  case NODE_THEN:
  case NODE_AS:
  case NODE_INTRO_CASES:
  case NODE_INTRO_SEQUENCE:
    for (size_t i = 0; i < node->count; i++)
      resolve_leading_child(r, node, i, place == PLACE_TACTIC ? place : PLACE_RESULT);
    return node;
  case NODE_BY:
    resolve_child(r, node, 1, PLACE_TACTIC);
    resolve_leading_child(r, node, 0, PLACE_TACTIC);
    return node;
  case NODE_THEN_EACH:
    resolve_leading_child(r, node, 0, PLACE_TACTIC);
    return resolve_children(r, node, 1, PLACE_TACTIC);
  case NODE_INTRO_NAME:
    bind(r, node->name, r->is_in_intro ? BINDING_INTRO : BINDING_HYPOTHESIS);
    return node;
  case NODE_IDENTIFIER:
  case NODE_FILL:
    if (node_has(node, FLAG_REFERENCE))
      return resolve_term_name(r, node);
    if (node->kind == NODE_FILL || node_has(node, FLAG_HYPOTHESIS))
      check_local(r, node);
    word_of(node->name)->introduced_in = r->environment->proofs_begun;
    return resolve_children(r, node, 0, place);
  case NODE_IDTAC:
  case NODE_FAIL:
  case NODE_FRESH:
  case NODE_IN:
    return with_local_names(r, node);
  case NODE_STRATEGY:
    for (size_t i = 0; node->number == STRATEGY_UNFOLD && i < node->count; i++)
      check_unfoldable(r, node->children[i]);
    return resolve_children(r, node, 0, PLACE_OPERAND);
  case NODE_ATOMIC:
    return atomic(r, node);
  default:
    return node_sort(node) == SORT_TERM ? resolve_term(r, node)
                                        : resolve_children(r, node, 0, PLACE_TACTIC);
  }
}

const Node *resolve_node(Resolver *r, const Node *node, Place place) {
  if (++r->depth > LIMIT_NESTING)
    refuse_nesting(r->p, node->at);
  spend_effort(r->p, 1); // binders share their type, so a tree can be larger than its text
  const Node *resolved = resolve_kind(r, (Node *)node, place);
  r->depth--;
  return resolved;
}

Resolved resolve(Parser *p, const Node *node, Strictness strictness) {
  Resolver r = {.p = p, .environment = &p->environment, .strictness = strictness};
  node = resolve_node(&r, node, PLACE_TACTIC);
  resolve_reset(p);
  if (!p->environment.doubts[RELIES_ON_LTAC2])
    check_ltac2(p, node);
  return (Resolved){node, r.reliances | reliance_bit(RELIES_ON_DEFAULTS)};
}
