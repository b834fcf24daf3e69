// Quotations, and the notations that come with Ltac2: its matches, lists of tactics and atomic
// tactics.
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"

// What is read from `first` up to here, as something that is not modelled.
static Node *unsupported(Parser *p, const Token *first, const char *what, bool is_tactic) {
  const char *needs = string_format(p->arena, "%s '%s' in Ltac2", what, first->word->text);
  Node *node = MAKE(p, first, NODE_L2_UNSUPPORTED, named(make_leaf(p, first, NODE_STRING), needs));
  return flagged(named(node, text_between(p, first, p->token)), is_tactic ? 0 : FLAG_EXPLICIT);
}

// ---- Quotations

// parameters := (name* '|-')?
static NodeList parameters(Parser *p, NodeKind kind) {
  const Token *end = p->token;
  while (end->kind == TOKEN_IDENTIFIER)
    end++;
  NodeList names = {0};
  while (token_is(end, "|-") && !accept(p, "|-")) {
    Node *name = make_leaf(p, p->token, kind);
    LIST_PUSH(p->arena, &names,
              named(name, kind == NODE_BINDER ? read_identifier(p) : read_variable(p)));
  }
  return names;
}

const Node *read_ltac2_in_ltac1(Parser *p, const Token *keyword) {
  NodeList parts = parameters(p, NODE_VARIABLE);
  NodeList function = {0};
  for (size_t i = 0; i < parts.count; i++)
    LIST_PUSH(p->arena, &function, named(make_leaf(p, keyword, NODE_BINDER), parts.items[i]->name));
  const Node *expression = read_expression(p, L2_LEVEL_SEQUENCE);
  LIST_PUSH(p->arena, &parts, expression);
  const Node *quotation =
      make_list(p, keyword, token_is(keyword, "ltac2") ? NODE_LTAC2 : NODE_LTAC2_VALUE, parts);
  LIST_PUSH(p->arena, &function, quotation);
  return function.count == 1 ? quotation
                             : flagged(make_list(p, keyword, NODE_FUN, function), FLAG_IMPLICIT);
}

static const Node *quoted(Parser *p, const Token *first) {
  if (token_among(first, "constr open_constr"))
    return flagged(MAKE(p, first, NODE_L2_TERM, read_term(p, "")),
                   token_is(first, "constr") ? 0 : FLAG_IMPLICIT);
  if (token_is(first, "preterm"))
    return MAKE(p, first, NODE_L2_PRETERM, read_term(p, ""));
  if (token_among(first, "pat pattern"))
    return flagged(MAKE(p, first, NODE_L2_PAT, read_pattern(p, "")),
                   token_is(first, "pat") ? 0 : FLAG_EXPLICIT);
  if (token_is(first, "ident"))
    return named(make_leaf(p, first, NODE_L2_IDENT), read_qualified(p));
  NodeList parts = parameters(p, NODE_BINDER);
  const Node *tactic = read_tactic(p);
  LIST_PUSH(p->arena, &parts, tactic);
  return make_list(p, first, token_is(first, "ltac1") ? NODE_L2_LTAC1 : NODE_L2_LTAC1_VALUE, parts);
}

// quotation := '@' name | '&' name | "'" argument | kind ':' '(' contents ')'
const Node *read_quotation(Parser *p) {
  const Token *first = p->token;
  if (at_kind(p, TOKEN_IDENTIFIER) && first->word->text[0] == '&')
    return named(make_leaf(p, first, NODE_L2_HYPOTHESIS), take(p) + 1);
  if (accept(p, "'"))
    return flagged(MAKE(p, first, NODE_L2_TERM, read_term_argument(p)), FLAG_IMPLICIT);
  if (accept(p, "@") || accept(p, "&")) {
    if (!at_identifier(p))
      expected(p, "a name");
    const NodeKind kind = token_is(first, "@") ? NODE_L2_IDENT : NODE_L2_HYPOTHESIS;
    return named(make_leaf(p, first, kind), read_qualified(p));
  }
  if (!token_is(ahead(p, 1), ":") || !token_is(ahead(p, 2), "("))
    return NULL;
  if (token_is(first, "reference")) {
    p->token += 2;
    skip_balanced(p);
    return unsupported(p, first, "the quotation", false);
  }
  if (!token_among(first, "constr open_constr preterm pat pattern ident ltac1 ltac1val"))
    return NULL;
  p->token += 3;
  const Node *quotation = quoted(p, first);
  expect(p, ")");
  return quotation;
}

