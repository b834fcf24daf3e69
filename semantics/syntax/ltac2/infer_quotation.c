// Inference for what holds terms or Ltac1: quotations, the atomic tactics and the matches on terms.
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/ltac2/term_pattern.h"

#include <ctype.h>

// ---- Antiquotations

typedef struct Quoting {
  Strings names; // with their `$`
  Cores operands;
  const Local *binders; // of the term, around the place that is being visited
} Quoting;

// `$x`, or `$constr:x` and its like, which say what type the variable has.
static void antiquote(Checker *c, Quoting *quoting, const Node *node, const char *type) {
  const char *colon = strchr(node->name, ':');
  Node *variable = node_named(c->arena, NODE_L2_NAME, colon ? colon + 1 : node->name + 1);
  variable->at = node->at;
  if (colon) {
    note_newer(c, node, string_format(c->arena, "`%s`", node->name));
    type = string_slice(c->arena, node->name + 1, (size_t)(colon - node->name - 1));
  }
  if (!local_find(c->locals, variable->name) && !string_equal(type, "ident"))
    check_fail(c, VERDICT_UNBOUND, node, "`%s` needs a variable, and none has this name",
               node->name);
  LIST_PUSH(c->arena, &quoting->names, node->name);
  LIST_PUSH(c->arena, &quoting->operands,
            infer_as(c, variable, prelude_type(c, "Init", type)).core);
}

static bool holds_hypothesis_names(const Node *node) {
  return node->kind == NODE_IN || (node->kind == NODE_ATOMIC &&
                                   (node->number == ATOMIC_CLEAR || node->number == ATOMIC_REVERT));
}

// Collects each `$x`. Under a binder of `x`, `&x` becomes a plain `x`.
static const Node *quote(Checker *c, Quoting *quoting, const Node *node, bool is_identifier) {
  const bool is_name = node->name && (node->kind == NODE_NAME || node->kind == NODE_INTRO_NAME);
  if (node->kind == NODE_ATOMIC && node->number == ATOMIC_CHANGE &&
      (is_spliced_pattern(node->children[0]) || pattern_variables(c->arena, node).count > 0))
    check_fail(c, VERDICT_UNSUPPORTED, node, "`change` with a pattern that binds variables");
  if (is_spliced_pattern(node))
    check_fail(c, VERDICT_ILL_TYPED, node, "only a pattern can hold `%s`", node->name);
  if (is_name && node->name[0] == '$')
    antiquote(c, quoting, node, is_identifier || node->kind != NODE_NAME ? "ident" : "constr");
  if (is_name && node->name[0] == '&' && (is_identifier || node->kind != NODE_NAME))
    check_fail(c, VERDICT_ILL_TYPED, node, "`%s` is a term, where a name is needed", node->name);
  if (node->kind == NODE_STRATEGY && node->number == STRATEGY_UNFOLD)
    for (size_t i = 0; i < node->count; i++)
      if (node->children[i]->name && node->children[i]->name[0] == '$')
        check_fail(c, VERDICT_UNSUPPORTED, node, "values of type `Std.reference`");
  if (is_name && node->name[0] == '&' && local_find(quoting->binders, node->name + 1))
    return node_named(c->arena, NODE_NAME, node->name + 1);
  if (node->count == 0)
    return node;
  check_descend(c);
  const Local *const outer = quoting->binders;
  Node *copy = node_copy(c->arena, node);
  for (size_t i = 0; i < node->count; i++) {
    if (i + 1 == node->count && node->name && node_sort(node) == SORT_TERM)
      quoting->binders = NEW(c->arena, Local, .name = node->name, .outer = outer);
    copy->children[i] = quote(c, quoting, node->children[i], holds_hypothesis_names(node));
  }
  quoting->binders = outer;
  check_ascend(c);
  return copy;
}

static Core *quoted(Checker *c, PrimitiveId id, const Node *node) {
  Quoting quoting = {0};
  const Node *syntax = quote(c, &quoting, node, false);
  Core *call = core_primitive(c, id, quoting.operands);
  call->syntax = syntax;
  call->names = quoting.names.items;
  call->number = (int64_t)quoting.names.count;
  return call;
}

