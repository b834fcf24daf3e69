// What a name means where a tactic may stand: a variable, a definition, a built-in tactic, a term
// or a tactic that is not modelled.
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/resolving.h"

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

const Node *resolve_foreign_tactic(Resolver *r, Node *node, Span span, Place place) {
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
  return r->strictness == STRICTNESS_SCHEMA || r->environment->has_imports ||
         prelude_has_tactic(unqualified(name)) || prelude_has_tactic_syntax(name, "") ||
         (strchr(name, '.') && r->environment->has_modules);
}

static const Node *term_leaf(Resolver *r, Node *name) {
  rely_on(r, RELIES_ON_TYPING);
  return wrapped(r, NODE_CONSTR, resolve_term_name(r, turned_into(name, NODE_NAME)));
}

// After `intro`, the name of a constant is left to the logic, since dialects differ on it.
static bool is_new_hypothesis(const Resolver *r, const Word *word) {
  return word->binding == BINDING_HYPOTHESIS ||
         (word->binding == BINDING_INTRO && !is_constant(r->p, word));
}

// A name alone is a variable, a tactic or a term, in that order.
const Node *resolve_isolated_name(Resolver *r, Node *node, Place place) {
  const Span span = take_span(r->p, node);
  const Word *word = word_of(node->name);
  if (word->binding == BINDING_VARIABLE)
    return node;
  if (word->tactic)
    return global(r, node, place);
  Node *tactic = builtin(r, node);
  if (tactic)
    return resolve_kind(r, tactic, place);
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
    refuse_unbound(r, node, place == PLACE_TACTIC ? "tactic" : "name");
  return resolve_foreign_tactic(r, make_foreign_tactic(r->p, span, NULL), span, place);
}

// A name as an argument is a variable, a term, a tactic or an identifier, in that order.
const Node *resolve_argument_name(Resolver *r, Node *node) {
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
    return wrapped(r, NODE_LTAC, resolve_node(r, tactic, PLACE_OPERAND));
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
    return resolve_children(r, atomic, 0, PLACE_OPERAND);
  Arena *arena = r->p->arena;
  Node *variable = node_named(arena, NODE_NAME, lexer_word(&r->p->lexer, "x")->text);
  Node *binding = named(NODE_OF(arena, NODE_BINDING, argument), variable->name);
  Node *let = NODE_OF(arena, NODE_LET, binding, atomic);
  atomic->children[0] = variable;
  variable->at = binding->at = let->at = call->at;
  return resolve_kind(r, let, PLACE_TACTIC);
}

const Node *resolve_call(Resolver *r, Node *node, Place place) {
  const Span span = take_span(r->p, node);
  Node *head = (Node *)node->children[0];
  const Word *word = word_of(head->name);
  if (word->binding == BINDING_VARIABLE || word->tactic) {
    if (word->binding != BINDING_VARIABLE)
      global(r, head, place);
    return resolve_children(r, node, 1, PLACE_OPERAND);
  }
  const NodeKind kind = node->children[1]->kind;
  if (string_equal(head->name, "cut") && node->count == 2 &&
      (kind == NODE_CONSTR || kind == NODE_REFERENCE))
    return cut(r, node);
  if (!may_be_foreign_tactic(r, head->name))
    refuse_unbound(r, head, "tactic");
  // Coq's own names have no grammar of their own here, so their arguments are ordinary ones.
  if (!r->environment->has_imports && r->strictness != STRICTNESS_SCHEMA)
    resolve_children(r, node, 1, PLACE_OPERAND);
  const char *needs =
      builtin(r, head) || string_equal(head->name, "cut") ? this_form_of(r->p, head->name) : NULL;
  return resolve_foreign_tactic(r, make_foreign_tactic(r->p, span, needs), span, place);
}