// ---- Lists of tactics

// dispatch := '[' branch ('|' branch)* ']'      branch := expression? '..'?
const Node *read_dispatch(Parser *p, const Token *first, const Node *left) {
  NodeList parts = {0};
  LIST_PUSH(p->arena, &parts, left);
  int64_t repeated = NO_REPEATED_BRANCH;
  expect(p, "[");
  do {
    const Node *branch = read_optional_expression(p, L2_LEVEL_SEQUENCE);
    LIST_PUSH(p->arena, &parts,
              branch ? branch : flagged(make_leaf(p, p->token, NODE_L2_TUPLE), FLAG_IMPLICIT));
    if (repeated == NO_REPEATED_BRANCH && accept(p, ".."))
      repeated = (int64_t)parts.count - 2;
  } while (accept(p, "|"));
  expect(p, "]");
  return numbered(make_list(p, first, NODE_L2_DISPATCH, parts), repeated);
}

static const Node *alternative(Parser *p) {
  return read_expression(p, L2_LEVEL_SEQUENCE);
}

// ---- Matching

// matching := keyword '!' ('reverse'? 'goal' | expression) 'with' '|'? clause ('|' clause)* 'end'
// clause := (goal_pattern | pattern) '=>' expression
static const Node *matching(Parser *p) {
  const Token *first = p->token;
  p->token += 2;
  unsigned flags = token_is(first, "lazy_match")    ? FLAG_LAZY
                   : token_is(first, "multi_match") ? FLAG_MULTI
                                                    : 0;
  if (token_is(ahead(p, 1), "goal") && accept(p, "reverse"))
    flags |= FLAG_REVERSE;
  const bool is_on_goal = token_is(ahead(p, 1), "with") && accept(p, "goal");
  NodeList parts = {0};
  if (!is_on_goal) {
    const Node *subject = read_expression(p, L2_LEVEL_SEQUENCE);
    LIST_PUSH(p->arena, &parts, subject);
  }
  expect(p, "with");
  accept(p, "|");
  do {
    const Token *start = p->token;
    if (is_on_goal && !at(p, "["))
      expected(p, "'['");
    const Node *pattern = is_on_goal ? read_goal_pattern(p) : read_match_pattern(p);
    expect(p, "=>");
    const Node *body = read_expression(p, L2_LEVEL_SEQUENCE);
    LIST_PUSH(p->arena, &parts, MAKE(p, start, NODE_L2_CLAUSE, pattern, body));
  } while (accept(p, "|"));
  expect(p, "end");
  return flagged(make_list(p, first, is_on_goal ? NODE_L2_MATCH_GOAL : NODE_L2_MATCH_TERM, parts),
                 flags);
}

// ---- Atomic tactics

static const char modelled_tactics[] =
    "split left right assumption reflexivity constructor intro intros exact exists apply destruct "
    "elim clear revert assert pose specialize change trivial red hnf simpl cbv lazy unfold fold";

static const char foreign_tactics[] =
    "absurd auto cbn discriminate eapply eassert eauto econstructor edestruct ediscriminate eelim "
    "eenough eexact eexists einduction einjection eintros eleft enough epose eremember erewrite "
    "eright eset esplit generalize induction injection inversion inversion_clear move "
    "native_compute now pattern remember rewrite set subst symmetry typeclasses_eauto unify "
    "vm_compute";

// Of a tactic that is not modelled, all that matters is where it ends.
static const Node *foreign_tactic(Parser *p, const Token *first, const char *what) {
  p->token = first;
  do
    skip_balanced(p);
  while (!at_kind(p, TOKEN_END) && bracket_step(p->token) >= 0 &&
         !token_among(p->token, "; | || .. > then else"));
  return with_bindings(p, unsupported(p, first, what, true), first);
}

static const Node *plain_tactic(Parser *p) {
  static const AtomicKind kinds[] = {ATOMIC_SPLIT, ATOMIC_LEFT, ATOMIC_RIGHT, ATOMIC_ASSUMPTION,
                                     ATOMIC_REFLEXIVITY};
  if (at(p, "constructor"))
    return make_leaf(p, p->token++, NODE_CONSTRUCTOR);
  for (size_t i = 0; i < COUNT_OF(kinds); i++)
    if (at(p, node_title(&(Node){.kind = NODE_ATOMIC, .number = kinds[i]})))
      return numbered(make_leaf(p, p->token++, NODE_ATOMIC), kinds[i]);
  if (at(p, "pose") && token_is(ahead(p, 1), "proof"))
    refuse(p, TROUBLE_SYNTAX, p->token->at, "syntax error: Ltac2 has no 'pose proof'");
  if (token_among(p->token, "apply assert change destruct elim exact specialize") &&
      token_among(ahead(p, 1), "> <- ->")) {
    p->token++;
    expected(p, "a term");
  }
  return read_atomic_parts(p);
}