static Inferred term_leaf(Checker *c, const Node *leaf) {
  return (Inferred){quoted(c, PRIMITIVE_QUOTE, leaf), prelude_type(c, "Init", "constr"), false};
}

Inferred infer_term(Checker *c, const Node *term, bool is_open) {
  Node *leaf = NODE_OF(c->arena, NODE_CONSTR, term);
  leaf->flags = is_open ? FLAG_IMPLICIT : 0;
  return term_leaf(c, leaf);
}

Inferred infer_preterm(Checker *c, const Node *term) {
  note_newer(c, term, "`preterm`");
  return (Inferred){quoted(c, PRIMITIVE_QUOTE_UNTYPED, NODE_OF(c->arena, NODE_UCONSTR, term)),
                    prelude_type(c, "Init", "preterm"), false};
}

// ---- Atomic tactics

static const Core *call_of(Checker *c, const char *name, const Core *first, const Core *second) {
  return CORE_OF(c, CORE_APPLY, core_prelude(c, "Expansion", name), first, second);
}

// `by a; b`, whose `b` a later Coq leaves outside.
static const Core *assertion_before(Checker *c, const Core *assertion, const Node *sequence) {
  const Core *first = core_fun(c, NULL, infer(c, sequence->children[0]).core);
  const Core *rest = core_fun(c, NULL, infer_as(c, sequence->children[1], type_unit(c)).core);
  return CORE_OF(c, CORE_APPLY, core_prelude(c, "Expansion", "assert_by_sequence"), assertion,
                 first, rest);
}

static const Core *on_each_goal(Checker *c, const Core *thunk) {
  Core *each = CORE_OF(c, CORE_CONTROL, thunk);
  each->control = CONTROL_ENTER;
  return each;
}

static const Core *numbered_constructor(Checker *c, const Node *index) {
  const Core *number = infer_as(c, index, prelude_type(c, "Init", "int")).core;
  const char *name = local_temporary(c);
  const Core *variable = core_leaf(c, CORE_VARIABLE, name);
  Node *tactic = NODE_OF(c->arena, NODE_ATOMIC, node_named(c->arena, NODE_VARIABLE, name));
  tactic->number = ATOMIC_CONSTRUCTOR;
  Core *call = core_primitive(c, PRIMITIVE_TACTIC, (Cores){&variable, 1, 0});
  call->syntax = tactic;
  call->names = arena_copy(c->arena, &name, sizeof name);
  call->number = 1;
  return core_let(c, name, number, on_each_goal(c, core_fun(c, NULL, call)));
}

static const Core *atomic_core(Checker *c, const Node *node) {
  const Node *tactic = node->children[0];
  const Node *extra = node->count > 1 ? node->children[1] : NULL;
  if (tactic->kind == NODE_CONSTRUCTOR && extra)
    return numbered_constructor(c, extra);
  // Coq's choice between constructors treats the levels of Ltac1 alike in both languages.
  if (tactic->kind == NODE_CONSTRUCTOR)
    return NEW(c->arena, Core, .kind = CORE_LTAC1, .syntax = tactic);
  const Core *on_one_goal = core_fun(c, NULL, quoted(c, PRIMITIVE_TACTIC, tactic));
  if (extra && extra->kind == NODE_L2_SEQUENCE && node_has(node, FLAG_IMPLICIT))
    return assertion_before(c, on_one_goal, extra);
  if (extra)
    return call_of(c, "assert_by", on_one_goal,
                   core_fun(c, NULL, infer_as(c, extra, type_unit(c)).core));
  return on_each_goal(c, on_one_goal);
}

// ---- Matching

typedef struct Captures {
  Strings names;
  Types types;
} Captures;

// Of two captures with one name the earlier wins, so terms must be collected first.
static void capture(Checker *c, Captures *captures, const Node *node, Type *type) {
  if (isupper((unsigned char)node->name[0]))
    check_fail(c, VERDICT_ILL_TYPED, node, "the variable `%s` must start with a lower-case letter",
               node->name);
  c->effort += captures->names.count;
  if (strings_contain(captures->names, node->name))
    return;
  LIST_PUSH(c->arena, &captures->names, node->name);
  LIST_PUSH(c->arena, &captures->types, type);
}

