#include "semantics/syntax/resolve.h"

#include "semantics/base/limits.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"
#include "semantics/syntax/prelude.h"

// Where an expression stands decides what a bare name may be.
typedef enum Place {
  PLACE_TACTIC,  // it is run
  PLACE_RESULT,  // it is the body of a function
  PLACE_OPERAND, // its value is taken at once
} Place;

typedef struct Resolver {
  Parser *p;
  Environment *environment;
  Strictness strictness;
  Reliances reliances;
  NodeList pattern_names; // what the patterns of the current clause bind
  bool is_in_pattern;
  bool is_in_intro;
  bool is_in_ltac2;
  size_t depth;
} Resolver;

static const Node *visit(Resolver *r, const Node *node, Place place);
static const Node *visit_kind(Resolver *r, Node *node, Place place);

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
static void bind_all_in(Resolver *r, Span span) {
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
static bool may_be_imported(const Resolver *r, const Word *word) {
  if (strchr(word->text, '.'))
    return r->environment->has_imports || r->environment->has_modules;
  const char *digits = word->text + 1;
  const bool is_generated = word->text[0] == 'H' && digits[strspn(digits, "0123456789")] == '\0';
  return r->environment->has_imports &&
         (r->strictness == STRICTNESS_DEFINITION ||
          !(is_generated || word->introduced_in == r->environment->proofs_begun));
}

static _Noreturn void not_found(Resolver *r, const Node *node, const char *what) {
  refuse(r->p, TROUBLE_SCOPE, node->at, "the %s '%s' was not found", what, node->name);
}

// Coq settles at this point whether a name is a constant or a hypothesis that is yet to come.
static Node *note_surroundings(const Resolver *r, Node *name) {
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
    not_found(r, node, "variable");
}

static void rely_on(Resolver *r, Reliance reliance) {
  r->reliances |= reliance_bit(reliance);
}

// ---- Children

static void visit_child(Resolver *r, Node *node, size_t index, Place place) {
  const size_t mark = r->environment->scope.count;
  node->children[index] = visit(r, node->children[index], place);
  unbind_since(r->environment, mark);
}

static Node *visit_children(Resolver *r, Node *node, size_t first, Place place) {
  for (size_t i = first; i < node->count; i++)
    visit_child(r, node, i, place);
  return node;
}

// The names that the child introduces stay in scope: `intros x; exact x`.
static void visit_leading_child(Resolver *r, Node *node, size_t index, Place place) {
  node->children[index] = visit(r, node->children[index], place);
}

static Node *wrapped(Resolver *r, NodeKind kind, const Node *child) {
  Node *node = flagged(NODE_OF(r->p->arena, kind, child), FLAG_IMPLICIT);
  node->at = child->at;
  return node;
}

static Node *turned_into(Node *node, NodeKind kind) {
  node->kind = kind;
  return node;
}

// ---- Terms

static const Node *term_name(Resolver *r, Node *node) {
  const Word *word = word_of(node->name);
  if (r->is_in_ltac2 && strchr("$&", word->text[0]))
    return node;
  const bool is_lenient = r->strictness != STRICTNESS_DEFINITION && !may_be_imported(r, word);
  if (word->binding != BINDING_NONE || is_lenient || is_constant(r->p, word))
    return r->is_in_ltac2 ? node : note_surroundings(r, node);
  if (!may_be_imported(r, word))
    not_found(r, node, "name");
  if (node_has(node, FLAG_EXPLICIT))
    node->name = string_format(r->p->arena, "@%s", node->name);
  node->flags = 0;
  return turned_into(node, NODE_OPAQUE);
}

// In a pattern, a binder also binds an Ltac variable to the name of the binder that it matches.
static const Node *term_binder(Resolver *r, Node *node) {
  const size_t body = node->count - 1;
  for (size_t i = 0; i < body; i++)
    visit_child(r, node, i, PLACE_OPERAND);
  if (r->is_in_pattern)
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
  const size_t mark = r->environment->scope.count;
  bind(r, node->name, BINDING_HYPOTHESIS);
  visit_child(r, node, body, PLACE_OPERAND);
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
  return visit_children(r, node, 0, PLACE_OPERAND);
}

// ---- Names of tactics

// The modelled tactics that are plain names in Coq. Those with a keyword come here as arguments.
static Node *builtin(Resolver *r, const Node *name) {
  static const struct {
    const char *name;
    NodeKind kind;
    int64_t number;
  } builtins[] = {
      {"split", NODE_ATOMIC, ATOMIC_SPLIT},
      {"assumption", NODE_ATOMIC, ATOMIC_ASSUMPTION},
      {"left", NODE_ATOMIC, ATOMIC_LEFT},
      {"right", NODE_ATOMIC, ATOMIC_RIGHT},
      {"reflexivity", NODE_ATOMIC, ATOMIC_REFLEXIVITY},
      {"exfalso", NODE_ATOMIC, ATOMIC_EXFALSO},
      {"revgoals", NODE_REVGOALS, 0},
      {"optimize_heap", NODE_OPTIMIZE_HEAP, 0},
      {"idtac", NODE_IDTAC, 0},
      {"fail", NODE_FAIL, 0},
      {"intro", NODE_ATOMIC, ATOMIC_INTRO},
      {"intros", NODE_ATOMIC, ATOMIC_INTROS},
      {"constructor", NODE_CONSTRUCTOR, 0},
      {"clear", NODE_ATOMIC, ATOMIC_CLEAR},
      {"trivial", NODE_ATOMIC, ATOMIC_TRIVIAL},
      {"congruence", NODE_ATOMIC, ATOMIC_CONGRUENCE},
      {"contradiction", NODE_ATOMIC, ATOMIC_CONTRADICTION},
      {"red", NODE_STRATEGY, STRATEGY_RED},
      {"hnf", NODE_STRATEGY, STRATEGY_HNF},
      {"simpl", NODE_STRATEGY, STRATEGY_SIMPL},
      {"compute", NODE_STRATEGY, STRATEGY_COMPUTE},
  };
  for (size_t i = 0; i < COUNT_OF(builtins); i++) {
    if (!string_equal(name->name, builtins[i].name))
      continue;
    Node *node = node_numbered(r->p->arena, builtins[i].kind, builtins[i].number);
    node->at = name->at;
    if (node->kind == NODE_FAIL)
      node = wrapped(r, NODE_FAIL, flagged(turned_into(node, NODE_INTEGER), FLAG_IMPLICIT));
    else if (node->kind == NODE_STRATEGY)
      node = numbered(wrapped(r, NODE_ATOMIC, node), ATOMIC_REDUCE);
    node->flags = 0;
    return node;
  }
  return NULL;
}

static const Node *global(Resolver *r, Node *node, Place place) {
  const Tactic *tactic = word_of(node->name)->tactic;
  r->reliances |= tactic->reliances | reliance_bit(RELIES_ON_DEFINITIONS);
  if (place == PLACE_OPERAND && (tactic->reliances & reliance_bit(RELIES_ON_IMPORTS)))
    rely_on(r, RELIES_ON_RESULT);
  return named(turned_into(node, NODE_GLOBAL), tactic->name);
}

static const Node *foreign_tactic(Resolver *r, Node *node, Span span, Place place) {
  const char *head = span.first->word->text;
  const char *second = span.end - span.first > 1 ? span.first[1].word->text : "";
  const bool is_coqs =
      prelude_has_tactic(head) || prelude_has_tactic_syntax(head, second) || starts_atomic(head);
  if ((!is_coqs && r->strictness != STRICTNESS_SCHEMA) ||
      word_among(head, "external time_constr")) {
    rely_on(r, RELIES_ON_IMPORTS);
    if (place == PLACE_OPERAND)
      rely_on(r, RELIES_ON_RESULT);
  }
  // The tactic's own name is no hypothesis.
  bind_all_in(r, (Span){span.first + 1, span.end});
  return node;
}

static bool may_be_foreign_tactic(const Resolver *r, const char *name) {
  const char *dot = strrchr(name, '.');
  return r->strictness == STRICTNESS_SCHEMA || r->environment->has_imports ||
         prelude_has_tactic(dot ? dot + 1 : name) || prelude_has_tactic_syntax(name, "") ||
         (dot && r->environment->has_modules);
}

static const Node *term_leaf(Resolver *r, Node *name) {
  rely_on(r, RELIES_ON_TYPING);
  return wrapped(r, NODE_CONSTR, term_name(r, turned_into(name, NODE_NAME)));
}

// After `intro`, the name of a constant is left to the logic, since dialects differ on it.
static bool is_new_hypothesis(const Resolver *r, const Word *word) {
  return word->binding == BINDING_HYPOTHESIS ||
         (word->binding == BINDING_INTRO && !is_constant(r->p, word));
}

// A name alone is a variable, a tactic or a term, in that order.
static const Node *isolated_name(Resolver *r, Node *node, Place place) {
  const Span span = take_span(r->p, node);
  const Word *word = word_of(node->name);
  if (word->binding == BINDING_VARIABLE)
    return node;
  if (word->tactic)
    return global(r, node, place);
  Node *tactic = builtin(r, node);
  if (tactic)
    return visit_kind(r, tactic, place);
  const bool is_tactic = prelude_has_tactic(word->text);
  if (is_new_hypothesis(r, word) && !is_tactic && place != PLACE_TACTIC)
    return note_surroundings(r, turned_into(node, NODE_REFERENCE));
  if (!is_tactic && is_constant(r->p, word))
    return term_leaf(r, node);
  const bool may_be_hypothesis = r->strictness == STRICTNESS_PROOF && place != PLACE_TACTIC &&
                                 !is_tactic && !may_be_imported(r, word);
  if (may_be_hypothesis)
    return turned_into(node, NODE_REFERENCE);
  if (!may_be_foreign_tactic(r, word->text))
    not_found(r, node, place == PLACE_TACTIC ? "tactic" : "name");
  return foreign_tactic(r, make_foreign_tactic(r->p, span, NULL), span, place);
}

// A name as an argument is a variable, a term, a tactic or an identifier, in that order.
static const Node *argument_name(Resolver *r, Node *node) {
  const Word *word = word_of(node->name);
  if (word->binding == BINDING_VARIABLE)
    return turned_into(node, NODE_VARIABLE);
  if (is_new_hypothesis(r, word))
    return note_surroundings(r, node);
  if (is_constant(r->p, word))
    return term_leaf(r, node);
  if (word->tactic)
    return global(r, node, PLACE_OPERAND);
  Node *tactic = builtin(r, node);
  if (tactic)
    return wrapped(r, NODE_LTAC, visit(r, tactic, PLACE_OPERAND));
  if (prelude_has_tactic(word->text)) {
    const Token token = {.word = word_of(node->name), .at = node->at};
    Node *unknown = make_foreign_tactic(r->p, (Span){&token, &token}, NULL);
    return wrapped(r, NODE_LTAC, named(unknown, node->name));
  }
  const bool is_doubtful = r->strictness == STRICTNESS_DEFINITION || may_be_imported(r, word);
  return is_doubtful ? term_leaf(r, node) : node;
}

// `cut` is a plain name too. Its argument is read as any other. The atomic tactic cannot tell
// `constr:(x)` from `x`, so there the function that `cut` is in Coq is written out.
static const Node *cut(Resolver *r, Node *call) {
  const Node *argument = call->children[1];
  const Node *term = argument->kind == NODE_CONSTR ? argument->children[0]
                                                   : turned_into((Node *)argument, NODE_NAME);
  Node *atomic = numbered(NODE_OF(r->p->arena, NODE_ATOMIC, term), ATOMIC_CUT);
  atomic->at = call->at;
  if (argument->kind != NODE_CONSTR || node_has(argument, FLAG_IMPLICIT) || term->kind != NODE_NAME)
    return visit_children(r, atomic, 0, PLACE_OPERAND);
  Arena *arena = r->p->arena;
  Node *variable = node_named(arena, NODE_NAME, lexer_word(&r->p->lexer, "x")->text);
  Node *binding = named(NODE_OF(arena, NODE_BINDING, argument), variable->name);
  Node *let = NODE_OF(arena, NODE_LET, binding, atomic);
  atomic->children[0] = variable;
  variable->at = binding->at = let->at = call->at;
  return visit_kind(r, let, PLACE_TACTIC);
}

static const Node *call(Resolver *r, Node *node, Place place) {
  const Span span = take_span(r->p, node);
  Node *head = (Node *)node->children[0];
  const Word *word = word_of(head->name);
  if (word->binding == BINDING_VARIABLE || word->tactic) {
    if (word->binding != BINDING_VARIABLE)
      global(r, head, place);
    return visit_children(r, node, 1, PLACE_OPERAND);
  }
  const NodeKind kind = node->children[1]->kind;
  if (string_equal(head->name, "cut") && node->count == 2 &&
      (kind == NODE_CONSTR || kind == NODE_REFERENCE))
    return cut(r, node);
  if (!may_be_foreign_tactic(r, head->name))
    not_found(r, head, "tactic");
  // Coq's own names have no grammar of their own here, so their arguments are ordinary ones.
  if (!r->environment->has_imports && r->strictness != STRICTNESS_SCHEMA)
    visit_children(r, node, 1, PLACE_OPERAND);
  const char *needs = builtin(r, head) || string_equal(head->name, "cut")
                          ? string_format(r->p->arena, "this form of '%s'", head->name)
                          : NULL;
  return foreign_tactic(r, make_foreign_tactic(r->p, span, needs), span, place);
}

// ---- Binders of Ltac

// FUN and NOTATION
static const Node *function(Resolver *r, Node *node, Place place) {
  const size_t mark = r->environment->scope.count;
  for (size_t i = 0; i + 1 < node->count; i++)
    bind(r, node->children[i]->name, BINDING_VARIABLE);
  visit_child(r, node, node->count - 1, place);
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
    visit_child(r, node, i, PLACE_OPERAND);
  if (!node_has(node, FLAG_RECURSIVE))
    bind_let_names(r, node);
  visit_child(r, node, node->count - 1, place);
  unbind_since(r->environment, mark);
  return node;
}

// What a pattern binds is in scope after all the patterns of its clause.
static void visit_pattern(Resolver *r, Node *node, size_t index) {
  r->is_in_pattern = true;
  visit_child(r, node, index, PLACE_OPERAND);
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

static const Node *atomic(Resolver *r, Node *node) {
  if (node->number == ATOMIC_TRIVIAL)
    rely_on(r, RELIES_ON_HINTS);
  if (node->number == ATOMIC_REFLEXIVITY)
    rely_on(r, RELIES_ON_RELATIONS);
  if (node->number == ATOMIC_CLEAR || node->number == ATOMIC_REVERT ||
      node->number == ATOMIC_CONSTRUCTOR)
    return with_local_names(r, node);
  if (node->number == ATOMIC_CHANGE && node->count > 1 && node->children[1]->kind != NODE_IN) {
    const size_t mark = r->environment->scope.count;
    visit_pattern(r, node, 0);
    visit_children(r, node, 1, PLACE_OPERAND);
    unbind_since(r->environment, mark);
    return node;
  }
  if (node->number == ATOMIC_DESTRUCT && node_part(node, NODE_AS))
    check_cases(r, node_part(node, NODE_AS)->children[0]);
  r->is_in_intro = node->number == ATOMIC_INTRO || node->number == ATOMIC_SPECIALIZE;
  for (size_t i = 0; i < node->count; i++)
    visit_leading_child(r, node, i, PLACE_OPERAND);
  return node;
}

static const Node *notation_call(Resolver *r, Node *node) {
  const Notation *notation = table_get(&r->environment->notations, node->name);
  r->reliances |= notation->reliances | reliance_bit(RELIES_ON_DEFINITIONS);
  return visit_children(r, node, 0, PLACE_OPERAND);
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
    not_found(r, name, "constant");
}

static const Node *inside_ltac2(Resolver *r, Node *node) {
  if (node->kind == NODE_L2_LTAC1 || node->kind == NODE_L2_LTAC1_VALUE) {
    r->is_in_ltac2 = false;
    function(r, node, node->kind == NODE_L2_LTAC1 ? PLACE_TACTIC : PLACE_RESULT);
    r->is_in_ltac2 = true;
    return node;
  }
  if (node->kind == NODE_ATOMIC && node->number == ATOMIC_TRIVIAL)
    rely_on(r, RELIES_ON_HINTS);
  if (node->kind == NODE_ATOMIC && node->number == ATOMIC_REFLEXIVITY)
    rely_on(r, RELIES_ON_RELATIONS);
  for (size_t i = 0; i < node->count; i++) {
    if (node->kind == NODE_STRATEGY && node->number == STRATEGY_UNFOLD)
      check_constant(r, node->children[i]);
    if (node->children[i]->kind != NODE_NAME || !names_hypotheses(node))
      visit_child(r, node, i, PLACE_OPERAND);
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

static const Node *visit_term(Resolver *r, Node *node) {
  rely_on(r, RELIES_ON_TYPING);
  if (node->kind == NODE_NUMERAL || (node->kind == NODE_INFIX && node->number >= OPERATOR_LESS))
    rely_on(r, RELIES_ON_NAT);
  switch (node->kind) {
  case NODE_NAME:
    return term_name(r, node);
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
  case NODE_LET_IN:
    return term_binder(r, node);
  case NODE_METAVARIABLE:
  case NODE_SECOND_ORDER:
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
    return visit_children(r, node, 0, PLACE_OPERAND);
  case NODE_OPAQUE:
    return opaque(r, node);
  default:
    return visit_children(r, node, 0, PLACE_OPERAND);
  }
}

static const Node *visit_kind(Resolver *r, Node *node, Place place) {
  if (r->is_in_ltac2 && node_sort(node) != SORT_TERM)
    return inside_ltac2(r, node);
  if (node->kind >= NODE_LTAC2)
    return ltac2(r, node);
  switch (node->kind) {
  case NODE_VARIABLE:
    if (node->number != 0)
      return isolated_name(r, node, place);
    check_local(r, node); // a count
    return node;
  case NODE_REFERENCE:
    return argument_name(r, node);
  case NODE_CALL:
    return call(r, node, place);
  case NODE_NOTATION_CALL:
    return notation_call(r, node);
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
    if (node->number == 0)
      return node;
    visit_children(r, node, 1, PLACE_OPERAND);
    return foreign_tactic(r, node, take_span(r->p, node), place);
  case NODE_FUN:
    return function(r, node, PLACE_RESULT);
  case NODE_NOTATION:
    return function(r, node, PLACE_TACTIC);
  case NODE_LET:
    return let(r, node, place);
  case NODE_MATCH_TERM:
    visit_child(r, node, 0, PLACE_OPERAND);
    return visit_children(r, node, 1, place);
  case NODE_CLAUSE:
    visit_pattern(r, node, 0);
    return visit_children(r, node, 1, place);
  case NODE_HYPOTHESIS_PATTERN:
  case NODE_CONTEXT_PATTERN:
    LIST_PUSH(r->p->arena, &r->pattern_names, node);
    return visit_children(r, node, 0, place);
  case NODE_MATCH_GOAL:
  case NODE_BINDING:
  case NODE_LTAC:
  case NODE_LIST:
    return visit_children(r, node, 0, place);
  case NODE_DEFINITION:
  case NODE_DELAYED:
    return visit_children(r, node, 0, PLACE_RESULT);
  case NODE_THEN:
  case NODE_AS:
  case NODE_INTRO_CASES:
  case NODE_INTRO_SEQUENCE:
    for (size_t i = 0; i < node->count; i++)
      visit_leading_child(r, node, i, place == PLACE_TACTIC ? place : PLACE_RESULT);
    return node;
  case NODE_BY:
    visit_child(r, node, 1, PLACE_TACTIC);
    visit_leading_child(r, node, 0, PLACE_TACTIC);
    return node;
  case NODE_THEN_EACH:
    visit_leading_child(r, node, 0, PLACE_TACTIC);
    return visit_children(r, node, 1, PLACE_TACTIC);
  case NODE_INTRO_NAME:
    bind(r, node->name, r->is_in_intro ? BINDING_INTRO : BINDING_HYPOTHESIS);
    return node;
  case NODE_IDENTIFIER:
  case NODE_FILL:
    if (node_has(node, FLAG_REFERENCE))
      return term_name(r, node);
    if (node->kind == NODE_FILL || node_has(node, FLAG_HYPOTHESIS))
      check_local(r, node);
    word_of(node->name)->introduced_in = r->environment->proofs_begun;
    return visit_children(r, node, 0, place);
  case NODE_IDTAC:
  case NODE_FAIL:
  case NODE_FRESH:
  case NODE_IN:
    return with_local_names(r, node);
  case NODE_STRATEGY:
    for (size_t i = 0; node->number == STRATEGY_UNFOLD && i < node->count; i++)
      check_unfoldable(r, node->children[i]);
    return visit_children(r, node, 0, PLACE_OPERAND);
  case NODE_ATOMIC:
    return atomic(r, node);
  default:
    return node_sort(node) == SORT_TERM ? visit_term(r, node)
                                        : visit_children(r, node, 0, PLACE_TACTIC);
  }
}

static const Node *visit(Resolver *r, const Node *node, Place place) {
  if (++r->depth > LIMIT_NESTING)
    refuse_nesting(r->p, node->at);
  spend_effort(r->p, 1); // binders share their type, so a tree can be larger than its text
  const Node *resolved = visit_kind(r, (Node *)node, place);
  r->depth--;
  return resolved;
}

Resolved resolve(Parser *p, const Node *node, Strictness strictness) {
  Resolver r = {.p = p, .environment = &p->environment, .strictness = strictness};
  node = visit(&r, node, PLACE_TACTIC);
  resolve_reset(p);
  if (!p->environment.doubts[RELIES_ON_LTAC2])
    check_ltac2(p, node);
  return (Resolved){node, r.reliances | reliance_bit(RELIES_ON_DEFAULTS)};
}