// The words with which Coq's notation could go on, and the model's cannot.
static bool at_variant(const Parser *p, const Token *first) {
  if (at(p, "with"))
    return token_among(first, "split left right constructor destruct elim specialize trivial");
  if (at(p, "in") || at(p, ","))
    return token_is(first, "destruct") || (token_is(first, "apply") && at(p, ","));
  return token_among(p->token, "at as using eqn after before $");
}

// atomic := atomic_tactic | 'constructor' expression5? | assertion 'by' expression
static const Node *atomic(Parser *p) {
  const Token *first = p->token;
  const Node *tactic = NULL;
  if (!attempt(p, plain_tactic, &tactic) && p->trouble != TROUBLE_FOREIGN)
    refuse_again(p);
  const Node *extra = tactic && tactic->kind == NODE_CONSTRUCTOR
                          ? read_optional_expression(p, L2_LEVEL_BINDER)
                          : NULL;
  if (!tactic || at_variant(p, first)) {
    if (tactic && !token_is(first, "trivial") && accept(p, "with") && !at_term_argument(p))
      expected(p, "a term");
    return foreign_tactic(p, first, "this form of");
  }
  if (tactic->kind != NODE_ATOMIC || tactic->number != ATOMIC_ASSERT || !accept(p, "by"))
    return extra ? MAKE(p, first, NODE_L2_ATOMIC, tactic, extra)
                 : MAKE(p, first, NODE_L2_ATOMIC, tactic);

  const Token *start = p->token;
  const Node *proof = read_expression(p, L2_LEVEL_BINDER);
  if (!accept(p, ";"))
    return MAKE(p, first, NODE_L2_ATOMIC, tactic, proof);
  proof = MAKE(p, start, NODE_L2_SEQUENCE, proof, read_expression(p, L2_LEVEL_SEQUENCE));
  return flagged(MAKE(p, first, NODE_L2_ATOMIC, tactic, proof), FLAG_IMPLICIT);
}

// eval := 'eval' strategy 'in' argument
static const Node *eval(Parser *p) {
  const Token *first = p->token++;
  const Node *strategy = NULL;
  const bool is_modelled = attempt(p, read_strategy, &strategy) && at(p, "in");
  while (!accept(p, "in"))
    skip_balanced(p);
  const Node *term = read_term_argument(p);
  return is_modelled ? MAKE(p, first, NODE_L2_REDUCE, strategy, term)
                     : unsupported(p, first, "this form of", false);
}

const Node *read_builtin_notation(Parser *p) {
  const Token *first = p->token;
  const Token *second = ahead(p, 1);
  if (!p->ltac2.has_notations || first->kind > TOKEN_KEYWORD ||
      (at(p, "pattern") && token_is(second, ":")))
    return NULL;
  if (token_is(second, "!") && second->start == first->end &&
      token_among(first, "match lazy_match multi_match"))
    return matching(p);
  if (token_is(second, "[") && token_among(first, "first solve"))
    return read_alternatives(p, at(p, "first") ? NODE_L2_FIRST : NODE_L2_SOLVE, alternative);
  if (at(p, "eval") && token_among(second, "red hnf simpl cbv cbn lazy unfold fold pattern "
                                           "vm_compute native_compute"))
    return eval(p);
  if (p->ltac2.has_printf && second->kind == TOKEN_STRING && token_among(first, "printf fprintf")) {
    p->token++;
    return flagged(placed(take_leaf(p, NODE_L2_PRINTF), first),
                   token_is(first, "fprintf") ? FLAG_EXPLICIT : 0);
  }
  if (token_among(first, modelled_tactics) && !first->word->is_ltac2_variable)
    return atomic(p);
  if (token_among(first, foreign_tactics) ||
      (at(p, "simple") && token_among(second, "inversion congruence")) ||
      (at(p, "congruence") && (second->kind == TOKEN_NUMBER ||
                               (token_is(second, "with") && !token_among(ahead(p, 3), ":= =>")))))
    return foreign_tactic(p, first, "the tactic");
  return NULL;
}