static void capture_all(Checker *c, Captures *captures, const Node *node, NodeKind kind,
                        Type *type) {
  const NodeKind own = node->kind == NODE_SECOND_ORDER ? NODE_METAVARIABLE : node->kind;
  check_descend(c);
  if (own == kind && node->name)
    capture(c, captures, node, type);
  if (is_spliced_pattern(node))
    check_fail(c, VERDICT_UNSUPPORTED, node, "`%s` in the pattern of a clause", node->name);
  for (size_t i = 0; own == NODE_GOAL_PATTERN && i + 1 < node->count; i++)
    for (size_t j = 0; j < i && node->children[i]->name; j++, c->effort++)
      if (string_equal(node->children[i]->name, node->children[j]->name))
        check_fail(c, VERDICT_ILL_TYPED, node->children[i], "`%s` names two hypotheses",
                   node->children[i]->name);
  if (own == NODE_HYPOTHESIS_PATTERN && node->count > 1)
    note_newer(c, node, "a pattern for a local definition");
  for (size_t i = 0; i < node->count; i++)
    capture_all(c, captures, node->children[i], kind, type);
  check_ascend(c);
}

// Collects each `$pattern:x`. Coq 8.16 takes `&x` for a wildcard.
static const Node *quote_pattern(Checker *c, Quoting *quoting, const Node *node) {
  if (is_spliced_pattern(node))
    antiquote(c, quoting, node, "pattern");
  else if (node->kind == NODE_NAME && node->name[0] == '$')
    check_fail(c, VERDICT_ILL_TYPED, node, "a pattern cannot hold `%s`", node->name);
  if (node->kind == NODE_NAME && node->name[0] == '&')
    return node_new(c->arena, NODE_HOLE, 0);
  if (node->count == 0)
    return node;
  check_descend(c);
  Node *copy = node_copy(c->arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = quote_pattern(c, quoting, node->children[i]);
  check_ascend(c);
  return copy;
}

static const Core *pattern_value(Checker *c, const Node *pattern, Strings names) {
  Quoting quoting = {0};
  const Node *syntax = quote_pattern(c, &quoting, pattern);
  Core *value = core_primitive(c, PRIMITIVE_PATTERN, quoting.operands);
  value->syntax = syntax;
  value->names = names.items;
  value->number = (int64_t)names.count;
  return value;
}

Inferred infer_term_pattern(Checker *c, const Node *pattern) {
  return (Inferred){pattern_value(c, pattern, pattern_variables(c->arena, pattern)),
                    prelude_type(c, "Init", "pattern"), false};
}

// A pair of the pattern, and a function from the array of what it captures to the branch.
static const Core *clause_core(Checker *c, const Node *clause, Type *result) {
  const Node *pattern = clause->children[0];
  Captures captures = {0};
  capture_all(c, &captures, pattern, NODE_METAVARIABLE, prelude_type(c, "Init", "constr"));
  capture_all(c, &captures, pattern, NODE_CONTEXT_PATTERN, prelude_type(c, "Pattern", "context"));
  capture_all(c, &captures, pattern, NODE_HYPOTHESIS_PATTERN, prelude_type(c, "Init", "ident"));

  const Local *const outer = c->locals;
  CorePattern *all = pattern_new(c, CORE_PATTERN_DATA, captures.names.count);
  all->constructor = &known_constructors[KNOWN_ARRAY];
  for (size_t i = 0; i < captures.names.count; i++) {
    all->parts[i] = NEW(c->arena, CorePattern, CORE_PATTERN_ANY, .name = captures.names.items[i]);
    local_bind(c, captures.names.items[i], (Scheme){captures.types.items[i], 0});
  }
  const Core *branch = infer_as(c, clause->children[1], result).core;
  c->locals = outer;
  const char *name = all->count > 0 ? local_temporary(c) : NULL;
  if (name)
    branch = core_match_one(c, core_leaf(c, CORE_VARIABLE, name), all, branch);
  return core_known(c, KNOWN_TUPLE, pattern_value(c, pattern, captures.names),
                    core_fun(c, name, branch));
}

static Inferred infer_matching(Checker *c, const Node *match) {
  static const char *const names[][3] = {{"match_term", "lazy_match_term", "multi_match_term"},
                                         {"match_goal", "lazy_match_goal", "multi_match_goal"}};
  const bool is_goal = match->kind == NODE_L2_MATCH_GOAL;
  const Core *subject =
      is_goal ? core_known(c, node_has(match, FLAG_REVERSE) ? KNOWN_TRUE : KNOWN_FALSE, NULL, NULL)
              : infer_as(c, match->children[0], prelude_type(c, "Init", "constr")).core;
  Type *result = type_variable(c);
  Cores clauses = {0};
  for (size_t i = is_goal ? 0 : 1; i < match->count; i++)
    LIST_PUSH(c->arena, &clauses, clause_core(c, match->children[i], result));
  const size_t kind = node_has(match, FLAG_LAZY) ? 1 : node_has(match, FLAG_MULTI) ? 2 : 0;
  const Core *core = call_of(c, names[is_goal][kind], subject, core_list(c, clauses));
  const Type *known = type_head(c, result);
  if (is_goal && known->kind == TYPE_TUPLE && known->count == 0)
    core = CORE_OF(c, CORE_APPLY, core_prelude(c, "Expansion", "goal_tactic"),
                   core_fun(c, NULL, core));
  return (Inferred){core, result, false};
}

// ---- Ltac1

static Inferred infer_ltac1(Checker *c, const Node *node) {
  const bool is_value = node->kind == NODE_L2_LTAC1_VALUE;
  const size_t count = node->count - 1;
  const Node *tactic = node_last(node);
  check_quotations(c, tactic);
  if (is_value && tactic->kind != NODE_FUN) {
    Node *suspended = NODE_OF(c->arena, NODE_THEN, node_new(c->arena, NODE_IDTAC, 0), tactic);
    suspended->flags = FLAG_SUSPENDED;
    tactic = suspended;
  }

  Strings names = {0};
  Cores operands = {0};
  for (size_t i = 0; i < count; i++) {
    check_descend(c);
    // Of two parameters with one name, Ltac1 sees the later.
    if (strings_contain(names, node->children[i]->name))
      continue;
    LIST_PUSH(c->arena, &names, node->children[i]->name);
    LIST_PUSH(c->arena, &operands, core_leaf(c, CORE_VARIABLE, node->children[i]->name));
  }
  c->depth -= count;
  Core *call = core_with(c, is_value ? CORE_LTAC1_VALUE : CORE_LTAC1, operands.items, names.count);
  call->syntax = tactic;
  call->names = names.items;

  Type *ltac1 = prelude_type(c, "Ltac1", "t");
  Inferred result = {call, is_value ? ltac1 : type_unit(c), false};
  for (size_t i = count; i-- > 0;) {
    result.core = core_fun(c, node->children[i]->name, result.core);
    result.type = type_arrow(c, ltac1, result.type);
  }
  return result;
}

Inferred infer_quotation(Checker *c, const Node *expression) {
  const Core *identifier = core_leaf(c, CORE_IDENTIFIER, expression->name);
  switch (expression->kind) {
  case NODE_L2_IDENT:
    return (Inferred){identifier, prelude_type(c, "Init", "ident"), false};
  case NODE_L2_HYPOTHESIS:
    return (Inferred){CORE_OF(c, CORE_APPLY, core_prelude(c, "Control", "hyp"), identifier),
                      prelude_type(c, "Init", "constr"), false};
  case NODE_L2_TERM:
    return infer_term(c, expression->children[0], node_has(expression, FLAG_IMPLICIT));
  case NODE_L2_REDUCE:
    return term_leaf(c, node_with(c->arena, NODE_EVAL, expression->children, expression->count));
  case NODE_L2_PRETERM:
    return infer_preterm(c, expression->children[0]);
  case NODE_L2_PAT:
    if (node_has(expression, FLAG_EXPLICIT))
      note_newer(c, expression, "`pattern:`");
    return infer_term_pattern(c, expression->children[0]);
  case NODE_L2_ATOMIC:
    return (Inferred){atomic_core(c, expression), type_unit(c), false};
  case NODE_L2_MATCH_TERM:
  case NODE_L2_MATCH_GOAL:
    return infer_matching(c, expression);
  default:
    return infer_ltac1(c, expression);
  }
}
